import { dom, captureLater, nodeDocument, states, toArray, childElements, isInWindow, unobserved, remove, insertBefore, watcherOf, adoptNode, queueMicrotask, hasChildElements, blankElements, includeKind, customElementSearch, WeakList, isValidCustomElementName, definedNames, isNode, listWithTreeSteps, prototypeOf, capture, isHTMLElement, setShadowRoot, candidateName, isNativelyDefined, wrap, withDescendants, typeSelector, isElement, closest, queryArray, templateContent, runCloningSteps, shadowHostOf, contentOf, adjacentGap, isNullish, toDOMString, wrapOnDocument, method, isObject, typeOfNode, DOCUMENT_NODE, upgradeCopy, createBareElement, ELEMENT_NODE, DOCUMENT_FRAGMENT_NODE, defineMembers, requireArguments, toDictionary, typeError, createPlatformObject, takeOverWindow, subscribe, afterInsertion, setOwnership, cloningSteps, activate, watchOutwards, registries, withCall, listUpgradable, insertElements, watchTree } from './engine.js';
import { KeptWeakMap, KeptSet, readMember, readGlobal, ownWindow, PACKAGE, HTML_NAMESPACE, KeptMap, KeptWeakSet, hasXrays, isContentScript } from './detection.js';
import { wantedOncePlaced, warnOfClash, isOwnRoot, followElement, repairXrays, watchOwnTrees, watchersBelow, seekByName, links, listFollowed, isTakenByPage } from './worlds.js';

