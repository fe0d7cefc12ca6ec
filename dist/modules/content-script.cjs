'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var page = require('./page.cjs');

const links = /* @__PURE__ */ new WeakMap();
function ensureLink(node) {
  let link = links.get(node);
  if (!link) {
    link = { t: node, he: void 0, ut: /* @__PURE__ */ new Set(), on: false, mn: void 0, pr: -1 };
    links.set(node, link);
  }
  return link;
}
const leadsToFollowed = (link) => link.on || link.ut.size > 0;
function detachLink(link) {
  for (let current = link; current.he; ) {
    const { he: above } = current;
    above.ut.delete(current);
    current.he = void 0;
    if (leadsToFollowed(above)) return;
    above.pr = -1;
    current = above;
  }
}
function attachLink(link, above) {
  if (link.he === above) return;
  detachLink(link);
  for (let other = above; other && link.ut.size > 0; other = other.he) {
    if (other.he === link) detachLink(other);
  }
  link.he = above;
  above.ut.add(link);
}
function listFollowed(node) {
  const followed = [];
  const pending = [links.get(node)];
  while (pending.length > 0) {
    const link = pending.pop();
    if (link.on) followed.push(link.t);
    link.ut.forEach((below) => pending.push(below));
  }
  return engine.withShadowTrees(engine.inTreeOrder(followed), engine.insertionSearch);
}

const SHORTEST_WAIT = 16;
const LONGEST_WAIT = 1e3;
const WAIT_GROWTH = 1.25;
const WAIT_PER_STRAY = 0.1;
const NEWEST = 16;
const isMissing = /* @__PURE__ */ new WeakMap();
const strays = /* @__PURE__ */ new engine.WeakList((link) => {
  const isStray = isMissing.get(link) && engine.isNode(link.t) && leadsToFollowed(link) && (!link.he || engine.dom.d(link.t));
  if (!isStray) isMissing.delete(link);
  return !!isStray;
});
function sightingsOf(tops) {
  const found = tops.filter(({ t: node }) => engine.dom.d(node));
  for (const link of found) isMissing.set(link, false);
  return found.map(({ t: node }) => ({ te: "sighting", a: listFollowed(node) }));
}
const sightNewestStrays = () => sightingsOf(strays.items(NEWEST));
let series;
function check(own) {
  if (series !== own) return;
  const tops = strays.items();
  own.hn = Math.max(Math.min(own.hn * WAIT_GROWTH, LONGEST_WAIT), tops.length * WAIT_PER_STRAY);
  if (tops.length > 0) engine.queueTask(() => check(own), own.hn);
  else series = void 0;
  engine.replayUnexpected([sightingsOf(tops)]);
  engine.checkpoint();
}
function addStray(link) {
  if (!isMissing.has(link)) strays.add(link);
  isMissing.set(link, true);
  const wait = Math.max(SHORTEST_WAIT, strays.length * WAIT_PER_STRAY);
  if (series && series.hn <= 2 * wait) return;
  const own = { hn: wait };
  series = own;
  engine.queueTask(() => check(own), wait);
}

