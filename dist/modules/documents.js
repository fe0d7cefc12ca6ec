import { wrap, engine, host, dom, isHTMLElement, withElementQueue, insertElements, listWithTreeSteps, queueTask, addInsertionSteps, activate, documentOf, revisitOpenElements, isParsing, withCall, dropCandidateIndex, discoverElements, dropCandidateIndexes, watchNewShadowRoot, setShadowRoot, listElements, createBareElement, watchOutwards, isNativelyDefined, isAutonomous, watcherOfRoot, takeTreeWatcher, ATTRIBUTES, watchTree } from './engine.js';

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
  if (!engine.re || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  host.an(document);
  const win = document.defaultView;
  if (!win) return;
  dom.ie(document, "load", onLoad, true);
  for (let i = 0; i < win.length; i++) watchWindow(win[i]);
  watchWindow(win.parent);
  watchWindow(win.opener);
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.re || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}
const isFrame = (element) => dom.d(element) === "iframe" && isHTMLElement(element);
function onLoad({ target }) {
  if (isHTMLElement(target) && isFrame(target)) watchLoaded(dom.er(target));
}
function watchFrame(element) {
  if (!isFrame(element)) return;
  dom.ie(element, "load", onLoad);
  watchWindow(dom.er(element));
}
const isOpen = (popup) => !!documentIn(popup) && !popup.closed;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  dom.ie(popup, "pagehide", onPopupNavigation);
  dom.ie(popup, "readystatechange", onPopupNavigation, true);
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
      if (engine.re) watchFrame(this);
      return value;
    },
    "get"
  );
  wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.re) watchPopup(popup);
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
  if (!engine.re) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.f));
  for (const document of registry.oo()) {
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
    if (realm.so.pe.size > 0)
      withCall(host.tn(document), () => scanDocument(document, true));
  };
  dom.ie(realm.o, "readystatechange", onReadyStateChange, true);
}
function followDocuments(realm) {
  addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.o);
  rescanAfterParsing(realm);
}

const watchersOfTree = (node) => [watcherOfRoot(dom.p(node))];
function observeAttributes(element) {
  const watcher = takeTreeWatcher(document);
  watcher.g.observe(element, ATTRIBUTES);
  return watcher;
}
const watchWholeTrees = () => ({
  createElement: createBareElement,
  bn: () => true,
  fn: (element, definition) => !!definition.registry.f.yn && isNativelyDefined(element, isAutonomous(definition)),
  ys: true,
  at: () => true,
  mn: listElements,
  gr: scanForDefinition,
  bo: setShadowRoot,
  li: watchNewShadowRoot,
  un() {
  },
  an: (root) => watchOutwards(root, watchTree),
  mo: observeAttributes,
  yo: watchersOfTree,
  tn: watchersOfTree
});

export { followDocuments, forgetScans, scanForDefinition, watchWholeTrees };
//# sourceMappingURL=documents.js.map
