// Replaces members and interfaces so that they look as they did. Descriptors are
// always complete, because Xray wrappers lock a property given a partial one.
import { type Global, hasXrays, read } from './world.js';

export type Method<This = unknown> = (this: This, ...args: unknown[]) => unknown;
export type Wrap<This> = (native: Method<This>, name: string) => Method<This>;
export type Interface = { new (...args: never[]): object; prototype: object };

export const prototypeOf = (win: Global, name: string): object | undefined =>
  read<Interface | undefined>(win, name)?.prototype;

/** A proxy's `get` trap for a platform object, whose methods accept no other `this`. */
export function forward(target: object, key: PropertyKey): unknown {
  const value = read(target, key);
  return typeof value == 'function' && key != 'constructor' ? (value as Method).bind(target) : value;
}

export function defineValue(target: object, name: PropertyKey, value: unknown, enumerable = false): void {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}

/** Sets a function's `name` or `length`, which old engines do not allow. */
function label(target: object, key: string, value: unknown): void {
  if (Object.getOwnPropertyDescriptor(target, key)?.configurable ?? true) {
    Object.defineProperty(target, key, { value, configurable: true });
  }
}

/** Wraps the own methods, getters or setters with the space-separated `names`, where the engine has them. */
export function wrap<This>(
  target: object | undefined,
  names: string,
  make: Wrap<This>,
  part?: 'get' | 'set' | 'value',
): void {
  for (const name of names.split(' ')) {
    const descriptor = target && Object.getOwnPropertyDescriptor(target, name);
    if (!descriptor?.configurable) continue;
    const key = part || (descriptor.set ? 'set' : 'value');
    const native = read(descriptor, key) as Method<This>;
    if (typeof native != 'function') continue;
    const wrapper = (descriptor[key] = make(native, name));
    label(wrapper, 'name', native.name);
    label(wrapper, 'length', native.length);
    Object.defineProperty(target, name, descriptor);
  }
}

/** Copies the members of an object literal or class, and makes them enumerable as Web IDL's are. */
export function defineMembers(target: object, members: object): void {
  for (const name of Object.getOwnPropertyNames(members)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, name)!;
    if (name != 'constructor') Object.defineProperty(target, name, Object.assign(descriptor, { enumerable: true }));
  }
}

export function defineGlobal(win: Global, name: string, descriptor: PropertyDescriptor): void {
  for (const target of hasXrays ? [win, globalThis] : [win]) Object.defineProperty(target, name, descriptor);
}

function expose(win: Global, name: string, value: object): void {
  label(value, 'name', name);
  defineGlobal(win, name, { value, enumerable: false, writable: true, configurable: true });
}

/** Publishes a class of ours as an interface. Objects of the native one stay `instanceof` it. */
export function exposeInterface(win: Global, name: string, constructor: Interface): void {
  const prototypes = [constructor.prototype, prototypeOf(win, name)];
  defineMembers(constructor.prototype, constructor.prototype);
  if (Symbol.toStringTag) label(constructor.prototype, Symbol.toStringTag as never, name);
  if (prototypes[1] && Symbol.hasInstance) {
    defineValue(constructor, Symbol.hasInstance, function (this: Interface, value: object) {
      return (this == constructor ? prototypes : [this.prototype]).some((prototype) => inherits(value, prototype!));
    });
  }
  expose(win, name, constructor);
}

export const inherits = (value: unknown, prototype: object): boolean =>
  Object.prototype.isPrototypeOf.call(prototype, value as object);

/** Replaces the constructors whose names match, and keeps their prototypes, statics and inheritance. */
export function replaceConstructors(
  win: Global,
  pattern: RegExp,
  make: (native: Interface, name: string) => object,
): void {
  const replacements = new Map<object, object>();
  for (const name of Object.getOwnPropertyNames(win)) {
    const native = pattern.test(name) && read<Interface | undefined>(win, name);
    if (!native || !native.prototype || Object.getOwnPropertyDescriptor(win, name)!.enumerable) continue;
    const replacement = make(native, name);
    for (const key of Object.getOwnPropertyNames(native)) {
      const descriptor = Object.getOwnPropertyDescriptor(native, key)!;
      if (descriptor.enumerable) Object.defineProperty(replacement, key, descriptor);
    }
    Object.defineProperty(replacement, 'prototype', { value: native.prototype, writable: false });
    label(replacement, 'length', native.length);
    defineValue(native.prototype, 'constructor', replacement);
    expose(win, name, replacement);
    replacements.set(native, replacement);
  }
  replacements.forEach((replacement, native) => {
    const parent = Object.getPrototypeOf(native) as object;
    // Old engines make interfaces plain objects, which would cost ours `call` and `apply`.
    if (typeof parent == 'function') Object.setPrototypeOf(replacement, replacements.get(parent) || parent);
  });
}
