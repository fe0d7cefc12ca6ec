// A content script that upgrades every element with its tags, whoever made it.
import type { Definition } from '../../algorithms/definition.js';
import { createBareElement } from '../../dom/members/creation.js';
import { takeOverWindow } from '../../dom/realm.js';
import { watchOutwards } from '../../dom/tracking/roots.js';
import { watchTree } from '../../dom/tracking/trees.js';
import { listElements } from '../../dom/traversal.js';
import { afterInsertion, subscribe } from '../../engine/hooks.js';
import { PACKAGE } from '../../platform/brand.js';
import { dom } from '../../platform/natives.js';
import { queueTask } from '../../platform/scheduling.js';
import { isContentScript } from '../../platform/world.js';
import type { HostInstaller } from '../installer.js';
import { followDocuments, forgetScans, scanForDefinition } from '../documents/scanning.js';
import { arrivalWatcherOf, expectDefinition, watchArrivals } from './arrivals.js';
import { isTakenByPage } from '../worlds/clashes.js';
import { isOwnRoot, seekByName, startOwnTrees, watchersBelow } from '../worlds/own-trees.js';
import { repairXrays } from '../worlds/xrays.js';

let isExpiring = false;

/** The page attaches shadow roots and removes candidates unseen, so the index of candidates lasts for one task. */
function expireIndex(): void {
  if (isExpiring) return;
  isExpiring = true;
  queueTask(() => {
    isExpiring = false;
    forgetScans();
  });
}

function trackDefinition(definition: Definition): void {
  seekByName(definition);
  expectDefinition(definition);
  scanForDefinition(definition);
  expireIndex();
}

const watchAnyTree = (root: Node): boolean => (isOwnRoot(root) ? watchTree(root) : watchArrivals(root));

export const contentScript: HostInstaller = {
  suits: isContentScript,
  start() {
    subscribe(afterInsertion, expireIndex);
    return startOwnTrees({
      createElement: createBareElement,
      mayUpgrade: () => true,
      isTaken: (element, definition) => isTakenByPage(element, definition, `Use ${PACKAGE}/extension, or`),
      listInDocument: listElements,
      trackDefinition,
      watchRoot: (root) => watchOutwards(root, watchAnyTree),
      allWatchersOf: (node) => watchersBelow(node).concat(arrivalWatcherOf(dom.getRootNode(node))),
    });
  },
  install(win) {
    const realm = takeOverWindow(win);
    followDocuments(realm);
    repairXrays(win);
    return realm;
  },
};
