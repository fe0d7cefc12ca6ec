import { defaultView, captureLater, nodeDocument, states, toArray, parentNode, childElements, localName, nextSibling, isInWindow, unobserved, insertBefore, watcherOf, adoptNode, isValidCustomElementName, listRealms, documentOf, realmOf, attachInternals, createElementNS, definedNames, queueTask, isConnected, contentWindow, queueMicrotask, remove, hasChildElements, matches, blankElements, includeKind, customElementSearch, prefix, WeakList, isNode, listWithTreeSteps, prototypeOf, capture, firstChild, isElement, wrap, method, isObject, isHTMLElement, shadowRoot, setShadowRoot, inTreeOrder, addCandidate, insertElements, candidateName, isNativelyDefined, support, shadowHostOf, templateContent, getRootNode, namespaceURI, setAttribute, getAttribute, closest, withDescendants, typeSelector, queryArray, EVERYTHING, listInGap, queryAll, runCloningSteps, captureUnwrapped, namedGap, placeOf, relayStream, contentOf, SOLE_REGISTRY_MEMBERS, insertHTML, streamHTML, parsesInertly, outerGap, adjacentGap, isNullish, toDOMString, lastChild, typeOfNode, wrapOnDocument, DOCUMENT_NODE, upgradeCopy, createBareElement, ELEMENT_NODE, DOCUMENT_FRAGMENT_NODE, defineMembers, requireArguments, toDictionary, typeError, createPlatformObject, takeOverWindow, subscribe, afterInsertion, setOwnership, cloningSteps, activate, watchOutwards, registries, withCall, listUpgradable, watchTree } from './engine.js';
import { KeptWeakMap, KeptSet, HTML_NAMESPACE, ownWindow, privateBrandOf, hasXrays, readMember, readGlobal, PACKAGE, KeptMap, sharesRegistry, KeptWeakSet, setPrivateBrand, detectContentScript } from './detection.js';
import { warnOfClash, followElement, wantedOncePlaced, isOwnRoot, repairXrays, noteHandOvers, joinWindowsWhenReached, watchOwnTrees, watchersBelow, seekByName, links, listFollowed, isTakenByPage } from './worlds.js';

const cloneNode = /* @__PURE__ */ captureLater("Node", "cloneNode");
const importNode = /* @__PURE__ */ captureLater("Document", "importNode");
const attachShadow = /* @__PURE__ */ captureLater(
  "Element",
  "attachShadow"
);
const modeOf = /* @__PURE__ */ captureLater("Document", "compatMode");
const twins = /* @__PURE__ */ new KeptWeakMap();
function inertTwinOf(document2) {
  if (!defaultView(document2)) return document2;
  if (!twins.has(document2) || modeOf(twins.get(document2)) !== modeOf(document2)) {
    twins.set(document2, cloneNode(cloneNode(document2)));
  }
  return twins.get(document2);
}
const createDocumentFragment = /* @__PURE__ */ captureLater(
  "Document",
  "createDocumentFragment"
);
const createFragment = (owner) => adoptNode(owner, createDocumentFragment(document));
const createRange = /* @__PURE__ */ captureLater("Document", "createRange");
function rangeIn(node, document2 = nodeDocument(node)) {
  const range = createRange(document2);
  range.selectNodeContents(node);
  return range;
}
const LISTS_OF_OPTIONS = /^(select|optgroup)$/;
function whileOut(elements, steps) {
  if (elements.length === 0) return steps();
  const places = elements.map((element) => [parentNode(element), element, nextSibling(element)]);
  const parents = new KeptSet(isInWindow(elements[0]) ? places.map(([parent]) => parent) : []);
  unobserved(
    [...parents].map((parent) => watcherOf(parent)),
    () => {
      const aside = createFragment(nodeDocument(elements[0]));
      for (const element of elements) insertBefore(aside, element, null);
      steps();
      for (const place of places.reverse()) insertBefore(...place);
    }
  );
}
function visitAlone(element, away, steps) {
  var _a;
  const home = nodeDocument(element);
  const root = (_a = states.get(element)) == null ? void 0 : _a.attachedRoot;
  const sheets = toArray((root == null ? void 0 : root.adoptedStyleSheets) || []);
  const leaving = (parentNode(element) ? [element] : []).concat(
    root ? childElements(root) : [],
    LISTS_OF_OPTIONS.test(localName(element)) ? [] : childElements(element)
  );
  whileOut(leaving, () => {
    adoptNode(away, element);
    steps();
    adoptNode(home, element);
  });
  if (sheets.length > 0) root.adoptedStyleSheets = sheets;
}

const pageRegistries = /* @__PURE__ */ new KeptWeakMap();
const pageRegistryOf = (node) => pageRegistries.get(realmOf(node) || listRealms()[0]);
function refusalFor(document2, name) {
  try {
    attachInternals(adoptNode(document2, createElementNS(inertTwinOf(document2), HTML_NAMESPACE, name)));
  } catch (error) {
    return error.message;
  }
}
let usualRefusal;
function definesIn(realm, name) {
  const registry = pageRegistries.get(realm);
  if (registry) return !!registry.get(name);
  return refusalFor(documentOf(realm), name) !== (usualRefusal != null ? usualRefusal : usualRefusal = refusalFor(document, "p"));
}
const pageDefines = (name) => isValidCustomElementName(name) && listRealms().some((realm) => definesIn(realm, name));

