'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var worlds = require('./worlds.cjs');

const cloneNode = /* @__PURE__ */ engine.captureLater("Node", "cloneNode");
const importNode = /* @__PURE__ */ engine.captureLater("Document", "importNode");
const twins = /* @__PURE__ */ new detection.KeptWeakMap();
function inertTwinOf(document) {
  if (!engine.dom.defaultView(document)) return document;
  if (!twins.has(document)) twins.set(document, cloneNode(document));
  return twins.get(document);
}
const LISTS_OF_OPTIONS = /^(select|optgroup)$/;
function whileOut(elements, steps) {
  if (elements.length === 0) return steps();
  const places = elements.map((element) => [engine.dom.parentNode(element), element, engine.dom.nextSibling(element)]);
  const parents = new detection.KeptSet(engine.isInWindow(elements[0]) ? places.map(([parent]) => parent) : []);
  engine.unobserved(
    [...parents].map((parent) => engine.watcherOf(parent)),
    () => {
      for (const element of elements) engine.remove(element);
      steps();
      for (const place of places.reverse()) engine.insertBefore(...place);
    }
  );
}
function visitAlone(element, away, steps) {
  var _a;
  const home = engine.nodeDocument(element);
  const root = (_a = engine.states.get(element)) == null ? void 0 : _a.attachedRoot;
  const sheets = engine.toArray((root == null ? void 0 : root.adoptedStyleSheets) || []);
  const leaving = (engine.dom.parentNode(element) ? [element] : []).concat(
    root ? engine.childElements(root) : [],
    LISTS_OF_OPTIONS.test(engine.dom.localName(element)) ? [] : engine.childElements(element)
  );
  whileOut(leaving, () => {
    engine.adoptNode(away, element);
    steps();
    engine.adoptNode(home, element);
  });
  if (sheets.length > 0) root.adoptedStyleSheets = sheets;
}

