'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var documents = require('./documents.cjs');

const page = {
  suits: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === "none",
  start() {
    engine.setOwnership(documents.EVERY_ELEMENT);
    engine.setWatching(documents.WHOLE_TREES);
  },
  install(win) {
    if (detection.isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${detection.PACKAGE}/extension/core.`);
    const realm = engine.takeOverWindow(win);
    documents.followDocuments(realm);
    return realm;
  }
};

exports.page = page;