const CHILDREN = { childList: true };
const CHILDREN_AND_ATTRIBUTES = { attributeOldValue: true, attributes: true, childList: true };
const MOST_NODES_READ = 8;
function linkedNodes(nodes) {
  const linked = [];
  for (let i = 0, count = nodes.length; i < count; i++) {
    const link = links.get(nodes[i]);
    if (link && leadsToFollowed(link)) linked.push(link.t);
  }
  return linked;
}
function removedLinkedNodes(record) {
  var _a;
  const { removedNodes } = record;
  const removedAll = removedNodes.length > MOST_NODES_READ && !record.previousSibling && !record.nextSibling;
  if (!removedAll) return linkedNodes(removedNodes);
  return Array.from(((_a = links.get(record.target)) == null ? void 0 : _a.ut) || [], ({ t: node }) => node).filter((node) => !engine.hostOf(node));
}
function pushLinkedMoves(record, changes) {
  const { addedNodes } = record;
  const removed = removedLinkedNodes(record);
  const added = addedNodes.length > MOST_NODES_READ ? [] : linkedNodes(addedNodes);
  if (removed.length === 0 && added.length === 0) return;
  const parent = record.target;
  if (engine.treeWatcherOf(engine.dom.g(parent))) {
    for (const node of removed.concat(added)) changes.push({ te: "sighting", a: listFollowed(node) });
    return;
  }
  for (const node of removed) changes.push({ te: "removal", t: node, parent, ge: listFollowed });
  for (const node of added) changes.push({ te: "insertion", t: node, parent, ge: listFollowed });
}
const takeAncestorWatcher = /* @__PURE__ */ engine.createPool((records, watcher) => {
  if (engine.isInOpenCall(watcher)) return engine.readOwnChanges(records, watcher);
  return engine.readRecords(records, pushLinkedMoves).concat(sightNewestStrays());
});
const ancestorWatchers = /* @__PURE__ */ new engine.WeakList();
let newestWatcher;
function watchChildren(link) {
  var _a;
  const { t: node } = link;
  const watcher = takeAncestorWatcher(document);
  link.mn = watcher;
  watcher.v.observe(node, ((_a = engine.states.get(node)) == null ? void 0 : _a.lt) === watcher ? CHILDREN_AND_ATTRIBUTES : CHILDREN);
  if (watcher !== newestWatcher) ancestorWatchers.add(watcher);
  newestWatcher = watcher;
  if (engine.dom.ae(node) === engine.DOCUMENT_NODE) engine.documentWatchers.add(watcher);
}
function observeAttributes(element) {
  var _a;
  const watcher = takeAncestorWatcher(document);
  watcher.v.observe(
    element,
    ((_a = links.get(element)) == null ? void 0 : _a.mn) === watcher ? CHILDREN_AND_ATTRIBUTES : engine.ATTRIBUTES
  );
  return watcher;
}
let renewals = 0;
function renewChain(start) {
  for (let link = start; link.pr !== renewals; ) {
    const { t: node } = link;
    link.pr = renewals;
    const parent = engine.dom.p(node);
    const host = parent ? void 0 : engine.hostOf(node);
    if (!parent && !host) {
      detachLink(link);
      if (engine.dom.ae(node) !== engine.DOCUMENT_NODE) addStray(link);
      return;
    }
    if (host && engine.treeWatcherOf(node)) return;
    if (host) engine.setShadowRoot(host, node);
    const above = ensureLink(parent || host);
    attachLink(link, above);
    if (parent && !above.mn) watchChildren(above);
    link = above;
  }
}
const isInOwnTree = (element) => !!engine.treeWatcherOf(engine.dom.g(element));
const wanted = /* @__PURE__ */ new WeakSet();
const wantedOncePlaced = /* @__PURE__ */ new WeakSet();
const unplaced = /* @__PURE__ */ new Set();
function startChain(element) {
  const link = ensureLink(element);
  link.on = true;
  renewChain(link);
}
function renewOutermostHost(element) {
  let host = element;
  for (let root = engine.dom.g(host); engine.treeWatcherOf(root); root = engine.dom.g(host)) host = engine.hostOf(root);
  let top = links.get(host);
  while (top == null ? void 0 : top.he) top = top.he;
  const isKnownConnected = top && engine.dom.ae(top.t) === engine.DOCUMENT_NODE;
  if (isKnownConnected || !engine.dom.d(host)) return;
  renewals++;
  startChain(host);
}
function renewElement(element) {
  const link = links.get(element);
  unplaced.delete(element);
  if (isInOwnTree(element)) {
    renewOutermostHost(element);
    if (!(link == null ? void 0 : link.on)) return;
    link.on = false;
    if (!leadsToFollowed(link)) detachLink(link);
  } else if ((link == null ? void 0 : link.on) || engine.dom.d(element)) {
    startChain(element);
  } else {
    unplaced.add(element);
    engine.scheduleCheckpoint();
  }
}
function followUnplaced() {
  if (unplaced.size === 0) return;
  const elements = Array.from(unplaced);
  unplaced.clear();
  renewals++;
  for (const element of elements) if (!isInOwnTree(element)) startChain(element);
  engine.replayUnexpected([[{ te: "sighting", a: elements.filter(engine.dom.d) }]]);
}
function followElement(element) {
  if (wanted.has(element)) return;
  wanted.add(element);
  renewElement(element);
}
function renewChains(elements) {
  renewals++;
  for (const element of elements) if (wanted.has(element) || wantedOncePlaced.has(element)) renewElement(element);
}

