import { hasXrays, KeptSet, readGlobal, read, readMember, HTML_NAMESPACE, PACKAGE, KeptWeakMap, KeptMap, KeptReflect, ownWindow, findDescriptor, lostGlobal, isNative, KeptPromise, sharesRegistry, KeptProxy, probe, KeptSymbol, KeptWeakSet, KeptWeakRef, usableRegistry, REGISTRY_METHODS, hasRealDOM, isWindow, brandOf, detectSupport, isContentScript, setBrand, parentOf } from './detection.js';

const keyOf = (win) => Object.getPrototypeOf(Object.getPrototypeOf(win.document));
const globalsByWindow = /* @__PURE__ */ new KeptWeakMap();
function keptGlobals(win) {
  const key = keyOf(win);
  if (!globalsByWindow.has(key)) globalsByWindow.set(key, /* @__PURE__ */ new KeptMap());
  return globalsByWindow.get(key);
}
function globalOf(win, name) {
  const kept = keptGlobals(win);
  if (!kept.has(name)) kept.set(name, readGlobal(win, name));
  return kept.get(name);
}
function keepGlobals(win, names) {
  if (!hasXrays()) for (const name of names) globalOf(win, name);
}
const intrinsicOf = (win, name) => hasXrays() ? read(globalThis, name) : globalOf(win, name);
const unzoned = (win, name) => globalOf(win, "__zone_symbol__" + name) || globalOf(win, name);
const sayReplaced = (name) => `${PACKAGE} needs the browser's own ${name}, but the page has taken that name. Load the polyfill first.`;
function samplesFor(name, document) {
  var _a, _b;
  const tag = ((_a = /^HTML(\w+)Element$/.exec(name)) == null ? void 0 : _a[1].toLowerCase()) || "select";
  const element = readMember(document, "createElementNS")(HTML_NAMESPACE, tag);
  const makers = [
    "createAttribute",
    "createDocumentFragment",
    "createRange",
    "createTextNode",
    "getSelection"
  ];
  const { attributes, childNodes, children, classList, options, style } = element;
  const animation = (_b = element.animate) == null ? void 0 : _b.call(element, null);
  const parts = [document, element, animation, attributes, childNodes, children, classList, options, style];
  return parts.concat(makers.map((maker) => readMember(document, maker)(tag)));
}
const interfaceName = (object) => Object.prototype.toString.call(object).slice(8, -1);
const nameOfPrototype = (prototype) => interfaceName(prototype).replace("Prototype", "");
const warnedOf = /* @__PURE__ */ new KeptSet();
function prototypeOf(win, name) {
  const value = globalOf(win, name);
  const given = value == null ? void 0 : value.prototype;
  if (nameOfPrototype(given) === name || !(value || Object.getOwnPropertyDescriptor(win, name))) return given;
  for (let object of samplesFor(name, win.document)) {
    while (object && (object = Object.getPrototypeOf(object))) {
      if (nameOfPrototype(object) === name) return object;
    }
  }
  const isPolyfill = !/^(Object|Null)$/.test(interfaceName(Object.getPrototypeOf(given || {})));
  if (!isPolyfill && !warnedOf.has(name)) console.warn(sayReplaced(name));
  warnedOf.add(name);
  return given;
}

function forward(target, key) {
  const value = read(target, key);
  return typeof value === "function" && key !== "constructor" ? value.bind(target) : value;
}
function defineValue(target, name, value, enumerable = false) {
  KeptReflect.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}
function label(target, key, value) {
  if (read(target, key) !== value) KeptReflect.defineProperty(target, key, { value, configurable: true });
}
const replaced = /* @__PURE__ */ new KeptWeakMap();
function noteReplaced(ours, original) {
  if (ours && ours !== original && typeof original === "function") replaced.set(ours, original);
}
const originalOf = (member) => replaced.has(member) ? originalOf(replaced.get(member)) : member;
const method = ({ steps }) => steps;
function asMethod(wrapper) {
  if (!wrapper.prototype) return wrapper;
  return method({
    steps(...args) {
      return wrapper.apply(this, args);
    }
  });
}
function wrap(target, names, make, part) {
  for (const name of new KeptSet(names)) {
    const descriptor = target && Object.getOwnPropertyDescriptor(target, name);
    if (!(descriptor == null ? void 0 : descriptor.configurable)) continue;
    const key = part || (descriptor.set ? "set" : "value");
    const native = read(descriptor, key);
    if (typeof native !== "function") continue;
    const wrapper = asMethod(make(native, name));
    replaced.set(wrapper, native);
    descriptor[key] = wrapper;
    label(wrapper, "name", native.name);
    label(wrapper, "length", native.length);
    Object.defineProperty(target, name, descriptor);
  }
}
function wrapOnDocument(win, names, make) {
  const end = prototypeOf(win, "Node");
  for (let owner = win.document; owner !== end; owner = Object.getPrototypeOf(owner)) {
    wrap(owner, names, make);
  }
}
function defineMembers(target, members, predecessor = target) {
  for (const name of Object.getOwnPropertyNames(members)) {
    if (name === "constructor") continue;
    const descriptor = Object.getOwnPropertyDescriptor(members, name);
    const old = Object.getOwnPropertyDescriptor(predecessor, name) || {};
    for (const part of ["get", "set", "value"]) noteReplaced(descriptor[part], old[part]);
    Object.defineProperty(target, name, Object.assign(descriptor, { enumerable: true }));
  }
}
function disguiseReplacements(prototype) {
  if (replaced.has(prototype.toString)) return;
  wrap(
    prototype,
    ["toString"],
    (native) => function() {
      return native.call(originalOf(this));
    }
  );
}

function findMember(prototype, name, part = "get") {
  const descriptor = findDescriptor(prototype, name);
  return (descriptor == null ? void 0 : descriptor[part]) || (descriptor == null ? void 0 : descriptor.value);
}
const uncurry = (member) => member && Function.prototype.call.bind(member);
const captureFrom = (prototype, name) => uncurry(findMember(prototype, name));
const capture = (interfaceName, name) => captureFrom(prototypeOf(ownWindow(), interfaceName), name);
const captureUnwrapped = (interfaceName, name, part) => uncurry(originalOf(findMember(prototypeOf(ownWindow(), interfaceName), name, part)));
const waiting$1 = [];
function captureLater(interfaceName, name, part) {
  let member;
  waiting$1.push(() => member = captureUnwrapped(interfaceName, name, part));
  return ((...args) => member(...args));
}
function captureWaiting() {
  for (const take of waiting$1.splice(0)) take();
}

let nodeType;
let ownerDocument;
let isConnected;
let getRootNode;
let parentNode;
let childNodes;
let firstChild;
let lastChild;
let nextSibling;
let previousSibling;
let firstElementChild;
let nextElementSibling;
let contains;
let compareDocumentPosition;
let shadowRoot;
let localName;
let prefix;
let namespaceURI;
let attributes;
let getAttributeNames;
let hasAttributes;
let getAttribute;
let getAttributeNS;
let setAttribute$1;
let removeAttribute;
let matches;
let listen;
let queryElement;
let queryDocument;
let queryFragment;
let defaultView;
let readyState;
let createElementNS$1;
let contentWindow;
let attachInternals;
function fillGaps() {
  getRootNode || (getRootNode = (node) => {
    for (let parent = parentNode(node); parent; parent = parentNode(node)) node = parent;
    return node;
  });
  isConnected || (isConnected = (node) => !ownerDocument(getRootNode(node)));
  shadowRoot || (shadowRoot = () => null);
  getAttributeNames || (getAttributeNames = (element) => Array.prototype.map.call(attributes(element), ({ name }) => name));
}
function captureNatives() {
  const element = prototypeOf(ownWindow(), "Element");
  const ofElement = (name) => captureFrom(element, name);
  nodeType = ofElement("nodeType");
  ownerDocument = ofElement("ownerDocument");
  isConnected = ofElement("isConnected");
  getRootNode = ofElement("getRootNode");
  parentNode = ofElement("parentNode");
  childNodes = ofElement("childNodes");
  firstChild = ofElement("firstChild");
  lastChild = ofElement("lastChild");
  nextSibling = ofElement("nextSibling");
  previousSibling = ofElement("previousSibling");
  firstElementChild = ofElement("firstElementChild");
  nextElementSibling = ofElement("nextElementSibling");
  contains = ofElement("contains");
  compareDocumentPosition = ofElement("compareDocumentPosition");
  shadowRoot = ofElement("shadowRoot");
  localName = ofElement("localName");
  prefix = ofElement("prefix");
  namespaceURI = ofElement("namespaceURI");
  attributes = ofElement("attributes");
  getAttributeNames = ofElement("getAttributeNames");
  hasAttributes = ofElement("hasAttributes");
  getAttribute = ofElement("getAttribute");
  getAttributeNS = ofElement("getAttributeNS");
  setAttribute$1 = ofElement("setAttribute");
  removeAttribute = ofElement("removeAttribute");
  matches = ofElement("matches");
  listen = ofElement("addEventListener");
  queryElement = ofElement("querySelectorAll");
  queryDocument = capture("Document", "querySelectorAll");
  queryFragment = capture("DocumentFragment", "querySelectorAll");
  defaultView = capture("Document", "defaultView");
  readyState = capture("Document", "readyState");
  createElementNS$1 = capture("Document", "createElementNS");
  contentWindow = capture("HTMLIFrameElement", "contentWindow");
  attachInternals = capture("HTMLElement", "attachInternals");
  fillGaps();
}
function acceptRoots(isRoot) {
  const [typeOf, ownerOf, isInDocument, query] = [nodeType, ownerDocument, isConnected, queryFragment];
  const queryRoot = capture("ShadowRoot", "querySelectorAll");
  nodeType = (node) => isRoot(node) ? node.nodeType : typeOf(node);
  ownerDocument = (node) => isRoot(node) ? node.ownerDocument : ownerOf(node);
  isConnected = (node) => isRoot(node) ? node.isConnected : isInDocument(node);
  queryFragment = (root, selector) => (isRoot(root) ? queryRoot : query)(root, selector);
}

const ELEMENT_NODE = 1;
const ATTRIBUTE_NODE = 2;
const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;
const previousElementSibling = /* @__PURE__ */ captureLater(
  "Element",
  "previousElementSibling"
);
const closest = /* @__PURE__ */ captureLater(
  "Element",
  "closest"
);
const adoptNode = /* @__PURE__ */ captureLater(
  "Document",
  "adoptNode"
);
const insertBefore = /* @__PURE__ */ captureLater(
  "Element",
  "insertBefore"
);
const remove = /* @__PURE__ */ captureLater("Element", "remove");
const unlisten = /* @__PURE__ */ captureLater("Element", "removeEventListener");
const dispatchEvent = /* @__PURE__ */ captureLater(
  "Element",
  "dispatchEvent"
);
const focus = /* @__PURE__ */ captureLater("HTMLElement", "focus");

const nodeDocument = (node) => ownerDocument(node) || node;
const isInWindow = (node) => !!defaultView(nodeDocument(node));
const documentIfConnected = (node) => isConnected(node) ? nodeDocument(node) : null;
function typeOfNode(value) {
  if (value === null || typeof value !== "object" && typeof value !== "function") return 0;
  try {
    return nodeType(value);
  } catch (e) {
    return 0;
  }
}
const isNode = (value) => typeOfNode(value) !== 0;
function askNode(ask, value) {
  try {
    return value ? ask(value) : void 0;
  } catch (e) {
    return void 0;
  }
}
const parentIfNode = (value) => askNode(parentNode, value);
const rootIfNode = (value) => askNode(getRootNode, value);
const isElement = (value) => typeOfNode(value) === ELEMENT_NODE;
const isHTMLElement = (value) => isElement(value) && namespaceURI(value) === HTML_NAMESPACE;
const isHTML = (value, localName$1) => isElement(value) && localName(value) === localName$1 && namespaceURI(value) === HTML_NAMESPACE;
const attributeOf = (element, name) => getAttributeNS(element, null, name);
const shadowHostOf = (node) => typeOfNode(node) === DOCUMENT_FRAGMENT_NODE ? node.host : void 0;
const parentOrHost = (node) => parentNode(node) || shadowHostOf(node) || null;
const templateContent = (element) => localName(element) === "template" ? element.content : void 0;
function firstChildElement(parent) {
  if (nodeType(parent) === ELEMENT_NODE) return firstElementChild(parent);
  let child = firstChild(parent);
  while (child && nodeType(child) !== ELEMENT_NODE) child = nextSibling(child);
  return child;
}
const hasChildElements = (parent) => firstChildElement(parent) !== null;
function childElements(parent) {
  const children = [];
  for (let child = firstChildElement(parent); child; child = nextElementSibling(child)) children.push(child);
  return children;
}
function queryAll(root, selector, type = nodeType(root)) {
  if (type === ELEMENT_NODE) return queryElement(root, selector);
  if (type === DOCUMENT_FRAGMENT_NODE) return queryFragment(root, selector);
  return type === DOCUMENT_NODE ? queryDocument(root, selector) : [];
}
function toArray(items, count = items.length, array = []) {
  for (let i = 0; i < count; i++) array.push(items[i]);
  return array;
}
const queryArray = (root, selector) => toArray(queryAll(root, selector));
const withDescendants = (node, selector = "*") => toArray(queryAll(node, selector), void 0, [node]);
function createEvent(type, isCancelable = false) {
  const event = readMember(document, "createEvent")("Event");
  event.initEvent(type, false, isCancelable);
  return event;
}

let queueMicrotask;
let queueTask;
function observerNamed(win, name) {
  var _a;
  const value = unzoned(win, name);
  return ((_a = value == null ? void 0 : value.prototype) == null ? void 0 : _a.takeRecords) && value;
}
const observerOf = (win) => observerNamed(win, "MutationObserver") || observerNamed(win, "WebKitMutationObserver");
function captureSchedulers() {
  const win = ownWindow();
  const lost = lostGlobal || !observerOf(win) && "MutationObserver";
  if (lost) throw new Error(sayReplaced(lost));
  const native = unzoned(win, "queueMicrotask");
  queueMicrotask = isNative(native) ? native.bind(win) : (callback) => void KeptPromise.resolve().then(callback);
  queueTask = unzoned(win, "setTimeout").bind(win);
}
function createMutationObserver(document, callback) {
  const win = !hasXrays() && defaultView(document) || ownWindow();
  const Observer = observerOf(win) || observerOf(ownWindow());
  function deliver() {
    callback(this);
  }
  return new Observer(intrinsicOf(win, "Function").prototype.call.bind(deliver));
}

const LEGACY_CODES = { NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11, SyntaxError: 12 };
const typeError = (win, message) => new (intrinsicOf(win, "TypeError"))(message);
function domException(win, name, message) {
  const prototype = prototypeOf(win, "DOMException");
  const Exception = intrinsicOf(win, "DOMException");
  try {
    return new Exception(message, name);
  } catch (e) {
    return Object.create(prototype, {
      name: { value: name },
      message: { value: message },
      code: { value: LEGACY_CODES[name] }
    });
  }
}
const notSupported = (win, message) => domException(win, "NotSupportedError", message);
function warn(message, element) {
  console.warn("%s", message, element);
}
const windowsByRealm = /* @__PURE__ */ new KeptWeakMap();
function registerRealm(win) {
  if (!hasXrays() || win === ownWindow()) windowsByRealm.set(intrinsicOf(win, "Object").prototype, win);
}
function windowOfFunction(callback) {
  let object;
  try {
    const target = Object.setPrototypeOf(
      Function.prototype.bind.call(callback, null),
      null
    );
    object = KeptReflect.construct(Object, [], target);
  } catch (e) {
    object = Object.getPrototypeOf(callback);
  }
  return object && windowsByRealm.get(Object.getPrototypeOf(object));
}
const descend = (frames) => frames && descend(frames - 1) + 1;
function reportException(exception, callback) {
  try {
    descend(2e3);
  } catch (e) {
    return queueMicrotask(() => reportException(exception, callback));
  }
  const win = windowOfFunction(callback) || ownWindow();
  const { value: reportError, configurable } = Object.getOwnPropertyDescriptor(win, "reportError") || {};
  const rethrow = () => {
    throw exception;
  };
  if (hasXrays()) {
    queueTask(rethrow);
  } else if (sharesRegistry) {
    console.error(exception);
  } else if (configurable && typeof reportError === "function") {
    reportError.call(win, exception);
  } else {
    const target = readMember(win.document, "createTextNode")("");
    target.addEventListener("report", rethrow);
    target.dispatchEvent(createEvent("report"));
  }
}

function probeFeatures(win) {
  const builtInIsDefined = probe(win, ":defined");
  return {
    hasDefinedSelector: builtInIsDefined !== void 0,
    hasIsValues: builtInIsDefined === false,
    hasMoveBefore: "moveBefore" in prototypeOf(win, "HTMLElement")
  };
}
let support = {};
function probeSupport(win) {
  support = probeFeatures(win);
}
const hasProxy = typeof KeptProxy === "function";
function browserAccepts(selector) {
  try {
    matches(createElementNS$1(document, HTML_NAMESPACE, "p"), selector);
    return true;
  } catch (e) {
    return false;
  }
}
const answers = /* @__PURE__ */ new KeptMap();
function knows(selector) {
  if (!answers.has(selector)) answers.set(selector, browserAccepts(selector));
  return answers.get(selector);
}
const hasIsSelector = () => knows(":is(p):where(p)");
const hasStateSelector = () => knows(":state(a)");

