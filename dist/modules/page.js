import { takeOverWindow, setOwnership, setWatching } from './engine.js';
import { isContentScript, PACKAGE } from './detection.js';
import { followDocuments, EVERY_ELEMENT, WHOLE_TREES } from './documents.js';

const page = {
  suits: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === "none",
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
  }
};

export { page };
//# sourceMappingURL=page.js.map