const SMALL_BATCH = 16;
const ELEMENTS_PER_RECORD = 256;
const QUERIES_PER_COUNT = 32;
const HOST_CHECKS_PER_BATCH = 32;
const getElementsByTagName = /* @__PURE__ */ engine.captureLater(
  "Element",
  "getElementsByTagName"
);
const definedLocalNames = /* @__PURE__ */ new Set();
let definedSelector = ":not(*)";
function expectLocalName(localName) {
  const names = Array.from(definedLocalNames.add(localName), engine.typeSelector).join();
  definedSelector = engine.hasIsSelector() ? `:not(:defined):is(${names})` : ":not(:defined)";
}
const expected = () => [definedSelector, ...engine.arrivalSearch.vo].join();
const changedRoots = /* @__PURE__ */ new Set();
function noteChanged(root) {
  if (changedRoots.size === 0) engine.queueTask(() => changedRoots.clear());
  changedRoots.add(root);
}
function expectDefinition({ name, localName }) {
  expectLocalName(localName);
  Array.from(changedRoots).filter(engine.isNode).forEach((root) => {
    for (const element of engine.queryArray(root, engine.typeSelector(localName))) {
      if (engine.candidateName(element) === name) engine.addCandidate(engine.nodeDocument(root), element, name, NaN);
    }
  });
}
function isNew(element) {
  const state = engine.states.get(element);
  return !(engine.isCustom(state) && state.ve);
}
const sightingOf = (elements) => ({
  te: "sighting",
  a: engine.withShadowTrees(elements.filter(isNew), engine.insertionSearch)
});
function searchShadowRoots(inserted, changes) {
  var _a;
  const pending = inserted.slice(0, HOST_CHECKS_PER_BATCH);
  for (const element of inserted.slice(0, HOST_CHECKS_PER_BATCH)) {
    const room = HOST_CHECKS_PER_BATCH - pending.length;
    if (engine.dom.ar(element) && !getElementsByTagName(element, "*").item(room))
      pending.push(...engine.queryArray(element, "*"));
  }
  for (let i = 0; i < pending.length; i++) {
    const host = pending[i];
    const root = ((_a = engine.states.get(host)) == null ? void 0 : _a.ne) || engine.dom.ShadowRoot(host);
    if (!root || engine.treeWatcherOf(root)) continue;
    engine.setShadowRoot(host, root);
    noteChanged(root);
    changes.push({ te: "sighting", a: [host] }, sightingOf(engine.queryArray(root, expected())));
    const inner = engine.queryAll(root, "*");
    if (pending.length + inner.length <= HOST_CHECKS_PER_BATCH) pending.push(...Array.from(inner));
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
    const found = engine.dom.ar(element) ? engine.queryArray(element, expected()) : [];
    if (engine.dom.ce(element, expected())) found.unshift(element);
    if (found.length > 0) changes.push(sightingOf(found));
  }
  searchShadowRoots(inserted, changes);
  return changes;
}
function readVisits(records) {
  var _a;
  const changes = [];
  for (const record of records) if (!((_a = links.get(record.target)) == null ? void 0 : _a.mn)) pushLinkedMoves(record, changes);
  return changes;
}
function createDocumentWatcher(document2) {
  let size = 0;
  let queries = 0;
  const watcher = engine.createWatcher(document2, (records) => {
    if (!engine.isNode(document2)) return [];
    noteChanged(document2);
    if (records.length <= Math.max(SMALL_BATCH, size / ELEMENTS_PER_RECORD)) {
      return (engine.realmOf(document2) ? [] : readVisits(records)).concat(readInsertions(records), sightNewestStrays());
    }
    if (++queries % QUERIES_PER_COUNT === 2) size = engine.queryAll(document2, "*").length;
    return [sightingOf(engine.queryArray(document2, expected())), ...sightNewestStrays()];
  });
  if (!engine.realmOf(document2)) engine.documentWatchers.add(watcher);
  return watcher;
}
const takeShadowRootWatcher = /* @__PURE__ */ engine.createPool((records) => {
  const roots = new Set(records.map((record) => engine.dom.g(record.target)));
  roots.forEach(noteChanged);
  if (records.length <= SMALL_BATCH) return readInsertions(records);
  return Array.from(roots, (root) => sightingOf(engine.queryArray(root, expected())));
});
const watchersByRoot = /* @__PURE__ */ new WeakMap();
const arrivalWatcherOf = (root) => watchersByRoot.get(root);
function watchArrivals(root) {
  if (watchersByRoot.has(root)) return false;
  const home = engine.nodeDocument(root);
  const watcher = root === home ? createDocumentWatcher(home) : takeShadowRootWatcher(document);
  watchersByRoot.set(root, watcher);
  watcher.v.observe(root, engine.SUBTREE);
  return true;
}

