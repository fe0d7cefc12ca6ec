// The language's newer globals, as they were when we loaded. Older pages use these names for things of their own. The
// build leads every use of one here, so no other file imports them.

/** One that the page had replaced already. Nothing else leads to the real one. */
export let lostGlobal: string | undefined;

const has = (value: unknown, member: string): boolean =>
  member in Object(value) || member in Object((value as { prototype?: object } | undefined)?.prototype);

function keep<T>(name: string, value: T, member: string): T {
  if (has(value, member)) return value;
  lostGlobal = name;
  // Any constructor lets our modules load, so that an entry which has nothing to do can do nothing.
  return Object as T;
}

declare const WeakRef: unknown;

export const KeptMap = keep('Map', Map, 'has');
export const KeptSet = keep('Set', Set, 'has');
export const KeptWeakMap = keep('WeakMap', WeakMap, 'has');
export const KeptWeakSet = keep('WeakSet', WeakSet, 'has');
export const KeptPromise = keep('Promise', Promise, 'resolve');
export const KeptReflect = keep('Reflect', Reflect, 'ownKeys');
export const KeptSymbol = keep('Symbol', Symbol, 'iterator');
// Old engines lack these two, and there an element may have the name.
export const KeptProxy = typeof Proxy !== 'undefined' && !has(Proxy, 'nodeType') && keep('Proxy', Proxy, 'revocable');
export const KeptWeakRef = typeof WeakRef !== 'undefined' && has(WeakRef, 'deref') && WeakRef;
