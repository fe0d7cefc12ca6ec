// The answers that hold on any page, where every connected tree is ours to watch whole.
import type { Host } from '../../engine/host.js';
import { isNativelyDefined } from '../../engine/ownership.js';
import { isAutonomous } from '../../engine/records.js';
import { dom } from '../../platform/natives.js';
import { listElements, setShadowRoot } from '../../tracking/traversal.js';
import { takeTreeWatcher, watcherOfRoot, watchNewShadowRoot, watchOutwards, watchTree } from '../../tracking/trees.js';
import { ATTRIBUTES, type Watcher } from '../../tracking/watchers.js';
import { createBareElement } from '../../wrappers/creation.js';
import { scanForDefinition } from './scanning.js';

const watchersOfTree = (node: Node): (Watcher | undefined)[] => [watcherOfRoot(dom.getRootNode(node))];

/** Elements share watchers with trees, so that a small page's changes of both kinds keep one order. */
function observeAttributes(element: Element): Watcher {
  const watcher = takeTreeWatcher(document);
  watcher.observer.observe(element, ATTRIBUTES);
  return watcher;
}

export const watchWholeTrees = (): Host => ({
  createElement: createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) =>
    !!definition.registry.realm.nativeRegistry && isNativelyDefined(element, isAutonomous(definition)),

  hearsEverything: true,
  ownsTree: () => true,
  listInDocument: listElements,

  trackDefinition: scanForDefinition,
  trackShadowRoot: setShadowRoot,
  watchNewRoot: watchNewShadowRoot,
  follow() {},
  watchRoot: (root) => watchOutwards(root, watchTree),
  observeAttributes,

  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree,
});
