'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var documents = require('./documents.cjs');
var worlds = require('./worlds.cjs');

const SMALL_BATCH = 16;
const ELEMENTS_PER_RECORD = 256;
const QUERIES_PER_COUNT = 32;
const HOST_CHECKS_PER_BATCH = 32;
const getElementsByTagName = /* @__PURE__ */ engine.captureLater(
  "Element",
  "getElementsByTagName"
);
const definedLocalNames = /* @__PURE__ */ new detection.KeptSet();
let definedSelector = ":not(*)";
function expectLocalName(localName) {
  const names = [...definedLocalNames.add(localName)].map(engine.typeSelector).join();
  definedSelector = engine.hasIsSelector() ? `:not(:defined):is(${names})` : ":not(:defined)";
}
const expected = () => [definedSelector, ...engine.arrivalSearch.parts].join();
const changedRoots = /* @__PURE__ */ new detection.KeptSet();
function noteChanged(root) {
  if (changedRoots.size === 0) engine.queueTask(() => changedRoots.clear());
  changedRoots.add(root);
}
function expectDefinition({ name, localName }) {
  expectLocalName(localName);
  [...changedRoots].filter(engine.isNode).forEach((root) => {
    for (const element of engine.queryArray(root, engine.typeSelector(localName))) {
      if (engine.candidateName(element) === name) engine.addCandidate(engine.nodeDocument(root), element, name, NaN);
    }
  });
}
function isNew(element) {
  const state = engine.states.get(element);
  return !(engine.isCustom(state) && state.knownConnected);
}
const sightingOf = (elements) => ({
  kind: "sighting",
  elements: engine.withShadowTrees(elements.filter(isNew), engine.stepsSearch)
});
function searchShadowRoots(inserted, changes) {
  var _a;
  const pending = inserted.slice(0, HOST_CHECKS_PER_BATCH);
  for (const element of inserted.slice(0, HOST_CHECKS_PER_BATCH)) {
    const room = HOST_CHECKS_PER_BATCH - pending.length;
    if (engine.firstElementChild(element) && !getElementsByTagName(element, "*").item(room))
      pending.push(...engine.queryArray(element, "*"));
  }
  for (let i = 0; i < pending.length; i++) {
    const shadowHost = pending[i];
    const root = ((_a = engine.states.get(shadowHost)) == null ? void 0 : _a.attachedRoot) || engine.shadowRoot(shadowHost);
    if (!root || engine.treeWatcherOf(root)) continue;
    engine.setShadowRoot(shadowHost, root);
    noteChanged(root);
    changes.push({ kind: "sighting", elements: [shadowHost] }, sightingOf(engine.queryArray(root, expected())));
    const inner = engine.queryAll(root, "*");
    if (pending.length + inner.length <= HOST_CHECKS_PER_BATCH) pending.push(...engine.toArray(inner));
  }
}
function readInsertions(records) {
  const changes = [];
  const inserted = [];
  for (const record of records) {
    const { addedNodes } = record;
    if (addedNodes.length > SMALL_BATCH) changes.push(sightingOf(engine.queryArray(record.target, expected())));
    else inserted.push(...engine.elementsIn(addedNodes));
  }
  for (const element of inserted) {
    const found = engine.firstElementChild(element) ? engine.queryArray(element, expected()) : [];
    if (engine.matches(element, expected())) found.unshift(element);
    if (found.length > 0) changes.push(sightingOf(found));
  }
  searchShadowRoots(inserted, changes);
  return changes;
}
function readVisits(records) {
  var _a;
  const changes = [];
  for (const record of records) {
    if ((_a = worlds.links.get(record.target)) == null ? void 0 : _a.childWatcher) continue;
    worlds.pushMoves(record, worlds.linkedNodes(record.removedNodes), worlds.linkedNodes(record.addedNodes), changes);
  }
  return changes;
}
const lacksScript = (document2) => !engine.realmOf(document2) && !!engine.defaultView(document2);
const visitWatchers = /* @__PURE__ */ new engine.WeakList(({ home }) => engine.isNode(home) && lacksScript(home));
function catchUpWithVisits() {
  if (visitWatchers.length > 0) engine.catchUpAll(visitWatchers.items());
}
function createDocumentWatcher(document2) {
  let size = 0;
  let queries = 0;
  const watcher = engine.createWatcher(document2, (records) => {
    if (!engine.isNode(document2)) return [];
    noteChanged(document2);
    const visits = lacksScript(document2) ? readVisits(records) : [];
    if (records.length <= Math.max(SMALL_BATCH, size / ELEMENTS_PER_RECORD))
      return visits.concat(readInsertions(records), worlds.sightStraysIn(records));
    if (++queries % QUERIES_PER_COUNT === 2) size = engine.queryAll(document2, "*").length;
    return visits.concat(sightingOf(engine.queryArray(document2, expected())), worlds.sightStraysIn(records));
  });
  if (lacksScript(document2)) for (const list of [engine.documentWatchers, visitWatchers]) list.add(watcher);
  return watcher;
}
const takeShadowRootWatcher = /* @__PURE__ */ engine.createPool((records) => {
  const roots = new detection.KeptSet(records.map((record) => engine.getRootNode(record.target)));
  roots.forEach(noteChanged);
  if (records.length <= SMALL_BATCH) return readInsertions(records);
  return [...roots].map((root) => sightingOf(engine.queryArray(root, expected())));
});
const watchersByRoot = /* @__PURE__ */ new detection.KeptWeakMap();
const arrivalWatcherOf = (root) => watchersByRoot.get(root);
function watchArrivals(root) {
  if (watchersByRoot.has(root)) return false;
  const home = engine.nodeDocument(root);
  const watcher = root === home ? createDocumentWatcher(home) : takeShadowRootWatcher(document);
  watchersByRoot.set(root, watcher);
  watcher.observer.observe(root, engine.SUBTREE);
  return true;
}

let isExpiring = false;
function expireIndex() {
  if (isExpiring) return;
  isExpiring = true;
  engine.queueTask(() => {
    isExpiring = false;
    documents.forgetScans();
  });
}
function trackDefinition(definition) {
  worlds.seekByName(definition);
  expectDefinition(definition);
  documents.scanForDefinition(definition);
  expireIndex();
}
const watchAnyTree = (root) => worlds.isOwnRoot(root) ? engine.watchTree(root) : watchArrivals(root);
const contentScript = {
  suits: detection.detectContentScript,
  start() {
    engine.subscribe(engine.afterInsertion, expireIndex);
    engine.setOwnership({
      createElement: engine.createBareElement,
      beforeChange: catchUpWithVisits,
      mayUpgrade: () => true,
      isTaken: (element, definition) => worlds.isTakenByPage(element, definition, `Use ${detection.PACKAGE}/extension, or`)
    });
    worlds.watchOwnTrees({
      trackEarlyCall: documents.trackEarlyCall,
      listInDocument: engine.listElements,
      trackDefinition,
      watchRoot: (root) => engine.watchOutwards(root, watchAnyTree),
      allWatchersOf: (node) => worlds.watchersBelow(node).concat(arrivalWatcherOf(engine.getRootNode(node)))
    });
  },
  install(win) {
    const realm = engine.takeOverWindow(win);
    documents.followDocuments(realm);
    worlds.repairXrays(win);
    worlds.noteHandOvers(win);
    if (detection.hasXrays()) worlds.joinFramesByElement(win);
    return realm;
  }
};

exports.contentScript = contentScript;
