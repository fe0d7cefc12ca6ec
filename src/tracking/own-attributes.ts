// Attributes that are our output, not the page's, and so cause no reaction.
import { dom } from '../platform/natives.js';
import { queueMicrotask, queueTask } from '../platform/scheduling.js';
import { unobserved } from './calls.js';
import { attributeWatcherOf } from './watchers.js';

/** Sets or removes an attribute of ours, such as a marker. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (dom.getAttribute(element, name) === value) return;
  unobserved([attributeWatcherOf(element)], () =>
    value === null ? dom.removeAttribute(element, name) : dom.setAttribute(element, name, value),
  );
}

/** A script that takes our attributes off as fast as we put them back wins after this many rounds in one task. */
const MOST_RESTORATIONS = 16;

type Writer = (element: Element) => void;

const waiting = new Map<Element, Set<Writer>>();
const restorations = new Map<Element, number>();

function restoreAll(): void {
  if (restorations.size === 0) queueTask(() => restorations.clear());
  const entries = [...waiting];
  waiting.clear();
  for (const [element, writers] of entries) {
    const count = (restorations.get(element) || 0) + 1;
    restorations.set(element, count);
    if (count <= MOST_RESTORATIONS) writers.forEach((write) => write(element));
  }
}

/** Writes an element's attributes again in a microtask. Inside the call that removed them, a loop would never end. */
export function restoreLater(element: Element, write: Writer): void {
  if (waiting.size === 0) queueMicrotask(restoreAll);
  waiting.set(element, (waiting.get(element) || new Set<Writer>()).add(write));
}
