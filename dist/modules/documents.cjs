'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const watchedDocuments = /* @__PURE__ */ new detection.KeptWeakSet();
let earlyPopups = [];
function documentIn(win) {
  try {
    return detection.isWindow(win) ? win.document : void 0;
  } catch (e) {
    return void 0;
  }
}
function watchDocument(document) {
  if (!engine.engine.isActive || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  engine.watching.watchRoot(document);
  const win = engine.dom.defaultView(document);
  if (!win) return;
  engine.dom.listen(document, "load", onLoad, true);
  for (let i = 0; win[i]; i++) watchWindow(win[i]);
  watchWindow(detection.parentOf(win));
  watchWindow(detection.readGlobal(win, "opener"));
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.engine.isActive || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  engine.withElementQueue(() => engine.insertElements(engine.listWithTreeSteps(document), document));
}
function onLoad({ target }) {
  if (engine.isHTML(target, "iframe")) watchLoaded(engine.dom.contentWindow(target));
}
function watchFrame(element) {
  if (!engine.isHTML(element, "iframe")) return;
  engine.dom.listen(element, "load", onLoad);
  watchWindow(engine.dom.contentWindow(element));
}
const isOpen = (popup) => !!documentIn(popup) && detection.readGlobal(popup, "closed") !== true;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  engine.dom.listen(popup, "pagehide", onPopupNavigation);
  engine.dom.listen(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  engine.queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  engine.wrap(
    engine.prototypeOf(win, "HTMLIFrameElement"),
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.engine.isActive) watchFrame(this);
      return value;
    },
    "get"
  );
  engine.wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.engine.isActive) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new detection.KeptWeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new detection.KeptWeakSet();
  engine.dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  engine.dropCandidateIndex(document);
  scanned.add(document);
  engine.insertElements(engine.discoverElements(document), document, fromParser);
}
const lookedAt = /* @__PURE__ */ new detection.KeptWeakSet();
const needsLook = (document) => !lookedAt.has(engine.dom.firstChild(document));
function trackEarlyCall(parent, args, old) {
  const document = engine.nodeDocument(parent);
  if (!needsLook(document)) return;
  if (engine.dom.defaultView(document) && !engine.isParsing(document)) {
    lookedAt.add(engine.dom.firstChild(document) || document);
    engine.discoverElements(document);
    engine.tracks.earlyCalls = engine.listRealms().map(engine.documentOf).some(needsLook);
  }
  const leaving = old === parent ? engine.childElements(parent) : old ? [old] : [];
  for (const node of leaving.concat(args.filter(engine.parentIfNode))) engine.discoverElements(node);
}
function scanForDefinition({ registry }) {
  if (!engine.engine.isActive) {
    engine.activate();
    watchEarlyPopups();
  }
  watchDocument(engine.documentOf(registry.realm));
  for (const document of registry.documents()) {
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
    if (realm.globalRegistry.byName.size > 0)
      engine.withCall(engine.watching.allWatchersOf(document), () => scanDocument(document, true));
  };
  engine.dom.listen(realm.win, "readystatechange", onReadyStateChange, true);
}

const watchersOfTree = (node) => [engine.watcherOfRoot(engine.dom.getRootNode(node))];
function observeAttributes(element) {
  const watcher = engine.takeTreeWatcher(document);
  watcher.observer.observe(element, engine.ATTRIBUTES);
  return watcher;
}
const EVERY_ELEMENT = {
  createElement: engine.createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) => !!definition.registry.realm.nativeRegistry && engine.isNativelyDefined(element, engine.isAutonomous(definition))
};
const WHOLE_TREES = {
  ownsTree: () => true,
  listInDocument: engine.listElements,
  trackEarlyCall,
  trackDefinition: scanForDefinition,
  trackShadowRoot: engine.setShadowRoot,
  watchRoot: (root) => engine.watchOutwards(root, engine.watchTree),
  observeAttributes,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree
};
function followDocuments(realm) {
  engine.tracks.earlyCalls = !engine.engine.isActive;
  engine.addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
}

exports.EVERY_ELEMENT = EVERY_ELEMENT;
exports.WHOLE_TREES = WHOLE_TREES;
exports.followDocuments = followDocuments;
exports.forgetScans = forgetScans;
exports.scanForDefinition = scanForDefinition;
exports.trackEarlyCall = trackEarlyCall;