let prefixes;
const hasReserved = () => !!prefixes;
function addPrefixes(more) {
  prefixes = [...new KeptSet(more.concat(prefixes || []))];
}
const isOwnTag = (name) => definedNames.has(name) || !!(prefixes == null ? void 0 : prefixes.some((prefix) => name.startsWith(prefix)));
const isKeptTag = (name) => !prefixes || isOwnTag(name);
let mentions;
function mayHaveKeptTag(markup) {
  if (!prefixes) return true;
  const count = prefixes.length + definedNames.size;
  if ((mentions == null ? void 0 : mentions.count) !== count) {
    const words = [...prefixes, ...definedNames].map((word) => word.replace(/\W/g, "\\$&"));
    mentions = { count, pattern: new RegExp(`[<"](?:${words.join("|")})`) };
  }
  return count > 0 && mentions.pattern.test(markup);
}
function shareReservation(win) {
  var _a;
  if (prefixes) (_a = privateBrandOf(win)) == null ? void 0 : _a.addPrefixes(prefixes);
}
function reserve(...given) {
  for (const prefix of given) {
    if (typeof prefix !== "string") throw new TypeError("reserveTags() takes each prefix as a string of its own.");
    if (!isValidCustomElementName(`${prefix || "a"}-a`)) {
      throw new TypeError(`No tag starts with "${prefix}": start with a-z, and avoid capitals, spaces, / and >.`);
    }
  }
  addPrefixes(given);
  shareReservation(ownWindow());
}

const PATIENCE = 2e3;
const suspects = /* @__PURE__ */ new KeptSet();
function check(name) {
  if (definedNames.has(name)) return;
  if (pageDefines(name)) {
    const remedy = "To use the page's components, first call reserveTags() with the prefixes of your own tags.";
    console.warn("%s", `The page defines <${name}>, but yours are kept from it and do nothing. ${remedy}`);
  } else if (hasXrays() && isValidCustomElementName(name)) {
    void pageRegistryOf(document).whenDefined(name).then(() => checkLater(name));
  } else {
    suspects.delete(name);
  }
}
const checkLater = (name) => queueTask(() => check(name), PATIENCE);
function expectDefinition(name) {
  if (suspects.has(name) || isOwnTag(name)) return;
  suspects.add(name);
  checkLater(name);
}

const FRAME_NAME = PACKAGE;
const IDLE_TURNS = 32;
let frame;
let turnsLeft = 0;
let frameCount = 0;
function removeWhenIdle(holder) {
  queueMicrotask(() => turnsLeft-- > 0 ? removeWhenIdle(holder) : remove(holder));
}
function insertFrame(parent) {
  const holder = createElementNS(document, HTML_NAMESPACE, "span");
  const iframe = createElementNS(document, HTML_NAMESPACE, "iframe");
  iframe.name = FRAME_NAME;
  iframe.style.display = "none";
  iframe.srcdoc = "";
  insertBefore(attachShadow(holder, { mode: "closed" }), iframe, null);
  insertBefore(parent, holder, null);
  removeWhenIdle(holder);
  return iframe;
}
let isSandboxed = false;
function openFrame() {
  const parent = readMember(document, "head") || readMember(document, "documentElement");
  if (!parent || isSandboxed || readGlobal(ownWindow(), "name") === FRAME_NAME) return void 0;
  const element = insertFrame(parent);
  frameCount++;
  try {
    const win = contentWindow(element);
    return { element, document: win.document, registry: readGlobal(win, "customElements"), names: /* @__PURE__ */ new KeptSet() };
  } catch (e) {
    isSandboxed = !!contentWindow(element);
    return void 0;
  }
}
let visitor;
function upgradeInFrame(element, name) {
  turnsLeft = IDLE_TURNS;
  if (!frame || !isConnected(frame.element)) frame = openFrame();
  if (!frame) return false;
  const { document: document2, registry, names } = frame;
  if (!names.has(name)) {
    let Blank2 = function() {
      return visitor;
    };
    const localName$1 = localName(element);
    try {
      registry.define(name, Blank2, { extends: name === localName$1 ? void 0 : localName$1 });
    } catch (e) {
      return true;
    }
    names.add(name);
  }
  visitor = element;
  visitAlone(element, document2, () => registry.upgrade(element));
  visitor = void 0;
  return true;
}

const exposed = /* @__PURE__ */ new KeptWeakMap();
const isExposed = (element) => exposed.has(element);
const waiting = /* @__PURE__ */ new WeakList((element) => isExposed(element) && isNode(element));
const waitingNames = /* @__PURE__ */ new KeptSet();
let isPageAware = false;
function shieldInFrame(element, name) {
  if (matches(element, ":defined") || !upgradeInFrame(element, name)) return false;
  blankElements.add(element);
  includeKind(customElementSearch, localName(element));
  return true;
}
function shieldExposed(elements) {
  for (const element of elements) {
    const name = exposed.get(element);
    const isMovable = name && !(isShown(element) && hasChildElements(element));
    if (isMovable && exposed.delete(element)) shieldInFrame(element, name);
  }
}
const isShown = (node) => isConnected(node) && isInWindow(node);
const shieldWaiting = () => shieldExposed(waiting.items());
function wait(element, name) {
  waiting.add(element);
  if (!waitingNames.has(name)) void pageRegistryOf(document).whenDefined(name).then(shieldWaiting);
  waitingNames.add(name);
}
function stopWaiting() {
  isPageAware = true;
  shieldWaiting();
}
function stopWaitingIfShown(parent) {
  if (!isPageAware && isShown(parent)) stopWaiting();
}
function shieldArriving(parent, args, elements) {
  if ((elements == null ? void 0 : elements.some(isExposed)) === false || !isShown(parent)) return;
  for (const node of args.filter(isNode)) shieldExposed(listWithTreeSteps(node));
}
function shieldConnected(elements) {
  const connected = elements.filter((element) => isExposed(element) && isShown(element));
  if (connected.length > 0) queueMicrotask(() => shieldExposed(connected));
}
function shieldWhenAllowed(element, name, isForWindow) {
  if (blankElements.has(element) || !isValidCustomElementName(name)) return true;
  const isContested = isForWindow && pageDefines(name);
  if (isContested) return shieldInFrame(element, name);
  const isExpected = isForWindow || isOwnTag(name);
  if (isExpected && isPageAware && shieldInFrame(element, name)) return true;
  exposed.set(element, name);
  if (isExpected) wait(element, name);
  return true;
}
const SPARES_PER_FRAME = 16;
const stocks = /* @__PURE__ */ new KeptMap();
const kindOf = (element, name) => `${prefix(element)} ${localName(element)} ${name}`;
const takeSpare = (element, name) => {
  var _a;
  return stocks.size > 0 ? (_a = stocks.get(kindOf(element, name))) == null ? void 0 : _a.spares.pop() : void 0;
};
function restock(element, name) {
  if (!blankElements.has(element)) return;
  const kind = kindOf(element, name);
  const last = stocks.get(kind);
  if ((last == null ? void 0 : last.frame) === frameCount) return;
  const makeSpare = () => importNode(inertTwinOf(document), element);
  const spares = new Array(last ? SPARES_PER_FRAME : 0).fill(0).map(makeSpare);
  stocks.set(kind, { frame: frameCount, spares: spares.filter((spare) => shieldInFrame(spare, name)) });
}