const OFTEN_SUBCLASSED = /(Event|Observer|Controller)$|^(EventTarget|CSSStyleSheet)$/;
function exposeOnDemand(win, names, publish) {
  const natives = names.map((name) => globalOf(win, name));
  let result;
  function ensurePublished() {
    if (!result)
      names.forEach((name, i) => natives[i] ? defineValue(win, name, natives[i]) : KeptReflect.deleteProperty(win, name));
    return result || (result = publish());
  }
  for (const name of names) {
    KeptReflect.defineProperty(win, name, {
      get: () => ensurePublished() && read(win, name),
      set: (value) => ensurePublished() && defineValue(win, name, value),
      enumerable: false,
      configurable: true
    });
  }
  return ensurePublished;
}
function expose(win, name, value, native) {
  label(value, "name", name);
  if (hasProxy) noteReplaced(value, native);
  keptGlobals(win).set(name, value);
  defineValue(win, name, value);
}
function exposeInterface(win, name, constructor) {
  const prototypes = [constructor.prototype, prototypeOf(win, name)];
  defineMembers(constructor.prototype, constructor.prototype, prototypes[1]);
  if (KeptSymbol.toStringTag) label(constructor.prototype, KeptSymbol.toStringTag, name);
  if (prototypes[1] && KeptSymbol.hasInstance) {
    defineValue(constructor, KeptSymbol.hasInstance, function(value) {
      return (this === constructor ? prototypes : [this.prototype]).some((prototype) => inherits(value, prototype));
    });
  }
  expose(win, name, constructor, globalOf(win, name));
}
const inherits = (value, prototype) => Object.prototype.isPrototypeOf.call(prototype, value);
function replaceConstructors(win, pattern, make) {
  const replacements = [];
  for (const name of Object.getOwnPropertyNames(win)) {
    const native = pattern.test(name) && read(win, name);
    if (!native || !native.prototype || Object.getOwnPropertyDescriptor(win, name).enumerable) continue;
    const replacement = make(native, name);
    for (const key of Object.keys(native))
      Object.defineProperty(replacement, key, Object.getOwnPropertyDescriptor(native, key));
    Object.defineProperty(replacement, "prototype", { value: native.prototype, writable: false });
    label(replacement, "length", native.length);
    defineValue(native.prototype, "constructor", replacement);
    expose(win, name, replacement, native);
    replacements.push(replacement);
  }
  for (const replacement of replacements) {
    const parent = Object.getPrototypeOf(replacement.prototype).constructor;
    if (typeof parent === "function") Object.setPrototypeOf(replacement, parent);
  }
}
function rebase(win, derived) {
  var _a;
  const base = Object.getPrototypeOf(derived);
  const ours = globalOf(win, nameOfPrototype(base.prototype));
  if ((ours == null ? void 0 : ours.prototype) !== base.prototype) return rebase(win, base);
  const isClass = ((_a = Object.getOwnPropertyDescriptor(derived, "prototype")) == null ? void 0 : _a.writable) === false;
  return isClass && KeptReflect.setPrototypeOf(derived, ours);
}

function subscribe(hook, listener) {
  const listeners = hook.listeners || (hook.listeners = []);
  if (listeners.indexOf(listener) < 0) listeners.push(listener);
  hook.run || (hook.run = (a, b, c) => {
    for (let i = 0; i < listeners.length; i++) listeners[i](a, b, c);
  });
}
const insertionSteps = { run: void 0 };
const adoptingSteps = { run: void 0 };
const removingSteps = { run: void 0 };
const childrenChangedSteps = { run: void 0 };
const attributeChangeSteps = { run: void 0 };
const cloningSteps = { run: void 0 };
const afterInsertion = { run: void 0 };
const afterRemoval = { run: void 0 };
const onDefined = { run: void 0 };
const onCustomized = { run: void 0 };
const onCreated = { run: void 0 };
const onRestyle = { run: void 0 };
const onIdle = { run: void 0 };

const UNDEFINED = 0;
const FAILED = 1;
const PRECUSTOMIZED = 2;
const CUSTOM = 3;
const states = /* @__PURE__ */ new KeptWeakMap();
function ensureState(element) {
  let state = states.get(element);
  if (!state) {
    state = {
      element,
      customElementState: UNDEFINED,
      definition: void 0,
      firstReaction: void 0,
      lastReaction: void 0,
      isValue: void 0,
      attachedRoot: void 0,
      hasEarlyRoot: false,
      knownConnected: false,
      knownDocument: void 0,
      ownAttributes: void 0,
      attributeWatcher: void 0
    };
    states.set(element, state);
  }
  return state;
}
const isCustom = (state) => (state == null ? void 0 : state.customElementState) === CUSTOM;
function isValueOf(element) {
  var _a;
  const isValue = (_a = states.get(element)) == null ? void 0 : _a.isValue;
  return isValue === void 0 ? attributeOf(element, "is") : isValue;
}
function candidateName(element, name = localName(element)) {
  return name.includes("-") ? name : isValueOf(element);
}

let ownership;
function setOwnership(answers) {
  ownership = answers;
}
const blankElements = /* @__PURE__ */ new KeptWeakSet();
const isLeftToBrowser = (element) => {
  var _a;
  return !((_a = states.get(element)) == null ? void 0 : _a.definition) && !blankElements.has(element);
};
const isNativelyDefined = (element, isAutonomous) => (isAutonomous ? support.hasDefinedSelector : support.hasIsValues) && matches(element, ":defined") && !blankElements.has(element);
function hasForeignClass(element, realm) {
  if (inherits(element, realm.nativeHTMLElement.prototype)) return false;
  const prototype = Object.getPrototypeOf(element);
  return interfaceName(prototype) === interfaceName(Object.getPrototypeOf(prototype));
}

const hasWeakRef = typeof KeptWeakRef === "function";
const SHORTEST_PRUNED_LENGTH = 64;
class WeakList {
  /**
   * An item that fails `isWanted` leaves the list for good. One that holds a node should be asked `isNode` first:
   * Firefox cuts a content script off from a closed frame's objects, and any other use of those throws.
   */
  constructor(isWanted = () => true) {
    this.isWanted = isWanted;
    this.references = [];
    this.pruneAt = SHORTEST_PRUNED_LENGTH;
  }
  /** An upper bound: it counts items that have gone since the last look. */
  get length() {
    return this.references.length;
  }
  add(item) {
    if (this.references.length >= this.pruneAt) this.items();
    this.references.push(hasWeakRef ? new KeptWeakRef(item) : { deref: () => item });
  }
  /** The items, oldest first. */
  items() {
    const items = [];
    for (const reference of this.references.splice(0)) {
      const item = reference.deref();
      if (!item || !this.isWanted(item)) continue;
      items.push(item);
      this.references.push(reference);
    }
    this.pruneAt = Math.max(SHORTEST_PRUNED_LENGTH, 2 * items.length);
    return items;
  }
}

const realms = /* @__PURE__ */ new KeptWeakMap();
function realmOf(node) {
  const document = nodeDocument(node);
  const realm = realms.get(document);
  const win = !realm && defaultView(document);
  return win ? realms.get(keyOf(win)) : realm;
}
function documentOf(realm) {
  try {
    const { document } = realm.win;
    if (document !== realm.lastDocument && realmOf(document) === realm) {
      realm.lastDocument = document;
      realms.set(document, realm);
    }
  } catch (e) {
  }
  return realm.lastDocument;
}
const globalRegistryOf = (node) => {
  var _a;
  return ((_a = realmOf(node)) == null ? void 0 : _a.globalRegistry) || null;
};
const windowOf = (node) => {
  var _a;
  return ((_a = realmOf(node)) == null ? void 0 : _a.win) || ownWindow();
};
function isOpen(realm) {
  try {
    return realms.get(keyOf(realm.win)) === realm && !!defaultView(realm.win.document);
  } catch (e) {
    return false;
  }
}
const openRealms = /* @__PURE__ */ new WeakList(isOpen);
const realmSteps = [];
const listRealms = () => openRealms.items();
function inEveryRealm(steps) {
  if (realmSteps.indexOf(steps) >= 0) return;
  realmSteps.push(steps);
  for (const realm of listRealms()) steps(realm);
}
function joinEngine(realm) {
  openRealms.add(realm);
  for (const steps of realmSteps.slice()) steps(realm);
}

function fail(state, definition) {
  var _a, _b;
  state.customElementState = FAILED;
  state.definition = void 0;
  state.firstReaction = void 0;
  (_b = (_a = onRestyle).run) == null ? void 0 : _b.call(_a, state.element);
  warn(`<${definition.name}> failed to construct. This element will not be tried again:`, state.element);
}
function failWith(exception, state, definition, asUnknown) {
  state.customElementState = FAILED;
  state.firstReaction = void 0;
  const { element } = state;
  if (asUnknown && Object.isExtensible(element)) {
    Object.setPrototypeOf(element, prototypeOf(windowOf(element), "HTMLUnknownElement"));
  }
  reportException(exception, definition.elementConstructor);
  fail(state, definition);
}
const constructions = [];
const runningRegistries = /* @__PURE__ */ new KeptSet();
let blockedDocument;
function blockDocument(document) {
  blockedDocument = document;
}
function abandonWork() {
  for (const { state, definition } of constructions.splice(0)) fail(state, definition);
  runningRegistries.clear();
  blockDocument();
}

const stackedElements = [];
let stackDepth = 0;
const backupElementQueue = [];
let processingBackupElementQueue = false;
let hasWatchdog = false;
function scheduleCheckpoint() {
  if (processingBackupElementQueue) return;
  queueMicrotask(checkpoint);
  processingBackupElementQueue = true;
  if (hasWatchdog) return;
  queueTask(() => {
    hasWatchdog = false;
    checkpoint();
  });
  hasWatchdog = true;
}
function checkpoint() {
  var _a, _b;
  stackDepth = 0;
  abandonWork();
  (_b = (_a = onIdle).run) == null ? void 0 : _b.call(_a);
  processingBackupElementQueue = false;
  for (const state of stackedElements.splice(0)) backupElementQueue.push(state);
  invokeReactions(backupElementQueue, 0);
}
function enqueueReaction(state, callback, args) {
  const reaction = { callback, args, next: void 0 };
  if (state.firstReaction) state.lastReaction.next = reaction;
  else state.firstReaction = reaction;
  state.lastReaction = reaction;
  if (stackDepth > 0) {
    stackedElements.push(state);
  } else {
    backupElementQueue.push(state);
    scheduleCheckpoint();
  }
}
const NO_ARGUMENTS = [];
function enqueueCallbackReaction(state, name, args = NO_ARGUMENTS) {
  const callback = state.definition.lifecycleCallbacks[name];
  if (callback) enqueueReaction(state, callback, args);
}
function enqueueAttributeChanged(state, name, oldValue, newValue, namespace) {
  var _a;
  const { observedAttributes, lifecycleCallbacks } = state.definition;
  if (!observedAttributes.has(name) || namespace === null && ((_a = state.ownAttributes) == null ? void 0 : _a.has(name))) return;
  enqueueReaction(state, lifecycleCallbacks.attributeChangedCallback, [name, oldValue, newValue, namespace]);
}
const { apply } = Function.prototype;
function invokeReactions(queue, start) {
  for (let i = start; i < queue.length; i++) {
    const state = queue[i];
    for (let reaction = state.firstReaction; reaction; reaction = state.firstReaction) {
      state.firstReaction = reaction.next;
      try {
        apply.call(reaction.callback, state.element, reaction.args);
      } catch (exception) {
        reportException(exception, reaction.callback);
      }
    }
    state.lastReaction = void 0;
  }
  while (queue.length > start) queue.pop();
}
function pushElementQueue() {
  scheduleCheckpoint();
  stackDepth++;
  return stackedElements.length;
}
function popElementQueue(start) {
  invokeReactions(stackedElements, start);
  if (stackDepth) stackDepth--;
}
function withElementQueue(steps) {
  const start = pushElementQueue();
  try {
    return steps();
  } finally {
    popElementQueue(start);
  }
}

const isAutonomous = (definition) => definition.name === definition.localName;

const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;
const isValidCustomElementName = (name) => name.includes("-") && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED.test(name);
const registries = /* @__PURE__ */ new KeptWeakMap();
const definedNames = /* @__PURE__ */ new KeptSet();
function createRegistry(realm, platformObject, scopedDocuments) {
  const registry = {
    realm,
    platformObject,
    isScoped: !!scopedDocuments,
    documents: scopedDocuments || (() => [documentOf(realm)]),
    byName: /* @__PURE__ */ new KeptMap(),
    byConstructor: /* @__PURE__ */ new KeptMap(),
    whenDefinedPromises: /* @__PURE__ */ new KeptMap()
  };
  registries.set(platformObject, registry);
  return registry;
}
function lookUpDefinition(element, name, ownName = localName(element)) {
  var _a, _b, _c, _d;
  if (name === void 0) name = candidateName(element, ownName);
  if (name === null || !ownership.mayUpgrade(element)) return void 0;
  const definition = definedNames.has(name) && ((_a = engine.registryOf(element, ELEMENT_NODE)) == null ? void 0 : _a.byName.get(name)) || name !== ownName && ((_b = engine.findEarlyDefinition) == null ? void 0 : _b.call(engine, element, name));
  if (!definition) return (_d = (_c = ownership).foreignDefinitionOf) == null ? void 0 : _d.call(_c, element);
  return definition.localName === ownName && namespaceURI(element) === HTML_NAMESPACE ? definition : void 0;
}
const engine = {
  isActive: false,
  registryOf: globalRegistryOf
};
const tracks = {
  /** Whether a call before the first definition could take away a declarative shadow root that we do not know. */
  earlyCalls: false,
  /** Whether insertion and removing steps matter in detached trees, where they cause no callback of the engine's. */
  detachedTrees: false,
  /** Whether every new node and copy has steps, and not only the elements that a search finds. */
  everyNode: false
};

function construct(definition, state, isUpgrade) {
  scheduleCheckpoint();
  constructions.push({ definition, state, isUpgrade, alreadyConstructed: false });
  try {
    return new definition.elementConstructor();
  } finally {
    constructions.pop();
  }
}
function createNew(realm, definition) {
  var _a, _b;
  const is = isAutonomous(definition) ? void 0 : definition.name;
  const element = ownership.createElement(documentOf(realm), definition.localName, is);
  if (!ownership.mayUpgrade(element) || ownership.isTaken(element, definition))
    throw typeError(realm.win, `<${definition.name}> belongs to the page.`);
  (_b = (_a = onCreated).run) == null ? void 0 : _b.call(_a, element, definition.registry);
  return ensureState(element);
}
function activeDefinition(realm, newTarget) {
  for (let i = constructions.length - 1; i >= 0; i--) {
    if (constructions[i].definition.elementConstructor === newTarget) return constructions[i].definition;
  }
  return realm.globalRegistry.byConstructor.get(newTarget);
}
function currentConstruction(definition) {
  let latest;
  for (let i = constructions.length - 1; i >= 0; i--) {
    const construction = constructions[i];
    if (construction.definition !== definition) continue;
    if (construction.isUpgrade) return construction;
    latest || (latest = construction);
  }
  return latest;
}
function constructHTMLElement(realm, definition, name, prototype) {
  if (definition.elementInterface !== name) {
    throw typeError(realm.win, `<${definition.name}> must extend ${definition.elementInterface}, not ${name}.`);
  }
  const fallbackWindow = windowsByRealm.get(prototype);
  if (fallbackWindow) prototype = prototypeOf(fallbackWindow, name);
  const construction = currentConstruction(definition);
  const isUpgrade = construction == null ? void 0 : construction.isUpgrade;
  if (isUpgrade && construction.alreadyConstructed) {
    throw typeError(realm.win, `<${definition.name}> was constructed again during its own upgrade.`);
  }
  const state = construction && !construction.alreadyConstructed ? construction.state : createNew(realm, definition);
  Object.setPrototypeOf(state.element, prototype);
  if (construction) construction.alreadyConstructed = true;
  if (!isUpgrade) definition.registry.realm.customize(state, definition);
  return state.element;
}

const plainValue = (element, name, names) => names.indexOf(name) === names.lastIndexOf(name) ? getAttributeNS(element, null, name) : null;
function enqueueExistingAttributes(state, { observedAttributes }) {
  const { element } = state;
  const names = getAttributeNames(element);
  for (let i = 0; i < names.length; i++) {
    if (!observedAttributes.has(names[i]) && !names[i].includes(":")) continue;
    const value = plainValue(element, names[i], names);
    if (value !== null) {
      enqueueAttributeChanged(state, names[i], null, value, null);
    } else {
      const attribute = attributes(element)[i];
      enqueueAttributeChanged(state, attribute.localName, null, attribute.value, attribute.namespaceURI);
    }
  }
}
function upgrade(state, definition, fromParser) {
  var _a, _b, _c, _d;
  const { element } = state;
  const { name } = definition;
  const { realm } = definition.registry;
  if (state.customElementState || hasForeignClass(element, realm) || ownership.isTaken(element, definition)) return;
  (_b = (_a = engine).beforeUpgrade) == null ? void 0 : _b.call(_a, element);
  state.definition = definition;
  state.customElementState = PRECUSTOMIZED;
  if (definition.observedAttributes.size > 0) enqueueExistingAttributes(state, definition);
  const outerDocument = blockedDocument;
  if (fromParser) {
    blockDocument(nodeDocument(element));
    enqueueReaction(state, blockDocument, [outerDocument]);
  }
  if (isConnected(element)) enqueueCallbackReaction(state, "connectedCallback");
  try {
    if (state.attachedRoot && definition.disabledFeatures.indexOf("shadow") >= 0) {
      throw notSupported(realm.win, `<${name}> disables shadow roots, but already has one.`);
    }
    if (construct(definition, state, true) !== element) {
      throw typeError(realm.win, `The constructor of <${name}> did not return the element being upgraded.`);
    }
  } catch (exception) {
    blockDocument(outerDocument);
    failWith(exception, state, definition, !!fromParser && isAutonomous(definition));
    return;
  }
  realm.customize(state, definition);
  (_d = (_c = onRestyle).run) == null ? void 0 : _d.call(_c, element);
}
function enqueueUpgradeReaction(element, definition, fromParser) {
  const state = ensureState(element);
  if (!state.customElementState) enqueueReaction(state, upgrade, [state, definition, fromParser]);
}
function tryToUpgrade(element) {
  var _a;
  if ((_a = states.get(element)) == null ? void 0 : _a.customElementState) return;
  const definition = lookUpDefinition(element);
  if (definition) enqueueUpgradeReaction(element, definition);
}

