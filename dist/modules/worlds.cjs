'use strict';

var detection = require('./detection.cjs');
var engine = require('./engine.cjs');

const links = /* @__PURE__ */ new detection.KeptWeakMap();
function ensureLink(node) {
  let link = links.get(node);
  if (!link) {
    link = {
      node,
      above: void 0,
      below: /* @__PURE__ */ new detection.KeptSet(),
      isFollowed: false,
      wasInPage: false,
      childWatcher: void 0,
      checkedAt: -1
    };
    links.set(node, link);
  }
  return link;
}
function topLinkOf(node) {
  let top = links.get(node);
  while (top == null ? void 0 : top.above) top = top.above;
  return top;
}
const leadsToFollowed = (link) => link.isFollowed || link.below.size > 0;
let turnsInDoubt = 0;
function countDown() {
  if (--turnsInDoubt > 0) engine.queueMicrotask(countDown);
}
function startDoubting() {
  if (turnsInDoubt === 0) engine.queueMicrotask(countDown);
  turnsInDoubt = 2;
}
const linksBelow = (node) => {
  var _a;
  return turnsInDoubt > 0 ? void 0 : (_a = links.get(node)) == null ? void 0 : _a.below;
};
function detachLink(link) {
  if (link.above) startDoubting();
  for (let current = link; current.above; ) {
    const { above } = current;
    above.below.delete(current);
    current.above = void 0;
    if (leadsToFollowed(above)) return;
    above.checkedAt = -1;
    current = above;
  }
}
function attachLink(link, above) {
  if (link.above === above) return;
  detachLink(link);
  for (let other = above; other && link.below.size > 0; other = other.above) {
    if (other.above === link) detachLink(other);
  }
  link.above = above;
  above.below.add(link);
}
function listFollowed(node) {
  const followed = [];
  const pending = [links.get(node)];
  while (pending.length > 0) {
    const link = pending.pop();
    if (link.isFollowed) followed.push(link.node);
    link.below.forEach((below) => pending.push(below));
  }
  return engine.withShadowTrees(engine.inTreeOrder(followed), engine.stepsSearch);
}

const SHORTEST_WAIT = 16;
const LONGEST_WAIT = 1e3;
const WAIT_GROWTH = 1.25;
const WAIT_PER_STRAY = 0.1;
const isMissing = /* @__PURE__ */ new detection.KeptWeakMap();
const strays = /* @__PURE__ */ new engine.WeakList((link) => {
  const isStray = isMissing.get(link) && engine.isNode(link.node) && leadsToFollowed(link) && (!link.above || engine.isConnected(link.node));
  if (!isStray) isMissing.delete(link);
  return !!isStray;
});
const hasStrays = () => strays.length > 0;
let hasHandedOver = false;
const mayBeHeld = (link) => hasHandedOver || link.wasInPage;
function sightingsOf(missing) {
  const sightings = [];
  for (const link of missing) {
    if (!link || !isMissing.get(link) || !engine.isConnected(link.node)) continue;
    isMissing.set(link, false);
    sightings.push({ kind: "sighting", elements: listFollowed(link.node) });
  }
  return sightings;
}
function sight(missing) {
  engine.replayUnexpected([sightingsOf(missing)]);
  engine.checkpoint();
}
let series;
function check(own) {
  if (series !== own) return;
  const missing = strays.items();
  own.wait = Math.max(Math.min(own.wait * WAIT_GROWTH, LONGEST_WAIT), missing.length * WAIT_PER_STRAY);
  if (missing.some(mayBeHeld)) engine.queueTask(() => check(own), own.wait);
  else series = void 0;
  sight(missing);
}
function checkSoon() {
  const wait = Math.max(SHORTEST_WAIT, strays.length * WAIT_PER_STRAY);
  if (series && series.wait <= 2 * wait) return;
  const own = { wait };
  series = own;
  engine.queueTask(() => check(own), wait);
}
const STRAYS_PER_NODE = 16;
function mayBringStrays(records) {
  let cost = 0;
  for (let i = 0; i < records.length && cost < strays.length; i++)
    cost += records[i].addedNodes.length * STRAYS_PER_NODE;
  if (cost === 0 || cost < strays.length) return cost > 0;
  const isAnyBack = strays.items().some(({ node }) => engine.isConnected(node));
  if (isAnyBack) checkSoon();
  return isAnyBack;
}
function strayAround(node) {
  let stray;
  for (let link = links.get(node); link; link = link.above) if (isMissing.get(link)) stray = link;
  return stray;
}
function sightStraysIn(records) {
  const missing = [];
  for (const { addedNodes } of mayBringStrays(records) ? records : []) {
    for (const element of engine.elementsIn(addedNodes)) {
      for (const inner of engine.listInclusive(element, engine.stepsSearch)) missing.push(strayAround(inner));
    }
  }
  return sightingsOf(missing);
}
const FAR = "1000000px";
let boxObserver;
function sightBoxes(entries) {
  const connected = engine.toArray(entries).map(({ target }) => target).filter((target) => engine.isNode(target) && engine.isConnected(target));
  for (const target of connected) boxObserver.unobserve(target);
  if (connected.length > 0) sight(strays.items());
}
function addStray(link) {
  if (!isMissing.has(link)) strays.add(link);
  isMissing.set(link, true);
  if (mayBeHeld(link)) return checkSoon();
  const Observer = engine.globalOf(detection.ownWindow(), "IntersectionObserver");
  boxObserver || (boxObserver = new Observer(sightBoxes, { rootMargin: FAR, scrollMargin: FAR }));
  boxObserver.observe(link.node);
}
const isDetached = (value) => engine.isNode(value) && !engine.isConnected(value);
const noteHandOver = (native) => function(...args) {
  const event = args[0];
  if (!hasHandedOver && (isDetached(event == null ? void 0 : event.relatedTarget) || isDetached(event == null ? void 0 : event.detail))) {
    hasHandedOver = true;
    checkSoon();
  }
  return native.apply(this, args);
};
function noteHandOvers(win) {
  engine.wrap(engine.prototypeOf(win, "EventTarget"), ["dispatchEvent"], noteHandOver);
}

