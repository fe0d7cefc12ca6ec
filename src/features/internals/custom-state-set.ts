// https://html.spec.whatwg.org/multipage/custom-elements.html#customstateset
import { typeError } from '../../platform/errors.js';
import { exposeInterface } from '../../platform/interfaces.js';
import { defineValue, label, type Method } from '../../platform/patch.js';
import { requireArguments, toDOMString, unwrap } from '../../platform/webidl.js';
import { type Global, read } from '../../platform/world.js';
import { onRestyle } from '../engine.js';
import { statesSets } from '../shared/pseudo-classes.js';

const NAME = 'CustomStateSet';
const targets = new WeakMap<object, Element>();

/** Returns the function that makes an element's set. */
export function installCustomStateSet(win: Global): (element: Element) => object {
  const setOf = (object: object): Set<string> => statesSets.get(unwrap(win, targets, object, NAME))!;

  function toState(method: string, args: unknown[]): string {
    requireArguments(win, method, args, 1);
    return toDOMString(args[0]);
  }

  function change<T>(object: object, steps: (set: Set<string>) => T): T {
    const set = setOf(object);
    const { size } = set;
    const result = steps(set);
    if (set.size !== size) onRestyle.run?.(targets.get(object)!);
    return result;
  }

  class CustomStateSet {
    constructor() {
      throw typeError(win, 'Illegal constructor.');
    }

    get size(): number {
      return setOf(this).size;
    }

    forEach(callback: Method, thisArgument: unknown = undefined): void {
      const set = setOf(this);
      if (typeof callback !== 'function') throw typeError(win, 'forEach() needs a function.');
      set.forEach((state) => callback.call(thisArgument, state, state, this));
    }

    add(...args: unknown[]): this {
      change(this, (set) => set.add(toState('add', args)));
      return this;
    }

    delete(...args: unknown[]): boolean {
      return change(this, (set) => set.delete(toState('delete', args)));
    }

    has(...args: unknown[]): boolean {
      return setOf(this).has(toState('has', args));
    }

    clear(): void {
      change(this, (set) => set.clear());
    }

    entries(): Iterator<[string, string]> {
      return setOf(this).entries();
    }

    keys(): Iterator<string> {
      return setOf(this).keys();
    }

    values(): Iterator<string> {
      return setOf(this).values();
    }
  }

  const { prototype } = CustomStateSet;
  for (const name of ['add', 'delete', 'has']) label(read(prototype, name), 'length', 1);

  defineValue(prototype, Symbol.iterator, read(prototype, 'values'));
  exposeInterface(win, NAME, CustomStateSet);

  return (element) => {
    const object = Object.create(prototype) as object;
    targets.set(object, element);
    statesSets.set(element, new Set());
    return object;
  };
}
