// https://html.spec.whatwg.org/multipage/custom-elements.html#customstateset
import { typeError } from '../../host/errors.js';
import { exposeInterface } from '../../host/interfaces.js';
import { defineMembers, defineValue, type Method } from '../../host/patch.js';
import { toDOMString, unwrap } from '../../host/webidl.js';
import { type Global, read } from '../../host/world.js';
import { notify, onRestyle } from '../../algorithms/hooks.js';
import { statesSets } from '../../algorithms/pseudo-classes.js';

const NAME = 'CustomStateSet';
const targets = new WeakMap<object, Element>();

/** Returns the function that makes an element's set. */
export function installCustomStateSet(win: Global): (element: Element) => object {
  const setOf = (object: object): Set<string> => statesSets.get(unwrap(win, targets, object, NAME))!;

  class CustomStateSet {
    constructor() {
      throw typeError(win, 'Illegal constructor.');
    }

    get size(): number {
      return setOf(this).size;
    }

    forEach(callback: Method, thisArgument: unknown = undefined): void {
      setOf(this).forEach((state) => callback.call(thisArgument, state, state, this));
    }
  }

  const { prototype } = CustomStateSet;
  for (const name of ['add', 'clear', 'delete', 'has', 'entries', 'keys', 'values']) {
    defineMembers(prototype, {
      [name](state: unknown) {
        const set = setOf(this);
        const { size } = set;
        const result = read<Method>(set, name).call(set, toDOMString(state));
        if (set.size !== size) notify(onRestyle, targets.get(this)!);
        return result === set ? this : result;
      },
    });
  }
  defineValue(prototype, Symbol.iterator, read(prototype, 'values'));
  exposeInterface(win, NAME, CustomStateSet);

  return (element) => {
    const object = Object.create(prototype) as object;
    targets.set(object, element);
    statesSets.set(element, new Set());
    return object;
  };
}