const clashes = /* @__PURE__ */ new Set();
function warnOfClash(name, element, wayRound) {
  if (clashes.has(name)) return;
  clashes.add(name);
  engine.warn(
    `The page also defines <${name}>, so this element is left to it. ${wayRound} give your tag another name:`,
    element
  );
}
function isTakenByPage(element, definition, wayRound) {
  const isTaken = engine.isNativelyDefined(element, engine.isAutonomous(definition));
  if (isTaken) warnOfClash(definition.name, element, wayRound);
  return isTaken;
}

const ownRoots = /* @__PURE__ */ new WeakSet();
const isOwnRoot = (root) => ownRoots.has(root);
function claimShadowRoot(shadowHost, root) {
  engine.setShadowRoot(shadowHost, root);
  ownRoots.add(root);
  followElement(shadowHost);
}
const watchersBelow = (node) => {
  const watcher = engine.treeWatcherOf(engine.dom.g(node));
  return watcher ? [watcher] : ancestorWatchers.items();
};
function seekByName({ localName }) {
  engine.includeName(engine.customElementSearch, localName);
}
function startOwnTrees(own) {
  engine.captureWaiting();
  engine.subscribe(engine.afterInsertion, renewChains);
  engine.subscribe(engine.afterRemoval, renewChains);
  engine.subscribe(engine.onIdle, followUnplaced);
  const shared = {
    go: false,
    et: isOwnRoot,
    so: claimShadowRoot,
    nn: followElement,
    ro: observeAttributes,
    pn: (parent) => {
      var _a;
      return engine.treeWatcherAround(parent) || ((_a = links.get(parent)) == null ? void 0 : _a.mn);
    },
    io: watchersBelow
  };
  return Object.assign(shared, own);
}