let native;
let registryOf;
let shield$1;
function findRegistryShield() {
  registryOf = capture("Element", "customElementRegistry");
  if (registryOf) native = prototypeOf(ownWindow(), "CustomElementRegistry");
}
const hasRegistryShield = () => !!native;
const shieldRegistry = () => shield$1 || (shield$1 = new native.constructor());
const createShielded = (document2, namespace, name) => createElementNS(document2, namespace, name, { customElementRegistry: shieldRegistry() });
const usualRegistryIn = (document2) => registryOf(createElementNS(document2, HTML_NAMESPACE, "p"));
const hasShield = (element) => !!shield$1 && registryOf(element) === shield$1;
function initializeWithShield(element) {
  native.initialize.call(shieldRegistry(), element);
}
let shieldedRoot;
function passThroughRoot(element) {
  shieldedRoot || (shieldedRoot = attachShadow(createElementNS(inertTwinOf(document), HTML_NAMESPACE, "p"), {
    mode: "closed",
    customElementRegistry: shield$1
  }));
  remove(insertBefore(shieldedRoot, element, null));
}
function shieldWithRegistry(element) {
  if (hasShield(element)) return;
  visitAlone(element, inertTwinOf(nodeDocument(element)), () => {
    initializeWithShield(element);
    if (!hasShield(element)) passThroughRoot(element);
  });
}

const shieldSpreads = () => sharesRegistry && hasRegistryShield();
const withPageRegistry = (native) => method({
  steps(...args) {
    const [init] = args;
    const takesShield = isElement(this) && hasShield(this) && isObject(init) && !init.serializable;
    const registry = takesShield && init.customElementRegistry === void 0 && usualRegistryIn(nodeDocument(this));
    if (registry) args[0] = Object.create(init, { customElementRegistry: { value: registry } });
    return native.apply(this, args);
  }
});
function wrapAttachShadow(win) {
  if (shieldSpreads()) wrap(prototypeOf(win, "Element"), ["attachShadow"], withPageRegistry);
}
function keepFromShield(element) {
  if (!shieldSpreads() || isInWindow(element) || isElement(parentNode(element))) return;
  const document = nodeDocument(element);
  visitAlone(element, document, () => insertBefore(createFragment(document), element, null));
}
function withoutShield(copy, source) {
  const parent = shieldSpreads() && hasShield(copy) && !hasShield(source) && parentNode(copy);
  if (!parent) return copy;
  const document = nodeDocument(copy);
  const other = insertBefore(createFragment(document), importNode(document, source), null);
  while (firstChild(copy)) insertBefore(other, firstChild(copy), null);
  insertBefore(parent, other, copy);
  remove(copy);
  return other;
}

