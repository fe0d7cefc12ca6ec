'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const watchedDocuments = /* @__PURE__ */ new WeakSet();
let earlyPopups = [];
function documentIn(win) {
  try {
    return win == null ? void 0 : win.document;
  } catch (e) {
    return void 0;
  }
}
function watchDocument(document) {
  if (!engine.engine.m || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  engine.host.tn(document);
  const win = document.defaultView;
  if (!win) return;
  engine.dom.re(document, "load", onLoad, true);
  for (let i = 0; i < win.length; i++) watchWindow(win[i]);
  watchWindow(win.parent);
  watchWindow(win.opener);
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.engine.m || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  engine.withElementQueue(() => engine.insertElements(engine.listWithTreeSteps(document), document));
}
const isFrame = (element) => engine.dom.l(element) === "iframe" && engine.isHTMLElement(element);
function onLoad({ target }) {
  if (engine.isHTMLElement(target) && isFrame(target)) watchLoaded(engine.dom.ao(target));
}
function watchFrame(element) {
  if (!isFrame(element)) return;
  engine.dom.re(element, "load", onLoad);
  watchWindow(engine.dom.ao(element));
}
const isOpen = (popup) => !!documentIn(popup) && !popup.closed;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  engine.dom.re(popup, "pagehide", onPopupNavigation);
  engine.dom.re(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  engine.queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  engine.wrap(
    win.HTMLIFrameElement.prototype,
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.engine.m) watchFrame(this);
      return value;
    },
    "get"
  );
  engine.wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.engine.m) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new WeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new WeakSet();
  engine.dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  engine.dropCandidateIndex(document);
  scanned.add(document);
  engine.insertElements(engine.discoverElements(document), document, fromParser);
}
function scanForDefinition(definition) {
  const { registry } = definition;
  if (!engine.engine.m) {
    engine.activate();
    watchEarlyPopups();
  }
  watchDocument(engine.documentOf(registry.u));
  if (!engine.isAutonomous(definition) && !engine.sought.ii) {
    engine.seekIsValues();
    forgetScans();
  }
  for (const document of registry.gn()) {
    if (!scanned.has(document)) scanDocument(document, false);
    engine.revisitOpenElements(document);
  }
}
function rescanAfterParsing(realm) {
  let finished;
  const onReadyStateChange = () => {
    const document = engine.documentOf(realm);
    if (engine.isParsing(document) || document === finished) return;
    finished = document;
    if (realm.yn.pe.size > 0)
      engine.withCall(engine.host.gt(document), () => scanDocument(document, true));
  };
  engine.dom.re(realm.o, "readystatechange", onReadyStateChange, true);
}
function followDocuments(realm) {
  engine.addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.o);
  rescanAfterParsing(realm);
}

const watchersOfTree = (node) => [engine.treeWatcherAround(node)];
function observeAttributes(element) {
  const watcher = engine.takeTreeWatcher(document);
  watcher.v.observe(element, engine.ATTRIBUTES);
  return watcher;
}
const startPage = () => ({
  createElement: engine.createBareElement,
  vt: () => true,
  rn: (element, definition) => !!definition.registry.u.ln && engine.isNativelyDefined(element, engine.isAutonomous(definition)),
  go: true,
  et: () => true,
  an: engine.listElements,
  nr: scanForDefinition,
  so: engine.setShadowRoot,
  nn() {
  },
  tn: (root) => engine.watchOutwards(root, engine.watchTree),
  ro: observeAttributes,
  pn: engine.treeWatcherAround,
  io: watchersOfTree,
  gt: watchersOfTree
});
const page = {
  fn: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === "none",
  b: startPage,
  install(win) {
    if (detection.isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${detection.PACKAGE}/extension/core.`);
    const realm = engine.takeOverWindow(win);
    followDocuments(realm);
    return realm;
  }
};

exports.followDocuments = followDocuments;
exports.forgetScans = forgetScans;
exports.page = page;
exports.scanForDefinition = scanForDefinition;
exports.startPage = startPage;