function linkedNodes(nodes) {
  const linked = [];
  for (let i = 0, count = nodes.length; i < count; i++) {
    const link = links.get(nodes[i]);
    if (link && leadsToFollowed(link)) linked.push(link.node);
  }
  return linked;
}
function pushMoves(record, removed, added, changes) {
  if (removed.length === 0 && added.length === 0) return;
  const parent = record.target;
  if (engine.treeWatcherOf(engine.getRootNode(parent))) {
    for (const node of removed.concat(added)) changes.push({ kind: "sighting", elements: listFollowed(node) });
    return;
  }
  for (const node of removed) changes.push({ kind: "removal", node, parent, list: listFollowed });
  for (const node of added) changes.push({ kind: "insertion", node, parent, list: listFollowed });
}
function firstRemoved(record) {
  const known = linksBelow(record.target);
  if ((known == null ? void 0 : known.size) === 0) return [];
  const { removedNodes } = record;
  const tookOnlyLink = (known == null ? void 0 : known.size) === 1 && removedNodes.length > 0 && !record.previousSibling && !record.nextSibling;
  const [only] = tookOnlyLink ? known : [];
  return only && !engine.parentOrHost(only.node) ? [only.node] : linkedNodes(removedNodes);
}
function readPageChanges(records) {
  const sightings = sightStraysIn(records);
  const departed = /* @__PURE__ */ new detection.KeptSet();
  const removals = /* @__PURE__ */ new detection.KeptMap();
  let hasArrivals = sightings.length > 0;
  for (const record of records) {
    const removed = hasArrivals || departed.size > 0 ? linkedNodes(record.removedNodes) : firstRemoved(record);
    if (removed.length > 0) removals.set(record, removed);
    hasArrivals || (hasArrivals = removed.some((node) => departed.has(node) || !!engine.parentNode(node)));
    for (const node of removed) departed.add(node);
  }
  return engine.readRecords(
    records,
    (record, changes) => pushMoves(record, removals.get(record) || [], hasArrivals ? linkedNodes(record.addedNodes) : [], changes)
  ).concat(sightings);
}