const WAY_ROUND = "Make it with createElement(), innerHTML or cloneNode(), or if you did,";
const owned = /* @__PURE__ */ new KeptWeakSet();
const keptNames = /* @__PURE__ */ new KeptSet();
const isOwned = (element) => owned.has(element);
const usesName = (name) => keptNames.has(name) || isOwnTag(name);
const lent = /* @__PURE__ */ new KeptWeakSet();
const waitingByName = /* @__PURE__ */ new KeptMap();
const isExtensions = (element) => owned.has(element) || lent.has(element);
const leftToPage = /* @__PURE__ */ new KeptWeakSet();
const isUnclaimed = (element) => !isExtensions(element) && !leftToPage.has(element) && !isInWindow(element);
function own(element) {
  owned.add(element);
  wantedOncePlaced.add(element);
}
function takeOver(elements) {
  elements.forEach(own);
  const connected = elements.filter(isConnected);
  for (const document of new KeptSet(connected.map(nodeDocument))) {
    insertElements(
      connected.filter((element) => nodeDocument(element) === document),
      document
    );
  }
}
function customName(node, is) {
  var _a;
  const name = isHTMLElement(node) ? (_a = candidateName(node)) != null ? _a : is : void 0;
  return (name == null ? void 0 : name.includes("-")) ? name : void 0;
}
const isUpgradedByPage = (element, name) => isNativelyDefined(element, name === localName(element));
function awaitDefinition(element, name) {
  if (!waitingByName.has(name)) waitingByName.set(name, new WeakList(isNode));
  waitingByName.get(name).add(element);
}
function lend(element, name) {
  awaitDefinition(element, name);
  lent.add(element);
  keepFromShield(element);
}
function reclaim({ name }) {
  var _a;
  const waiting = ((_a = waitingByName.get(name)) == null ? void 0 : _a.items()) || [];
  waitingByName.delete(name);
  const taken = waiting.find((element) => isUpgradedByPage(element, name));
  if (taken) warnOfClash(name, taken, "Pass its prefix to reserveTags(), or");
  const elements = waiting.filter((element) => !isUpgradedByPage(element, name));
  takeOver(inTreeOrder(elements.filter((element) => lent.has(element))));
  for (const element of elements) {
    followElement(element);
    if (isConnected(element)) addCandidate(nodeDocument(element), element, name, NaN);
  }
}
const needsShield = (element, name) => support.hasIsValues || name === localName(element);
function shield(element, name, isForWindow) {
  if (!needsShield(element, name)) return true;
  if (hasXrays()) return shieldWhenAllowed(element, name, isForWindow);
  if (!hasRegistryShield()) return !(isForWindow && pageDefines(name));
  shieldWithRegistry(element);
  return true;
}
function claimElement(element, name, isForWindow) {
  if (!isKeptTag(name)) return lend(element, name);
  keptNames.add(name);
  if (!shield(element, name, isForWindow)) return warnOfClash(name, element, WAY_ROUND);
  own(element);
  if (isForWindow) expectDefinition(name);
  else if (definedNames.has(name)) followElement(element);
  else awaitDefinition(element, name);
}
function claimInPlace(element, name) {
  if (!isKeptTag(name)) lend(element, name);
  else if (isUpgradedByPage(element, name)) warnOfClash(name, element, WAY_ROUND);
  else own(element);
}
function expectDefinitions(elements) {
  var _a;
  for (const element of elements) {
    const name = !((_a = states.get(element)) == null ? void 0 : _a.definition) && owned.has(element) && customName(element);
    if (name && keptNames.has(name) && isInWindow(element)) expectDefinition(name);
  }
}
function isOwnCopy(copy, source, name) {
  if (!isUnclaimed(source)) return lent.has(source) || isOwned(source) && !isUpgradedByPage(source, name);
  return !isKeptTag(name) || !isUpgradedByPage(copy, name) && (isOwnTag(name) || !pageDefines(name));
}
function claimCopy(copy, source) {
  if (!isHTMLElement(copy)) return;
  const shadowRoot$1 = shadowRoot(copy);
  if (shadowRoot$1) setShadowRoot(copy, shadowRoot$1);
  const name = customName(source);
  if (!name) return;
  const isOwn = isOwnCopy(copy, source, name);
  const element = isOwn && isKeptTag(name) ? copy : withoutShield(copy, source);
  if (!isOwn) return keepFromShield(element);
  if (isUpgradedByPage(element, name)) claimInPlace(element, name);
  else claimElement(element, name, isInWindow(element));
}

const contextOf = (parent) => isElement(parent) && localName(parent) !== "html" ? parent : null;
function namedContextOf(receiver, parent) {
  const isBeside = parent === parentNode(receiver);
  const node = isBeside ? parent : receiver;
  if (!isElement(node)) return shadowHostOf(node);
  return isBeside && templateContent(node) ? void 0 : node;
}
const isOwnPlace = ({ context, parent }) => isOwnRoot(getRootNode(parent)) || !!context && !!templateContent(context) && !isConnected(context);
function copyOfContext({ context, parent }, inWindow = false) {
  const document = nodeDocument(parent);
  const create = (namespace, name) => inWindow ? createShielded(document, namespace, name) : createElementNS(inertTwinOf(document), namespace, name);
  const contextCopy = context ? create(namespaceURI(context), localName(context)) : create(HTML_NAMESPACE, "body");
  setAttribute(contextCopy, "multiple", "");
  setAttribute(contextCopy, "encoding", context && getAttribute(context, "encoding") || "");
  if (context && closest(context, "form")) insertBefore(create(HTML_NAMESPACE, "form"), contextCopy, null);
  return contextCopy;
}

const VALUES = /"[^"]*"/g;
const copyOf = (text) => text.split("").join("");
function addStartTag(tags, tag) {
  const names = tag.replace(VALUES, "");
  const known = tags.get(names);
  if (!known) return void tags.set(copyOf(names), (tag.match(VALUES) || []).map(copyOf));
  for (let i = 0, end = -1; i < known.length; i++) {
    const start = tag.indexOf('"', end + 1);
    end = tag.indexOf('"', start + 1);
    if (known[i] && !tag.startsWith(known[i], start)) known[i] = void 0;
  }
}
function hasStartTag(tags, tag) {
  var _a;
  const values = tag.match(VALUES);
  return !!((_a = tags.get(tag.replace(VALUES, ""))) == null ? void 0 : _a.every((value, i) => !value || value === values[i]));
}