const cloneNode = /* @__PURE__ */ captureLater("Node", "cloneNode");
const importNode = /* @__PURE__ */ captureLater("Document", "importNode");
const twins = /* @__PURE__ */ new KeptWeakMap();
function inertTwinOf(document) {
  if (!dom.defaultView(document)) return document;
  if (!twins.has(document)) twins.set(document, cloneNode(document));
  return twins.get(document);
}
const LISTS_OF_OPTIONS = /^(select|optgroup)$/;
function whileOut(elements, steps) {
  if (elements.length === 0) return steps();
  const places = elements.map((element) => [dom.parentNode(element), element, dom.nextSibling(element)]);
  const parents = new KeptSet(isInWindow(elements[0]) ? places.map(([parent]) => parent) : []);
  unobserved(
    [...parents].map((parent) => watcherOf(parent)),
    () => {
      for (const element of elements) remove(element);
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
  const leaving = (dom.parentNode(element) ? [element] : []).concat(
    root ? childElements(root) : [],
    LISTS_OF_OPTIONS.test(dom.localName(element)) ? [] : childElements(element)
  );
  whileOut(leaving, () => {
    adoptNode(away, element);
    steps();
    adoptNode(home, element);
  });
  if (sheets.length > 0) root.adoptedStyleSheets = sheets;
}

const FRAME_NAME = PACKAGE;
const IDLE_TURNS = 32;
const attachShadow = /* @__PURE__ */ captureLater(
  "Element",
  "attachShadow"
);
let frame;
let turnsLeft = 0;
let frameCount = 0;
function removeWhenIdle(holder) {
  queueMicrotask(() => turnsLeft-- > 0 ? removeWhenIdle(holder) : remove(holder));
}
function insertFrame(parent) {
  const holder = dom.createElementNS(document, HTML_NAMESPACE, "span");
  const iframe = dom.createElementNS(document, HTML_NAMESPACE, "iframe");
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
    const win = dom.contentWindow(element);
    return { element, document: win.document, registry: readGlobal(win, "customElements"), names: /* @__PURE__ */ new KeptSet() };
  } catch (e) {
    isSandboxed = !!dom.contentWindow(element);
    return void 0;
  }
}
let visitor;
function upgradeInFrame(element, name) {
  turnsLeft = IDLE_TURNS;
  if (!frame || !dom.isConnected(frame.element)) frame = openFrame();
  if (!frame) return false;
  const { document: document2, registry, names } = frame;
  if (!names.has(name)) {
    let Blank2 = function() {
      return visitor;
    };
    const localName = dom.localName(element);
    try {
      registry.define(name, Blank2, { extends: name === localName ? void 0 : localName });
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
let pageRegistry;
function shieldInFrame(element, name) {
  if (dom.matches(element, ":defined") || !upgradeInFrame(element, name)) return false;
  blankElements.add(element);
  includeKind(customElementSearch, dom.localName(element));
  return true;
}
function shieldExposed(elements) {
  for (const element of elements) {
    const name = exposed.get(element);
    const isMovable = name && !(isShown(element) && hasChildElements(element));
    if (isMovable && exposed.delete(element)) shieldInFrame(element, name);
  }
}
const isShown = (node) => dom.isConnected(node) && isInWindow(node);
const shieldWaiting = () => shieldExposed(waiting.items());
function wait(element, name) {
  waiting.add(element);
  if (!waitingNames.has(name)) void pageRegistry.whenDefined(name).then(shieldWaiting);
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
function findPageRegistry() {
  pageRegistry = readGlobal(ownWindow(), "customElements");
}
function shieldWhenAllowed(element, name, isForWindow) {
  if (blankElements.has(element) || !isValidCustomElementName(name)) return true;
  const isContested = isForWindow && !!pageRegistry.get(name);
  if (isContested) return shieldInFrame(element, name);
  const isExpected = isForWindow || definedNames.has(name);
  if (isExpected && isPageAware && shieldInFrame(element, name)) return true;
  exposed.set(element, name);
  if (isExpected) wait(element, name);
  return true;
}
const SPARES_PER_FRAME = 16;
const stocks = /* @__PURE__ */ new KeptMap();
const kindOf = (element, name) => `${dom.prefix(element)} ${dom.localName(element)} ${name}`;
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
  const prototype = prototypeOf(ownWindow(), "CustomElementRegistry");
  if (prototype && "initialize" in prototype) native = prototype;
  registryOf = capture("Element", "customElementRegistry");
}
const hasRegistryShield = () => !!native;
const createWithoutRegistry = (document2, namespace, name) => dom.createElementNS(document2, namespace, name, { customElementRegistry: null });
let takesNull;
function takesNullRegistry() {
  try {
    takesNull != null ? takesNull : takesNull = hasRegistryShield() && !!createWithoutRegistry(document, HTML_NAMESPACE, "p");
  } catch (e) {
    takesNull = false;
  }
  return takesNull;
}
const hasShield = (element) => !!shield$1 && registryOf(element) === shield$1;
function shieldWithRegistry(element) {
  if (hasShield(element)) return;
  shield$1 || (shield$1 = new native.constructor());
  visitAlone(element, inertTwinOf(nodeDocument(element)), () => native.initialize.call(shield$1, element));
}

const WAY_ROUND = "Make it with createElement(), innerHTML or cloneNode(), or if you did,";
const owned = /* @__PURE__ */ new KeptWeakSet();
const claimedNames = /* @__PURE__ */ new KeptSet();
const isOwned = (element) => owned.has(element);
const usesName = (name) => claimedNames.has(name) || definedNames.has(name);
const leftToPage = /* @__PURE__ */ new KeptWeakSet();
const isUnclaimed = (element) => !owned.has(element) && !leftToPage.has(element) && !isInWindow(element);
function own(element) {
  owned.add(element);
  wantedOncePlaced.add(element);
}
function customName(node, is) {
  var _a;
  const name = isHTMLElement(node) ? (_a = candidateName(node)) != null ? _a : is : void 0;
  return (name == null ? void 0 : name.includes("-")) ? name : void 0;
}
const isUpgradedByPage = (element, name) => isNativelyDefined(element, name === dom.localName(element));
function pageDefines(element, name) {
  const options = name === dom.localName(element) ? {} : { is: name };
  return dom.matches(dom.createElementNS(document, HTML_NAMESPACE, dom.localName(element), options), ":defined");
}
function shield(element, name, isForWindow) {
  if (pageRegistry) return shieldWhenAllowed(element, name, isForWindow);
  if (!hasRegistryShield()) return !(isForWindow && pageDefines(element, name));
  shieldWithRegistry(element);
  return true;
}
function claimElement(element, name, isForWindow) {
  claimedNames.add(name);
  if (shield(element, name, isForWindow)) own(element);
  else warnOfClash(name, element, WAY_ROUND);
}
function isOwnCopy(copy, source, name) {
  var _a;
  if (isUnclaimed(source)) return !isUpgradedByPage(copy, name) && (definedNames.has(name) || !((_a = pageRegistry) == null ? void 0 : _a.get(name)));
  return isOwned(source) && !isUpgradedByPage(source, name);
}
function claimCopy(copy, source) {
  if (!isHTMLElement(copy)) return;
  const shadowRoot = dom.shadowRoot(copy);
  if (shadowRoot) setShadowRoot(copy, shadowRoot);
  const name = customName(source);
  if (name && isOwnCopy(copy, source, name)) claimElement(copy, name, isInWindow(copy));
}

const serialize = /* @__PURE__ */ captureLater("Element", "outerHTML");
const textOf = /* @__PURE__ */ captureLater("Node", "textContent");
const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;
const START_TAG = /<([a-z][^\s/<>]*)((?: [^\s"<>=]+="[^"]*")*)>/g;
const readTags = /* @__PURE__ */ new KeptSet();
const componentTags = /* @__PURE__ */ new KeptMap();
function noteComponent(name, tag) {
  componentTags.set(name, (componentTags.get(name) || /* @__PURE__ */ new KeptSet()).add(tag));
}
const toKey = (tag) => tag.split("").join("");
function startTagOf(element) {
  var _a;
  const markup = serialize(importNode(inertTwinOf(nodeDocument(element)), element));
  return toKey(((_a = markup.match(START_TAG)) == null ? void 0 : _a[0]) || "");
}
const isComponent = (element, name) => {
  var _a;
  return !!((_a = componentTags.get(name)) == null ? void 0 : _a.has(startTagOf(element)));
};
const listByLocalNames = (root, localNames) => withDescendants(root, [...localNames].map(typeSelector).join() || ":not(*)").filter(
  (node) => customName(node)
);
function noteRead(node, markup) {
  var _a;
  const shared = /* @__PURE__ */ new KeptSet();
  for (let match; match = START_TAG.exec(markup); ) {
    const [tag, localName, attributes] = match;
    const name = localName.includes("-") ? localName : (_a = / is="([^"]*)"/.exec(attributes)) == null ? void 0 : _a[1];
    if (!name) continue;
    if (usesName(name)) {
      shared.add(localName);
      readTags.add(toKey(tag));
    } else {
      noteComponent(name, toKey(tag));
    }
  }
  for (const element of listByLocalNames(node, shared)) {
    const name = customName(element);
    if (!isOwned(element) && isUpgradedByPage(element, name)) noteComponent(name, startTagOf(element));
  }
}
const noteReads = (native) => function(...args) {
  const markup = native.apply(this, args);
  if (CANDIDATE.test(markup) && !isOwnRoot(dom.getRootNode(this))) noteRead(this, markup);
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
  const old = replaced ? listByLocalNames(replaced, new KeptSet(elements.map(dom.localName))).filter((one) => one !== parent) : [];
  const pageNames = new KeptSet(old.filter((element) => !isOwned(element)).map((element) => customName(element)));
  const isShared = (element) => usesName(customName(element)) && pageNames.has(customName(element));
  const predecessors = findPredecessors(elements.filter(isShared), old.filter(isShared));
  const oldTags = new KeptSet(old.filter(isShared).map(startTagOf));
  function isOwn(element) {
    const name = customName(element);
    if (!pageNames.has(name)) return !isComponent(element, name);
    if (!usesName(name)) return false;
    const predecessor = predecessors.get(element);
    const wasRead = () => isComponent(element, name) || readTags.has(startTagOf(element));
    if (predecessor) return isOwned(predecessor) || !wasRead();
    return oldTags.has(startTagOf(element)) || !isComponent(element, name);
  }
  for (const element of elements) if (!isOwn(element)) leftToPage.add(element);
  return elements.filter((element) => !leftToPage.has(element));
}

const createFragment = /* @__PURE__ */ captureLater(
  "Document",
  "createDocumentFragment"
);
function copyOfContext({ context, allowsShadowRoots }, document, markup) {
  const hasNoScript = /<noscript/i.test(markup) || !!context && dom.localName(context) === "noscript";
  const makesShadowRoots = allowsShadowRoots && /shadowrootmode/i.test(markup);
  const needsWindow = hasNoScript && !makesShadowRoots && takesNullRegistry();
  const create = (namespace, name) => needsWindow ? createWithoutRegistry(document, namespace, name) : dom.createElementNS(inertTwinOf(document), namespace, name);
  const contextCopy = context ? create(dom.namespaceURI(context), dom.localName(context)) : create(HTML_NAMESPACE, "body");
  dom.setAttribute(contextCopy, "multiple", "");
  dom.setAttribute(contextCopy, "encoding", context && dom.getAttribute(context, "encoding") || "");
  if (context && closest(context, "form")) insertBefore(create(HTML_NAMESPACE, "form"), contextCopy, null);
  return contextCopy;
}
function listParsed(root, selector, elements = []) {
  for (const element of queryArray(root, selector)) {
    const shadowRoot = dom.shadowRoot(element);
    const inner = shadowRoot || templateContent(element);
    if (shadowRoot) setShadowRoot(element, shadowRoot);
    if (customName(element)) elements.push(element);
    if (inner) listParsed(inner, selector, elements);
  }
  return elements;
}
const selectorFor = (markup) => /shadowrootmode/i.test(markup) ? "*" : ":not(:defined),template";
function claimAll(elements, isForWindow) {
  for (const element of elements) claimElement(element, customName(element), isForWindow(element));
}
function upgradeForPage(fragment, document) {
  if (pageRegistry) pageRegistry.upgrade(adoptNode(document, fragment));
  if (!hasRegistryShield()) return adoptNode(document, fragment);
  const copy = importNode(document, fragment, true);
  runCloningSteps(withDescendants(copy), withDescendants(fragment));
  return copy;
}
const passesShieldOn = (parent) => isElement(parent) && hasShield(parent);
const isOwnPlace = ({ context, parent }) => isOwnRoot(dom.getRootNode(parent)) || !!context && !!templateContent(context) && !dom.isConnected(context);
function parseOwn(place, markup, parse) {
  const { parent, replaced, isInserted } = place;
  const document = nodeDocument(parent);
  const inert = inertTwinOf(document);
  const parsed = parse(copyOfContext(place, document, markup));
  const fragment = createFragment(inert);
  while (dom.firstChild(parsed)) insertBefore(fragment, dom.firstChild(parsed), null);
  const elements = listParsed(fragment, selectorFor(markup));
  const own = isOwnPlace(place) ? elements : withoutPageElements(elements, replaced, parent);
  if (own.length === 0 && !passesShieldOn(parent)) return void 0;
  const isConnecting = isInserted && dom.isConnected(parent);
  if (pageRegistry && inert !== document && own.length < elements.length) stopWaiting();
  claimAll(own, (element) => inert !== document && nodeDocument(element) === inert);
  return isConnecting || own.length === elements.length ? adoptNode(document, fragment) : upgradeForPage(fragment, document);
}
function claimDocument(document, markup) {
  const own = withoutPageElements(listParsed(document, selectorFor(markup)));
  claimAll(own, () => false);
  for (const element of own)
    if (definedNames.has(customName(element)) && dom.isConnected(element)) followElement(element);
}

const parseInto = /* @__PURE__ */ captureLater("Element", "innerHTML", "set");
const PARSERS = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ captureLater("Element", "setHTML"),
  setHTMLUnsafe: /* @__PURE__ */ captureLater("Element", "setHTMLUnsafe")
};
const createRange = /* @__PURE__ */ captureLater("Document", "createRange");
const replaceChild = /* @__PURE__ */ captureLater(
  "Node",
  "replaceChild"
);
const replaceChildrenOfElement = /* @__PURE__ */ captureLater(
  "Element",
  "replaceChildren"
);
const replaceChildrenOfFragment = /* @__PURE__ */ captureLater(
  "DocumentFragment",
  "replaceChildren"
);
const parseWith = (parse, args) => (contextCopy) => {
  parse(contextCopy, ...args);
  return contentOf(contextCopy);
};
function needsParsingAside(args, index, parent) {
  if (isNullish(args[index])) return false;
  const markup = args[index] = toDOMString(args[index]);
  return CANDIDATE.test(markup) || passesShieldOn(parent) && markup.includes("<");
}
const contextOf = (parent) => isElement(parent) && dom.localName(parent) !== "html" ? parent : null;
const canTakeMarkup = (parent) => !!parent && parent !== nodeDocument(parent);
const wrapReplaceAll = (native, name) => function(...args) {
  const context = isElement(this) ? this : shadowHostOf(this);
  if (!context || !needsParsingAside(args, 0, this)) return native.apply(this, args);
  const parent = contentOf(this);
  const place = { context, parent, replaced: parent, isInserted: true, allowsShadowRoots: name !== "innerHTML" };
  const fragment = parseOwn(place, args[0], parseWith(PARSERS[name], args));
  if (!fragment) return native.apply(this, args);
  return (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
};
const wrapOuterHTML = (native) => function(...args) {
  const parent = isElement(this) ? dom.parentNode(this) : null;
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 0, parent)) return native.apply(this, args);
  const place = { context: isElement(parent) ? parent : null, parent, replaced: this, isInserted: true };
  const fragment = parseOwn(place, args[0], parseWith(parseInto, args));
  return fragment ? replaceChild(parent, fragment, this) : native.apply(this, args);
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  const [parent, , before] = adjacentGap(this, args);
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 1, parent)) return native.apply(this, args);
  const place = { context: contextOf(parent), parent, isInserted: true };
  const fragment = parseOwn(place, args[1], parseWith(parseInto, [args[1]]));
  return fragment ? void insertBefore(parent, fragment, before) : native.apply(this, args);
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  if (!isNode(start)) return native.apply(this, args);
  const parent = isElement(start) ? start : dom.parentNode(start) || start;
  if (!needsParsingAside(args, 0, parent)) return native.apply(this, args);
  const fragment = parseOwn({ context: contextOf(parent), parent, isInserted: false }, args[0], (contextCopy) => {
    const range = createRange(nodeDocument(start));
    range.selectNodeContents(contextCopy);
    return native.apply(range, args);
  });
  return fragment || native.apply(this, args);
};
const wrapDocumentParser = (native) => function(...args) {
  const document = native.apply(this, args);
  claimDocument(document, args[0]);
  return document;
};
function wrapMarkup(win) {
  for (const name of ["Element", "ShadowRoot"]) wrap(prototypeOf(win, name), Object.keys(PARSERS), wrapReplaceAll);
  wrap(prototypeOf(win, "Element"), ["outerHTML"], wrapOuterHTML);
  wrap(prototypeOf(win, "Element"), ["insertAdjacentHTML"], wrapInsertAdjacentHTML);
  wrap(prototypeOf(win, "Range"), ["createContextualFragment"], wrapContextualFragment);
  wrap(prototypeOf(win, "DOMParser"), ["parseFromString"], wrapDocumentParser);
  wrap(prototypeOf(win, "Document").constructor, ["parseHTML", "parseHTMLUnsafe"], wrapDocumentParser);
}

function claimAndAdopt(made, document, is) {
  const name = customName(made, is);
  if (!name) return adoptNode(document, made);
  const element = takeSpare(made, name) || made;
  claimElement(element, name, !!dom.defaultView(document));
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
    return claimAndAdopt(native.apply(inertTwinOf(this), args), this, is);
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
const awaitsOwnDefinition = (node) => isUnclaimed(node) && definedNames.has(customName(node));
function copyAside({ original, depth, originals, makeCopy }, document) {
  const isPagesAlone = isInWindow(original) && !originals.some((one) => isOwned(one) || hasRoot(one));
  if (isPagesAlone) return makeCopy();
  const copy = makeCopy(adoptNode(document, importNode(inertTwinOf(document), original, depth)));
  pageRegistry.upgrade(copy);
  return copy;
}
function copyShielded({ original, depth, originals, makeCopy }, document) {
  if (!hasRegistryShield() || !originals.some(awaitsOwnDefinition)) return makeCopy();
  const model = importNode(inertTwinOf(document), original, depth);
  const sources = withDescendants(original);
  withDescendants(model).forEach((node, i) => awaitsOwnDefinition(sources[i]) && shieldWithRegistry(node));
  return makeCopy(importNode(document, model, true));
}
function copyOwnNode(call) {
  const { original, importer, originals, makeCopy } = call;
  const document = importer || nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || typeOfNode(document) !== DOCUMENT_NODE) return upgradeCopy(makeCopy());
  return upgradeCopy((pageRegistry ? copyAside : copyShielded)(call, document));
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

const takeOver = (upgrade) => function(...args) {
  const registry = registries.get(this);
  const root = args[0];
  if (!registry || !isNode(root)) return upgrade.apply(this, args);
  return withCall(watchersBelow(root), () => {
    const candidates = listUpgradable(registry, root).filter((element) => candidateName(element) !== null);
    candidates.forEach(own);
    if (dom.isConnected(root)) insertElements(candidates, nodeDocument(root));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => isOwnRoot(root) && watchTree(root);
const privateRegistry = {
  suits: (win, { extension }) => !!extension && isContentScript(win),
  start() {
    const answers = {
      createElement: createOwnElement,
      copyNode: copyOwnNode,
      mayUpgrade: isOwned,
      isTaken: (element, definition) => isTakenByPage(element, definition, WAY_ROUND)
    };
    if (hasXrays()) {
      findPageRegistry();
      answers.beforeChange = stopWaitingIfShown;
      answers.beforeConnection = shieldArriving;
      subscribe(afterInsertion, shieldConnected);
    } else {
      findRegistryShield();
    }
    setOwnership(answers);
    subscribe(cloningSteps, claimCopy);
    activate();
    watchOwnTrees({
      listInDocument: (document) => links.has(document) ? listFollowed(document) : [],
      trackDefinition: seekByName,
      watchRoot: (root) => watchOutwards(root, watchOwnTree),
      allWatchersOf: watchersBelow
    });
  },
  install(win) {
    wrapCreation(win);
    wrapMarkup(win);
    wrapSerializers(win);
    installPrivatePolicies(win);
    const realm = takeOverWindow(win);
    wrap(prototypeOf(win, "CustomElementRegistry"), ["upgrade"], takeOver);
    repairXrays(win);
    return realm;
  }
};

export { privateRegistry };
//# sourceMappingURL=private.js.map
