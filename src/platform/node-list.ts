import { defineMembers, defineValue, prototypeOf } from './patch.js';
import { hasProxy } from './support.js';
import type { Global } from './world.js';

/** A fixed list that passes for a NodeList. The methods that it inherits are those of arrays. */
export function createNodeList(win: Global, name: string, nodes: Element[]): object {
  const list = Object.assign(Object.create(prototypeOf(win, name)!) as object, nodes);
  defineValue(list, 'length', nodes.length);
  defineValue(list, 'item', (index: number) => nodes[index] || null);
  return list;
}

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
  // The engine's own members would refuse our object, so ours stand between it and the interface.
  const prototype = Object.create(prototypeOf(win, name)!) as object;
  defineMembers(prototype, members);
  defineMembers(prototype, {
    get length() {
      return items().length;
    },
    item: (index: number) => items()[index >>> 0] || null,
  });
  defineValue(prototype, Symbol.iterator, Array.prototype[Symbol.iterator]);

  const ownValue = (target: object, key: PropertyKey): unknown => {
    if (typeof key !== 'string') return undefined;
    const index = toIndex(key);
    if (index !== undefined) return items()[index];
    return key in target ? undefined : (named?.item(key) ?? undefined);
  };
  return new Proxy(Object.create(prototype) as object, {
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