const FRAME_NAME = detection.PACKAGE;
const IDLE_TURNS = 32;
const attachShadow = /* @__PURE__ */ engine.captureLater(
  "Element",
  "attachShadow"
);
let frame;
let turnsLeft = 0;
let frameCount = 0;
function removeWhenIdle(holder) {
  engine.queueMicrotask(() => turnsLeft-- > 0 ? removeWhenIdle(holder) : engine.remove(holder));
}
function insertFrame(parent) {
  const holder = engine.dom.createElementNS(document, detection.HTML_NAMESPACE, "span");
  const iframe = engine.dom.createElementNS(document, detection.HTML_NAMESPACE, "iframe");
  iframe.name = FRAME_NAME;
  iframe.style.display = "none";
  iframe.srcdoc = "";
  engine.insertBefore(attachShadow(holder, { mode: "closed" }), iframe, null);
  engine.insertBefore(parent, holder, null);
  removeWhenIdle(holder);
  return iframe;
}
let isSandboxed = false;
function openFrame() {
  const parent = detection.readMember(document, "head") || detection.readMember(document, "documentElement");
  if (!parent || isSandboxed || detection.readGlobal(detection.ownWindow(), "name") === FRAME_NAME) return void 0;
  const element = insertFrame(parent);
  frameCount++;
  try {
    const win = engine.dom.contentWindow(element);
    return { element, document: win.document, registry: detection.readGlobal(win, "customElements"), names: /* @__PURE__ */ new detection.KeptSet() };
  } catch (e) {
    isSandboxed = !!engine.dom.contentWindow(element);
    return void 0;
  }
}
let visitor;
function upgradeInFrame(element, name) {
  turnsLeft = IDLE_TURNS;
  if (!frame || !engine.dom.isConnected(frame.element)) frame = openFrame();
  if (!frame) return false;
  const { document: document2, registry, names } = frame;
  if (!names.has(name)) {
    let Blank2 = function() {
      return visitor;
    };
    const localName = engine.dom.localName(element);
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

const exposed = /* @__PURE__ */ new detection.KeptWeakMap();
const isExposed = (element) => exposed.has(element);
const waiting = /* @__PURE__ */ new engine.WeakList((element) => isExposed(element) && engine.isNode(element));
const waitingNames = /* @__PURE__ */ new detection.KeptSet();
let isPageAware = false;
let pageRegistry;
function shieldInFrame(element, name) {
  if (engine.dom.matches(element, ":defined") || !upgradeInFrame(element, name)) return false;
  engine.blankElements.add(element);
  engine.includeKind(engine.customElementSearch, engine.dom.localName(element));
  return true;
}
function shieldExposed(elements) {
  for (const element of elements) {
    const name = exposed.get(element);
    const isMovable = name && !(isShown(element) && engine.hasChildElements(element));
    if (isMovable && exposed.delete(element)) shieldInFrame(element, name);
  }
}
const isShown = (node) => engine.dom.isConnected(node) && engine.isInWindow(node);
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
  for (const node of args.filter(engine.isNode)) shieldExposed(engine.listWithTreeSteps(node));
}
function shieldConnected(elements) {
  const connected = elements.filter((element) => isExposed(element) && isShown(element));
  if (connected.length > 0) engine.queueMicrotask(() => shieldExposed(connected));
}
function findPageRegistry() {
  pageRegistry = detection.readGlobal(detection.ownWindow(), "customElements");
}
function shieldWhenAllowed(element, name, isForWindow) {
  if (engine.blankElements.has(element) || !engine.isValidCustomElementName(name)) return true;
  const isContested = isForWindow && !!pageRegistry.get(name);
  if (isContested) return shieldInFrame(element, name);
  const isExpected = isForWindow || engine.definedNames.has(name);
  if (isExpected && isPageAware && shieldInFrame(element, name)) return true;
  exposed.set(element, name);
  if (isExpected) wait(element, name);
  return true;
}
const SPARES_PER_FRAME = 16;
const stocks = /* @__PURE__ */ new detection.KeptMap();
const kindOf = (element, name) => `${engine.dom.prefix(element)} ${engine.dom.localName(element)} ${name}`;
const takeSpare = (element, name) => {
  var _a;
  return stocks.size > 0 ? (_a = stocks.get(kindOf(element, name))) == null ? void 0 : _a.spares.pop() : void 0;
};
function restock(element, name) {
  if (!engine.blankElements.has(element)) return;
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
  const prototype = engine.prototypeOf(detection.ownWindow(), "CustomElementRegistry");
  if (prototype && "initialize" in prototype) native = prototype;
  registryOf = engine.capture("Element", "customElementRegistry");
}
const hasRegistryShield = () => !!native;
const createWithoutRegistry = (document2, namespace, name) => engine.dom.createElementNS(document2, namespace, name, { customElementRegistry: null });
let takesNull;
function takesNullRegistry() {
  try {
    takesNull != null ? takesNull : takesNull = hasRegistryShield() && !!createWithoutRegistry(document, detection.HTML_NAMESPACE, "p");
  } catch (e) {
    takesNull = false;
  }
  return takesNull;
}
const hasShield = (element) => !!shield$1 && registryOf(element) === shield$1;
function shieldWithRegistry(element) {
  if (hasShield(element)) return;
  shield$1 || (shield$1 = new native.constructor());
  visitAlone(element, inertTwinOf(engine.nodeDocument(element)), () => native.initialize.call(shield$1, element));
}

const WAY_ROUND = "Make it with createElement(), innerHTML or cloneNode(), or if you did,";
const owned = /* @__PURE__ */ new detection.KeptWeakSet();
const claimedNames = /* @__PURE__ */ new detection.KeptSet();
const isOwned = (element) => owned.has(element);
const usesName = (name) => claimedNames.has(name) || engine.definedNames.has(name);
const leftToPage = /* @__PURE__ */ new detection.KeptWeakSet();
const isUnclaimed = (element) => !owned.has(element) && !leftToPage.has(element) && !engine.isInWindow(element);
function own(element) {
  owned.add(element);
  worlds.wantedOncePlaced.add(element);
}
function customName(node, is) {
  var _a;
  const name = engine.isHTMLElement(node) ? (_a = engine.candidateName(node)) != null ? _a : is : void 0;
  return (name == null ? void 0 : name.includes("-")) ? name : void 0;
}
const isUpgradedByPage = (element, name) => engine.isNativelyDefined(element, name === engine.dom.localName(element));
function pageDefines(element, name) {
  const options = name === engine.dom.localName(element) ? {} : { is: name };
  return engine.dom.matches(engine.dom.createElementNS(document, detection.HTML_NAMESPACE, engine.dom.localName(element), options), ":defined");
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
  else worlds.warnOfClash(name, element, WAY_ROUND);
}
function isOwnCopy(copy, source, name) {
  var _a;
  if (isUnclaimed(source)) return !isUpgradedByPage(copy, name) && (engine.definedNames.has(name) || !((_a = pageRegistry) == null ? void 0 : _a.get(name)));
  return isOwned(source) && !isUpgradedByPage(source, name);
}
function claimCopy(copy, source) {
  if (!engine.isHTMLElement(copy)) return;
  const shadowRoot = engine.dom.shadowRoot(copy);
  if (shadowRoot) engine.setShadowRoot(copy, shadowRoot);
  const name = customName(source);
  if (name && isOwnCopy(copy, source, name)) claimElement(copy, name, engine.isInWindow(copy));
}

const serialize = /* @__PURE__ */ engine.captureLater("Element", "outerHTML");
const textOf = /* @__PURE__ */ engine.captureLater("Node", "textContent");
const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;
const START_TAG = /<([a-z][^\s/<>]*)((?: [^\s"<>=]+="[^"]*")*)>/g;
const readTags = /* @__PURE__ */ new detection.KeptSet();
const componentTags = /* @__PURE__ */ new detection.KeptMap();
function noteComponent(name, tag) {
  componentTags.set(name, (componentTags.get(name) || /* @__PURE__ */ new detection.KeptSet()).add(tag));
}
const toKey = (tag) => tag.split("").join("");
function startTagOf(element) {
  var _a;
  const markup = serialize(importNode(inertTwinOf(engine.nodeDocument(element)), element));
  return toKey(((_a = markup.match(START_TAG)) == null ? void 0 : _a[0]) || "");
}
const isComponent = (element, name) => {
  var _a;
  return !!((_a = componentTags.get(name)) == null ? void 0 : _a.has(startTagOf(element)));
};
const listByLocalNames = (root, localNames) => engine.withDescendants(root, [...localNames].map(engine.typeSelector).join() || ":not(*)").filter(
  (node) => customName(node)
);
function noteRead(node, markup) {
  var _a;
  const shared = /* @__PURE__ */ new detection.KeptSet();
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
  if (CANDIDATE.test(markup) && !worlds.isOwnRoot(engine.dom.getRootNode(this))) noteRead(this, markup);
  return markup;
};
function wrapSerializers(win) {
  for (const name of ["Element", "ShadowRoot"]) {
    engine.wrap(engine.prototypeOf(win, name), ["innerHTML", "outerHTML"], noteReads, "get");
    engine.wrap(engine.prototypeOf(win, name), ["getHTML"], noteReads);
  }
}
function findPredecessors(elements, old) {
  var _a;
  const predecessors = /* @__PURE__ */ new detection.KeptMap();
  for (const keyOf of [(element) => startTagOf(element) + textOf(element), startTagOf]) {
    const taken = new detection.KeptSet(predecessors.values());
    const free = /* @__PURE__ */ new detection.KeptMap();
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
  const old = replaced ? listByLocalNames(replaced, new detection.KeptSet(elements.map(engine.dom.localName))).filter((one) => one !== parent) : [];
  const pageNames = new detection.KeptSet(old.filter((element) => !isOwned(element)).map((element) => customName(element)));
  const isShared = (element) => usesName(customName(element)) && pageNames.has(customName(element));
  const predecessors = findPredecessors(elements.filter(isShared), old.filter(isShared));
  const oldTags = new detection.KeptSet(old.filter(isShared).map(startTagOf));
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

const createFragment = /* @__PURE__ */ engine.captureLater(
  "Document",
  "createDocumentFragment"
);
function copyOfContext({ context, allowsShadowRoots }, document, markup) {
  const hasNoScript = /<noscript/i.test(markup) || !!context && engine.dom.localName(context) === "noscript";
  const makesShadowRoots = allowsShadowRoots && /shadowrootmode/i.test(markup);
  const needsWindow = hasNoScript && !makesShadowRoots && takesNullRegistry();
  const create = (namespace, name) => needsWindow ? createWithoutRegistry(document, namespace, name) : engine.dom.createElementNS(inertTwinOf(document), namespace, name);
  const contextCopy = context ? create(engine.dom.namespaceURI(context), engine.dom.localName(context)) : create(detection.HTML_NAMESPACE, "body");
  engine.dom.setAttribute(contextCopy, "multiple", "");
  engine.dom.setAttribute(contextCopy, "encoding", context && engine.dom.getAttribute(context, "encoding") || "");
  if (context && engine.closest(context, "form")) engine.insertBefore(create(detection.HTML_NAMESPACE, "form"), contextCopy, null);
  return contextCopy;
}
function listParsed(root, selector, elements = []) {
  for (const element of engine.queryArray(root, selector)) {
    const shadowRoot = engine.dom.shadowRoot(element);
    const inner = shadowRoot || engine.templateContent(element);
    if (shadowRoot) engine.setShadowRoot(element, shadowRoot);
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
  if (pageRegistry) pageRegistry.upgrade(engine.adoptNode(document, fragment));
  if (!hasRegistryShield()) return engine.adoptNode(document, fragment);
  const copy = importNode(document, fragment, true);
  engine.runCloningSteps(engine.withDescendants(copy), engine.withDescendants(fragment));
  return copy;
}
const passesShieldOn = (parent) => engine.isElement(parent) && hasShield(parent);
const isOwnPlace = ({ context, parent }) => worlds.isOwnRoot(engine.dom.getRootNode(parent)) || !!context && !!engine.templateContent(context) && !engine.dom.isConnected(context);
function parseOwn(place, markup, parse) {
  const { parent, replaced, isInserted } = place;
  const document = engine.nodeDocument(parent);
  const inert = inertTwinOf(document);
  const parsed = parse(copyOfContext(place, document, markup));
  const fragment = createFragment(inert);
  while (engine.dom.firstChild(parsed)) engine.insertBefore(fragment, engine.dom.firstChild(parsed), null);
  const elements = listParsed(fragment, selectorFor(markup));
  const own = isOwnPlace(place) ? elements : withoutPageElements(elements, replaced, parent);
  if (own.length === 0 && !passesShieldOn(parent)) return void 0;
  const isConnecting = isInserted && engine.dom.isConnected(parent);
  if (pageRegistry && inert !== document && own.length < elements.length) stopWaiting();
  claimAll(own, (element) => inert !== document && engine.nodeDocument(element) === inert);
  return isConnecting || own.length === elements.length ? engine.adoptNode(document, fragment) : upgradeForPage(fragment, document);
}
function claimDocument(document, markup) {
  const own = withoutPageElements(listParsed(document, selectorFor(markup)));
  claimAll(own, () => false);
  for (const element of own)
    if (engine.definedNames.has(customName(element)) && engine.dom.isConnected(element)) worlds.followElement(element);
}

const parseInto = /* @__PURE__ */ engine.captureLater("Element", "innerHTML", "set");
const PARSERS = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ engine.captureLater("Element", "setHTML"),
  setHTMLUnsafe: /* @__PURE__ */ engine.captureLater("Element", "setHTMLUnsafe")
};
const createRange = /* @__PURE__ */ engine.captureLater("Document", "createRange");
const replaceChild = /* @__PURE__ */ engine.captureLater(
  "Node",
  "replaceChild"
);
const replaceChildrenOfElement = /* @__PURE__ */ engine.captureLater(
  "Element",
  "replaceChildren"
);
const replaceChildrenOfFragment = /* @__PURE__ */ engine.captureLater(
  "DocumentFragment",
  "replaceChildren"
);
const parseWith = (parse, args) => (contextCopy) => {
  parse(contextCopy, ...args);
  return engine.contentOf(contextCopy);
};
function needsParsingAside(args, index, parent) {
  if (engine.isNullish(args[index])) return false;
  const markup = args[index] = engine.toDOMString(args[index]);
  return CANDIDATE.test(markup) || passesShieldOn(parent) && markup.includes("<");
}
const contextOf = (parent) => engine.isElement(parent) && engine.dom.localName(parent) !== "html" ? parent : null;
const canTakeMarkup = (parent) => !!parent && parent !== engine.nodeDocument(parent);
const wrapReplaceAll = (native, name) => function(...args) {
  const context = engine.isElement(this) ? this : engine.shadowHostOf(this);
  if (!context || !needsParsingAside(args, 0, this)) return native.apply(this, args);
  const parent = engine.contentOf(this);
  const place = { context, parent, replaced: parent, isInserted: true, allowsShadowRoots: name !== "innerHTML" };
  const fragment = parseOwn(place, args[0], parseWith(PARSERS[name], args));
  if (!fragment) return native.apply(this, args);
  return (engine.isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
};
const wrapOuterHTML = (native) => function(...args) {
  const parent = engine.isElement(this) ? engine.dom.parentNode(this) : null;
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 0, parent)) return native.apply(this, args);
  const place = { context: engine.isElement(parent) ? parent : null, parent, replaced: this, isInserted: true };
  const fragment = parseOwn(place, args[0], parseWith(parseInto, args));
  return fragment ? replaceChild(parent, fragment, this) : native.apply(this, args);
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  const [parent, , before] = engine.adjacentGap(this, args);
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 1, parent)) return native.apply(this, args);
  const place = { context: contextOf(parent), parent, isInserted: true };
  const fragment = parseOwn(place, args[1], parseWith(parseInto, [args[1]]));
  return fragment ? void engine.insertBefore(parent, fragment, before) : native.apply(this, args);
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  if (!engine.isNode(start)) return native.apply(this, args);
  const parent = engine.isElement(start) ? start : engine.dom.parentNode(start) || start;
  if (!needsParsingAside(args, 0, parent)) return native.apply(this, args);
  const fragment = parseOwn({ context: contextOf(parent), parent, isInserted: false }, args[0], (contextCopy) => {
    const range = createRange(engine.nodeDocument(start));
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
  for (const name of ["Element", "ShadowRoot"]) engine.wrap(engine.prototypeOf(win, name), Object.keys(PARSERS), wrapReplaceAll);
  engine.wrap(engine.prototypeOf(win, "Element"), ["outerHTML"], wrapOuterHTML);
  engine.wrap(engine.prototypeOf(win, "Element"), ["insertAdjacentHTML"], wrapInsertAdjacentHTML);
  engine.wrap(engine.prototypeOf(win, "Range"), ["createContextualFragment"], wrapContextualFragment);
  engine.wrap(engine.prototypeOf(win, "DOMParser"), ["parseFromString"], wrapDocumentParser);
  engine.wrap(engine.prototypeOf(win, "Document").constructor, ["parseHTML", "parseHTMLUnsafe"], wrapDocumentParser);
}

function claimAndAdopt(made, document, is) {
  const name = customName(made, is);
  if (!name) return engine.adoptNode(document, made);
  const element = takeSpare(made, name) || made;
  claimElement(element, name, !!engine.dom.defaultView(document));
  if (element === made) restock(made, name);
  return engine.adoptNode(document, element);
}
const createOwnElement = (document, name, is) => engine.createBareElement(inertTwinOf(document), name, is, (made) => claimAndAdopt(made, document, is));
const wrapCreateElement = (native, nameIndex) => engine.method({
  steps(...args) {
    const name = args[nameIndex];
    const options = args[nameIndex + 1];
    const is = engine.isObject(options) ? options.is : void 0;
    const isPlain = typeof name === "string" && !name.includes("-") && is === void 0;
    if (isPlain || engine.typeOfNode(this) !== engine.DOCUMENT_NODE) return native.apply(this, args);
    return claimAndAdopt(native.apply(inertTwinOf(this), args), this, is);
  }
});
function mayHoldElements(node) {
  const type = engine.typeOfNode(node);
  return type === engine.ELEMENT_NODE || type === engine.DOCUMENT_FRAGMENT_NODE && !engine.shadowHostOf(node);
}
const hasRoot = (element) => {
  var _a;
  return !!((_a = engine.states.get(element)) == null ? void 0 : _a.attachedRoot);
};
const awaitsOwnDefinition = (node) => isUnclaimed(node) && engine.definedNames.has(customName(node));
function copyAside({ original, depth, originals, makeCopy }, document) {
  const isPagesAlone = engine.isInWindow(original) && !originals.some((one) => isOwned(one) || hasRoot(one));
  if (isPagesAlone) return makeCopy();
  const copy = makeCopy(engine.adoptNode(document, importNode(inertTwinOf(document), original, depth)));
  pageRegistry.upgrade(copy);
  return copy;
}
function copyShielded({ original, depth, originals, makeCopy }, document) {
  if (!hasRegistryShield() || !originals.some(awaitsOwnDefinition)) return makeCopy();
  const model = importNode(inertTwinOf(document), original, depth);
  const sources = engine.withDescendants(original);
  engine.withDescendants(model).forEach((node, i) => awaitsOwnDefinition(sources[i]) && shieldWithRegistry(node));
  return makeCopy(importNode(document, model, true));
}
function copyOwnNode(call) {
  const { original, importer, originals, makeCopy } = call;
  const document = importer || engine.nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || engine.typeOfNode(document) !== engine.DOCUMENT_NODE) return engine.upgradeCopy(makeCopy());
  return engine.upgradeCopy((pageRegistry ? copyAside : copyShielded)(call, document));
}
function wrapCreation(win) {
  engine.wrapOnDocument(win, ["createElement"], (native) => wrapCreateElement(native, 0));
  engine.wrapOnDocument(win, ["createElementNS"], (native) => wrapCreateElement(native, 1));
}

const TYPES = ["HTML", "Script", "ScriptURL"];
const trustedValues = /* @__PURE__ */ new detection.KeptWeakMap();
function createValue(win, type, text) {
  const value = engine.createPlatformObject(win, `Trusted${type}`, { toString: () => text, toJSON: () => text });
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
      throw engine.typeError(win, `The policy's ${key} must be a function.`);
    members[key] = (...args) => {
      engine.requireArguments(win, key, args, 1);
      if (!rule) throw engine.typeError(win, `The policy "${name}" has no ${key} rule.`);
      const result = rule(engine.toDOMString(args[0]), ...args.slice(1));
      return createValue(win, type, engine.isNullish(result) ? "" : engine.toDOMString(result));
    };
  }
  return engine.createPlatformObject(win, "TrustedTypePolicy", members);
}
function installPrivatePolicies(win) {
  const factory = engine.prototypeOf(win, "TrustedTypePolicyFactory");
  if (!factory) return;
  let defaultPolicy = null;
  engine.defineMembers(factory, {
    createPolicy(...args) {
      engine.requireArguments(win, "createPolicy", args, 1);
      const name = engine.toDOMString(args[0]);
      const policy = createPolicy(win, name, engine.toDictionary(win, args[1], "The policy's rules"));
      if (name !== "default") return policy;
      if (defaultPolicy) throw engine.typeError(win, "There is a default policy already.");
      defaultPolicy = policy;
      return policy;
    },
    get defaultPolicy() {
      return defaultPolicy;
    }
  });
  engine.wrap(
    factory,
    TYPES.map((type) => `is${type}`),
    (native, name) => function(...args) {
      return `is${trustedValues.get(args[0])}` === name || native.apply(this, args);
    }
  );
}

const takeOver = (upgrade) => function(...args) {
  const registry = engine.registries.get(this);
  const root = args[0];
  if (!registry || !engine.isNode(root)) return upgrade.apply(this, args);
  return engine.withCall(worlds.watchersBelow(root), () => {
    const candidates = engine.listUpgradable(registry, root).filter((element) => engine.candidateName(element) !== null);
    candidates.forEach(own);
    if (engine.dom.isConnected(root)) engine.insertElements(candidates, engine.nodeDocument(root));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => worlds.isOwnRoot(root) && engine.watchTree(root);
const privateRegistry = {
  suits: (win, { extension }) => !!extension && detection.isContentScript(win),
  start() {
    const answers = {
      createElement: createOwnElement,
      copyNode: copyOwnNode,
      mayUpgrade: isOwned,
      isTaken: (element, definition) => worlds.isTakenByPage(element, definition, WAY_ROUND)
    };
    if (detection.hasXrays()) {
      findPageRegistry();
      answers.beforeChange = stopWaitingIfShown;
      answers.beforeConnection = shieldArriving;
      engine.subscribe(engine.afterInsertion, shieldConnected);
    } else {
      findRegistryShield();
    }
    engine.setOwnership(answers);
    engine.subscribe(engine.cloningSteps, claimCopy);
    engine.activate();
    worlds.watchOwnTrees({
      listInDocument: (document) => worlds.links.has(document) ? worlds.listFollowed(document) : [],
      trackDefinition: worlds.seekByName,
      watchRoot: (root) => engine.watchOutwards(root, watchOwnTree),
      allWatchersOf: worlds.watchersBelow
    });
  },
  install(win) {
    wrapCreation(win);
    wrapMarkup(win);
    wrapSerializers(win);
    installPrivatePolicies(win);
    const realm = engine.takeOverWindow(win);
    engine.wrap(engine.prototypeOf(win, "CustomElementRegistry"), ["upgrade"], takeOver);
    worlds.repairXrays(win);
    return realm;
  }
};

exports.privateRegistry = privateRegistry;
