// form.elements and fieldset.elements, with our controls in them.
import { getAttribute, localName, matches, queryArray } from '../../host/natives.js';
import { createNodeList } from '../../host/node-list.js';
import { type Method, wrap } from '../../host/patch.js';
import { hasProxy } from '../../host/support.js';
import { type Global, read } from '../../host/world.js';
import { customElementSearch } from '../../algorithms/searches.js';
import { hasHadControls } from './association.js';
import { controlOf } from './control.js';
import { listedElements } from './listed.js';

function createCollection(win: Global, container: Element, native: HTMLFormControlsCollection): object {
  const items = (): Element[] => listedElements(container).filter((element) => !matches(element, 'input[type=image]'));
  const namedItem = (name: string): unknown => {
    const found = items().filter(
      (item) => name && (getAttribute(item, 'id') === name || getAttribute(item, 'name') === name),
    );
    if (!found.some(controlOf)) return native.namedItem(name);
    return found[1] && localName(container) === 'form' ? createNodeList(win, 'RadioNodeList', found) : found[0];
  };
  const members = {
    get length() {
      return items().length;
    },
    item: (index: number) => items()[index] || null,
    namedItem,
    [Symbol.iterator]: () => items()[Symbol.iterator](),
  };
  const get = (target: object, key: string | symbol): unknown =>
    Object.prototype.hasOwnProperty.call(members, key)
      ? read(members, key)
      : typeof key !== 'string' || key in target
        ? read(target, key)
        : /^\d+$/.test(key)
          ? items()[+key]
          : namedItem(key) || undefined;
  return new Proxy(Object.create(Object.getPrototypeOf(native) as object) as object, {
    get,
    has: (target, key) => get(target, key) !== undefined,
    ownKeys: () => Object.keys(items()),
    getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(Object.assign({}, items()), key),
  });
}

const collections = new WeakMap<Element, object>();

export function wrapCollections(win: Global): void {
  const wrapElements = (native: Method<Element>): Method<Element> =>
    function () {
      const collection = native.call(this) as HTMLFormControlsCollection;
      // The rest keep the engine's own object.
      if (
        !collections.has(this) &&
        (hasHadControls(this) || queryArray(this, customElementSearch.selector).some(controlOf))
      ) {
        collections.set(this, createCollection(win, this, collection));
      }
      return collections.get(this) || collection;
    };
  if (!hasProxy) return;
  wrap(win.HTMLFormElement.prototype, ['elements'], wrapElements, 'get');
  wrap(win.HTMLFieldSetElement.prototype, ['elements'], wrapElements, 'get');
  wrap<Element>(
    win.HTMLFormElement.prototype,
    ['length'],
    (native) =>
      function () {
        return hasHadControls(this)
          ? (Reflect.get(win.HTMLFormElement.prototype, 'elements', this) as HTMLCollection).length
          : native.call(this);
      },
    'get',
  );
}
