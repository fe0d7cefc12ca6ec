import { engine, host, dom, wrap, isHTMLElement, withElementQueue, queueTask, insertElements, listWithTreeSteps, activate, documentOf, isAutonomous, seekIsValues, revisitOpenElements, addInsertionSteps, dropCandidateIndex, discoverElements, isParsing, withCall, sought, dropCandidateIndexes, treeWatcherAround, setShadowRoot, listElements, createBareElement, takeOverWindow, watchOutwards, isNativelyDefined, takeTreeWatcher, ATTRIBUTES, watchTree } from './engine.js';
import { isContentScript, PACKAGE } from './detection.js';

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
  if (!engine.m || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  host.tn(document);
  const win = document.defaultView;
  if (!win) return;
  dom.re(document, "load", onLoad, true);
  for (let i = 0; i < win.length; i++) watchWindow(win[i]);
  watchWindow(win.parent);
  watchWindow(win.opener);
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.m || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}
const isFrame = (element) => dom.l(element) === "iframe" && isHTMLElement(element);
function onLoad({ target }) {
  if (isHTMLElement(target) && isFrame(target)) watchLoaded(dom.ao(target));
}
function watchFrame(element) {
  if (!isFrame(element)) return;
  dom.re(element, "load", onLoad);
  watchWindow(dom.ao(element));
}
const isOpen = (popup) => !!documentIn(popup) && !popup.closed;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  dom.re(popup, "pagehide", onPopupNavigation);
  dom.re(popup, "readystatechange", onPopupNavigation, true);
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
      if (engine.m) watchFrame(this);
      return value;
    },
    "get"
  );
  wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.m) watchPopup(popup);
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
function scanForDefinition(definition) {
  const { registry } = definition;
  if (!engine.m) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.u));
  if (!isAutonomous(definition) && !sought.ii) {
    seekIsValues();
    forgetScans();
  }
  for (const document of registry.gn()) {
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
    if (realm.yn.pe.size > 0)
      withCall(host.gt(document), () => scanDocument(document, true));
  };
  dom.re(realm.o, "readystatechange", onReadyStateChange, true);
}
function followDocuments(realm) {
  addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.o);
  rescanAfterParsing(realm);
}

const watchersOfTree = (node) => [treeWatcherAround(node)];
function observeAttributes(element) {
  const watcher = takeTreeWatcher(document);
  watcher.v.observe(element, ATTRIBUTES);
  return watcher;
}
const startPage = () => ({
  createElement: createBareElement,
  vt: () => true,
  rn: (element, definition) => !!definition.registry.u.ln && isNativelyDefined(element, isAutonomous(definition)),
  go: true,
  et: () => true,
  an: listElements,
  nr: scanForDefinition,
  so: setShadowRoot,
  nn() {
  },
  tn: (root) => watchOutwards(root, watchTree),
  ro: observeAttributes,
  pn: treeWatcherAround,
  io: watchersOfTree,
  gt: watchersOfTree
});
const page = {
  fn: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === "none",
  b: startPage,
  install(win) {
    if (isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${PACKAGE}/extension/core.`);
    const realm = takeOverWindow(win);
    followDocuments(realm);
    return realm;
  }
};

export { followDocuments, forgetScans, page, scanForDefinition, startPage };
//# sourceMappingURL=page.js.map
