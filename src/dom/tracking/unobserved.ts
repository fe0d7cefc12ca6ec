// Changes that are ours, not the page's, and so cause no reaction.
import { getAttribute, removeAttribute, setAttribute } from '../../host/natives.js';
import { attributeWatcherOf } from './attributes.js';
import { catchUpAll, type Watcher } from './watchers.js';

/** Returns whether anything changed. */
export function unobserved(watchers: (Watcher | undefined)[], change: () => void): boolean {
  catchUpAll(watchers);
  change();
  return watchers.filter((watcher) => watcher?.observer.takeRecords().length).length > 0;
}

/** Sets or removes an attribute of ours, such as a marker. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (getAttribute(element, name) === value) return;
  unobserved([attributeWatcherOf(element)], () =>
    value === null ? removeAttribute(element, name) : setAttribute(element, name, value),
  );
}
