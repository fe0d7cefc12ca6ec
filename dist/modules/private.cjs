'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var worlds = require('./worlds.cjs');

const cloneNode = /* @__PURE__ */ engine.captureLater("Node", "cloneNode");
const importNode = /* @__PURE__ */ engine.captureLater("Document", "importNode");
const attachShadow = /* @__PURE__ */ engine.captureLater(
  "Element",
  "attachShadow"
);
const modeOf = /* @__PURE__ */ engine.captureLater("Document", "compatMode");
const twins = /* @__PURE__ */ new detection.KeptWeakMap();
function inertTwinOf(document2) {
  if (!engine.defaultView(document2)) return document2;
  if (!twins.has(document2) || modeOf(twins.get(document2)) !== modeOf(document2)) {
    twins.set(document2, cloneNode(cloneNode(document2)));
  }
  return twins.get(document2);
}
const createDocumentFragment = /* @__PURE__ */ engine.captureLater(
  "Document",
  "createDocumentFragment"
);
const createFragment = (owner) => engine.adoptNode(owner, createDocumentFragment(document));
const createRange = /* @__PURE__ */ engine.captureLater("Document", "createRange");
function rangeIn(node, document2 = engine.nodeDocument(node)) {
  const range = createRange(document2);
  range.selectNodeContents(node);
  return range;
}
const LISTS_OF_OPTIONS = /^(select|optgroup)$/;
function whileOut(elements, steps) {
  if (elements.length === 0) return steps();
  const places = elements.map((element) => [engine.parentNode(element), element, engine.nextSibling(element)]);
  const parents = new detection.KeptSet(engine.isInWindow(elements[0]) ? places.map(([parent]) => parent) : []);
  engine.unobserved(
    [...parents].map((parent) => engine.watcherOf(parent)),
    () => {
      const aside = createFragment(engine.nodeDocument(elements[0]));
      for (const element of elements) engine.insertBefore(aside, element, null);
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
  const leaving = (engine.parentNode(element) ? [element] : []).concat(
    root ? engine.childElements(root) : [],
    LISTS_OF_OPTIONS.test(engine.localName(element)) ? [] : engine.childElements(element)
  );
  whileOut(leaving, () => {
    engine.adoptNode(away, element);
    steps();
    engine.adoptNode(home, element);
  });
  if (sheets.length > 0) root.adoptedStyleSheets = sheets;
}

const pageRegistries = /* @__PURE__ */ new detection.KeptWeakMap();
const pageRegistryOf = (node) => pageRegistries.get(engine.realmOf(node) || engine.listRealms()[0]);
function refusalFor(document2, name) {
  try {
    engine.attachInternals(engine.adoptNode(document2, engine.createElementNS(inertTwinOf(document2), detection.HTML_NAMESPACE, name)));
  } catch (error) {
    return error.message;
  }
}
let usualRefusal;
function definesIn(realm, name) {
  const registry = pageRegistries.get(realm);
  if (registry) return !!registry.get(name);
  return refusalFor(engine.documentOf(realm), name) !== (usualRefusal != null ? usualRefusal : usualRefusal = refusalFor(document, "p"));
}
const pageDefines = (name) => engine.isValidCustomElementName(name) && engine.listRealms().some((realm) => definesIn(realm, name));

let prefixes;
const hasReserved = () => !!prefixes;
function addPrefixes(more) {
  prefixes = [...new detection.KeptSet(more.concat(prefixes || []))];
}
const isOwnTag = (name) => engine.definedNames.has(name) || !!(prefixes == null ? void 0 : prefixes.some((prefix) => name.startsWith(prefix)));
const isKeptTag = (name) => !prefixes || isOwnTag(name);
let mentions;
function mayHaveKeptTag(markup) {
  if (!prefixes) return true;
  const count = prefixes.length + engine.definedNames.size;
  if ((mentions == null ? void 0 : mentions.count) !== count) {
    const words = [...prefixes, ...engine.definedNames].map((word) => word.replace(/\W/g, "\\$&"));
    mentions = { count, pattern: new RegExp(`[<"](?:${words.join("|")})`) };
  }
  return count > 0 && mentions.pattern.test(markup);
}
function shareReservation(win) {
  var _a;
  if (prefixes) (_a = detection.privateBrandOf(win)) == null ? void 0 : _a.addPrefixes(prefixes);
}
function reserve(...given) {
  for (const prefix of given) {
    if (typeof prefix !== "string") throw new TypeError("reserveTags() takes each prefix as a string of its own.");
    if (!engine.isValidCustomElementName(`${prefix || "a"}-a`)) {
      throw new TypeError(`No tag starts with "${prefix}": start with a-z, and avoid capitals, spaces, / and >.`);
    }
  }
  addPrefixes(given);
  shareReservation(detection.ownWindow());
}

const PATIENCE = 2e3;
const suspects = /* @__PURE__ */ new detection.KeptSet();
function check(name) {
  if (engine.definedNames.has(name)) return;
  if (pageDefines(name)) {
    const remedy = "To use the page's components, first call reserveTags() with the prefixes of your own tags.";
    console.warn("%s", `The page defines <${name}>, but yours are kept from it and do nothing. ${remedy}`);
  } else if (detection.hasXrays() && engine.isValidCustomElementName(name)) {
    void pageRegistryOf(document).whenDefined(name).then(() => checkLater(name));
  } else {
    suspects.delete(name);
  }
}
const checkLater = (name) => engine.queueTask(() => check(name), PATIENCE);
function expectDefinition(name) {
  if (suspects.has(name) || isOwnTag(name)) return;
  suspects.add(name);
  checkLater(name);
}

const FRAME_NAME = detection.PACKAGE;
const IDLE_TURNS = 32;
let frame;
let turnsLeft = 0;
let frameCount = 0;
function removeWhenIdle(holder) {
  engine.queueMicrotask(() => turnsLeft-- > 0 ? removeWhenIdle(holder) : engine.remove(holder));
}
function insertFrame(parent) {
  const holder = engine.createElementNS(document, detection.HTML_NAMESPACE, "span");
  const iframe = engine.createElementNS(document, detection.HTML_NAMESPACE, "iframe");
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
    const win = engine.contentWindow(element);
    return { element, document: win.document, registry: detection.readGlobal(win, "customElements"), names: /* @__PURE__ */ new detection.KeptSet() };
  } catch (e) {
    isSandboxed = !!engine.contentWindow(element);
    return void 0;
  }
}
let visitor;
function upgradeInFrame(element, name) {
  turnsLeft = IDLE_TURNS;
  if (!frame || !engine.isConnected(frame.element)) frame = openFrame();
  if (!frame) return false;
  const { document: document2, registry, names } = frame;
  if (!names.has(name)) {
    let Blank2 = function() {
      return visitor;
    };
    const localName = engine.localName(element);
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
function shieldInFrame(element, name) {
  if (engine.matches(element, ":defined") || !upgradeInFrame(element, name)) return false;
  engine.blankElements.add(element);
  engine.includeKind(engine.customElementSearch, engine.localName(element));
  return true;
}
function shieldExposed(elements) {
  for (const element of elements) {
    const name = exposed.get(element);
    const isMovable = name && !(isShown(element) && engine.hasChildElements(element));
    if (isMovable && exposed.delete(element)) shieldInFrame(element, name);
  }
}
const isShown = (node) => engine.isConnected(node) && engine.isInWindow(node);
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
  for (const node of args.filter(engine.isNode)) shieldExposed(engine.listWithTreeSteps(node));
}
function shieldConnected(elements) {
  const connected = elements.filter((element) => isExposed(element) && isShown(element));
  if (connected.length > 0) engine.queueMicrotask(() => shieldExposed(connected));
}
function shieldWhenAllowed(element, name, isForWindow) {
  if (engine.blankElements.has(element) || !engine.isValidCustomElementName(name)) return true;
  const isContested = isForWindow && pageDefines(name);
  if (isContested) return shieldInFrame(element, name);
  const isExpected = isForWindow || isOwnTag(name);
  if (isExpected && isPageAware && shieldInFrame(element, name)) return true;
  exposed.set(element, name);
  if (isExpected) wait(element, name);
  return true;
}
const SPARES_PER_FRAME = 16;
const stocks = /* @__PURE__ */ new detection.KeptMap();
const kindOf = (element, name) => `${engine.prefix(element)} ${engine.localName(element)} ${name}`;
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
  registryOf = engine.capture("Element", "customElementRegistry");
  if (registryOf) native = engine.prototypeOf(detection.ownWindow(), "CustomElementRegistry");
}
const hasRegistryShield = () => !!native;
const shieldRegistry = () => shield$1 || (shield$1 = new native.constructor());
const createShielded = (document2, namespace, name) => engine.createElementNS(document2, namespace, name, { customElementRegistry: shieldRegistry() });
const usualRegistryIn = (document2) => registryOf(engine.createElementNS(document2, detection.HTML_NAMESPACE, "p"));
const hasShield = (element) => !!shield$1 && registryOf(element) === shield$1;
function initializeWithShield(element) {
  native.initialize.call(shieldRegistry(), element);
}
let shieldedRoot;
function passThroughRoot(element) {
  shieldedRoot || (shieldedRoot = attachShadow(engine.createElementNS(inertTwinOf(document), detection.HTML_NAMESPACE, "p"), {
    mode: "closed",
    customElementRegistry: shield$1
  }));
  engine.remove(engine.insertBefore(shieldedRoot, element, null));
}
function shieldWithRegistry(element) {
  if (hasShield(element)) return;
  visitAlone(element, inertTwinOf(engine.nodeDocument(element)), () => {
    initializeWithShield(element);
    if (!hasShield(element)) passThroughRoot(element);
  });
}

const shieldSpreads = () => detection.sharesRegistry && hasRegistryShield();
const withPageRegistry = (native) => engine.method({
  steps(...args) {
    const [init] = args;
    const takesShield = engine.isElement(this) && hasShield(this) && engine.isObject(init) && !init.serializable;
    const registry = takesShield && init.customElementRegistry === void 0 && usualRegistryIn(engine.nodeDocument(this));
    if (registry) args[0] = Object.create(init, { customElementRegistry: { value: registry } });
    return native.apply(this, args);
  }
});
function wrapAttachShadow(win) {
  if (shieldSpreads()) engine.wrap(engine.prototypeOf(win, "Element"), ["attachShadow"], withPageRegistry);
}
function keepFromShield(element) {
  if (!shieldSpreads() || engine.isInWindow(element) || engine.isElement(engine.parentNode(element))) return;
  const document = engine.nodeDocument(element);
  visitAlone(element, document, () => engine.insertBefore(createFragment(document), element, null));
}
function withoutShield(copy, source) {
  const parent = shieldSpreads() && hasShield(copy) && !hasShield(source) && engine.parentNode(copy);
  if (!parent) return copy;
  const document = engine.nodeDocument(copy);
  const other = engine.insertBefore(createFragment(document), importNode(document, source), null);
  while (engine.firstChild(copy)) engine.insertBefore(other, engine.firstChild(copy), null);
  engine.insertBefore(parent, other, copy);
  engine.remove(copy);
  return other;
}

const WAY_ROUND = "Make it with createElement(), innerHTML or cloneNode(), or if you did,";
const owned = /* @__PURE__ */ new detection.KeptWeakSet();
const keptNames = /* @__PURE__ */ new detection.KeptSet();
const isOwned = (element) => owned.has(element);
const usesName = (name) => keptNames.has(name) || isOwnTag(name);
const lent = /* @__PURE__ */ new detection.KeptWeakSet();
const waitingByName = /* @__PURE__ */ new detection.KeptMap();
const isExtensions = (element) => owned.has(element) || lent.has(element);
const leftToPage = /* @__PURE__ */ new detection.KeptWeakSet();
const isUnclaimed = (element) => !isExtensions(element) && !leftToPage.has(element) && !engine.isInWindow(element);
function own(element) {
  owned.add(element);
  worlds.wantedOncePlaced.add(element);
}
function takeOver(elements) {
  elements.forEach(own);
  const connected = elements.filter(engine.isConnected);
  for (const document of new detection.KeptSet(connected.map(engine.nodeDocument))) {
    engine.insertElements(
      connected.filter((element) => engine.nodeDocument(element) === document),
      document
    );
  }
}
function customName(node, is) {
  var _a;
  const name = engine.isHTMLElement(node) ? (_a = engine.candidateName(node)) != null ? _a : is : void 0;
  return (name == null ? void 0 : name.includes("-")) ? name : void 0;
}
const isUpgradedByPage = (element, name) => engine.isNativelyDefined(element, name === engine.localName(element));
function awaitDefinition(element, name) {
  if (!waitingByName.has(name)) waitingByName.set(name, new engine.WeakList(engine.isNode));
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
  if (taken) worlds.warnOfClash(name, taken, "Pass its prefix to reserveTags(), or");
  const elements = waiting.filter((element) => !isUpgradedByPage(element, name));
  takeOver(engine.inTreeOrder(elements.filter((element) => lent.has(element))));
  for (const element of elements) {
    worlds.followElement(element);
    if (engine.isConnected(element)) engine.addCandidate(engine.nodeDocument(element), element, name, NaN);
  }
}
const needsShield = (element, name) => engine.support.hasIsValues || name === engine.localName(element);
function shield(element, name, isForWindow) {
  if (!needsShield(element, name)) return true;
  if (detection.hasXrays()) return shieldWhenAllowed(element, name, isForWindow);
  if (!hasRegistryShield()) return !(isForWindow && pageDefines(name));
  shieldWithRegistry(element);
  return true;
}
function claimElement(element, name, isForWindow) {
  if (!isKeptTag(name)) return lend(element, name);
  keptNames.add(name);
  if (!shield(element, name, isForWindow)) return worlds.warnOfClash(name, element, WAY_ROUND);
  own(element);
  if (isForWindow) expectDefinition(name);
  else if (engine.definedNames.has(name)) worlds.followElement(element);
  else awaitDefinition(element, name);
}
function claimInPlace(element, name) {
  if (!isKeptTag(name)) lend(element, name);
  else if (isUpgradedByPage(element, name)) worlds.warnOfClash(name, element, WAY_ROUND);
  else own(element);
}
function expectDefinitions(elements) {
  var _a;
  for (const element of elements) {
    const name = !((_a = engine.states.get(element)) == null ? void 0 : _a.definition) && owned.has(element) && customName(element);
    if (name && keptNames.has(name) && engine.isInWindow(element)) expectDefinition(name);
  }
}
function isOwnCopy(copy, source, name) {
  if (!isUnclaimed(source)) return lent.has(source) || isOwned(source) && !isUpgradedByPage(source, name);
  return !isKeptTag(name) || !isUpgradedByPage(copy, name) && (isOwnTag(name) || !pageDefines(name));
}
function claimCopy(copy, source) {
  if (!engine.isHTMLElement(copy)) return;
  const shadowRoot = engine.shadowRoot(copy);
  if (shadowRoot) engine.setShadowRoot(copy, shadowRoot);
  const name = customName(source);
  if (!name) return;
  const isOwn = isOwnCopy(copy, source, name);
  const element = isOwn && isKeptTag(name) ? copy : withoutShield(copy, source);
  if (!isOwn) return keepFromShield(element);
  if (isUpgradedByPage(element, name)) claimInPlace(element, name);
  else claimElement(element, name, engine.isInWindow(element));
}

const contextOf = (parent) => engine.isElement(parent) && engine.localName(parent) !== "html" ? parent : null;
function namedContextOf(receiver, parent) {
  const isBeside = parent === engine.parentNode(receiver);
  const node = isBeside ? parent : receiver;
  if (!engine.isElement(node)) return engine.shadowHostOf(node);
  return isBeside && engine.templateContent(node) ? void 0 : node;
}
const isOwnPlace = ({ context, parent }) => worlds.isOwnRoot(engine.getRootNode(parent)) || !!context && !!engine.templateContent(context) && !engine.isConnected(context);
function copyOfContext({ context, parent }, inWindow = false) {
  const document = engine.nodeDocument(parent);
  const create = (namespace, name) => inWindow ? createShielded(document, namespace, name) : engine.createElementNS(inertTwinOf(document), namespace, name);
  const contextCopy = context ? create(engine.namespaceURI(context), engine.localName(context)) : create(detection.HTML_NAMESPACE, "body");
  engine.setAttribute(contextCopy, "multiple", "");
  engine.setAttribute(contextCopy, "encoding", context && engine.getAttribute(context, "encoding") || "");
  if (context && engine.closest(context, "form")) engine.insertBefore(create(detection.HTML_NAMESPACE, "form"), contextCopy, null);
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

const serialize = /* @__PURE__ */ engine.captureLater("Element", "outerHTML");
const textOf = /* @__PURE__ */ engine.captureLater("Node", "textContent");
const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;
const AUTONOMOUS_TAG = /<([a-z][^\s/<>-]*-[^\s/<>]*)(?: [^\s"<>=]+="[^"]*")*>/g;
const BUILT_IN_TAG = /<([a-z]\w*)(?: [^\s"<>=]+="[^"]*")*? is="([^"]*)"(?: [^\s"<>=]+="[^"]*")*>/g;
const readTags = /* @__PURE__ */ new detection.KeptMap();
const componentTags = /* @__PURE__ */ new detection.KeptMap();
const startTagOf = (element) => {
  var _a;
  return ((_a = /^(?:[^">]|"[^"]*")*>/.exec(serialize(importNode(inertTwinOf(engine.nodeDocument(element)), element)))) == null ? void 0 : _a[0]) || "";
};
const isComponent = (element) => componentTags.size > 0 && hasStartTag(componentTags, startTagOf(element));
const listByLocalNames = (root, localNames) => engine.withDescendants(root, [...localNames].map(engine.typeSelector).join() || ":not(*)").filter(
  (node) => customName(node)
);
function noteRead(node, markup) {
  var _a;
  const shared = /* @__PURE__ */ new detection.KeptSet();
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
  if (mayHaveKeptTag(markup) && !worlds.isOwnRoot(engine.getRootNode(this))) noteRead(this, markup);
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
  const old = replaced ? listByLocalNames(replaced, new detection.KeptSet(elements.map(engine.localName))).filter((one) => one !== parent) : [];
  const pageNames = new detection.KeptSet(old.filter((element) => !isExtensions(element)).map((element) => customName(element)));
  const isShared = (element) => usesName(customName(element)) && pageNames.has(customName(element));
  const predecessors = findPredecessors(elements.filter(isShared), old.filter(isShared));
  const oldTags = new detection.KeptSet(old.filter(isShared).map(startTagOf));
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

const isEqualNode = /* @__PURE__ */ engine.captureLater("Node", "isEqualNode");
const setText = /* @__PURE__ */ engine.captureLater("Node", "textContent", "set");
const mayHaveNoScript = ({ context, parent }, markup) => (/<noscript/i.test(markup) || !!context && engine.localName(context) === "noscript") && !detection.hasXrays() && engine.isInWindow(parent);
const templatesOf = (root) => engine.queryArray(root, "template").map(serialize).join();
function restoreNoScripts(fragment, model) {
  const models = engine.queryArray(model, "noscript");
  engine.queryArray(fragment, "noscript").forEach((element, i) => setText(element, models[i] ? textOf(models[i]) : ""));
  return isEqualNode(fragment, model) && templatesOf(fragment) === templatesOf(model);
}

const getHTML = /* @__PURE__ */ engine.captureLater("Element", "getHTML");
const parseInRange = /* @__PURE__ */ engine.captureLater(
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
  const sample = engine.firstChild(fragment);
  if (!engine.isElement(sample)) return false;
  initializeWithShield(sample);
  if (hasShield(sample)) return true;
  shieldWithRegistry(sample);
  return !hasShield(sample);
}
const answers = /* @__PURE__ */ new detection.KeptWeakMap();
function parsesWithPageScope(node) {
  if (!node || !hasRegistryShield() || !engine.isInWindow(node)) return false;
  const shadowHost = engine.shadowHostOf(node);
  if (!answers.has(node)) answers.set(node, shadowHost ? isScopedRoot(node, shadowHost) : isScopedElement(node));
  return answers.get(node);
}

function listParsed(found, selector, elements = []) {
  for (const element of found) {
    const shadowRoot = selector === engine.EVERYTHING && engine.shadowRoot(element);
    const inner = shadowRoot || engine.templateContent(element);
    if (shadowRoot) engine.setShadowRoot(element, shadowRoot);
    if (customName(element)) elements.push(element);
    if (inner) listParsed(engine.queryArray(inner, selector), selector, elements);
  }
  return elements;
}
const selectorFor = (hasRoots, custom) => hasRoots ? engine.EVERYTHING : `${custom},template`;
const mayHaveRoots = (markup) => /shadowrootmode/i.test(markup);
function listUndefined(root, hasRoots) {
  const selector = selectorFor(hasRoots, ":not(:defined),[is]");
  return listParsed(engine.queryArray(root, selector), selector);
}
function claimLikeModels(gap, hasRoots, models, own) {
  if (own.length === 0) return;
  const selector = selectorFor(hasRoots, [...new detection.KeptSet(models.map(engine.localName))].map(engine.typeSelector).join());
  const found = engine.listInGap(gap, (top) => engine.withDescendants(top, selector));
  const made = listParsed(found, selector).filter((element) => !isExtensions(element));
  const isAsParsed = made.length === models.length && made.every((one, i) => customName(one) === customName(models[i]));
  const pairs = isAsParsed ? new detection.KeptMap(models.map((model, i) => [model, made[i]])) : findPredecessors(models, made);
  for (const model of own) if (pairs.has(model)) claimInPlace(pairs.get(model), customName(model));
}

function claimAll(elements, isForWindow) {
  for (const element of elements) claimElement(element, customName(element), isForWindow(element));
}
function loadImages(fragment) {
  for (const image of engine.queryArray(fragment, "img[src],img[srcset]")) {
    const name = engine.getAttribute(image, "src") === null ? "srcset" : "src";
    engine.setAttribute(image, name, engine.getAttribute(image, name));
  }
}
function upgradeForPage(fragment, document) {
  const registry = pageRegistryOf(document);
  registry == null ? void 0 : registry.upgrade(engine.adoptNode(document, fragment));
  if (registry || !hasRegistryShield()) return engine.adoptNode(document, fragment);
  const copy = importNode(document, fragment, true);
  engine.runCloningSteps(engine.withDescendants(copy), engine.withDescendants(fragment));
  return copy;
}
function parseAside(call, inWindow) {
  const parsed = call.parse(copyOfContext(call, inWindow));
  const fragment = createFragment(inertTwinOf(engine.nodeDocument(call.parent)));
  while (engine.firstChild(parsed)) engine.insertBefore(fragment, engine.firstChild(parsed), null);
  return fragment;
}
const passesShieldOn = (parent) => engine.isElement(parent) && hasShield(parent);
function parseOwn(call) {
  const { markup, parent, replaced, gap } = call;
  const document = engine.nodeDocument(parent);
  const inert = inertTwinOf(document);
  const hasRoots = !!call.allowsShadowRoots && mayHaveRoots(markup);
  const fragment = parseAside(call);
  const isExact = !mayHaveNoScript(call, markup) || hasRegistryShield() && !hasRoots && restoreNoScripts(fragment, parseAside(call, true));
  const elements = listUndefined(fragment, hasRoots);
  const isOwnMarkup = isOwnPlace(call);
  const own = isOwnMarkup ? elements : withoutPageElements(elements, replaced, parent);
  const kept = own.filter((element) => isKeptTag(customName(element))).length;
  const needsPageScope = () => !isOwnMarkup && engine.queryAll(fragment, engine.EVERYTHING).length > kept && parsesWithPageScope(gap ? parent : call.context);
  if (!isExact || !passesShieldOn(parent) && (kept === 0 || needsPageScope())) {
    const result = call.callMember();
    claimLikeModels(gap || [result, null, null], hasRoots, elements, own);
    return result;
  }
  const staysDetached = !(gap && engine.isConnected(parent));
  const upgradesNow = kept < elements.length && !call.isInert && staysDetached;
  if (inert !== document && kept < elements.length) stopWaiting();
  claimAll(own, (element) => inert !== document && engine.nodeDocument(element) === inert);
  const nodes = upgradesNow ? upgradeForPage(fragment, document) : engine.adoptNode(document, fragment);
  if (staysDetached && inert !== document) loadImages(nodes);
  return call.insert(nodes);
}
function claimDocument(document, markup) {
  claimAll(withoutPageElements(listUndefined(document, mayHaveRoots(markup))), () => false);
}

function claimWhileWriting(stream, open, place, gap) {
  const contextCopy = copyOfContext(place);
  const aside = open(contextCopy).getWriter();
  const known = /* @__PURE__ */ new detection.KeptWeakSet();
  function claimNew() {
    const models = listUndefined(engine.contentOf(contextCopy), true).filter((model) => !known.has(model));
    for (const model of models) known.add(model);
    claimLikeModels(gap, true, models, isOwnPlace(place) ? models : withoutPageElements(models));
  }
  return engine.relayStream(stream, (chunk = "") => aside.write(chunk).then(claimNew));
}
function wrapStream(native, name) {
  const open = engine.captureUnwrapped("Element", name.replace(/\w*HTML/, "streamAppendHTML"));
  return function(...args) {
    const gap = engine.namedGap(this, engine.placeOf(name));
    const [parent] = gap;
    const context = parent && namedContextOf(this, parent);
    const stream = native.apply(this, args);
    return context ? claimWhileWriting(stream, (copy) => open(copy, args[0]), { context, parent }, gap) : stream;
  };
}

const TEXT_NODE = 3;
const parseInto = /* @__PURE__ */ engine.captureLater("Element", "innerHTML", "set");
const parseOver = /* @__PURE__ */ engine.captureLater("Element", "outerHTML", "set");
const replaceChild = /* @__PURE__ */ engine.captureLater(
  "Node",
  "replaceChild"
);
const removeChild = /* @__PURE__ */ engine.captureLater("Node", "removeChild");
const replaceChildrenOfElement = /* @__PURE__ */ engine.captureLater("Element", "replaceChildren");
const replaceChildrenOfFragment = /* @__PURE__ */ engine.captureLater("DocumentFragment", "replaceChildren");
const parseWith = (parse, args) => (contextCopy) => {
  parse(contextCopy, ...args);
  return engine.contentOf(contextCopy);
};
function needsParsingAside(args, index, parent) {
  if (engine.isNullish(args[index])) return false;
  const markup = args[index] = engine.toDOMString(args[index]);
  return CANDIDATE.test(markup) || passesShieldOn(parent) && markup.includes("<");
}
const canTakeMarkup = (parent) => !!parent && parent !== engine.nodeDocument(parent);
function wrapNamedGap(native, name) {
  const place = engine.placeOf(name);
  const replacesAll = place === "inner" || place === "set";
  const parser = replacesAll ? name : name.replace(/\w*HTML/, "appendHTML");
  const parse = engine.captureUnwrapped("Element", parser, "set");
  return function(...args) {
    const gap = engine.namedGap(this, place);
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
      isInert: place !== "inner" && engine.parsesInertly(name, args),
      parse: parseWith(parse, args),
      callMember,
      insert(fragment) {
        if (replacesAll) (engine.isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
        else if (replaced) replaceChild(parent, fragment, replaced);
        else engine.insertBefore(parent, fragment, before);
      }
    });
  };
}
let joinsText;
function joinToNext(node) {
  if (joinsText === void 0) {
    const sample = engine.createElementNS(inertTwinOf(document), detection.HTML_NAMESPACE, "div");
    parseInto(sample, "a<i></i>");
    parseOver(engine.lastChild(sample), "b");
    joinsText = engine.firstChild(sample) === engine.lastChild(sample);
  }
  const next = joinsText && engine.typeOfNode(node) === TEXT_NODE ? engine.nextSibling(node) : null;
  if (engine.typeOfNode(next) !== TEXT_NODE) return;
  node.appendData(next.data);
  removeChild(engine.parentNode(next), next);
}
const wrapOuterHTML = (native) => function(...args) {
  const gap = engine.outerGap(this);
  const [parent, previous] = gap;
  const callMember = () => native.apply(this, args);
  if (!canTakeMarkup(parent) || !needsParsingAside(args, 0, parent)) return callMember();
  const replaced = this;
  return parseOwn({
    context: engine.isElement(parent) ? parent : null,
    parent,
    gap,
    replaced,
    markup: args[0],
    parse: parseWith(parseInto, args),
    callMember,
    insert(fragment) {
      const last = engine.lastChild(fragment);
      replaceChild(parent, fragment, replaced);
      joinToNext(last);
      joinToNext(previous);
    }
  });
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  const gap = engine.adjacentGap(this, args);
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
    insert: (fragment) => void engine.insertBefore(parent, fragment, before)
  });
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  const parent = engine.isNode(start) && (engine.isElement(start) ? start : engine.parentNode(start) || start);
  const callMember = () => native.apply(this, args);
  if (!parent || !needsParsingAside(args, 0, parent)) return callMember();
  return parseOwn({
    context: contextOf(parent),
    parent,
    markup: args[0],
    parse: (contextCopy) => native.apply(rangeIn(contextCopy, engine.nodeDocument(start)), args),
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
  const wrapOn = (owner, names, make) => engine.wrap(engine.prototypeOf(win, owner), names, make);
  for (const owner of ["Element", "ShadowRoot", "CharacterData"]) {
    const kinds = engine.SOLE_REGISTRY_MEMBERS[owner];
    const namesOf = (kind) => Object.keys(kinds).filter((name) => kinds[name] === kind);
    wrapOn(owner, ["innerHTML", "setHTML", "setHTMLUnsafe", ...namesOf(engine.insertHTML)], wrapNamedGap);
    wrapOn(owner, namesOf(engine.streamHTML), wrapStream);
  }
  wrapOn("Element", ["outerHTML"], wrapOuterHTML);
  wrapOn("Element", ["insertAdjacentHTML"], wrapInsertAdjacentHTML);
  wrapOn("Range", ["createContextualFragment"], wrapContextualFragment);
  wrapOn("DOMParser", ["parseFromString"], wrapDocumentParser);
  engine.wrap(engine.prototypeOf(win, "Document").constructor, ["parseHTML", "parseHTMLUnsafe"], wrapDocumentParser);
}

function claimAndAdopt(made, document, is) {
  const name = customName(made, is);
  if (!name) return engine.adoptNode(document, made);
  const element = takeSpare(made, name) || made;
  claimElement(element, name, !!engine.defaultView(document));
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
    const given = args.map((value, i) => i <= nameIndex && engine.isObject(value) ? engine.toDOMString(value) : value);
    const made = native.apply(inertTwinOf(this), given);
    const tag = customName(made, is);
    if (!tag || isKeptTag(tag)) return claimAndAdopt(made, this, is);
    const element = native.apply(this, given);
    claimInPlace(element, tag);
    return element;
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
function lacksShield(node) {
  const name = customName(node);
  const element = node;
  return !!name && isOwnTag(name) && needsShield(element, name) && !leftToPage.has(element) && !hasShield(element);
}
function copyAside({ original, depth, originals, makeCopy }, document) {
  const isPagesAlone = engine.isInWindow(original) && !originals.some((one) => isOwned(one) || hasRoot(one));
  if (isPagesAlone) return makeCopy();
  const copy = makeCopy(engine.adoptNode(document, importNode(inertTwinOf(document), original, depth)));
  pageRegistryOf(document).upgrade(copy);
  return copy;
}
function copyShielded({ original, depth, originals, makeCopy }, document) {
  if (!hasRegistryShield() || engine.isInWindow(original) || !originals.some(lacksShield)) return makeCopy();
  const model = importNode(inertTwinOf(document), original, depth);
  const sources = engine.withDescendants(original);
  engine.withDescendants(model).forEach((node, i) => lacksShield(sources[i]) && shieldWithRegistry(node));
  return makeCopy(importNode(document, model, true));
}
function copyOwnNode(call) {
  const { original, importer, originals, makeCopy } = call;
  const document = importer || engine.nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || engine.typeOfNode(document) !== engine.DOCUMENT_NODE) return engine.upgradeCopy(makeCopy());
  return engine.upgradeCopy((detection.hasXrays() ? copyAside : copyShielded)(call, document));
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

const upgradeAnyElement = (upgrade) => function(...args) {
  const registry = engine.registries.get(this);
  const root = args[0];
  if (!registry || !engine.isNode(root)) return upgrade.apply(this, args);
  return engine.withCall(worlds.watchersBelow(root), () => {
    takeOver(engine.listUpgradable(registry, root).filter((element) => engine.candidateName(element) !== null));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => worlds.isOwnRoot(root) && engine.watchTree(root);
const privateRegistry = {
  suits: (win, options) => !!options.extension && detection.detectContentScript(win, options),
  start() {
    const answers = {
      createElement: createOwnElement,
      copyNode: copyOwnNode,
      mayUpgrade: isOwned,
      isTaken: (element, definition) => worlds.isTakenByPage(element, definition, WAY_ROUND)
    };
    if (detection.hasXrays()) {
      answers.beforeChange = stopWaitingIfShown;
      answers.beforeConnection = shieldArriving;
      engine.subscribe(engine.afterInsertion, shieldConnected);
    } else {
      findRegistryShield();
    }
    engine.setOwnership(answers);
    engine.subscribe(engine.cloningSteps, claimCopy);
    engine.subscribe(engine.afterInsertion, expectDefinitions);
    engine.activate();
    worlds.watchOwnTrees({
      listInDocument: (document) => worlds.links.has(document) ? worlds.listFollowed(document) : [],
      trackDefinition(definition) {
        worlds.seekByName(definition);
        reclaim(definition);
      },
      watchRoot: (root) => engine.watchOutwards(root, watchOwnTree),
      allWatchersOf: worlds.watchersBelow
    });
  },
  install(win) {
    wrapCreation(win);
    wrapAttachShadow(win);
    wrapMarkup(win);
    wrapSerializers(win);
    installPrivatePolicies(win);
    const pageRegistry = detection.readGlobal(win, "customElements");
    const realm = engine.takeOverWindow(win);
    pageRegistries.set(realm, pageRegistry);
    engine.wrap(engine.prototypeOf(win, "CustomElementRegistry"), ["upgrade"], upgradeAnyElement);
    worlds.repairXrays(win);
    worlds.noteHandOvers(win);
    worlds.joinWindowsWhenReached(win);
    detection.setPrivateBrand(win, { addPrefixes, isExtensions });
    return realm;
  }
};

exports.privateRegistry = privateRegistry;
exports.reserve = reserve;
exports.shareReservation = shareReservation;
