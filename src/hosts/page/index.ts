// A page whose registry we replace. Every connected tree is ours to watch whole.
import { isAutonomous } from '../../algorithms/definition.js';
import { createBareElement } from '../../dom/members/creation.js';
import { takeOverWindow } from '../../dom/realm.js';
import { treeWatcherAround, watchOutwards } from '../../dom/tracking/roots.js';
import { takeTreeWatcher, watchTree } from '../../dom/tracking/trees.js';
import { ATTRIBUTES, type Watcher } from '../../dom/tracking/watchers.js';
import { listElements, setShadowRoot } from '../../dom/traversal.js';
import type { Host } from '../../engine/host.js';
import { isNativelyDefined } from '../../engine/ownership.js';
import { PACKAGE } from '../../platform/brand.js';
import { isContentScript } from '../../platform/world.js';
import type { HostInstaller } from '../installer.js';
import { followDocuments, scanForDefinition } from './scanning.js';

const watchersOfTree = (node: Node): (Watcher | undefined)[] => [treeWatcherAround(node)];

/** Elements share watchers with trees, so that a small page's changes of both kinds keep one order. */
function observeAttributes(element: Element): Watcher {
  const watcher = takeTreeWatcher(document);
  watcher.observer.observe(element, ATTRIBUTES);
  return watcher;
}

export const startPage = (): Host => ({
  createElement: createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) =>
    !!definition.registry.realm.nativeRegistry && isNativelyDefined(element, isAutonomous(definition)),

  hearsEverything: true,
  ownsTree: () => true,
  listInDocument: listElements,

  trackDefinition: scanForDefinition,
  trackShadowRoot: setShadowRoot,
  follow() {},
  watchRoot: (root) => watchOutwards(root, watchTree),
  observeAttributes,

  watcherOf: treeWatcherAround,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree,
});

export const page: HostInstaller = {
  suits: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === 'none',
  start: startPage,
  install(win) {
    if (isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${PACKAGE}/extension/core.`);
    const realm = takeOverWindow(win);
    followDocuments(realm);
    return realm;
  },
};
