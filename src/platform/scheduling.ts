import { intrinsicOf, sayReplaced, unzoned } from './globals.js';
import { lostGlobal } from './language.js';
import { dom } from './natives.js';
import { hasXrays, isNative, ownWindow } from './world.js';

type Scheduler = (callback: () => void, delay?: number) => void;

export let queueMicrotask: Scheduler;
export let queueTask: Scheduler;

function observerNamed(win: Window, name: string): typeof MutationObserver | undefined {
  const value = unzoned(win, name) as typeof MutationObserver | undefined;
  return (value?.prototype as Partial<MutationObserver> | undefined)?.takeRecords && value;
}

const observerOf = (win: Window) =>
  observerNamed(win, 'MutationObserver') || observerNamed(win, 'WebKitMutationObserver');

/** Throws if the page has taken a global that we cannot do without. */
export function captureSchedulers(): void {
  const win = ownWindow();
  const lost = lostGlobal || (!observerOf(win) && 'MutationObserver');
  if (lost) throw new Error(sayReplaced(lost));
  const native = unzoned(win, 'queueMicrotask');
  queueMicrotask = isNative(native) ? native.bind(win) : (callback) => void Promise.resolve().then(callback);
  queueTask = unzoned(win, 'setTimeout').bind(win);
}

/**
 * Chromium gives a node first met in a record the prototypes of the window that the
 * observer, or its callback, comes from. So both must come from the document's. Behind Xrays
 * a frame's observer would die with the frame, so there they are always our own window's.
 */
export function createMutationObserver(
  document: Document,
  callback: (records: MutationRecord[]) => void,
): MutationObserver {
  const win = (!hasXrays() && dom.defaultView(document)) || ownWindow();
  const Observer = observerOf(win) || observerOf(ownWindow())!;
  // Bound to `call`, it gets the records as its `this`.
  function deliver(this: MutationRecord[]): void {
    callback(this);
  }
  return new Observer(intrinsicOf(win, 'Function').prototype.call.bind(deliver));
}
