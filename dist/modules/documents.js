import { wrap, prototypeOf, engine, watching, dom, isHTML, withElementQueue, queueTask, insertElements, listWithTreeSteps, activate, documentOf, revisitOpenElements, nodeDocument, isParsing, discoverElements, listRealms, childElements, parentIfNode, dropCandidateIndex, withCall, tracks, dropCandidateIndexes, createBareElement, setShadowRoot, listElements, addInsertionSteps, isNativelyDefined, isAutonomous, watchOutwards, watcherOfRoot, takeTreeWatcher, ATTRIBUTES, watchTree } from './engine.js';
import { KeptWeakSet, parentOf, readGlobal, isWindow } from './detection.js';

const watchedDocuments = /* @__PURE__ */ new KeptWeakSet();
let earlyPopups = [];
function documentIn(win) {
  try {
    return isWindow(win) ? win.document : void 0;
  } catch (e) {
    return void 0;
  }
}
function watchDocument(document) {
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  watching.watchRoot(document);
  const win = dom.defaultView(document);
  if (!win) return;
  dom.listen(document, "load", onLoad, true);
  for (let i = 0; win[i]; i++) watchWindow(win[i]);
  watchWindow(parentOf(win));
  watchWindow(readGlobal(win, "opener"));
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}
function onLoad({ target }) {
  if (isHTML(target, "iframe")) watchLoaded(dom.contentWindow(target));
}
function watchFrame(element) {
  if (!isHTML(element, "iframe")) return;
  dom.listen(element, "load", onLoad);
  watchWindow(dom.contentWindow(element));
}
const isOpen = (popup) => !!documentIn(popup) && readGlobal(popup, "closed") !== true;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  dom.listen(popup, "pagehide", onPopupNavigation);
  dom.listen(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  wrap(
    prototypeOf(win, "HTMLIFrameElement"),
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.isActive) watchFrame(this);
      return value;
    },
    "get"
  );
  wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.isActive) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new KeptWeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new KeptWeakSet();
  dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  dropCandidateIndex(document);
  scanned.add(document);
  insertElements(discoverElements(document), document, fromParser);
}
const lookedAt = /* @__PURE__ */ new KeptWeakSet();
const needsLook = (document) => !lookedAt.has(dom.firstChild(document));
function trackEarlyCall(parent, args, old) {
  const document = nodeDocument(parent);
  if (!needsLook(document)) return;
  if (dom.defaultView(document) && !isParsing(document)) {
    lookedAt.add(dom.firstChild(document) || document);
    discoverElements(document);
    tracks.earlyCalls = listRealms().map(documentOf).some(needsLook);
  }
  const leaving = old === parent ? childElements(parent) : old ? [old] : [];
  for (const node of leaving.concat(args.filter(parentIfNode))) discoverElements(node);
}
function scanForDefinition({ registry }) {
  if (!engine.isActive) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.realm));
  for (const document of registry.documents()) {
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
    if (realm.globalRegistry.byName.size > 0)
      withCall(watching.allWatchersOf(document), () => scanDocument(document, true));
  };
  dom.listen(realm.win, "readystatechange", onReadyStateChange, true);
}

const watchersOfTree = (node) => [watcherOfRoot(dom.getRootNode(node))];
function observeAttributes(element) {
  const watcher = takeTreeWatcher(document);
  watcher.observer.observe(element, ATTRIBUTES);
  return watcher;
}
const EVERY_ELEMENT = {
  createElement: createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) => !!definition.registry.realm.nativeRegistry && isNativelyDefined(element, isAutonomous(definition))
};
const WHOLE_TREES = {
  ownsTree: () => true,
  listInDocument: listElements,
  trackEarlyCall,
  trackDefinition: scanForDefinition,
  trackShadowRoot: setShadowRoot,
  watchRoot: (root) => watchOutwards(root, watchTree),
  observeAttributes,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree
};
function followDocuments(realm) {
  tracks.earlyCalls = !engine.isActive;
  addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
}

export { EVERY_ELEMENT, WHOLE_TREES, followDocuments, forgetScans, scanForDefinition, trackEarlyCall };
//# sourceMappingURL=documents.js.map