const CHILDREN = { childList: true };
const CHILDREN_AND_ATTRIBUTES = { attributeOldValue: true, attributes: true, childList: true };
const takeAncestorWatcher = /* @__PURE__ */ engine.createPool(
  (records, watcher) => (
    // What one of our calls has just inserted has no links yet.
    engine.isInOpenCall(watcher) ? engine.readOwnChanges(records, watcher) : readPageChanges(records)
  )
);
const ancestorWatchers = /* @__PURE__ */ new engine.WeakList();
let newestWatcher;
function watchChildren(link) {
  var _a;
  const { node } = link;
  const watcher = takeAncestorWatcher(document);
  link.childWatcher = watcher;
  watcher.observer.observe(node, ((_a = engine.states.get(node)) == null ? void 0 : _a.attributeWatcher) === watcher ? CHILDREN_AND_ATTRIBUTES : CHILDREN);
  if (watcher !== newestWatcher) ancestorWatchers.add(watcher);
  newestWatcher = watcher;
  if (engine.nodeType(node) === engine.DOCUMENT_NODE) engine.documentWatchers.add(watcher);
}
function observeAttributes(element) {
  var _a;
  const watcher = takeAncestorWatcher(document);
  watcher.observer.observe(
    element,
    ((_a = links.get(element)) == null ? void 0 : _a.childWatcher) === watcher ? CHILDREN_AND_ATTRIBUTES : engine.ATTRIBUTES
  );
  return watcher;
}
function renewChain(start) {
  for (let link = start; link.checkedAt !== engine.clock; ) {
    const { node } = link;
    link.checkedAt = engine.clock;
    const parent = engine.parentNode(node);
    const shadowHost = parent ? void 0 : engine.shadowHostOf(node);
    if (!parent && !shadowHost) {
      detachLink(link);
      if (engine.isElement(node)) addStray(link);
      return;
    }
    if (shadowHost && engine.treeWatcherOf(node)) return;
    if (shadowHost) engine.setShadowRoot(shadowHost, node);
    const above = ensureLink(parent || shadowHost);
    attachLink(link, above);
    if (link.wasInPage && !above.wasInPage) Object.assign(above, { wasInPage: true, checkedAt: -1 });
    if (parent && !above.childWatcher) watchChildren(above);
    link = above;
  }
}
const isInOwnTree = (element) => !!engine.treeWatcherOf(engine.getRootNode(element));
const wanted = /* @__PURE__ */ new detection.KeptWeakSet();
const wantedOncePlaced = /* @__PURE__ */ new detection.KeptWeakSet();
const unplaced = /* @__PURE__ */ new detection.KeptSet();
function startChain(element) {
  const link = ensureLink(element);
  link.isFollowed = true;
  link.wasInPage || (link.wasInPage = engine.isConnected(element) && engine.isInWindow(element));
  renewChain(link);
}
function renewOutermostHost(ownRoot) {
  if (unplaced.size === 0 && !hasStrays()) return;
  let shadowHost;
  for (let root = ownRoot; engine.treeWatcherOf(root); root = engine.getRootNode(shadowHost))
    shadowHost = root.host;
  const top = topLinkOf(shadowHost);
  const isKnownConnected = top && engine.nodeType(top.node) === engine.DOCUMENT_NODE;
  if (isKnownConnected || !engine.isConnected(shadowHost)) return;
  engine.tick();
  startChain(shadowHost);
}
function renewElement(element) {
  const link = links.get(element);
  const root = engine.getRootNode(element);
  if (engine.treeWatcherOf(root)) {
    unplaced.delete(element);
    if (link == null ? void 0 : link.isFollowed) endChain(link);
    return root;
  }
  if ((link == null ? void 0 : link.isFollowed) || engine.isConnected(element)) {
    unplaced.delete(element);
    startChain(element);
  } else {
    unplaced.add(element);
    engine.scheduleCheckpoint();
  }
  return void 0;
}
function endChain(link) {
  link.isFollowed = false;
  if (!leadsToFollowed(link)) detachLink(link);
  if (engine.isConnected(link.node)) return;
  for (const element of engine.withShadowTrees([link.node], engine.stepsSearch)) engine.settleElement(element, false);
}
function followUnplaced() {
  if (unplaced.size === 0) return;
  const elements = [...unplaced];
  unplaced.clear();
  engine.tick();
  for (const element of elements) if (!isInOwnTree(element)) startChain(element);
  engine.replayUnexpected([[{ kind: "sighting", elements: elements.filter(engine.isConnected) }]]);
}
function followElement(element) {
  if (wanted.has(element)) return;
  wanted.add(element);
  const ownRoot = renewElement(element);
  if (ownRoot) renewOutermostHost(ownRoot);
}
function renewChains(elements) {
  engine.tick();
  let ownRoot;
  for (const element of elements) {
    const root = wanted.has(element) || wantedOncePlaced.has(element) ? renewElement(element) : void 0;
    ownRoot || (ownRoot = root);
  }
  if (ownRoot) renewOutermostHost(ownRoot);
}

const ownRoots = /* @__PURE__ */ new detection.KeptWeakSet();
const isOwnRoot = (root) => ownRoots.has(root);
function claimShadowRoot(shadowHost, root) {
  engine.setShadowRoot(shadowHost, root);
  ownRoots.add(root);
  followElement(shadowHost);
}
const watchersBelow = (node) => {
  const watcher = engine.treeWatcherOf(engine.getRootNode(node));
  return watcher ? [watcher] : ancestorWatchers.items();
};
function seekByName({ localName }) {
  engine.includeKind(engine.customElementSearch, localName);
}
const OWN_TREES = {
  ownsTree: isOwnRoot,
  trackShadowRoot: claimShadowRoot,
  follow: followElement,
  observeAttributes,
  childWatcherOf: (parent) => {
    var _a;
    return (_a = links.get(parent)) == null ? void 0 : _a.childWatcher;
  },
  watchersBelow
};
function watchOwnTrees(own) {
  engine.captureWaiting();
  engine.subscribe(engine.afterInsertion, renewChains);
  engine.subscribe(engine.afterRemoval, renewChains);
  engine.subscribe(engine.onIdle, followUnplaced);
  engine.setWatching(Object.assign(own, OWN_TREES));
}
const clashes = /* @__PURE__ */ new detection.KeptSet();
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