const serialize = /* @__PURE__ */ captureLater("Element", "outerHTML");
const textOf = /* @__PURE__ */ captureLater("Node", "textContent");
const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;
const AUTONOMOUS_TAG = /<([a-z][^\s/<>-]*-[^\s/<>]*)(?: [^\s"<>=]+="[^"]*")*>/g;
const BUILT_IN_TAG = /<([a-z]\w*)(?: [^\s"<>=]+="[^"]*")*? is="([^"]*)"(?: [^\s"<>=]+="[^"]*")*>/g;
const readTags = /* @__PURE__ */ new KeptMap();
const componentTags = /* @__PURE__ */ new KeptMap();
const startTagOf = (element) => {
  var _a;
  return ((_a = /^(?:[^">]|"[^"]*")*>/.exec(serialize(importNode(inertTwinOf(nodeDocument(element)), element)))) == null ? void 0 : _a[0]) || "";
};
const isComponent = (element) => componentTags.size > 0 && hasStartTag(componentTags, startTagOf(element));
const listByLocalNames = (root, localNames) => withDescendants(root, [...localNames].map(typeSelector).join() || ":not(*)").filter(
  (node) => customName(node)
);
function noteRead(node, markup) {
  var _a;
  const shared = /* @__PURE__ */ new KeptSet();
  for (const pattern of markup.includes(' is="') ? [AUTONOMOUS_TAG, BUILT_IN_TAG] : [AUTONOMOUS_TAG]) {
    for (let match; match = pattern.exec(markup); ) {
      if (usesName((_a = match[2]) != null ? _a : match[1])) {
        shared.add(match[1]);
        addStartTag(readTags, match[0]);
      } else if (!hasReserved()) {
        addStartTag(componentTags, match[0]);
      }
    }
  }
  if (shared.size === 0) return;
  for (const element of listByLocalNames(node, shared)) {
    if (!isOwned(element) && isUpgradedByPage(element, customName(element)))
      addStartTag(componentTags, startTagOf(element));
  }
}
const noteReads = (native) => function(...args) {
  const markup = native.apply(this, args);
  if (mayHaveKeptTag(markup) && !isOwnRoot(getRootNode(this))) noteRead(this, markup);
  return markup;
};
function wrapSerializers(win) {
  for (const name of ["Element", "ShadowRoot"]) {
    wrap(prototypeOf(win, name), ["innerHTML", "outerHTML"], noteReads, "get");
    wrap(prototypeOf(win, name), ["getHTML"], noteReads);
  }
}
function findPredecessors(elements, old) {
  var _a;
  const predecessors = /* @__PURE__ */ new KeptMap();
  for (const keyOf of [(element) => startTagOf(element) + textOf(element), startTagOf]) {
    const taken = new KeptSet(predecessors.values());
    const free = /* @__PURE__ */ new KeptMap();
    for (const element of old.filter((one) => !taken.has(one)).reverse()) {
      const key = keyOf(element);
      (free.get(key) || free.set(key, []).get(key)).push(element);
    }
    for (const element of elements) {
      const predecessor = predecessors.has(element) ? void 0 : (_a = free.get(keyOf(element))) == null ? void 0 : _a.pop();
      if (predecessor) predecessors.set(element, predecessor);
    }
  }
  return predecessors;
}
function withoutPageElements(elements, replaced, parent) {
  const old = replaced ? listByLocalNames(replaced, new KeptSet(elements.map(localName))).filter((one) => one !== parent) : [];
  const pageNames = new KeptSet(old.filter((element) => !isExtensions(element)).map((element) => customName(element)));
  const isShared = (element) => usesName(customName(element)) && pageNames.has(customName(element));
  const predecessors = findPredecessors(elements.filter(isShared), old.filter(isShared));
  const oldTags = new KeptSet(old.filter(isShared).map(startTagOf));
  function isOwn(element) {
    const name = customName(element);
    if (!pageNames.has(name)) return !isComponent(element);
    if (!usesName(name)) return false;
    const predecessor = predecessors.get(element);
    const wasRead = () => isComponent(element) || hasStartTag(readTags, startTagOf(element));
    if (predecessor) return isExtensions(predecessor) || !wasRead();
    return oldTags.has(startTagOf(element)) || !isComponent(element);
  }
  for (const element of elements) if (!isOwn(element)) leftToPage.add(element);
  return elements.filter((element) => !leftToPage.has(element));
}

const isEqualNode = /* @__PURE__ */ captureLater("Node", "isEqualNode");
const setText = /* @__PURE__ */ captureLater("Node", "textContent", "set");
const mayHaveNoScript = ({ context, parent }, markup) => (/<noscript/i.test(markup) || !!context && localName(context) === "noscript") && !hasXrays() && isInWindow(parent);
const templatesOf = (root) => queryArray(root, "template").map(serialize).join();
function restoreNoScripts(fragment, model) {
  const models = queryArray(model, "noscript");
  queryArray(fragment, "noscript").forEach((element, i) => setText(element, models[i] ? textOf(models[i]) : ""));
  return isEqualNode(fragment, model) && templatesOf(fragment) === templatesOf(model);
}

const getHTML = /* @__PURE__ */ captureLater("Element", "getHTML");
const parseInRange = /* @__PURE__ */ captureLater(
  "Range",
  "createContextualFragment"
);
const isScopedRoot = (root, shadowHost) => /^[^>]*shadowrootcustomelementregistry/.test(getHTML(shadowHost, { shadowRoots: [root] }));
let range;
function isScopedElement(element) {
  range || (range = rangeIn(element));
  range.selectNodeContents(element);
  const fragment = parseInRange(range, "<option>");
  range.selectNodeContents(fragment);
  const sample = firstChild(fragment);
  if (!isElement(sample)) return false;
  initializeWithShield(sample);
  if (hasShield(sample)) return true;
  shieldWithRegistry(sample);
  return !hasShield(sample);
}
const answers = /* @__PURE__ */ new KeptWeakMap();
function parsesWithPageScope(node) {
  if (!node || !hasRegistryShield() || !isInWindow(node)) return false;
  const shadowHost = shadowHostOf(node);
  if (!answers.has(node)) answers.set(node, shadowHost ? isScopedRoot(node, shadowHost) : isScopedElement(node));
  return answers.get(node);
}

function listParsed(found, selector, elements = []) {
  for (const element of found) {
    const shadowRoot$1 = selector === EVERYTHING && shadowRoot(element);
    const inner = shadowRoot$1 || templateContent(element);
    if (shadowRoot$1) setShadowRoot(element, shadowRoot$1);
    if (customName(element)) elements.push(element);
    if (inner) listParsed(queryArray(inner, selector), selector, elements);
  }
  return elements;
}
const selectorFor = (hasRoots, custom) => hasRoots ? EVERYTHING : `${custom},template`;
const mayHaveRoots = (markup) => /shadowrootmode/i.test(markup);
function listUndefined(root, hasRoots) {
  const selector = selectorFor(hasRoots, ":not(:defined),[is]");
  return listParsed(queryArray(root, selector), selector);
}
function claimLikeModels(gap, hasRoots, models, own) {
  if (own.length === 0) return;
  const selector = selectorFor(hasRoots, [...new KeptSet(models.map(localName))].map(typeSelector).join());
  const found = listInGap(gap, (top) => withDescendants(top, selector));
  const made = listParsed(found, selector).filter((element) => !isExtensions(element));
  const isAsParsed = made.length === models.length && made.every((one, i) => customName(one) === customName(models[i]));
  const pairs = isAsParsed ? new KeptMap(models.map((model, i) => [model, made[i]])) : findPredecessors(models, made);
  for (const model of own) if (pairs.has(model)) claimInPlace(pairs.get(model), customName(model));
}

function claimAll(elements, isForWindow) {
  for (const element of elements) claimElement(element, customName(element), isForWindow(element));
}
function loadImages(fragment) {
  for (const image of queryArray(fragment, "img[src],img[srcset]")) {
    const name = getAttribute(image, "src") === null ? "srcset" : "src";
    setAttribute(image, name, getAttribute(image, name));
  }
}
function upgradeForPage(fragment, document) {
  const registry = pageRegistryOf(document);
  registry == null ? void 0 : registry.upgrade(adoptNode(document, fragment));
  if (registry || !hasRegistryShield()) return adoptNode(document, fragment);
  const copy = importNode(document, fragment, true);
  runCloningSteps(withDescendants(copy), withDescendants(fragment));
  return copy;
}
function parseAside(call, inWindow) {
  const parsed = call.parse(copyOfContext(call, inWindow));
  const fragment = createFragment(inertTwinOf(nodeDocument(call.parent)));
  while (firstChild(parsed)) insertBefore(fragment, firstChild(parsed), null);
  return fragment;
}
const passesShieldOn = (parent) => isElement(parent) && hasShield(parent);
function parseOwn(call) {
  const { markup, parent, replaced, gap } = call;
  const document = nodeDocument(parent);
  const inert = inertTwinOf(document);
  const hasRoots = !!call.allowsShadowRoots && mayHaveRoots(markup);
  const fragment = parseAside(call);
  const isExact = !mayHaveNoScript(call, markup) || hasRegistryShield() && !hasRoots && restoreNoScripts(fragment, parseAside(call, true));
  const elements = listUndefined(fragment, hasRoots);
  const isOwnMarkup = isOwnPlace(call);
  const own = isOwnMarkup ? elements : withoutPageElements(elements, replaced, parent);
  const kept = own.filter((element) => isKeptTag(customName(element))).length;
  const needsPageScope = () => !isOwnMarkup && queryAll(fragment, EVERYTHING).length > kept && parsesWithPageScope(gap ? parent : call.context);
  if (!isExact || !passesShieldOn(parent) && (kept === 0 || needsPageScope())) {
    const result = call.callMember();
    claimLikeModels(gap || [result, null, null], hasRoots, elements, own);
    return result;
  }
  const staysDetached = !(gap && isConnected(parent));
  const upgradesNow = kept < elements.length && !call.isInert && staysDetached;
  if (inert !== document && kept < elements.length) stopWaiting();
  claimAll(own, (element) => inert !== document && nodeDocument(element) === inert);
  const nodes = upgradesNow ? upgradeForPage(fragment, document) : adoptNode(document, fragment);
  if (staysDetached && inert !== document) loadImages(nodes);
  return call.insert(nodes);
}
function claimDocument(document, markup) {
  claimAll(withoutPageElements(listUndefined(document, mayHaveRoots(markup))), () => false);
}

function claimWhileWriting(stream, open, place, gap) {
  const contextCopy = copyOfContext(place);
  const aside = open(contextCopy).getWriter();
  const known = /* @__PURE__ */ new KeptWeakSet();
  function claimNew() {
    const models = listUndefined(contentOf(contextCopy), true).filter((model) => !known.has(model));
    for (const model of models) known.add(model);
    claimLikeModels(gap, true, models, isOwnPlace(place) ? models : withoutPageElements(models));
  }
  return relayStream(stream, (chunk = "") => aside.write(chunk).then(claimNew));
}
function wrapStream(native, name) {
  const open = captureUnwrapped("Element", name.replace(/\w*HTML/, "streamAppendHTML"));
  return function(...args) {
    const gap = namedGap(this, placeOf(name));
    const [parent] = gap;
    const context = parent && namedContextOf(this, parent);
    const stream = native.apply(this, args);
    return context ? claimWhileWriting(stream, (copy) => open(copy, args[0]), { context, parent }, gap) : stream;
  };
}

const TEXT_NODE = 3;
const parseInto = /* @__PURE__ */ captureLater("Element", "innerHTML", "set");
const parseOver = /* @__PURE__ */ captureLater("Element", "outerHTML", "set");
const replaceChild = /* @__PURE__ */ captureLater(
  "Node",
  "replaceChild"
);
const removeChild = /* @__PURE__ */ captureLater("Node", "removeChild");
const replaceChildrenOfElement = /* @__PURE__ */ captureLater("Element", "replaceChildren");
const replaceChildrenOfFragment = /* @__PURE__ */ captureLater("DocumentFragment", "replaceChildren");
const parseWith = (parse, args) => (contextCopy) => {
  parse(contextCopy, ...args);
  return contentOf(contextCopy);
};
function needsParsingAside(args, index, parent) {
  if (isNullish(args[index])) return false;
  const markup = args[index] = toDOMString(args[index]);
  return CANDIDATE.test(markup) || passesShieldOn(parent) && markup.includes("<");
}
const canTakeMarkup = (parent) => !!parent && parent !== nodeDocument(parent);
function wrapNamedGap(native, name) {
  const place = placeOf(name);
  const replacesAll = place === "inner" || place === "set";
  const parser = replacesAll ? name : name.replace(/\w*HTML/, "appendHTML");
  const parse = captureUnwrapped("Element", parser, "set");
  return function(...args) {
    const gap = namedGap(this, place);
    const [parent, , before] = gap;
    const context = parent && namedContextOf(this, parent);
    const callMember = () => native.apply(this, args);
    if (!context || !needsParsingAside(args, 0, parent)) return callMember();
    const replaced = replacesAll ? parent : place === "replacewith" ? this : void 0;
    return parseOwn({
      context,
      parent,
      gap,
      replaced,
      markup: args[0],
      allowsShadowRoots: place !== "inner",
      isInert: place !== "inner" && parsesInertly(name, args),
      parse: parseWith(parse, args),
      callMember,
      insert(fragment) {
        if (replacesAll) (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
        else if (replaced) replaceChild(parent, fragment, replaced);
        else insertBefore(parent, fragment, before);
      }
    });
  };
}
let joinsText;
function joinToNext(node) {
  if (joinsText === void 0) {
    const sample = createElementNS(inertTwinOf(document), HTML_NAMESPACE, "div");
    parseInto(sample, "a<i></i>");
    parseOver(lastChild(sample), "b");
    joinsText = firstChild(sample) === lastChild(sample);
  }
  const next = joinsText && typeOfNode(node) === TEXT_NODE ? nextSibling(node) : null;
  if (typeOfNode(next) !== TEXT_NODE) return;
  node.appendData(next.data);
  removeChild(parentNode(next), next);
}
const wrapOuterHTML = (native) => function(...args) {
  const gap = outerGap(this);
  const [parent, previous] = gap;
  const callMember = () => native.apply(this, args);
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 0, parent)) return callMember();
  const replaced = this;
  return parseOwn({
    context: isElement(parent) ? parent : null,
    parent,
    gap,
    replaced,
    markup: args[0],
    parse: parseWith(parseInto, args),
    callMember,
    insert(fragment) {
      const last = lastChild(fragment);
      replaceChild(parent, fragment, replaced);
      joinToNext(last);
      joinToNext(previous);
    }
  });
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  const gap = adjacentGap(this, args);
  const [parent, , before] = gap;
  const callMember = () => native.apply(this, args);
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 1, parent)) return callMember();
  return parseOwn({
    context: contextOf(parent),
    parent,
    gap,
    markup: args[1],
    parse: parseWith(parseInto, [args[1]]),
    callMember,
    insert: (fragment) => void insertBefore(parent, fragment, before)
  });
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  const parent = isNode(start) && (isElement(start) ? start : parentNode(start) || start);
  const callMember = () => native.apply(this, args);
  if (!parent || !needsParsingAside(args, 0, parent)) return callMember();
  return parseOwn({
    context: contextOf(parent),
    parent,
    markup: args[0],
    parse: (contextCopy) => native.apply(rangeIn(contextCopy, nodeDocument(start)), args),
    callMember,
    insert: (fragment) => fragment
  });
};
const wrapDocumentParser = (native) => function(...args) {
  const document2 = native.apply(this, args);
  claimDocument(document2, args[0]);
  return document2;
};
function wrapMarkup(win) {
  const wrapOn = (owner, names, make) => wrap(prototypeOf(win, owner), names, make);
  for (const owner of ["Element", "ShadowRoot", "CharacterData"]) {
    const kinds = SOLE_REGISTRY_MEMBERS[owner];
    const namesOf = (kind) => Object.keys(kinds).filter((name) => kinds[name] === kind);
    wrapOn(owner, ["innerHTML", "setHTML", "setHTMLUnsafe", ...namesOf(insertHTML)], wrapNamedGap);
    wrapOn(owner, namesOf(streamHTML), wrapStream);
  }
  wrapOn("Element", ["outerHTML"], wrapOuterHTML);
  wrapOn("Element", ["insertAdjacentHTML"], wrapInsertAdjacentHTML);
  wrapOn("Range", ["createContextualFragment"], wrapContextualFragment);
  wrapOn("DOMParser", ["parseFromString"], wrapDocumentParser);
  wrap(prototypeOf(win, "Document").constructor, ["parseHTML", "parseHTMLUnsafe"], wrapDocumentParser);
}

