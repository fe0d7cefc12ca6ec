// The attributes that hold ARIA defaults. Natively a default is no attribute, and components ask for the attribute to
// learn what their author wants. So the members that read or toggle one by name, or list them all, do not see ours.
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { toIndex } from '../../platform/node-list.js';
import { toArray } from '../../platform/nodes.js';
import { forward, type Method, wrap } from '../../platform/patch.js';
import { hasProxy } from '../../platform/support.js';
import { type Global, read } from '../../platform/world.js';
import { states } from '../engine.js';

/**
 * Lists the attributes that hold a default, each with its value. It is written for copies of the element,
 * which may come through markup, so that they do not take the defaults for their author's.
 */
export const MARKER = 'ce-aria';

/** The properties that the engine has on Element. */
export const ariaProperties = (win: Global): string[] =>
  Object.keys(prototypeOf(win, 'Element')!)
    .filter((name) => /^aria[A-Z]/.test(name) && name !== 'ariaNotify')
    .concat('role');

export const isElementReference = (property: string): boolean => /Elements?$/.test(property);

export const attributeFor = (property: string): string =>
  property
    .replace(/^aria/, 'aria-')
    .replace(/Elements?$/, '')
    .toLowerCase();

function holdsDefault(element: unknown, name: unknown): boolean {
  const own = states.get(element as Element)?.ownAttributes;
  if (!own || typeof name !== 'string') return false;
  const value = own.get(name.toLowerCase());
  // Another script's change may not have been replayed yet.
  return value !== undefined && dom.getAttribute(element as Element, name) === (typeof value === 'string' ? value : '');
}

const hideByArgument = (native: Method, method: string): Method => {
  const index = method.endsWith('NS') ? 1 : 0;
  const absent = method.startsWith('has') ? false : null;
  return function (...args) {
    const isHidden = holdsDefault(this, args[index]) && !(index === 1 && args[0]);
    return isHidden ? absent : native.apply(this, args);
  };
};

const hideProperty = (native: Method, property: string): Method => {
  const name = attributeFor(property);
  return function () {
    return holdsDefault(this, name) ? null : native.call(this);
  };
};

/** Where only a default stands, there is nothing to toggle off. */
const toggleOverDefault = (native: Method, setAttribute: Element['setAttribute']): Method =>
  function (...args) {
    const [name, force = true] = args;
    if (!holdsDefault(this, name)) return native.apply(this, args);
    if (force) setAttribute.call(this, name as string, '');
    return !!force;
  };

function hasDefaults(element: unknown): boolean {
  const own = states.get(element as Element)?.ownAttributes;
  return !!own && [...own.values()].some((value) => value !== undefined);
}

const authorsAttributes = (element: unknown): Attr[] =>
  toArray(dom.attributes(element as Element)).filter(({ name }) => name !== MARKER && !holdsDefault(element, name));

const hideFromNames = (native: Method, method: string): Method =>
  function () {
    if (!hasDefaults(this)) return native.call(this);
    const names = authorsAttributes(this).map(({ name }) => name);
    return method === 'hasAttributes' ? names.length > 0 : names;
  };

/** A key that is no index is always in range. */
const isInRange = (key: string | symbol, length: number): boolean => (toIndex(key) ?? -1) < length;

/** A view of an element's `attributes` whose length and indexes leave ours out. */
function createView(element: unknown, map: object): object {
  // Inline, it would be minified into a conditional's middle, where QtWebKit cannot parse an arrow function.
  const item = (index: number): Attr | null => authorsAttributes(element)[index >>> 0] || null;
  const get = (_: object, key: string | symbol): unknown => {
    const index = toIndex(key);
    if (index !== undefined) return authorsAttributes(element)[index];
    if (key === 'length') return authorsAttributes(element).length;
    if (key === 'item') return item;
    return key === Symbol.iterator ? Array.prototype[Symbol.iterator] : forward(map, key);
  };
  return new Proxy(map, {
    get,
    has: (_, key) => key in map && isInRange(key, authorsAttributes(element).length),
    ownKeys() {
      const { length } = authorsAttributes(element);
      return Reflect.ownKeys(map).filter((key) => isInRange(key, length));
    },
  });
}

const views = new WeakMap<object, object>();

const hideFromMap = (native: Method): Method =>
  function () {
    const map = native.call(this) as object;
    if (hasDefaults(this) && !views.has(map)) views.set(map, createView(this, map));
    return views.get(map) || map;
  };

const wrappedPrototypes = new WeakSet<object>();

/** A page pays for these wrappers only from its first default on. */
export function hideDefaults(win: Global): void {
  const prototype = prototypeOf(win, 'Element')!;
  if (wrappedPrototypes.has(prototype)) return;
  wrappedPrototypes.add(prototype);
  wrap(prototype, ['getAttribute', 'getAttributeNS', 'hasAttribute', 'hasAttributeNS'], hideByArgument);
  wrap(prototype, ['getAttributeNames', 'hasAttributes'], hideFromNames);
  wrap(prototype, ['toggleAttribute'], (native) => toggleOverDefault(native, read(prototype, 'setAttribute')));
  if (hasProxy) wrap(prototype, ['attributes'], hideFromMap, 'get');
  wrap(prototype, ariaProperties(win), hideProperty, 'get');
}
