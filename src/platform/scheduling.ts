import { dom, unzoned } from './natives.js';
import { hasXrays, intrinsics, ownWindow } from './world.js';

export function queueMicrotask(callback: () => void): void {
  if (dom.queueMicrotask) dom.queueMicrotask.call(ownWindow(), callback);
  else void Promise.resolve().then(callback);
}

export function queueTask(callback: () => void, delay = 0): void {
  dom.setTimeout.call(ownWindow(), callback, delay);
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
  const win = (!hasXrays() && document.defaultView) || ownWindow();
  const Observer = unzoned<typeof MutationObserver>(win, 'MutationObserver');
  // Bound to `call`, it gets the records as its `this`.
  function deliver(this: MutationRecord[]): void {
    callback(this);
  }
  return new Observer(intrinsics(win).Function.prototype.call.bind(deliver));
}
