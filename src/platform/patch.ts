// Replaces members so that they look as they did. Descriptors are
// always complete, because Xray wrappers lock a property given a partial one.
import { prototypeOf } from './globals.js';
import { type Global, read } from './world.js';

export type Method<This = unknown> = (this: This, ...args: unknown[]) => unknown;
export type Wrap<This> = (native: Method<This>, name: string) => Method<This>;

/** A proxy's `get` trap for a platform object, whose methods accept no other `this`. */
export function forward(target: object, key: PropertyKey): unknown {
  const value = read(target, key);
  return typeof value === 'function' && key !== 'constructor' ? (value as Method).bind(target) : value;
}

/** It leaves alone a global that the page has declared, which cannot be defined again. */
export function defineValue(target: object, name: PropertyKey, value: unknown, enumerable = false): void {
  Reflect.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}

/** Sets a function's `name` or `length`, which old engines do not allow. */
export function label(target: object, key: string, value: unknown): void {
  if (read(target, key) !== value) Reflect.defineProperty(target, key, { value, configurable: true });
}

/** For each of our functions, the one that it replaced. */
const replaced = new WeakMap<object, object>();

export function noteReplaced(ours: object | undefined, original: unknown): void {
  if (ours && ours !== original && typeof original === 'function') replaced.set(ours, original);
}

/** What lies under all our wrappers, or else the function itself. */
export const originalOf = (member: object): object =>
  replaced.has(member) ? originalOf(replaced.get(member)!) : member;

/**
 * Unlike a plain function, a method has no `prototype` and cannot be constructed, as the browser's own. A hot wrapper
 * is written as one, because the further call that any other takes costs a tenth of a list's time on WebKit.
 */
export const method = <This>({ steps }: { steps: Method<This> }): Method<This> => steps;

function asMethod<This>(wrapper: Method<This>): Method<This> {
  if (!wrapper.prototype) return wrapper;
  return method({
    steps(...args) {
      return wrapper.apply(this, args);
    },
  });
}

/** Wraps the own methods, getters or setters with the given names, where the engine has them. */
export function wrap<This>(
  target: object | undefined,
  names: string[],
  make: Wrap<This>,
  part?: 'get' | 'set' | 'value',
): void {
  // An Xray wrapper lists a member twice once it has been patched.
  for (const name of new Set(names)) {
    const descriptor = target && Object.getOwnPropertyDescriptor(target, name);
    if (!descriptor?.configurable) continue;
    const key = part || (descriptor.set ? 'set' : 'value');
    const native = read(descriptor, key) as Method<This>;
    if (typeof native !== 'function') continue;
    const wrapper = asMethod(make(native, name));
    replaced.set(wrapper, native);
    descriptor[key] = wrapper;
    label(wrapper, 'name', native.name);
    label(wrapper, 'length', native.length);
    Object.defineProperty(target, name, descriptor);
  }
}

/** Wraps a document's methods wherever they are: another script may have put its own on the document itself. */
export function wrapOnDocument<This>(win: Global, names: string[], make: Wrap<This>): void {
  const end = prototypeOf(win, 'Node');
  for (let owner: object = win.document; owner !== end; owner = Object.getPrototypeOf(owner) as object) {
    wrap(owner, names, make);
  }
}

/**
 * Copies the members of an object literal or class, and makes them enumerable as Web IDL's are.
 * They stand for those that `predecessor` has under the same names.
 */
export function defineMembers(target: object, members: object, predecessor = target): void {
  for (const name of Object.getOwnPropertyNames(members)) {
    if (name === 'constructor') continue;
    const descriptor = Object.getOwnPropertyDescriptor(members, name)!;
    const old = Object.getOwnPropertyDescriptor(predecessor, name) || {};
    for (const part of ['get', 'set', 'value'] as const) noteReplaced(descriptor[part], old[part]);
    Object.defineProperty(target, name, Object.assign(descriptor, { enumerable: true }));
  }
}

/** Libraries turn a function into a string to learn whether it is native, and use a shim of their own if not. */
export function disguiseReplacements(prototype: object): void {
  if (replaced.has(prototype.toString)) return;
  wrap<object>(
    prototype,
    ['toString'],
    (native) =>
      function () {
        return native.call(originalOf(this));
      },
  );
}
