// What the hosts that search documents share. On a page, every connected tree is ours to watch whole.
import { isNativelyDefined, type Ownership } from '../../engine/ownership.js';
import { inEveryRealm } from '../../engine/realms.js';
import { isAutonomous, type Realm } from '../../engine/records.js';
import { engine, tracks } from '../../engine/registry.js';
import { dom } from '../../platform/natives.js';
import { listElements, setShadowRoot } from '../../tracking/traversal.js';
import { addInsertionSteps } from '../../tracking/tree-steps.js';
import { takeTreeWatcher, watcherOfRoot, watchOutwards, watchTree } from '../../tracking/trees.js';
import { ATTRIBUTES } from '../../tracking/watchers.js';
import type { Watcher, Watching } from '../../tracking/watching.js';
import { createBareElement } from '../../wrappers/creation.js';
import { serveEarlyBuiltIns } from './early-names.js';
import { watchFrame, wrapWindowGetters } from './frames.js';
import { rescanAfterParsing, scanForDefinition, trackEarlyCall } from './scanning.js';

const watchersOfTree = (node: Node): (Watcher | undefined)[] => [watcherOfRoot(dom.getRootNode(node))];

/** Elements share watchers with trees, so that a small page's changes of both kinds keep one order. */
function observeAttributes(element: Element): Watcher {
  const watcher = takeTreeWatcher(document);
  watcher.observer.observe(element, ATTRIBUTES);
  return watcher;
}

export const EVERY_ELEMENT: Ownership = {
  createElement: createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) =>
    !!definition.registry.realm.nativeRegistry && isNativelyDefined(element, isAutonomous(definition)),
};

export const WHOLE_TREES: Watching = {
  ownsTree: () => true,
  listInDocument: listElements,
  trackEarlyCall,
  trackDefinition: scanForDefinition,
  trackShadowRoot: setShadowRoot,
  watchRoot: (root) => watchOutwards(root, watchTree),
  observeAttributes,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree,
};

/** Hears of the documents that a window gets, and of those in the windows around it. */
export function followDocuments(realm: Realm): void {
  tracks.earlyCalls = !engine.isActive;
  addInsertionSteps('iframe', watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
  // It runs constructors, so it waits until the window has its features.
  inEveryRealm(serveEarlyBuiltIns);
}