const isMove = (change) => change.kind === "removal" || change.kind === "insertion";
function elementsIn(nodes) {
  const elements = [];
  for (let i = 0, count = nodes.length; i < count; i++) {
    const node = nodes[i];
    if (nodeType(node) === ELEMENT_NODE) elements.push(node);
  }
  return elements;
}
function noteLaterInsertions(changes) {
  const inserted = /* @__PURE__ */ new KeptSet();
  for (const change of changes.slice().reverse()) {
    if (change.kind === "insertion") inserted.add(change.node);
    if (change.kind !== "attribute" || inserted.size === 0) continue;
    let node = change.element;
    while (node && !inserted.has(node)) node = parentOrHost(node);
    change.precedesInsertion = !!node;
  }
}
function readRecords(records, readChildList) {
  const changes = [];
  const latestChanges = /* @__PURE__ */ new KeptMap();
  for (const record of records) {
    const name = record.attributeName;
    if (name === null) {
      readChildList(record, changes);
      continue;
    }
    const { oldValue, attributeNamespace: namespace } = record;
    const element = record.target;
    const newValue = getAttributeNS(element, namespace, name);
    const change = { kind: "attribute", element, name, namespace, oldValue, newValue };
    changes.push(change);
    const latest = latestChanges.get(element) || /* @__PURE__ */ new KeptMap();
    const key = `${name} ${namespace || ""}`;
    const previous = latest.get(key);
    if (previous) previous.newValue = oldValue;
    latestChanges.set(element, latest.set(key, change));
  }
  if (latestChanges.size > 0) noteLaterInsertions(changes);
  return changes;
}
function splitIntoPhases(histories) {
  const phases = { departures: [], between: [], arrivals: [] };
  for (const history of histories) {
    const moves = history.filter(isMove);
    const lastMoves = new KeptMap(moves.map((move) => [move.node, move]));
    const firstMoves = new KeptMap(moves.reverse().map((move) => [move.node, move]));
    for (const change of history) {
      if (change.kind === "removal" && firstMoves.get(change.node) === change) phases.departures.push(change);
      else if (change.kind === "insertion" && lastMoves.get(change.node) === change) phases.arrivals.push(change);
      else (change.kind === "sighting" ? phases.arrivals : phases.between).push(change);
    }
  }
  return phases;
}

const EVERYTHING = "*";
const MOST_PARTS = 64;
let revision = 0;
function createSearch(included = []) {
  const search = { selector: ":not(*)", parts: /* @__PURE__ */ new KeptSet(), names: /* @__PURE__ */ new KeptSet(), wider: [] };
  for (const narrower of included) narrower.wider.push(search);
  return search;
}
function includeSelector(search, selector) {
  const { parts } = search;
  if (parts.has(selector)) return;
  parts.add(selector);
  if (search.selector !== EVERYTHING) revision++;
  search.selector = parts.has(EVERYTHING) || parts.size > MOST_PARTS ? EVERYTHING : [...parts].join();
  for (const wider of search.wider) includeSelector(wider, selector);
}
const typeSelector = (name) => /^[a-z][a-z\d_-]*$/.test(name) ? name : EVERYTHING;
function includeKind(search, name) {
  if (!search.parts.has(name)) includeSelector(search, typeSelector(name));
}
function includeName(search, name) {
  if (search.names.has(name)) return;
  revision++;
  search.names.add(name);
  includeKind(search, name);
  for (const wider of search.wider) includeName(wider, name);
}
const customElementSearch = /* @__PURE__ */ createSearch();
const removalSearch = /* @__PURE__ */ createSearch([customElementSearch]);
const stepsSearch = /* @__PURE__ */ createSearch([removalSearch]);
const cloningSearch = /* @__PURE__ */ createSearch([stepsSearch]);
const anyCustomSearch = /* @__PURE__ */ createSearch([customElementSearch]);
const arrivalSearch = /* @__PURE__ */ createSearch();
function startSearches() {
  includeName(cloningSearch, "template");
  if (!support.hasIsValues) includeSelector(customElementSearch, "[is]");
}
function seekUndefined() {
  includeSelector(customElementSearch, support.hasDefinedSelector ? ":not(:defined)" : EVERYTHING);
}

let watching;
function setWatching(answers) {
  watching = answers;
}
let interleaving;
function setInterleaving(answers) {
  interleaving = answers;
}
let clock = 0;
function tick() {
  clock++;
}

const holders = /* @__PURE__ */ new KeptWeakMap();
const watchedTrees = /* @__PURE__ */ new KeptWeakMap();
const isHolder = (node) => holders.has(node);
function noteMoves(root) {
  const tree = watchedTrees.get(root);
  tick();
  if (tree) tree.movedAt = clock;
}
function markAncestors(element) {
  const tree = watchedTrees.get(getRootNode(element));
  if ((tree == null ? void 0 : tree.marked) !== revision) return;
  for (let node = element; node && holders.get(node) !== tree.movedAt; node = parentNode(node)) {
    holders.set(node, tree.movedAt);
  }
}
function markTree(tree, elements) {
  tree.marked = revision;
  tree.found = elements.length;
  elements.forEach(markAncestors);
}
const LARGE_INSERTION = 256;
function markHolders(elements) {
  const tree = watchedTrees.get(getRootNode(elements[0]));
  if ((tree == null ? void 0 : tree.marked) !== revision) return;
  if (elements.length >= LARGE_INSERTION && elements.length > tree.found / 2) tree.marked = void 0;
  else elements.forEach(markAncestors);
}

const templates = /* @__PURE__ */ new KeptWeakMap();
const CHANGES = { attributeFilter: ["is"], childList: true, subtree: true };
function rememberTemplate(source, originals) {
  const observer = createMutationObserver(document, () => forget(source));
  observer.observe(source, CHANGES);
  templates.set(source, { observer, originals, revision });
}
function forget(source) {
  var _a;
  (_a = templates.get(source)) == null ? void 0 : _a.observer.disconnect();
  templates.delete(source);
}
function forgetTemplatesAround(shadowHost) {
  for (let node = shadowHost; node; node = parentNode(node)) forget(node);
}
function knownTemplate(source) {
  const template = templates.get(source);
  if (!template) return void 0;
  const isCurrent = template.revision === revision && template.observer.takeRecords().length === 0;
  return isCurrent ? template : forget(source);
}

function setShadowRoot(shadowHost, root) {
  var _a, _b;
  const state = ensureState(shadowHost);
  state.attachedRoot = root;
  const name = localName(shadowHost);
  const isFound = name.includes("-") && matches(shadowHost, removalSearch.selector);
  if (isFound && (state.definition || !watching.childWatcherOf && !((_b = (_a = realmOf(shadowHost)) == null ? void 0 : _a.nativeRegistry) == null ? void 0 : _b.get(name))))
    return;
  includeKind(removalSearch, name);
  markHolders([shadowHost]);
  if (root.clonable !== false) forgetTemplatesAround(shadowHost);
}
const hasNewShadowRoot = (element) => {
  var _a;
  return !!shadowRoot(element) && !((_a = states.get(element)) == null ? void 0 : _a.attachedRoot);
};
function isSought(element, search, isMatch = false) {
  const state = states.get(element);
  if (state && (state.definition || state.isValue !== void 0)) return true;
  const name = localName(element);
  const isFound = (state == null ? void 0 : state.attachedRoot) || name.includes("-") ? isMatch || matches(element, search.selector) : search.names.has(name) || getAttribute(element, "is") !== null;
  return isFound || hasNewShadowRoot(element);
}
function noteShadowRoot(element) {
  var _a, _b, _c;
  const root = shadowRoot(element);
  if (root && !((_a = states.get(element)) == null ? void 0 : _a.attachedRoot)) {
    setShadowRoot(element, root);
    if (watching.ownsTree(root)) watching.watchRoot(root);
    (_c = (_b = engine).onShadowRootFound) == null ? void 0 : _c.call(_b, root);
  }
  return root || void 0;
}
function shadowRootOf(element) {
  const state = states.get(element);
  return state && (state.attachedRoot || state.definition) ? state.attachedRoot : noteShadowRoot(element);
}
const NO_ELEMENTS = [];
function listInTree(root, search, type = nodeType(root), first) {
  const found = queryAll(root, search.selector, type);
  const count = found.length;
  if (count === 0) return first ? [first] : NO_ELEMENTS;
  const elements = first ? [first] : [];
  for (let i = 0; i < count; i++) {
    const element = found[i];
    if (isSought(element, search, true)) elements.push(element);
  }
  return elements;
}
function withShadowTrees(outermost, search, enter) {
  if (!outermost.some(shadowRootOf)) return outermost;
  const elements = [];
  const pending = outermost.slice().reverse();
  while (pending.length > 0) {
    const element = pending.pop();
    elements.push(element);
    const root = shadowRootOf(element);
    if (!root) continue;
    enter == null ? void 0 : enter(root);
    const inner = listInTree(root, search, DOCUMENT_FRAGMENT_NODE);
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
  }
  return elements;
}
const listDescendants = (parent, search) => withShadowTrees(listInTree(parent, search), search);
function listInclusive(node, search, type = nodeType(node)) {
  if (type === DOCUMENT_FRAGMENT_NODE || type === DOCUMENT_NODE) return listInTree(node, search, type);
  if (type !== ELEMENT_NODE) return NO_ELEMENTS;
  const element = node;
  const first = isSought(element, search) ? element : void 0;
  if (firstElementChild(element)) return listInTree(element, search, type, first);
  return first ? [first] : NO_ELEMENTS;
}
const listElements = (node, search, type) => withShadowTrees(listInclusive(node, search, type), search);
function listAsCloned(node, search = ((_a) => (_a = interleaving) == null ? void 0 : _a.replaySearch)() || stepsSearch) {
  const outermost = listInclusive(node, search);
  if (!outermost.some(shadowRootOf)) return outermost;
  const elements = [];
  const shadowHosts = [];
  for (const next of [...outermost, null]) {
    while (shadowHosts.length > 0 && !contains(shadowHosts[shadowHosts.length - 1], next)) {
      for (const inner of listAsCloned(shadowRootOf(shadowHosts.pop()), search)) elements.push(inner);
    }
    if (next) elements.push(next);
    if (next && shadowRootOf(next)) shadowHosts.push(next);
  }
  return elements;
}
const listWithTreeSteps = (node) => listElements(node, stepsSearch);
const listForReplay = (node) => {
  var _a;
  return listElements(node, ((_a = interleaving) == null ? void 0 : _a.replaySearch) || stepsSearch);
};
const keepInSight = (element) => includeKind(customElementSearch, localName(element));
function lookAtDescendants(parent) {
  var _a;
  if (!hasChildElements(parent)) return;
  const document = nodeDocument(parent);
  const all = queryAll(parent, EVERYTHING);
  for (let i = 0, count = all.length; i < count; i++) {
    const element = all[i];
    noteShadowRoot(element);
    if ((((_a = states.get(element)) == null ? void 0 : _a.knownDocument) || document) !== document) keepInSight(element);
  }
}
function discoverWithTemplates(node) {
  if (nodeType(node) === ELEMENT_NODE) noteShadowRoot(node);
  lookAtDescendants(node);
  return withShadowTrees(listInclusive(node, cloningSearch), cloningSearch, lookAtDescendants);
}
const discoverElements = (node) => discoverWithTemplates(node).filter((element) => {
  const content = templateContent(element);
  if (content) discoverElements(content);
  return !content || isSought(element, stepsSearch);
});

const FOLLOWING = 4;
const MOST_COMPARED = 16;
function sortChildren(parent, nodes) {
  if (nodes.length < 2) return nodes;
  const sorted = nodes.filter(shadowHostOf);
  const children = nodes.filter((node) => !shadowHostOf(node));
  if (children.length <= MOST_COMPARED) {
    return sorted.concat(children.sort((a, b) => compareDocumentPosition(a, b) & FOLLOWING ? -1 : 1));
  }
  const remaining = new KeptSet(children);
  for (let child = firstChild(parent); child && remaining.size > 0; child = nextSibling(child)) {
    if (remaining.delete(child)) sorted.push(child);
  }
  return sorted;
}
function inTreeOrder(elements) {
  if (elements.length < 2) return elements;
  const childrenOf = /* @__PURE__ */ new KeptMap();
  const pending = [];
  for (const element of elements) {
    let child;
    let node = element;
    while (node && !childrenOf.has(node)) {
      childrenOf.set(node, child ? [child] : []);
      child = node;
      node = parentOrHost(node);
    }
    if (child) (node ? childrenOf.get(node) : pending).push(child);
  }
  const wanted = new KeptSet(elements);
  const sorted = [];
  pending.reverse();
  while (pending.length > 0) {
    const node = pending.pop();
    if (wanted.has(node)) sorted.push(node);
    for (const child of sortChildren(node, childrenOf.get(node)).reverse()) pending.push(child);
  }
  return sorted;
}

let indexes = /* @__PURE__ */ new KeptWeakMap();
function dropCandidateIndex(document) {
  indexes.delete(document);
}
function dropCandidateIndexes() {
  indexes = /* @__PURE__ */ new KeptWeakMap();
}
function addCandidate(document, element, name, insertion) {
  if (!indexes.has(document)) indexes.set(document, /* @__PURE__ */ new KeptMap());
  const index = indexes.get(document);
  const candidates = index.get(name);
  if (candidates) {
    candidates.elements.add(element);
    if (candidates.insertion !== insertion) candidates.isInTreeOrder = false;
  } else {
    index.set(name, { elements: /* @__PURE__ */ new KeptSet([element]), insertion, isInTreeOrder: true });
  }
}
function removeCandidate(document, element) {
  var _a;
  const index = indexes.get(document);
  const name = (index == null ? void 0 : index.size) ? candidateName(element) : null;
  if (name === null) return;
  const elements = (_a = index.get(name)) == null ? void 0 : _a.elements;
  if ((elements == null ? void 0 : elements.delete(element)) && elements.size === 0) index.delete(name);
}
const listCandidates = (document, name) => {
  var _a, _b;
  return [
    ...((_b = (_a = indexes.get(document)) == null ? void 0 : _a.get(name)) == null ? void 0 : _b.elements) || []
  ];
};
function takeCandidates(document, definition) {
  const { name } = definition;
  const index = indexes.get(document);
  const candidates = index == null ? void 0 : index.get(name);
  if (!candidates) return [];
  const taken = [];
  candidates.elements.forEach((element) => {
    const isHere = documentIfConnected(element) === document;
    if (isHere && lookUpDefinition(element, name) !== definition) return;
    candidates.elements.delete(element);
    if (isHere) taken.push(element);
  });
  if (candidates.elements.size === 0) index.delete(name);
  return candidates.isInTreeOrder ? taken : inTreeOrder(taken);
}

const insertionStepsByName = /* @__PURE__ */ new KeptMap();
function addInsertionSteps(localName, steps) {
  const hook = insertionStepsByName.get(localName) || { run: void 0 };
  subscribe(hook, steps);
  insertionStepsByName.set(localName, hook);
  includeName(stepsSearch, localName);
}
function disconnect(state) {
  if (!state.knownConnected) return;
  state.knownConnected = false;
  enqueueCallbackReaction(state, "disconnectedCallback");
}
function adopt(state, newDocument) {
  var _a, _b;
  const oldDocument = state.knownDocument;
  if (oldDocument === newDocument) return;
  disconnect(state);
  state.knownDocument = newDocument;
  if (defaultView(newDocument)) keepInSight(state.element);
  enqueueCallbackReaction(state, "adoptedCallback", [oldDocument, newDocument]);
  (_b = (_a = adoptingSteps).run) == null ? void 0 : _b.call(_a, state.element, state);
}
function upgradeOrIndex(element, localName, document, fromParser) {
  const name = candidateName(element, localName);
  if (name === null || !ownership.mayUpgrade(element)) return;
  const definition = lookUpDefinition(element, name, localName);
  if (definition) enqueueUpgradeReaction(element, definition, fromParser);
  else if (matches(element, customElementSearch.selector)) addCandidate(document, element, name, clock);
}
function adoptElements(elements, document) {
  var _a, _b;
  for (const element of elements) {
    const state = states.get(element);
    if (isCustom(state)) adopt(state, document);
    else (_b = (_a = adoptingSteps).run) == null ? void 0 : _b.call(_a, element, state);
  }
}
function insertElements(elements, connectedTo, fromParser = false) {
  var _a, _b, _c, _d, _e, _f;
  if (elements.length === 0) return;
  tick();
  markHolders(elements);
  const roots = [];
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    const name = (state == null ? void 0 : state.definition) ? state.definition.localName : localName(element);
    if (connectedTo && (state == null ? void 0 : state.customElementState) === CUSTOM) {
      if (state.knownDocument !== connectedTo) adopt(state, connectedTo);
      if (!state.knownConnected) enqueueCallbackReaction(state, "connectedCallback");
      state.knownConnected = true;
    } else if (connectedTo && !(state == null ? void 0 : state.customElementState)) {
      upgradeOrIndex(element, name, connectedTo, fromParser);
    }
    (_a = insertionStepsByName.get(name)) == null ? void 0 : _a.run(element);
    if (state == null ? void 0 : state.attachedRoot) roots.push(state.attachedRoot);
    (_c = (_b = insertionSteps).run) == null ? void 0 : _c.call(_b, element, state);
  }
  for (const root of roots) {
    if (((_d = watchedTrees.get(root)) == null ? void 0 : _d.watcher.home) !== connectedTo && isConnected(root)) watching.watchRoot(root);
  }
  (_f = (_e = afterInsertion).run) == null ? void 0 : _f.call(_e, elements);
}
function removeElements(elements, oldDocument, subtree) {
  var _a, _b, _c, _d, _e, _f;
  if (elements.length === 0) return;
  (_b = (_a = engine).beforeRemoval) == null ? void 0 : _b.call(_a, elements);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    if (isCustom(state)) disconnect(state);
    else removeCandidate(oldDocument, element);
    (_d = (_c = removingSteps).run) == null ? void 0 : _d.call(_c, element, state, subtree);
  }
  (_f = (_e = afterRemoval).run) == null ? void 0 : _f.call(_e, elements);
}
function settleElement(element, wasConnected, fromParser = false) {
  var _a, _b;
  const state = states.get(element);
  const document = nodeDocument(element);
  const connected = isConnected(element);
  markHolders([element]);
  if (isCustom(state)) {
    if (state.knownConnected && state.knownDocument !== document) removeElements([element], document);
    adopt(state, document);
    wasConnected = state.knownConnected;
  } else {
    (_b = (_a = adoptingSteps).run) == null ? void 0 : _b.call(_a, element, state);
  }
  if (connected && !wasConnected) {
    watching.watchRoot(getRootNode(element));
    insertElements(withShadowTrees([element], stepsSearch), document, fromParser);
  } else if (wasConnected && !connected) {
    removeElements([element], document);
  }
}
function handleAttributeChange(state, name, oldValue, newValue, namespace) {
  var _a, _b, _c;
  if (namespace === null && ((_a = state.ownAttributes) == null ? void 0 : _a.delete(name))) {
    if (newValue !== null) enqueueAttributeChanged(state, name, null, newValue, null);
  } else if (isCustom(state)) {
    enqueueAttributeChanged(state, name, oldValue, newValue, namespace);
  }
  (_c = (_b = attributeChangeSteps).run) == null ? void 0 : _c.call(_b, state, name);
}

