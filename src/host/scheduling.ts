import { hasShadyDOM, isShadyRoot } from './shady-dom.js';
import { intrinsics, ownWindow, read } from './world.js';

/** Goes round zone.js, where our bookkeeping would set off Angular's change detection. */
const unzoned = <T>(name: string, win: Window = ownWindow): T =>
  win && (read<T>(win, '__zone_symbol__' + name) || read<T>(win, name));

type Scheduler = (this: Window, callback: () => void, delay?: number) => void;

const nativeQueueMicrotask = unzoned<Scheduler | undefined>('queueMicrotask');
const nativeSetTimeout = unzoned<Scheduler>('setTimeout');

export function queueMicrotask(callback: () => void): void {
  if (nativeQueueMicrotask) nativeQueueMicrotask.call(ownWindow, callback);
  else void Promise.resolve().then(callback);
}

export function queueTask(callback: () => void, delay = 0): void {
  nativeSetTimeout.call(ownWindow, callback, delay);
}

/**
 * Chromium gives a node first met in a record the prototypes of the window that the
 * observer, or its callback, comes from. So both must come from the document's.
 */
export function createMutationObserver(document: Document, callback: MutationCallback): MutationObserver {
  const win = document.defaultView || ownWindow;
  const Observer = unzoned<typeof MutationObserver>('MutationObserver', win);
  const observer = new Observer(intrinsics(win).Function.prototype.call.bind(callback, null));
  // What is in such a root is rendered under its host, and observed there.
  if (hasShadyDOM)
    observer.observe = (node, init) => isShadyRoot(node) || Observer.prototype.observe.call(observer, node, init);
  return observer;
}
