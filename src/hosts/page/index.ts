// A page whose registry we replace.
import { PACKAGE } from '../../platform/detection.js';
import { isContentScript } from '../../platform/world.js';
import { type HostInstaller, takeOverWindow } from '../../wrappers/windows.js';
import { followDocuments } from '../documents/scanning.js';
import { watchWholeTrees } from '../documents/whole-trees.js';

export const page: HostInstaller = {
  suits: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === 'none',
  start: watchWholeTrees,
  install(win) {
    if (isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${PACKAGE}/extension/core.`);
    const realm = takeOverWindow(win);
    followDocuments(realm);
    return realm;
  },
};
