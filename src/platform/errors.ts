// Makes exceptions, and reports them.
import { servesOldEngines } from './audience.js';
import { intrinsicOf, prototypeOf } from './globals.js';
import { createEvent } from './nodes.js';
import { queueMicrotask, queueTask } from './scheduling.js';
import { type Global, hasXrays, ownWindow, readMember, sharesRegistry } from './world.js';

const LEGACY_CODES = { NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11, SyntaxError: 12 };

export const typeError = (win: Global, message: string): TypeError => new (intrinsicOf(win, 'TypeError'))(message);

export function domException(win: Global, name: keyof typeof LEGACY_CODES, message: string): DOMException {
  // This also warns if the page has taken the name.
  const prototype = prototypeOf(win, 'DOMException')!;
  const Exception = intrinsicOf(win, 'DOMException');
  if (!servesOldEngines) return new Exception(message, name);
  try {
    return new Exception(message, name);
  } catch {
    // QtWebKit cannot construct one.
    return Object.create(prototype, {
      name: { value: name },
      message: { value: message },
      code: { value: LEGACY_CODES[name] },
    }) as DOMException;
  }
}

export const notSupported = (win: Global, message: string): DOMException =>
  domException(win, 'NotSupportedError', message);

/** The format string keeps a `%c` in a tag name from being read as a directive. */
export function warn(message: string, element: Element): void {
  console.warn('%s', message, element);
}

/** Installed windows, by their `Object.prototype`. */
export const windowsByRealm = new WeakMap<object, Global>();

export function registerRealm(win: Global): void {
  // Behind Xrays, all the windows share the content script's own.
  if (!hasXrays() || win === ownWindow()) windowsByRealm.set(intrinsicOf(win, 'Object').prototype, win);
}

// https://tc39.es/ecma262/#sec-getfunctionrealm
function windowOfFunction(callback: object): Global | undefined {
  let object: object;
  try {
    // A new.target without a prototype makes an object of its own realm.
    const target = Object.setPrototypeOf(
      Function.prototype.bind.call(callback as () => void, null),
      null,
    ) as () => void;
    object = Reflect.construct(Object, [], target) as object;
  } catch {
    object = Object.getPrototypeOf(callback) as object;
  }
  return object && windowsByRealm.get(Object.getPrototypeOf(object) as object);
}

/** Throws if the stack has no room for this many more frames. */
const descend = (frames: number): number => frames && descend(frames - 1) + 1;

// https://html.spec.whatwg.org/multipage/webappapis.html#report-an-exception
export function reportException(exception: unknown, callback: object): void {
  try {
    descend(2000);
  } catch {
    // So near the end of the stack, the page's error listeners could not run.
    return queueMicrotask(() => reportException(exception, callback));
  }
  const win = windowOfFunction(callback) || ownWindow();
  // A script may have wrapped it. One that the page has declared is no longer configurable, and is its own.
  const { value: reportError, configurable } = Object.getOwnPropertyDescriptor(win, 'reportError') || {};
  const rethrow = (): never => {
    throw exception;
  };
  if (hasXrays()) {
    // Here reportError() would show the page the message and the extension's private URL.
    queueTask(rethrow);
  } else if (sharesRegistry) {
    // WebKit tells the page of an uncaught exception in any world.
    console.error(exception);
  } else if (configurable && typeof reportError === 'function') {
    reportError.call(win, exception);
  } else {
    // A listener's exception is reported at once, and does not reach the dispatcher.
    const target = readMember(win.document, 'createTextNode')('');
    target.addEventListener('report', rethrow);
    target.dispatchEvent(createEvent('report'));
  }
}