function construct(native, args, prototype) {
  const object = new native(...args);
  return prototype === native.prototype ? object : Object.setPrototypeOf(object, prototype);
}
const SUBCLASSABLE = {
  construct: (native, args, newTarget) => construct(native, args, newTarget.prototype),
  // A class that was compiled to ES5 calls its base.
  apply: (native, receiver, args) => construct(native, args, Object.getPrototypeOf(receiver))
};
function repairOnDemand(win, name) {
  const globals = win === detection.ownWindow() ? [globalThis] : [];
  const isOnWindow = engine.OFTEN_SUBCLASSED.test(name);
  const set = (value) => [win, ...globals].forEach((target) => engine.defineValue(target, name, value));
  const get = () => {
    var _a;
    if (isOnWindow) Reflect.deleteProperty(win, name);
    const native = detection.read(win, name);
    const isInterface = typeof native === "function" && ((_a = native.prototype) == null ? void 0 : _a.constructor) === native;
    const value = isInterface ? new Proxy(native, SUBCLASSABLE) : native;
    if (isInterface) {
      engine.defineValue(native.prototype, "constructor", value);
      engine.noteReplaced(value, native);
    }
    set(value);
    return value;
  };
  for (const target of isOnWindow ? [win] : globals) {
    Object.defineProperty(target, name, { get, set, enumerable: false, configurable: true });
  }
}
function repairIterators(win) {
  const iteratorPrototypeOf = (iterator) => Object.getPrototypeOf(Object.getPrototypeOf(iterator));
  const domIterator = new win.URLSearchParams().keys();
  Object.setPrototypeOf(iteratorPrototypeOf(domIterator), iteratorPrototypeOf([].keys()));
  const stream = engine.prototypeOf(win, "ReadableStream");
  const asyncIterator = detection.read(Symbol, "asyncIterator");
  engine.wrap(
    stream,
    ["values"],
    (native) => function(...args) {
      const iterator = native.apply(this, args);
      engine.defineValue(iterator, asyncIterator, () => iterator);
      return iterator;
    }
  );
  if (stream && "values" in stream) engine.defineValue(stream, asyncIterator, detection.read(stream, "values"));
}
const installInFrame = (native) => function() {
  try {
    detection.brandOf(detection.ownWindow()).install(engine.dom.ao(this), { extension: true });
  } catch (e) {
  }
  return native.call(this);
};
function repairXrays(win) {
  if (!detection.hasXrays()) return;
  detection.probe("!");
  const ownGlobals = new Set(Object.getOwnPropertyNames(globalThis).filter((name) => !engine.OFTEN_SUBCLASSED.test(name)));
  repairIterators(win);
  engine.wrap(win.HTMLIFrameElement.prototype, ["contentDocument", "contentWindow"], installInFrame, "get");
  engine.defineValue(Object.getPrototypeOf(win.EventTarget), "toString", Function.prototype.toString);
  for (const name of Object.getOwnPropertyNames(win)) {
    if (/^[A-Z]/.test(name) && !ownGlobals.has(name)) repairOnDemand(win, name);
  }
}

let isExpiring = false;
function expireIndex() {
  if (isExpiring) return;
  isExpiring = true;
  engine.queueTask(() => {
    isExpiring = false;
    page.forgetScans();
  });
}
function trackDefinition(definition) {
  seekByName(definition);
  expectDefinition(definition);
  page.scanForDefinition(definition);
  expireIndex();
}
const watchAnyTree = (root) => isOwnRoot(root) ? engine.watchTree(root) : watchArrivals(root);
const contentScript = {
  fn: detection.isContentScript,
  b() {
    engine.subscribe(engine.afterInsertion, expireIndex);
    return startOwnTrees({
      createElement: engine.createBareElement,
      vt: () => true,
      rn: (element, definition) => isTakenByPage(element, definition, `Use ${detection.PACKAGE}/extension, or`),
      an: engine.listElements,
      nr: trackDefinition,
      tn: (root) => engine.watchOutwards(root, watchAnyTree),
      gt: (node) => watchersBelow(node).concat(arrivalWatcherOf(engine.dom.g(node)))
    });
  },
  install(win) {
    const realm = engine.takeOverWindow(win);
    page.followDocuments(realm);
    repairXrays(win);
    return realm;
  }
};

exports.contentScript = contentScript;
exports.isOwnRoot = isOwnRoot;
exports.isTakenByPage = isTakenByPage;
exports.links = links;
exports.listFollowed = listFollowed;
exports.repairXrays = repairXrays;
exports.seekByName = seekByName;
exports.startOwnTrees = startOwnTrees;
exports.wantedOncePlaced = wantedOncePlaced;
exports.warnOfClash = warnOfClash;
exports.watchersBelow = watchersBelow;
