import { prototypeOf } from './globals.js';
import { defineMembers } from './patch.js';
import { hasProxy } from './support.js';
import type { Global } from './world.js';

/** An object of an interface, with no members of its own. The browser's would refuse it, so ours stand before them. */
export function createPlatformObject(win: Global, name: string, members: object): object {
  const prototype = Object.create(prototypeOf(win, name)!) as object;
  defineMembers(prototype, members, prototypeOf(win, name));
  return Object.create(prototype) as object;
}

function createList(win: Global, name: string, items: () => Element[]): object {
  return createPlatformObject(win, name, {
    get length() {
      return items().length;
    },
    item: (index: number) => items()[index >>> 0] || null,
  });
}

/** A fixed list that passes for a NodeList. The methods that it inherits are those of arrays. */
export const createNodeList = (win: Global, name: string, nodes: Element[]): object =>
  Object.assign(
    createList(win, name, () => nodes),
    nodes,
  );

export const toIndex = (key: string | symbol): number | undefined =>
  typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;

interface NamedProperties {
  names(): string[];
  item(name: string): unknown;
}

/** A list that asks for its items at each use, and has `members` beside them. It is fixed where there is no Proxy. */
export function createLiveList(
  win: Global,
  name: string,
  items: () => Element[],
  members: object = {},
  named?: NamedProperties,
): object {
  if (!hasProxy) return createNodeList(win, name, items());
  const list = createList(win, name, items);
  defineMembers(Object.getPrototypeOf(list), members);

  const ownValue = (target: object, key: PropertyKey): unknown => {
    if (typeof key !== 'string') return undefined;
    const index = toIndex(key);
    if (index !== undefined) return items()[index];
    return key in target ? undefined : (named?.item(key) ?? undefined);
  };
  return new Proxy(list, {
    get: (target, key) => ownValue(target, key) ?? Reflect.get(target, key),
    set: (target, key, value) => Reflect.set(target, key, value),
    has: (target, key) => key in target || ownValue(target, key) !== undefined,
    ownKeys(target) {
      const names = named?.names().filter((key) => !(key in target) && toIndex(key) === undefined);
      return [...Object.keys(items()), ...(names || []), ...Reflect.ownKeys(target)];
    },
    getOwnPropertyDescriptor(target, key) {
      const value = ownValue(target, key);
      if (value === undefined) return Object.getOwnPropertyDescriptor(target, key);
      return { value, enumerable: toIndex(key) !== undefined, writable: false, configurable: true };
    },
  });
}
