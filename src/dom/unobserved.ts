// Changes that are ours, not the page's, and so cause no reaction.
import { getAttribute, removeAttribute, setAttribute } from '../host/natives.js';
import { states } from '../algorithms/state.js';
import { drain, type Observers } from './observer.js';

/** Returns whether anything changed. */
export function unobserved(observers: Observers, change: () => void): boolean {
  drain(observers);
  change();
  return observers.filter((observer) => observer?.mutationObserver.takeRecords().length).length > 0;
}

/** Sets or removes an attribute of ours, such as a marker. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (getAttribute(element, name) === value) return;
  unobserved([states.get(element)?.observer], () =>
    value === null ? removeAttribute(element, name) : setAttribute(element, name, value),
  );
}
