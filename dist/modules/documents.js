import { wrap, engine, host, dom, isHTML, withElementQueue, insertElements, listWithTreeSteps, queueTask, addInsertionSteps, activate, documentOf, revisitOpenElements, isParsing, withCall, dropCandidateIndex, discoverElements, dropCandidateIndexes, watchNewShadowRoot, setShadowRoot, listElements, createBareElement, watchOutwards, isNativelyDefined, isAutonomous, watcherOfRoot, takeTreeWatcher, ATTRIBUTES, watchTree } from './engine.js';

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
  if (!engine.oe || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  host.un(document);
  const win = document.defaultView;
  if (!win) return;
  dom.se(document, "load", onLoad, true);
  for (let i = 0; i < win.length; i++) watchWindow(win[i]);
  watchWindow(win.parent);
  watchWindow(win.opener);
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.oe || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}
function onLoad({ target }) {
  if (isHTML(target, "iframe")) watchLoaded(dom.nr(target));
}
function watchFrame(element) {
  if (!isHTML(element, "iframe")) return;
  dom.se(element, "load", onLoad);
  watchWindow(dom.nr(element));
}
const isOpen = (popup) => !!documentIn(popup) && !popup.closed;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  dom.se(popup, "pagehide", onPopupNavigation);
  dom.se(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  wrap(
    win.HTMLIFrameElement.prototype,
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.oe) watchFrame(this);
      return value;
    },
    "get"
  );
  wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.oe) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new WeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new WeakSet();
  dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  dropCandidateIndex(document);
  scanned.add(document);
  insertElements(discoverElements(document), document, fromParser);
}
function scanForDefinition({ registry }) {
  if (!engine.oe) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.d));
  for (const document of registry.ur()) {
    if (!scanned.has(document)) scanDocument(document, false);
    revisitOpenElements(document);
  }
}
function rescanAfterParsing(realm) {
  let finished;
  const onReadyStateChange = () => {
    const document = documentOf(realm);
    if (isParsing(document) || document === finished) return;
    finished = document;
    if (realm.ro.pe.size > 0)
      withCall(host.nn(document), () => scanDocument(document, true));
  };
  dom.se(realm.o, "readystatechange", onReadyStateChange, true);
}
function followDocuments(realm) {
  addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.o);
  rescanAfterParsing(realm);
}

const watchersOfTree = (node) => [watcherOfRoot(dom.p(node))];
function observeAttributes(element) {
  const watcher = takeTreeWatcher(document);
  watcher.m.observe(element, ATTRIBUTES);
  return watcher;
}
const watchWholeTrees = () => ({
  createElement: createBareElement,
  yn: () => true,
  mn: (element, definition) => !!definition.registry.d.an && isNativelyDefined(element, isAutonomous(definition)),
  ni: true,
  at: () => true,
  uo: listElements,
  es: scanForDefinition,
  vo: setShadowRoot,
  di: watchNewShadowRoot,
  fn() {
  },
  un: (root) => watchOutwards(root, watchTree),
  mo: observeAttributes,
  er: watchersOfTree,
  nn: watchersOfTree
});

export { followDocuments, forgetScans, scanForDefinition, watchWholeTrees };
//# sourceMappingURL=documents.js.map
