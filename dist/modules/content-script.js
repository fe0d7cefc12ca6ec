import { WeakList, catchUpAll, isNode, queryArray, typeSelector, candidateName, addCandidate, nodeDocument, SUBTREE, realmOf, defaultView, hasIsSelector, createWatcher, queryAll, documentWatchers, createPool, getRootNode, queueTask, elementsIn, firstElementChild, matches, withShadowTrees, stepsSearch, arrivalSearch, states, shadowRoot, treeWatcherOf, setShadowRoot, toArray, isCustom, captureLater, takeOverWindow, subscribe, afterInsertion, setOwnership, createBareElement, listElements, watchOutwards, watchTree } from './engine.js';
import { KeptWeakMap, KeptSet, detectContentScript, hasXrays, PACKAGE } from './detection.js';
import { followDocuments, trackEarlyCall, forgetScans, scanForDefinition } from './documents.js';
import { sightStraysIn, links, pushMoves, linkedNodes, repairXrays, noteHandOvers, joinFramesByElement, watchOwnTrees, isTakenByPage, watchersBelow, seekByName, isOwnRoot } from './worlds.js';

const SMALL_BATCH = 16;
const ELEMENTS_PER_RECORD = 256;
const QUERIES_PER_COUNT = 32;
const HOST_CHECKS_PER_BATCH = 32;
const getElementsByTagName = /* @__PURE__ */ captureLater(
  "Element",
  "getElementsByTagName"
);
const definedLocalNames = /* @__PURE__ */ new KeptSet();
let definedSelector = ":not(*)";
function expectLocalName(localName) {
  const names = [...definedLocalNames.add(localName)].map(typeSelector).join();
  definedSelector = hasIsSelector() ? `:not(:defined):is(${names})` : ":not(:defined)";
}
const expected = () => [definedSelector, ...arrivalSearch.parts].join();
const changedRoots = /* @__PURE__ */ new KeptSet();
function noteChanged(root) {
  if (changedRoots.size === 0) queueTask(() => changedRoots.clear());
  changedRoots.add(root);
}
function expectDefinition({ name, localName }) {
  expectLocalName(localName);
  [...changedRoots].filter(isNode).forEach((root) => {
    for (const element of queryArray(root, typeSelector(localName))) {
      if (candidateName(element) === name) addCandidate(nodeDocument(root), element, name, NaN);
    }
  });
}
function isNew(element) {
  const state = states.get(element);
  return !(isCustom(state) && state.knownConnected);
}
const sightingOf = (elements) => ({
  kind: "sighting",
  elements: withShadowTrees(elements.filter(isNew), stepsSearch)
});
function searchShadowRoots(inserted, changes) {
  var _a;
  const pending = inserted.slice(0, HOST_CHECKS_PER_BATCH);
  for (const element of inserted.slice(0, HOST_CHECKS_PER_BATCH)) {
    const room = HOST_CHECKS_PER_BATCH - pending.length;
    if (firstElementChild(element) && !getElementsByTagName(element, "*").item(room))
      pending.push(...queryArray(element, "*"));
  }
  for (let i = 0; i < pending.length; i++) {
    const shadowHost = pending[i];
    const root = ((_a = states.get(shadowHost)) == null ? void 0 : _a.attachedRoot) || shadowRoot(shadowHost);
    if (!root || treeWatcherOf(root)) continue;
    setShadowRoot(shadowHost, root);
    noteChanged(root);
    changes.push({ kind: "sighting", elements: [shadowHost] }, sightingOf(queryArray(root, expected())));
    const inner = queryAll(root, "*");
    if (pending.length + inner.length <= HOST_CHECKS_PER_BATCH) pending.push(...toArray(inner));
  }
}
function readInsertions(records) {
  const changes = [];
  const inserted = [];
  for (const record of records) {
    const { addedNodes } = record;
    if (addedNodes.length > SMALL_BATCH) changes.push(sightingOf(queryArray(record.target, expected())));
    else inserted.push(...elementsIn(addedNodes));
  }
  for (const element of inserted) {
    const found = firstElementChild(element) ? queryArray(element, expected()) : [];
    if (matches(element, expected())) found.unshift(element);
    if (found.length > 0) changes.push(sightingOf(found));
  }
  searchShadowRoots(inserted, changes);
  return changes;
}
function readVisits(records) {
  var _a;
  const changes = [];
  for (const record of records) {
    if ((_a = links.get(record.target)) == null ? void 0 : _a.childWatcher) continue;
    pushMoves(record, linkedNodes(record.removedNodes), linkedNodes(record.addedNodes), changes);
  }
  return changes;
}
const lacksScript = (document2) => !realmOf(document2) && !!defaultView(document2);
const visitWatchers = /* @__PURE__ */ new WeakList(({ home }) => isNode(home) && lacksScript(home));
function catchUpWithVisits() {
  if (visitWatchers.length > 0) catchUpAll(visitWatchers.items());
}
function createDocumentWatcher(document2) {
  let size = 0;
  let queries = 0;
  const watcher = createWatcher(document2, (records) => {
    if (!isNode(document2)) return [];
    noteChanged(document2);
    const visits = lacksScript(document2) ? readVisits(records) : [];
    if (records.length <= Math.max(SMALL_BATCH, size / ELEMENTS_PER_RECORD))
      return visits.concat(readInsertions(records), sightStraysIn(records));
    if (++queries % QUERIES_PER_COUNT === 2) size = queryAll(document2, "*").length;
    return visits.concat(sightingOf(queryArray(document2, expected())), sightStraysIn(records));
  });
  if (lacksScript(document2)) for (const list of [documentWatchers, visitWatchers]) list.add(watcher);
  return watcher;
}
const takeShadowRootWatcher = /* @__PURE__ */ createPool((records) => {
  const roots = new KeptSet(records.map((record) => getRootNode(record.target)));
  roots.forEach(noteChanged);
  if (records.length <= SMALL_BATCH) return readInsertions(records);
  return [...roots].map((root) => sightingOf(queryArray(root, expected())));
});
const watchersByRoot = /* @__PURE__ */ new KeptWeakMap();
const arrivalWatcherOf = (root) => watchersByRoot.get(root);
function watchArrivals(root) {
  if (watchersByRoot.has(root)) return false;
  const home = nodeDocument(root);
  const watcher = root === home ? createDocumentWatcher(home) : takeShadowRootWatcher(document);
  watchersByRoot.set(root, watcher);
  watcher.observer.observe(root, SUBTREE);
  return true;
}

