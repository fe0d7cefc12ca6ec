// A page whose registry we replace.
import { setOwnership } from '../../engine/ownership.js';
import { PACKAGE } from '../../platform/detection.js';
import { isContentScript } from '../../platform/world.js';
import { setWatching } from '../../tracking/watching.js';
import { type Host, takeOverWindow } from '../../wrappers/windows.js';
import { EVERY_ELEMENT, followDocuments, WHOLE_TREES } from '../documents/index.js';

export const page: Host = {
  suits: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === 'none',
  start() {
    setOwnership(EVERY_ELEMENT);
    setWatching(WHOLE_TREES);
  },
  install(win) {
    if (isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${PACKAGE}/extension/core.`);
    const realm = takeOverWindow(win);
    followDocuments(realm);
    return realm;
  },
};
