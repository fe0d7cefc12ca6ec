// Repairs for Firefox content scripts, which see the DOM through Xray wrappers. The page sees none of them.
import { probe } from '../../platform/detection.js';
import { prototypeOf } from '../../platform/globals.js';
import { OFTEN_SUBCLASSED } from '../../platform/interfaces.js';
import { defineValue, type Method, noteReplaced, wrap } from '../../platform/patch.js';
import { type Global, hasXrays, type Interface, ownWindow, read, readGlobal } from '../../platform/world.js';

function construct(native: Interface, args: unknown[], prototype: unknown): object {
  const object = new native(...(args as never[]));
  return prototype === native.prototype ? object : (Object.setPrototypeOf(object, prototype as object) as object);
}

/** Xray wrappers ignore `new.target`, so an instance of a subclass would lose its prototype. */
const SUBCLASSABLE: ProxyHandler<Interface> = {
  construct: (native, args, newTarget) => construct(native, args, newTarget.prototype),
  // A class that was compiled to ES5 calls its base.
  apply: (native, receiver, args) => construct(native, args, Object.getPrototypeOf(receiver)),
};

/** No interface of these families has a constructor that a class could extend, but for events and our own. */
const NOT_SUBCLASSED = /^(HTML|SVG|WebGL)(?!.*Event$)/;

/** SES takes these for part of the language if the script's own global has them, and then refuses them. */
const IN_EVERY_RUNTIME = /^(TextEncoder|TextDecoder|URL|URLSearchParams)$/;

/** Repairs an interface at its first use, since most are never used. */
function repairOnDemand(win: Global, name: string): void {
  const isOnWindow = OFTEN_SUBCLASSED.test(name) || IN_EVERY_RUNTIME.test(name);
  const globals: object[] = win === ownWindow() && !isOnWindow ? [globalThis] : [];
  const set = (value: unknown): void => [win, ...globals].forEach((target) => defineValue(target, name, value));
  const get = (): unknown => {
    // Deleting our accessor brings the engine's own value back.
    if (isOnWindow) Reflect.deleteProperty(win, name);
    const native = read<Interface | undefined>(win, name);
    const isInterface = typeof native === 'function' && native.prototype?.constructor === native;
    const value = isInterface ? new Proxy(native, SUBCLASSABLE) : native;
    if (isInterface) {
      defineValue(native.prototype, 'constructor', value);
      noteReplaced(value, native);
    }
    set(value);
    return value;
  };
  for (const target of isOnWindow ? [win] : globals) {
    Object.defineProperty(target, name, { get, set, enumerable: false, configurable: true });
  }
}

/** The DOM's iterators all inherit from one object of the page's, in which an Xray wrapper shows nothing. */
function repairIterators(win: Global): void {
  const iteratorPrototypeOf = (iterator: object): object => Object.getPrototypeOf(Object.getPrototypeOf(iterator));
  const domIterator = (new (readGlobal(win, 'URLSearchParams'))() as unknown as Map<string, string>).keys();
  Object.setPrototypeOf(iteratorPrototypeOf(domIterator), iteratorPrototypeOf([].keys()));

  const stream = prototypeOf(win, 'ReadableStream');
  const asyncIterator = read<symbol>(Symbol, 'asyncIterator');
  wrap(
    stream,
    ['values'],
    (native) =>
      function (...args) {
        const iterator = native.apply(this, args) as object;
        defineValue(iterator, asyncIterator, () => iterator);
        return iterator;
      },
  );
  if (stream && 'values' in stream) defineValue(stream, asyncIterator, read<Method>(stream, 'values'));
}

export function repairXrays(win: Global): void {
  if (!hasXrays()) return;
  // The content script's own globals are the language's, and from the first exception on a DOMException of its own.
  probe(win, '!');
  const ownGlobals = new Set(Object.getOwnPropertyNames(globalThis).filter((name) => !OFTEN_SUBCLASSED.test(name)));
  repairIterators(win);
  // The interfaces, and so what we derive from them, inherit from a `Function.prototype` of their own.
  defineValue(Object.getPrototypeOf(readGlobal(win, 'EventTarget')), 'toString', Function.prototype.toString);
  for (const name of Object.getOwnPropertyNames(win)) {
    if (/^[A-Z]/.test(name) && !ownGlobals.has(name) && !NOT_SUBCLASSED.test(name)) repairOnDemand(win, name);
  }
}