let isExpiring = false;
function expireIndex() {
  if (isExpiring) return;
  isExpiring = true;
  queueTask(() => {
    isExpiring = false;
    forgetScans();
  });
}
function trackDefinition(definition) {
  seekByName(definition);
  expectDefinition(definition);
  scanForDefinition(definition);
  expireIndex();
}
const watchAnyTree = (root) => isOwnRoot(root) ? watchTree(root) : watchArrivals(root);
const contentScript = {
  suits: detectContentScript,
  start() {
    subscribe(afterInsertion, expireIndex);
    setOwnership({
      createElement: createBareElement,
      beforeChange: catchUpWithVisits,
      mayUpgrade: () => true,
      isTaken: (element, definition) => isTakenByPage(element, definition, `Use ${PACKAGE}/extension, or`)
    });
    watchOwnTrees({
      trackEarlyCall,
      listInDocument: listElements,
      trackDefinition,
      watchRoot: (root) => watchOutwards(root, watchAnyTree),
      allWatchersOf: (node) => watchersBelow(node).concat(arrivalWatcherOf(getRootNode(node)))
    });
  },
  install(win) {
    const realm = takeOverWindow(win);
    followDocuments(realm);
    repairXrays(win);
    noteHandOvers(win);
    if (hasXrays()) joinFramesByElement(win);
    return realm;
  }
};

export { contentScript };
//# sourceMappingURL=content-script.js.map