function claimAndAdopt(made, document, is) {
  const name = customName(made, is);
  if (!name) return adoptNode(document, made);
  const element = takeSpare(made, name) || made;
  claimElement(element, name, !!defaultView(document));
  if (element === made) restock(made, name);
  return adoptNode(document, element);
}
const createOwnElement = (document, name, is) => createBareElement(inertTwinOf(document), name, is, (made) => claimAndAdopt(made, document, is));
const wrapCreateElement = (native, nameIndex) => method({
  steps(...args) {
    const name = args[nameIndex];
    const options = args[nameIndex + 1];
    const is = isObject(options) ? options.is : void 0;
    const isPlain = typeof name === "string" && !name.includes("-") && is === void 0;
    if (isPlain || typeOfNode(this) !== DOCUMENT_NODE) return native.apply(this, args);
    const given = args.map((value, i) => i <= nameIndex && isObject(value) ? toDOMString(value) : value);
    const made = native.apply(inertTwinOf(this), given);
    const tag = customName(made, is);
    if (!tag || isKeptTag(tag)) return claimAndAdopt(made, this, is);
    const element = native.apply(this, given);
    claimInPlace(element, tag);
    return element;
  }
});
function mayHoldElements(node) {
  const type = typeOfNode(node);
  return type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE && !shadowHostOf(node);
}
const hasRoot = (element) => {
  var _a;
  return !!((_a = states.get(element)) == null ? void 0 : _a.attachedRoot);
};
function lacksShield(node) {
  const name = customName(node);
  const element = node;
  return !!name && isOwnTag(name) && needsShield(element, name) && !leftToPage.has(element) && !hasShield(element);
}
function copyAside({ original, depth, originals, makeCopy }, document) {
  const isPagesAlone = isInWindow(original) && !originals.some((one) => isOwned(one) || hasRoot(one));
  if (isPagesAlone) return makeCopy();
  const copy = makeCopy(adoptNode(document, importNode(inertTwinOf(document), original, depth)));
  pageRegistryOf(document).upgrade(copy);
  return copy;
}
function copyShielded({ original, depth, originals, makeCopy }, document) {
  if (!hasRegistryShield() || isInWindow(original) || !originals.some(lacksShield)) return makeCopy();
  const model = importNode(inertTwinOf(document), original, depth);
  const sources = withDescendants(original);
  withDescendants(model).forEach((node, i) => lacksShield(sources[i]) && shieldWithRegistry(node));
  return makeCopy(importNode(document, model, true));
}
function copyOwnNode(call) {
  const { original, importer, originals, makeCopy } = call;
  const document = importer || nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || typeOfNode(document) !== DOCUMENT_NODE) return upgradeCopy(makeCopy());
  return upgradeCopy((hasXrays() ? copyAside : copyShielded)(call, document));
}
function wrapCreation(win) {
  wrapOnDocument(win, ["createElement"], (native) => wrapCreateElement(native, 0));
  wrapOnDocument(win, ["createElementNS"], (native) => wrapCreateElement(native, 1));
}

