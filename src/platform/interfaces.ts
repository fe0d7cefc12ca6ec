// Publishes and replaces the interface objects of a window.
import { globalOf, keptGlobals, nameOfPrototype, prototypeOf } from './globals.js';
import { defineMembers, defineValue, label, noteReplaced } from './patch.js';
import { hasProxy } from './support.js';
import { type Global, type Interface, read } from './world.js';

/** Defining a name on a window is slow, so behind Xrays `window.Name` is repaired only for these. */
export const OFTEN_SUBCLASSED = /(Event|Observer|Controller)$|^(EventTarget|CSSStyleSheet)$/;

/** Has `publish` run once: when one of the interfaces that it exposes is first read, or the result is asked for. */
export function exposeOnDemand<T>(win: Global, names: string[], publish: () => T): () => T {
  const natives = names.map((name) => globalOf(win, name));
  let result: T | undefined;
  function ensurePublished(): T {
    // An empty global would look as if the page had taken its name.
    if (!result)
      names.forEach((name, i) => (natives[i] ? defineValue(win, name, natives[i]) : Reflect.deleteProperty(win, name)));
    return (result ||= publish());
  }
  for (const name of names) {
    Reflect.defineProperty(win, name, {
      get: () => ensurePublished() && read(win, name),
      set: (value) => ensurePublished() && defineValue(win, name, value),
      enumerable: false,
      configurable: true,
    });
  }
  return ensurePublished;
}

function expose(win: Global, name: string, value: object, native: unknown): void {
  label(value, 'name', name);
  // Babel can extend what it takes for native only with Reflect.construct(), which engines gained together with Proxy.
  if (hasProxy) noteReplaced(value, native);
  keptGlobals(win).set(name, value);
  defineValue(win, name, value);
}

/** Publishes a class of ours as an interface. Objects of the native one stay `instanceof` it. */
export function exposeInterface(win: Global, name: string, constructor: Interface): void {
  const prototypes = [constructor.prototype, prototypeOf(win, name)];
  defineMembers(constructor.prototype, constructor.prototype, prototypes[1]);
  if (Symbol.toStringTag) label(constructor.prototype, Symbol.toStringTag as never, name);
  if (prototypes[1] && Symbol.hasInstance) {
    defineValue(constructor, Symbol.hasInstance, function (this: Interface, value: object) {
      return (this === constructor ? prototypes : [this.prototype]).some((prototype) => inherits(value, prototype!));
    });
  }
  expose(win, name, constructor, globalOf(win, name));
}

export const inherits = (value: unknown, prototype: object): boolean =>
  Object.prototype.isPrototypeOf.call(prototype, value as object);

/** Replaces the constructors whose names match, and keeps their prototypes, statics and inheritance. */
export function replaceConstructors(
  win: Global,
  pattern: RegExp,
  make: (native: Interface, name: string) => object,
): void {
  const replacements: Interface[] = [];
  for (const name of Object.getOwnPropertyNames(win)) {
    const native = pattern.test(name) && read<Interface | undefined>(win, name);
    if (!native || !native.prototype || Object.getOwnPropertyDescriptor(win, name)!.enumerable) continue;
    const replacement = make(native, name);
    for (const key of Object.keys(native))
      Object.defineProperty(replacement, key, Object.getOwnPropertyDescriptor(native, key)!);
    Object.defineProperty(replacement, 'prototype', { value: native.prototype, writable: false });
    label(replacement, 'length', native.length);
    defineValue(native.prototype, 'constructor', replacement);
    expose(win, name, replacement, native);
    replacements.push(replacement as Interface);
  }
  for (const replacement of replacements) {
    const parent: unknown = (Object.getPrototypeOf(replacement.prototype) as object).constructor;
    // Old engines make interfaces plain objects, which would cost ours `call` and `apply`.
    if (typeof parent === 'function') Object.setPrototypeOf(replacement, parent);
  }
}

/**
 * Has a class that extends one of the browser's constructors extend ours instead. `super()` looks its target up
 * when it runs, so that takes one link of the chain. Returns false if it cannot be done.
 */
export function rebase(win: Global, derived: Interface): boolean {
  const base = Object.getPrototypeOf(derived) as Interface;
  const ours = globalOf(win, nameOfPrototype(base.prototype)) as Interface | undefined;
  if (ours?.prototype !== base.prototype) return rebase(win, base);
  // What was compiled to ES5 has a writable prototype, and keeps its base in a variable.
  const isClass = Object.getOwnPropertyDescriptor(derived, 'prototype')?.writable === false;
  return isClass && Reflect.setPrototypeOf(derived, ours!);
}
