// Watches the attributes of single elements. They share watchers with trees, so that a small page's
// changes of both kinds keep one order.
import { type ElementState, states } from '../../algorithms/state.js';
import { isContentScript } from '../../host/world.js';
import { takeAncestorWatcher } from './ancestors.js';
import { links } from './chains.js';
import { takeTreeWatcher } from './trees.js';
import { ATTRIBUTES, CHILDREN_AND_ATTRIBUTES, type Watcher } from './watchers.js';

export const attributeWatcherOf = (element: object): Watcher | undefined =>
  states.get(element)?.attributeWatcher as Watcher | undefined;

export function watchAttributes(state: ElementState): void {
  if (state.attributeWatcher) return;
  const { element } = state;
  const watcher = isContentScript ? takeAncestorWatcher(document) : takeTreeWatcher(document);
  state.attributeWatcher = watcher;
  // An observer has one set of options for each node.
  const watchesChildren = isContentScript && links.get(element)?.childWatcher === watcher;
  watcher.observer.observe(element, watchesChildren ? CHILDREN_AND_ATTRIBUTES : ATTRIBUTES);
}