function join(win) {
  try {
    if (win && Object.getPrototypeOf(win)) detection.brandOf(detection.ownWindow()).install(win, { extension: true });
  } catch (e) {
  }
  return win;
}
const joinAgain = ({ target }) => join(engine.contentWindow(target));
const joinFrame = (native) => function() {
  const value = native.call(this);
  if (join(engine.contentWindow(this))) engine.listen(this, "load", joinAgain);
  return value;
};
const joinFrames = (native) => function() {
  const frames = native.call(this);
  for (let i = 0; frames[i]; i++) join(frames[i]);
  return frames;
};
const joinBlankPopup = (native) => function(...args) {
  const popup = native.apply(this, args);
  return !args[0] || args[0] === "about:blank" ? join(popup) : popup;
};
const joinResult = (native) => function() {
  return join(native.call(this));
};
const joinWhenOpen = (native) => function(...args) {
  return detection.KeptPromise.resolve(native.apply(this, args)).then(join);
};
function joinFramesByElement(win) {
  engine.wrap(engine.prototypeOf(win, "HTMLIFrameElement"), ["contentDocument", "contentWindow"], joinFrame, "get");
}
function joinWindowsWhenReached(win) {
  const pictureInPicture = engine.prototypeOf(win, "DocumentPictureInPicture");
  joinFramesByElement(win);
  engine.wrap(win, ["frames"], joinFrames, "get");
  engine.wrap(win, ["open"], joinBlankPopup);
  engine.wrap(pictureInPicture, ["requestWindow"], joinWhenOpen);
  for (const prototype of [pictureInPicture, engine.prototypeOf(win, "DocumentPictureInPictureEvent")])
    engine.wrap(prototype, ["window"], joinResult, "get");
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
const NOT_SUBCLASSED = /^(HTML|SVG|WebGL)(?!.*Event$)/;
const IN_EVERY_RUNTIME = /^(TextEncoder|TextDecoder|URL|URLSearchParams)$/;
function repairOnDemand(win, name) {
  const isOnWindow = engine.OFTEN_SUBCLASSED.test(name) || IN_EVERY_RUNTIME.test(name);
  const globals = win === detection.ownWindow() && !isOnWindow ? [globalThis] : [];
  const set = (value) => [win, ...globals].forEach((target) => engine.defineValue(target, name, value));
  const get = () => {
    var _a;
    if (isOnWindow) detection.KeptReflect.deleteProperty(win, name);
    const native = detection.read(win, name);
    const isInterface = typeof native === "function" && ((_a = native.prototype) == null ? void 0 : _a.constructor) === native;
    const value = isInterface ? new detection.KeptProxy(native, SUBCLASSABLE) : native;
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
  const domIterator = new (detection.readGlobal(win, "URLSearchParams"))().keys();
  Object.setPrototypeOf(iteratorPrototypeOf(domIterator), iteratorPrototypeOf([].keys()));
  const stream = engine.prototypeOf(win, "ReadableStream");
  const asyncIterator = detection.read(detection.KeptSymbol, "asyncIterator");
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
function repairXrays(win) {
  if (!detection.hasXrays()) return;
  detection.probe(win, "!");
  const ownGlobals = new detection.KeptSet(Object.getOwnPropertyNames(globalThis).filter((name) => !engine.OFTEN_SUBCLASSED.test(name)));
  repairIterators(win);
  engine.defineValue(Object.getPrototypeOf(detection.readGlobal(win, "EventTarget")), "toString", Function.prototype.toString);
  for (const name of Object.getOwnPropertyNames(win)) {
    if (/^[A-Z]/.test(name) && !ownGlobals.has(name) && !NOT_SUBCLASSED.test(name)) repairOnDemand(win, name);
  }
}

exports.followElement = followElement;
exports.isOwnRoot = isOwnRoot;
exports.isTakenByPage = isTakenByPage;
exports.joinFramesByElement = joinFramesByElement;
exports.joinWindowsWhenReached = joinWindowsWhenReached;
exports.linkedNodes = linkedNodes;
exports.links = links;
exports.listFollowed = listFollowed;
exports.noteHandOvers = noteHandOvers;
exports.pushMoves = pushMoves;
exports.repairXrays = repairXrays;
exports.seekByName = seekByName;
exports.sightStraysIn = sightStraysIn;
exports.wantedOncePlaced = wantedOncePlaced;
exports.warnOfClash = warnOfClash;
exports.watchOwnTrees = watchOwnTrees;
exports.watchersBelow = watchersBelow;
