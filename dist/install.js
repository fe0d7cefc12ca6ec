let lostGlobal;
const has$1 = (value, member) => member in Object(value) || member in Object(value == null ? void 0 : value.prototype);
function keep(name, value, member) {
  if (has$1(value, member)) return value;
  lostGlobal = name;
  return Object;
}
const KeptMap = keep("Map", Map, "has");
const KeptSet = keep("Set", Set, "has");
const KeptWeakMap = keep("WeakMap", WeakMap, "has");
const KeptWeakSet = keep("WeakSet", WeakSet, "has");
const KeptPromise = keep("Promise", Promise, "resolve");
const KeptReflect = keep("Reflect", Reflect, "ownKeys");
const KeptSymbol = keep("Symbol", Symbol, "iterator");
const KeptProxy = typeof Proxy !== "undefined" && !has$1(Proxy, "nodeType") && keep("Proxy", Proxy, "revocable");
const KeptWeakRef = typeof WeakRef !== "undefined" && has$1(WeakRef, "deref") && WeakRef;

const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
const read = (object, name) => object[name];
function findDescriptor(prototype, name) {
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
  return void 0;
}
function readMember(node, name) {
  const { get, value } = findDescriptor(Object.getPrototypeOf(node), name) || {};
  return get ? get.call(node) : value == null ? void 0 : value.bind(node);
}
const readGlobal = (win, name) => Object.getOwnPropertyDescriptor(win, name) && read(win, name);
let foundWindow;
function ownWindow() {
  if (typeof document !== "object") return void 0;
  return foundWindow || (foundWindow = readMember(document, "defaultView") || window);
}
const isNative = (value) => /^\[object \w+Constructor|\[native code]\s*}\s*$/.test(`${value}`);
const hasRealDOM = () => typeof document === "object" && isNative(Object.getPrototypeOf(document).constructor);
let seesXrays;
const hasXrays = () => (seesXrays != null ? seesXrays : seesXrays = typeof document === "object" && (typeof XPCNativeWrapper === "function" && !readGlobal(window, "XPCNativeWrapper") || "wrappedJSObject" in Object.getPrototypeOf(document)));
let sharesRegistry = false;
function noteSharedRegistry() {
  sharesRegistry = true;
}
const isContentScript = (win) => sharesRegistry || hasXrays() || readGlobal(win, "customElements") === null;
const isWindow = (value) => !!value && value.window === value;
function parentOf(win) {
  const top = win.top || win;
  const parent = top !== win && readGlobal(win, "parent");
  return isWindow(parent) ? parent : top;
}

