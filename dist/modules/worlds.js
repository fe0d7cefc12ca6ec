import { KeptWeakMap, KeptSet, ownWindow, KeptMap, KeptWeakSet, KeptPromise, brandOf, hasXrays, probe, readGlobal, read, KeptSymbol, KeptReflect, KeptProxy } from './detection.js';
import { queueMicrotask, withShadowTrees, stepsSearch, inTreeOrder, wrap, prototypeOf, WeakList, isNode, isConnected, globalOf, queueTask, toArray, replayUnexpected, checkpoint, elementsIn, listInclusive, parentNode, readRecords, parentOrHost, treeWatcherOf, getRootNode, ATTRIBUTES, scheduleCheckpoint, nodeType, DOCUMENT_NODE, isInWindow, createPool, settleElement, clock, shadowHostOf, isElement, setShadowRoot, states, documentWatchers, isInOpenCall, readOwnChanges, tick, captureWaiting, subscribe, afterInsertion, afterRemoval, onIdle, setWatching, includeKind, customElementSearch, warn, isNativelyDefined, isAutonomous, contentWindow, listen, OFTEN_SUBCLASSED, defineValue, noteReplaced } from './engine.js';

const links = /* @__PURE__ */ new KeptWeakMap();
function ensureLink(node) {
  let link = links.get(node);
  if (!link) {
    link = {
      node,
      above: void 0,
      below: /* @__PURE__ */ new KeptSet(),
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
  if (--turnsInDoubt > 0) queueMicrotask(countDown);
}
function startDoubting() {
  if (turnsInDoubt === 0) queueMicrotask(countDown);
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
  return withShadowTrees(inTreeOrder(followed), stepsSearch);
}

const SHORTEST_WAIT = 16;
const LONGEST_WAIT = 1e3;
const WAIT_GROWTH = 1.25;
const WAIT_PER_STRAY = 0.1;
const isMissing = /* @__PURE__ */ new KeptWeakMap();
const strays = /* @__PURE__ */ new WeakList((link) => {
  const isStray = isMissing.get(link) && isNode(link.node) && leadsToFollowed(link) && (!link.above || isConnected(link.node));
  if (!isStray) isMissing.delete(link);
  return !!isStray;
});
const hasStrays = () => strays.length > 0;
let hasHandedOver = false;
const mayBeHeld = (link) => hasHandedOver || link.wasInPage;
function sightingsOf(missing) {
  const sightings = [];
  for (const link of missing) {
    if (!link || !isMissing.get(link) || !isConnected(link.node)) continue;
    isMissing.set(link, false);
    sightings.push({ kind: "sighting", elements: listFollowed(link.node) });
  }
  return sightings;
}
function sight(missing) {
  replayUnexpected([sightingsOf(missing)]);
  checkpoint();
}
let series;
function check(own) {
  if (series !== own) return;
  const missing = strays.items();
  own.wait = Math.max(Math.min(own.wait * WAIT_GROWTH, LONGEST_WAIT), missing.length * WAIT_PER_STRAY);
  if (missing.some(mayBeHeld)) queueTask(() => check(own), own.wait);
  else series = void 0;
  sight(missing);
}
function checkSoon() {
  const wait = Math.max(SHORTEST_WAIT, strays.length * WAIT_PER_STRAY);
  if (series && series.wait <= 2 * wait) return;
  const own = { wait };
  series = own;
  queueTask(() => check(own), wait);
}
const STRAYS_PER_NODE = 16;
function mayBringStrays(records) {
  let cost = 0;
  for (let i = 0; i < records.length && cost < strays.length; i++)
    cost += records[i].addedNodes.length * STRAYS_PER_NODE;
  if (cost === 0 || cost < strays.length) return cost > 0;
  const isAnyBack = strays.items().some(({ node }) => isConnected(node));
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
    for (const element of elementsIn(addedNodes)) {
      for (const inner of listInclusive(element, stepsSearch)) missing.push(strayAround(inner));
    }
  }
  return sightingsOf(missing);
}
const FAR = "1000000px";
let boxObserver;
function sightBoxes(entries) {
  const connected = toArray(entries).map(({ target }) => target).filter((target) => isNode(target) && isConnected(target));
  for (const target of connected) boxObserver.unobserve(target);
  if (connected.length > 0) sight(strays.items());
}
function addStray(link) {
  if (!isMissing.has(link)) strays.add(link);
  isMissing.set(link, true);
  if (mayBeHeld(link)) return checkSoon();
  const Observer = globalOf(ownWindow(), "IntersectionObserver");
  boxObserver || (boxObserver = new Observer(sightBoxes, { rootMargin: FAR, scrollMargin: FAR }));
  boxObserver.observe(link.node);
}
const isDetached = (value) => isNode(value) && !isConnected(value);
const noteHandOver = (native) => function(...args) {
  const event = args[0];
  if (!hasHandedOver && (isDetached(event == null ? void 0 : event.relatedTarget) || isDetached(event == null ? void 0 : event.detail))) {
    hasHandedOver = true;
    checkSoon();
  }
  return native.apply(this, args);
};
function noteHandOvers(win) {
  wrap(prototypeOf(win, "EventTarget"), ["dispatchEvent"], noteHandOver);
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
  if (treeWatcherOf(getRootNode(parent))) {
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
  return only && !parentOrHost(only.node) ? [only.node] : linkedNodes(removedNodes);
}
function readPageChanges(records) {
  const sightings = sightStraysIn(records);
  const departed = /* @__PURE__ */ new KeptSet();
  const removals = /* @__PURE__ */ new KeptMap();
  let hasArrivals = sightings.length > 0;
  for (const record of records) {
    const removed = hasArrivals || departed.size > 0 ? linkedNodes(record.removedNodes) : firstRemoved(record);
    if (removed.length > 0) removals.set(record, removed);
    hasArrivals || (hasArrivals = removed.some((node) => departed.has(node) || !!parentNode(node)));
    for (const node of removed) departed.add(node);
  }
  return readRecords(
    records,
    (record, changes) => pushMoves(record, removals.get(record) || [], hasArrivals ? linkedNodes(record.addedNodes) : [], changes)
  ).concat(sightings);
}

const CHILDREN = { childList: true };
const CHILDREN_AND_ATTRIBUTES = { attributeOldValue: true, attributes: true, childList: true };
const takeAncestorWatcher = /* @__PURE__ */ createPool(
  (records, watcher) => (
    // What one of our calls has just inserted has no links yet.
    isInOpenCall(watcher) ? readOwnChanges(records, watcher) : readPageChanges(records)
  )
);
const ancestorWatchers = /* @__PURE__ */ new WeakList();
let newestWatcher;
function watchChildren(link) {
  var _a;
  const { node } = link;
  const watcher = takeAncestorWatcher(document);
  link.childWatcher = watcher;
  watcher.observer.observe(node, ((_a = states.get(node)) == null ? void 0 : _a.attributeWatcher) === watcher ? CHILDREN_AND_ATTRIBUTES : CHILDREN);
  if (watcher !== newestWatcher) ancestorWatchers.add(watcher);
  newestWatcher = watcher;
  if (nodeType(node) === DOCUMENT_NODE) documentWatchers.add(watcher);
}
function observeAttributes(element) {
  var _a;
  const watcher = takeAncestorWatcher(document);
  watcher.observer.observe(
    element,
    ((_a = links.get(element)) == null ? void 0 : _a.childWatcher) === watcher ? CHILDREN_AND_ATTRIBUTES : ATTRIBUTES
  );
  return watcher;
}
function renewChain(start) {
  for (let link = start; link.checkedAt !== clock; ) {
    const { node } = link;
    link.checkedAt = clock;
    const parent = parentNode(node);
    const shadowHost = parent ? void 0 : shadowHostOf(node);
    if (!parent && !shadowHost) {
      detachLink(link);
      if (isElement(node)) addStray(link);
      return;
    }
    if (shadowHost && treeWatcherOf(node)) return;
    if (shadowHost) setShadowRoot(shadowHost, node);
    const above = ensureLink(parent || shadowHost);
    attachLink(link, above);
    if (link.wasInPage && !above.wasInPage) Object.assign(above, { wasInPage: true, checkedAt: -1 });
    if (parent && !above.childWatcher) watchChildren(above);
    link = above;
  }
}
const isInOwnTree = (element) => !!treeWatcherOf(getRootNode(element));
const wanted = /* @__PURE__ */ new KeptWeakSet();
const wantedOncePlaced = /* @__PURE__ */ new KeptWeakSet();
const unplaced = /* @__PURE__ */ new KeptSet();
function startChain(element) {
  const link = ensureLink(element);
  link.isFollowed = true;
  link.wasInPage || (link.wasInPage = isConnected(element) && isInWindow(element));
  renewChain(link);
}
function renewOutermostHost(ownRoot) {
  if (unplaced.size === 0 && !hasStrays()) return;
  let shadowHost;
  for (let root = ownRoot; treeWatcherOf(root); root = getRootNode(shadowHost))
    shadowHost = root.host;
  const top = topLinkOf(shadowHost);
  const isKnownConnected = top && nodeType(top.node) === DOCUMENT_NODE;
  if (isKnownConnected || !isConnected(shadowHost)) return;
  tick();
  startChain(shadowHost);
}
function renewElement(element) {
  const link = links.get(element);
  const root = getRootNode(element);
  if (treeWatcherOf(root)) {
    unplaced.delete(element);
    if (link == null ? void 0 : link.isFollowed) endChain(link);
    return root;
  }
  if ((link == null ? void 0 : link.isFollowed) || isConnected(element)) {
    unplaced.delete(element);
    startChain(element);
  } else {
    unplaced.add(element);
    scheduleCheckpoint();
  }
  return void 0;
}
function endChain(link) {
  link.isFollowed = false;
  if (!leadsToFollowed(link)) detachLink(link);
  if (isConnected(link.node)) return;
  for (const element of withShadowTrees([link.node], stepsSearch)) settleElement(element, false);
}
function followUnplaced() {
  if (unplaced.size === 0) return;
  const elements = [...unplaced];
  unplaced.clear();
  tick();
  for (const element of elements) if (!isInOwnTree(element)) startChain(element);
  replayUnexpected([[{ kind: "sighting", elements: elements.filter(isConnected) }]]);
}
function followElement(element) {
  if (wanted.has(element)) return;
  wanted.add(element);
  const ownRoot = renewElement(element);
  if (ownRoot) renewOutermostHost(ownRoot);
}
function renewChains(elements) {
  tick();
  let ownRoot;
  for (const element of elements) {
    const root = wanted.has(element) || wantedOncePlaced.has(element) ? renewElement(element) : void 0;
    ownRoot || (ownRoot = root);
  }
  if (ownRoot) renewOutermostHost(ownRoot);
}

const ownRoots = /* @__PURE__ */ new KeptWeakSet();
const isOwnRoot = (root) => ownRoots.has(root);
function claimShadowRoot(shadowHost, root) {
  setShadowRoot(shadowHost, root);
  ownRoots.add(root);
  followElement(shadowHost);
}
const watchersBelow = (node) => {
  const watcher = treeWatcherOf(getRootNode(node));
  return watcher ? [watcher] : ancestorWatchers.items();
};
function seekByName({ localName }) {
  includeKind(customElementSearch, localName);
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
  captureWaiting();
  subscribe(afterInsertion, renewChains);
  subscribe(afterRemoval, renewChains);
  subscribe(onIdle, followUnplaced);
  setWatching(Object.assign(own, OWN_TREES));
}
const clashes = /* @__PURE__ */ new KeptSet();
function warnOfClash(name, element, wayRound) {
  if (clashes.has(name)) return;
  clashes.add(name);
  warn(
    `The page also defines <${name}>, so this element is left to it. ${wayRound} give your tag another name:`,
    element
  );
}
function isTakenByPage(element, definition, wayRound) {
  const isTaken = isNativelyDefined(element, isAutonomous(definition));
  if (isTaken) warnOfClash(definition.name, element, wayRound);
  return isTaken;
}

function join(win) {
  try {
    if (win && Object.getPrototypeOf(win)) brandOf(ownWindow()).install(win, { extension: true });
  } catch (e) {
  }
  return win;
}
const joinAgain = ({ target }) => join(contentWindow(target));
const joinFrame = (native) => function() {
  const value = native.call(this);
  if (join(contentWindow(this))) listen(this, "load", joinAgain);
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
  return KeptPromise.resolve(native.apply(this, args)).then(join);
};
function joinFramesByElement(win) {
  wrap(prototypeOf(win, "HTMLIFrameElement"), ["contentDocument", "contentWindow"], joinFrame, "get");
}
function joinWindowsWhenReached(win) {
  const pictureInPicture = prototypeOf(win, "DocumentPictureInPicture");
  joinFramesByElement(win);
  wrap(win, ["frames"], joinFrames, "get");
  wrap(win, ["open"], joinBlankPopup);
  wrap(pictureInPicture, ["requestWindow"], joinWhenOpen);
  for (const prototype of [pictureInPicture, prototypeOf(win, "DocumentPictureInPictureEvent")])
    wrap(prototype, ["window"], joinResult, "get");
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
  const isOnWindow = OFTEN_SUBCLASSED.test(name) || IN_EVERY_RUNTIME.test(name);
  const globals = win === ownWindow() && !isOnWindow ? [globalThis] : [];
  const set = (value) => [win, ...globals].forEach((target) => defineValue(target, name, value));
  const get = () => {
    var _a;
    if (isOnWindow) KeptReflect.deleteProperty(win, name);
    const native = read(win, name);
    const isInterface = typeof native === "function" && ((_a = native.prototype) == null ? void 0 : _a.constructor) === native;
    const value = isInterface ? new KeptProxy(native, SUBCLASSABLE) : native;
    if (isInterface) {
      defineValue(native.prototype, "constructor", value);
      noteReplaced(value, native);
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
  const domIterator = new (readGlobal(win, "URLSearchParams"))().keys();
  Object.setPrototypeOf(iteratorPrototypeOf(domIterator), iteratorPrototypeOf([].keys()));
  const stream = prototypeOf(win, "ReadableStream");
  const asyncIterator = read(KeptSymbol, "asyncIterator");
  wrap(
    stream,
    ["values"],
    (native) => function(...args) {
      const iterator = native.apply(this, args);
      defineValue(iterator, asyncIterator, () => iterator);
      return iterator;
    }
  );
  if (stream && "values" in stream) defineValue(stream, asyncIterator, read(stream, "values"));
}
function repairXrays(win) {
  if (!hasXrays()) return;
  probe(win, "!");
  const ownGlobals = new KeptSet(Object.getOwnPropertyNames(globalThis).filter((name) => !OFTEN_SUBCLASSED.test(name)));
  repairIterators(win);
  defineValue(Object.getPrototypeOf(readGlobal(win, "EventTarget")), "toString", Function.prototype.toString);
  for (const name of Object.getOwnPropertyNames(win)) {
    if (/^[A-Z]/.test(name) && !ownGlobals.has(name) && !NOT_SUBCLASSED.test(name)) repairOnDemand(win, name);
  }
}

export { followElement, isOwnRoot, isTakenByPage, joinFramesByElement, joinWindowsWhenReached, linkedNodes, links, listFollowed, noteHandOvers, pushMoves, repairXrays, seekByName, sightStraysIn, wantedOncePlaced, warnOfClash, watchOwnTrees, watchersBelow };
//# sourceMappingURL=worlds.js.map