const TYPES = ["HTML", "Script", "ScriptURL"];
const trustedValues = /* @__PURE__ */ new KeptWeakMap();
function createValue(win, type, text) {
  const value = createPlatformObject(win, `Trusted${type}`, { toString: () => text, toJSON: () => text });
  trustedValues.set(value, type);
  return value;
}
function createPolicy(win, name, rules) {
  const members = {
    get name() {
      return name;
    }
  };
  for (const type of TYPES) {
    const key = `create${type}`;
    const rule = rules[key];
    if (rule !== void 0 && typeof rule !== "function")
      throw typeError(win, `The policy's ${key} must be a function.`);
    members[key] = (...args) => {
      requireArguments(win, key, args, 1);
      if (!rule) throw typeError(win, `The policy "${name}" has no ${key} rule.`);
      const result = rule(toDOMString(args[0]), ...args.slice(1));
      return createValue(win, type, isNullish(result) ? "" : toDOMString(result));
    };
  }
  return createPlatformObject(win, "TrustedTypePolicy", members);
}
function installPrivatePolicies(win) {
  const factory = prototypeOf(win, "TrustedTypePolicyFactory");
  if (!factory) return;
  let defaultPolicy = null;
  defineMembers(factory, {
    createPolicy(...args) {
      requireArguments(win, "createPolicy", args, 1);
      const name = toDOMString(args[0]);
      const policy = createPolicy(win, name, toDictionary(win, args[1], "The policy's rules"));
      if (name !== "default") return policy;
      if (defaultPolicy) throw typeError(win, "There is a default policy already.");
      defaultPolicy = policy;
      return policy;
    },
    get defaultPolicy() {
      return defaultPolicy;
    }
  });
  wrap(
    factory,
    TYPES.map((type) => `is${type}`),
    (native, name) => function(...args) {
      return `is${trustedValues.get(args[0])}` === name || native.apply(this, args);
    }
  );
}