const isParsing = (document) => readyState(document) === "loading";
const openElements = /* @__PURE__ */ new KeptWeakMap();
function listOpenElements(document) {
  var _a;
  const open = [];
  const roots = [document];
  while (roots.length > 0) {
    for (let node = lastChild(roots.pop()); isElement(node); node = lastChild(node)) {
      const root = (_a = states.get(node)) == null ? void 0 : _a.attachedRoot;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  return open;
}
function revisitOpenElements(document) {
  for (const element of openElements.get(document) || []) {
    if (shadowRoot(element) && isConnected(element)) insertElements(discoverElements(element), document, true);
  }
  openElements.set(document, isParsing(document) ? listOpenElements(document) : []);
}
function shadowIncludingRoot(node) {
  const root = getRootNode(node);
  const shadowHost = shadowHostOf(root);
  return shadowHost ? shadowIncludingRoot(shadowHost) : root;
}
function replay(changes, beliefs, mayBeParser) {
  const disconnections = /* @__PURE__ */ new KeptMap();
  changes.forEach((change, index) => {
    if (change.kind === "removal" && isConnected(change.parent)) disconnections.set(change.node, index);
  });
  const replayMove = ({ kind, node, parent, list }, index) => {
    var _a;
    const elements = list(node, parent);
    if (elements.length === 0) return;
    const document = nodeDocument(parent);
    let connected = false;
    if (kind === "removal") {
      removeElements(elements, document, node);
    } else {
      connected = isConnected(parent) || ((_a = disconnections.get(shadowIncludingRoot(parent))) != null ? _a : -1) > index;
      adoptElements(elements, document);
      insertElements(elements, connected ? document : null, mayBeParser && isParsing(document));
    }
    for (const element of elements) beliefs.set(element, connected);
  };
  const parents = /* @__PURE__ */ new KeptSet();
  changes.forEach((change, index) => {
    if (change.kind === "attribute") {
      const { element, name, oldValue, newValue, namespace } = change;
      if (beliefs.get(element) === false && !change.precedesInsertion) settleElement(element, false);
      handleAttributeChange(states.get(element), name, oldValue, newValue, namespace);
    } else if (change.kind === "children") {
      parents.add(change.parent);
    } else if (change.kind === "sighting") {
      for (const element of change.elements) if (!beliefs.has(element)) beliefs.set(element, false);
    } else {
      replayMove(change, index);
    }
  });
  beliefs.forEach(
    (wasConnected, element) => settleElement(element, wasConnected, mayBeParser && isParsing(nodeDocument(element)))
  );
  if (childrenChangedSteps.run) parents.forEach((parent) => childrenChangedSteps.run(parent));
  if (mayBeParser) new KeptSet([...parents].map(nodeDocument)).forEach(revisitOpenElements);
}
function replayUnexpected(histories) {
  let changes = histories[0] || [];
  if (histories.length > 1) {
    const { departures, between, arrivals } = splitIntoPhases(histories);
    changes = departures.concat(between, arrivals);
  }
  replay(changes, /* @__PURE__ */ new KeptMap(), true);
}
function replayCall(histories, snapshots, parsed) {
  const { departures, between, arrivals } = splitIntoPhases(histories);
  const departureOf = new KeptMap(departures.map((move) => [move.node, move]));
  const beliefs = /* @__PURE__ */ new KeptMap();
  const changes = [];
  snapshots.forEach(({ elements, connectedTo }, node) => {
    var _a;
    const wasConnected = connectedTo === nodeDocument(node);
    for (const element of elements) beliefs.set(element, wasConnected);
    const parent = (_a = departureOf.get(node)) == null ? void 0 : _a.parent;
    if (parent) changes.push({ kind: "removal", node, parent, list: () => elements });
  });
  for (const element of parsed) beliefs.set(element, false);
  const otherDepartures = departures.filter((move) => !snapshots.has(move.node));
  replay(changes.concat(otherDepartures, between, arrivals), beliefs, false);
}

const REGISTRATIONS_PER_WATCHER = 256;
const SUBTREE = { childList: true, subtree: true };
const ATTRIBUTES = { attributeOldValue: true, attributes: true };
const accountsFor = (records, count) => records.length === count && (count < 2 || records[0].addedNodes.length === 0);
let adaptWatcher;
function adaptWatchers(adapt) {
  adaptWatcher = adapt;
}
function createWatcher(home, readChanges) {
  const deliver = (records) => {
    replayRecords(watcher, records);
    checkpoint();
  };
  const observer = createMutationObserver(home, deliver);
  const watcher = { observer, home, readChanges, accountsFor, vacancies: REGISTRATIONS_PER_WATCHER };
  adaptWatcher == null ? void 0 : adaptWatcher(watcher);
  return watcher;
}
function createPool(readChanges) {
  const newest = /* @__PURE__ */ new KeptWeakMap();
  return (home) => {
    let watcher = newest.get(home);
    if (!watcher || watcher.vacancies === 0) {
      watcher = createWatcher(home, readChanges);
      newest.set(home, watcher);
    }
    watcher.vacancies--;
    return watcher;
  };
}
const documentWatchers = /* @__PURE__ */ new WeakList(
  ({ home }) => isNode(home) && !!defaultView(home)
);
function takeHistories(watchers) {
  const histories = [];
  for (const watcher of watchers) {
    const records = watcher == null ? void 0 : watcher.observer.takeRecords();
    if (records && records.length > 0) histories.push(watcher.readChanges(records, watcher));
  }
  return histories;
}
function replayHistories(histories) {
  const all = histories.concat(takeHistories(documentWatchers.items()));
  tick();
  replayUnexpected(all.filter((history) => history.length > 0));
}
function replayRecords(watcher, records) {
  replayHistories([watcher.readChanges(records, watcher)]);
}
function catchUp(watcher) {
  const records = watcher == null ? void 0 : watcher.observer.takeRecords();
  if (records && records.length > 0) replayRecords(watcher, records);
}
function catchUpAll(watchers) {
  const histories = takeHistories(watchers);
  if (histories.length > 0) replayHistories(histories);
}
const catchUpAround = (node) => catchUpAll(watching.allWatchersOf(node));
const attributeWatcherOf = (element) => {
  var _a;
  return (_a = states.get(element)) == null ? void 0 : _a.attributeWatcher;
};

const openWatchers = [];
function abandonCalls() {
  openWatchers.length = 0;
}
const isInOpenCall = (watcher) => openWatchers.indexOf(watcher) >= 0;
function catchUpBeforeCall(watcher) {
  if (openWatchers.length > 0) catchUpAll(openWatchers);
  if (watcher) catchUp(watcher);
}
function beginCall(watcher, hasCaughtUp = false) {
  if (!hasCaughtUp) catchUpBeforeCall(watcher);
  tick();
  openWatchers.push(watcher);
  return pushElementQueue();
}
function endCall(start) {
  openWatchers.pop();
  popElementQueue(start);
}
function applyWithoutSteps(watcher, native, receiver, args) {
  openWatchers.push(watcher);
  try {
    return native.apply(receiver, args);
  } finally {
    openWatchers.pop();
  }
}
function withCall(watchers, steps) {
  catchUpAll(watchers);
  const start = beginCall();
  for (const watcher of watchers) openWatchers.push(watcher);
  try {
    return steps();
  } finally {
    openWatchers.splice(openWatchers.length - watchers.length);
    endCall(start);
  }
}
const withTreeCall = (watchers, steps) => withCall(watchers, () => interleaving ? interleaving.surround(steps) : steps());
function unobserved(watchers, change) {
  catchUpAll(watchers);
  change();
  return watchers.filter((watcher) => watcher == null ? void 0 : watcher.observer.takeRecords().length).length > 0;
}
function dropOwnRecords(watcher, count, began) {
  const wasAlone = clock === began;
  if (!watcher) return wasAlone;
  const records = watcher.observer.takeRecords();
  if (wasAlone && watcher.accountsFor(records, count)) return true;
  if (records.length > 0) replayRecords(watcher, records);
  return false;
}

function writeAttribute(element, name, value) {
  if (getAttribute(element, name) === value) return;
  unobserved(
    [attributeWatcherOf(element)],
    () => value === null ? removeAttribute(element, name) : setAttribute$1(element, name, value)
  );
}
const MOST_RESTORATIONS = 16;
const waiting = /* @__PURE__ */ new KeptMap();
const restorations = /* @__PURE__ */ new KeptMap();
function restoreAll() {
  if (restorations.size === 0) queueTask(() => restorations.clear());
  const entries = [...waiting];
  waiting.clear();
  for (const [element, writers] of entries) {
    const count = (restorations.get(element) || 0) + 1;
    restorations.set(element, count);
    if (count <= MOST_RESTORATIONS) writers.forEach((write) => write(element));
  }
}
function restoreLater(element, write) {
  if (waiting.size === 0) queueMicrotask(restoreAll);
  waiting.set(element, (waiting.get(element) || /* @__PURE__ */ new KeptSet()).add(write));
}

const treeWatcherOf = (root) => {
  var _a;
  return (_a = watchedTrees.get(root)) == null ? void 0 : _a.watcher;
};
function forgetRemovedNodes(watcher, oldParent) {
  const root = getRootNode(oldParent);
  noteMoves(root);
  if (watcher && treeWatcherOf(root) === watcher) watcher.observer.observe(root, SUBTREE);
}
function listHeld(node, root, search, list = listElements) {
  const tree = watchedTrees.get(root);
  const isMarked = (tree == null ? void 0 : tree.marked) === revision;
  if (isMarked && !isHolder(node)) return NO_ELEMENTS;
  const elements = list(node, search);
  if (tree && !isMarked && elements.length === 0) {
    noteMoves(root);
    markTree(tree, listInTree(root, stepsSearch));
  }
  return elements;
}
function listDeparted(node, parent) {
  return nodeDocument(node) === nodeDocument(parent) ? listWithTreeSteps(node) : discoverElements(node);
}
function readMoves(records, watcher, listRemoved, listInserted = listRemoved) {
  const oldParents = /* @__PURE__ */ new KeptSet();
  let lastInserted;
  const changes = readRecords(records, (record, changes2) => {
    const parent = record.target;
    for (const node of elementsIn(record.removedNodes)) {
      changes2.push({ kind: "removal", node, parent, list: listRemoved });
      oldParents.add(parent);
      lastInserted = void 0;
    }
    if (lastInserted && contains(lastInserted, parent)) return;
    changes2.push({ kind: "children", parent });
    for (const node of elementsIn(record.addedNodes)) {
      changes2.push({ kind: "insertion", node, parent, list: listInserted });
      lastInserted = node;
    }
  });
  oldParents.forEach((parent) => forgetRemovedNodes(watcher, parent));
  return changes;
}
const readOwnChanges = (records, watcher) => readMoves(records, watcher, listWithTreeSteps);
const takeTreeWatcher = /* @__PURE__ */ createPool(
  (records, watcher) => readMoves(records, watcher, listDeparted, discoverElements)
);
function watchTree(root) {
  const home = nodeDocument(root);
  const previous = treeWatcherOf(root);
  if ((previous == null ? void 0 : previous.home) === home) return false;
  const watcher = takeTreeWatcher(home);
  watchedTrees.set(root, { watcher, marked: void 0, found: 0, movedAt: 0 });
  watcher.observer.observe(root, SUBTREE);
  if (root === home) documentWatchers.add(watcher);
  if (previous) {
    catchUp(previous);
    previous.observer.observe(root, ATTRIBUTES);
  }
  return true;
}
function watchOutwards(root, watch) {
  var _a;
  while (engine.isActive && watch(root)) {
    const shadowHost = shadowHostOf(root);
    if (!shadowHost || !isConnected(root)) return;
    if (!((_a = states.get(shadowHost)) == null ? void 0 : _a.attachedRoot)) setShadowRoot(shadowHost, root);
    root = getRootNode(shadowHost);
  }
}
function watcherOfRoot(root) {
  const watcher = treeWatcherOf(root);
  if (watcher || !isConnected(root)) return watcher;
  watching.watchRoot(root);
  return treeWatcherOf(root);
}
const watcherOf = (parent, root = getRootNode(parent)) => {
  var _a, _b;
  return watcherOfRoot(root) || ((_b = (_a = watching).childWatcherOf) == null ? void 0 : _b.call(_a, parent));
};
function visitDocument(document, steps) {
  for (const element of watching.listInDocument(document, stepsSearch)) steps(element, states.get(element));
}
function visitEveryElement(steps) {
  const documents = listRealms().map(documentOf).concat(documentWatchers.items().map(({ home }) => home));
  new KeptSet(documents).forEach((document) => visitDocument(document, steps));
}
const lastingSteps = /* @__PURE__ */ new KeptSet();
const visitRealm = (realm) => lastingSteps.forEach((steps) => visitDocument(documentOf(realm), steps));
function forEveryElement(steps) {
  if (lastingSteps.has(steps)) return;
  inEveryRealm(visitRealm);
  lastingSteps.add(steps);
  subscribe(insertionSteps, steps);
  visitEveryElement(steps);
}

const isObject = (value) => Object(value) === value;
const isNullish = (value) => value === null || value === void 0;
const toDOMString = (value) => `${value}`;
function requireArguments(win, method, given, count) {
  if (given.length < count) throw typeError(win, `${method}() needs ${count} argument(s), but got ${given.length}.`);
}
function toDictionary(win, value, what) {
  if (!isNullish(value) && !isObject(value)) throw typeError(win, `${what} must be an object.`);
  return value || {};
}
function toStrings(win, value, what) {
  if (value === void 0) return [];
  if (!isObject(value) || !(KeptSymbol.iterator in value)) {
    throw typeError(win, `${what} must be iterable.`);
  }
  const strings = [];
  for (const item of value) strings.push(toDOMString(item));
  return strings;
}
function unwrap(win, slots, object, name) {
  const value = slots.get(object);
  if (!value) throw typeError(win, `The object does not implement ${name}.`);
  return value;
}
function isConstructor(value) {
  try {
    if (hasProxy) new new KeptProxy(value, { construct: () => ({}) })();
    return typeof value === "function";
  } catch (e) {
    return false;
  }
}

let hasRecordedValues = false;
const IS_ATTRIBUTE = { attributeFilter: ["is"] };
const takeMarkerWatcher = /* @__PURE__ */ createPool(
  (records) => records.map(({ target }) => {
    checkIsAttribute(target);
    return { kind: "sighting", elements: listWithTreeSteps(target) };
  })
);
function claimAttribute(state) {
  (state.ownAttributes || (state.ownAttributes = /* @__PURE__ */ new KeptMap())).set("is", void 0);
  takeMarkerWatcher(document).observer.observe(state.element, IS_ATTRIBUTE);
}
const lacksMarker = (element) => !support.hasIsValues && getAttribute(element, "is") === null && isHTMLElement(element) && !!isValueOf(element);
function writeMarker(element) {
  if (!lacksMarker(element)) return;
  writeAttribute(element, "is", isValueOf(element));
  claimAttribute(ensureState(element));
}
function record(element, isValue) {
  ensureState(element).isValue = isValue;
  hasRecordedValues = true;
}
function setIsValue(element, isValue) {
  record(element, isValue);
  writeMarker(element);
}
function pinIsValue(element) {
  var _a;
  record(element, isValueOf(element));
  const state = states.get(element);
  if (!state.attributeWatcher) (_a = state.ownAttributes) == null ? void 0 : _a.delete("is");
}
function checkIsAttribute(element) {
  if (lacksMarker(element)) restoreLater(element, writeMarker);
  if (matches(element, customElementSearch.selector)) return;
  includeKind(isValueOf(element) === null ? cloningSearch : customElementSearch, localName(element));
}
function copyIsValue(copy, source) {
  var _a;
  const state = states.get(source);
  if ((state == null ? void 0 : state.isValue) === void 0) return;
  const isMarked = ((_a = state.ownAttributes) == null ? void 0 : _a.has("is")) && getAttribute(copy, "is") !== null;
  if (isMarked) claimAttribute(ensureState(copy));
  setIsValue(copy, state.isValue);
}

const mattersTo = (state, name) => {
  var _a;
  return !!attributeChangeSteps.run || !!((_a = state.definition) == null ? void 0 : _a.observedAttributes.has(name));
};
function readOwnRecord(state, watcher) {
  const records = watcher.observer.takeRecords();
  if (records.length === 0) return;
  const { element } = state;
  const record = records[0];
  const name = record.attributeName;
  if (records.length > 1 || name === null || record.target !== element) return replayRecords(watcher, records);
  if (!mattersTo(state, name)) return;
  const namespace = record.attributeNamespace;
  handleAttributeChange(state, name, record.oldValue, getAttributeNS(element, namespace, name), namespace);
}
function changeAttributes(native, receiver, args, element) {
  const state = states.get(element);
  const watcher = state == null ? void 0 : state.attributeWatcher;
  if (!watcher) return native.apply(receiver, args);
  const start = beginCall(watcher);
  try {
    return native.apply(receiver, args);
  } finally {
    readOwnRecord(state, watcher);
    endCall(start);
  }
}
const attributeSetter = (native) => method({
  steps(...args) {
    return changeAttributes(native, this, args, this);
  }
});
const changesAttributeOf = (native, elementOf) => method({
  steps(...args) {
    return changeAttributes(native, this, args, elementOf(this));
  }
});
const isAttribute = (value) => typeOfNode(value) === ATTRIBUTE_NODE;
const isIs = (name) => typeof name === "string" && name.length === 2 && name.toLowerCase() === "is";
function namesIsAttribute(args, index) {
  const value = args[index];
  if (typeof value === "string" || !isObject(value)) return isIs(value);
  return isIs(isAttribute(value) ? value.name : args[index] = toDOMString(value));
}
function changeIsAttribute(native, receiver, args, element) {
  if (!isElement(element)) return native.apply(receiver, args);
  pinIsValue(element);
  const change = () => {
    const result = native.apply(receiver, args);
    checkIsAttribute(element);
    return result;
  };
  return changeAttributes(change, receiver, args, element);
}
const takesAttribute = (native, index, elementOf) => method({
  steps(...args) {
    const change = namesIsAttribute(args, index) ? changeIsAttribute : changeAttributes;
    return change(native, this, args, elementOf ? elementOf(this) : this);
  }
});
const SPECIAL_NAME = /[A-Z:]|^(on|src|code|data$|is$)/;
const setAttribute = (native) => method({
  steps(...args) {
    var _a;
    const name = args[0];
    const value = args[1];
    const state = states.get(this);
    const watcher = state == null ? void 0 : state.attributeWatcher;
    if (!watcher || typeof name !== "string" || typeof value !== "string" || SPECIAL_NAME.test(name)) {
      if (namesIsAttribute(args, 0)) return changeIsAttribute(native, this, args, this);
      return watcher ? changeAttributes(native, this, args, this) : native.apply(this, args);
    }
    const oldValue = getAttribute(this, name);
    const start = beginCall(watcher);
    try {
      native.call(this, name, value);
      const records = watcher.observer.takeRecords();
      const namespace = oldValue === null ? null : (_a = records[0]) == null ? void 0 : _a.attributeNamespace;
      if (records.length === 1) handleAttributeChange(state, name, oldValue, value, namespace);
      else replayRecords(watcher, records);
      return void 0;
    } finally {
      endCall(start);
    }
  }
});
const attributeValue = (native) => method({
  steps(...args) {
    if ((this == null ? void 0 : this.nodeType) !== ATTRIBUTE_NODE || !isAttribute(this))
      return native.apply(this, args);
    return (isIs(this.name) ? changeIsAttribute : changeAttributes)(native, this, args, this.ownerElement);
  }
});
const attribute = (native) => takesAttribute(native, 0);
const namespacedAttribute = (native) => takesAttribute(native, 1);
const reflectOnBody = (native) => changesAttributeOf(native, (document) => isNode(document) && readMember(document, "body"));
const reflectOnRoot = (native) => changesAttributeOf(native, (document) => isNode(document) && readMember(document, "documentElement"));
const reflectOnTarget = (native) => changesAttributeOf(
  native,
  (animation) => {
    var _a;
    return (_a = animation == null ? void 0 : animation.effect) == null ? void 0 : _a.target;
  }
);

function findFault(result, document, name) {
  if (hasAttributes(result)) return "has attributes";
  if (firstChild(result)) return "has children";
  if (parentNode(result)) return "has a parent";
  if (nodeDocument(result) !== document) return "is in another document";
  if (localName(result) !== name) return "has another name";
  return void 0;
}
function recreate(element, document, definition) {
  var _a, _b;
  const prefix$1 = prefix(element);
  const unknown = ownership.createElement(document, prefix$1 ? `${prefix$1}:${definition.name}` : definition.name);
  (_b = (_a = onCreated).run) == null ? void 0 : _b.call(_a, unknown, definition.registry);
  return unknown;
}
function createCustomElement(element, definition) {
  const state = ensureState(element);
  if (!isAutonomous(definition) || state.customElementState || hasAttributes(element)) {
    upgrade(state, definition);
    return element;
  }
  if (ownership.isTaken(element, definition)) return element;
  const { name } = definition;
  const { win } = definition.registry.realm;
  const document = nodeDocument(element);
  try {
    const result = construct(definition, state, false);
    if (result !== element && !isHTMLElement(result)) {
      throw typeError(win, `The constructor of <${name}> did not return an HTML element.`);
    }
    const fault = findFault(result, document, name);
    if (fault) throw notSupported(win, `The constructor of <${name}> returned an element that ${fault}.`);
    return result;
  } catch (exception) {
    const unknown = recreate(element, document, definition);
    failWith(exception, ensureState(unknown), definition, true);
    return unknown;
  }
}

function flattenOptions(args, index) {
  const options = args[index];
  if (!isObject(options)) return void 0;
  args[index - 1] = toDOMString(args[index - 1]);
  const { customElementRegistry, is } = options;
  return args[index] = { is: is === void 0 ? is : toDOMString(is), customElementRegistry };
}
function create(native, document, args, optionsIndex) {
  var _a, _b, _c;
  const is = args.length > optionsIndex ? (_a = flattenOptions(args, optionsIndex)) == null ? void 0 : _a.is : void 0;
  const element = native.apply(document, args);
  (_c = (_b = onCreated).run) == null ? void 0 : _c.call(_b, element, engine.registryOf(document));
  const name = localName(element);
  const isAutonomous = name.includes("-");
  if (!isAutonomous) {
    if (is === void 0) return element;
    setIsValue(element, is);
  }
  const definition = lookUpDefinition(element, isAutonomous ? name : is, name);
  if (!definition) return element;
  const start = beginCall();
  try {
    return createCustomElement(element, definition);
  } finally {
    endCall(start);
  }
}
function isPlainName(name) {
  if (typeof name !== "string" || tracks.everyNode || engine.isActive && name.includes("-")) return false;
  return !onCreated.run || !(name.includes(":") || stepsSearch.names.has(name.toLowerCase()));
}
const createElement = (native) => method({
  steps(...args) {
    return args.length === 1 && isPlainName(args[0]) ? native.call(this, args[0]) : create(native, this, args, 1);
  }
});
const createElementNS = (native) => method({
  steps(...args) {
    return args.length === 2 && isPlainName(args[1]) ? native.apply(this, args) : create(native, this, args, 2);
  }
});
function createBareElement(document, name, is, finish = (made) => made) {
  const element = finish(createElementNS$1(document, HTML_NAMESPACE, name, { is }));
  if (is) setIsValue(element, is);
  return element;
}
let hasAttachedRoots = false;
const attachShadow = (native) => method({
  steps(...args) {
    if (!isElement(this) || !isObject(args[0])) return native.apply(this, args);
    const known = states.get(this);
    const definition = (known == null ? void 0 : known.definition) || (engine.isActive ? lookUpDefinition(this) : void 0);
    if (definition && definition.disabledFeatures.indexOf("shadow") >= 0) {
      throw notSupported(windowOf(this), `<${definition.name}> lists "shadow" in its disabledFeatures.`);
    }
    const root = native.apply(this, args);
    if (known == null ? void 0 : known.attachedRoot) {
      catchUpAround(root);
      return root;
    }
    if (!isNode(root)) return root;
    hasAttachedRoots = true;
    watching.trackShadowRoot(this, root);
    const state = known || states.get(this);
    if (state) state.hasEarlyRoot = !state.definition;
    watching.watchRoot(root);
    return root;
  }
});

const owners = /* @__PURE__ */ new KeptWeakMap();
const proxies = /* @__PURE__ */ new KeptWeakMap();
const ownerOf = (object) => owners.get(object);
const HANDLER = {
  get: forward,
  set: (target, key, value) => changeAttributes(KeptReflect.set, KeptReflect, [target, key, value], ownerOf(target)),
  deleteProperty: (target, key) => changeAttributes(KeptReflect.deleteProperty, KeptReflect, [target, key], ownerOf(target))
};
function needsProxy(observed, getter) {
  if (getter === "style") return observed.has("style");
  return getter === "dataset" && [...observed].some((name) => name.startsWith("data-"));
}
function trackOwner(native, name) {
  const mayNeedProxy = hasProxy && (name === "style" || name === "dataset");
  const mattersForAll = name === "attributes" || name === "options";
  return method({
    steps() {
      var _a;
      const object = native.call(this);
      if (!isObject(object)) return object;
      const state = states.get(this);
      if (!state && !mattersForAll && candidateName(this) === null) return object;
      if (!owners.has(object)) owners.set(object, this);
      const observed = (_a = state == null ? void 0 : state.definition) == null ? void 0 : _a.observedAttributes;
      if (!mayNeedProxy || !(observed == null ? void 0 : observed.size)) return object;
      if (!proxies.has(object)) proxies.set(object, needsProxy(observed, name) ? new KeptProxy(object, HANDLER) : object);
      return proxies.get(object);
    }
  });
}
const ownerAttribute = (native) => takesAttribute(native, 0, ownerOf);
const namespacedOwnerAttribute = (native) => takesAttribute(native, 1, ownerOf);
const reflectOnOwner = (native) => changesAttributeOf(native, ownerOf);

function movedElements(args) {
  const elements = [];
  for (const node of args.filter(isNode)) {
    if (nodeType(node) === ELEMENT_NODE) elements.push(node);
    if (nodeType(node) === DOCUMENT_FRAGMENT_NODE) for (const child of childElements(node)) elements.push(child);
  }
  return elements;
}
function watchDetachedTrees(roots) {
  const unwatched = roots.filter((root) => !treeWatcherOf(root) && !isConnected(root));
  if (unwatched.length === 0) return void 0;
  const watcher = createWatcher(nodeDocument(roots[0]), readOwnChanges);
  for (const root of unwatched) watcher.observer.observe(root, SUBTREE);
  return watcher;
}
function changeAnyTree(call, moved = movedElements(call.args)) {
  var _a, _b, _c, _d, _e, _f;
  const { native, receiver, args, parent, listParsed } = call;
  if (!engine.isActive) {
    (_b = (_a = watching).trackEarlyCall) == null ? void 0 : _b.call(_a, parent, moved, parent);
    const result = native.apply(receiver, args);
    listParsed == null ? void 0 : listParsed();
    return result;
  }
  (_d = (_c = ownership).beforeConnection) == null ? void 0 : _d.call(_c, parent, args);
  const roots = [...new KeptSet([parent, ...moved.filter(parentNode)].map((node) => getRootNode(node)))];
  for (const root of roots) (_f = (_e = ownership).beforeChange) == null ? void 0 : _f.call(_e, root);
  const watchers = /* @__PURE__ */ new KeptSet([attributeWatcherOf(parent)]);
  for (const root of roots) for (const watcher of watching.watchersBelow(root)) watchers.add(watcher);
  const temporary = tracks.detachedTrees ? watchDetachedTrees(roots) : void 0;
  const involved = [...watchers.add(temporary)].filter((watcher) => watcher !== void 0);
  return withTreeCall(involved, () => {
    var _a2, _b2;
    const snapshots = /* @__PURE__ */ new KeptMap();
    for (const element of moved)
      snapshots.set(element, { elements: listForReplay(element), connectedTo: documentIfConnected(element) });
    let parsed = [];
    try {
      const result = native.apply(receiver, args);
      if (listParsed) parsed = listParsed();
      return result;
    } finally {
      const histories = involved.map((watcher) => readMoves(watcher.observer.takeRecords(), watcher, listForReplay));
      temporary == null ? void 0 : temporary.observer.disconnect();
      roots.forEach(noteMoves);
      replayCall(histories, snapshots, parsed);
      (_b2 = (_a2 = childrenChangedSteps).run) == null ? void 0 : _b2.call(_a2, parent);
    }
  });
}
const wrapAnyChange = (native, subjectOf) => function(...args) {
  const subject = subjectOf(this);
  return isNode(subject) ? changeAnyTree({ native, receiver: this, args, parent: subject }) : native.apply(this, args);
};
const containerOfRange = (range) => range == null ? void 0 : range.commonAncestorContainer;
const changeTree = (native) => wrapAnyChange(native, (node) => node);
const changeOwnerTree = (native) => wrapAnyChange(native, ownerOf);
const changeRange = (native) => wrapAnyChange(native, containerOfRange);
const changeSelection = (native) => wrapAnyChange(native, (selection) => selection == null ? void 0 : selection.anchorNode);
const editDocument = (native) => function(...args) {
  if (!isNode(this)) return native.apply(this, args);
  const watchers = watching.allWatchersOf(this);
  return withCall(watchers, () => {
    try {
      return native.apply(this, args);
    } finally {
      catchUpAll(watchers);
    }
  });
};
function writeDocument(native, name) {
  const edit = editDocument(native);
  return function(...args) {
    if (name === "open" && args.length > 2) return native.apply(this, args);
    if (blockedDocument && this === blockedDocument) {
      const message = `document.${name}() cannot run while the parser creates a custom element.`;
      throw domException(windowOf(blockedDocument), "InvalidStateError", message);
    }
    tracks.earlyCalls = !engine.isActive;
    return edit.apply(this, args);
  };
}

function createPlan(native, receiver, args, parent, root = getRootNode(parent)) {
  var _a, _b;
  (_b = (_a = ownership).beforeChange) == null ? void 0 : _b.call(_a, parent);
  return {
    native,
    receiver,
    args,
    parent,
    root,
    watcher: watcherOf(parent, root),
    hasCaughtUp: false,
    listParsed: void 0,
    removesElements: false,
    source: void 0,
    moves: 0,
    leaving: NO_ELEMENTS,
    arriving: NO_ELEMENTS,
    isComplete: true
  };
}
function catchUpAt(plan) {
  if (!plan.watcher || plan.hasCaughtUp) return;
  plan.hasCaughtUp = true;
  catchUpBeforeCall(plan.watcher);
}
function planRemoval(plan, node) {
  const isEmptying = node === plan.parent;
  catchUpAt(plan);
  if (!(isEmptying ? hasChildElements(node) : nodeType(node) === ELEMENT_NODE)) return;
  plan.removesElements = true;
  plan.leaving = listHeld(node, plan.root, removalSearch, isEmptying ? listDescendants : listElements);
}
function listMoving(plan, node, oldParent) {
  const source = plan.source || (plan.source = oldParent === plan.parent ? plan : createPlan(plan.native, plan.receiver, plan.args, oldParent));
  catchUpAt(source);
  plan.moves++;
  if (source.parent !== oldParent || source === plan && plan.removesElements) plan.isComplete = false;
  return isElement(node) && hasNewShadowRoot(node) ? listWithTreeSteps(node) : listHeld(node, source.root, stepsSearch);
}
function listDetached(plan, node) {
  const type = nodeType(node);
  if (type === DOCUMENT_FRAGMENT_NODE) {
    catchUpAt(plan);
    if (shadowHostOf(node)) plan.isComplete = false;
  }
  return listElements(node, stepsSearch, type);
}
const isCustomElement = (element) => isCustom(states.get(element));
function planInsertion(plan, value) {
  if (!isObject(value)) return;
  const oldParent = parentIfNode(value);
  if (oldParent === void 0) {
    plan.isComplete = false;
    return;
  }
  const node = value;
  const elements = oldParent ? listMoving(plan, node, oldParent) : listDetached(plan, node);
  if (elements.length === 0) return;
  const needsAdoption = nodeDocument(node) !== nodeDocument(plan.root) && elements.some(isCustomElement);
  if (needsAdoption) plan.isComplete = false;
  if (plan.arriving.length === 0) plan.arriving = elements;
  else for (const element of elements) plan.arriving.push(element);
}

function changeChildren(native, receiver, args, parent, count, old) {
  var _a, _b, _c;
  if (tracks.earlyCalls && isNode(parent)) (_b = (_a = watching).trackEarlyCall) == null ? void 0 : _b.call(_a, parent, args, old);
  const root = engine.isActive && rootIfNode(parent);
  if (!root || isInert(parent, root, args, count)) return native.apply(receiver, args);
  const plan = createPlan(native, receiver, args, parent, root);
  if (old) planRemoval(plan, old);
  else if (count === 0) catchUpAt(plan);
  for (let i = 0; i < count; i++) planInsertion(plan, args[i]);
  const { arriving, leaving } = plan;
  if (plan.isComplete && !((_c = interleaving) == null ? void 0 : _c.needsReplay(leaving.length > 0 ? arriving.concat(leaving) : arriving))) {
    if (arriving.length === 0 && leaving.length === 0) return callAlone(plan);
    if (hasSimpleSteps(plan, count)) return callWithSteps(plan);
  }
  const first = old === parent && count === 1 ? childElements(plan.parent) : [];
  return changeAnyTree(plan, first.concat(movedElements(args.slice(0, count))));
}
const isWatched = (parent, root) => {
  var _a, _b;
  return watchedTrees.has(root) || !!((_b = (_a = watching).childWatcherOf) == null ? void 0 : _b.call(_a, parent));
};
function isInert(parent, root, args, count) {
  var _a;
  if (isWatched(parent, root) || isConnected(root) || tracks.detachedTrees) return false;
  for (let i = 0; i < count; i++) {
    const node = args[i];
    if (typeof node === "string") continue;
    if (parentIfNode(node) !== null || isWatched(node, node)) return false;
    if (ownerDocument(node) !== ownerDocument(root)) return false;
  }
  return !((_a = interleaving) == null ? void 0 : _a.needsReplay(NO_ELEMENTS));
}
function hasSimpleSteps({ watcher, source, removesElements, arriving }, count) {
  if (source && (count > 1 || removesElements || watcher && source.watcher && watcher !== source.watcher))
    return false;
  return count < 2 || new KeptSet(arriving).size === arriving.length;
}
const NEVER = -1;
function dropPlannedRecords(plan, began) {
  const { watcher, source, moves } = plan;
  const oldWatcher = source ? source.watcher : watcher;
  const leftAlone = oldWatcher === watcher || dropOwnRecords(oldWatcher, moves, began);
  const wasAlone = dropOwnRecords(watcher, oldWatcher === watcher ? moves + 1 : 1, began) && leftAlone;
  if (plan.removesElements) forgetRemovedNodes(watcher, plan.parent);
  if (source && source !== plan) forgetRemovedNodes(source.watcher, source.parent);
  return wasAlone;
}
function callAlone(plan) {
  var _a, _b, _c;
  const began = clock;
  let hasSucceeded = false;
  try {
    const result = applyWithoutSteps(((_a = plan.source) == null ? void 0 : _a.watcher) || plan.watcher, plan.native, plan.receiver, plan.args);
    hasSucceeded = true;
    return result;
  } finally {
    dropPlannedRecords(plan, hasSucceeded ? began : NEVER);
    (_c = (_b = childrenChangedSteps).run) == null ? void 0 : _c.call(_b, plan.parent);
  }
}
function runSteps({ args, parent, source, leaving, arriving }, connectedTo) {
  var _a, _b;
  if (source) removeElements(arriving, nodeDocument(source.parent), args[0]);
  else if (leaving.length > 0) removeElements(leaving, nodeDocument(parent));
  insertElements(arriving, connectedTo);
  (_b = (_a = childrenChangedSteps).run) == null ? void 0 : _b.call(_a, parent);
}
function settle(elements, wereConnected) {
  for (const element of elements) settleElement(element, wereConnected);
}
function callWithSteps(plan) {
  var _a, _b;
  const { parent, source } = plan;
  const { watcher, hasCaughtUp } = plan.watcher || !source ? plan : source;
  const connectedTo = documentIfConnected(parent);
  const wereConnected = source ? isConnected(source.parent) : !!connectedTo;
  if (connectedTo) (_b = (_a = ownership).beforeConnection) == null ? void 0 : _b.call(_a, parent, plan.args, plan.arriving);
  const start = beginCall(watcher, hasCaughtUp);
  const began = clock;
  let hasSucceeded = false;
  try {
    const result = plan.native.apply(plan.receiver, plan.args);
    if (plan.listParsed) plan.arriving = plan.listParsed();
    hasSucceeded = true;
    return result;
  } finally {
    const wasAlone = dropPlannedRecords(plan, hasSucceeded ? began : NEVER);
    if (hasSucceeded && (wasAlone || !watcher)) finishAsPlanned(plan, connectedTo, wasAlone);
    else finishByLooking(plan, wereConnected);
    endCall(start);
  }
}
function finishAsPlanned(plan, connectedTo, wasAlone) {
  runSteps(plan, connectedTo);
  if (wasAlone && !watching.childWatcherOf) return;
  const isInPlace = wasAlone && treeWatcherOf(plan.root) && documentIfConnected(plan.parent) === connectedTo;
  settle(plan.leaving, false);
  if (!isInPlace) settle(plan.arriving, !!connectedTo);
}
function finishByLooking({ leaving, arriving, source }, wereConnected) {
  settle(leaving, wereConnected);
  settle(arriving, wereConnected && !!source);
}

const contentOf = (node) => isElement(node) && templateContent(node) || node;
function elementsInGap([parent, after, before]) {
  const elements = [];
  const first = after ? nextSibling(after) : firstChild(parent);
  for (let node = first; node && node !== before; node = nextSibling(node))
    if (isElement(node)) elements.push(node);
  return elements;
}
function listInGap(gap, list) {
  const found = [];
  for (const element of elementsInGap(gap)) for (const inner of list(element)) found.push(inner);
  return found;
}
function announce(gap, context = gap[0]) {
  if (onCreated.run) for (const element of elementsInGap(gap)) onCreated.run(element, engine.registryOf(context));
}
function upgradeParsed(gap, context, upgrades = true) {
  const parsed = listInGap(gap, listForReplay);
  announce(gap, context);
  if (upgrades) parsed.forEach(tryToUpgrade);
  return parsed;
}
function parseAndReplay(plan, gap) {
  plan.listParsed = () => upgradeParsed(gap);
  return changeAnyTree(plan, []);
}
function parseAsPlanned(plan, gap, upgrades) {
  const [, after, before] = gap;
  const { parent } = plan;
  plan.listParsed = () => {
    announce(gap);
    const parsed = after || before ? listInGap(gap, listWithTreeSteps) : listDescendants(parent, stepsSearch);
    if (upgrades) parsed.forEach(tryToUpgrade);
    return parsed;
  };
  return callWithSteps(plan);
}
const parseAndUpgrade = (plan, gap) => parseAsPlanned(plan, gap, true);
function fillGap(native, receiver, args, gap, old, parse) {
  var _a, _b;
  const [parent] = gap;
  if (!parent) return native.apply(receiver, args);
  if (engine.isActive) {
    const plan = createPlan(native, receiver, args, parent);
    if (old) planRemoval(plan, old);
    return parse(plan, gap, args[old ? 0 : 1]);
  }
  if (tracks.earlyCalls) (_b = (_a = watching).trackEarlyCall) == null ? void 0 : _b.call(_a, parent, args, old);
  const result = native.apply(receiver, args);
  announce(gap);
  return result;
}
const innerHTML = (native, _, parse = parseAndUpgrade) => method({
  steps(...args) {
    const gap = contentGap(this);
    return fillGap(native, this, args, gap, gap[0], parse);
  }
});
const NO_GAP = [null, null, null];
function gapAt(node, position) {
  if (position === "beforebegin") return [parentNode(node), previousSibling(node), node];
  if (position === "afterbegin") return [node, null, firstChild(node)];
  if (position === "beforeend") return [node, lastChild(node), null];
  if (position === "afterend") return [parentNode(node), node, nextSibling(node)];
  return NO_GAP;
}
const adjacentGap = (node, args) => isElement(node) && args.length > 1 ? gapAt(node, (args[0] = toDOMString(args[0])).toLowerCase()) : NO_GAP;
const placeOf = (name) => name.replace(/^stream|HTML.*/g, "").toLowerCase();
const contentGap = (node) => isNode(node) ? [contentOf(node), null, null] : NO_GAP;
function namedGap(node, place) {
  if (!isNode(node)) return NO_GAP;
  if (place === "before") return gapAt(node, "beforebegin");
  if (place === "prepend") return gapAt(contentOf(node), "afterbegin");
  if (place === "append") return gapAt(contentOf(node), "beforeend");
  if (place === "after") return gapAt(node, "afterend");
  if (place === "replacewith") return [parentNode(node), previousSibling(node), nextSibling(node)];
  return contentGap(node);
}
const outerGap = (node) => isElement(node) ? [parentNode(node), previousSibling(node), nextElementSibling(node)] : NO_GAP;
const outerHTML = (native, _, parse = parseAndUpgrade) => function(...args) {
  return fillGap(native, this, args, outerGap(this), this, parse);
};
const insertAdjacentHTML = (native, _, parse = parseAndUpgrade) => function(...args) {
  return fillGap(native, this, args, adjacentGap(this, args), void 0, parse);
};
const insertAdjacentElement = (native) => function(...args) {
  return changeChildren(native, this, args, adjacentGap(this, args)[0], 2);
};
function upgradeWithRoots(gap, upgrades) {
  elementsInGap(gap).forEach(discoverElements);
  return upgradeParsed(gap, void 0, upgrades);
}
const parsesInertly = (name, args) => name !== "setHTMLUnsafe" || "sanitizer" in Object(args[1]);
const parsesWithRoots = (native, name, gapOf) => function(...args) {
  const gap = gapOf(this);
  const [parent] = gap;
  if (!parent) return native.apply(this, args);
  const listParsed = () => upgradeWithRoots(gap, !parsesInertly(name, args));
  return changeAnyTree({ native, receiver: this, args, parent, listParsed }, []);
};
const setHTML = (native, name) => parsesWithRoots(native, name, contentGap);
const insertHTML = (native, name) => parsesWithRoots(native, name, (node) => namedGap(node, placeOf(name)));
function relayStream(stream, steps) {
  const writer = stream.getWriter();
  return new (globalOf(ownWindow(), "WritableStream"))({
    // eslint-disable-next-line no-restricted-properties -- This is the caller's own markup.
    write: (chunk) => writer.write(chunk).then(() => steps(chunk)),
    close: () => writer.close().then(() => steps()),
    abort: (reason) => writer.abort(reason)
  });
}
const streamHTML = (native, name) => function(...args) {
  const gap = namedGap(this, placeOf(name));
  return relayStream(native.apply(this, args), () => {
    if (!gap[0]) return;
    withTreeCall(watching.allWatchersOf(gap[0]), () => {
      for (const element of upgradeWithRoots(gap)) settleElement(element, false);
    });
  });
};
const parseFragment = (native) => function(...args) {
  return withTreeCall([], () => {
    const fragment = native.apply(this, args);
    const start = this.startContainer;
    const context = start && (isElement(start) ? start : parentNode(start));
    if (fragment) upgradeParsed([fragment, null, null], context || fragment);
    return fragment;
  });
};
const parseDocument = (native) => function(...args) {
  var _a, _b;
  const document = native.apply(this, args);
  discoverElements(document);
  (_b = (_a = onCreated).run) == null ? void 0 : _b.call(_a, document, void 0);
  return document;
};

const changesChildren = ({ subjectAt, isChild, removes, inserts }) => (native) => method({
  steps(...args) {
    if (!engine.isActive && !tracks.earlyCalls) return native.apply(this, args);
    const subject = subjectAt === void 0 ? this : args[subjectAt];
    const parent = isChild ? parentIfNode(subject) : subject;
    return changeChildren(
      native,
      this,
      args,
      parent,
      inserts < args.length ? inserts : args.length,
      removes ? subject : void 0
    );
  }
});
const insertChild = changesChildren({ inserts: 1 });
const insertChildren = changesChildren({ inserts: Infinity });
const insertSiblings = changesChildren({ isChild: true, inserts: Infinity });
const removeChild = changesChildren({ subjectAt: 0, isChild: true, removes: true, inserts: 0 });
const removeSelf = changesChildren({ isChild: true, removes: true, inserts: 0 });
const replaceChild = changesChildren({ subjectAt: 1, isChild: true, removes: true, inserts: 1 });
const replaceSelf = changesChildren({ isChild: true, removes: true, inserts: Infinity });
const replaceChildren = changesChildren({ removes: true, inserts: Infinity });
const replaceWithText = changesChildren({ removes: true, inserts: 0 });
function textContent(native) {
  const setOnLeaf = attributeValue(native);
  return method({
    steps(...args) {
      const type = (engine.isActive || tracks.earlyCalls) && typeOfNode(this);
      if (type !== ELEMENT_NODE && type !== DOCUMENT_FRAGMENT_NODE) return setOnLeaf.apply(this, args);
      return changeChildren(native, this, args, this, 0, this);
    }
  });
}
function runMovingSteps(element) {
  const state = states.get(element);
  if (isCustom(state) && state.definition.lifecycleCallbacks.connectedMoveCallback) {
    enqueueCallbackReaction(state, "connectedMoveCallback");
  } else if (isCustom(state)) {
    enqueueCallbackReaction(state, "disconnectedCallback");
    enqueueCallbackReaction(state, "connectedCallback");
  }
  insertElements([element], nodeDocument(element));
}
const moveBefore = (native) => function(...args) {
  if (!engine.isActive || !isNode(this)) return native.apply(this, args);
  const node = args[0];
  const oldParent = isNode(node) && isConnected(node) ? parentNode(node) : null;
  const oldWatcher = oldParent ? watcherOf(oldParent) : void 0;
  if (!oldWatcher) return changeAnyTree({ native, receiver: this, args, parent: this });
  const hasMoved = unobserved([oldWatcher, watcherOf(this)], () => native.apply(this, args));
  forgetRemovedNodes(oldWatcher, oldParent);
  if (hasMoved) withCall([], () => listWithTreeSteps(node).forEach(runMovingSteps));
  return void 0;
};

const innerTree = (node) => isElement(node) ? templateContent(node) || shadowRoot(node) : null;
function withSameNames(copies, sources) {
  if (copies.length === sources.length) return [copies, sources];
  const surplus = /* @__PURE__ */ new KeptMap();
  const nameOf = (node) => isElement(node) && localName(node);
  const count = (step) => (node) => surplus.set(nameOf(node), (surplus.get(nameOf(node)) || 0) + step);
  copies.forEach(count(1));
  sources.forEach(count(-1));
  const alike = [...copies, null].findIndex((copy, i) => !copy || !sources[i] || nameOf(copy) !== nameOf(sources[i]));
  return [copies, sources].map((nodes) => nodes.filter((node, i) => i < alike || !surplus.get(nameOf(node))));
}
function runCloningSteps(allCopies, allSources, importer) {
  var _a, _b;
  const [copies, sources] = withSameNames(allCopies, allSources);
  for (let i = 0; i < copies.length; i++) {
    if (copies[i] === sources[i]) continue;
    copyIsValue(copies[i], sources[i]);
    (_b = (_a = cloningSteps).run) == null ? void 0 : _b.call(_a, copies[i], sources[i], importer);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) pairUp(copy, source, listInTree(source, cloningSearch));
  }
}
const selectorFor = (originals) => tracks.everyNode ? EVERYTHING : [...new KeptSet(originals.map(localName))].map(typeSelector).join();
function pairUp(copy, source, originals, importer) {
  const selector = firstChild(copy) && selectorFor(originals);
  const list = (root) => selector ? withDescendants(root, selector) : [root];
  runCloningSteps(list(copy), list(source), importer);
}
const mayNeedUpgrades = (copy) => engine.isActive && (tracks.everyNode || !!globalRegistryOf(copy));
function upgradeCopy(copy) {
  const elements = mayNeedUpgrades(copy) ? listAsCloned(copy, removalSearch) : NO_ELEMENTS;
  if (elements.length === 0) return copy;
  const start = beginCall();
  try {
    for (let i = 0; i < elements.length; i++) tryToUpgrade(elements[i]);
  } finally {
    endCall(start);
  }
  return copy;
}
function listOriginals(source, isDeep) {
  if (!isDeep) return isElement(source) && isSought(source, cloningSearch) ? [source] : NO_ELEMENTS;
  const originals = listInclusive(source, cloningSearch);
  if (!isInWindow(source)) rememberTemplate(source, originals);
  return originals;
}
function holdsCandidate(source) {
  const nodes = [source];
  for (const node of nodes) for (const child of childElements(node)) nodes.push(child);
  return nodes.some((node) => isElement(node) && candidateName(node) !== null);
}
function copyNode(native, receiver, args, original, depth, importer) {
  var _a, _b, _c, _d;
  const hasListeners = hasRecordedValues || !!cloningSteps.run;
  if (tracks.earlyCalls && isNode(original) && isInWindow(original)) (_b = (_a = watching).trackEarlyCall) == null ? void 0 : _b.call(_a, original, [], original);
  if (!(engine.isActive || hasListeners || onCreated.run)) return native.apply(receiver, args);
  const mayBeDeep = depth !== void 0 && depth !== false;
  const template = mayBeDeep ? knownTemplate(original) : void 0;
  const isPlain = template && ((_c = template.isPlain) != null ? _c : template.isPlain = template.originals.length === 0 && !holdsCandidate(original));
  if (isPlain && !tracks.everyNode && !((_d = interleaving) == null ? void 0 : _d.needsReplay(NO_ELEMENTS)) || !isNode(original))
    return native.apply(receiver, args);
  const mayMatter = hasListeners || onCreated.run || ownership.copyNode || !isInWindow(original);
  const originals = (template == null ? void 0 : template.originals) || (mayMatter ? listOriginals(original, mayBeDeep) : NO_ELEMENTS);
  const makeCopy = (copy = native.apply(receiver, args)) => {
    var _a2, _b2;
    if (originals.length === 0 && !tracks.everyNode) return copy;
    if (hasListeners) pairUp(copy, original, originals, importer);
    (_b2 = (_a2 = onCreated).run) == null ? void 0 : _b2.call(_a2, copy, void 0);
    return copy;
  };
  return ownership.copyNode ? ownership.copyNode({ original, depth, importer, originals, makeCopy }) : upgradeCopy(makeCopy());
}
const cloneNode = (native) => method({
  steps(...args) {
    return copyNode(native, this, args, this, !!args[0]);
  }
});
const importNode = (native) => method({
  steps(...args) {
    return copyNode(native, this, args, args[0], args[1], this);
  }
});

function listCut(end, container) {
  const cut = [];
  for (let node = end; node !== container; node = parentNode(node)) cut.unshift(node);
  return cut;
}
function following(start) {
  let node = start;
  while (node && !nextSibling(node)) node = parentNode(node);
  return node && nextSibling(node);
}
const nodeAt = (parent, offset) => childNodes(parent)[offset] || following(parent);
function listInRange(range, cut) {
  const nodes = cut.slice();
  const end = nodeAt(range.endContainer, range.endOffset);
  for (let node = nodeAt(range.startContainer, range.startOffset); node && node !== end; node = firstChild(node) || following(node)) {
    nodes.push(node);
  }
  return nodes.filter(isElement);
}
function upgradeEdge(fragment, step, depth) {
  const cut = [];
  for (let node = step(fragment); node && cut.length < depth; node = step(node)) cut.push(node);
  for (const element of cut.slice(-1).concat(cut).filter(isElement)) {
    tryToUpgrade(element);
    const root = shadowRootOf(element);
    if (root) listAsCloned(root).forEach(tryToUpgrade);
  }
}
const copyRange = (native, copiesAll) => function() {
  var _a, _b;
  const range = this;
  const container = range == null ? void 0 : range.commonAncestorContainer;
  if (!isNode(container)) return native.call(this);
  if (!engine.isActive) (_b = (_a = watching).trackEarlyCall) == null ? void 0 : _b.call(_a, container, [], container);
  const cutAtStart = listCut(range.startContainer, container);
  const cutAtEnd = listCut(range.endContainer, container);
  const sources = listInRange(range, cutAtStart);
  return withTreeCall([], () => {
    const fragment = native.call(this);
    runCloningSteps(queryArray(fragment, "*"), sources);
    if (!mayNeedUpgrades(fragment)) return fragment;
    upgradeEdge(fragment, firstChild, cutAtStart.length);
    upgradeEdge(fragment, lastChild, cutAtEnd.length);
    if (copiesAll) listAsCloned(fragment).forEach(tryToUpgrade);
    return fragment;
  });
};
const cloneContents = (native) => copyRange(native, true);
const extractContents = (native) => copyRange(wrapAnyChange(native, containerOfRange), false);

const COMMON_MEMBERS = {
  Attr: { value: attributeValue },
  CharacterData: { after: insertSiblings, before: insertSiblings, remove: removeSelf, replaceWith: replaceSelf },
  Document: {
    adoptNode: changeTree,
    append: insertChildren,
    body: changeTree,
    close: writeDocument,
    designMode: changeTree,
    execCommand: editDocument,
    importNode,
    open: writeDocument,
    prepend: insertChildren,
    replaceChildren,
    title: changeTree,
    write: writeDocument,
    writeln: writeDocument
  },
  DocumentFragment: { append: insertChildren, prepend: insertChildren, replaceChildren },
  DocumentType: { after: insertSiblings, before: insertSiblings, remove: removeSelf, replaceWith: replaceSelf },
  Element: {
    after: insertSiblings,
    append: insertChildren,
    before: insertSiblings,
    insertAdjacentElement,
    prepend: insertChildren,
    remove: removeSelf,
    removeAttribute: attribute,
    removeAttributeNS: namespacedAttribute,
    removeAttributeNode: attribute,
    replaceChildren,
    replaceWith: replaceSelf,
    setAttribute,
    setAttributeNS: namespacedAttribute,
    setAttributeNode: attribute,
    setAttributeNodeNS: attribute,
    setHTML,
    setHTMLUnsafe: setHTML,
    toggleAttribute: attribute
  },
  NamedNodeMap: {
    removeNamedItem: ownerAttribute,
    removeNamedItemNS: namespacedOwnerAttribute,
    setNamedItem: ownerAttribute,
    setNamedItemNS: ownerAttribute
  },
  Node: {
    appendChild: insertChild,
    cloneNode,
    insertBefore: insertChild,
    nodeValue: attributeValue,
    normalize: changeTree,
    removeChild,
    replaceChild,
    textContent
  },
  Range: { cloneContents, createContextualFragment: parseFragment, extractContents },
  ShadowRoot: { setHTML, setHTMLUnsafe: setHTML },
  XSLTProcessor: { transformToFragment: parseFragment }
};
const SOLE_REGISTRY_MEMBERS = {
  CharacterData: {
    afterHTML: insertHTML,
    afterHTMLUnsafe: insertHTML,
    beforeHTML: insertHTML,
    beforeHTMLUnsafe: insertHTML,
    replaceWithHTML: insertHTML,
    replaceWithHTMLUnsafe: insertHTML,
    streamAfterHTML: streamHTML,
    streamAfterHTMLUnsafe: streamHTML,
    streamBeforeHTML: streamHTML,
    streamBeforeHTMLUnsafe: streamHTML,
    streamReplaceWithHTML: streamHTML,
    streamReplaceWithHTMLUnsafe: streamHTML
  },
  Document: { createElement, createElementNS, moveBefore },
  DocumentFragment: { moveBefore },
  Element: {
    afterHTML: insertHTML,
    afterHTMLUnsafe: insertHTML,
    appendHTML: insertHTML,
    appendHTMLUnsafe: insertHTML,
    beforeHTML: insertHTML,
    beforeHTMLUnsafe: insertHTML,
    innerHTML,
    insertAdjacentHTML,
    moveBefore,
    outerHTML,
    prependHTML: insertHTML,
    prependHTMLUnsafe: insertHTML,
    replaceWithHTML: insertHTML,
    replaceWithHTMLUnsafe: insertHTML,
    streamAfterHTML: streamHTML,
    streamAfterHTMLUnsafe: streamHTML,
    streamAppendHTML: streamHTML,
    streamAppendHTMLUnsafe: streamHTML,
    streamBeforeHTML: streamHTML,
    streamBeforeHTMLUnsafe: streamHTML,
    streamHTML,
    streamHTMLUnsafe: streamHTML,
    streamPrependHTML: streamHTML,
    streamPrependHTMLUnsafe: streamHTML,
    streamReplaceWithHTML: streamHTML,
    streamReplaceWithHTMLUnsafe: streamHTML
  },
  ShadowRoot: {
    appendHTML: insertHTML,
    appendHTMLUnsafe: insertHTML,
    innerHTML,
    prependHTML: insertHTML,
    prependHTMLUnsafe: insertHTML,
    streamAppendHTML: streamHTML,
    streamAppendHTMLUnsafe: streamHTML,
    streamHTML,
    streamHTMLUnsafe: streamHTML,
    streamPrependHTML: streamHTML,
    streamPrependHTMLUnsafe: streamHTML
  }
};
const RARE_MEMBERS = {
  HTMLAnchorElement: { text: replaceWithText },
  HTMLDialogElement: { close: changeTree, requestClose: changeTree, show: changeTree, showModal: changeTree },
  HTMLElement: { innerText: replaceWithText, outerText: changeTree },
  HTMLFormElement: { reset: changeTree },
  HTMLOptionElement: { text: replaceWithText },
  HTMLOptionsCollection: {
    add: changeOwnerTree,
    length: changeOwnerTree,
    remove: changeOwnerTree,
    selectedIndex: changeOwnerTree
  },
  HTMLOutputElement: { defaultValue: changeTree, value: changeTree },
  HTMLScriptElement: { innerText: changeTree, text: changeTree, textContent: changeTree },
  HTMLSelectElement: { add: changeTree, length: changeTree, remove: changeTree },
  HTMLTableElement: {
    caption: changeTree,
    deleteCaption: changeTree,
    deleteRow: changeTree,
    deleteTFoot: changeTree,
    deleteTHead: changeTree,
    tFoot: changeTree,
    tHead: changeTree
  },
  HTMLTableRowElement: { deleteCell: changeTree },
  HTMLTableSectionElement: { deleteRow: changeTree },
  HTMLTextAreaElement: { defaultValue: changeTree },
  HTMLTitleElement: { text: changeTree },
  Range: { deleteContents: changeRange, insertNode: changeRange, surroundContents: changeRange },
  Selection: { deleteFromDocument: changeSelection }
};
const REFLECTING_MEMBERS = {
  Animation: { commitStyles: reflectOnTarget },
  CSSStyleDeclaration: { cssText: reflectOnOwner, removeProperty: reflectOnOwner, setProperty: reflectOnOwner },
  CSSStyleProperties: { cssFloat: reflectOnOwner },
  DOMTokenList: {
    add: reflectOnOwner,
    remove: reflectOnOwner,
    replace: reflectOnOwner,
    toggle: reflectOnOwner,
    value: reflectOnOwner
  },
  Document: {
    alinkColor: reflectOnBody,
    bgColor: reflectOnBody,
    dir: reflectOnRoot,
    fgColor: reflectOnBody,
    linkColor: reflectOnBody,
    vlinkColor: reflectOnBody
  }
};
const OWNED_OBJECTS = [
  "attributes",
  "blocking",
  "classList",
  "dataset",
  "htmlFor",
  "options",
  "part",
  "relList",
  "sandbox",
  "sizes",
  "style"
];

function wrapTable(win, table) {
  for (const owner of Object.keys(table)) {
    const wrappers = table[owner];
    const make = (native, name) => wrappers[name](native, name);
    if (owner === "Document") wrapOnDocument(win, Object.keys(wrappers), make);
    else wrap(prototypeOf(win, owner), Object.keys(wrappers), make);
  }
}
const withTrackedOwners = /* @__PURE__ */ new KeptWeakSet();
function trackOwners(prototype) {
  if (!withTrackedOwners.has(prototype)) wrap(prototype, OWNED_OBJECTS, trackOwner, "get");
  withTrackedOwners.add(prototype);
}
function wrapCommonMembers(win, own) {
  wrapTable(win, COMMON_MEMBERS);
  wrapTable(win, own);
  wrapTable(win, { ShadowRoot: COMMON_MEMBERS.DocumentFragment });
  for (const name of ["Element", "HTMLElement", "HTMLSelectElement"]) trackOwners(prototypeOf(win, name));
  wrap(prototypeOf(win, "Document").constructor, ["parseHTML", "parseHTMLUnsafe"], parseDocument);
  wrap(prototypeOf(win, "Element"), ["attachShadow"], attachShadow);
}
function wrapRareMembers({ win }) {
  wrapTable(win, RARE_MEMBERS);
}
function wrapReflectingMembers({ win }) {
  wrapTable(win, REFLECTING_MEMBERS);
  wrapSetters(win, "HTMLElement");
}
const mayReflect = (owner, name) => {
  var _a, _b;
  return !/^(on|scrollTop$|scrollLeft$|innerHTML$)/.test(name) && !((_a = COMMON_MEMBERS[owner]) == null ? void 0 : _a[name]) && !((_b = RARE_MEMBERS[owner]) == null ? void 0 : _b[name]);
};
const withWrappedSetters = /* @__PURE__ */ new KeptWeakSet();
function wrapSetters(win, name) {
  const end = prototypeOf(win, "Node");
  let prototype = prototypeOf(win, name);
  while (prototype && prototype !== end && !withWrappedSetters.has(prototype)) {
    withWrappedSetters.add(prototype);
    const owner = nameOfPrototype(prototype);
    wrap(
      prototype,
      Object.keys(prototype).filter((key) => mayReflect(owner, key)),
      attributeSetter,
      "set"
    );
    trackOwners(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
}

function watchAttributes(state) {
  if (state.attributeWatcher) return;
  inEveryRealm(wrapReflectingMembers);
  state.attributeWatcher = watching.observeAttributes(state.element);
}
const doNothing = () => {
};
function deliverBeforeEvents(target) {
  for (const type of ["toggle", "close"]) listen(target, type, doNothing, true);
}
function customize(state, definition) {
  var _a, _b, _c, _d;
  const { element } = state;
  state.definition = definition;
  state.customElementState = CUSTOM;
  state.knownConnected = isConnected(element);
  state.knownDocument = nodeDocument(element);
  if (definition.observedAttributes.size > 0) watchAttributes(state);
  if (!isAutonomous(definition) && definition.observedAttributes.has("open")) deliverBeforeEvents(element);
  (_b = (_a = watching).follow) == null ? void 0 : _b.call(_a, element);
  (_d = (_c = onCustomized).run) == null ? void 0 : _d.call(_c, state);
}
function wrapSettersOf({ registry, elementInterface }) {
  inEveryRealm(wrapReflectingMembers);
  wrapSetters(registry.realm.win, elementInterface);
}
function activate() {
  engine.isActive = true;
  tracks.earlyCalls = false;
  inEveryRealm(wrapRareMembers);
}
function addDefinition(definition) {
  var _a, _b;
  const { registry, name } = definition;
  definedNames.add(name);
  registry.byName.set(name, definition);
  registry.byConstructor.set(definition.elementConstructor, definition);
  if (definition.observedAttributes.size > 0) wrapSettersOf(definition);
  watching.trackDefinition(definition);
  (_b = (_a = onDefined).run) == null ? void 0 : _b.call(_a, definition);
  for (const document of registry.documents()) {
    for (const element of takeCandidates(document, definition)) enqueueUpgradeReaction(element, definition);
  }
}

function createPlatformObject(win, name, members) {
  const prototype = Object.create(prototypeOf(win, name));
  defineMembers(prototype, members, prototypeOf(win, name));
  return Object.create(prototype);
}
function createList(win, name, items) {
  return createPlatformObject(win, name, {
    get length() {
      return items().length;
    },
    item: (index) => items()[index >>> 0] || null
  });
}
const createNodeList = (win, name, nodes) => Object.assign(
  createList(win, name, () => nodes),
  nodes
);
const toIndex = (key) => typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : void 0;
function createLiveList(win, name, items, members = {}, named) {
  if (!hasProxy) return createNodeList(win, name, items());
  const list = createList(win, name, items);
  defineMembers(Object.getPrototypeOf(list), members);
  const ownValue = (target, key) => {
    var _a;
    if (typeof key !== "string") return void 0;
    const index = toIndex(key);
    if (index !== void 0) return items()[index];
    return key in target ? void 0 : (_a = named == null ? void 0 : named.item(key)) != null ? _a : void 0;
  };
  return new KeptProxy(list, {
    get: (target, key) => {
      var _a;
      return (_a = ownValue(target, key)) != null ? _a : KeptReflect.get(target, key);
    },
    set: (target, key, value) => KeptReflect.set(target, key, value),
    has: (target, key) => key in target || ownValue(target, key) !== void 0,
    ownKeys(target) {
      const names = named == null ? void 0 : named.names().filter((key) => !(key in target) && toIndex(key) === void 0);
      return [...Object.keys(items()), ...names || [], ...KeptReflect.ownKeys(target)];
    },
    getOwnPropertyDescriptor(target, key) {
      const value = ownValue(target, key);
      if (value === void 0) return Object.getOwnPropertyDescriptor(target, key);
      return { value, enumerable: toIndex(key) !== void 0, writable: false, configurable: true };
    }
  });
}

function createDefinition(registry, name, localName, elementInterface, elementConstructor) {
  const { win } = registry.realm;
  const prototype = elementConstructor.prototype;
  if (!isObject(prototype)) throw typeError(win, `The prototype of <${name}> must be an object.`);
  const lifecycleCallbacks = {};
  const readCallbacks = (...names) => {
    for (const key of names) {
      const callback = prototype[key];
      if (callback !== void 0 && typeof callback !== "function") {
        throw typeError(win, `The ${key} of <${name}> must be a function.`);
      }
      lifecycleCallbacks[key] = callback;
    }
  };
  const readStrings = (key) => toStrings(win, read(elementConstructor, key), `The ${key} of <${name}>`);
  readCallbacks("connectedCallback", "disconnectedCallback");
  if (support.hasMoveBefore) readCallbacks("connectedMoveCallback");
  readCallbacks("adoptedCallback", "attributeChangedCallback");
  const observedAttributes = new KeptSet(lifecycleCallbacks.attributeChangedCallback && readStrings("observedAttributes"));
  const disabledFeatures = readStrings("disabledFeatures");
  const formAssociated = !!read(elementConstructor, "formAssociated");
  if (formAssociated) {
    readCallbacks("formAssociatedCallback", "formResetCallback", "formDisabledCallback", "formStateRestoreCallback");
  }
  return {
    registry,
    name,
    localName,
    elementInterface,
    elementConstructor,
    elementPrototype: prototype,
    lifecycleCallbacks,
    observedAttributes,
    disabledFeatures,
    formAssociated
  };
}
const nativeTwin = (registry) => registry.isScoped ? void 0 : registry.realm.nativeRegistry;
const getConstructor = (registry, name) => {
  var _a, _b;
  return ((_a = registry.byName.get(name)) == null ? void 0 : _a.elementConstructor) || ((_b = nativeTwin(registry)) == null ? void 0 : _b.get(name));
};
const nameOfConstructor = (registry, constructor) => {
  var _a, _b, _c;
  return ((_a = registry.byConstructor.get(constructor)) == null ? void 0 : _a.name) || ((_c = (_b = nativeTwin(registry)) == null ? void 0 : _b.getName) == null ? void 0 : _c.call(_b, constructor)) || null;
};
function checkName(registry, name) {
  if (!isValidCustomElementName(name)) {
    throw domException(
      registry.realm.win,
      "SyntaxError",
      `"${name}" is not a valid custom element name: start with a-z, include a hyphen, and avoid capitals, spaces and reserved names.`
    );
  }
}
function builtInInterface(document, name) {
  if (name.includes("-")) return void 0;
  try {
    const element = createElementNS$1(document, HTML_NAMESPACE, name);
    const found = interfaceName(element);
    return localName(element) === name && found !== "HTMLUnknownElement" ? found : void 0;
  } catch (e) {
    return void 0;
  }
}
const refusal = ({ win }, name, cause) => notSupported(win, `Cannot define <${name}>: ${cause}.`);
const extendsOriginal = (realm, constructor) => inherits(constructor, realm.nativeHTMLElement) || inherits(constructor, realm.previousHTMLElement);
const redirectSuper = (realm, constructor) => !extendsOriginal(realm, constructor) || rebase(realm.win, constructor);
function defineElement(registry, name, constructor, base) {
  var _a;
  const { realm } = registry;
  const refuse = (cause) => refusal(realm, name, cause);
  checkName(registry, name);
  if (getConstructor(registry, name)) throw refuse("the name is already defined");
  const otherName = nameOfConstructor(registry, constructor);
  if (otherName) throw refuse(`its class is already defined as <${otherName}>`);
  const isBuiltIn = base !== void 0;
  if (isBuiltIn && registry.isScoped) throw refuse("a scoped registry takes no customized built-ins");
  const elementInterface = isBuiltIn ? builtInInterface(documentOf(realm), base) : "HTMLElement";
  if (!elementInterface) throw refuse(`"${base}" is not a built-in HTML element`);
  if (runningRegistries.has(registry)) throw refuse("another definition is being read");
  const native = (!isBuiltIn || support.hasIsValues) && nativeTwin(registry);
  if (native && extendsOriginal(realm, constructor)) native.define(name, constructor, { extends: base });
  else addElementDefinition(registry, name, constructor, elementInterface, base);
  (_a = registry.whenDefinedPromises.get(name)) == null ? void 0 : _a.resolve(constructor);
  registry.whenDefinedPromises.delete(name);
}
function addElementDefinition(registry, name, constructor, elementInterface, localName = name) {
  var _a, _b;
  const { realm } = registry;
  if (!redirectSuper(realm, constructor))
    throw refusal(realm, name, `its class is ES5 or frozen. Load ${PACKAGE} first`);
  let definition;
  runningRegistries.add(registry);
  try {
    definition = createDefinition(registry, name, localName, elementInterface, constructor);
  } finally {
    runningRegistries.delete(registry);
  }
  (_b = (_a = engine).checkDefinition) == null ? void 0 : _b.call(_a, definition);
  realm.addDefinition(definition);
}
function promiseDefinition(registry, name) {
  var _a;
  checkName(registry, name);
  const Promise = intrinsicOf(registry.realm.win, "Promise");
  const constructor = getConstructor(registry, name);
  if (constructor) return Promise.resolve(constructor);
  let entry = registry.whenDefinedPromises.get(name);
  if (!entry) {
    let resolve;
    const promise = new Promise((fulfil) => resolve = fulfil);
    entry = { promise, resolve };
    registry.whenDefinedPromises.set(name, entry);
    (_a = nativeTwin(registry)) == null ? void 0 : _a.whenDefined(name).then(
      () => resolve(getConstructor(registry, name)),
      () => {
      }
    );
  }
  return entry.promise;
}

const NAME = "CustomElementRegistry";
function listUpgradable(registry, root) {
  discoverElements(root);
  return listForReplay(root).filter((element) => engine.registryOf(element) === registry);
}
function createRegistryInterface(realm) {
  const { win } = realm;
  const begin = (object, method, args, count = 1) => {
    const registry = unwrap(win, registries, object, NAME);
    requireArguments(win, method, args, count);
    return registry;
  };
  class CustomElementRegistry {
    constructor() {
      engine.constructRegistry(realm, this);
    }
    define(name, constructor, options = void 0) {
      const registry = begin(this, "define", arguments, 2);
      const tag = toDOMString(name);
      const notConstructor = () => typeError(win, `The class of <${tag}> is not a constructor.`);
      if (typeof constructor !== "function") throw notConstructor();
      const base = toDictionary(win, options, `The options of <${tag}>`).extends;
      const baseName = base === void 0 ? base : toDOMString(base);
      if (!isConstructor(constructor)) throw notConstructor();
      withCall(watching.allWatchersOf(documentOf(realm)), () => defineElement(registry, tag, constructor, baseName));
    }
    get(name) {
      return getConstructor(begin(this, "get", arguments), toDOMString(name));
    }
    getName(constructor) {
      const registry = begin(this, "getName", arguments);
      if (typeof constructor !== "function") throw typeError(win, "getName() needs a constructor.");
      return nameOfConstructor(registry, constructor);
    }
    whenDefined(name) {
      try {
        return promiseDefinition(begin(this, "whenDefined", arguments), toDOMString(name));
      } catch (error) {
        return intrinsicOf(win, "Promise").reject(error);
      }
    }
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-upgrade
    upgrade(root) {
      const registry = begin(this, "upgrade", arguments);
      if (!isNode(root)) throw typeError(win, "upgrade() needs a node.");
      withTreeCall(watching.allWatchersOf(root), () => {
        var _a, _b;
        (_b = (_a = nativeTwin(registry)) == null ? void 0 : _a.upgrade) == null ? void 0 : _b.call(_a, root);
        if (engine.isActive) listUpgradable(registry, root).forEach(tryToUpgrade);
      });
    }
  }
  return CustomElementRegistry;
}
function seekNativeShadowHosts(native) {
  const { define } = native;
  native.define = (name, constructor, options) => {
    var _a;
    includeKind(removalSearch, (_a = options == null ? void 0 : options.extends) != null ? _a : name);
    define(name, constructor, options);
  };
}
function warnIfUpgradedAgain(element, state) {
  if (!isCustom(state) || !isNativelyDefined(element, isAutonomous(state.definition))) return;
  warn(
    `Another window's native registry has upgraded this <${state.definition.name}> again. Make it there instead:`,
    element
  );
}
function replaceRegistry(realm) {
  const { win, nativeRegistry } = realm;
  const constructor = createRegistryInterface(realm);
  const object = Object.create(constructor.prototype);
  realm.globalRegistry = createRegistry(realm, object);
  if (nativeRegistry) {
    registries.set(readGlobal(win, "customElements"), realm.globalRegistry);
    seekNativeShadowHosts(nativeRegistry);
  }
  subscribe(adoptingSteps, warnIfUpgradedAgain);
  exposeInterface(win, NAME, constructor);
  defineMembers(win, {
    get customElements() {
      return object;
    },
    // [Replaceable]
    set customElements(value) {
      defineValue(win, "customElements", value, true);
    }
  });
}

function replaceElementConstructors(realm) {
  const { win } = realm;
  replaceConstructors(win, /^HTML\w*Element$/, (native, name) => {
    function HTMLConstructor() {
      const newTarget = new.target || (this == null ? void 0 : this.constructor);
      if (newTarget && newTarget !== HTMLConstructor) {
        const definition = activeDefinition(realm, newTarget);
        if (definition) return constructHTMLElement(realm, definition, name, Object.getPrototypeOf(this));
        const element = realm.constructNatively(realm, native, newTarget);
        if (element) return element;
      }
      throw typeError(win, `Illegal constructor: ${name} needs a subclass that was given to customElements.define().`);
    }
    return HTMLConstructor;
  });
}
function startEngine(win, host) {
  captureSchedulers();
  captureNatives();
  probeSupport(win);
  startSearches();
  subscribe(onIdle, abandonCalls);
  host.start();
}
function bindMethods(registry) {
  var _a;
  const bound = {};
  for (const name of REGISTRY_METHODS) bound[name] = (_a = read(registry, name)) == null ? void 0 : _a.bind(registry);
  return bound;
}
function findNativeHTMLElement(win) {
  const { constructor } = prototypeOf(win, "HTMLDivElement");
  const parent = Object.getPrototypeOf(constructor);
  return parent.prototype === prototypeOf(win, "HTMLElement") ? parent : globalOf(win, "HTMLElement");
}
const NEEDED_LATER = ["DOMException", "MutationObserver", "Promise", "TypeError"];
function createRealm(win, stepsFor) {
  const native = sharesRegistry ? void 0 : usableRegistry(win);
  const nativeRegistry = native && bindMethods(native);
  const members = {
    win,
    lastDocument: win.document,
    nativeRegistry,
    nativeHTMLElement: findNativeHTMLElement(win),
    previousHTMLElement: globalOf(win, "HTMLElement"),
    features: []
  };
  const realm = Object.assign(members, stepsFor(nativeRegistry));
  realms.set(win.document, realm).set(keyOf(win), realm);
  keepGlobals(win, NEEDED_LATER);
  registerRealm(win);
  deliverBeforeEvents(win);
  for (const { prototype } of [Function, intrinsicOf(win, "Function")]) disguiseReplacements(prototype);
  return realm;
}
function addWithSetters(definition) {
  if (!isAutonomous(definition)) wrapSettersOf(definition);
  addDefinition(definition);
}
const AS_SOLE_REGISTRY = {
  addDefinition: addWithSetters,
  customize,
  // Only the constructor that we replaced can tell whether a class is the native registry's, or an adapter's.
  constructNatively({ nativeRegistry }, base, newTarget) {
    try {
      return nativeRegistry && KeptReflect.construct(base, [], newTarget);
    } catch (e) {
      return void 0;
    }
  }
};
function takeOverWindow(win) {
  const realm = createRealm(win, () => AS_SOLE_REGISTRY);
  seekUndefined();
  replaceRegistry(realm);
  replaceElementConstructors(realm);
  wrapCommonMembers(win, SOLE_REGISTRY_MEMBERS);
  return realm;
}

const installation = { hasEntry: false };
function ancestorBrand(win) {
  const parent = parentOf(win);
  return parent === win ? void 0 : brandOf(parent) || ancestorBrand(parent);
}
function installIn(win, options, hosts, install) {
  var _a;
  const nativeSupport = detectSupport(win);
  const suitable = hosts.find((one) => one.suits(win, options, nativeSupport));
  if (!suitable) return;
  const ancestor = ancestorBrand(win);
  if (ancestor && ancestor.install !== install && !((_a = installation.fallsShort) == null ? void 0 : _a.call(installation, ancestor))) {
    ancestor.install(win, options);
    if (brandOf(win)) return;
  }
  if (!installation.firstHost) {
    startEngine(win, suitable);
    installation.firstHost = suitable;
  }
  const realm = (isContentScript(win) ? installation.firstHost : suitable).install(win);
  setBrand(win, { install, nativeSupport, features: realm.features });
  joinEngine(realm);
}
function createInstaller(hosts) {
  const install = (win = ownWindow(), options) => {
    installation.hasEntry = true;
    if (!hasRealDOM()) return;
    if (!isWindow(win)) throw new TypeError("install() needs a window.");
    if (win.document && !brandOf(win)) installIn(win, options || {}, hosts, install);
  };
  return install;
}

const REPLACED = /^(customElements|CustomElementRegistry|CustomStateSet|ElementInternals|HTML\w*Element)$/;
function relay(ownGlobal, win, name) {
  const set = (value) => defineValue(ownGlobal, name, value);
  Object.defineProperty(ownGlobal, name, { get: () => read(win, name), set, enumerable: false, configurable: true });
}
function relayGlobals() {
  const win = ownWindow();
  if (!brandOf(win) || typeof globalThis !== "object") return;
  const ownGlobals = /* @__PURE__ */ new KeptSet([window, globalThis]);
  ownGlobals.delete(win);
  ownGlobals.forEach((ownGlobal) => {
    for (const name of Object.getOwnPropertyNames(win)) {
      if (REPLACED.test(name) || OFTEN_SUBCLASSED.test(name)) relay(ownGlobal, win, name);
    }
  });
}

const names = [];
const missingFrom = ({ features }) => features ? names.filter((name) => features.indexOf(name) < 0) : [];
function addFeature({ name, install }) {
  if (names.indexOf(name) >= 0) return;
  names.push(name);
  installation.fallsShort = (other) => missingFrom(other).length > 0;
  inEveryRealm((realm) => {
    if (realm.features.indexOf(name) >= 0) return;
    realm.features.push(name);
    captureWaiting();
    install(realm);
  });
}
function warnIfMissing(win) {
  const brand = brandOf(win);
  const imports = brand ? missingFrom(brand).map((name) => `${PACKAGE}/${name}`) : [];
  if (imports.length > 0)
    console.warn(`A lean copy was loaded first. Remove it, or import with it: ${imports.join(", ")}`);
}
const withFeatures = (install, features) => (win = ownWindow(), options) => {
  features.forEach(addFeature);
  install(win, options);
  relayGlobals();
  warnIfMissing(win);
};
function installAddOn(feature) {
  var _a;
  const brand = brandOf(ownWindow());
  const isThereAlready = brand && ((_a = brand.features) == null ? void 0 : _a.indexOf(feature.name)) !== -1;
  if (!installation.hasEntry && !isThereAlready) {
    throw new Error(
      `${PACKAGE}/${feature.name} is an add-on. Before it, in the same bundle, import ${PACKAGE}/core, /builtins or /extension/core.`
    );
  }
  addFeature(feature);
  warnIfMissing(ownWindow());
}

const needs = (what, addOn) => `${what} needs an add-on: import '${PACKAGE}/${addOn}'.`;
const OPTIONS_INDEXES = {
  attachShadow: 0,
  createElement: 1,
  createElementNS: 2,
  importNode: 1
};
const hasScoped = (node) => {
  var _a;
  return ((_a = realmOf(node)) == null ? void 0 : _a.features.indexOf("scoped")) !== -1;
};
const acceptGlobalRegistry = (native, name) => {
  const index = OPTIONS_INDEXES[name];
  return method({
    steps(...args) {
      var _a;
      const options = args[index];
      if (isObject(options) && "customElementRegistry" in options) {
        const option = options.customElementRegistry;
        if (option === null && !hasScoped(this)) throw notSupported(windowOf(this), needs("A null registry", "scoped"));
        const isGlobal = option === ((_a = globalRegistryOf(this)) == null ? void 0 : _a.platformObject);
        args[index] = Object.create(options, { customElementRegistry: { value: isGlobal ? void 0 : option } });
      }
      return native.apply(this, args);
    }
  });
};
function showGlobalRegistry({ win, nativeRegistry }) {
  const withOurs = (native) => method({
    steps() {
      var _a;
      const value = native.call(this);
      const isGlobal = !nativeRegistry || registries.has(value);
      return isGlobal ? ((_a = globalRegistryOf(this)) == null ? void 0 : _a.platformObject) || null : value;
    }
  });
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    wrap(prototypeOf(win, name), ["customElementRegistry"], withOurs, "get");
  }
  wrapOnDocument(win, Object.keys(OPTIONS_INDEXES), acceptGlobalRegistry);
  wrap(prototypeOf(win, "Element"), ["attachShadow"], acceptGlobalRegistry);
}
function refuseFormAssociated(definition) {
  const { win, features } = definition.registry.realm;
  if (definition.formAssociated && isAutonomous(definition) && features.indexOf("internals") < 0) {
    throw notSupported(win, needs(`The form-associated <${definition.name}>`, "internals"));
  }
}
function refuseRegistry({ win }) {
  throw typeError(win, needs("new CustomElementRegistry()", "scoped"));
}
function explainMissingFeatures(realm) {
  var _a;
  const { win, features } = realm;
  (_a = engine).constructRegistry || (_a.constructRegistry = refuseRegistry);
  if (features.indexOf("scoped") < 0 && "customElementRegistry" in prototypeOf(win, "Document"))
    showGlobalRegistry(realm);
  if (features.indexOf("internals") >= 0 || !attachInternals) return;
  engine.checkDefinition = refuseFormAssociated;
  wrap(
    prototypeOf(win, "HTMLElement"),
    ["attachInternals"],
    (native) => function() {
      if (isLeftToBrowser(this)) return native.call(this);
      throw notSupported(win, needs("attachInternals()", "internals"));
    }
  );
}

export { ATTRIBUTES, DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, ELEMENT_NODE, EVERYTHING, FAILED, OFTEN_SUBCLASSED, SOLE_REGISTRY_MEMBERS, SUBTREE, UNDEFINED, WeakList, acceptRoots, activate, activeDefinition, adaptWatchers, addCandidate, addDefinition, addElementDefinition, addInsertionSteps, adjacentGap, adoptNode, adoptingSteps, afterInsertion, afterRemoval, anyCustomSearch, arrivalSearch, attachInternals, attributeChangeSteps, attributeOf, attributeWatcherOf, attributes, blankElements, browserAccepts, builtInInterface, candidateName, capture, captureLater, captureUnwrapped, captureWaiting, catchUp, catchUpAll, catchUpAround, changeTree, checkpoint, childElements, childrenChangedSteps, clock, cloningSteps, closest, construct, contentOf, contentWindow, createBareElement, createElementNS$1 as createElementNS, createEvent, createInstaller, createLiveList, createMutationObserver, createNodeList, createPlatformObject, createPool, createRealm, createRegistry, createRegistryInterface, createSearch, createWatcher, customElementSearch, customize, defaultView, defineMembers, defineValue, definedNames, discoverElements, discoverWithTemplates, dispatchEvent, documentIfConnected, documentOf, documentWatchers, domException, dropCandidateIndex, dropCandidateIndexes, elementsIn, engine, enqueueCallbackReaction, enqueueReaction, enqueueUpgradeReaction, ensureState, explainMissingFeatures, exposeInterface, exposeOnDemand, firstChild, firstElementChild, flattenOptions, focus, forEveryElement, forward, getAttribute, getRootNode, globalOf, globalRegistryOf, hasAttachedRoots, hasChildElements, hasForeignClass, hasIsSelector, hasProxy, hasStateSelector, inEveryRealm, inTreeOrder, includeKind, includeName, includeSelector, inherits, innerHTML, insertAdjacentHTML, insertBefore, insertElements, insertHTML, insertionSteps, installAddOn, interfaceName, isAutonomous, isConnected, isCustom, isElement, isHTML, isHTMLElement, isInOpenCall, isInWindow, isLeftToBrowser, isMove, isNativelyDefined, isNode, isNullish, isObject, isParsing, isValidCustomElementName, isValueOf, keepGlobals, label, lastChild, listAsCloned, listCandidates, listElements, listInGap, listInclusive, listRealms, listUpgradable, listWithTreeSteps, listen, localName, lookUpDefinition, matches, method, nameOfPrototype, namedGap, namespaceURI, nextElementSibling, nextSibling, nodeDocument, nodeType, notSupported, noteReplaced, onCreated, onCustomized, onDefined, onIdle, onRestyle, originalOf, outerGap, outerHTML, ownership, parentIfNode, parentNode, parentOrHost, parseAndReplay, parseAsPlanned, parsesInertly, placeOf, prefix, previousElementSibling, prototypeOf, queryAll, queryArray, queueMicrotask, queueTask, readOwnChanges, readRecords, readyState, realmOf, redirectSuper, registries, relayGlobals, relayStream, removalSearch, remove, removeCandidate, removingSteps, replaceConstructors, replaceElementConstructors, replayUnexpected, reportException, requireArguments, restoreLater, revisitOpenElements, runCloningSteps, scheduleCheckpoint, setAttribute$1 as setAttribute, setInterleaving, setIsValue, setOwnership, setShadowRoot, setWatching, settleElement, shadowHostOf, shadowRoot, stackDepth, states, stepsSearch, streamHTML, subscribe, support, takeOverWindow, takeTreeWatcher, templateContent, tick, toArray, toDOMString, toDictionary, toIndex, tracks, treeWatcherOf, tryToUpgrade, typeError, typeOfNode, typeSelector, unlisten, unobserved, unwrap, upgradeCopy, visitDocument, visitEveryElement, warn, watchAttributes, watchOutwards, watchTree, watcherOf, watcherOfRoot, watching, windowOf, withCall, withDescendants, withElementQueue, withFeatures, withShadowTrees, withTreeCall, wrap, wrapCommonMembers, wrapOnDocument, wrapSetters, writeAttribute };
//# sourceMappingURL=engine.js.map
