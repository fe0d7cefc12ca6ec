// Web IDL's argument conversions.
import { typeError } from './errors.js';
import { hasProxy } from './support.js';
import type { Global } from './world.js';

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> => Object(value) === value;

export const isNullish = (value: unknown): value is null | undefined => value === null || value === undefined;

export const toDOMString = (value: unknown): string => `${value as string}`;

export function requireArguments(win: Global, method: string, given: ArrayLike<unknown>, count: number): void {
  if (given.length < count) throw typeError(win, `${method}() needs ${count} argument(s), but got ${given.length}.`);
}

export function toDictionary(win: Global, value: unknown, what: string): Record<string, unknown> {
  if (!isNullish(value) && !isObject(value)) throw typeError(win, `${what} must be an object.`);
  return value || {};
}

/** An optional `sequence<DOMString>`. */
export function toStrings(win: Global, value: unknown, what: string): string[] {
  if (value === undefined) return [];
  if (!isObject(value) || !(Symbol.iterator in value)) {
    throw typeError(win, `${what} must be iterable.`);
  }
  const strings = [];
  for (const item of value as unknown as Iterable<unknown>) strings.push(toDOMString(item));
  return strings;
}

/** The internal slots of a platform object. */
export function unwrap<T>(win: Global, slots: WeakMap<object, T>, object: unknown, name: string): T {
  const value = slots.get(object as object);
  if (!value) throw typeError(win, `The object does not implement ${name}.`);
  return value;
}

export function isConstructor(value: unknown): value is CustomElementConstructor {
  try {
    // The proxy answers without calling the value or reading from it.
    if (hasProxy) new new Proxy(value as new () => object, { construct: () => ({}) })();
    return typeof value === 'function';
  } catch {
    return false;
  }
}
