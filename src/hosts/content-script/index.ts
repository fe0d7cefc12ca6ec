// A content script that upgrades every element with its tags, whoever made it.
import { afterInsertion, subscribe } from '../../engine/hooks.js';
import { setOwnership } from '../../engine/ownership.js';
import type { Definition } from '../../engine/records.js';
import { detectContentScript, PACKAGE } from '../../platform/detection.js';
import { dom } from '../../platform/natives.js';
import { queueTask } from '../../platform/scheduling.js';
import { hasXrays } from '../../platform/world.js';
import { listElements } from '../../tracking/traversal.js';
import { watchOutwards, watchTree } from '../../tracking/trees.js';
import { createBareElement } from '../../wrappers/creation.js';
import { type Host, takeOverWindow } from '../../wrappers/windows.js';
import { followDocuments } from '../documents/index.js';
import { forgetScans, scanForDefinition, trackEarlyCall } from '../documents/scanning.js';
import { isOwnRoot, isTakenByPage, seekByName, watchersBelow, watchOwnTrees } from '../worlds/index.js';
import { joinFramesByElement } from '../worlds/other-windows.js';
import { noteHandOvers } from '../worlds/strays.js';
import { repairXrays } from '../worlds/xrays.js';
import { arrivalWatcherOf, catchUpWithVisits, expectDefinition, watchArrivals } from './arrivals.js';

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

export const contentScript: Host = {
  suits: detectContentScript,
  start() {
    subscribe(afterInsertion, expireIndex);
    setOwnership({
      createElement: createBareElement,
      beforeChange: catchUpWithVisits,
      mayUpgrade: () => true,
      isTaken: (element, definition) => isTakenByPage(element, definition, `Use ${PACKAGE}/extension, or`),
    });
    watchOwnTrees({
      trackEarlyCall,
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
    noteHandOvers(win);
    // Behind Xrays, a frame's own copy patches only its own wrappers.
    if (hasXrays()) joinFramesByElement(win);
    return realm;
  },
};