const PACKAGE = "custom-elements-anywhere";
function brandOf(win, name = PACKAGE) {
  try {
    return read(win, KeptSymbol.for(name));
  } catch (e) {
    return void 0;
  }
}
function setBrand(win, value, name = PACKAGE) {
  Object.defineProperty(win, KeptSymbol.for(name), { value, configurable: true });
}
const privateBrandOf = (win) => brandOf(win, `${PACKAGE}/extension`);
const setPrivateBrand = (win, value) => setBrand(win, value, `${PACKAGE}/extension`);
function usableRegistry(win) {
  const registry = hasXrays() ? void 0 : readGlobal(win, "customElements");
  return (registry == null ? void 0 : registry.define) && registry;
}
const REGISTRY_METHODS = ["define", "get", "getName", "whenDefined", "upgrade"];
function probe({ document }, selector) {
  try {
    const element = readMember(document, "createElementNS")(HTML_NAMESPACE, "p", { is: "a-" });
    return element.matches(selector);
  } catch (e) {
    return void 0;
  }
}
const MATHML_NAMESPACE = "http://www.w3.org/1998/Math/MathML";
function keepsOwnHandlers({ document }) {
  var _a;
  const element = readMember(document, "createElementNS")(MATHML_NAMESPACE, "mi");
  if (!isNative((_a = findDescriptor(element, "onclick")) == null ? void 0 : _a.get)) return false;
  element.onclick = Boolean;
  element.toggleAttribute("onclick");
  element.toggleAttribute("onclick");
  return !!element.onclick;
}
function detectContentScript(win, { contentScript }) {
  if (!isContentScript(win) && (contentScript || probe(win, ":defined") && keepsOwnHandlers(win)))
    noteSharedRegistry();
  return isContentScript(win);
}
const hasMember = (win, owner, name) => {
  var _a;
  return name in Object((_a = readGlobal(win, owner)) == null ? void 0 : _a.prototype);
};
function detectSupport(win) {
  const registry = usableRegistry(win);
  const isComplete = registry && REGISTRY_METHODS.every((name) => read(registry, name)) && hasMember(win, "HTMLElement", "attachInternals") && hasMember(win, "ElementInternals", "states") && probe(win, ":state(a)") !== void 0;
  if (!isComplete) return "none";
  return probe(win, ":defined") ? "autonomous" : "full";
}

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
const waiting$2 = [];
function captureLater(interfaceName, name, part) {
  let member;
  waiting$2.push(() => member = captureUnwrapped(interfaceName, name, part));
  return ((...args) => member(...args));
}
function captureWaiting() {
  for (const take of waiting$2.splice(0)) take();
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
const answers$1 = /* @__PURE__ */ new KeptMap();
function knows(selector) {
  if (!answers$1.has(selector)) answers$1.set(selector, browserAccepts(selector));
  return answers$1.get(selector);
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
function isOpen$1(realm) {
  try {
    return realms.get(keyOf(realm.win)) === realm && !!defaultView(realm.win.document);
  } catch (e) {
    return false;
  }
}
const openRealms = /* @__PURE__ */ new WeakList(isOpen$1);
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

function construct$1(definition, state, isUpgrade) {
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
    if (construct$1(definition, state, true) !== element) {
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
const waiting$1 = /* @__PURE__ */ new KeptMap();
const restorations = /* @__PURE__ */ new KeptMap();
function restoreAll() {
  if (restorations.size === 0) queueTask(() => restorations.clear());
  const entries = [...waiting$1];
  waiting$1.clear();
  for (const [element, writers] of entries) {
    const count = (restorations.get(element) || 0) + 1;
    restorations.set(element, count);
    if (count <= MOST_RESTORATIONS) writers.forEach((write) => write(element));
  }
}
function restoreLater(element, write) {
  if (waiting$1.size === 0) queueMicrotask(restoreAll);
  waiting$1.set(element, (waiting$1.get(element) || /* @__PURE__ */ new KeptSet()).add(write));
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
const IS_ATTRIBUTE$1 = { attributeFilter: ["is"] };
const takeMarkerWatcher = /* @__PURE__ */ createPool(
  (records) => records.map(({ target }) => {
    checkIsAttribute(target);
    return { kind: "sighting", elements: listWithTreeSteps(target) };
  })
);
function claimAttribute(state) {
  (state.ownAttributes || (state.ownAttributes = /* @__PURE__ */ new KeptMap())).set("is", void 0);
  takeMarkerWatcher(document).observer.observe(state.element, IS_ATTRIBUTE$1);
}
const lacksMarker = (element) => !support.hasIsValues && getAttribute(element, "is") === null && isHTMLElement(element) && !!isValueOf(element);
function writeMarker$1(element) {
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
  writeMarker$1(element);
}
function pinIsValue(element) {
  var _a;
  record(element, isValueOf(element));
  const state = states.get(element);
  if (!state.attributeWatcher) (_a = state.ownAttributes) == null ? void 0 : _a.delete("is");
}
function checkIsAttribute(element) {
  if (lacksMarker(element)) restoreLater(element, writeMarker$1);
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
    const result = construct$1(definition, state, false);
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
const attachShadow$1 = (native) => method({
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
const placeOf$1 = (name) => name.replace(/^stream|HTML.*/g, "").toLowerCase();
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
const insertHTML = (native, name) => parsesWithRoots(native, name, (node) => namedGap(node, placeOf$1(name)));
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
  const gap = namedGap(this, placeOf$1(name));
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
const removeChild$1 = changesChildren({ subjectAt: 0, isChild: true, removes: true, inserts: 0 });
const removeSelf = changesChildren({ isChild: true, removes: true, inserts: 0 });
const replaceChild$1 = changesChildren({ subjectAt: 1, isChild: true, removes: true, inserts: 1 });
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
const selectorFor$1 = (originals) => tracks.everyNode ? EVERYTHING : [...new KeptSet(originals.map(localName))].map(typeSelector).join();
function pairUp(copy, source, originals, importer) {
  const selector = firstChild(copy) && selectorFor$1(originals);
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
function copyNode$1(native, receiver, args, original, depth, importer) {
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
const cloneNode$1 = (native) => method({
  steps(...args) {
    return copyNode$1(native, this, args, this, !!args[0]);
  }
});
const importNode$1 = (native) => method({
  steps(...args) {
    return copyNode$1(native, this, args, args[0], args[1], this);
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
    importNode: importNode$1,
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
    cloneNode: cloneNode$1,
    insertBefore: insertChild,
    nodeValue: attributeValue,
    normalize: changeTree,
    removeChild: removeChild$1,
    replaceChild: replaceChild$1,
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
  wrap(prototypeOf(win, "Element"), ["attachShadow"], attachShadow$1);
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

function isDefined(element) {
  var _a;
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(localName(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  if (!isCandidate || isNativelyDefined(element, isAutonomous)) return void 0;
  const realm = realmOf(element);
  return !!realm && !((_a = states.get(element)) == null ? void 0 : _a.customElementState) && hasForeignClass(element, realm);
}
const pseudoClasses = /* @__PURE__ */ new KeptMap([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new KeptWeakMap();
const customStates = { areOurs: false };
const onPseudoClassesAdded = { run: void 0 };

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

const MARKER$1 = "ce-aria";
const ariaProperties = (win) => Object.keys(prototypeOf(win, "Element")).filter((name) => /^aria[A-Z]/.test(name) && name !== "ariaNotify").concat("role");
const isElementReference = (property) => /Elements?$/.test(property);
const attributeFor = (property) => property.replace(/^aria/, "aria-").replace(/Elements?$/, "").toLowerCase();
function holdsDefault(element, name) {
  var _a;
  const own = (_a = states.get(element)) == null ? void 0 : _a.ownAttributes;
  if (!own || typeof name !== "string") return false;
  const value = own.get(name.toLowerCase());
  return value !== void 0 && getAttribute(element, name) === (typeof value === "string" ? value : "");
}
const hideByArgument = (native, method) => {
  const index = method.endsWith("NS") ? 1 : 0;
  const absent = method.startsWith("has") ? false : null;
  return function(...args) {
    const isHidden = holdsDefault(this, args[index]) && !(index === 1 && args[0]);
    return isHidden ? absent : native.apply(this, args);
  };
};
const hideProperty = (native, property) => {
  const name = attributeFor(property);
  return function() {
    return holdsDefault(this, name) ? null : native.call(this);
  };
};
const toggleOverDefault = (native, setAttribute) => function(...args) {
  const [name, force = true] = args;
  if (!holdsDefault(this, name)) return native.apply(this, args);
  if (force) setAttribute.call(this, name, "");
  return !!force;
};
function hasDefaults(element) {
  var _a;
  const own = (_a = states.get(element)) == null ? void 0 : _a.ownAttributes;
  return !!own && [...own.values()].some((value) => value !== void 0);
}
const authorsAttributes = (element) => toArray(attributes(element)).filter(({ name }) => name !== MARKER$1 && !holdsDefault(element, name));
const hideFromNames = (native, method) => function() {
  if (!hasDefaults(this)) return native.call(this);
  const names = authorsAttributes(this).map(({ name }) => name);
  return method === "hasAttributes" ? names.length > 0 : names;
};
const isInRange = (key, length) => {
  var _a;
  return ((_a = toIndex(key)) != null ? _a : -1) < length;
};
function createView(element, map) {
  const item = (index) => authorsAttributes(element)[index >>> 0] || null;
  const get = (_, key) => {
    const index = toIndex(key);
    if (index !== void 0) return authorsAttributes(element)[index];
    if (key === "length") return authorsAttributes(element).length;
    if (key === "item") return item;
    return key === KeptSymbol.iterator ? Array.prototype[KeptSymbol.iterator] : forward(map, key);
  };
  return new KeptProxy(map, {
    get,
    has: (_, key) => key in map && isInRange(key, authorsAttributes(element).length),
    ownKeys() {
      const { length } = authorsAttributes(element);
      return KeptReflect.ownKeys(map).filter((key) => isInRange(key, length));
    }
  });
}
const views = /* @__PURE__ */ new KeptWeakMap();
const hideFromMap = (native) => function() {
  const map = native.call(this);
  if (hasDefaults(this) && !views.has(map)) views.set(map, createView(this, map));
  return views.get(map) || map;
};
const wrappedPrototypes = /* @__PURE__ */ new KeptWeakSet();
function hideDefaults(win) {
  const prototype = prototypeOf(win, "Element");
  if (wrappedPrototypes.has(prototype)) return;
  wrappedPrototypes.add(prototype);
  wrap(prototype, ["getAttribute", "getAttributeNS", "hasAttribute", "hasAttributeNS"], hideByArgument);
  wrap(prototype, ["getAttributeNames", "hasAttributes"], hideFromNames);
  wrap(prototype, ["toggleAttribute"], (native) => toggleOverDefault(native, read(prototype, "setAttribute")));
  if (hasProxy) wrap(prototype, ["attributes"], hideFromMap, "get");
  wrap(prototype, ariaProperties(win), hideProperty, "get");
}

const controls = /* @__PURE__ */ new KeptWeakMap();
function controlOf(element) {
  var _a;
  const state = states.get(element);
  if (!((_a = state == null ? void 0 : state.definition) == null ? void 0 : _a.formAssociated) || !isAutonomous(state.definition)) return void 0;
  let control = controls.get(element);
  if (!control) {
    control = {
      state,
      knownForm: null,
      knownDisabled: false,
      knownInvalid: false,
      countedIn: [],
      validityFlags: [],
      message: ""
    };
    controls.set(element, control);
  }
  return control;
}
const has = (element, name) => attributeOf(element, name) !== null;
const quote = (value) => `"${value.replace(/["\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;
const elementsWithId = (root, id) => queryArray(root, `[id=${quote(id)}]`);
const elementById = (root, id) => isElement(root) ? elementsWithId(root, id)[0] : readMember(root, "getElementById")(id);
function closestHTML(node, localName) {
  const found = isElement(node) ? closest(node, localName) : null;
  return !found || isHTML(found, localName) ? found : closestHTML(parentNode(found), localName);
}
function formOwner(element, within) {
  const id = attributeOf(element, "form");
  const isById = id !== null && !within && isConnected(element);
  const form = isById ? elementById(getRootNode(element), id) : closestHTML(element, "form");
  const isOwner = isHTML(form, "form") && (!within || isInside(form, within));
  return isOwner ? form : null;
}
function isInside(node, ancestor) {
  let current = node;
  while (current && current !== ancestor) current = parentOrHost(current);
  return current !== null;
}
function fieldsetsAround(element) {
  const fieldsets = [];
  for (let found = closestHTML(element, "fieldset"); found; found = closestHTML(parentNode(found), "fieldset")) {
    fieldsets.push(found);
  }
  return fieldsets;
}
const isLegend = (element, absent) => isHTML(element, "legend") && element !== absent;
function isFirstLegend(element, absent) {
  if (!isLegend(element, absent)) return false;
  let sibling = previousElementSibling(element);
  while (sibling && !isLegend(sibling, absent)) sibling = previousElementSibling(sibling);
  return sibling === null;
}
function isDisabled(element, within, absentLegend) {
  if (has(element, "disabled")) return true;
  if (!closest(element, "fieldset[disabled]")) return false;
  for (let child = element, parent = parentNode(child); child !== within && isElement(parent); parent = parentNode(child)) {
    if (isHTML(parent, "fieldset") && has(parent, "disabled") && !isFirstLegend(child, absentLegend)) return true;
    child = parent;
  }
  return false;
}
const VALIDITY_FLAGS = [
  "badInput",
  "customError",
  "patternMismatch",
  "rangeOverflow",
  "rangeUnderflow",
  "stepMismatch",
  "tooLong",
  "tooShort",
  "typeMismatch",
  "valueMissing"
];
const willValidate = (element) => !isDisabled(element) && !has(element, "readonly") && !closestHTML(element, "datalist");
const isInvalid = (element) => {
  var _a;
  return !!((_a = controlOf(element)) == null ? void 0 : _a.validityFlags.length) && willValidate(element);
};
const invalidCounts = /* @__PURE__ */ new KeptWeakMap();
const hasInvalidControls = (container) => !!invalidCounts.get(container);
function countInvalid(control) {
  var _a, _b;
  const { element } = control.state;
  const before = control.countedIn;
  control.knownInvalid = isInvalid(element);
  if (!control.knownInvalid && before.length === 0) return;
  control.countedIn = control.knownInvalid ? fieldsetsAround(element).concat(control.knownForm || []) : [];
  for (const container of before) invalidCounts.set(container, invalidCounts.get(container) - 1);
  for (const container of control.countedIn) invalidCounts.set(container, (invalidCounts.get(container) || 0) + 1);
  for (const container of before.concat(control.countedIn)) (_b = (_a = onRestyle).run) == null ? void 0 : _b.call(_a, container);
}
function matchesInvalid(element) {
  if (controlOf(element)) return willValidate(element) ? isInvalid(element) : void 0;
  return hasInvalidControls(element) || void 0;
}
const activeElementBeside = (element) => readMember(getRootNode(element), "activeElement");

const semanticsOf = /* @__PURE__ */ new KeptWeakMap();
function setReference(element, property, value) {
  const set = captureUnwrapped("Element", property, "set");
  unobserved([attributeWatcherOf(element)], () => set(element, value));
}
const markerWord = (name, value) => `${name}=${(value || "").replace(/[%\s]/g, encodeURIComponent)}`;
function writeMarker({ element, ownAttributes }) {
  const words = [...ownAttributes.keys()].map((name) => markerWord(name, getAttribute(element, name)));
  writeAttribute(element, MARKER$1, words.join(" ") || null);
}
function removeCopiedDefaults(element) {
  const marker = getAttribute(element, MARKER$1);
  if (marker === null) return;
  for (const word of marker.split(" ")) {
    const [name] = word.split("=");
    const isDefault = word === name || word === markerWord(name, getAttribute(element, name));
    if (isDefault && isAriaAttribute(name)) writeAttribute(element, name, null);
  }
  writeAttribute(element, MARKER$1, null);
}
const isAriaAttribute = (name) => name === "role" || name.startsWith("aria-");
function applyDefault(state, property, value) {
  var _a;
  const { element } = state;
  const own = state.ownAttributes;
  const name = attributeFor(property);
  const isAuthors = !own.has(name) && getAttribute(element, name) !== null;
  if (isAuthors || ((_a = own.get(name)) != null ? _a : null) === value) return;
  if (value !== null && isElementReference(property)) setReference(element, property, value);
  else writeAttribute(element, name, value);
  if (value === null) own.delete(name);
  else own.set(name, value);
}
function spellOut({ element, attachedRoot }, values, references, text) {
  const elements = values.get(references);
  if (!values.has(text)) values.set(text, null);
  if (!(elements == null ? void 0 : elements.some((other) => isInside(other, attachedRoot)))) return;
  values.set(references, null).set(text, elements.map((other) => readMember(other, "textContent")).join(" "));
  const semantics = semanticsOf.get(element);
  semantics.observer || (semantics.observer = createMutationObserver(document, () => applyDefaults(element)));
  semantics.observer.observe(attachedRoot, { characterData: true, childList: true, subtree: true });
}
function applyDefaults(element) {
  const semantics = semanticsOf.get(element);
  const state = semantics && states.get(element);
  if (!isCustom(state) || !isConnected(element)) return;
  const { explicit, implied } = semantics;
  state.ownAttributes || (state.ownAttributes = /* @__PURE__ */ new KeptMap());
  watchAttributes(state);
  const values = new KeptMap(implied);
  explicit.forEach((value, property) => {
    var _a;
    return values.set(property, (_a = value != null ? value : implied.get(property)) != null ? _a : null);
  });
  const hasOwnName = explicit.get("ariaLabel") || !state.ownAttributes.has("aria-label") && has(element, "aria-label");
  if (hasOwnName && !explicit.get("ariaLabelledByElements")) values.set("ariaLabelledByElements", null);
  spellOut(state, values, "ariaLabelledByElements", "ariaLabel");
  spellOut(state, values, "ariaDescribedByElements", "ariaDescription");
  values.forEach((value, property) => applyDefault(state, property, value));
  writeMarker(state);
}
function yieldToAuthor(state, name) {
  const { element } = state;
  if (!state.ownAttributes || !semanticsOf.has(element) || !(name === MARKER$1 || isAriaAttribute(name))) return;
  if (name !== MARKER$1 && getAttribute(element, MARKER$1) !== null) writeMarker(state);
  restoreLater(element, applyDefaults);
}
const explicitDefault = (element, property) => {
  var _a, _b;
  return (_b = (_a = semanticsOf.get(element)) == null ? void 0 : _a.explicit.get(property)) != null ? _b : null;
};
function setDefault(element, rank, property, value) {
  var _a;
  let semantics = semanticsOf.get(element);
  if (((_a = semantics == null ? void 0 : semantics[rank].get(property)) != null ? _a : null) === value) return;
  if (!semantics) {
    semantics = { explicit: /* @__PURE__ */ new KeptMap(), implied: /* @__PURE__ */ new KeptMap() };
    semanticsOf.set(element, semantics);
    hideDefaults(windowOf(element));
    subscribe(insertionSteps, applyDefaults);
    subscribe(onRestyle, applyDefaults);
    subscribe(attributeChangeSteps, yieldToAuthor);
  }
  semantics[rank].set(property, value);
  catchUp(attributeWatcherOf(element));
  applyDefaults(element);
}

const NO_PHASE = 0;
const pending = [];
function runPendingActions() {
  for (const entry of pending.filter(({ event }) => event.eventPhase === NO_PHASE)) {
    const index = pending.indexOf(entry);
    if (index >= 0) pending.splice(index, 1)[0].action();
  }
}
function afterDispatch(event, action) {
  pending.push({ event, action });
  queueMicrotask(runPendingActions);
  queueTask(runPendingActions);
}
function setDefaultAction(event, action) {
  afterDispatch(event, () => {
    if (!event.defaultPrevented) withElementQueue(action);
  });
}
const elementsOnPath = (event) => {
  var _a;
  return (((_a = event.composedPath) == null ? void 0 : _a.call(event)) || [event.target]).filter(isElement);
};

const LABELABLE = "button,input:not([type=hidden]),meter,output,progress,select,textarea";
const disarmed = /* @__PURE__ */ new KeptWeakSet();
function labeledControl(label) {
  if (!isHTMLElement(label)) return void 0;
  const id = disarmed.has(label) ? null : attributeOf(label, "for");
  const element = id === null ? firstLabelable(label) : elementById(getRootNode(label), id);
  return element && controlOf(element) ? element : void 0;
}
const firstLabelable = (label) => queryArray(label, `${LABELABLE},${customElementSearch.selector}`).find(
  (inner) => controlOf(inner) || matches(inner, LABELABLE) && isHTMLElement(inner)
);
function labelsOf(element) {
  const id = attributeOf(element, "id");
  const labels = new KeptSet(id ? queryArray(getRootNode(element), `label[for=${quote(id)}]`) : []);
  for (let node = parentNode(element); isElement(node); node = parentNode(node)) {
    if (isHTML(node, "label")) labels.add(node);
  }
  return inTreeOrder([...labels].filter((label) => labeledControl(label) === element));
}
const LABELABLE_INTERFACES = ["Button", "Input", "Meter", "Output", "Progress", "Select", "TextArea"];
const withoutOurLabels = (native, win) => function() {
  const labels = native.call(this);
  if (!labels || !closest(this, "label")) return labels;
  const own = toArray(labels).filter((label) => !labeledControl(label));
  return own.length === labels.length ? labels : createNodeList(win, "NodeList", own);
};
function wrapLabels(win) {
  for (const name of LABELABLE_INTERFACES) {
    wrap(prototypeOf(win, `HTML${name}Element`), ["labels"], (native) => withoutOurLabels(native, win), "get");
  }
  wrap(
    prototypeOf(win, "HTMLLabelElement"),
    ["control", "form"],
    (native, name) => function() {
      const nativeValue = native.call(this);
      const control = labeledControl(this);
      return control ? name === "form" ? formOwner(control) : control : nativeValue;
    },
    "get"
  );
}
const INTERACTIVE = "label,a[href],audio[controls],button,details,embed,iframe,input,select,textarea,video[controls]";
const nativeControlOf = /* @__PURE__ */ captureLater("HTMLLabelElement", "control");
const handled = /* @__PURE__ */ new KeptWeakSet();
function disarm(label, event) {
  if (!nativeControlOf(label)) return;
  disarmed.add(label);
  writeAttribute(label, "for", "");
  afterDispatch(event, () => {
    writeAttribute(label, "for", null);
    disarmed.delete(label);
  });
}
const beingClicked = /* @__PURE__ */ new KeptWeakSet();
function activateControl(control, original) {
  if (isDisabled(control) || beingClicked.has(control)) return;
  const win = windowOf(control);
  focus(control);
  beingClicked.add(control);
  const { constructor } = prototypeOf(win, "PointerEvent") || prototypeOf(win, "MouseEvent");
  dispatchEvent(control, new constructor("click", original));
  beingClicked.delete(control);
  runPendingActions();
}
function onLabelClick(event) {
  if (!("button" in event) || handled.has(event)) return;
  const path = elementsOnPath(event);
  const label = path.find((element) => matches(element, INTERACTIVE));
  const control = isHTML(label, "label") ? labeledControl(label) : void 0;
  if (!control) return;
  handled.add(event);
  disarm(label, event);
  if (path.indexOf(control) >= 0) return;
  setDefaultAction(event, () => activateControl(control, event));
}

const MOST_QUERIES = 8;
const changedControls = /* @__PURE__ */ new KeptSet();
const changedLabels = /* @__PURE__ */ new KeptSet();
const controlsByLabel = /* @__PURE__ */ new KeptWeakMap();
const knownLabels = /* @__PURE__ */ new KeptWeakMap();
const hasRole = (element) => attributeOf(element, "role") !== null || explicitDefault(element, "role") !== null;
function groupLabels(elements) {
  if (elements.length <= MOST_QUERIES) return new KeptMap(elements.map((element) => [element, labelsOf(element)]));
  const groups = new KeptMap(elements.map((element) => [element, []]));
  new KeptSet(elements.map((element) => getRootNode(element))).forEach((root) => {
    var _a;
    for (const label of queryArray(root, "label")) (_a = groups.get(labeledControl(label))) == null ? void 0 : _a.push(label);
  });
  return groups;
}
function nameControl(labels, element) {
  var _a, _b;
  const known = knownLabels.get(element) || [];
  if (known.length === labels.length && known.every((label, i) => label === labels[i])) return;
  knownLabels.set(element, labels);
  for (const label of known) if (controlsByLabel.get(label) === element) controlsByLabel.delete(label);
  for (const label of labels) {
    controlsByLabel.set(label, element);
    watchAttributes(ensureState(label));
    (_b = (_a = watching).follow) == null ? void 0 : _b.call(_a, label);
  }
  if ("ariaLabelledByElements" in element) {
    setDefault(element, "implied", "ariaLabelledByElements", labels.length > 0 ? labels : null);
  }
}
function update() {
  changedLabels.forEach((label) => {
    for (const control of [controlsByLabel.get(label), labeledControl(label)])
      if (control) changedControls.add(control);
  });
  changedControls.forEach((element) => {
    if (!isConnected(element)) nameControl([], element);
  });
  const elements = [...changedControls].filter((element) => controlOf(element) && isConnected(element));
  changedLabels.clear();
  changedControls.clear();
  for (const element of elements) {
    const { knownDisabled, knownInvalid } = controlOf(element);
    const isExposed = hasRole(element);
    setDefault(element, "implied", "ariaDisabled", isExposed && knownDisabled ? "true" : null);
    setDefault(element, "implied", "ariaInvalid", isExposed && knownInvalid ? "true" : null);
    if (!isExposed) nameControl([], element);
  }
  groupLabels(elements.filter(hasRole)).forEach(nameControl);
}
function note(changed, element) {
  if (changedControls.size === 0 && changedLabels.size === 0) queueMicrotask(update);
  changed.add(element);
}
function refreshSemantics(element) {
  if (controlOf(element)) {
    note(changedControls, element);
  } else if (isHTML(element, "label")) {
    watchAttributes(ensureState(element));
    note(changedLabels, element);
  }
}
function refreshSemanticsAfterAttribute({ element }, name) {
  if (name === "id" || name === "for" || name === "role") refreshSemantics(element);
}

const NAME$3 = "CustomStateSet";
const targets = /* @__PURE__ */ new KeptWeakMap();
function installCustomStateSet(win) {
  const setOf = (object) => statesSets.get(unwrap(win, targets, object, NAME$3));
  function toState(method, args) {
    requireArguments(win, method, args, 1);
    return toDOMString(args[0]);
  }
  function change(object, steps) {
    var _a, _b;
    const set = setOf(object);
    const { size } = set;
    const result = steps(set);
    if (set.size !== size) (_b = (_a = onRestyle).run) == null ? void 0 : _b.call(_a, targets.get(object));
    return result;
  }
  class CustomStateSet {
    constructor() {
      throw typeError(win, "Illegal constructor.");
    }
    get size() {
      return setOf(this).size;
    }
    forEach(callback, thisArgument = void 0) {
      const set = setOf(this);
      if (typeof callback !== "function") throw typeError(win, "forEach() needs a function.");
      set.forEach((state) => callback.call(thisArgument, state, state, this));
    }
    add(...args) {
      change(this, (set) => set.add(toState("add", args)));
      return this;
    }
    delete(...args) {
      return change(this, (set) => set.delete(toState("delete", args)));
    }
    has(...args) {
      return setOf(this).has(toState("has", args));
    }
    clear() {
      change(this, (set) => set.clear());
    }
    entries() {
      return setOf(this).entries();
    }
    keys() {
      return setOf(this).keys();
    }
    values() {
      return setOf(this).values();
    }
  }
  const { prototype } = CustomStateSet;
  for (const name of ["add", "delete", "has"]) label(read(prototype, name), "length", 1);
  defineValue(prototype, KeptSymbol.iterator, read(prototype, "values"));
  exposeInterface(win, NAME$3, CustomStateSet);
  return (element) => {
    const object = Object.create(prototype);
    targets.set(object, element);
    statesSets.set(element, /* @__PURE__ */ new KeptSet());
    return object;
  };
}

const controlsByForm = /* @__PURE__ */ new KeptWeakMap();
const hasHadControls = (form) => controlsByForm.has(form);
const countControls = (form) => {
  var _a;
  return ((_a = controlsByForm.get(form)) == null ? void 0 : _a.size) || 0;
};
const hasControls = (form) => countControls(form) > 0;
const ownedControls = (form) => [...controlsByForm.get(form) || []];
function moveControl(element, from, to) {
  if (from) controlsByForm.get(from).delete(element);
  if (to) controlsByForm.set(to, (controlsByForm.get(to) || /* @__PURE__ */ new KeptSet()).add(element));
}
const namesByForm = /* @__PURE__ */ new KeptWeakMap();
const mayNameControl = (form, name) => {
  var _a;
  return !!((_a = namesByForm.get(form)) == null ? void 0 : _a.has(name));
};
function noteNames({ state: { element }, knownForm }) {
  if (!knownForm) return;
  const names = namesByForm.get(knownForm) || /* @__PURE__ */ new KeptSet();
  namesByForm.set(knownForm, names.add(attributeOf(element, "name")).add(attributeOf(element, "id")));
}
let refreshes = 0;
function countRefresh() {
  refreshes++;
}
const elementsOfForm = /* @__PURE__ */ captureLater("HTMLFormElement", "elements");
const elementsOfFieldset = /* @__PURE__ */ captureLater("HTMLFieldSetElement", "elements");
const isForm = (element) => isHTML(element, "form");
const nativeElementsOf = (container) => (isForm(container) ? elementsOfForm : elementsOfFieldset)(container);
const lengthOf = /* @__PURE__ */ captureLater("HTMLCollection", "length");
const countNative = (container) => lengthOf(nativeElementsOf(container));
function listNative(container) {
  const collection = nativeElementsOf(container);
  return toArray(collection, lengthOf(collection));
}
const controlsOf = (container) => isForm(container) ? ownedControls(container) : queryArray(container, customElementSearch.selector).filter(controlOf);
const elementsOf = (container, others = []) => inTreeOrder(controlsOf(container).concat(listNative(container), others));
function listedElements(form, withOuterImages = false) {
  const images = queryArray(withOuterImages ? getRootNode(form) : form, "input[type=image]");
  return elementsOf(
    form,
    images.filter((image) => image.form === form)
  );
}

const NO_ENTRY = "fieldset,object,output,[type=checkbox]:not(:checked),[type=radio]:not(:checked)";
function entriesOf(formData) {
  const entries = [];
  formData.forEach((value, name) => entries.push([name, value]));
  return entries;
}
const isSubmitted = (element) => !isDisabled(element);
const isSubmitButton = (element) => element.type === "submit";
function nativeNames(element) {
  const { type, files } = element;
  const name = attributeOf(element, "name");
  if (type === "image") return ["x", "y"].map((axis) => name ? `${name}.${axis}` : axis);
  if (!name || type === "reset" || type === "button" || matches(element, NO_ENTRY)) return [];
  if (isHTML(element, "select")) return queryArray(element, "option:checked:not(:disabled)").map(() => name);
  return new Array((files == null ? void 0 : files.length) || 1).fill(name).concat(attributeOf(element, "dirname") || []);
}
function namesLeftOver(entries, fields) {
  const counts = /* @__PURE__ */ new KeptMap();
  const add = (name, count) => counts.set(name, (counts.get(name) || 0) + count);
  for (const [name] of entries) add(name, 1);
  for (const field of fields) for (const name of nativeNames(field)) add(name, -1);
  return new KeptSet([...counts.keys()].filter((name) => counts.get(name) > 0));
}
function entriesOfControl({ submissionValue: value, state }) {
  if (Array.isArray(value)) return value;
  const name = attributeOf(state.element, "name");
  return name && !isNullish(value) ? [[name, value]] : [];
}
function addEntries(form, formData, submitter) {
  var _a;
  const native = entriesOf(formData);
  const mayHaveImage = native.some(([name], i) => {
    var _a2;
    return /(^|\.)x$/.test(name) && /(^|\.)y$/.test((_a2 = native[i + 1]) == null ? void 0 : _a2[0]);
  });
  const elements = listedElements(form, mayHaveImage).filter(isSubmitted);
  const leftOver = namesLeftOver(
    native,
    elements.filter((element) => !controlOf(element) && !isSubmitButton(element))
  );
  const merged = [];
  let taken = 0;
  const isSubmitter = (button) => {
    const [name, value] = native[taken] || [];
    const isOwnValue = button.value === value || matches(button, "input:not([value])");
    return (submitter || button) === button && name === attributeOf(button, "name") && isOwnValue && leftOver.delete(name);
  };
  for (const element of elements) {
    const control = controlOf(element);
    if (control) {
      for (const entry of entriesOfControl(control)) merged.push(entry);
    } else if (!isSubmitButton(element) || isSubmitter(element)) {
      for (const name of nativeNames(element)) if (((_a = native[taken]) == null ? void 0 : _a[0]) === name) merged.push(native[taken++]);
    }
  }
  if (merged.length === taken) return;
  new KeptSet(native.map(([name]) => name)).forEach((name) => formData.delete(name));
  for (const [name, value] of merged.concat(native.slice(taken))) formData.append(name, value);
}

const STYLE = "all:initial;position:fixed;z-index:2147483647;max-width:300px;padding:8px;border:1px solid;border-radius:4px;background:#fff;color:#000;font:14px sans-serif;white-space:pre-wrap;pointer-events:none";
const ENDING_EVENTS = ["input", "blur", "mousedown", "close"];
let shown;
function hideBubbleIfValid(control) {
  if ((shown == null ? void 0 : shown.control) === control && !(control.knownInvalid && isConnected(control.state.element))) shown.hide();
}
function containerFor(anchor) {
  let node = anchor;
  while (node && !(isElement(node) && matches(node, "dialog,body")))
    node = readMember(node, "assignedSlot") || parentOrHost(node);
  return node || readMember(nodeDocument(anchor), "documentElement");
}
function showBubble(control, anchor) {
  var _a;
  shown == null ? void 0 : shown.hide();
  const document = nodeDocument(anchor);
  const bubble = createElementNS$1(document, HTML_NAMESPACE, "div");
  const place = () => {
    const { left, top, bottom } = readMember(anchor, "getBoundingClientRect")();
    const { offsetWidth, offsetHeight } = bubble;
    const [innerWidth, innerHeight] = ["innerWidth", "innerHeight"].map(
      (name) => readGlobal(windowOf(anchor), name)
    );
    bubble.style.left = `${Math.max(0, Math.min(left, innerWidth - offsetWidth))}px`;
    bubble.style.top = `${bottom + offsetHeight < innerHeight ? bottom : top - offsetHeight}px`;
  };
  const setListeners = (set) => {
    for (const root of [document, getRootNode(anchor)]) {
      for (const type of ENDING_EVENTS) set(root, type, hide, true);
      set(root, "scroll", place, true);
    }
  };
  function hide() {
    shown = void 0;
    setListeners(unlisten);
    remove(bubble);
  }
  shown = { control, hide };
  setListeners(listen);
  setAttribute$1(bubble, "role", "alert");
  setAttribute$1(bubble, "popover", "manual");
  bubble.style.cssText = STYLE;
  bubble.textContent = control.message;
  insertBefore(containerFor(anchor), bubble, null);
  (_a = bubble.showPopover) == null ? void 0 : _a.call(bubble);
  place();
}

const attributeFilter = ["id", "name", "form", "type"];
const kept = /* @__PURE__ */ new KeptMap();
function drop(container) {
  var _a;
  (_a = kept.get(container)) == null ? void 0 : _a.observer.disconnect();
  kept.delete(container);
}
function createListing(container) {
  const elements = elementsOf(container);
  const byName = /* @__PURE__ */ new KeptMap();
  for (const element of elements) {
    (/* @__PURE__ */ new KeptSet([attributeOf(element, "id"), attributeOf(element, "name")])).forEach((name) => {
      if (!name) return;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name).push(element);
    });
  }
  return { elements, controls: elements.filter(controlOf), byName };
}
function listingOf(container) {
  const nativeLength = countNative(container);
  const old = kept.get(container);
  const isCurrent = (old == null ? void 0 : old.refreshes) === refreshes && old.nativeLength === nativeLength;
  if (isCurrent && old.observer.takeRecords().length === 0) return old.listing;
  drop(container);
  catchUpAround(container);
  const listing = createListing(container);
  const observer = createMutationObserver(nodeDocument(container), () => drop(container));
  observer.observe(container, { attributeFilter, childList: true, subtree: true });
  for (const element of listing.elements)
    if (attributeOf(element, "form") !== null) observer.observe(element, { attributeFilter });
  if (kept.size === 0) queueTask(() => kept.forEach((_, other) => drop(other)));
  kept.set(container, { listing, observer, refreshes, nativeLength });
  return listing;
}
function createRadioNodeList(win, items) {
  const radios = () => items().filter((item) => matches(item, "input[type=radio]"));
  return createLiveList(win, "RadioNodeList", items, {
    get value() {
      var _a, _b;
      return (_b = (_a = radios().find((radio) => radio.checked)) == null ? void 0 : _a.value) != null ? _b : "";
    },
    set value(value) {
      const text = toDOMString(value);
      const radio = radios().find((item) => item.value === text);
      if (radio) radio.checked = true;
    }
  });
}
function namedItem(win, container, name) {
  const items = () => listingOf(container).byName.get(name) || [];
  const found = items();
  if (found.length < 2 || !isForm(container)) return found[0] || null;
  return found.some(controlOf) ? createRadioNodeList(win, items) : read(prototypeOf(win, "HTMLFormControlsCollection"), "namedItem").call(
    nativeElementsOf(container),
    name
  );
}
function countElements(container) {
  catchUpAround(container);
  return isForm(container) ? countNative(container) + countControls(container) : listingOf(container).elements.length;
}
function createCollection(win, container) {
  const members = {
    get length() {
      return countElements(container);
    },
    namedItem: (name) => namedItem(win, container, toDOMString(name))
  };
  const type = isForm(container) ? "HTMLFormControlsCollection" : "HTMLCollection";
  return createLiveList(win, type, () => listingOf(container).elements, members, {
    names: () => [...listingOf(container).byName.keys()],
    item: members.namedItem
  });
}
const controlAt = (container, index) => listingOf(container).controls[index - countNative(container)];
const extensions = /* @__PURE__ */ new KeptWeakSet();
function extend(object, container, findByName) {
  const prototype = Object.getPrototypeOf(object);
  if (extensions.has(prototype)) return;
  const find = (key) => toIndex(key) === void 0 ? findByName(key) : controlAt(container, toIndex(key));
  const extension = new KeptProxy(Object.create(prototype), {
    get: (target, key, receiver) => {
      var _a;
      return (_a = find(key)) != null ? _a : KeptReflect.get(target, key, receiver);
    },
    has: (target, key) => key in target || find(key) !== void 0
  });
  extensions.add(extension);
  Object.setPrototypeOf(object, extension);
}
function extendForm(form) {
  if (!hasProxy || !hasHadControls(form)) return;
  const pastNames = /* @__PURE__ */ new KeptMap();
  extend(form, form, (key) => {
    var _a;
    if (!mayNameControl(form, key)) return void 0;
    const item = namedItem(windowOf(form), form, key);
    if (isElement(item)) pastNames.set(key, item);
    return item != null ? item : ((_a = controlOf(pastNames.get(key) || null)) == null ? void 0 : _a.knownForm) === form ? pastNames.get(key) : void 0;
  });
}
const collections = /* @__PURE__ */ new KeptWeakMap();
function includeControls(container) {
  if (!hasProxy || collections.has(container) || !(isHTML(container, "form") || isHTML(container, "fieldset"))) return;
  const collection = createCollection(windowOf(container), container);
  collections.set(container, collection);
  extend(nativeElementsOf(container), container, (key) => forward(collection, key));
}
function wrapCollections(win) {
  if (!hasProxy) return;
  const wrapElements = (native) => function() {
    return collections.get(this) || native.call(this);
  };
  const wrapLength = (native) => function() {
    return hasHadControls(this) ? countElements(this) : native.call(this);
  };
  wrap(prototypeOf(win, "HTMLFormElement"), ["elements"], wrapElements, "get");
  wrap(prototypeOf(win, "HTMLFieldSetElement"), ["elements"], wrapElements, "get");
  wrap(prototypeOf(win, "HTMLFormElement"), ["length"], wrapLength, "get");
}

const WITHHELD_EVENTS = ["mousedown", "mouseup", "click", "dblclick"];
const isDisabledControl = (target) => !!controlOf(target) && isDisabled(target);
const refusesFocus = (target) => isDisabledControl(target) && !delegatesFocus(target);
const hasFocusItself = (element) => {
  var _a, _b;
  return activeElementBeside(element) === element && !((_b = (_a = states.get(element)) == null ? void 0 : _a.attachedRoot) == null ? void 0 : _b.activeElement);
};
const listed = /* @__PURE__ */ new KeptWeakSet();
const disabledControls = /* @__PURE__ */ new WeakList((control) => {
  if (!control.knownDisabled) listed.delete(control);
  return control.knownDisabled && isNode(control.state.element);
});
function noteDisabled(control) {
  if (!listed.has(control)) disabledControls.add(control);
  listed.add(control);
  const element = control.state.element;
  if (!hasFocusItself(element)) return;
  queueTask(() => {
    if (control.knownDisabled && hasFocusItself(element)) readMember(element, "blur")();
  });
}
const hiddenTabIndexes = /* @__PURE__ */ new KeptMap();
function restoreTabIndexes() {
  hiddenTabIndexes.forEach(
    (tabIndex, element) => {
      var _a;
      return writeAttribute(element, "tabindex", (_a = attributeOf(element, "tabindex")) != null ? _a : tabIndex);
    }
  );
  hiddenTabIndexes.clear();
}
function hideFromFocus(scope) {
  for (const {
    state: { element }
  } of disabledControls.items()) {
    const tabIndex = attributeOf(element, "tabindex");
    if (tabIndex === null || !isInside(element, scope)) continue;
    if (hiddenTabIndexes.size === 0) queueTask(restoreTabIndexes);
    hiddenTabIndexes.set(element, tabIndex);
    writeAttribute(element, "tabindex", null);
  }
}
const delegatesFocus = (element) => {
  var _a, _b;
  return !!((_b = (_a = states.get(element)) == null ? void 0 : _a.attachedRoot) == null ? void 0 : _b.delegatesFocus);
};
function beforeFocusMoves(event) {
  const target = event.target;
  const isTab = event.key === "Tab";
  if (event.isTrusted && (isTab || event.newState === "open")) hideFromFocus(nodeDocument(target));
}
function onFocus(event) {
  const [target] = elementsOnPath(event);
  if (!target || !isDisabledControl(target) || !hasFocusItself(target)) return;
  event.stopImmediatePropagation();
  readMember(target, "blur")();
}
const stop = (event) => event.stopPropagation();
function nodeBelow(control, event) {
  const path = event.composedPath();
  const root = states.get(control).attachedRoot;
  const isInRoot = (root == null ? void 0 : root.mode) === "closed" && root.elementFromPoint(event.clientX, event.clientY) !== control;
  return isInRoot ? root : path[path.indexOf(control) - 1];
}
function withholdMouseEvent(event) {
  const path = event.isTrusted ? elementsOnPath(event) : [];
  const controls = path.filter(isDisabledControl);
  if (event.type === "mousedown") controls.concat(path.filter(delegatesFocus)).forEach(hideFromFocus);
  if (controls.length === 0) return false;
  const below = nodeBelow(controls[0], event);
  if (below) {
    listen(below, event.type, stop);
    afterDispatch(event, () => unlisten(below, event.type, stop));
  } else {
    event.stopImmediatePropagation();
  }
  return true;
}

const carried = /* @__PURE__ */ new KeptWeakMap();
const OF_THE_CARRIER = [
  "target",
  "srcElement",
  "currentTarget",
  "eventPhase",
  "composedPath",
  "cancelBubble",
  "stopPropagation",
  "stopImmediatePropagation"
];
function takeTrustedEvent(document) {
  let trusted;
  const input = createElementNS$1(document, HTML_NAMESPACE, "input");
  input.required = true;
  listen(input, "invalid", (event) => trusted = event);
  input.checkValidity();
  return trusted;
}
function fireInvalid(element) {
  const carrier = createEvent("invalid", true);
  const trusted = takeTrustedEvent(nodeDocument(element));
  for (const name of OF_THE_CARRIER) {
    const set = (value) => KeptReflect.set(carrier, name, value);
    Object.defineProperty(trusted, name, {
      get: () => forward(carrier, name),
      set,
      enumerable: false,
      configurable: true
    });
  }
  carried.set(carrier, trusted);
  return dispatchEvent(element, carrier) && !trusted.defaultPrevented;
}
const relays = /* @__PURE__ */ new KeptWeakMap();
const listeners = /* @__PURE__ */ new KeptWeakMap();
function relayFor(listener) {
  if (!relays.has(listener)) {
    const relay = function(event, ...others) {
      const handed = carried.get(event) || event;
      return typeof listener === "function" ? listener.call(this, handed, ...others) : listener.handleEvent(handed);
    };
    relays.set(listener, relay);
    listeners.set(relay, listener);
  }
  return relays.get(listener);
}
const wrapListenerMethod = (native, name) => function(...args) {
  const listener = args[1];
  if (args[0] !== "invalid" || !isObject(listener)) return native.apply(this, args);
  if (name === "removeEventListener") native.apply(this, args);
  args[1] = relayFor(listener);
  return native.apply(this, args);
};
const wrapHandlerSetter = (native) => function(handler) {
  native.call(this, typeof handler === "function" ? relayFor(handler) : handler);
};
const wrapHandlerGetter = (native) => function() {
  const handler = native.call(this);
  return listeners.get(handler) || handler;
};
function wrapInvalidListeners(win) {
  wrap(prototypeOf(win, "EventTarget"), ["addEventListener", "removeEventListener"], wrapListenerMethod);
  wrap(prototypeOf(win, "HTMLElement"), ["oninvalid"], wrapHandlerSetter);
  wrap(prototypeOf(win, "HTMLElement"), ["oninvalid"], wrapHandlerGetter, "get");
}

const isNativelyInvalid = (element) => !controlOf(element) && !!element.willValidate && !element.validity.valid;
const interceptions = /* @__PURE__ */ new KeptMap();
function interceptInvalid(event) {
  const intercept = interceptions.get(event.target);
  interceptions.delete(event.target);
  intercept == null ? void 0 : intercept(event);
  return intercept !== void 0;
}
function withInterception(element, intercept, action) {
  listen(getRootNode(element), "invalid", interceptInvalid, true);
  interceptions.set(element, intercept);
  action();
  interceptions.delete(element);
}
function fireInvalidAt(element) {
  if (controlOf(element)) return fireInvalid(element);
  let fired;
  withInterception(
    element,
    (event) => fired = event,
    () => element.checkValidity()
  );
  return !!fired && !fired.defaultPrevented;
}
const anchorOf = (element) => {
  var _a;
  return ((_a = controlOf(element)) == null ? void 0 : _a.validationAnchor) || element;
};
function takeFocus(element) {
  const anchor = anchorOf(element);
  focus(anchor);
  const activeElement = activeElementBeside(anchor);
  return !!activeElement && isInside(activeElement, anchor);
}
function showProblem(unhandled) {
  const focused = unhandled.find(takeFocus);
  const element = focused || unhandled[0];
  const control = controlOf(element);
  const anchor = anchorOf(element);
  if (!focused) warn("An invalid form control is not focusable:", element);
  if (isNativelyInvalid(anchor) && (!control || control.message === anchor.validationMessage)) {
    withInterception(
      anchor,
      (event) => event.stopImmediatePropagation(),
      () => {
        var _a;
        return (_a = anchor.reportValidity) == null ? void 0 : _a.call(anchor);
      }
    );
  } else if (control && anchor.getClientRects().length > 0) {
    showBubble(control, anchor);
  }
}
function validate(elements, isInteractive) {
  const invalid = elements.filter((element) => isInvalid(element) || isNativelyInvalid(element));
  const unhandled = invalid.filter(fireInvalidAt);
  if (isInteractive && unhandled.length > 0) showProblem(unhandled);
  return invalid.length === 0;
}
const validateForm = (form, isInteractive) => !hasInvalidControls(form) || validate(listedElements(form), isInteractive);
function cancel(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
function replaceValidation(form, first) {
  cancel(first);
  const rest = listedElements(form).filter((element) => isNativelyInvalid(element) && element !== first.target);
  validateForm(form, true);
  for (const element of rest) interceptions.set(element, cancel);
  queueTask(() => interceptions.clear());
}

let hasFormControls = false;
function expectFormControls() {
  hasFormControls = true;
}
let attempt;
function noteAttempt(form, submitter, event) {
  const own = { form, submitter, event };
  attempt = own;
  queueTask(() => {
    if (attempt === own) attempt = void 0;
  });
}
function noteSubmitRequest(event) {
  const isClick = event.type === "click";
  if (!isClick && event.key !== "Enter") return;
  const source = elementsOnPath(event).find((element) => matches(element, "button,input"));
  if ((source == null ? void 0 : source.form) && (!isClick || source.type === "submit" || source.type === "image"))
    noteAttempt(source.form, isClick && source, event);
}
function onInvalid(event) {
  const { form } = event.target;
  if (interceptInvalid(event) || !form || (attempt == null ? void 0 : attempt.form) !== form) return;
  if (attempt.event && (attempt.event.eventPhase !== NO_PHASE || attempt.event.defaultPrevented)) return;
  attempt = void 0;
  catchUpAround(form);
  if (hasInvalidControls(form)) replaceValidation(form, event);
}
const lastSubmits = /* @__PURE__ */ new KeptWeakMap();
function submitterOf({ submitter, target }) {
  if (submitter !== void 0) return submitter;
  return (attempt == null ? void 0 : attempt.form) === target && isElement(attempt.submitter) ? attempt.submitter : null;
}
const onValidSubmit = { run: void 0 };
function onSubmit(form, event) {
  var _a;
  const submitter = submitterOf(event);
  attempt = void 0;
  if (!hasControls(form)) return;
  const skipsValidation = has(form, "novalidate") || submitter && has(submitter, "formnovalidate");
  if (!skipsValidation && !validateForm(form, true)) return cancel(event);
  (_a = onValidSubmit.run) == null ? void 0 : _a.call(onValidSubmit, event);
  lastSubmits.set(form, { event, submitter });
  queueTask(() => lastSubmits.delete(form));
}
function onFormData(form, { formData }) {
  const submit = lastSubmits.get(form);
  addEntries(form, formData, (submit == null ? void 0 : submit.event.defaultPrevented) ? void 0 : submit == null ? void 0 : submit.submitter);
}
function onReset(form, event) {
  setDefaultAction(event, () => {
    for (const element of inTreeOrder(ownedControls(form))) {
      enqueueCallbackReaction(controlOf(element).state, "formResetCallback");
    }
  });
}
const seenEvents = /* @__PURE__ */ new KeptWeakSet();
function onFormEvent(event) {
  const { type, target } = event;
  if (!hasFormControls || !event.isTrusted || seenEvents.has(event) || !isElement(target)) return;
  seenEvents.add(event);
  if (type === "invalid") return onInvalid(event);
  catchUpAround(target);
  if (type === "submit") return onSubmit(target, event);
  if (!hasControls(target)) return;
  if (type === "reset") onReset(target, event);
  else onFormData(target, event);
}
function listenForForms(target) {
  for (const type of ["formdata", "invalid", "reset", "submit"]) listen(target, type, onFormEvent, true);
}
function wrapFormMethods(win) {
  const prototype = prototypeOf(win, "HTMLFormElement");
  wrap(
    prototype,
    ["checkValidity", "reportValidity"],
    (native, name) => function() {
      if (!isElement(this)) return native.call(this);
      catchUpAround(this);
      return validateForm(this, name === "reportValidity") && native.call(this);
    }
  );
  wrap(
    prototype,
    ["requestSubmit"],
    (native) => function(...args) {
      noteAttempt(this, args[0]);
      try {
        return native.apply(this, args);
      } finally {
        attempt = void 0;
      }
    }
  );
}

function onMouseEvent(event) {
  const isWithheld = withholdMouseEvent(event);
  if (event.type !== "click") return;
  noteSubmitRequest(event);
  if (!isWithheld) onLabelClick(event);
}
const listening = /* @__PURE__ */ new KeptWeakSet();
function listenAt(node) {
  if (listening.has(node)) return;
  const win = node === nodeDocument(node) && defaultView(nodeDocument(node));
  listening.add(node);
  if (win) queueTask(() => listening.delete(node));
  const target = win || node;
  listenForForms(target);
  for (const type of WITHHELD_EVENTS) listen(target, type, onMouseEvent, true);
  for (const type of ["keydown", "beforetoggle"]) listen(target, type, beforeFocusMoves, true);
  listen(target, "keypress", noteSubmitRequest, true);
  listen(target, "focus", onFocus, true);
}
const thenRunActions = (native) => function(...args) {
  const result = native.apply(this, args);
  runPendingActions();
  return result;
};
const choosesFocus = (native, name) => function(...args) {
  if (name === "focus" && refusesFocus(this)) return void 0;
  if (name === "focus" && !delegatesFocus(this)) return native.apply(this, args);
  hideFromFocus(nodeDocument(this));
  try {
    return native.apply(this, args);
  } finally {
    restoreTabIndexes();
  }
};
function wrapActivation(win) {
  const prototype = prototypeOf(win, "HTMLElement");
  wrap(prototypeOf(win, "EventTarget"), ["dispatchEvent"], thenRunActions);
  wrap(prototypeOf(win, "HTMLFormElement"), ["reset"], thenRunActions);
  wrap(
    prototype,
    ["click"],
    (native) => function() {
      if (isDisabledControl(this)) return;
      native.call(this);
      if (!matches(this, "[type=reset]")) runPendingActions();
    }
  );
  wrap(prototype, ["focus", "showPopover", "togglePopover"], choosesFocus);
  wrap(prototypeOf(win, "HTMLDialogElement"), ["show", "showModal"], choosesFocus);
}

function joinContainer(container) {
  listenAt(container);
  includeControls(container);
  extendForm(container);
}
const referrersById = /* @__PURE__ */ new KeptMap();
function noteNamedId(control) {
  const id = attributeOf(control.state.element, "form");
  if (id === control.namedId) return;
  control.namedId = id;
  if (id === null) return;
  if (!referrersById.has(id))
    referrersById.set(id, new WeakList((other) => other.namedId === id && isNode(other.state.element)));
  referrersById.get(id).add(control);
}
const fieldsetsByLegend = /* @__PURE__ */ new KeptWeakMap();
const legendsOf = (fieldset, absent) => childElements(fieldset).filter((child) => isLegend(child, absent));
const controlsByLegend = /* @__PURE__ */ new KeptWeakMap();
function noteLegend(control) {
  const legend = control.knownDisabled ? closestHTML(control.state.element, "legend") : null;
  if (control.knownLegend) controlsByLegend.get(control.knownLegend).delete(control);
  control.knownLegend = legend;
  if (legend) controlsByLegend.set(legend, (controlsByLegend.get(legend) || /* @__PURE__ */ new KeptSet()).add(control));
}
function watchFieldset(fieldset) {
  var _a;
  joinContainer(fieldset);
  if ((_a = states.get(fieldset)) == null ? void 0 : _a.attributeWatcher) return;
  watchAttributes(ensureState(fieldset));
  for (const legend of legendsOf(fieldset)) fieldsetsByLegend.set(legend, fieldset);
}
function setFormOwner(control, form) {
  var _a, _b;
  const { state, knownForm } = control;
  if (form === knownForm) return;
  control.knownForm = form;
  moveControl(state.element, knownForm, form);
  if (form) {
    watchAttributes(ensureState(form));
    (_b = (_a = watching).follow) == null ? void 0 : _b.call(_a, form);
    joinContainer(form);
  }
  enqueueCallbackReaction(state, "formAssociatedCallback", [form]);
}
function setDisabled(control, disabled) {
  if (disabled === control.knownDisabled) return;
  control.knownDisabled = disabled;
  enqueueCallbackReaction(control.state, "formDisabledCallback", [disabled]);
  if (disabled) noteDisabled(control);
}
function refreshControl(element, removedWith, absentLegend) {
  const control = controlOf(element);
  if (!control || !isCustom(control.state)) return;
  const within = removedWith && isInside(element, removedWith) ? removedWith : void 0;
  countRefresh();
  noteNamedId(control);
  watchAttributes(control.state);
  fieldsetsAround(element).forEach(watchFieldset);
  joinContainer(getRootNode(element));
  setFormOwner(control, formOwner(element, within));
  noteNames(control);
  setDisabled(control, isDisabled(element, within, absentLegend));
  noteLegend(control);
  restyleControl(control);
}
function restyleControl(control) {
  var _a, _b;
  countInvalid(control);
  hideBubbleIfValid(control);
  (_b = (_a = onRestyle).run) == null ? void 0 : _b.call(_a, control.state.element);
  refreshSemantics(control.state.element);
}

function convert(win, property, value) {
  if (isNullish(value)) return null;
  if (!isElementReference(property)) return toDOMString(value);
  if (!property.endsWith("s")) {
    if (isElement(value)) return value;
    throw typeError(win, `${property} must be an element.`);
  }
  const elements = isObject(value) && KeptSymbol.iterator in value ? [...value] : void 0;
  if (elements == null ? void 0 : elements.every(isElement)) return Object.freeze(elements);
  throw typeError(win, `${property} must be a list of elements.`);
}
function defineAriaMixin(win, prototype, targetOf) {
  for (const property of ariaProperties(win)) {
    defineMembers(prototype, {
      get [property]() {
        return explicitDefault(targetOf(this), property);
      },
      set [property](value) {
        setDefault(targetOf(this), "explicit", property, convert(win, property, value));
        if (property === "role") refreshSemantics(targetOf(this));
      }
    });
  }
}
const NAME$2 = "ElementInternals";
const slots = /* @__PURE__ */ new KeptWeakMap();
function createValidityState(win, control) {
  const members = {};
  for (const flag of VALIDITY_FLAGS.concat("valid")) {
    defineMembers(members, {
      get [flag]() {
        return flag === "valid" ? !control.validityFlags.length : control.validityFlags.indexOf(flag) >= 0;
      }
    });
  }
  return createPlatformObject(win, "ValidityState", members);
}
function installElementInternals(win) {
  const createStateSet = installCustomStateSet(win);
  const targetOf = (internals) => unwrap(win, slots, internals, NAME$2).element;
  const controlFor = (internals) => {
    const element = targetOf(internals);
    const control = controlOf(element);
    if (!control) throw notSupported(win, `<${localName(element)}> is not form-associated.`);
    return control;
  };
  const controlElement = (internals) => controlFor(internals).state.element;
  class ElementInternals {
    constructor() {
      throw typeError(win, "Illegal constructor.");
    }
    get shadowRoot() {
      const element = targetOf(this);
      const { attachedRoot, hasEarlyRoot } = states.get(element);
      return hasEarlyRoot ? null : attachedRoot || shadowRoot(element);
    }
    get states() {
      var _a;
      const element = targetOf(this);
      return (_a = slots.get(this)).stateSet || (_a.stateSet = createStateSet(element));
    }
    get form() {
      const { state } = controlFor(this);
      return isCustom(state) ? formOwner(state.element) : null;
    }
    get labels() {
      var _a;
      const element = controlElement(this);
      return (_a = slots.get(this)).labels || (_a.labels = createLiveList(win, "NodeList", () => labelsOf(element)));
    }
    setFormValue(value) {
      const control = controlFor(this);
      requireArguments(win, "setFormValue", arguments, 1);
      const type = isObject(value) && interfaceName(value);
      control.submissionValue = type === "FormData" ? entriesOf(value) : type === "File" || isNullish(value) ? value : toDOMString(value);
    }
    setValidity(flags = void 0, message, anchor) {
      const control = controlFor(this);
      const { element } = control.state;
      const dictionary = toDictionary(win, flags, "The validity flags");
      const raised = VALIDITY_FLAGS.filter((flag) => dictionary[flag]);
      const text = message === void 0 ? "" : toDOMString(message);
      if (anchor !== void 0 && !isHTMLElement(anchor)) throw typeError(win, "The anchor must be an HTML element.");
      if (raised.length && !text) throw typeError(win, "setValidity() needs a message when a flag is set.");
      if (anchor && !isInside(anchor, element)) {
        throw domException(win, "NotFoundError", `The anchor is not inside <${localName(element)}>.`);
      }
      control.validityFlags = raised;
      control.message = raised.length ? text.replace(/\r\n?/g, "\n") : "";
      control.validationAnchor = anchor;
      restyleControl(control);
    }
    get willValidate() {
      return willValidate(controlElement(this));
    }
    get validity() {
      var _a;
      const control = controlFor(this);
      return (_a = slots.get(this)).validityState || (_a.validityState = createValidityState(win, control));
    }
    get validationMessage() {
      return controlFor(this).message;
    }
    checkValidity() {
      return validate([controlElement(this)], false);
    }
    reportValidity() {
      return validate([controlElement(this)], true);
    }
  }
  defineAriaMixin(win, ElementInternals.prototype, targetOf);
  exposeInterface(win, NAME$2, ElementInternals);
  return (element) => {
    const internals = Object.create(ElementInternals.prototype);
    slots.set(internals, { element });
    return internals;
  };
}

function refreshUnlessMoving(element, absentLegend) {
  var _a;
  if (((_a = states.get(element)) == null ? void 0 : _a.knownConnected) === isConnected(element))
    refreshControl(element, void 0, absentLegend);
}
function refreshControlsIn(ancestor, absentLegend) {
  for (const element of queryArray(ancestor, customElementSearch.selector)) refreshUnlessMoving(element, absentLegend);
}
function referrersOf(form) {
  var _a;
  const naming = ((_a = referrersById.get(attributeOf(form, "id"))) == null ? void 0 : _a.items()) || [];
  const owned = ownedControls(form).filter((element) => has(element, "form"));
  return [...new KeptSet(inTreeOrder(owned).concat(inTreeOrder(naming.map(({ state }) => state.element))))];
}
const fieldsetsToRefresh = [];
function enableLeaving(legend, lost) {
  var _a;
  if (!legend || isDisabled(legend, void 0, lost)) return;
  (_a = controlsByLegend.get(legend)) == null ? void 0 : _a.forEach((control) => {
    const { element, knownConnected } = control.state;
    if (knownConnected && !isConnected(element) && !isDisabled(element, void 0, lost))
      setDisabled(control, false);
  });
}
function refreshFieldsets() {
  if (fieldsetsToRefresh.length === 0) return;
  for (const [fieldset, lost] of fieldsetsToRefresh.splice(0)) {
    const legends = legendsOf(fieldset, lost);
    if (has(fieldset, "disabled")) for (const legend of legends.slice(0, 2)) refreshControlsIn(legend, lost);
    enableLeaving(legends[0], lost);
  }
}
const htmlNameOf = (element) => isHTMLElement(element) && localName(element);
const placedForms = /* @__PURE__ */ new KeptWeakSet();
function refreshInserted(element) {
  const name = htmlNameOf(element);
  if (name === "label") {
    refreshSemantics(element);
  } else if (name === "legend") {
    const parent = parentNode(element);
    if (!isHTML(parent, "fieldset")) return;
    fieldsetsByLegend.set(element, parent);
    fieldsetsToRefresh.push([parent]);
  } else if (name === "form") {
    watchAttributes(ensureState(element));
    if (isConnected(element)) placedForms.add(element);
    for (const referrer of referrersOf(element)) refreshUnlessMoving(referrer);
  } else {
    refreshControl(element);
  }
}
const leavingForms = /* @__PURE__ */ new KeptMap();
function noteLeavingForms(elements) {
  leavingForms.clear();
  for (const form of elements.filter(isForm).reverse()) {
    const id = attributeOf(form, "id");
    if (!referrersById.has(id)) continue;
    if (!leavingForms.has(id)) leavingForms.set(id, []);
    leavingForms.get(id).push(form);
  }
}
function findPlacedForms() {
  let last;
  return (root, id) => {
    if ((last == null ? void 0 : last[0]) !== root || last[1] !== id) {
      const form = elementById(root, id) ? elementsWithId(root, id).find((one) => placedForms.has(one)) : void 0;
      last = [root, id, form];
    }
    return last[2];
  };
}
function loseForm(form, removedWith) {
  var _a;
  const findPlaced = findPlacedForms();
  for (const element of referrersOf(form)) {
    const control = controlOf(element);
    if (control.knownForm !== form) continue;
    const id = attributeOf(element, "form");
    const [next] = ((_a = leavingForms.get(id)) == null ? void 0 : _a.slice(-1)) || [];
    if (next) {
      setFormOwner(control, next);
    } else if (removedWith ? isInside(element, removedWith) : !isConnected(element)) {
      setFormOwner(control, formOwner(element, removedWith));
    } else {
      setFormOwner(control, findPlaced(getRootNode(element), id) || null);
      if (formOwner(element) !== form) refreshControl(element);
    }
  }
}
function refreshRemoved(element, _, removedWith) {
  var _a;
  const name = htmlNameOf(element);
  if (name === "label") {
    refreshSemantics(element);
  } else if (name === "legend") {
    const fieldset = fieldsetsByLegend.get(element);
    if (fieldset && (!removedWith || removedWith === element)) fieldsetsToRefresh.push([fieldset, removedWith]);
  } else if (name === "form") {
    placedForms.delete(element);
    (_a = leavingForms.get(attributeOf(element, "id"))) == null ? void 0 : _a.pop();
    loseForm(element, removedWith);
  } else {
    refreshControl(element, removedWith);
  }
}
const CONTROL_ATTRIBUTES = ["disabled", "form", "id", "name", "readonly"];
function refreshAfterAttribute({ element }, name) {
  if (name === "disabled" && isHTML(element, "fieldset")) refreshControlsIn(element);
  else if (name === "id" && isForm(element)) referrersOf(element).forEach((one) => refreshControl(one));
  else if (CONTROL_ATTRIBUTES.indexOf(name) >= 0) refreshControl(element);
}

const matchesDisabled = (element) => controlOf(element) && isDisabled(element);
const opposite = (matches) => matches === void 0 ? matches : !matches;
function refreshCustomized({ element }) {
  refreshControl(element);
  extendForm(element);
}
const realmsWithOurInternals = /* @__PURE__ */ new KeptWeakSet();
function wrapFormMembers(realm) {
  if (!realmsWithOurInternals.has(realm)) return;
  const { win } = realm;
  wrapCollections(win);
  wrapSetters(win, "HTMLFieldSetElement");
  wrapSetters(win, "HTMLLabelElement");
  wrapLabels(win);
  wrapInvalidListeners(win);
  wrapActivation(win);
  wrapFormMethods(win);
}
let hasWarned = false;
function warnIfOutOfReach(element) {
  if (hasWarned || !controlOf(element) || !isInWindow(element)) return;
  if (realmsWithOurInternals.has(realmOf(element))) return;
  hasWarned = true;
  warn(
    `<${localName(element)}> has moved to a window that this copy of ${PACKAGE} does not serve, where form.elements, checkValidity() and labels leave it out. Make it in that window, or install() there first:`,
    element
  );
}
function startForms({ formAssociated }) {
  var _a, _b;
  if (!formAssociated || hasFormControls) return;
  expectFormControls();
  inEveryRealm(wrapFormMembers);
  tracks.detachedTrees = true;
  for (const name of ["form", "fieldset", "label", "legend"]) includeName(removalSearch, name);
  includeSelector(arrivalSearch, "form[id],label[for]");
  subscribe(onCustomized, refreshCustomized);
  subscribe(adoptingSteps, warnIfOutOfReach);
  subscribe(afterInsertion, refreshFieldsets);
  engine.beforeRemoval = noteLeavingForms;
  subscribe(removingSteps, refreshRemoved);
  subscribe(afterRemoval, refreshFieldsets);
  subscribe(attributeChangeSteps, refreshAfterAttribute);
  subscribe(attributeChangeSteps, refreshSemanticsAfterAttribute);
  pseudoClasses.set("disabled", matchesDisabled).set("enabled", (element) => opposite(matchesDisabled(element))).set("invalid", matchesInvalid).set("valid", (element) => opposite(matchesInvalid(element)));
  forEveryElement(refreshInserted);
  refreshFieldsets();
  (_b = (_a = onPseudoClassesAdded).run) == null ? void 0 : _b.call(_a);
}

function hasControlsNow(form) {
  if (!isElement(form)) return false;
  catchUpAround(form);
  return hasControls(form);
}
function insertCarrier(element, [name, value]) {
  const input = createElementNS$1(nodeDocument(element), HTML_NAMESPACE, "input");
  const formId = attributeOf(element, "form");
  if (formId !== null) setAttribute$1(input, "form", formId);
  input.name = name;
  if (typeof value === "string") {
    input.type = "hidden";
    input.value = value;
  } else {
    const transfer = new (globalOf(windowOf(element), "DataTransfer"))();
    transfer.items.add(value);
    input.type = "file";
    input.files = transfer.files;
  }
  insertBefore(parentNode(element), input, element);
  return input;
}
const carriers = [];
function removeCarriers() {
  for (const carrier of carriers.splice(0)) remove(carrier);
}
function insertCarriers(form) {
  removeCarriers();
  for (const element of hasControlsNow(form) ? ownedControls(form).filter(isSubmitted) : []) {
    for (const entry of entriesOfControl(controlOf(element))) carriers.push(insertCarrier(element, entry));
  }
}
function carryValuesAfter(event) {
  const { target } = event;
  const top = event.composedPath().pop();
  const carry = () => {
    if (!event.defaultPrevented) insertCarriers(target);
  };
  listen(top, event.type, carry);
  for (const name of ["stopPropagation", "stopImmediatePropagation"]) {
    const stop = event[name];
    defineValue(event, name, () => {
      stop.call(event);
      carry();
    });
  }
  afterDispatch(event, () => {
    unlisten(top, event.type, carry);
    removeCarriers();
  });
}
function installCarriers(win) {
  var _a;
  if (readGlobal(win, "FormDataEvent") || !("forEach" in Object((_a = readGlobal(win, "FormData")) == null ? void 0 : _a.prototype))) return;
  keepGlobals(win, ["DataTransfer"]);
  subscribe(onValidSubmit, carryValuesAfter);
  replaceConstructors(
    win,
    /^FormData$/,
    (native) => function(...args) {
      const [form] = args;
      const wasCarrying = carriers.length > 0 && carriers[0].form === form;
      if (wasCarrying) removeCarriers();
      const formData = KeptReflect.construct(native, args, new.target);
      if (hasControlsNow(form)) addEntries(form, formData);
      if (wasCarrying) insertCarriers(form);
      return formData;
    }
  );
  wrap(
    prototypeOf(win, "HTMLFormElement"),
    ["submit"],
    (native) => function() {
      insertCarriers(this);
      try {
        native.call(this);
      } finally {
        removeCarriers();
      }
    }
  );
}

const attached = /* @__PURE__ */ new KeptWeakSet();
function findRefusal(element, definition) {
  if (!definition || !isAutonomous(definition)) return "is not an autonomous custom element";
  if (definition.disabledFeatures.indexOf("internals") >= 0) return 'lists "internals" in its disabledFeatures';
  return attached.has(element) ? "already has its internals" : void 0;
}
const COLLECTIONS = ["HTMLCollection", "HTMLFormControlsCollection", "NodeList", "RadioNodeList"];
const OTHER_INTERFACES = ["EventTarget", "MouseEvent", "PointerEvent", "ValidityState"];
function installInternals(realm) {
  var _a, _b;
  const { win } = realm;
  keepGlobals(win, COLLECTIONS.concat(OTHER_INTERFACES));
  realmsWithOurInternals.add(realm);
  const publishInterfaces = exposeOnDemand(
    win,
    ["ElementInternals", "CustomStateSet"],
    () => installElementInternals(win)
  );
  if (!customStates.areOurs) {
    customStates.areOurs = true;
    (_b = (_a = onPseudoClassesAdded).run) == null ? void 0 : _b.call(_a);
  }
  engine.beforeUpgrade = removeCopiedDefaults;
  subscribe(onDefined, startForms);
  listenForForms(win);
  defineMembers(prototypeOf(win, "HTMLElement"), {
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-attachinternals
    attachInternals() {
      var _a2;
      if (isLeftToBrowser(this) && attachInternals) return attachInternals(this);
      const cause = findRefusal(this, (_a2 = states.get(this)) == null ? void 0 : _a2.definition);
      if (cause) throw notSupported(win, `attachInternals(): this <${localName(this)}> ${cause}.`);
      attached.add(this);
      return publishInterfaces()(this);
    }
  });
}
const internalsWithCarriers = {
  name: "internals",
  install(realm) {
    installInternals(realm);
    installCarriers(realm.win);
  }
};

let browser;
let nativeScoped;
const nativeGlobalOf = (document, ofElement) => ofElement == null ? void 0 : ofElement(createElementNS$1(document, HTML_NAMESPACE, "p"));
function findBrowserRegistries(win) {
  const ofElement = captureUnwrapped("Element", "customElementRegistry");
  const nativeGlobal = nativeGlobalOf(win.document, ofElement);
  if (!nativeGlobal) return;
  const Native = originalOf(nativeGlobal.constructor);
  browser = { ofElement, ofRoot: captureUnwrapped("ShadowRoot", "customElementRegistry"), Native };
}
function lacksBrowserRegistry(node, type) {
  var _a;
  if (!browser) return false;
  const registry = type === ELEMENT_NODE ? browser.ofElement(node) : shadowHostOf(node) && ((_a = browser.ofRoot) == null ? void 0 : _a.call(browser, node));
  return registry === null || !!registry && registry === nativeScoped;
}
function toBrowserRegistry(registry) {
  if (!(browser == null ? void 0 : browser.Native.prototype.initialize) || registry === void 0) return void 0;
  return registry && (registry.isScoped ? nativeScoped || (nativeScoped = new browser.Native()) : void 0);
}
function initializeInBrowser(root) {
  var _a;
  const nativeGlobal = nativeGlobalOf(nodeDocument(root), browser == null ? void 0 : browser.ofElement);
  if (nativeGlobal) (_a = browser.Native.prototype.initialize) == null ? void 0 : _a.call(nativeGlobal, root);
}

const documents = /* @__PURE__ */ new KeptWeakMap();
function createScopedRegistry(realm, platformObject) {
  const list = new WeakList(isNode);
  documents.set(
    createRegistry(realm, platformObject, () => list.items()),
    list
  );
}
function addScopedDocument(registry, document) {
  const list = documents.get(registry);
  if (list.items().indexOf(document) < 0) list.add(document);
}
const associations = /* @__PURE__ */ new KeptWeakMap();
function takeOverLookUps(win) {
  if (engine.registryOf === registryOf$1) return;
  engine.registryOf = registryOf$1;
  findBrowserRegistries(win);
}
let hasSelectedContent = false;
function noteSelectedContent(node) {
  hasSelectedContent || (hasSelectedContent = isHTML(node, "selectedcontent"));
}
function associateSelectedContent(element) {
  var _a, _b;
  const content = closest(element, "selectedcontent");
  const option = content && ((_b = (_a = closest(content, "select")) == null ? void 0 : _a.selectedOptions) == null ? void 0 : _b[0]);
  if (!option || content === element) return;
  const sources = queryArray(option, "*");
  queryArray(content, "*").forEach((copy, i) => {
    const isCopy = sources[i] && localName(sources[i]) === localName(copy);
    const association = isCopy && associations.get(sources[i]);
    if (!associations.has(copy))
      associations.set(copy, association || { registry: globalRegistryOf(copy), document: nodeDocument(copy) });
  });
}
function registryOf$1(node, type = typeOfNode(node)) {
  var _a;
  if (hasSelectedContent && type === ELEMENT_NODE && !associations.has(node)) associateSelectedContent(node);
  const association = tracks.everyNode ? associations.get(node) : void 0;
  if (association && (((_a = association.registry) == null ? void 0 : _a.isScoped) || association.document === nodeDocument(node))) {
    return association.registry;
  }
  if (lacksBrowserRegistry(node, type)) {
    const root = getRootNode(node);
    return root === node || shadowHostOf(root) && !isInWindow(root) ? null : registryOf$1(root);
  }
  return globalRegistryOf(node);
}
function adoptRegistry(element, state) {
  for (const node of [element, state == null ? void 0 : state.attachedRoot]) {
    const old = node && associations.get(node);
    if (!(old == null ? void 0 : old.document) || old.document === nodeDocument(element)) continue;
    associations.set(node, { registry: globalRegistryOf(element), document: nodeDocument(element) });
    if (node !== element) initializeInBrowser(node);
  }
}
function noteDocument(element, state) {
  adoptRegistry(element, state);
  if (!isConnected(element)) return;
  for (const node of [element, state == null ? void 0 : state.attachedRoot]) {
    const registry = node && registryOf$1(node);
    if (registry == null ? void 0 : registry.isScoped) addScopedDocument(registry, nodeDocument(element));
  }
}
let requested;
function withRequested(registry, document, create) {
  if (registry !== registryOf$1(document)) requested = registry;
  try {
    return create();
  } finally {
    requested = void 0;
  }
}
function associateCopy(copy, source, importer) {
  const registry = registryOf$1(source) || (importer ? requested || registryOf$1(importer) : null);
  if (isElement(copy) || shadowHostOf(copy) || typeOfNode(copy) === DOCUMENT_NODE && (registry == null ? void 0 : registry.isScoped)) {
    associate(copy, registry && !registry.isScoped ? globalRegistryOf(copy) : registry);
  }
}
function associateCreated(node, usual) {
  const registry = requested === void 0 ? usual : requested;
  requested = void 0;
  if (usual === void 0) return;
  for (const element of withDescendants(node).filter(isElement))
    if (!associations.has(element)) associate(element, registry);
}
function associateRoot(root, registry) {
  if (registry === null) associations.set(root, { registry, document: nodeDocument(root) });
  else if (tracks.everyNode) associate(root, registry === void 0 ? registryOf$1(nodeDocument(root)) : registry);
}
function startTracking() {
  tracks.everyNode = true;
  subscribe(onCreated, associateCreated);
  subscribe(cloningSteps, associateCopy);
  subscribe(adoptingSteps, adoptRegistry);
  subscribe(insertionSteps, noteDocument);
  includeName(stepsSearch, "selectedcontent");
  forEveryElement(noteSelectedContent);
}
function associate(node, registry) {
  noteSelectedContent(node);
  if (registry !== registryOf$1(node) || (registry == null ? void 0 : registry.isScoped)) {
    associations.set(node, { registry, document: (registry == null ? void 0 : registry.isScoped) ? void 0 : nodeDocument(node) });
    if (!registry && isElement(node) && !localName(node).includes("-"))
      includeName(removalSearch, localName(node));
  }
  if ((registry == null ? void 0 : registry.isScoped) && isConnected(node)) addScopedDocument(registry, nodeDocument(node));
}

const OPTION_NAMES = ["customElements", "registry"];
const hasDraftOption = (init) => "customElements" in init || "registry" in init;
function draftOption(init) {
  if (!hasDraftOption(init)) return void 0;
  const values = OPTION_NAMES.map((name) => {
    var _a;
    return (_a = Object.getOwnPropertyDescriptor(init, name)) == null ? void 0 : _a.value;
  });
  return values.find((value) => registries.has(value));
}
function optionsFor(root, options) {
  const registry = registryOf$1(root);
  const own = isObject(options) ? options : void 0;
  return (registry == null ? void 0 : registry.isScoped) && (own == null ? void 0 : own.is) === void 0 ? { customElementRegistry: registry.platformObject } : own;
}
const callOnDocument = (root, name, ...args) => read(prototypeOf(windowOf(root), "Document"), name).apply(nodeDocument(root), args);
const MEMBERS = {
  createElement(name, options = void 0) {
    return callOnDocument(this, "createElement", name, optionsFor(this, options));
  },
  createElementNS(namespace, name, options = void 0) {
    return callOnDocument(this, "createElementNS", namespace, name, optionsFor(this, options));
  },
  importNode(node, isDeep = false) {
    return callOnDocument(this, "importNode", node, Object.assign({ selfOnly: !isDeep }, optionsFor(this)));
  }
};
function addDraftMembers(root, registry, init) {
  if (!(registry == null ? void 0 : registry.isScoped) && !hasDraftOption(init)) return;
  for (const name of Object.keys(MEMBERS)) defineValue(root, name, read(MEMBERS, name));
}
function toRegistry(value, document, isNullable) {
  const win = windowOf(document);
  const registry = value === null && isNullable ? value : unwrap(win, registries, value, "CustomElementRegistry");
  if (registry && !registry.isScoped && registry !== registryOf$1(document)) {
    throw notSupported(win, "A global registry can only be used in its own document.");
  }
  if (registry !== registryOf$1(document)) startTracking();
  return registry;
}
const wrapCreation$1 = (native, optionsIndex) => method({
  steps(...args) {
    if (args.length === 1) return native.call(this, args[0]);
    const options = flattenOptions(args, optionsIndex);
    if ((options == null ? void 0 : options.customElementRegistry) === void 0) return native.apply(this, args);
    const registry = toRegistry(options.customElementRegistry, this, true);
    if (options.is !== void 0) throw notSupported(windowOf(this), 'Give either "is" or "customElementRegistry".');
    args[optionsIndex] = {};
    return withRequested(registry, this, () => native.apply(this, args));
  }
});
const wrapImport = (native) => method({
  steps(...args) {
    const [node, options] = args;
    if (!isObject(options)) return native.apply(this, args);
    const option = options.customElementRegistry;
    const registry = option === void 0 ? registryOf$1(this) : toRegistry(option, this, false);
    const isDeep = !options.selfOnly;
    return withRequested(registry, this, () => native.call(this, node, isDeep));
  }
});
const wrapAttachShadow$1 = (native) => method({
  steps(...args) {
    var _a;
    const init = args[0];
    if (!isElement(this) || !isObject(init)) return native.apply(this, args);
    const hasOption = "customElementRegistry" in init;
    const given = hasOption ? init.customElementRegistry : void 0;
    const option = given === void 0 ? draftOption(init) : given;
    const registry = option === void 0 ? option : toRegistry(option, nodeDocument(this), true);
    if (hasOption || registry) {
      args[0] = Object.create(init, { customElementRegistry: { value: toBrowserRegistry(registry) } });
    }
    const declarative = (_a = states.get(this)) == null ? void 0 : _a.attachedRoot;
    const root = native.apply(this, args);
    if (!declarative && isNode(root)) {
      associateRoot(root, registry);
      addDraftMembers(root, registry, init);
    }
    return root;
  }
});
function wrapRegistryOptions(win) {
  wrapOnDocument(win, ["createElement"], (native) => wrapCreation$1(native, 1));
  wrapOnDocument(win, ["createElementNS"], (native) => wrapCreation$1(native, 2));
  wrapOnDocument(win, ["importNode"], wrapImport);
  wrap(prototypeOf(win, "Element"), ["attachShadow"], wrapAttachShadow$1);
}

const NAME$1 = "CustomElementRegistry";
function initializeRoot(registry, root) {
  const isDocument = typeOfNode(root) === DOCUMENT_NODE;
  if (isDocument && !registry.isScoped) throw notSupported(windowOf(root), "A document needs a scoped registry.");
  toRegistry(registry.platformObject, nodeDocument(root), false);
  startTracking();
  for (const element of withDescendants(root).filter(isElement)) {
    if (!registryOf$1(element)) associate(element, registry);
    if (registryOf$1(element) !== registry || !lookUpDefinition(element)) continue;
    removeCandidate(nodeDocument(element), element);
    tryToUpgrade(element);
  }
  if (!(isDocument || shadowHostOf(root)) || registryOf$1(root)) return;
  if (!registry.isScoped) initializeInBrowser(root);
  associate(root, registry);
}
function install$2(realm) {
  const { win } = realm;
  engine.constructRegistry = createScopedRegistry;
  takeOverLookUps(win);
  wrapRegistryOptions(win);
  defineMembers(
    prototypeOf(win, NAME$1),
    {
      initialize(root) {
        const registry = unwrap(win, registries, this, NAME$1);
        if (!typeOfNode(root)) throw typeError(win, "initialize() needs a node.");
        withElementQueue(() => initializeRoot(registry, root));
      }
    },
    originalOf(globalOf(win, NAME$1)).prototype
  );
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    defineMembers(prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        var _a;
        return ((_a = registryOf$1(this)) == null ? void 0 : _a.platformObject) || null;
      }
    });
  }
}
const scoped = { name: "scoped", install: install$2 };

const COMMENT = "/\\*[^]*?(?:\\*/|$)";
const ESCAPE = "\\\\(?:[\\da-f]{1,6}(?:\\r\\n|[ \\t\\n\\r\\f])?|[^])";
const WORD = `[\\w\\x80-\\uffff-]|${ESCAPE}`;
const STRING = `"(?:\\\\[^]|[^"\\\\]+)*"?|'(?:\\\\[^]|[^'\\\\]+)*'?`;
const TOKEN = /* @__PURE__ */ new RegExp(`${COMMENT}|${STRING}|(?:${WORD})+|\\s+|[^]`, "gi");
const ESCAPES = /* @__PURE__ */ new RegExp(ESCAPE, "gi");
const IDENTIFIER = /^(--|-?[a-z_\\\x80-\uffff])/i;
const tokenize = (selector) => selector.match(TOKEN) || [];
const isComment = (token) => !!(token == null ? void 0 : token.startsWith("/*"));
const isSpace = (token) => /^[ \t\n\r\f]/.test(token);
const unescape = (word) => word.replace(ESCAPES, (escape) => {
  const code = parseInt(escape.slice(1), 16);
  return isNaN(code) ? escape[1] : String.fromCodePoint(code && code < 1114112 ? code : 65533);
});
const opens = (token) => token === "(" || token === "[";
function endOfGroup(tokens, start) {
  let depth = 0;
  for (let i = start; i < tokens.length; i++) {
    if (opens(tokens[i])) depth++;
    else if (tokens[i] === ")" || tokens[i] === "]") depth--;
    if (depth <= 0) return i;
  }
  return tokens.length;
}
function splitList(tokens) {
  const members = [];
  let start = 0;
  for (let i = 0; i < tokens.length; i = endOfGroup(tokens, i) + 1) {
    if (tokens[i] !== ",") continue;
    members.push(tokens.slice(start, i));
    start = i + 1;
  }
  return [...members, tokens.slice(start)];
}
function readPseudo(tokens, start) {
  let nameAt = start + 1;
  let prefix = "";
  for (; isComment(tokens[nameAt]) || tokens[nameAt] === ":"; nameAt++) if (tokens[nameAt] === ":") prefix = ":";
  const name = prefix + unescape(tokens[nameAt] || "").toLowerCase();
  if (tokens[nameAt + 1] !== "(") return { name, inner: void 0, nameAt, end: nameAt };
  const end = endOfGroup(tokens, nameAt + 1);
  return { name, inner: tokens.slice(nameAt + 2, end), nameAt, end };
}
function stateOf({ name, inner }) {
  const words = name === "state" && inner ? inner.filter((token) => !isComment(token) && !isSpace(token)) : [];
  return words.length === 1 && IDENTIFIER.test(words[0]) ? unescape(words[0]) : void 0;
}
const isOurs = (pseudo) => pseudo.inner ? customStates.areOurs && stateOf(pseudo) !== void 0 : pseudoClasses.has(pseudo.name);
const MAY_BE_CORE = /:(\/\*|[a-z]*\\|state|defined)/i;
const MAY_BE_FORM = /:(disabled|enabled|invalid|valid)/i;
const mayUseOurs = (text) => MAY_BE_CORE.test(text) || pseudoClasses.has("disabled") && MAY_BE_FORM.test(text);

const MARKER = "ce-state";
const canCombine = () => hasIsSelector() && support.hasDefinedSelector;
const stateToken = (name) => "--" + name.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0)}_`);
const partToken = (token) => `${MARKER}-${token}`;
const UNAFFECTED = "unaffected";
const VALID_CONTROL = ":valid:where(:required, :optional, :in-range)";
const marked = (token) => `[${MARKER}~="${token}"]`;
const UNLESS_MARKED = `:where(:not([${MARKER}`;
const PART_PADDING = ":is(*,:host)";
const DEFINED_NAMES = /:where\(\[ce-state~="defined"\][^)]*\)/g;
const withDefinedNames = (rewritten, names) => rewritten.replace(DEFINED_NAMES, `:where(${[marked("defined"), ...names].join()})`);
function replacementFor(pseudo, original) {
  const state = stateOf(pseudo);
  const token = state === void 0 ? pseudo.name : stateToken(state);
  const unlessMarked = `:where(:not(${marked(`not-${token}`)}))`;
  if (token === "defined") {
    if (!canCombine()) return `:not(${marked("not-defined")})`;
    return `:is(:where(${marked(token)})${unlessMarked},${original}${unlessMarked})`;
  }
  if (state !== void 0 && !hasStateSelector()) return marked(token);
  return canCombine() ? `:is(${marked(token)},${original}${unlessMarked})` : original;
}
function asPartNames(tokens, start, part, used) {
  const result = tokens.slice();
  const names = [];
  for (let i = part.end + 1; tokens[i] === ":"; i++) {
    const pseudo = readPseudo(tokens, i);
    if (isOurs(pseudo) && pseudo.name !== "defined") {
      const state = stateOf(pseudo);
      names.push(partToken(state === void 0 ? pseudo.name : stateToken(state)));
      used.add(`part ${pseudo.name}`);
      result.fill("", i, pseudo.end + 1);
    }
    i = pseudo.end;
  }
  if (names.length === 0) return void 0;
  result[start] = `${names.map(() => PART_PADDING).join("")}:`;
  result[part.nameAt + 1] = `(${names.join(" ")} `;
  return result.join("");
}
function rewriteComplex(tokens, used) {
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i] !== ":") continue;
    const pseudo = readPseudo(tokens, i);
    if (pseudo.name.startsWith(":") && pseudo.name !== ":slotted") {
      const forParts = pseudo.name === ":part" && canCombine() ? asPartNames(tokens, i, pseudo, used) : void 0;
      const original = tokens.join("");
      if (!forParts) return [original];
      if (used.has("part valid") && /:valid$/.test(original)) {
        const forForms = original.replace(/::part\(/i, `$&${partToken(UNAFFECTED)} `);
        return [original.replace(/:valid$/, VALID_CONTROL), forParts, forForms];
      }
      return hasStateSelector() || !/:state\(/i.test(original) ? [original, forParts] : [forParts];
    }
    if (!isOurs(pseudo)) {
      i = pseudo.nameAt;
      continue;
    }
    used.add(pseudo.name);
    const following = tokens.slice(pseudo.end + 1, pseudo.end + 9).join("");
    if (!following.startsWith(UNLESS_MARKED)) {
      const replacement = replacementFor(pseudo, tokens.slice(i, pseudo.end + 1).join(""));
      tokens.fill("", i, pseudo.end + 1)[i] = replacement;
    }
    i = pseudo.end;
  }
  return [tokens.join("")];
}
function rewrite(selector, used) {
  const members = [];
  for (const tokens of splitList(tokenize(selector.split(VALID_CONTROL).join(":valid")))) {
    if (!tokens.join("").includes(`::part(${MARKER}-`)) members.push(...rewriteComplex(tokens, used));
  }
  const result = members.join();
  return canCombine() ? result : result.split(`:not(:not(${marked("not-defined")}))`).join(marked("not-defined"));
}

const entriesBySubject = /* @__PURE__ */ new KeptMap();
const entriesByOwner = /* @__PURE__ */ new KeptWeakMap();
const isListable = (definition) => typeSelector(definition.name) !== EVERYTHING;
let unlisted = /* @__PURE__ */ new KeptWeakSet();
const unlistedNames = /* @__PURE__ */ new KeptSet();
function isListedAsDefined(element) {
  var _a;
  const name = localName(element);
  const definition = (_a = globalRegistryOf(element)) == null ? void 0 : _a.byName.get(
    name.includes("-") ? name : getAttribute(element, "is")
  );
  const isListed = (definition == null ? void 0 : definition.localName) === name && isListable(definition);
  if (isListed && unlisted.has(definition)) listWaitingNames();
  return isListed;
}
function selectorsFor({ document, subjects }) {
  var _a;
  const byName = (_a = globalRegistryOf(document)) == null ? void 0 : _a.byName;
  if (!byName) return [];
  const isAllAutonomous = subjects == null ? void 0 : subjects.every((name) => name.includes("-"));
  const definitions = isAllAutonomous ? subjects.map((name) => byName.get(name)) : [...byName.values()];
  return definitions.filter((definition) => !!definition && isListable(definition)).map(
    (definition) => isAutonomous(definition) ? definition.name : `${definition.localName}[is="${definition.name}"]`
  );
}
const TEST_OF_ONE_TAG = /(?:^|[\s,>+~(])([a-z][a-z\d_-]*)(?:[.#][\w-]+)*(?::defined|:not\(:defined\))|:host\((?::defined|:not\(:defined\))\)/g;
function findSubjects(selector, owner) {
  const shadowHost = owner && shadowHostOf(getRootNode(owner));
  const subjects = [];
  const rest = selector.replace(TEST_OF_ONE_TAG, (match, name) => {
    const subject = name || shadowHost && localName(shadowHost);
    if (subject) subjects.push(subject);
    return subject ? "" : match;
  });
  return /defined/i.test(rest) ? void 0 : subjects;
}
function topSheetOf(rule) {
  const sheet = rule.parentStyleSheet;
  return sheet.ownerRule ? topSheetOf(sheet.ownerRule) : sheet;
}
const isInUse$1 = ({ rule, document }) => isNode(document) && !!rule.parentStyleSheet;
function listDefinedNames(rule, rewritten, document) {
  var _a;
  const sheet = topSheetOf(rule);
  const owner = sheet.ownerNode || sheet;
  if (((_a = entriesByOwner.get(owner)) == null ? void 0 : _a.sheet) !== sheet) entriesByOwner.set(owner, { sheet, entries: /* @__PURE__ */ new KeptMap() });
  const { entries } = entriesByOwner.get(owner);
  if (!entries.has(rule)) {
    const entry = { rule, document, subjects: findSubjects(rule.selectorText, sheet.ownerNode) };
    entries.set(rule, entry);
    for (const subject of entry.subjects || [EVERYTHING]) {
      const list = entriesBySubject.get(subject) || new WeakList(isInUse$1);
      entriesBySubject.set(subject, list);
      list.add(entry);
    }
  }
  return withDefinedNames(rewritten, selectorsFor(entries.get(rule)));
}
function forgetRules(sheet) {
  entriesByOwner.delete(sheet);
}
function addDefinedName(definition) {
  if (definition.registry.isScoped) return;
  unlisted.add(definition);
  unlistedNames.add(definition.localName);
}
function listWaitingNames() {
  var _a;
  const subjects = [EVERYTHING, ...unlistedNames];
  unlisted = /* @__PURE__ */ new KeptWeakSet();
  unlistedNames.clear();
  for (const subject of subjects) {
    for (const entry of ((_a = entriesBySubject.get(subject)) == null ? void 0 : _a.items()) || []) {
      entry.rule.selectorText = withDefinedNames(entry.rule.selectorText, selectorsFor(entry));
    }
  }
}

const usedByDocument = /* @__PURE__ */ new KeptWeakMap();
function definedToken(element) {
  const state = states.get(element);
  if (isCustom(state)) return canCombine() && !isListedAsDefined(element) ? "defined" : void 0;
  if (pseudoClasses.get("defined")(element) !== false) return void 0;
  if ((state == null ? void 0 : state.customElementState) !== FAILED && lookUpDefinition(element)) return void 0;
  const engineKnows = (support.hasIsValues || localName(element).includes("-")) && !blankElements.has(element);
  return canCombine() && engineKnows && !isListedAsDefined(element) ? void 0 : "not-defined";
}
function tokenFor(element, name) {
  if (name === "defined") return definedToken(element);
  const isMatch = pseudoClasses.get(name)(element);
  return isMatch ? name : isMatch === false && !isCustom(states.get(element)) ? `not-${name}` : void 0;
}
const stateTokens = (element) => [...statesSets.get(element) || []].map(stateToken);
function markerTokens(element, used) {
  const tokens = used.has("state") ? stateTokens(element) : [];
  pseudoClasses.forEach((_, name) => {
    const token = used.has(name) ? tokenFor(element, name) : void 0;
    if (token) tokens.push(token);
  });
  return tokens;
}
function partTokens(element, used) {
  const tokens = used.has("part state") ? stateTokens(element) : [];
  pseudoClasses.forEach((answer, name) => {
    if (used.has(`part ${name}`) && answer(element)) tokens.push(name);
  });
  const isContainer = used.has("part valid") && matches(element, "form[part],fieldset[part]");
  if (isContainer && !pseudoClasses.get("invalid")(element)) tokens.push(UNAFFECTED);
  return tokens.map(partToken);
}
function updateParts(element, tokens) {
  var _a;
  const words = (_a = getAttribute(element, "part")) == null ? void 0 : _a.split(/\s+/);
  const own = words == null ? void 0 : words.filter((word) => !word.startsWith(partToken("")));
  if (own && (tokens.length > 0 || own.length < words.length))
    writeAttribute(element, "part", own.concat(tokens).join(" "));
}
function updateMarkers(element) {
  var _a;
  const used = usedByDocument.get(nodeDocument(element));
  if (!used || !isConnected(element)) return;
  const tokens = markerTokens(element, used);
  const parts = partTokens(element, used);
  if (tokens.length > 0 || parts.length > 0) {
    if (!ownership.mayUpgrade(element) && !states.has(element) && !watching.ownsTree(getRootNode(element))) return;
    watchAttributes(ensureState(element));
  }
  if (!states.has(element) && !watching.ownsTree(nodeDocument(element))) return;
  writeAttribute(element, MARKER, tokens.join(" ") || null);
  if (((_a = states.get(element)) == null ? void 0 : _a.attributeWatcher) || isCustom(states.get(element))) updateParts(element, parts);
}
function restoreMarkers({ element }, name) {
  if (name === MARKER || name === "part") restoreLater(element, updateMarkers);
}
const usesPseudoClass = (document, name) => {
  var _a;
  return !!((_a = usedByDocument.get(document)) == null ? void 0 : _a.has(name));
};
function markFor(document, names) {
  const used = usedByDocument.get(document) || /* @__PURE__ */ new KeptSet();
  const { size } = used;
  names.forEach((name) => used.add(name));
  if (used.size === size) return;
  usedByDocument.set(document, used);
  subscribe(insertionSteps, updateMarkers);
  subscribe(onRestyle, updateMarkers);
  subscribe(attributeChangeSteps, restoreMarkers);
  visitDocument(document, updateMarkers);
}

const toParent = (node) => [isElement(node) ? parentNode(node) : null];
const toPrevious = (node) => [isElement(node) ? previousElementSibling(node) : null];
const toNext = (node) => [isElement(node) ? nextElementSibling(node) : null];
function answersOf({ answers }, test) {
  if (!answers.has(test)) answers.set(test, /* @__PURE__ */ new KeptMap());
  return answers.get(test);
}
function related(neighbours, goesOn, test) {
  const isRelated = (start, context) => {
    const known = answersOf(context, isRelated);
    const path = known.has(start) ? [] : [[start, neighbours(start)]];
    while (path.length > 0) {
      const next = path[path.length - 1][1].pop();
      if (!next) known.set(path.pop()[0], false);
      else if (test(next, context) || goesOn && known.get(next))
        for (const [node] of path.splice(0)) known.set(node, true);
      else if (goesOn && !known.has(next)) path.push([next, neighbours(next)]);
    }
    return known.get(start);
  };
  return isRelated;
}
function placeOf(start, neighbours, test, context) {
  const places = answersOf(context, test);
  const unknown = [];
  let node = start;
  for (; node && !places.has(node); [node] = neighbours(node)) unknown.push(node);
  let place = places.get(node) || 0;
  for (const sibling of unknown.reverse()) places.set(sibling, place += Number(test(sibling, context)));
  return place;
}

const isValid = (selector) => browserAccepts(rewrite(selector, /* @__PURE__ */ new KeptSet()));
function matchesInBrowser(node, { forEngine, forHost }) {
  if (isElement(node)) return !forEngine || matches(node, forEngine);
  return !!forHost && !!shadowHostOf(node) && matches(node.firstElementChild, `${forEngine}${forHost}>*`);
}
const testOf = (compound) => (node, context) => matchesInBrowser(node, compound) && compound.tests.every((test) => test(node, context));
const both = (first, second) => (node, context) => first(node, context) && second(node, context);
const not = (test) => (node, context) => isElement(node) && !test(node, context);
const anyOf = (tests) => (node, context) => tests.some((test) => test(node, context));
const combine = (combinator, test, isForward) => related(
  " >".includes(combinator) ? isForward ? childElements : toParent : isForward ? toNext : toPrevious,
  " ~".includes(combinator),
  test
);
const testOfComplex = ([first, ...others]) => others.reduce((before, compound) => both(testOf(compound), combine(compound.combinator, before)), testOf(first));
const testOfRelative = (complex) => complex.reduceRight(
  (after, compound) => combine(compound.combinator, both(testOf(compound), after), true),
  () => true
);
const testOfList = (list) => anyOf(list.map(testOfComplex));
function compileOurs(pseudo, original) {
  const state = stateOf(pseudo);
  const answer = pseudoClasses.get(pseudo.name) || ((element) => {
    var _a;
    return (_a = statesSets.get(element)) == null ? void 0 : _a.has(state);
  });
  const browserKnows = browserAccepts(original);
  return (node) => {
    var _a;
    return isElement(node) && ((_a = answer(node)) != null ? _a : browserKnows ? matches(node, original) : pseudo.name === "defined");
  };
}
function compileNth(inner, ofAt, isFromEnd, isInHas) {
  const words = inner.slice(0, ofAt).filter((token) => !isComment(token) && !isSpace(token));
  const formula = words.join("").toLowerCase().replace("odd", "2n+1").replace("even", "2n");
  const [stepText, offsetText] = formula.includes("n") ? formula.split("n") : ["0", formula];
  const step = /\d/.test(stepText) ? Number(stepText) : Number(`${stepText}1`);
  const test = testOfList(parseList(inner.slice(ofAt + 1), isInHas));
  return both(test, (node, context) => {
    const distance = placeOf(node, isFromEnd ? toNext : toPrevious, test, context) - Number(offsetText);
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  });
}
function compileHost(test, isContext) {
  return both(
    (node) => !!shadowHostOf(node),
    related((node) => [parentOrHost(node)], isContext, test)
  );
}
const isScope = (node, { scope }) => node === scope;
function compilePseudo(pseudo, original, isInHas) {
  const { name, inner } = pseudo;
  if (isOurs(pseudo)) return compileOurs(pseudo, original);
  if (name === "scope") return isScope;
  if (!inner || !(mayUseOurs(original) || /:scope|&/i.test(original))) return void 0;
  if (name === "has") return anyOf(parseList(inner, true).map(testOfRelative));
  const ofAt = inner.findIndex((token) => token.toLowerCase() === "of");
  if (name.startsWith("nth")) return ofAt < 0 ? void 0 : compileNth(inner, ofAt, name.includes("last"), isInHas);
  if (!/^(is|where|not|host(-context)?)$/.test(name)) return void 0;
  const isForgiving = name === "is" || name === "where";
  const isKept = (text) => !isForgiving || isValid(`${isInHas ? ":has(" : ""}:not(${text}`);
  const members = splitList(inner).filter((tokens) => isKept(tokens.join("")));
  const test = testOfList(members.map((tokens) => parseComplex(tokens, isInHas)));
  if (name.startsWith("host")) return compileHost(test, name !== "host");
  return name === "not" ? not(test) : test;
}
function parseComplex(tokens, isInHas) {
  const complex = [];
  let combinator = " ";
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isComment(token)) continue;
    if (isSpace(token) || ">+~".includes(token)) {
      combinator = isSpace(token) ? combinator || " " : token;
      continue;
    }
    if (combinator) complex.push({ combinator, forEngine: "", tests: [] });
    combinator = void 0;
    const compound = complex[complex.length - 1];
    const pseudo = token === ":" ? readPseudo(tokens, i) : void 0;
    const end = pseudo ? pseudo.end : endOfGroup(tokens, i);
    const original = tokens.slice(i, end + 1).join("");
    const test = token === "&" ? isScope : pseudo && compilePseudo(pseudo, original, isInHas);
    if (test) compound.tests.push(test);
    else compound.forEngine += original;
    if (pseudo && /host|\\/i.test(original)) compound.forHost = ":host";
    if (compound.forHost && (pseudo == null ? void 0 : pseudo.name) === "has") compound.forHost += ":has(*)";
    i = end;
  }
  return complex;
}
const parseList = (tokens, isInHas = false) => splitList(tokens).map((member) => parseComplex(member, isInHas));

const MAY_LOOK_AROUND = /\([^]*[\s>+~]|:(has|host|nth|scope|\/)|\\/i;
const MOST_CACHED = 256;
const cache = /* @__PURE__ */ new KeptMap();
const forgetQueries = () => cache.clear();
function createQuery(selector) {
  const used = /* @__PURE__ */ new KeptSet();
  rewrite(selector, used);
  if (used.size === 0 || !isValid(selector)) return null;
  const list = parseList(tokenize(selector));
  const isAccepted = browserAccepts(selector);
  const isLocal = isAccepted && !MAY_LOOK_AROUND.test(selector.replace(/,\s+/g, ",")) && list.every((complex) => complex.slice(0, -1).every(({ tests }) => tests.length === 0));
  const containers = used.has("valid") || used.has("invalid") ? "form,fieldset," : "";
  const widened = () => isLocal ? `${anyCustomSearch.selector},${containers}${selector}` : list.map((complex) => complex[complex.length - 1].forEngine || "*").join();
  const isAffectedBy = (element) => [...used].some(
    (name) => {
      var _a;
      return (name === "state" ? statesSets.get(element) : (_a = pseudoClasses.get(name)) == null ? void 0 : _a(element)) !== void 0;
    }
  );
  return { test: testOfList(list), widened, isLocal, isAffectedBy: isAccepted && isAffectedBy };
}
function queryFor(selector) {
  if (!(engine.isActive || !support.hasIsValues) || !mayUseOurs(selector)) return null;
  if (!cache.has(selector)) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(selector, createQuery(selector));
  }
  return cache.get(selector);
}
function startMatching(node, { test }) {
  const scope = nodeType(node) === DOCUMENT_NODE && readMember(node, "documentElement") || node;
  const context = { scope, answers: /* @__PURE__ */ new KeptMap() };
  return (element) => test(element, context);
}
const isUnaffected = (node, query) => !query.isLocal && !!query.isAffectedBy && node === nodeDocument(node) && !queryArray(node, anyCustomSearch.selector).some(query.isAffectedBy);
const wrapQuery = (native, answer) => method({
  steps(...args) {
    const hasNoPseudoClass = typeof args[0] === "string" && !args[0].includes(":");
    if (hasNoPseudoClass || args.length === 0 || !typeOfNode(this)) return native.apply(this, args);
    const selector = toDOMString(args[0]);
    const query = queryFor(selector);
    return query && !isUnaffected(this, query) ? answer(this, query, selector) : native.call(this, selector);
  }
});
const answerMatches = (node, query) => startMatching(node, query)(node);
const answerClosest = (scope, query) => {
  const isMatch = startMatching(scope, query);
  for (let node = scope; isElement(node); node = parentNode(node)) if (isMatch(node)) return node;
  return null;
};
function wrapSearches(win, prototype) {
  wrap(
    prototype,
    ["querySelector"],
    (native) => wrapQuery(native, (node, query) => {
      const isMatch = startMatching(node, query);
      const first = native.call(node, query.widened());
      return !first || isMatch(first) ? first : queryArray(node, query.widened()).find(isMatch) || null;
    })
  );
  wrap(
    prototype,
    ["querySelectorAll"],
    (native) => wrapQuery(native, (node, query, selector) => {
      const found = native.call(node, query.widened());
      const elements = toArray(found).filter(startMatching(node, query));
      if (elements.length === found.length) return found;
      const own = query.isLocal ? native.call(node, selector) : void 0;
      const isSame = (own == null ? void 0 : own.length) === elements.length && elements.every((element, i) => element === own[i]);
      return isSame ? own : createNodeList(win, "NodeList", elements);
    })
  );
}
function wrapQueries(win) {
  keepGlobals(win, ["NodeList"]);
  const prototype = prototypeOf(win, "Element");
  wrap(prototype, ["matches", "webkitMatchesSelector"], (native) => wrapQuery(native, answerMatches));
  wrap(prototype, ["closest"], (native) => wrapQuery(native, answerClosest));
  for (const name of ["Element", "Document", "DocumentFragment", "ShadowRoot"])
    wrapSearches(win, prototypeOf(win, name));
}

function rewriteSelector(rule, document, usedInSheet) {
  const { selectorText } = rule;
  const used = /* @__PURE__ */ new KeptSet();
  let rewritten = rewrite(selectorText, used);
  if (canCombine() && used.has("defined")) rewritten = listDefinedNames(rule, rewritten, document);
  if (rewritten !== selectorText) rule.selectorText = rewritten;
  used.forEach((name) => usedInSheet.add(name));
}
function rewriteRule(rule, document, used) {
  if (mayUseOurs(rule.selectorText || "")) rewriteSelector(rule, document, used);
  let rules;
  try {
    rules = (rule.styleSheet || rule).cssRules;
  } catch (e) {
  }
  for (let i = 0; rules && i < rules.length; i++) rewriteRule(rules[i], document, used);
}
function rewriteRules(rules, document) {
  if (!engine.isActive) return;
  const used = /* @__PURE__ */ new KeptSet();
  rewriteRule(rules, document, used);
  markFor(document, used);
}
const mayBeDropped = (css) => !hasStateSelector() && (support.hasDefinedSelector ? /:state\(/i : /:state\(|:defined/i).test(css);
function splitAtPunctuation(css) {
  const tokens = tokenize(css);
  const pieces = [];
  let start = 0;
  for (let i = 0; i < tokens.length; i = endOfGroup(tokens, i) + 1) {
    if (!"{};".includes(tokens[i])) continue;
    pieces.push(tokens.slice(start, i + 1));
    start = i + 1;
  }
  return [...pieces, tokens.slice(start)];
}
function rewriteText(css, document) {
  const used = /* @__PURE__ */ new KeptSet();
  const pieces = splitAtPunctuation(css).map((tokens) => {
    const text = tokens.join("");
    const isAtRule = tokens.find((token) => !isSpace(token) && !isComment(token)) === "@";
    return text.endsWith("{") && !isAtRule && mayBeDropped(text) ? `${rewrite(text.slice(0, -1), used)}{` : text;
  });
  markFor(document, used);
  return pieces.join("");
}
function splitIntoRules(css) {
  const rules = [""];
  let depth = 0;
  for (const tokens of splitAtPunctuation(css)) {
    const last = tokens[tokens.length - 1];
    rules[rules.length - 1] += tokens.join("");
    if (last === "{") depth++;
    if (last === "}" && depth > 0) depth--;
    if (depth === 0) rules.push("");
  }
  return rules;
}
const insertRule = /* @__PURE__ */ captureLater(
  "CSSStyleSheet",
  "insertRule"
);
function tryToInsert(sheet, rule, index) {
  try {
    insertRule(sheet, rule, index);
    return true;
  } catch (e) {
    return false;
  }
}
function findRule(sheet, rule, start) {
  const { cssRules } = sheet;
  const { length } = cssRules;
  if (!tryToInsert(sheet, rule, length)) return -1;
  const { cssText } = cssRules[length];
  sheet.deleteRule(length);
  for (let i = start; i < length; i++) if (cssRules[i].cssText === cssText) return i;
  return -1;
}
const restored = /* @__PURE__ */ new KeptWeakSet();
function restoreDroppedRules(sheet, css, document) {
  var _a;
  if (!mayBeDropped(css) || restored.has(sheet)) return;
  restored.add(sheet);
  let index = 0;
  while (/^@(charset|import|namespace)/.test((_a = sheet.cssRules[index]) == null ? void 0 : _a.cssText)) index++;
  for (const rule of splitIntoRules(css)) {
    const found = findRule(sheet, rule, index);
    if (found >= 0) index = found + 1;
    if (!mayBeDropped(rule) || !tryToInsert(sheet, rewriteText(rule, document), index)) continue;
    if (found >= 0) sheet.deleteRule(found);
    else index++;
  }
  const { disabled } = sheet;
  sheet.disabled = !disabled;
  sheet.disabled = disabled;
}

const SHEET_OWNERS = ["style", "link"];
const ownElements = /* @__PURE__ */ new KeptWeakSet();
const followed = /* @__PURE__ */ new KeptWeakSet();
let upToDate = /* @__PURE__ */ new KeptWeakSet();
const visitedDocuments = /* @__PURE__ */ new KeptWeakSet();
const isInUse = (document2) => {
  var _a;
  return (watching.ownsTree(document2) ? !!((_a = globalRegistryOf(document2)) == null ? void 0 : _a.byName.size) : !!defaultView(document2)) || visitedDocuments.has(document2);
};
function isOwnSheetOwner(node) {
  var _a;
  const root = getRootNode(node);
  return watching.ownsTree(root) || ownElements.has(node) || !!((_a = states.get(shadowHostOf(root))) == null ? void 0 : _a.definition);
}
const isSheetOwner = (element) => SHEET_OWNERS.indexOf(localName(element)) >= 0;
const TEXT = { characterData: true, childList: true, subtree: true };
const takeTextWatcher = /* @__PURE__ */ createPool(
  (records) => records.map(({ target }) => ({
    kind: "children",
    parent: !followed.has(target) && parentNode(target) || target
  }))
);
function follow(element) {
  var _a, _b;
  followed.add(element);
  if (localName(element) === "style") takeTextWatcher(document).observer.observe(element, TEXT);
  (_b = (_a = watching).follow) == null ? void 0 : _b.call(_a, element);
  listen(element, "load", onLoad$1);
}
function readSheetOf(element, hasLoaded = false) {
  if (!isSheetOwner(element) || !isOwnSheetOwner(element) || !isInUse(nodeDocument(element))) return;
  if (!followed.has(element)) follow(element);
  const { sheet } = element;
  if (!sheet || upToDate.has(sheet) && !hasLoaded) return;
  const { textContent } = element;
  const hasUnseenRules = !textContent || /@import/i.test(textContent);
  const needsReading = hasUnseenRules || !upToDate.has(sheet) && mayUseOurs(textContent);
  upToDate.add(sheet);
  restoreDroppedRules(sheet, textContent || "", nodeDocument(element));
  if (needsReading) rewriteRules(sheet, nodeDocument(element));
}
const onLoad$1 = (event) => readSheetOf(event.target, true);
function visit(document2) {
  if (isInUse(document2) || !defaultView(document2)) return;
  visitedDocuments.add(document2);
  visitDocument(document2, (element) => readSheetOf(element));
}
function visitDocumentOf({ knownDocument, definition }) {
  const { registry } = definition;
  if (registry.isScoped || knownDocument !== registry.realm.lastDocument) visit(knownDocument);
}
function visitAfterAdoption(_, state) {
  if (isCustom(state)) visitDocumentOf(state);
}
function visitScopedDocuments({ registry }) {
  if (registry.isScoped) registry.documents().forEach(visit);
}
function readEdited(parent) {
  if (followed.has(parent)) readSheetOf(parent);
}
function readWithElement(element, state) {
  visitAfterAdoption(element, state);
  readSheetOf(element);
}
function readAgain() {
  upToDate = /* @__PURE__ */ new KeptWeakSet();
  if (definedNames.size > 0) visitEveryElement(readWithElement);
}
function claimSheetOwners(node) {
  for (const element of listElements(node, stepsSearch)) if (isSheetOwner(element)) ownElements.add(element);
}
const claimParsed = (native) => function(...args) {
  const parsed = native.apply(this, args);
  claimSheetOwners(parsed);
  return parsed;
};
function readDeclarativeRoot({ attachedRoot }) {
  if (!attachedRoot || watching.ownsTree(attachedRoot)) return;
  for (const element of listElements(attachedRoot, stepsSearch)) readSheetOf(element);
}
let hasStarted = false;
function followSheetOwners(win) {
  for (const name of SHEET_OWNERS) {
    addInsertionSteps(name, readSheetOf);
  }
  subscribe(onDefined, visitScopedDocuments);
  subscribe(onPseudoClassesAdded, readAgain);
  subscribe(onCustomized, visitDocumentOf);
  subscribe(adoptingSteps, visitAfterAdoption);
  subscribe(childrenChangedSteps, readEdited);
  if (definedNames.size > 0 && hasStarted) visitDocument(win.document, readWithElement);
  else readAgain();
  hasStarted = true;
  if (watching.ownsTree(document)) return;
  for (const name of SHEET_OWNERS) includeName(removalSearch, name);
  subscribe(onCreated, claimSheetOwners);
  wrap(prototypeOf(win, "DOMParser"), ["parseFromString"], claimParsed);
  subscribe(onCustomized, readDeclarativeRoot);
}

const knownBySheet = /* @__PURE__ */ new KeptWeakMap();
const allKnown = /* @__PURE__ */ new WeakList(({ document: document2 }) => isNode(document2));
function remember(sheet, document2) {
  if (knownBySheet.has(sheet)) return;
  const known = { sheet, document: document2 };
  knownBySheet.set(sheet, known);
  allKnown.add(known);
}
function readAllAgain() {
  for (const { sheet, document: document2 } of allKnown.items()) rewriteRules(sheet, document2);
}
const keptAlive = /* @__PURE__ */ new KeptWeakMap();
function keepAdopted(root, sheets = readMember(root, "adoptedStyleSheets")) {
  const list = toArray(sheets || []);
  keptAlive.set(root, list);
  return list;
}
function readAdopted(root, sheets) {
  for (const sheet of keepAdopted(root, sheets)) {
    if (knownBySheet.has(sheet)) continue;
    const owner = nodeDocument(root);
    const home = defaultView(owner) ? owner : document;
    remember(sheet, home);
    rewriteRules(sheet, home);
  }
}
const asked = /* @__PURE__ */ new KeptSet();
function takeAsked(take) {
  for (const root of [...asked]) take(root);
  asked.clear();
}
function readForDefinition({ registry }) {
  if (definedNames.size === 1) readAllAgain();
  readAdopted(documentOf(registry.realm));
}
const wrapEditor = (native, method, realm) => function(...args) {
  const sheet = this.parentStyleSheet || this;
  const owner = sheet.ownerNode;
  if (owner && !isOwnSheetOwner(owner)) return native.apply(this, args);
  const document2 = owner ? nodeDocument(owner) : documentOf(realm);
  const [css] = args;
  if (typeof css === "string" && mayBeDropped(css)) args[0] = rewriteText(css, document2);
  const result = native.apply(this, args);
  const isUnread = !owner && method === "insertRule" && !knownBySheet.has(sheet);
  remember(sheet, document2);
  if (method !== "insertRule") forgetRules(sheet);
  const read = () => {
    if (isUnread) rewriteRules(sheet, document2);
    else if (typeof css !== "string" || mayUseOurs(css)) {
      rewriteRules(typeof result === "number" ? this.cssRules[result] : sheet, document2);
    }
  };
  if (method === "replace") result.then(read, () => {
  });
  else read();
  return result;
};
function wrapAdoption(prototype, take) {
  wrap(
    prototype,
    ["adoptedStyleSheets"],
    (native) => function(value) {
      native.call(this, value);
      take(this, Array.isArray(value) ? value : void 0);
    }
  );
  wrap(
    prototype,
    ["adoptedStyleSheets"],
    (native) => function() {
      const sheets = native.call(this);
      if (asked.size === 0) queueMicrotask(() => takeAsked(take));
      asked.add(this);
      return sheets;
    },
    "get"
  );
}
const readRoots = /* @__PURE__ */ new KeptWeakSet();
function readRootOf(_, state) {
  const root = state == null ? void 0 : state.attachedRoot;
  if (!root || readRoots.has(root) || !watching.ownsTree(root)) return;
  readRoots.add(root);
  readAdopted(root);
}
function followScriptedSheets(realm) {
  const { win } = realm;
  subscribe(onPseudoClassesAdded, readAllAgain);
  for (const name of ["CSSStyleSheet", "CSSGroupingRule", "CSSMediaRule", "CSSStyleRule"]) {
    wrap(
      prototypeOf(win, name),
      ["insertRule", "replace", "replaceSync"],
      (native, method) => wrapEditor(native, method, realm)
    );
  }
  const isLate = hasAttachedRoots || definedNames.size > 0;
  if (isLate) forEveryElement(readRootOf);
  const ownsDocument = watching.ownsTree(win.document);
  for (const name of ["Document", "ShadowRoot"])
    wrapAdoption(prototypeOf(win, name), ownsDocument ? readAdopted : keepAdopted);
  if (!ownsDocument) return;
  if (isLate) readAdopted(documentOf(realm));
  subscribe(onDefined, readForDefinition);
  engine.onShadowRootFound = readAdopted;
}

function restyleForDefinition(definition) {
  const document = documentOf(definition.registry.realm);
  if (!usesPseudoClass(document, "defined")) return;
  addDefinedName(definition);
  listCandidates(document, definition.name).forEach(updateMarkers);
}
function install$1(realm) {
  wrapQueries(realm.win);
  followSheetOwners(realm.win);
  followScriptedSheets(realm);
  subscribe(onDefined, restyleForDefinition);
  subscribe(onPseudoClassesAdded, forgetQueries);
}
const selectors = { name: "selectors", install: install$1 };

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

const knownClasses = /* @__PURE__ */ new KeptWeakSet();
const interfaceOf = (constructor) => nameOfPrototype(constructor.prototype);
function isEarly({ win }, constructor) {
  const base = constructor && !knownClasses.has(constructor) && globalOf(win, interfaceOf(constructor));
  return isNative(base) && inherits(constructor.prototype, base.prototype);
}
function earlyClass(realm, name) {
  var _a;
  const constructor = (_a = realm.nativeRegistry) == null ? void 0 : _a.get(name);
  return isEarly(realm, constructor) ? constructor : void 0;
}
function takeOver$1(realm, name, tags) {
  const constructor = earlyClass(realm, name);
  if (!constructor) return void 0;
  const elementInterface = interfaceOf(constructor);
  const base = tags.find((tag) => builtInInterface(documentOf(realm), tag) === elementInterface);
  if (!base) return void 0;
  const registry = realm.globalRegistry;
  knownClasses.add(constructor);
  try {
    addElementDefinition(registry, name, constructor, elementInterface, base);
  } catch (exception) {
    reportException(exception, constructor);
  }
  if (elementInterface === "HTMLElement" && registry.byConstructor.delete(constructor))
    knownClasses.delete(constructor);
  return registry.byName.get(name);
}
function findEarlyDefinition(element, name) {
  const registry = engine.registryOf(element);
  return (registry == null ? void 0 : registry.isScoped) === false ? takeOver$1(registry.realm, name, [localName(element)]) : void 0;
}
const ABBREVIATED_TAGS = ["a", "caption", "dl", "img", "ol", "p", "tr", "ul"];
function takeOverWhenMet(realm, native) {
  engine.findEarlyDefinition = findEarlyDefinition;
  const { addDefinition, constructNatively } = realm;
  const { get } = native;
  native.get = (name) => {
    const constructor = get(name);
    if (isEarly(realm, constructor) && interfaceOf(constructor) !== "HTMLElement") redirectSuper(realm, constructor);
    return constructor;
  };
  realm.addDefinition = (definition) => {
    knownClasses.add(definition.elementConstructor);
    addDefinition(definition);
  };
  realm.constructNatively = (_, base, newTarget) => {
    var _a;
    const name = knownClasses.has(newTarget) ? null : (_a = native.getName) == null ? void 0 : _a.call(native, newTarget);
    const tag = name && interfaceOf(base).slice("HTML".length, -"Element".length).toLowerCase();
    if (tag && withCall([], () => takeOver$1(realm, name, [tag, ...ABBREVIATED_TAGS])))
      return KeptReflect.construct(base.prototype.constructor, [], newTarget);
    const element = constructNatively(realm, base, newTarget);
    if (name && realm.globalRegistry.byName.has(name))
      warn(`<${name}> was defined before the polyfill, so use createElement() with "is":`, element);
    return element;
  };
}

const watchedDocuments = /* @__PURE__ */ new KeptWeakSet();
let earlyPopups = [];
function documentIn(win) {
  try {
    return isWindow(win) ? win.document : void 0;
  } catch (e) {
    return void 0;
  }
}
function watchDocument(document) {
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchedDocuments.add(document);
  watching.watchRoot(document);
  const win = defaultView(document);
  if (!win) return;
  listen(document, "load", onLoad, true);
  for (let i = 0; win[i]; i++) watchWindow(win[i]);
  watchWindow(parentOf(win));
  watchWindow(readGlobal(win, "opener"));
}
const watchWindow = (win) => watchDocument(documentIn(win));
function watchLoaded(win) {
  const document = documentIn(win);
  if (!engine.isActive || !document || watchedDocuments.has(document)) return;
  watchDocument(document);
  withElementQueue(() => insertElements(listWithTreeSteps(document), document));
}
function onLoad({ target }) {
  if (isHTML(target, "iframe")) watchLoaded(contentWindow(target));
}
function watchFrame(element) {
  if (!isHTML(element, "iframe")) return;
  listen(element, "load", onLoad);
  watchWindow(contentWindow(element));
}
const isOpen = (popup) => !!documentIn(popup) && readGlobal(popup, "closed") !== true;
function watchPopup(popup) {
  if (!isOpen(popup)) return;
  watchLoaded(popup);
  listen(popup, "pagehide", onPopupNavigation);
  listen(popup, "readystatechange", onPopupNavigation, true);
}
function onPopupNavigation({ currentTarget }) {
  queueTask(() => watchPopup(currentTarget));
}
function watchEarlyPopups() {
  earlyPopups.splice(0).forEach(watchPopup);
}
function wrapWindowGetters(win) {
  wrap(
    prototypeOf(win, "HTMLIFrameElement"),
    ["contentDocument", "contentWindow"],
    (native) => function() {
      const value = native.call(this);
      if (engine.isActive) watchFrame(this);
      return value;
    },
    "get"
  );
  wrap(
    win,
    ["open"],
    (native) => function(...args) {
      const popup = native.apply(this, args);
      if (popup && engine.isActive) watchPopup(popup);
      else if (popup) earlyPopups = [...earlyPopups.filter(isOpen), popup];
      return popup;
    }
  );
}

let scanned = /* @__PURE__ */ new KeptWeakSet();
function forgetScans() {
  scanned = /* @__PURE__ */ new KeptWeakSet();
  dropCandidateIndexes();
}
function scanDocument(document, fromParser) {
  watchDocument(document);
  dropCandidateIndex(document);
  scanned.add(document);
  insertElements(discoverElements(document), document, fromParser);
}
const lookedAt = /* @__PURE__ */ new KeptWeakSet();
const needsLook = (document) => !lookedAt.has(firstChild(document));
function noteLook(document) {
  var _a;
  lookedAt.add(firstChild(document) || document);
  (_a = tracks).earlyCalls && (_a.earlyCalls = listRealms().map(documentOf).some(needsLook));
}
function trackEarlyCall(parent, args, old) {
  const document = nodeDocument(parent);
  if (!needsLook(document)) return;
  if (defaultView(document) && !isParsing(document)) {
    discoverElements(document);
    noteLook(document);
  }
  const leaving = old === parent ? childElements(parent) : old ? [old] : [];
  for (const node of leaving.concat(args.filter(parentIfNode))) discoverElements(node);
}
function scanForDefinition({ registry }) {
  if (!engine.isActive) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.realm));
  for (const document of registry.documents()) {
    if (!scanned.has(document)) scanDocument(document, false);
    revisitOpenElements(document);
  }
}
function rescanAfterParsing(realm) {
  let finished;
  const onReadyStateChange = () => {
    const document = documentOf(realm);
    if (isParsing(document) || document === finished) return;
    finished = document;
    if (realm.globalRegistry.byName.size > 0)
      withCall(watching.allWatchersOf(document), () => scanDocument(document, true));
  };
  listen(realm.win, "readystatechange", onReadyStateChange, true);
}

function expect(realm, name) {
  if (earlyClass(realm, name))
    withCall(watching.allWatchersOf(documentOf(realm)), () => scanForDefinition({ registry: realm.globalRegistry }));
}
function expectAllIn(realm, node) {
  for (const element of discoverWithTemplates(node)) {
    const content = templateContent(element);
    expect(realm, isValueOf(element));
    if (content) expectAllIn(realm, content);
  }
}
const IS_ATTRIBUTE = /\bis\s*=\s*["']?([^\s"'>]*)/i;
const seen = /* @__PURE__ */ new KeptWeakSet();
function expectFromNode(realm, value) {
  if (seen.has(value) || !isNode(value)) return;
  seen.add(value);
  expectAllIn(realm, value);
}
function expectFromArgument(realm, value) {
  if (typeof value !== "string" && (seen.has(value) || interfaceName(value) !== "TrustedHTML"))
    return expectFromNode(realm, value);
  toDOMString(value).split(IS_ATTRIBUTE).forEach((part, i) => i % 2 && expect(realm, part));
}
const TAKES_MARKUP_OR_NODE = /HTML|^(importNode|adoptNode|upgrade|write|createContextualFragment|parseFromString)/;
function wrapSources(realm) {
  const { win } = realm;
  const byArguments = (native) => method({
    steps(...args) {
      if (!engine.isActive) for (const value of args) expectFromArgument(realm, value);
      return native.apply(this, args);
    }
  });
  const byResult = (native) => function(...args) {
    const result = native.apply(this, args);
    if (!engine.isActive) expectFromNode(realm, result);
    return result;
  };
  const byOriginal = (native) => method({
    steps(...args) {
      const isNew = !engine.isActive && !seen.has(this) && isNode(this);
      if (isNew && documentIfConnected(this) !== realm.lastDocument) expectFromNode(realm, this);
      return native.apply(this, args);
    }
  });
  const owners = ["Element", "ShadowRoot", "Document", "Range", "DOMParser", "CustomElementRegistry"];
  for (const owner of [...owners.map((name) => prototypeOf(win, name)), prototypeOf(win, "Document").constructor]) {
    const names = Object.keys(owner || {}).filter((name) => TAKES_MARKUP_OR_NODE.test(name));
    wrap(owner, names, byArguments);
  }
  wrap(prototypeOf(win, "XMLHttpRequest"), ["response", "responseXML"], byResult, "get");
  wrap(prototypeOf(win, "XSLTProcessor"), ["transformToDocument", "transformToFragment"], byResult);
  wrap(prototypeOf(win, "Node"), ["cloneNode"], byOriginal);
}
function lookAtDocument(realm) {
  const document = documentOf(realm);
  expectAllIn(realm, document);
  if (!isParsing(document)) noteLook(document);
}
function serveEarlyBuiltIns(realm) {
  const { win, nativeRegistry, globalRegistry } = realm;
  if (support.hasIsValues || !nativeRegistry) return;
  takeOverWhenMet(realm, nativeRegistry);
  wrapSources(realm);
  const onReadyStateChange = () => {
    if (globalRegistry.byName.size === 0 && readyState(documentOf(realm)) === "interactive") lookAtDocument(realm);
  };
  listen(win, "readystatechange", onReadyStateChange, true);
  if (readMember(win.document, "body")) lookAtDocument(realm);
}

const watchersOfTree = (node) => [watcherOfRoot(getRootNode(node))];
function observeAttributes$1(element) {
  const watcher = takeTreeWatcher(document);
  watcher.observer.observe(element, ATTRIBUTES);
  return watcher;
}
const EVERY_ELEMENT = {
  createElement: createBareElement,
  mayUpgrade: () => true,
  isTaken: (element, definition) => !!definition.registry.realm.nativeRegistry && isNativelyDefined(element, isAutonomous(definition))
};
const WHOLE_TREES = {
  ownsTree: () => true,
  listInDocument: listElements,
  trackEarlyCall,
  trackDefinition: scanForDefinition,
  trackShadowRoot: setShadowRoot,
  watchRoot: (root) => watchOutwards(root, watchTree),
  observeAttributes: observeAttributes$1,
  watchersBelow: watchersOfTree,
  allWatchersOf: watchersOfTree
};
function followDocuments(realm) {
  tracks.earlyCalls = !engine.isActive;
  addInsertionSteps("iframe", watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
  inEveryRealm(serveEarlyBuiltIns);
}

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
function check$1(own) {
  if (series !== own) return;
  const missing = strays.items();
  own.wait = Math.max(Math.min(own.wait * WAIT_GROWTH, LONGEST_WAIT), missing.length * WAIT_PER_STRAY);
  if (missing.some(mayBeHeld)) queueTask(() => check$1(own), own.wait);
  else series = void 0;
  sight(missing);
}
function checkSoon() {
  const wait = Math.max(SHORTEST_WAIT, strays.length * WAIT_PER_STRAY);
  if (series && series.wait <= 2 * wait) return;
  const own = { wait };
  series = own;
  queueTask(() => check$1(own), wait);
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
function expectDefinition$1({ name, localName }) {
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
  expectDefinition$1(definition);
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

const asSighting = (change) => isMove(change) ? { kind: "sighting", elements: change.list(change.node, change.parent) } : change;
function adaptToShadyDOM() {
  const shadyDOM = readGlobal(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  acceptRoots(isShadyRoot);
  adaptWatchers((watcher) => {
    const { observer, readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.readChanges = (records) => readChanges(records, watcher).map(asSighting);
    watcher.accountsFor = () => true;
  });
}
const withShadyDOM = (host) => ({
  suits: host.suits,
  start() {
    host.start();
    adaptToShadyDOM();
  },
  install: host.install
});

const page = {
  suits: (_, { auto, extension }, nativeSupport) => !(auto || extension) || nativeSupport === "none",
  start() {
    setOwnership(EVERY_ELEMENT);
    setWatching(WHOLE_TREES);
  },
  install(win) {
    if (isContentScript(win))
      console.warn(`This entry is for pages. In a content script, use ${PACKAGE}/extension/core.`);
    const realm = takeOverWindow(win);
    followDocuments(realm);
    return realm;
  }
};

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
    attachInternals(adoptNode(document2, createElementNS$1(inertTwinOf(document2), HTML_NAMESPACE, name)));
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
  const holder = createElementNS$1(document, HTML_NAMESPACE, "span");
  const iframe = createElementNS$1(document, HTML_NAMESPACE, "iframe");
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
const createShielded = (document2, namespace, name) => createElementNS$1(document2, namespace, name, { customElementRegistry: shieldRegistry() });
const usualRegistryIn = (document2) => registryOf(createElementNS$1(document2, HTML_NAMESPACE, "p"));
const hasShield = (element) => !!shield$1 && registryOf(element) === shield$1;
function initializeWithShield(element) {
  native.initialize.call(shieldRegistry(), element);
}
let shieldedRoot;
function passThroughRoot(element) {
  shieldedRoot || (shieldedRoot = attachShadow(createElementNS$1(inertTwinOf(document), HTML_NAMESPACE, "p"), {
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
  const create = (namespace, name) => inWindow ? createShielded(document, namespace, name) : createElementNS$1(inertTwinOf(document), namespace, name);
  const contextCopy = context ? create(namespaceURI(context), localName(context)) : create(HTML_NAMESPACE, "body");
  setAttribute$1(contextCopy, "multiple", "");
  setAttribute$1(contextCopy, "encoding", context && getAttribute(context, "encoding") || "");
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
    setAttribute$1(image, name, getAttribute(image, name));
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
    const gap = namedGap(this, placeOf$1(name));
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
  const place = placeOf$1(name);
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
    const sample = createElementNS$1(inertTwinOf(document), HTML_NAMESPACE, "div");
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

let held = /* @__PURE__ */ new KeptMap();
let holdDepth;
const isHolding = () => holdDepth === stackDepth;
const overdue = /* @__PURE__ */ new KeptSet();
const hasOverdueUpgrades = () => overdue.size > 0;
function recoverHold() {
  holdDepth = void 0;
  held.clear();
  overdue.clear();
}
function release(element, reactions) {
  for (const { callback, args } of reactions.splice(0)) enqueueReaction(ensureState(element), callback, args);
}
function releaseAt(element, name) {
  const reactions = held.get(element);
  if (reactions == null ? void 0 : reactions.some((reaction) => reaction.name === name)) release(element, reactions);
}
function hold(steps) {
  const outer = held;
  const outerDepth = holdDepth;
  held = /* @__PURE__ */ new KeptMap();
  holdDepth = stackDepth;
  try {
    return steps();
  } finally {
    held.forEach((reactions, element) => {
      const definition = postponed.get(element);
      if (definition && outerDepth === stackDepth - 1) outer.set(element, reactions);
      else if (definition) enqueueUpgradeReaction(element, definition);
      release(element, reactions);
    });
    held = outer;
    holdDepth = outerDepth;
  }
}
const earlyFormReactions = /* @__PURE__ */ new KeptWeakMap();
const postponed = /* @__PURE__ */ new KeptWeakMap();
const postponedDefinitionOf = (element) => postponed.has(element) && isInWindow(element) ? postponed.get(element) : void 0;
function postponeUpgrade(element, definition) {
  postponed.set(element, definition);
  blankElements.add(element);
  overdue.add(element);
  held.set(element, []);
}
function handBack(state) {
  var _a;
  const { element } = state;
  state.definition = void 0;
  state.customElementState = UNDEFINED;
  postponed.delete(element);
  blankElements.delete(element);
  overdue.delete(element);
  for (const name of ["formAssociatedCallback", "formDisabledCallback"]) {
    const reaction = (_a = earlyFormReactions.get(element)) == null ? void 0 : _a.get(name);
    if (reaction == null ? void 0 : reaction.args[0]) release(element, [reaction]);
  }
  earlyFormReactions.delete(element);
}
function receiveEarly(element, reaction) {
  if (reaction.name.startsWith("form")) {
    earlyFormReactions.set(element, (earlyFormReactions.get(element) || /* @__PURE__ */ new KeptMap()).set(reaction.name, reaction));
  } else if (reaction.name === "connectedCallback" && !isHolding()) {
    withElementQueue(() => tryToUpgrade(element));
  }
}
const relay$1 = (name, callback) => function(...args) {
  const state = states.get(this);
  if (state && postponed.has(this)) return receiveEarly(this, { name, callback, args });
  if (isHolding() && (name !== "attributeChangedCallback" || held.has(this))) {
    held.set(this, (held.get(this) || []).concat({ name, callback, args }));
  } else if (state == null ? void 0 : state.firstReaction) {
    withElementQueue(() => enqueueReaction(state, callback, args));
  } else {
    callback.apply(this, args);
  }
};

const replaySearch = /* @__PURE__ */ createSearch([stepsSearch, anyCustomSearch]);
let hasNativeDefinitions = false;
function noteNativeDefinition(name) {
  hasNativeDefinitions = true;
  includeKind(anyCustomSearch, name);
}
const isInterleaving = () => hasNativeDefinitions && engine.isActive;
const hasIsValue = (element) => isValueOf(element) !== null;
const needsHold = (elements) => isInterleaving() && (isHolding() || hasOverdueUpgrades() || elements.some(hasIsValue));
const holdIfInterleaving = (steps) => isInterleaving() ? hold(steps) : steps();
function seekFailed(element) {
  if (blankElements.has(element)) includeKind(customElementSearch, localName(element));
}
let hasReplacedWindow = false;
function noteReplacedWindow() {
  hasReplacedWindow = true;
}
function trackShadowRoot(shadowHost, root) {
  if (hasReplacedWindow) return setShadowRoot(shadowHost, root);
  ensureState(shadowHost).attachedRoot = root;
  includeKind(engine.isActive ? replaySearch : removalSearch, localName(shadowHost));
}
function seekShadowHostsAround([first]) {
  let root = getRootNode(first);
  for (let shadowHost = shadowHostOf(root); shadowHost; shadowHost = shadowHostOf(root)) {
    setShadowRoot(shadowHost, root);
    root = getRootNode(shadowHost);
  }
}

let running;
let isCreating = false;
function whileCreating(steps) {
  isCreating = true;
  try {
    return withElementQueue(steps);
  } finally {
    isCreating = false;
  }
}
const scopedClasses = /* @__PURE__ */ new KeptWeakSet();
function constructNatively(native, newTarget, standIn) {
  if (standIn !== running && scopedClasses.has(newTarget)) {
    try {
      return KeptReflect.construct(native, [], newTarget);
    } catch (e) {
    }
  }
  running = void 0;
  return KeptReflect.construct(native, [], standIn);
}
function catchUpWithParser(realm) {
  const document2 = documentOf(realm);
  if (isParsing(document2)) withElementQueue(() => catchUpAround(document2));
}
function createRelays({ lifecycleCallbacks }) {
  const relays = { connectedCallback: relay$1("connectedCallback", () => {
  }) };
  for (const name of Object.keys(lifecycleCallbacks)) {
    const callback = lifecycleCallbacks[name];
    if (callback) relays[name] = relay$1(name, callback);
  }
  return relays;
}
function createStandIn(definition) {
  const { elementConstructor, elementPrototype, observedAttributes, disabledFeatures, formAssociated } = definition;
  const { realm } = definition.registry;
  function takeBlankElement() {
    const element = KeptReflect.construct(realm.nativeHTMLElement, [], StandIn);
    return ensureState(Object.setPrototypeOf(element, realm.nativeHTMLElement.prototype));
  }
  function StandIn() {
    const isUpgrade = engine.isActive && !isCreating;
    isCreating = false;
    if (isUpgrade && isHolding()) {
      const { element } = takeBlankElement();
      postponeUpgrade(element, definition);
      return element;
    }
    if (isUpgrade && activeDefinition(realm, elementConstructor)) {
      return construct$1(definition, takeBlankElement(), true);
    }
    if (isUpgrade) catchUpWithParser(realm);
    running = StandIn;
    return new elementConstructor();
  }
  label(StandIn, "name", definition.name);
  StandIn.prototype = createRelays(definition);
  return Object.defineProperties(StandIn, {
    observedAttributes: { value: observedAttributes },
    disabledFeatures: { value: disabledFeatures },
    formAssociated: {
      // By now define() has taken the prototype that it reads the callbacks from. Elements get the class's.
      get() {
        StandIn.prototype = elementPrototype;
        return formAssociated;
      }
    }
  });
}
function createIdleStandIn({ nativeHTMLElement }) {
  function StandIn() {
    return Object.setPrototypeOf(KeptReflect.construct(nativeHTMLElement, [], StandIn), nativeHTMLElement.prototype);
  }
  return StandIn;
}
function shareDefinitions(registry) {
  const native = registry;
  const { get, getName } = native;
  const standIns = /* @__PURE__ */ new KeptWeakMap();
  const classes = /* @__PURE__ */ new KeptWeakMap();
  const isFirstScript = readMember(document, "currentScript") && readMember(document, "scripts").length === 1;
  native.get = (name) => classes.get(get(name)) || get(name);
  native.getName = (constructor) => {
    var _a;
    return getName ? getName(standIns.get(constructor) || constructor) : ((_a = standIns.get(constructor)) == null ? void 0 : _a.name) || null;
  };
  function share({ name, elementConstructor }, standIn) {
    classes.set(standIn, elementConstructor);
    defineValue(standIn, "then", (resolve) => resolve(elementConstructor));
    native.define(name, standIn);
  }
  function addBuiltIn(definition) {
    addDefinition(definition);
    try {
      if (!isFirstScript) share(definition, createIdleStandIn(definition.registry.realm));
    } catch (e) {
    }
  }
  return {
    addDefinition(definition) {
      if (!isAutonomous(definition)) return addBuiltIn(definition);
      noteNativeDefinition(definition.name);
      const standIn = createStandIn(definition);
      standIns.set(definition.elementConstructor, standIn);
      share(definition, standIn);
    },
    customize: (state, definition) => isAutonomous(definition) ? handBack(state) : customize(state, definition),
    constructNatively(realm, base, newTarget) {
      const standIn = standIns.get(newTarget);
      const isAdapted = standIn && base === realm.previousHTMLElement;
      return constructNatively(isAdapted ? realm.nativeHTMLElement : base, newTarget, standIn || newTarget);
    }
  };
}

const creating = (optionsIndex) => (native) => method({
  steps(...args) {
    var _a;
    if (args.length === optionsIndex && !engine.isActive) return native.apply(this, args);
    const is = (_a = flattenOptions(args, optionsIndex)) == null ? void 0 : _a.is;
    const name = args[optionsIndex - 1];
    const mayBeNative = isInterleaving() && (typeof name !== "string" || name.includes("-"));
    const element = mayBeNative ? whileCreating(() => native.apply(this, args)) : native.apply(this, args);
    if (is === void 0 || localName(element).includes("-")) return element;
    setIsValue(element, is);
    withCall([], () => tryToUpgrade(element));
    return element;
  }
});
function copyNode({ originals, makeCopy }) {
  const elements = withShadowTrees(originals, stepsSearch);
  if (!needsHold(elements))
    return (isInterleaving() || elements.length === 0) && !hasReplacedWindow ? makeCopy() : upgradeCopy(makeCopy());
  return withTreeCall([], () => {
    const copy = makeCopy();
    listAsCloned(copy).forEach(tryToUpgrade);
    return copy;
  });
}
function mayHoldBuiltIn(markup, parent) {
  const policies = globalOf(windowOf(parent), "trustedTypes");
  return typeof markup !== "string" || /\bis\s*=/i.test(markup) || !!(policies == null ? void 0 : policies.defaultPolicy);
}
const parse = (plan, gap, markup) => {
  const mustHold = isInterleaving() && (needsHold(plan.leaving) || mayHoldBuiltIn(markup, plan.parent));
  return mustHold ? parseAndReplay(plan, gap) : parseAsPlanned(plan, gap, !isInterleaving());
};
const parsing = (kind) => (native, name) => kind(native, name, parse);

function extendRegistry(realm) {
  const { win } = realm;
  const object = readGlobal(win, "customElements");
  const { prototype } = createRegistryInterface(realm);
  realm.globalRegistry = createRegistry(realm, object);
  wrap(
    prototypeOf(win, "CustomElementRegistry"),
    REGISTRY_METHODS,
    (native, name) => function(...args) {
      if (name === "define") redirectSuper(realm, args[1]);
      if (this === object) return read(prototype, name).apply(this, args);
      if (name === "define" && typeof args[1] === "function") scopedClasses.add(args[1]);
      return native.apply(this, args);
    }
  );
  wrap(
    object,
    ["define"],
    (other) => function(...args) {
      const isBuiltIn = isObject(args[2]) && args[2].extends !== void 0;
      return (isBuiltIn ? read(prototype, "define") : other).apply(this, args);
    }
  );
}
function start() {
  setOwnership(Object.assign({ foreignDefinitionOf: postponedDefinitionOf, copyNode }, EVERY_ELEMENT));
  setWatching(Object.assign({}, WHOLE_TREES, { trackShadowRoot }));
  setInterleaving({ needsReplay: needsHold, replaySearch, surround: holdIfInterleaving });
  subscribe(removingSteps, (element) => releaseAt(element, "disconnectedCallback"));
  subscribe(adoptingSteps, (element) => releaseAt(element, "adoptedCallback"));
  subscribe(insertionSteps, (element) => releaseAt(element, "connectedCallback"));
  subscribe(afterInsertion, seekShadowHostsAround);
  subscribe(onRestyle, seekFailed);
  subscribe(onIdle, recoverHold);
}
const createMemberTable = () => ({
  Document: { createElement: creating(1), createElementNS: creating(2), moveBefore: changeTree },
  DocumentFragment: { moveBefore: changeTree },
  Element: {
    innerHTML: parsing(innerHTML),
    insertAdjacentHTML: parsing(insertAdjacentHTML),
    moveBefore: changeTree,
    outerHTML: parsing(outerHTML)
  },
  ShadowRoot: { innerHTML: parsing(innerHTML) }
});
const webKit = {
  suits: (win, { auto, extension }) => !!(auto || extension) && !!usableRegistry(win) && !!probe(win, ":defined"),
  start,
  install(win) {
    const realm = createRealm(win, shareDefinitions);
    realm.features.push("internals", "scoped");
    keepGlobals(win, ["trustedTypes"]);
    extendRegistry(realm);
    replaceElementConstructors(realm);
    wrapCommonMembers(win, createMemberTable());
    followDocuments(realm);
    return realm;
  }
};
const besideWebKit = (other) => ({
  suits: other.suits,
  start: () => support.hasDefinedSelector && !support.hasIsValues ? start() : other.start(),
  install(win) {
    noteReplacedWindow();
    return other.install(win);
  }
});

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

let installer;
const real = (win) => typeof window === "object" && win === window ? ownWindow() : win;
function isInstalled(win = ownWindow()) {
  return !!brandOf(real(win));
}
function nativeSupport(win = ownWindow()) {
  var _a;
  return ((_a = brandOf(real(win))) == null ? void 0 : _a.nativeSupport) || (win ? detectSupport(real(win)) : "none");
}
function install(win = ownWindow(), options) {
  installer || (installer = withFeatures(
    createInstaller([privateRegistry, contentScript, besideWebKit(page), webKit].map(withShadyDOM)),
    [scoped, internalsWithCarriers, selectors]
  ));
  installer(real(win), options);
  shareReservation(real(win));
}
const reserveTags = reserve;

export { install, isInstalled, nativeSupport, reserveTags };
//# sourceMappingURL=install.js.map