const upgradeAnyElement = (upgrade) => function(...args) {
  const registry = registries.get(this);
  const root = args[0];
  if (!registry || !isNode(root)) return upgrade.apply(this, args);
  return withCall(watchersBelow(root), () => {
    takeOver(listUpgradable(registry, root).filter((element) => candidateName(element) !== null));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => isOwnRoot(root) && watchTree(root);
const privateRegistry = {
  suits: (win, options) => !!options.extension && detectContentScript(win, options),
  start() {
    const answers = {
      createElement: createOwnElement,
      copyNode: copyOwnNode,
      mayUpgrade: isOwned,
      isTaken: (element, definition) => isTakenByPage(element, definition, WAY_ROUND)
    };
    if (hasXrays()) {
      answers.beforeChange = stopWaitingIfShown;
      answers.beforeConnection = shieldArriving;
      subscribe(afterInsertion, shieldConnected);
    } else {
      findRegistryShield();
    }
    setOwnership(answers);
    subscribe(cloningSteps, claimCopy);
    subscribe(afterInsertion, expectDefinitions);
    activate();
    watchOwnTrees({
      listInDocument: (document) => links.has(document) ? listFollowed(document) : [],
      trackDefinition(definition) {
        seekByName(definition);
        reclaim(definition);
      },
      watchRoot: (root) => watchOutwards(root, watchOwnTree),
      allWatchersOf: watchersBelow
    });
  },
  install(win) {
    wrapCreation(win);
    wrapAttachShadow(win);
    wrapMarkup(win);
    wrapSerializers(win);
    installPrivatePolicies(win);
    const pageRegistry = readGlobal(win, "customElements");
    const realm = takeOverWindow(win);
    pageRegistries.set(realm, pageRegistry);
    wrap(prototypeOf(win, "CustomElementRegistry"), ["upgrade"], upgradeAnyElement);
    repairXrays(win);
    noteHandOvers(win);
    joinWindowsWhenReached(win);
    setPrivateBrand(win, { addPrefixes, isExtensions });
    return realm;
  }
};

export { privateRegistry, reserve, shareReservation };
//# sourceMappingURL=private.js.map
