'use strict';

var engine = require('./engine.cjs');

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
  if (!engine.engine.re || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  engine.host.an(document);
  const win = document.defaultView;
  if (!win) return;
  engine.dom.ie(document, "load", onLoad, true);
  for (let i = 0; i < win.length; i++) watchWindow(win[i]);
  watchWindow(win.parent);
  watchWindow(win.opener);
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.engine.re || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  engine.withElementQueue(() => engine.insertElements(engine.listWithTreeSteps(document), document));
}
const isFrame = (element) => engine.dom.d(element) === "iframe" && engine.isHTMLElement(element);
function onLoad({ target }) {
  if (engine.isHTMLElement(target) && isFrame(target)) watchLoaded(engine.dom.er(target));
}
function watchFrame(element) {
  if (!isFrame(element)) return;
  engine.dom.ie(element, "load", onLoad);
  watchWindow(engine.dom.er(element));
}
const isOpen = (popup) => !!documentIn(popup) && !popup.closed;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  engine.dom.ie(popup, "pagehide", onPopupNavigation);
  engine.dom.ie(popup, "readystatechange", onPopupNavigation, true);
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
      if (engine.engine.re) watchFrame(this);
      return value;
    },
    "get"
  );
  engine.wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.engine.re) watchPopup(popup);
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
function scanForDefinition({ registry }) {
  if (!engine.engine.re) {
    engine.activate();
    watchEarlyPopups();
  }
  watchDocument(engine.documentOf(registry.f));
  for (const document of registry.oo()) {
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
    if (realm.so.pe.size > 0)
      engine.withCall(engine.host.tn(document), () => scanDocument(document, true));
  };
  engine.dom.ie(realm.o, "readystatechange", onReadyStateChange, true);
}
function followDocuments(realm) {
  engine.addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.o);
  rescanAfterParsing(realm);
}

const watchersOfTree = (node) => [engine.watcherOfRoot(engine.dom.p(node))];
function observeAttributes(element) {
  const watcher = engine.takeTreeWatcher(document);
  watcher.g.observe(element, engine.ATTRIBUTES);
  return watcher;
}
const watchWholeTrees = () => ({
  createElement: engine.createBareElement,
  bn: () => true,
  fn: (element, definition) => !!definition.registry.f.yn && engine.isNativelyDefined(element, engine.isAutonomous(definition)),
  ys: true,
  at: () => true,
  mn: engine.listElements,
  gr: scanForDefinition,
  bo: engine.setShadowRoot,
  li: engine.watchNewShadowRoot,
  un() {
  },
  an: (root) => engine.watchOutwards(root, engine.watchTree),
  mo: observeAttributes,
  yo: watchersOfTree,
  tn: watchersOfTree
});

exports.followDocuments = followDocuments;
exports.forgetScans = forgetScans;
exports.scanForDefinition = scanForDefinition;
exports.watchWholeTrees = watchWholeTrees;
