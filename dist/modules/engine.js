import { intrinsics, ownWindow, read, probe, hasXrays, PACKAGE, usableRegistry, REGISTRY_METHODS, hasRealDOM, brandOf, detectSupport, isContentScript, setBrand } from './detection.js';

const LEGACY_CODES = { NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11, SyntaxError: 12 };
const typeError = (win, message) => new (intrinsics(win)).TypeError(message);
function domException(win, name, message) {
  try {
    return new (intrinsics(win)).DOMException(message, name);
  } catch (e) {
    return Object.create(ownWindow().DOMException.prototype, {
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

const prototypeOf = (win, name) => {
  var _a;
  return (_a = read(win, name)) == null ? void 0 : _a.prototype;
};
function forward(target, key) {
  const value = read(target, key);
  return typeof value === "function" && key !== "constructor" ? value.bind(target) : value;
}
function defineValue(target, name, value, enumerable = false) {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}
function label(target, key, value) {
  var _a, _b;
  if ((_b = (_a = Object.getOwnPropertyDescriptor(target, key)) == null ? void 0 : _a.configurable) != null ? _b : true) {
    Object.defineProperty(target, key, { value, configurable: true });
  }
}
const replaced = /* @__PURE__ */ new WeakMap();
function noteReplaced(ours, original) {
  if (ours && ours !== original && typeof original === "function") replaced.set(ours, original);
}
const originalOf = (member) => replaced.has(member) ? originalOf(replaced.get(member)) : member;
function wrap(target, names, make, part) {
  for (const name of new Set(names)) {
    const descriptor = target && Object.getOwnPropertyDescriptor(target, name);
    if (!(descriptor == null ? void 0 : descriptor.configurable)) continue;
    const key = part || (descriptor.set ? "set" : "value");
    const native = read(descriptor, key);
    if (typeof native !== "function") continue;
    const wrapper = make(native, name);
    replaced.set(wrapper, native);
    descriptor[key] = wrapper;
    label(wrapper, "name", native.name);
    label(wrapper, "length", native.length);
    Object.defineProperty(target, name, descriptor);
  }
}
function wrapOnDocument(win, names, make) {
  for (let owner = win.document; owner !== win.Node.prototype; owner = Object.getPrototypeOf(owner)) {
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

function probeFeatures() {
  const builtInIsDefined = probe(":defined");
  return {
    es: builtInIsDefined !== void 0,
    bt: builtInIsDefined === false,
    hc: "moveBefore" in Element.prototype
  };
}
let support = {};
function probeSupport() {
  support = probeFeatures();
}
const hasProxy = typeof Proxy === "function";

const OFTEN_SUBCLASSED = /(Event|Observer|Controller)$|^(EventTarget|CSSStyleSheet)$/;
function exposeOnDemand(win, names, publish) {
  const natives = names.map((name) => read(win, name));
  let result;
  function ensurePublished() {
    if (!result) names.forEach((name, i) => defineValue(win, name, natives[i]));
    return result || (result = publish());
  }
  for (const name of names) {
    Object.defineProperty(win, name, {
      get: () => ensurePublished() && read(win, name),
      set: (value) => ensurePublished() && defineValue(win, name, value),
      enumerable: false,
      configurable: true
    });
  }
  return ensurePublished;
}
function expose(win, name, value) {
  label(value, "name", name);
  if (hasProxy) noteReplaced(value, read(win, name));
  defineValue(win, name, value);
}
function exposeInterface(win, name, constructor) {
  const prototypes = [constructor.prototype, prototypeOf(win, name)];
  defineMembers(constructor.prototype, constructor.prototype, prototypes[1]);
  if (Symbol.toStringTag) label(constructor.prototype, Symbol.toStringTag, name);
  if (prototypes[1] && Symbol.hasInstance) {
    defineValue(constructor, Symbol.hasInstance, function(value) {
      return (this === constructor ? prototypes : [this.prototype]).some((prototype) => inherits(value, prototype));
    });
  }
  expose(win, name, constructor);
}
const inherits = (value, prototype) => Object.prototype.isPrototypeOf.call(prototype, value);
function replaceConstructors(win, pattern, make) {
  const replacements = /* @__PURE__ */ new Map();
  for (const name of Object.getOwnPropertyNames(win)) {
    const native = pattern.test(name) && read(win, name);
    if (!native || !native.prototype || Object.getOwnPropertyDescriptor(win, name).enumerable) continue;
    const replacement = make(native, name);
    for (const key of Object.getOwnPropertyNames(native)) {
      const descriptor = Object.getOwnPropertyDescriptor(native, key);
      if (descriptor.enumerable) Object.defineProperty(replacement, key, descriptor);
    }
    Object.defineProperty(replacement, "prototype", { value: native.prototype, writable: false });
    label(replacement, "length", native.length);
    defineValue(native.prototype, "constructor", replacement);
    expose(win, name, replacement);
    replacements.set(native, replacement);
  }
  replacements.forEach((replacement, native) => {
    const parent = Object.getPrototypeOf(native);
    if (typeof parent === "function") Object.setPrototypeOf(replacement, replacements.get(parent) || parent);
  });
}

function findMember(interfaceName, name, part = "get") {
  for (let owner = prototypeOf(ownWindow(), interfaceName); owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor[part] || descriptor.value;
  }
  return void 0;
}
const uncurry = (member) => member && Function.prototype.call.bind(member);
const capture = (interfaceName, name) => uncurry(findMember(interfaceName, name));
const captureUnwrapped = (interfaceName, name, part) => uncurry(originalOf(findMember(interfaceName, name, part)));
const waiting = [];
function captureLater(interfaceName, name, part) {
  let member;
  waiting.push(() => member = captureUnwrapped(interfaceName, name, part));
  return ((...args) => member(...args));
}
function captureWaiting() {
  for (const take of waiting.splice(0)) take();
}

const ofElement = (name) => capture("Element", name);
const unzoned = (win, name) => read(win, "__zone_symbol__" + name) || read(win, name);
function climbToRoot(node) {
  for (let parent = dom.p(node); parent; parent = dom.p(node)) node = parent;
  return node;
}
const isInDocument = (node) => dom.ae(climbToRoot(node)) === Node.DOCUMENT_NODE;
const hasNoShadowRoot = () => null;
const readNatives = () => ({
  ae: ofElement("nodeType"),
  bs: ofElement("ownerDocument"),
  d: ofElement("isConnected") || isInDocument,
  g: ofElement("getRootNode") || climbToRoot,
  p: ofElement("parentNode"),
  sc: ofElement("childNodes"),
  ct: ofElement("firstChild"),
  lr: ofElement("lastChild"),
  at: ofElement("nextSibling"),
  gi: ofElement("previousSibling"),
  ar: ofElement("firstElementChild"),
  mi: ofElement("nextElementSibling"),
  cc: ofElement("contains"),
  ic: ofElement("compareDocumentPosition"),
  ShadowRoot: ofElement("shadowRoot") || hasNoShadowRoot,
  ao: capture("HTMLIFrameElement", "contentWindow"),
  l: ofElement("localName"),
  lc: ofElement("prefix"),
  gs: ofElement("namespaceURI"),
  ps: ofElement("attributes"),
  ac: ofElement("getAttributeNames"),
  pi: ofElement("hasAttributes"),
  h: ofElement("getAttribute"),
  ms: ofElement("getAttributeNS"),
  ce: ofElement("matches"),
  dc: ofElement("querySelectorAll"),
  uc: capture("Document", "querySelectorAll"),
  ys: capture("DocumentFragment", "querySelectorAll"),
  me: capture("Document", "createElementNS"),
  cr: capture("HTMLElement", "attachInternals"),
  re: ofElement("addEventListener"),
  bi: unzoned(ownWindow(), "queueMicrotask"),
  fc: unzoned(ownWindow(), "setTimeout")
});
let dom;
function captureNatives() {
  dom = readNatives();
}

const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
const ELEMENT_NODE = 1;
const ATTRIBUTE_NODE = 2;
const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;
const nodeDocument = (node) => dom.bs(node) || node;
function typeOfNode(value) {
  if (value === null || typeof value !== "object" && typeof value !== "function") return 0;
  try {
    return dom.ae(value);
  } catch (e) {
    return 0;
  }
}
const isNode = (value) => typeOfNode(value) !== 0;
const isElement = (value) => typeOfNode(value) === ELEMENT_NODE;
const isHTMLElement = (value) => isElement(value) && dom.gs(value) === HTML_NAMESPACE;
const hostOf = (node) => typeOfNode(node) === DOCUMENT_FRAGMENT_NODE ? node.host : void 0;
const parentOrHost = (node) => dom.p(node) || hostOf(node) || null;
const templateContent = (element) => dom.l(element) === "template" ? element.content : void 0;
function firstChildElement(parent) {
  if (dom.ae(parent) === ELEMENT_NODE) return dom.ar(parent);
  let child = dom.ct(parent);
  while (child && dom.ae(child) !== ELEMENT_NODE) child = dom.at(child);
  return child;
}
const hasChildElements = (parent) => firstChildElement(parent) !== null;
function childElements(parent) {
  const children = [];
  for (let child = firstChildElement(parent); child; child = dom.mi(child)) children.push(child);
  return children;
}
function queryAll(root, selector, type = dom.ae(root)) {
  if (type === ELEMENT_NODE) return dom.dc(root, selector);
  if (type === DOCUMENT_FRAGMENT_NODE) return dom.ys(root, selector);
  return type === DOCUMENT_NODE ? dom.uc(root, selector) : [];
}
const queryArray = (root, selector) => Array.from(queryAll(root, selector));
const withDescendants = (node) => [node].concat(queryArray(node, "*"));
const interfaceName = (object) => Object.prototype.toString.call(object).slice(8, -1);

const SHORTEST_PRUNED_LENGTH = 64;
class WeakList {
  /**
   * An item that fails `isWanted` leaves the list for good. One that holds a node should be asked `isNode` first:
   * Firefox cuts a content script off from a closed frame's objects, and any other use of those throws.
   */
  constructor(isWanted = () => true) {
    this.pc = isWanted;
    this.dn = [];
    this.oc = SHORTEST_PRUNED_LENGTH;
  }
  /** An upper bound: it counts items that have gone since the last look. */
  get length() {
    return this.dn.length;
  }
  add(item) {
    if (this.dn.length >= this.oc) this.items();
    this.dn.push(typeof WeakRef === "function" ? new WeakRef(item) : { deref: () => item });
  }
  /** The items, oldest first, or only those among the last `count` added. */
  items(count = Infinity) {
    const items = [];
    for (const reference of this.dn.splice(Math.max(0, this.dn.length - count))) {
      const item = reference.deref();
      if (!item || !this.pc(item)) continue;
      items.push(item);
      this.dn.push(reference);
    }
    if (count === Infinity) this.oc = Math.max(SHORTEST_PRUNED_LENGTH, 2 * items.length);
    return items;
  }
}

const realms = /* @__PURE__ */ new WeakMap();
function realmOf(node) {
  var _a;
  const document = nodeDocument(node);
  return realms.get(document) || realms.get((_a = document.defaultView) == null ? void 0 : _a.Document);
}
function documentOf(realm) {
  try {
    const { document } = realm.o;
    if (document !== realm.bo && realmOf(document) === realm) {
      realm.bo = document;
      realms.set(document, realm);
    }
  } catch (e) {
  }
  return realm.bo;
}
const globalRegistryOf = (node) => {
  var _a;
  return ((_a = realmOf(node)) == null ? void 0 : _a.yn) || null;
};
const windowOf = (node) => {
  var _a;
  return ((_a = realmOf(node)) == null ? void 0 : _a.o) || ownWindow();
};
function isOpen(realm) {
  try {
    return realms.get(realm.o.Document) === realm;
  } catch (e) {
    return false;
  }
}
const openRealms = /* @__PURE__ */ new WeakList(isOpen);
const realmSteps = [];
function inEveryRealm(steps) {
  if (realmSteps.indexOf(steps) >= 0) return;
  realmSteps.push(steps);
  for (const realm of openRealms.items()) steps(realm);
}
function joinEngine(realm) {
  openRealms.add(realm);
  for (const steps of realmSteps.slice()) steps(realm);
}

const engine = {
  m: false,
  hs: false,
  ds: void 0,
  tt: globalRegistryOf
};

let host;
function setHost(value) {
  host = value;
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
  if (!isObject(value) || !(Symbol.iterator in value)) {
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
    if (hasProxy) new new Proxy(value, { construct: () => ({}) })();
    return typeof value === "function";
  } catch (e) {
    return false;
  }
}

const isAutonomous = (definition) => definition.name === definition.localName;
function createDefinition(registry, name, localName, elementInterface, elementConstructor) {
  const { o: win } = registry.u;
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
  if (support.hc) readCallbacks("connectedMoveCallback");
  readCallbacks("adoptedCallback", "attributeChangedCallback");
  const observedAttributes = new Set(lifecycleCallbacks.attributeChangedCallback && readStrings("observedAttributes"));
  const disabledFeatures = readStrings("disabledFeatures");
  const formAssociated = !!read(elementConstructor, "formAssociated");
  if (formAssociated) {
    readCallbacks("formAssociatedCallback", "formResetCallback", "formDisabledCallback", "formStateRestoreCallback");
  }
  return {
    registry,
    name,
    localName,
    bn: elementInterface,
    dt: elementConstructor,
    ec: prototype,
    to: lifecycleCallbacks,
    observedAttributes,
    disabledFeatures,
    formAssociated
  };
}

const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;
const isValidCustomElementName = (name) => name.includes("-") && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED.test(name);

const blankElements = /* @__PURE__ */ new WeakMap();
const isNativelyDefined = (element, isAutonomous) => (isAutonomous ? support.es : support.bt) && dom.ce(element, ":defined") && !blankElements.has(element);

const UNDEFINED = 0;
const FAILED = 1;
const PRECUSTOMIZED = 2;
const CUSTOM = 3;
const states = /* @__PURE__ */ new WeakMap();
function ensureState(element) {
  let state = states.get(element);
  if (!state) {
    state = {
      e: element,
      de: UNDEFINED,
      i: void 0,
      ft: void 0,
      rs: void 0,
      ot: void 0,
      ne: void 0,
      ti: false,
      ve: false,
      sn: void 0,
      pt: void 0,
      lt: void 0
    };
    states.set(element, state);
  }
  return state;
}
const isCustom = (state) => (state == null ? void 0 : state.de) === CUSTOM;
function isValueOf(element) {
  var _a;
  const isValue = (_a = states.get(element)) == null ? void 0 : _a.ot;
  return isValue === void 0 ? dom.h(element, "is") : isValue;
}
function candidateName(element, name = dom.l(element)) {
  return name.includes("-") ? name : isValueOf(element);
}

const registries = /* @__PURE__ */ new WeakMap();
const definedNames = /* @__PURE__ */ new Set();
function createRegistry(realm, platformObject, scopedDocuments) {
  const registry = {
    u: realm,
    en: platformObject,
    le: !!scopedDocuments,
    gn: scopedDocuments || (() => [documentOf(realm)]),
    pe: /* @__PURE__ */ new Map(),
    hr: /* @__PURE__ */ new Map(),
    sr: /* @__PURE__ */ new Map()
  };
  registries.set(platformObject, registry);
  return registry;
}
function lookUpDefinition(element, name, ownName = dom.l(element)) {
  var _a;
  if (name === void 0) name = candidateName(element, ownName);
  if (name === null || !host.vt(element)) return void 0;
  if (!definedNames.has(name)) return blankElements.get(element);
  const definition = (_a = engine.tt(element, ELEMENT_NODE)) == null ? void 0 : _a.pe.get(name);
  return (definition == null ? void 0 : definition.localName) === ownName && dom.gs(element) === HTML_NAMESPACE ? definition : void 0;
}

function subscribe(hook, listener) {
  var _a, _b;
  const listeners = hook[_a = "ai"] || (hook[_a] = []);
  if (listeners.indexOf(listener) < 0) listeners.push(listener);
  hook[_b = "c"] || (hook[_b] = (a, b, c) => {
    for (let i = 0; i < listeners.length; i++) listeners[i](a, b, c);
  });
}
const insertionSteps = { c: void 0 };
const adoptingSteps = { c: void 0 };
const removingSteps = { c: void 0 };
const childrenChangedSteps = { c: void 0 };
const attributeChangeSteps = { c: void 0 };
const cloningSteps = { c: void 0 };
const beforeConnection = { c: void 0 };
const afterInsertion = { c: void 0 };
const beforeRemoval = { c: void 0 };
const afterRemoval = { c: void 0 };
const onDefined = { c: void 0 };
const beforeUpgrade = { c: void 0 };
const onCustomized = { c: void 0 };
const onCreated = { c: void 0 };
const onShadowRootFound = { c: void 0 };
const onRestyle = { c: void 0 };
const onIdle = { c: void 0 };

function queueMicrotask(callback) {
  if (dom.bi) dom.bi.call(ownWindow(), callback);
  else void Promise.resolve().then(callback);
}
function queueTask(callback, delay = 0) {
  dom.fc.call(ownWindow(), callback, delay);
}
function createMutationObserver(document, callback) {
  const win = !hasXrays() && document.defaultView || ownWindow();
  const Observer = unzoned(win, "MutationObserver");
  return new Observer(intrinsics(win).Function.prototype.call.bind(callback, null));
}

const windowsByRealm = /* @__PURE__ */ new WeakMap();
function registerRealm(win) {
  if (!hasXrays() || win === ownWindow()) windowsByRealm.set(intrinsics(win).Object.prototype, win);
}
function windowOfFunction(callback) {
  let object;
  try {
    const target = Object.setPrototypeOf(
      Function.prototype.bind.call(callback, null),
      null
    );
    object = Reflect.construct(Object, [], target);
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
  const rethrow = () => {
    throw exception;
  };
  if (hasXrays()) {
    queueTask(rethrow);
  } else if (win.reportError) {
    win.reportError(exception);
  } else {
    const target = win.document.createTextNode("");
    target.addEventListener("report", rethrow);
    target.dispatchEvent(new Event("report"));
  }
}

function fail(state, definition) {
  var _a, _b;
  state.de = FAILED;
  state.i = void 0;
  state.ft = void 0;
  (_b = (_a = onRestyle).c) == null ? void 0 : _b.call(_a, state.e);
  warn(`<${definition.name}> failed to construct. This element will not be tried again:`, state.e);
}
function failWith(exception, state, definition, asUnknown) {
  state.de = FAILED;
  state.ft = void 0;
  const { e: element } = state;
  if (asUnknown && Object.isExtensible(element)) {
    Object.setPrototypeOf(element, windowOf(element).HTMLUnknownElement.prototype);
  }
  reportException(exception, definition.dt);
  fail(state, definition);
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
  (_b = (_a = onIdle).c) == null ? void 0 : _b.call(_a);
  processingBackupElementQueue = false;
  for (const state of stackedElements.splice(0)) backupElementQueue.push(state);
  invokeReactions(backupElementQueue, 0);
}
function enqueueReaction(state, callback, args) {
  const reaction = { se: callback, r: args, next: void 0 };
  if (state.ft) state.rs.next = reaction;
  else state.ft = reaction;
  state.rs = reaction;
  if (stackDepth > 0) {
    stackedElements.push(state);
  } else {
    backupElementQueue.push(state);
    scheduleCheckpoint();
  }
}
const NO_ARGUMENTS = [];
function enqueueCallbackReaction(state, name, args = NO_ARGUMENTS) {
  const callback = state.i.to[name];
  if (callback) enqueueReaction(state, callback, args);
}
function enqueueAttributeChanged(state, name, oldValue, newValue, namespace) {
  const { observedAttributes, to: lifecycleCallbacks } = state.i;
  if (!observedAttributes.has(name)) return;
  enqueueReaction(state, lifecycleCallbacks.attributeChangedCallback, [name, oldValue, newValue, namespace]);
}
const { apply } = Function.prototype;
function invokeReactions(queue, start) {
  for (let i = start; i < queue.length; i++) {
    const state = queue[i];
    for (let reaction = state.ft; reaction; reaction = state.ft) {
      state.ft = reaction.next;
      try {
        apply.call(reaction.se, state.e, reaction.r);
      } catch (exception) {
        reportException(exception, reaction.se);
      }
    }
    state.rs = void 0;
  }
  while (queue.length > start) queue.pop();
}
function pushElementQueue() {
  scheduleCheckpoint();
  stackDepth++;
  return stackedElements.length;
}
function popElementQueue(start) {
  if (stackDepth) stackDepth--;
  invokeReactions(stackedElements, start);
}
function withElementQueue(steps) {
  const start = pushElementQueue();
  try {
    return steps();
  } finally {
    popElementQueue(start);
  }
}

const constructions = [];
function recoverConstructions() {
  for (const { s: state, i: definition } of constructions.splice(0)) fail(state, definition);
}
function construct(definition, state, isUpgrade) {
  scheduleCheckpoint();
  constructions.push({ i: definition, s: state, vn: isUpgrade, ur: false });
  try {
    return new definition.dt();
  } finally {
    constructions.pop();
  }
}
function becomeCustom(state, definition) {
  var _a, _b;
  state.i = definition;
  state.de = CUSTOM;
  state.ve = dom.d(state.e);
  state.sn = nodeDocument(state.e);
  (_b = (_a = onCustomized).c) == null ? void 0 : _b.call(_a, state);
}
function createNew(realm, definition) {
  var _a, _b;
  const is = isAutonomous(definition) ? void 0 : definition.name;
  const element = host.createElement(documentOf(realm), definition.localName, is);
  if (!host.vt(element) || host.rn(element, definition))
    throw typeError(realm.o, `<${definition.name}> belongs to the page.`);
  (_b = (_a = onCreated).c) == null ? void 0 : _b.call(_a, element, definition.registry);
  return ensureState(element);
}
function activeDefinition(realm, newTarget) {
  for (let i = constructions.length - 1; i >= 0; i--) {
    if (constructions[i].i.dt === newTarget) return constructions[i].i;
  }
  return realm.yn.hr.get(newTarget);
}
function currentConstruction(definition) {
  let latest;
  for (let i = constructions.length - 1; i >= 0; i--) {
    const construction = constructions[i];
    if (construction.i !== definition) continue;
    if (construction.vn) return construction;
    latest || (latest = construction);
  }
  return latest;
}
function constructHTMLElement(realm, definition, name, prototype) {
  if (definition.bn !== name) {
    throw typeError(realm.o, `<${definition.name}> must extend ${definition.bn}, not ${name}.`);
  }
  const fallbackWindow = windowsByRealm.get(prototype);
  if (fallbackWindow) prototype = prototypeOf(fallbackWindow, name);
  const construction = currentConstruction(definition);
  const isUpgrade = construction == null ? void 0 : construction.vn;
  if (isUpgrade && construction.ur) {
    throw typeError(realm.o, `<${definition.name}> was constructed again during its own upgrade.`);
  }
  const state = construction && !construction.ur ? construction.s : createNew(realm, definition);
  Object.setPrototypeOf(state.e, prototype);
  if (construction) construction.ur = true;
  if (!isUpgrade) becomeCustom(state, definition);
  return state.e;
}

let blockedDocument;
function blockDocument(document) {
  blockedDocument = document;
}
const plainValue = (element, name, names) => names.indexOf(name) === names.lastIndexOf(name) ? dom.ms(element, null, name) : null;
function enqueueExistingAttributes(state, { observedAttributes }) {
  var _a, _b;
  const { e: element } = state;
  const names = (_b = (_a = dom).ac) == null ? void 0 : _b.call(_a, element);
  const count = names ? names.length : dom.ps(element).length;
  for (let i = 0; i < count; i++) {
    if (names && !observedAttributes.has(names[i]) && !names[i].includes(":")) continue;
    const value = names ? plainValue(element, names[i], names) : null;
    if (value !== null) {
      enqueueAttributeChanged(state, names[i], null, value, null);
    } else {
      const attribute = dom.ps(element)[i];
      enqueueAttributeChanged(state, attribute.localName, null, attribute.value, attribute.namespaceURI);
    }
  }
}
function upgrade(state, definition, fromParser) {
  var _a, _b, _c, _d;
  const { e: element } = state;
  const { name } = definition;
  if (state.de || host.rn(element, definition)) return;
  (_b = (_a = beforeUpgrade).c) == null ? void 0 : _b.call(_a, element);
  state.i = definition;
  state.de = PRECUSTOMIZED;
  if (definition.observedAttributes.size > 0) enqueueExistingAttributes(state, definition);
  const outerDocument = blockedDocument;
  if (fromParser) {
    blockedDocument = nodeDocument(element);
    enqueueReaction(state, blockDocument, [outerDocument]);
  }
  if (dom.d(element)) enqueueCallbackReaction(state, "connectedCallback");
  const { o: win } = definition.registry.u;
  try {
    if (state.ne && definition.disabledFeatures.indexOf("shadow") >= 0) {
      throw notSupported(win, `<${name}> disables shadow roots, but already has one.`);
    }
    if (construct(definition, state, true) !== element) {
      throw typeError(win, `The constructor of <${name}> did not return the element being upgraded.`);
    }
  } catch (exception) {
    blockedDocument = outerDocument;
    failWith(exception, state, definition, !!fromParser && isAutonomous(definition));
    return;
  }
  (definition.br || becomeCustom)(state, definition);
  (_d = (_c = onRestyle).c) == null ? void 0 : _d.call(_c, element);
}
function enqueueUpgradeReaction(element, definition, fromParser) {
  const state = ensureState(element);
  if (!state.de) enqueueReaction(state, upgrade, [state, definition, fromParser]);
}
function tryToUpgrade(element) {
  var _a;
  if ((_a = states.get(element)) == null ? void 0 : _a.de) return;
  const definition = lookUpDefinition(element);
  if (definition) enqueueUpgradeReaction(element, definition);
}

function findFault(result, document, name) {
  if (dom.pi(result)) return "has attributes";
  if (dom.ct(result)) return "has children";
  if (dom.p(result)) return "has a parent";
  if (nodeDocument(result) !== document) return "is in another document";
  if (dom.l(result) !== name) return "has another name";
  return void 0;
}
function recreate(element, document, definition) {
  var _a, _b;
  const prefix = dom.lc(element);
  const unknown = host.createElement(document, prefix ? `${prefix}:${definition.name}` : definition.name);
  (_b = (_a = onCreated).c) == null ? void 0 : _b.call(_a, unknown, definition.registry);
  return unknown;
}
function createCustomElement(element, definition) {
  const state = ensureState(element);
  if (!isAutonomous(definition) || state.de || dom.pi(element)) {
    upgrade(state, definition);
    return element;
  }
  if (host.rn(element, definition)) return element;
  const { name } = definition;
  const { o: win } = definition.registry.u;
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

const EVERYTHING = "*";
const MOST_PARTS = 64;
function createSearch(included = [], names = []) {
  const search = { ee: ":not(*)", vo: /* @__PURE__ */ new Set(), oe: /* @__PURE__ */ new Set(), co: [] };
  for (const narrower of included) {
    narrower.co.push(search);
    narrower.vo.forEach((part) => includeSelector(search, part));
    narrower.oe.forEach((name) => search.oe.add(name));
  }
  for (const name of names) includeName(search, name);
  return search;
}
function includeSelector(search, selector) {
  const { vo: parts } = search;
  if (parts.has(selector)) return;
  parts.add(selector);
  search.ee = parts.has(EVERYTHING) || parts.size > MOST_PARTS ? EVERYTHING : Array.from(parts).join();
  for (const wider of search.co) includeSelector(wider, selector);
}
const typeSelector = (name) => /^[a-z][a-z\d_-]*$/.test(name) ? name : EVERYTHING;
function includeName(search, name) {
  if (search.oe.has(name)) return;
  search.oe.add(name);
  includeSelector(search, typeSelector(name));
  for (const wider of search.co) includeName(wider, name);
}
const customElementSearch = /* @__PURE__ */ createSearch();
const shadowHostSearch = /* @__PURE__ */ createSearch();
const upgradeSearch = /* @__PURE__ */ createSearch([customElementSearch, shadowHostSearch]);
const removalSearch = /* @__PURE__ */ createSearch([upgradeSearch]);
const insertionSearch = /* @__PURE__ */ createSearch([removalSearch]);
const anyCustomSearch = /* @__PURE__ */ createSearch([customElementSearch]);
const replaySearch = /* @__PURE__ */ createSearch([insertionSearch, anyCustomSearch]);
const arrivalSearch = /* @__PURE__ */ createSearch();
const sought = { fo: false, ii: false };
function seekAutonomous() {
  sought.fo = true;
  includeSelector(customElementSearch, support.es ? ":not(:defined)" : EVERYTHING);
}
function seekIsValues() {
  sought.ii = true;
  if (!support.bt) includeSelector(customElementSearch, "[is]");
}

function seekHost(shadowHost) {
  var _a;
  const name = dom.l(shadowHost);
  const staysUndefined = () => {
    var _a2, _b;
    return host.go && !((_b = (_a2 = realmOf(shadowHost)) == null ? void 0 : _a2.ln) == null ? void 0 : _b.get(name));
  };
  const isFoundAnyway = sought.fo && name.includes("-") && (((_a = states.get(shadowHost)) == null ? void 0 : _a.i) || staysUndefined());
  if (!isFoundAnyway) includeName(shadowHostSearch, name);
}
function setShadowRoot(shadowHost, root) {
  ensureState(shadowHost).ne = root;
  seekHost(shadowHost);
}
function isSought(element, search) {
  const state = states.get(element);
  if (state && (state.i || typeof state.ot === "string")) return true;
  const name = dom.l(element);
  if (sought.fo && name.includes("-") || search.oe.has(name)) return true;
  if (sought.ii && dom.h(element, "is") !== null) return true;
  return !(state == null ? void 0 : state.ne) && dom.ShadowRoot(element) !== null;
}
function noteShadowRoot(element) {
  var _a, _b, _c;
  const root = dom.ShadowRoot(element);
  if (root && !((_a = states.get(element)) == null ? void 0 : _a.ne)) {
    setShadowRoot(element, root);
    (_c = (_b = onShadowRootFound).c) == null ? void 0 : _c.call(_b, root);
  }
  return root || void 0;
}
function shadowRootOf(element) {
  const state = states.get(element);
  return state && (state.ne || state.i) ? state.ne : noteShadowRoot(element);
}
const NO_ELEMENTS = [];
function query(root, type, search, first) {
  if (search === discoverySearch) {
    const all = queryAll(root, EVERYTHING, type);
    for (let i = 0, count2 = all.length; i < count2; i++) noteShadowRoot(all[i]);
  }
  const found = queryAll(root, search.ee, type);
  const count = found.length;
  if (count === 0) return first ? [first] : NO_ELEMENTS;
  const offset = first ? 1 : 0;
  const elements = new Array(offset + count);
  if (first) elements[0] = first;
  for (let i = 0; i < count; i++) elements[offset + i] = found[i];
  return support.bt && search.ee !== EVERYTHING ? elements : keepSought(elements, search);
}
const keepSought = (elements, search) => elements.filter((element) => isSought(element, search));
function enterShadowTrees(outermost, search) {
  const elements = [];
  const pending = outermost.slice().reverse();
  while (pending.length > 0) {
    const element = pending.pop();
    elements.push(element);
    const root = shadowRootOf(element);
    const inner = root ? query(root, DOCUMENT_FRAGMENT_NODE, search) : NO_ELEMENTS;
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
  }
  return elements;
}
function withShadowTrees(elements, search) {
  for (let i = 0; i < elements.length; i++) {
    if (shadowRootOf(elements[i])) return enterShadowTrees(elements, search);
  }
  return elements;
}
const listDescendants = (parent, search) => withShadowTrees(query(parent, dom.ae(parent), search), search);
function listElements(node, search, type = dom.ae(node)) {
  if (type === DOCUMENT_FRAGMENT_NODE || type === DOCUMENT_NODE) {
    return withShadowTrees(query(node, type, search), search);
  }
  if (type !== ELEMENT_NODE) return NO_ELEMENTS;
  const element = node;
  const first = isSought(element, search) ? element : void 0;
  if (dom.ar(element)) return withShadowTrees(query(element, type, search, first), search);
  return first ? withShadowTrees([first], search) : NO_ELEMENTS;
}
const listWithTreeSteps = (node) => listElements(node, insertionSearch);
const listForReplay = (node) => listElements(node, replaySearch);
const discoverySearch = /* @__PURE__ */ createSearch([insertionSearch], ["template"]);
function discoverElements(node) {
  if (dom.ae(node) === ELEMENT_NODE) noteShadowRoot(node);
  const elements = listElements(node, discoverySearch);
  for (let i = 0; i < elements.length; i++) {
    const content = templateContent(elements[i]);
    if (content) discoverElements(content);
  }
  return elements;
}

const recordedSearch = /* @__PURE__ */ createSearch([upgradeSearch], ["template"]);
let hasRecordedAny = false;
function setIsValue(element, isValue) {
  ensureState(element).ot = isValue;
  hasRecordedAny = true;
  includeName(recordedSearch, dom.l(element));
  if (!support.bt && isValue !== null)
    includeSelector(customElementSearch, typeSelector(dom.l(element)));
}
function pinIsValue(element) {
  if (isElement(element)) setIsValue(element, isValueOf(element));
}
const mayHaveRecordedValue = (element) => {
  var _a;
  return ((_a = states.get(element)) == null ? void 0 : _a.ot) !== void 0 || dom.l(element) === "template";
};
const mayHoldRecordedValues = (node) => hasRecordedAny && listElements(node, recordedSearch).some(mayHaveRecordedValue);
function copyIsValue(copy, source) {
  var _a;
  const isValue = (_a = states.get(source)) == null ? void 0 : _a.ot;
  if (isValue !== void 0) ensureState(copy).ot = isValue;
}

const FOLLOWING = 4;
const MOST_COMPARED = 16;
function sortChildren(parent, nodes) {
  if (nodes.length < 2) return nodes;
  const sorted = nodes.filter(hostOf);
  const children = nodes.filter((node) => !hostOf(node));
  if (children.length <= MOST_COMPARED) {
    return sorted.concat(children.sort((a, b) => dom.ic(a, b) & FOLLOWING ? -1 : 1));
  }
  const remaining = new Set(children);
  for (let child = dom.ct(parent); child && remaining.size > 0; child = dom.at(child)) {
    if (remaining.delete(child)) sorted.push(child);
  }
  return sorted;
}
function inTreeOrder(elements) {
  if (elements.length < 2) return elements;
  const childrenOf = /* @__PURE__ */ new Map();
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
  const wanted = new Set(elements);
  const sorted = [];
  pending.reverse();
  while (pending.length > 0) {
    const node = pending.pop();
    if (wanted.has(node)) sorted.push(node);
    for (const child of sortChildren(node, childrenOf.get(node)).reverse()) pending.push(child);
  }
  return sorted;
}

let indexes = /* @__PURE__ */ new WeakMap();
function dropCandidateIndex(document) {
  indexes.delete(document);
}
function dropCandidateIndexes() {
  indexes = /* @__PURE__ */ new WeakMap();
}
function addCandidate(document, element, name, insertion) {
  if (!indexes.has(document)) indexes.set(document, /* @__PURE__ */ new Map());
  const index = indexes.get(document);
  const candidates = index.get(name);
  if (candidates) {
    candidates.a.add(element);
    if (candidates.oi !== insertion) candidates.ri = false;
  } else {
    index.set(name, { a: /* @__PURE__ */ new Set([element]), oi: insertion, ri: true });
  }
}
function removeCandidate(document, element) {
  var _a;
  const index = indexes.get(document);
  const name = (index == null ? void 0 : index.size) ? candidateName(element) : null;
  if (name === null) return;
  const elements = (_a = index.get(name)) == null ? void 0 : _a.a;
  if ((elements == null ? void 0 : elements.delete(element)) && elements.size === 0) index.delete(name);
}
const listCandidates = (document, name) => {
  var _a, _b;
  return Array.from(((_b = (_a = indexes.get(document)) == null ? void 0 : _a.get(name)) == null ? void 0 : _b.a) || []);
};
function takeCandidates(document, definition) {
  const { name } = definition;
  const index = indexes.get(document);
  const candidates = index == null ? void 0 : index.get(name);
  if (!candidates) return [];
  const taken = [];
  candidates.a.forEach((element) => {
    const isHere = dom.d(element) && nodeDocument(element) === document;
    if (isHere && lookUpDefinition(element, name) !== definition) return;
    candidates.a.delete(element);
    if (isHere) taken.push(element);
  });
  if (candidates.a.size === 0) index.delete(name);
  return candidates.ri ? taken : inTreeOrder(taken);
}

const insertionStepsByName = /* @__PURE__ */ new Map();
function addInsertionSteps(localName, steps) {
  const hook = insertionStepsByName.get(localName) || { c: void 0 };
  subscribe(hook, steps);
  insertionStepsByName.set(localName, hook);
  includeName(insertionSearch, localName);
}
let insertions = 0;
function disconnect(state) {
  if (!state.ve) return;
  state.ve = false;
  enqueueCallbackReaction(state, "disconnectedCallback");
}
function adopt(state, newDocument) {
  var _a, _b;
  const oldDocument = state.sn;
  if (oldDocument === newDocument) return;
  disconnect(state);
  state.sn = newDocument;
  enqueueCallbackReaction(state, "adoptedCallback", [oldDocument, newDocument]);
  (_b = (_a = adoptingSteps).c) == null ? void 0 : _b.call(_a, state.e, state);
}
function upgradeOrIndex(element, localName, document, fromParser) {
  const name = candidateName(element, localName);
  if (name === null || !host.vt(element)) return;
  const definition = lookUpDefinition(element, name, localName);
  if (definition) enqueueUpgradeReaction(element, definition, fromParser);
  else if (sought.fo || name !== localName) addCandidate(document, element, name, insertions);
}
function adoptElements(elements, document) {
  var _a, _b;
  for (const element of elements) {
    const state = states.get(element);
    if (isCustom(state)) adopt(state, document);
    else (_b = (_a = adoptingSteps).c) == null ? void 0 : _b.call(_a, element, state);
  }
}
function insertElements(elements, connectedTo, fromParser = false) {
  var _a, _b, _c, _d, _e;
  if (elements.length === 0) return;
  insertions++;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    const name = (state == null ? void 0 : state.i) ? state.i.localName : dom.l(element);
    if (connectedTo && (state == null ? void 0 : state.de) === CUSTOM) {
      if (state.sn !== connectedTo) adopt(state, connectedTo);
      if (!state.ve) enqueueCallbackReaction(state, "connectedCallback");
      state.ve = true;
    } else if (connectedTo && !(state == null ? void 0 : state.de)) {
      upgradeOrIndex(element, name, connectedTo, fromParser);
    }
    (_a = insertionStepsByName.get(name)) == null ? void 0 : _a.c(element);
    if ((state == null ? void 0 : state.ne) && dom.d(element)) host.tn(state.ne);
    (_c = (_b = insertionSteps).c) == null ? void 0 : _c.call(_b, element, state);
  }
  (_e = (_d = afterInsertion).c) == null ? void 0 : _e.call(_d, elements);
}
function removeElements(elements, oldDocument, subtree) {
  var _a, _b, _c, _d, _e, _f;
  if (elements.length === 0) return;
  (_b = (_a = beforeRemoval).c) == null ? void 0 : _b.call(_a, elements);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    if (isCustom(state)) disconnect(state);
    else removeCandidate(oldDocument, element);
    (_d = (_c = removingSteps).c) == null ? void 0 : _d.call(_c, element, state, subtree);
  }
  (_f = (_e = afterRemoval).c) == null ? void 0 : _f.call(_e, elements);
}
function settleElement(element, wasConnected, fromParser = false) {
  var _a, _b;
  const state = states.get(element);
  const document = nodeDocument(element);
  const connected = dom.d(element);
  if (isCustom(state)) {
    if (state.ve && state.sn !== document) removeElements([element], document);
    adopt(state, document);
    wasConnected = state.ve;
  } else {
    (_b = (_a = adoptingSteps).c) == null ? void 0 : _b.call(_a, element, state);
  }
  if (connected && !wasConnected) {
    host.tn(dom.g(element));
    insertElements(withShadowTrees([element], insertionSearch), document, fromParser);
  } else if (wasConnected && !connected) {
    removeElements([element], document);
  }
}
function handleAttributeChange(state, name, oldValue, newValue, namespace) {
  var _a, _b;
  if (engine.ds && namespace === null && engine.ds(state, name)) {
    if (newValue !== null) enqueueAttributeChanged(state, name, null, newValue, null);
  } else if (isCustom(state)) {
    enqueueAttributeChanged(state, name, oldValue, newValue, namespace);
  }
  (_b = (_a = attributeChangeSteps).c) == null ? void 0 : _b.call(_a, state, name);
}

const isMove = (change) => change.te === "removal" || change.te === "insertion";
function elementsIn(nodes) {
  const elements = [];
  for (let i = 0, count = nodes.length; i < count; i++) {
    const node = nodes[i];
    if (dom.ae(node) === ELEMENT_NODE) elements.push(node);
  }
  return elements;
}
function readRecords(records, readChildList) {
  const changes = [];
  const latestChanges = /* @__PURE__ */ new Map();
  for (const record of records) {
    const name = record.attributeName;
    if (name === null) {
      readChildList(record, changes);
      continue;
    }
    const { oldValue, attributeNamespace: namespace } = record;
    const element = record.target;
    const newValue = dom.ms(element, namespace, name);
    const change = { te: "attribute", e: element, name, st: namespace, oldValue, oo: newValue };
    changes.push(change);
    const latest = latestChanges.get(element) || /* @__PURE__ */ new Map();
    const key = `${name} ${namespace || ""}`;
    const previous = latest.get(key);
    if (previous) previous.oo = oldValue;
    latestChanges.set(element, latest.set(key, change));
  }
  return changes;
}
function splitIntoPhases(histories) {
  const phases = { gr: [], fr: [], uo: [] };
  for (const history of histories) {
    const moves = history.filter(isMove);
    const lastMoves = new Map(moves.map((move) => [move.t, move]));
    const firstMoves = new Map(moves.reverse().map((move) => [move.t, move]));
    for (const change of history) {
      if (change.te === "removal" && firstMoves.get(change.t) === change) phases.gr.push(change);
      else if (change.te === "insertion" && lastMoves.get(change.t) === change) phases.uo.push(change);
      else (change.te === "sighting" ? phases.uo : phases.fr).push(change);
    }
  }
  return phases;
}

const isParsing = (document) => document.readyState === "loading";
const openElements = /* @__PURE__ */ new WeakMap();
function listOpenElements(document) {
  var _a;
  const open = [];
  const roots = [document];
  while (roots.length > 0) {
    for (let node = dom.lr(roots.pop()); isElement(node); node = dom.lr(node)) {
      const root = (_a = states.get(node)) == null ? void 0 : _a.ne;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  return open;
}
function revisitOpenElements(document) {
  for (const element of openElements.get(document) || []) {
    if (dom.ShadowRoot(element) && dom.d(element)) insertElements(discoverElements(element), document, true);
  }
  openElements.set(document, isParsing(document) ? listOpenElements(document) : []);
}

function shadowIncludingRoot(node) {
  const root = dom.g(node);
  const host = hostOf(root);
  return host ? shadowIncludingRoot(host) : root;
}
function replay(changes, beliefs, mayBeParser) {
  const disconnections = /* @__PURE__ */ new Map();
  changes.forEach((change, index) => {
    if (change.te === "removal" && dom.d(change.parent)) disconnections.set(change.t, index);
  });
  const replayMove = ({ te: kind, t: node, parent, ge: list }, index) => {
    var _a;
    const elements = list(node);
    if (elements.length === 0) return;
    const document = nodeDocument(parent);
    let connected = false;
    if (kind === "removal") {
      removeElements(elements, document, node);
    } else {
      connected = dom.d(parent) || ((_a = disconnections.get(shadowIncludingRoot(parent))) != null ? _a : -1) > index;
      adoptElements(elements, document);
      insertElements(elements, connected ? document : null, mayBeParser && isParsing(document));
    }
    for (const element of elements) beliefs.set(element, connected);
  };
  const parents = /* @__PURE__ */ new Set();
  changes.forEach((change, index) => {
    if (change.te === "attribute") {
      const { e: element, name, oldValue, oo: newValue, st: namespace } = change;
      handleAttributeChange(states.get(element), name, oldValue, newValue, namespace);
    } else if (change.te === "children") {
      parents.add(change.parent);
    } else if (change.te === "sighting") {
      for (const element of change.a) if (!beliefs.has(element)) beliefs.set(element, false);
    } else {
      replayMove(change, index);
    }
  });
  beliefs.forEach(
    (wasConnected, element) => settleElement(element, wasConnected, mayBeParser && isParsing(nodeDocument(element)))
  );
  if (childrenChangedSteps.c) parents.forEach((parent) => childrenChangedSteps.c(parent));
  if (mayBeParser) new Set(Array.from(parents, nodeDocument)).forEach(revisitOpenElements);
}
function replayUnexpected(histories) {
  let changes = histories[0] || [];
  if (histories.length > 1) {
    const { gr: departures, fr: between, uo: arrivals } = splitIntoPhases(histories);
    changes = departures.concat(between, arrivals);
  }
  replay(changes, /* @__PURE__ */ new Map(), true);
}
function replayCall(histories, snapshots, parsed) {
  const { gr: departures, fr: between, uo: arrivals } = splitIntoPhases(histories);
  const departureOf = new Map(departures.map((move) => [move.t, move]));
  const beliefs = /* @__PURE__ */ new Map();
  const changes = [];
  snapshots.forEach(({ a: elements, rr: wasConnected }, node) => {
    var _a;
    for (const element of elements) beliefs.set(element, wasConnected);
    const parent = (_a = departureOf.get(node)) == null ? void 0 : _a.parent;
    if (parent) changes.push({ te: "removal", t: node, parent, ge: () => elements });
  });
  for (const element of parsed) beliefs.set(element, false);
  const otherDepartures = departures.filter((move) => !snapshots.has(move.t));
  replay(changes.concat(otherDepartures, between, arrivals), beliefs, false);
}

const REGISTRATIONS_PER_WATCHER = 256;
const SUBTREE = { childList: true, subtree: true };
const ATTRIBUTES = { attributeOldValue: true, attributes: true };
function createWatcher(home, readChanges) {
  var _a, _b;
  const deliver = (records) => {
    replayRecords(watcher, records);
    checkpoint();
  };
  const observer = createMutationObserver(home, deliver);
  const watcher = { v: observer, nt: home, un: readChanges, si: true, hi: REGISTRATIONS_PER_WATCHER };
  (_b = (_a = host).yi) == null ? void 0 : _b.call(_a, watcher);
  return watcher;
}
function createPool(readChanges) {
  const newest = /* @__PURE__ */ new WeakMap();
  return (home) => {
    let watcher = newest.get(home);
    if (!watcher || watcher.hi === 0) {
      watcher = createWatcher(home, readChanges);
      newest.set(home, watcher);
    }
    watcher.hi--;
    return watcher;
  };
}
const documentWatchers = /* @__PURE__ */ new WeakList(({ nt: home }) => isNode(home) && !!home.defaultView);
let generation = 0;
function nextGeneration() {
  generation++;
}
function takeHistories(watchers) {
  const histories = [];
  for (const watcher of watchers) {
    const records = watcher == null ? void 0 : watcher.v.takeRecords();
    if (records && records.length > 0) histories.push(watcher.un(records, watcher));
  }
  return histories;
}
function replayHistories(histories) {
  const all = histories.concat(takeHistories(documentWatchers.items()));
  generation++;
  replayUnexpected(all.filter((history) => history.length > 0));
}
function replayRecords(watcher, records) {
  replayHistories([watcher.un(records, watcher)]);
}
function catchUp(watcher) {
  const records = watcher == null ? void 0 : watcher.v.takeRecords();
  if (records && records.length > 0) replayRecords(watcher, records);
}
function catchUpAll(watchers) {
  const histories = takeHistories(watchers);
  if (histories.length > 0) replayHistories(histories);
}
const catchUpAround = (node) => catchUpAll(host.gt(node));
const attributeWatcherOf = (element) => {
  var _a;
  return (_a = states.get(element)) == null ? void 0 : _a.lt;
};

const openWatchers = [];
const isInOpenCall = (watcher) => openWatchers.indexOf(watcher) >= 0;
function recoverCalls() {
  openWatchers.length = 0;
}
function beginCall(watcher) {
  if (openWatchers.length > 0) catchUpAll(openWatchers);
  if (watcher) catchUp(watcher);
  nextGeneration();
  openWatchers.push(watcher);
  return pushElementQueue();
}
function endCall(start) {
  openWatchers.pop();
  popElementQueue(start);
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
const withTreeCall = (watchers, steps) => withCall(watchers, () => host.fs ? host.fs(steps) : steps());
function unobserved(watchers, change) {
  catchUpAll(watchers);
  change();
  return watchers.filter((watcher) => watcher == null ? void 0 : watcher.v.takeRecords().length).length > 0;
}
function dropOwnRecords(watcher, count, generationBefore) {
  const wasAlone = generation === generationBefore;
  if (!watcher) return wasAlone;
  const records = watcher.v.takeRecords();
  if (wasAlone && (records.length === count || !watcher.si)) return true;
  if (records.length > 0) replayRecords(watcher, records);
  return false;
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
  (_c = (_b = onCreated).c) == null ? void 0 : _c.call(_b, element, engine.tt(document));
  const name = dom.l(element);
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
const createElement = (native) => function(...args) {
  const name = args[0];
  const isPlain = args.length === 1 && typeof name === "string" && !(engine.m && name.includes("-"));
  if (isPlain && !onCreated.c) return native.call(this, name);
  return create(native, this, args, 1);
};
const createElementNS = (native) => function(...args) {
  return create(native, this, args, 2);
};
function createBareElement(document, qualifiedName, is) {
  const element = dom.me(document, HTML_NAMESPACE, qualifiedName, { is });
  if (is) setIsValue(element, is);
  return element;
}

const mattersTo = (state, name) => {
  var _a;
  return !!attributeChangeSteps.c || !!((_a = state.i) == null ? void 0 : _a.observedAttributes.has(name));
};
function readOwnRecord(state, watcher) {
  const records = watcher.v.takeRecords();
  if (records.length === 0) return;
  const { e: element } = state;
  const record = records[0];
  const name = record.attributeName;
  if (records.length > 1 || name === null || record.target !== element) return replayRecords(watcher, records);
  if (!mattersTo(state, name)) return;
  const namespace = record.attributeNamespace;
  handleAttributeChange(state, name, record.oldValue, dom.ms(element, namespace, name), namespace);
}
function changeAttributes(native, receiver, args, element) {
  const state = states.get(element);
  const watcher = state == null ? void 0 : state.lt;
  if (!watcher) return native.apply(receiver, args);
  const start = beginCall(watcher);
  try {
    return native.apply(receiver, args);
  } finally {
    readOwnRecord(state, watcher);
    endCall(start);
  }
}
const attributeSetter = (native) => function(...args) {
  return changeAttributes(native, this, args, this);
};
const changesAttributeOf = (native, elementOf) => function(...args) {
  return changeAttributes(native, this, args, elementOf(this));
};
const isAttribute = (value) => typeOfNode(value) === ATTRIBUTE_NODE;
const namesIsAttribute = (value) => (isAttribute(value) ? value.name : value) === "is";
const takesAttribute = (native, index, elementOf) => function(...args) {
  const element = elementOf ? elementOf(this) : this;
  if (namesIsAttribute(args[index])) pinIsValue(element);
  return changeAttributes(native, this, args, element);
};
const SPECIAL_NAME = /[A-Z:]|^(on|src|is$)/;
function setAttribute$1(native) {
  const withRecord = takesAttribute(native, 0);
  return function(...args) {
    var _a;
    const name = args[0];
    const value = args[1];
    const state = states.get(this);
    const watcher = state == null ? void 0 : state.lt;
    if (!watcher) return (name === "is" ? withRecord : native).apply(this, args);
    if (typeof name !== "string" || typeof value !== "string" || SPECIAL_NAME.test(name)) {
      return withRecord.apply(this, args);
    }
    const oldValue = dom.h(this, name);
    const start = beginCall(watcher);
    try {
      native.call(this, name, value);
      const records = watcher.v.takeRecords();
      const namespace = oldValue === null ? null : (_a = records[0]) == null ? void 0 : _a.attributeNamespace;
      if (records.length === 1) handleAttributeChange(state, name, oldValue, value, namespace);
      else replayRecords(watcher, records);
      return void 0;
    } finally {
      endCall(start);
    }
  };
}
const attributeValue = (native) => function(...args) {
  if (!isAttribute(this)) return native.apply(this, args);
  if (namesIsAttribute(this)) pinIsValue(this.ownerElement);
  return changeAttributes(native, this, args, this.ownerElement);
};

const watchersByRoot = /* @__PURE__ */ new WeakMap();
const treeWatcherOf = (root) => watchersByRoot.get(root);
function forgetRemovedNodes(watcher, oldParent) {
  const root = dom.g(oldParent);
  if (watcher && watchersByRoot.get(root) === watcher) watcher.v.observe(root, SUBTREE);
}
function readMoves(records, watcher, listRemoved, listInserted = listRemoved) {
  const oldParents = /* @__PURE__ */ new Set();
  let lastInserted;
  const changes = readRecords(records, (record, changes2) => {
    const parent = record.target;
    for (const node of elementsIn(record.removedNodes)) {
      changes2.push({ te: "removal", t: node, parent, ge: listRemoved });
      oldParents.add(parent);
      lastInserted = void 0;
    }
    if (lastInserted && dom.cc(lastInserted, parent)) return;
    changes2.push({ te: "children", parent });
    for (const node of elementsIn(record.addedNodes)) {
      changes2.push({ te: "insertion", t: node, parent, ge: listInserted });
      lastInserted = node;
    }
  });
  oldParents.forEach((parent) => forgetRemovedNodes(watcher, parent));
  return changes;
}
const readOwnChanges = (records, watcher) => readMoves(records, watcher, listWithTreeSteps);
const takeTreeWatcher = /* @__PURE__ */ createPool(
  (records, watcher) => readMoves(records, watcher, listWithTreeSteps, discoverElements)
);
function watchTree(root) {
  const home = nodeDocument(root);
  const previous = watchersByRoot.get(root);
  if ((previous == null ? void 0 : previous.nt) === home) return false;
  const watcher = takeTreeWatcher(home);
  watchersByRoot.set(root, watcher);
  watcher.v.observe(root, SUBTREE);
  if (root === home) documentWatchers.add(watcher);
  if (previous) {
    catchUp(previous);
    previous.v.observe(root, ATTRIBUTES);
  }
  return true;
}

function movedElements(args) {
  const elements = [];
  for (const node of args.filter(isNode)) {
    if (dom.ae(node) === ELEMENT_NODE) elements.push(node);
    if (dom.ae(node) === DOCUMENT_FRAGMENT_NODE) for (const child of childElements(node)) elements.push(child);
  }
  return elements;
}
function watchDetachedTrees(roots) {
  const unwatched = roots.filter((root) => !treeWatcherOf(root) && !dom.d(root));
  if (unwatched.length === 0) return void 0;
  const watcher = createWatcher(nodeDocument(roots[0]), readOwnChanges);
  for (const root of unwatched) watcher.v.observe(root, SUBTREE);
  return watcher;
}
function changeAnyTree(call, moved = movedElements(call.r)) {
  const { n: native, ie: receiver, r: args, parent, ht: listParsed } = call;
  if (!engine.m) {
    const result = native.apply(receiver, args);
    listParsed == null ? void 0 : listParsed();
    return result;
  }
  if (beforeConnection.c && dom.d(parent)) beforeConnection.c(args, void 0);
  const roots = Array.from(new Set([parent, ...moved.filter(dom.p)].map((node) => dom.g(node))));
  const watchers = /* @__PURE__ */ new Set([attributeWatcherOf(parent)]);
  for (const root of roots) for (const watcher of host.io(root)) watchers.add(watcher);
  const temporary = engine.hs ? watchDetachedTrees(roots) : void 0;
  const involved = Array.from(watchers.add(temporary)).filter((watcher) => watcher !== void 0);
  return withTreeCall(involved, () => {
    var _a, _b;
    const snapshots = /* @__PURE__ */ new Map();
    for (const element of moved) {
      snapshots.set(element, { a: listForReplay(element), rr: dom.d(element) });
    }
    let parsed = [];
    try {
      const result = native.apply(receiver, args);
      if (listParsed) parsed = listParsed();
      return result;
    } finally {
      const histories = involved.map((watcher) => readMoves(watcher.v.takeRecords(), watcher, listForReplay));
      temporary == null ? void 0 : temporary.v.disconnect();
      replayCall(histories, snapshots, parsed);
      (_b = (_a = childrenChangedSteps).c) == null ? void 0 : _b.call(_a, parent);
    }
  });
}
const wrapAnyChange = (native, subjectOf) => function(...args) {
  const subject = engine.m ? subjectOf(this) : void 0;
  return isNode(subject) ? changeAnyTree({ n: native, ie: this, r: args, parent: subject }) : native.apply(this, args);
};

const createPlan = (native, receiver, args, parent) => ({
  n: native,
  ie: receiver,
  r: args,
  parent,
  ht: void 0,
  f: host.pn(parent),
  ls: 1,
  it: null,
  rt: NO_ELEMENTS,
  ue: NO_ELEMENTS,
  no: void 0
});
const isInert = ({ parent, f: watcher }) => !watcher && !engine.hs && (host.go || !dom.d(parent));
const isCustomElement = (element) => isCustom(states.get(element));
const needsAdoption = (elements, node, parent) => elements.length > 0 && nodeDocument(node) !== nodeDocument(parent) && elements.some(isCustomElement);
const isShadowRoot = (node, type) => type === DOCUMENT_FRAGMENT_NODE && !!node.host;
function insertOne(plan) {
  var _a, _b;
  const { r: args, parent } = plan;
  const node = args[0];
  const type = typeOfNode(node);
  if (type === 0 || isShadowRoot(node, type)) return insertMany(plan);
  const oldParent = dom.p(node);
  if (oldParent) return move(plan, node, oldParent);
  if (isInert(plan) && nodeDocument(node) === nodeDocument(parent)) return plan.n.apply(plan.ie, args);
  const arriving = listElements(node, insertionSearch, type);
  if (needsAdoption(arriving, node, parent) || ((_b = (_a = host).cs) == null ? void 0 : _b.call(_a, arriving))) {
    return changeAnyTree(plan, movedElements([node]));
  }
  if (arriving.length === 0 && type !== DOCUMENT_FRAGMENT_NODE) return callAlone(plan);
  plan.ue = arriving;
  return carryOut(plan);
}
function move(plan, node, oldParent) {
  var _a, _b, _c;
  const { parent, f: watcher } = plan;
  const oldWatcher = oldParent === parent ? watcher : host.pn(oldParent);
  const elements = listElements(node, insertionSearch);
  const hasTwoWatchers = watcher && oldWatcher && watcher !== oldWatcher;
  if (hasTwoWatchers || needsAdoption(elements, node, parent) || ((_b = (_a = host).cs) == null ? void 0 : _b.call(_a, elements))) {
    return changeAnyTree(plan, movedElements([node]));
  }
  plan[_c = "f"] || (plan[_c] = oldWatcher);
  if (watcher && oldWatcher) plan.ls = 2;
  if (elements.length > 0 || oldParent !== parent) plan.it = oldParent;
  plan.rt = plan.ue = elements;
  plan.no = node;
  return carryOut(plan);
}
function planArrivals(plan, count) {
  for (let i = 0; i < count; i++) {
    const node = plan.r[i];
    if (!isObject(node)) continue;
    const type = typeOfNode(node);
    if (type === 0 || isShadowRoot(node, type) || dom.p(node)) return false;
    const elements = listElements(node, insertionSearch, type);
    if (needsAdoption(elements, node, plan.parent)) return false;
    if (plan.ue.length === 0) plan.ue = elements;
    else for (const element of elements) plan.ue.push(element);
  }
  return count < 2 || new Set(plan.ue).size === plan.ue.length;
}
function planEmptying(plan) {
  if (!isInert(plan) && hasChildElements(plan.parent)) {
    plan.it = plan.parent;
    plan.rt = listDescendants(plan.parent, removalSearch);
  }
  return plan;
}
const insertMany = (plan) => planArrivals(plan, plan.r.length) ? exchange(plan) : changeAnyTree(plan);
function replace(plan, child, count) {
  if (!planArrivals(plan, count)) return changeAnyTree(plan, movedElements(plan.r.slice(0, count)));
  if (typeOfNode(child) === ELEMENT_NODE && !isInert(plan)) {
    plan.it = plan.parent;
    plan.rt = listElements(child, removalSearch, ELEMENT_NODE);
  }
  return exchange(plan);
}
const exchange = (plan) => {
  var _a, _b;
  return ((_b = (_a = host).cs) == null ? void 0 : _b.call(_a, plan.ue.concat(plan.rt))) ? changeAnyTree(plan) : carryOut(plan);
};
function carryOut(plan) {
  if (plan.ue.length > 0 || plan.rt.length > 0) return callWithSteps(plan);
  catchUp(plan.f);
  return callAlone(plan);
}
function callAlone({ n: native, ie: receiver, r: args, parent, f: watcher, ls: recordCount, it: oldParent }) {
  var _a, _b;
  const before = generation;
  const result = native.apply(receiver, args);
  dropOwnRecords(watcher, recordCount, before);
  if (oldParent) forgetRemovedNodes(watcher, oldParent);
  (_b = (_a = childrenChangedSteps).c) == null ? void 0 : _b.call(_a, parent);
  return result;
}
function settle({ rt: leaving, ue: arriving, no: moved }, leavingWere, arrivingWere) {
  if (!moved) for (const element of leaving) settleElement(element, leavingWere);
  for (const element of arriving) settleElement(element, arrivingWere);
}
function callWithSteps(plan) {
  var _a, _b, _c, _d;
  const { f: watcher, it: oldParent, parent } = plan;
  const wasConnected = oldParent !== null && dom.d(oldParent);
  const connectedTo = dom.d(parent) ? nodeDocument(parent) : null;
  if (connectedTo) (_b = (_a = beforeConnection).c) == null ? void 0 : _b.call(_a, plan.r, plan.ue);
  const start = beginCall(watcher);
  const before = generation;
  let hasSucceeded = false;
  try {
    const result = plan.n.apply(plan.ie, plan.r);
    if (plan.ht) plan.ue = plan.ht();
    hasSucceeded = true;
    return result;
  } finally {
    const wasAlone = dropOwnRecords(watcher, plan.ls, before);
    if (oldParent) forgetRemovedNodes(watcher, oldParent);
    if (hasSucceeded && (wasAlone || !watcher)) {
      if (oldParent) removeElements(plan.rt, nodeDocument(oldParent), plan.no);
      insertElements(plan.ue, connectedTo);
      (_d = (_c = childrenChangedSteps).c) == null ? void 0 : _d.call(_c, parent);
      if (!wasAlone || !host.go) settle(plan, false, connectedTo !== null);
    } else {
      settle(plan, wasConnected, wasConnected && !!plan.no);
    }
    endCall(start);
  }
}

const contentOf = (node) => isElement(node) && templateContent(node) || node;
function announce(elements, context) {
  if (onCreated.c) for (const element of elements) onCreated.c(element, engine.tt(context));
}
function upgradeParsed(elements, context) {
  const parsed = [];
  for (const element of elements) for (const inner of listForReplay(element)) parsed.push(inner);
  announce(elements, context);
  parsed.forEach(tryToUpgrade);
  return parsed;
}
function planParsing(native, node, args, upgrade) {
  const plan = planEmptying(createPlan(native, node, args, contentOf(node)));
  const { parent } = plan;
  plan.ht = () => {
    if (onCreated.c) announce(childElements(parent), parent);
    const parsed = listDescendants(parent, insertionSearch);
    if (upgrade && (plan.rt.length > 0 || !dom.d(parent))) parsed.forEach(upgrade);
    return parsed;
  };
  return plan;
}
const innerHTML = (native) => function(...args) {
  if (!isNode(this) || !(engine.m || onCreated.c)) return native.apply(this, args);
  return callWithSteps(planParsing(native, this, args, tryToUpgrade));
};
const setHTML = (native) => function(...args) {
  if (!isNode(this)) return native.apply(this, args);
  const parent = contentOf(this);
  const listParsed = () => {
    discoverElements(parent);
    return upgradeParsed(childElements(parent), parent);
  };
  return changeAnyTree({ n: native, ie: this, r: args, parent, ht: listParsed }, []);
};
function elementsInGap([parent, after, before]) {
  const elements = [];
  const first = after ? dom.at(after) : dom.ct(parent);
  for (let node = first; node && node !== before; node = dom.at(node))
    if (isElement(node)) elements.push(node);
  return elements;
}
function parseIntoGap(native, receiver, args, gap) {
  const [parent] = gap;
  if (!parent) return native.apply(receiver, args);
  const listParsed = () => upgradeParsed(elementsInGap(gap), parent);
  return changeAnyTree({ n: native, ie: receiver, r: args, parent, ht: listParsed }, []);
}
const outerHTML = (native) => function(...args) {
  if (!isNode(this)) return native.apply(this, args);
  return parseIntoGap(native, this, args, [dom.p(this), dom.gi(this), dom.at(this)]);
};
function adjacentGap(node, position) {
  switch (position.toLowerCase()) {
    case "beforebegin":
      return [dom.p(node), dom.gi(node), node];
    case "afterbegin":
      return [node, null, dom.ct(node)];
    case "beforeend":
      return [node, dom.lr(node), null];
    case "afterend":
      return [dom.p(node), node, dom.at(node)];
    default:
      return [null, null, null];
  }
}
const insertAdjacentHTML = (native) => function(...args) {
  if (!isNode(this) || args.length < 2) return native.apply(this, args);
  const position = toDOMString(args[0]);
  args[0] = position;
  return parseIntoGap(native, this, args, adjacentGap(this, position));
};
const parseFragment = (native) => function(...args) {
  return withTreeCall([], () => {
    const fragment = native.apply(this, args);
    const start = this.startContainer;
    const context = start && (isElement(start) ? start : dom.p(start));
    if (fragment) upgradeParsed(childElements(fragment), context || fragment);
    return fragment;
  });
};
const parseDocument = (native) => function(...args) {
  var _a, _b;
  const document = native.apply(this, args);
  discoverElements(document);
  (_b = (_a = onCreated).c) == null ? void 0 : _b.call(_a, document, void 0);
  return document;
};

const owners = /* @__PURE__ */ new WeakMap();
const proxies = /* @__PURE__ */ new WeakMap();
const ownerOf = (object) => owners.get(object);
const HANDLER = {
  get: forward,
  set: (target, key, value) => changeAttributes(Reflect.set, Reflect, [target, key, value], ownerOf(target)),
  deleteProperty: (target, key) => changeAttributes(Reflect.deleteProperty, Reflect, [target, key], ownerOf(target))
};
function needsProxy(observed, getter) {
  if (getter === "style") return observed.has("style");
  return getter === "dataset" && Array.from(observed).some((name) => name.startsWith("data-"));
}
function trackOwner(native, name) {
  const mayNeedProxy = hasProxy && (name === "style" || name === "dataset");
  const mattersForAll = name === "attributes" || name === "options";
  return function() {
    var _a;
    const object = native.call(this);
    if (!isObject(object)) return object;
    const state = states.get(this);
    if (!state && !mattersForAll && candidateName(this) === null) return object;
    if (!owners.has(object)) owners.set(object, this);
    const observed = (_a = state == null ? void 0 : state.i) == null ? void 0 : _a.observedAttributes;
    if (!mayNeedProxy || !(observed == null ? void 0 : observed.size)) return object;
    if (!proxies.has(object)) proxies.set(object, needsProxy(observed, name) ? new Proxy(object, HANDLER) : object);
    return proxies.get(object);
  };
}

function watchOutwards(root, watch) {
  var _a;
  while (engine.m && watch(root)) {
    const shadowHost = hostOf(root);
    if (!shadowHost) return;
    if (!((_a = states.get(shadowHost)) == null ? void 0 : _a.ne)) setShadowRoot(shadowHost, root);
    root = dom.g(shadowHost);
  }
}
function watchNewShadowRoot(root) {
  if (!engine.m || !host.et(root)) return;
  if (dom.d(root)) host.tn(root);
  else watchTree(root);
}
function treeWatcherAround(node) {
  const root = dom.g(node);
  const watcher = treeWatcherOf(root);
  if (watcher || !dom.d(root)) return watcher;
  host.tn(root);
  return treeWatcherOf(root);
}

const attachShadow = (native) => function(...args) {
  if (!isElement(this) || !isObject(args[0])) return native.apply(this, args);
  const known = states.get(this);
  const definition = (known == null ? void 0 : known.i) || (engine.m ? lookUpDefinition(this) : void 0);
  if (definition && definition.disabledFeatures.indexOf("shadow") >= 0) {
    throw notSupported(windowOf(this), `<${definition.name}> lists "shadow" in its disabledFeatures.`);
  }
  if (known == null ? void 0 : known.ne) return changeAnyTree({ n: native, ie: this, r: args, parent: known.ne });
  const root = native.apply(this, args);
  if (!isNode(root)) return root;
  host.so(this, root);
  const state = known || states.get(this);
  if (state) state.ti = !state.i;
  watchNewShadowRoot(root);
  return root;
};

const insert = (plan) => plan.r.length === 1 ? insertOne(plan) : insertMany(plan);
const parentIfActive = (node) => engine.m && isNode(node) ? dom.p(node) : null;
const insertChild = (native) => function(...args) {
  if (!engine.m || !isNode(this)) return native.apply(this, args);
  return insertOne(createPlan(native, this, args, this));
};
const insertChildren = (native) => function(...args) {
  if (!engine.m || !isNode(this)) return native.apply(this, args);
  return insert(createPlan(native, this, args, this));
};
const insertSiblings = (native) => function(...args) {
  const parent = parentIfActive(this);
  return parent ? insert(createPlan(native, this, args, parent)) : native.apply(this, args);
};
const removeChild = (native) => function(...args) {
  const parent = parentIfActive(args[0]);
  return parent ? replace(createPlan(native, this, args, parent), args[0], 0) : native.apply(this, args);
};
const removeSelf = (native) => function(...args) {
  const parent = parentIfActive(this);
  return parent ? replace(createPlan(native, this, args, parent), this, 0) : native.apply(this, args);
};
const replaceChild = (native) => function(...args) {
  const parent = parentIfActive(args[1]);
  return parent ? replace(createPlan(native, this, args, parent), args[1], 1) : native.apply(this, args);
};
const replaceSelf = (native) => function(...args) {
  const parent = parentIfActive(this);
  return parent ? replace(createPlan(native, this, args, parent), this, args.length) : native.apply(this, args);
};
const replaceChildren = (native) => function(...args) {
  if (!engine.m || !isNode(this)) return native.apply(this, args);
  const plan = createPlan(native, this, args, this);
  if (planArrivals(plan, args.length)) return exchange(planEmptying(plan));
  return changeAnyTree(plan, (args.length === 1 ? childElements(this) : []).concat(movedElements(args)));
};
function textContent(native) {
  const setOnAttribute = attributeValue(native);
  return function(...args) {
    const type = typeOfNode(this);
    if (type === ATTRIBUTE_NODE) return setOnAttribute.apply(this, args);
    const isParent = type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE;
    if (!engine.m || !isParent) return native.apply(this, args);
    const plan = createPlan(native, this, args, this);
    return isInert(plan) ? native.apply(this, args) : exchange(planEmptying(plan));
  };
}

const innerTree = (node) => isElement(node) ? templateContent(node) || dom.ShadowRoot(node) : null;
const needsCloningSteps = (source) => !!cloningSteps.c || mayHoldRecordedValues(source);
function runCloningSteps(copies, sources, importer) {
  var _a, _b;
  const count = copies.length === sources.length ? copies.length : Math.min(copies.length, 1);
  for (let i = 0; i < count; i++) {
    if (copies[i] === sources[i]) continue;
    copyIsValue(copies[i], sources[i]);
    (_b = (_a = cloningSteps).c) == null ? void 0 : _b.call(_a, copies[i], sources[i], importer);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) runCloningSteps(withDescendants(copy), withDescendants(source));
  }
}
const mayNeedUpgrades = (copy) => engine.m && (!!cloningSteps.c || !!globalRegistryOf(copy));
function announceCopy(copy, source, importer) {
  var _a, _b;
  if (needsCloningSteps(source)) runCloningSteps(withDescendants(copy), withDescendants(source), importer);
  (_b = (_a = onCreated).c) == null ? void 0 : _b.call(_a, copy, void 0);
  return copy;
}
function copyNode(native, receiver, args, source, importer) {
  const copy = announceCopy(native.apply(receiver, args), source, importer);
  if (!mayNeedUpgrades(copy)) return copy;
  const elements = listElements(copy, upgradeSearch);
  if (elements.length === 0) return copy;
  const start = beginCall();
  try {
    for (let i = 0; i < elements.length; i++) tryToUpgrade(elements[i]);
  } finally {
    endCall(start);
  }
  return copy;
}
const cloneNode = (native) => function(...args) {
  return copyNode(native, this, args, this);
};
const importNode = (native) => function(...args) {
  return copyNode(native, this, args, args[0], this);
};
function listCut(end, container) {
  const cut = [];
  for (let node = end; node !== container; node = dom.p(node)) cut.unshift(node);
  return cut;
}
function following(start) {
  let node = start;
  while (node && !dom.at(node)) node = dom.p(node);
  return node && dom.at(node);
}
const nodeAt = (parent, offset) => dom.sc(parent)[offset] || following(parent);
function listInRange(range, cut) {
  const nodes = cut.slice();
  const end = nodeAt(range.endContainer, range.endOffset);
  for (let node = nodeAt(range.startContainer, range.startOffset); node && node !== end; node = dom.ct(node) || following(node)) {
    nodes.push(node);
  }
  return nodes.filter(isElement);
}
function upgradeEdge(fragment, step, depth) {
  const cut = [];
  for (let node = step(fragment); node && cut.length < depth; node = step(node)) cut.push(node);
  cut.slice(-1).concat(cut).filter(isElement).forEach(tryToUpgrade);
}
const copyRange = (native, copiesAll) => function() {
  const range = this;
  const container = range == null ? void 0 : range.commonAncestorContainer;
  if (!isNode(container)) return native.call(this);
  const cutAtStart = listCut(range.startContainer, container);
  const cutAtEnd = listCut(range.endContainer, container);
  const sources = listInRange(range, cutAtStart);
  return withTreeCall([], () => {
    const fragment = native.call(this);
    runCloningSteps(queryArray(fragment, "*"), sources);
    if (!mayNeedUpgrades(fragment)) return fragment;
    upgradeEdge(fragment, dom.ct, cutAtStart.length);
    upgradeEdge(fragment, dom.lr, cutAtEnd.length);
    if (copiesAll) listForReplay(fragment).forEach(tryToUpgrade);
    return fragment;
  });
};
const containerOfRange = (range) => range == null ? void 0 : range.commonAncestorContainer;
const cloneContents = (native) => copyRange(native, true);
const extractContents = (native) => copyRange(wrapAnyChange(native, containerOfRange), false);

const editDocument = (native) => function(...args) {
  if (!isNode(this)) return native.apply(this, args);
  const watchers = host.gt(this);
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
    return edit.apply(this, args);
  };
}

const changeTree = (native) => wrapAnyChange(native, (node) => node);
const changeOwnerTree = (native) => wrapAnyChange(native, ownerOf);
const changeRange = (native) => wrapAnyChange(native, containerOfRange);
const changeSelection = (native) => wrapAnyChange(native, (selection) => selection == null ? void 0 : selection.anchorNode);
const attribute = (native) => takesAttribute(native, 0);
const namespacedAttribute = (native) => takesAttribute(native, 1);
const ownerAttribute = (native) => takesAttribute(native, 0, ownerOf);
const namespacedOwnerAttribute = (native) => takesAttribute(native, 1, ownerOf);
const reflectOnOwner = (native) => changesAttributeOf(native, ownerOf);
const reflectOnBody = (native) => changesAttributeOf(native, (document) => document == null ? void 0 : document.body);
const reflectOnRoot = (native) => changesAttributeOf(native, (document) => document == null ? void 0 : document.documentElement);
const reflectOnTarget = (native) => changesAttributeOf(
  native,
  (animation) => {
    var _a;
    return (_a = animation == null ? void 0 : animation.effect) == null ? void 0 : _a.target;
  }
);

function runMovingSteps(element) {
  const state = states.get(element);
  if (isCustom(state) && state.i.to.connectedMoveCallback) {
    enqueueCallbackReaction(state, "connectedMoveCallback");
  } else if (isCustom(state)) {
    enqueueCallbackReaction(state, "disconnectedCallback");
    enqueueCallbackReaction(state, "connectedCallback");
  }
  insertElements([element], nodeDocument(element));
}
const moveBefore = (native) => function(...args) {
  if (!engine.m || !isNode(this)) return native.apply(this, args);
  const node = args[0];
  const oldParent = isNode(node) && dom.d(node) ? dom.p(node) : null;
  const oldWatcher = oldParent ? host.pn(oldParent) : void 0;
  if (!oldWatcher) return changeAnyTree({ n: native, ie: this, r: args, parent: this });
  const hasMoved = unobserved([oldWatcher, host.pn(this)], () => native.apply(this, args));
  forgetRemovedNodes(oldWatcher, oldParent);
  if (hasMoved) withCall([], () => listWithTreeSteps(node).forEach(runMovingSteps));
  return void 0;
};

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
    insertAdjacentElement: changeTree,
    insertAdjacentHTML,
    outerHTML,
    prepend: insertChildren,
    remove: removeSelf,
    removeAttribute: attribute,
    removeAttributeNS: namespacedAttribute,
    removeAttributeNode: attribute,
    replaceChildren,
    replaceWith: replaceSelf,
    setAttribute: setAttribute$1,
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
  Document: {
    createElement,
    createElementNS,
    importNode,
    moveBefore
  },
  DocumentFragment: { moveBefore },
  Element: { innerHTML, moveBefore },
  Node: { cloneNode },
  ShadowRoot: { innerHTML }
};
const RARE_MEMBERS = {
  HTMLAnchorElement: { text: changeTree },
  HTMLDialogElement: { close: changeTree, requestClose: changeTree, show: changeTree, showModal: changeTree },
  HTMLElement: { innerText: changeTree, outerText: changeTree },
  HTMLFormElement: { reset: changeTree },
  HTMLOptionElement: { text: changeTree },
  HTMLOptionsCollection: {
    add: changeOwnerTree,
    length: changeOwnerTree,
    remove: changeOwnerTree,
    selectedIndex: changeOwnerTree
  },
  HTMLOutputElement: { defaultValue: changeTree, value: changeTree },
  HTMLScriptElement: { text: changeTree },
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
const withTrackedOwners = /* @__PURE__ */ new WeakSet();
function trackOwners(prototype) {
  if (!withTrackedOwners.has(prototype)) wrap(prototype, OWNED_OBJECTS, trackOwner, "get");
  withTrackedOwners.add(prototype);
}
function wrapCommonMembers(win, own) {
  wrapTable(win, COMMON_MEMBERS);
  wrapTable(win, own);
  wrapTable(win, { ShadowRoot: COMMON_MEMBERS.DocumentFragment });
  for (const { prototype } of [win.Element, win.HTMLElement, win.HTMLSelectElement]) trackOwners(prototype);
  wrap(win.Document, ["parseHTML", "parseHTMLUnsafe"], parseDocument);
  wrap(win.Element.prototype, ["attachShadow"], attachShadow);
}
function wrapRareMembers({ o: win }) {
  wrapTable(win, RARE_MEMBERS);
}
function wrapReflectingMembers({ o: win }) {
  wrapTable(win, REFLECTING_MEMBERS);
  wrapSetters(win, "HTMLElement");
}
const mayReflect = (owner, name) => {
  var _a, _b;
  return !/^(on|scrollTop$|scrollLeft$|innerHTML$)/.test(name) && !((_a = COMMON_MEMBERS[owner]) == null ? void 0 : _a[name]) && !((_b = RARE_MEMBERS[owner]) == null ? void 0 : _b[name]);
};
const withWrappedSetters = /* @__PURE__ */ new WeakSet();
function wrapSetters(win, name) {
  let prototype = prototypeOf(win, name);
  while (prototype && prototype !== win.Node.prototype && !withWrappedSetters.has(prototype)) {
    withWrappedSetters.add(prototype);
    const owner = interfaceName(prototype).replace("Prototype", "");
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
  if (state.lt) return;
  inEveryRealm(wrapReflectingMembers);
  state.lt = host.ro(state.e);
}
function trackCustomElement(state) {
  if (state.i.observedAttributes.size > 0) watchAttributes(state);
  host.nn(state.e);
}
function wrapSettersOf({ registry, bn: elementInterface }) {
  inEveryRealm(wrapReflectingMembers);
  wrapSetters(registry.u.o, elementInterface);
}
function activate() {
  engine.m = true;
  inEveryRealm(wrapRareMembers);
}
function addDefinition(definition) {
  var _a, _b;
  const { registry, name } = definition;
  definedNames.add(name);
  registry.pe.set(name, definition);
  registry.hr.set(definition.dt, definition);
  if (definition.observedAttributes.size > 0) wrapSettersOf(definition);
  host.nr(definition);
  (_b = (_a = onDefined).c) == null ? void 0 : _b.call(_a, definition);
  for (const document of registry.gn()) {
    for (const element of takeCandidates(document, definition)) enqueueUpgradeReaction(element, definition);
  }
}

const previousElementSibling = /* @__PURE__ */ captureLater(
  "Element",
  "previousElementSibling"
);
const setAttribute = /* @__PURE__ */ captureLater(
  "Element",
  "setAttribute"
);
const removeAttribute = /* @__PURE__ */ captureLater(
  "Element",
  "removeAttribute"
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
  return new Proxy(list, {
    get: (target, key) => {
      var _a;
      return (_a = ownValue(target, key)) != null ? _a : Reflect.get(target, key);
    },
    set: (target, key, value) => Reflect.set(target, key, value),
    has: (target, key) => key in target || ownValue(target, key) !== void 0,
    ownKeys(target) {
      const names = named == null ? void 0 : named.oe().filter((key) => !(key in target) && toIndex(key) === void 0);
      return [...Object.keys(items()), ...names || [], ...Reflect.ownKeys(target)];
    },
    getOwnPropertyDescriptor(target, key) {
      const value = ownValue(target, key);
      if (value === void 0) return Object.getOwnPropertyDescriptor(target, key);
      return { value, enumerable: toIndex(key) !== void 0, writable: false, configurable: true };
    }
  });
}

function browserAccepts(selector) {
  try {
    dom.ce(dom.me(document, HTML_NAMESPACE, "p"), selector);
    return true;
  } catch (e) {
    return false;
  }
}
const answers = /* @__PURE__ */ new Map();
function knows(selector) {
  if (!answers.has(selector)) answers.set(selector, browserAccepts(selector));
  return answers.get(selector);
}
const hasIsSelector = () => knows(":is(p):where(p)");
const hasStateSelector = () => knows(":state(a)");

const runningRegistries = /* @__PURE__ */ new Set();
function recoverDefinitions() {
  runningRegistries.clear();
}
const nativeTwin = (registry) => registry.le ? void 0 : registry.u.ln;
const getConstructor = (registry, name) => {
  var _a, _b;
  return ((_a = registry.pe.get(name)) == null ? void 0 : _a.dt) || ((_b = nativeTwin(registry)) == null ? void 0 : _b.get(name));
};
const nameOfConstructor = (registry, constructor) => {
  var _a, _b, _c;
  return ((_a = registry.hr.get(constructor)) == null ? void 0 : _a.name) || ((_c = (_b = nativeTwin(registry)) == null ? void 0 : _b.getName) == null ? void 0 : _c.call(_b, constructor)) || null;
};
function checkName(registry, name) {
  if (!isValidCustomElementName(name)) {
    throw domException(
      registry.u.o,
      "SyntaxError",
      `"${name}" is not a valid custom element name: start with a-z, include a hyphen, and avoid capitals, spaces and reserved names.`
    );
  }
}
function builtInInterface(document, name) {
  if (name.includes("-")) return void 0;
  try {
    const element = dom.me(document, HTML_NAMESPACE, name);
    const found = interfaceName(element);
    return dom.l(element) === name && found !== "HTMLUnknownElement" ? found : void 0;
  } catch (e) {
    return void 0;
  }
}
function defineElement(registry, name, constructor, base) {
  const { u: realm } = registry;
  const refuse = (cause) => notSupported(realm.o, `Cannot define <${name}>: ${cause}.`);
  checkName(registry, name);
  if (getConstructor(registry, name)) throw refuse("the name is already defined");
  const otherName = nameOfConstructor(registry, constructor);
  if (otherName) throw refuse(`its class is already defined as <${otherName}>`);
  const isBuiltIn = base !== void 0;
  if (isBuiltIn && registry.le) throw refuse("a scoped registry takes no customized built-ins");
  const elementInterface = isBuiltIn ? builtInInterface(documentOf(realm), base) : "HTMLElement";
  if (!elementInterface) throw refuse(`"${base}" is not a built-in HTML element`);
  if (runningRegistries.has(registry)) throw refuse("another definition is being read");
  if (inherits(constructor, realm.ss)) {
    const native = nativeTwin(registry);
    if (!native || isBuiltIn && !support.bt) {
      throw refuse(
        `its class extends the original HTMLElement. Load ${PACKAGE} first, in a chunk of its own if you bundle`
      );
    }
    native.define(name, constructor, { extends: base });
    return resolveWhenDefined(registry, name, constructor);
  }
  let definition;
  runningRegistries.add(registry);
  try {
    definition = createDefinition(registry, name, base != null ? base : name, elementInterface, constructor);
  } finally {
    runningRegistries.delete(registry);
  }
  realm.mt(definition);
  resolveWhenDefined(registry, name, constructor);
}
function resolveWhenDefined(registry, name, constructor) {
  var _a;
  (_a = registry.sr.get(name)) == null ? void 0 : _a.resolve(constructor);
  registry.sr.delete(name);
}
function promiseDefinition(registry, name) {
  var _a;
  checkName(registry, name);
  const { Promise } = intrinsics(registry.u.o);
  const constructor = getConstructor(registry, name);
  if (constructor) return Promise.resolve(constructor);
  let entry = registry.sr.get(name);
  if (!entry) {
    let resolve;
    const promise = new Promise((fulfil) => resolve = fulfil);
    entry = { fi: promise, resolve };
    registry.sr.set(name, entry);
    (_a = nativeTwin(registry)) == null ? void 0 : _a.whenDefined(name).then(
      () => resolve(getConstructor(registry, name)),
      () => {
      }
    );
  }
  return entry.fi;
}

function replaceElementConstructors(realm) {
  const { o: win } = realm;
  replaceConstructors(win, /^HTML\w*Element$/, (native, name) => {
    function HTMLConstructor() {
      const newTarget = new.target || (this == null ? void 0 : this.constructor);
      if (newTarget && newTarget !== HTMLConstructor) {
        const definition = activeDefinition(realm, newTarget);
        if (definition) return constructHTMLElement(realm, definition, name, Object.getPrototypeOf(this));
        const element = realm.po(native, newTarget);
        if (element) return element;
      }
      throw typeError(win, `Illegal constructor: ${name} needs a subclass that was given to customElements.define().`);
    }
    return HTMLConstructor;
  });
}

const NAME = "CustomElementRegistry";
function listUpgradable(registry, root) {
  discoverElements(root);
  return listForReplay(root).filter((element) => engine.tt(element) === registry);
}
function createRegistryInterface(realm) {
  const { o: win } = realm;
  const begin = (object, method, args, count = 1) => {
    const registry = unwrap(win, registries, object, NAME);
    requireArguments(win, method, args, count);
    return registry;
  };
  class CustomElementRegistry {
    constructor() {
      realm.vs(this);
    }
    define(name, constructor, options = void 0) {
      const registry = begin(this, "define", arguments, 2);
      const tag = toDOMString(name);
      const notConstructor = () => typeError(win, `The class of <${tag}> is not a constructor.`);
      if (typeof constructor !== "function") throw notConstructor();
      const base = toDictionary(win, options, `The options of <${tag}>`).extends;
      const baseName = base === void 0 ? base : toDOMString(base);
      if (!isConstructor(constructor)) throw notConstructor();
      withCall(host.gt(documentOf(realm)), () => defineElement(registry, tag, constructor, baseName));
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
        return intrinsics(win).Promise.reject(error);
      }
    }
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-upgrade
    upgrade(root) {
      const registry = begin(this, "upgrade", arguments);
      if (!isNode(root)) throw typeError(win, "upgrade() needs a node.");
      withTreeCall(host.gt(root), () => {
        var _a, _b;
        (_b = (_a = nativeTwin(registry)) == null ? void 0 : _a.upgrade) == null ? void 0 : _b.call(_a, root);
        if (engine.m) listUpgradable(registry, root).forEach(tryToUpgrade);
      });
    }
  }
  return CustomElementRegistry;
}
function seekNativeHosts(native) {
  const { define } = native;
  native.define = (name, constructor, options) => {
    var _a;
    includeName(shadowHostSearch, (_a = options == null ? void 0 : options.extends) != null ? _a : name);
    define(name, constructor, options);
  };
}
function replaceRegistry(realm) {
  const { o: win, ln: nativeRegistry } = realm;
  const constructor = createRegistryInterface(realm);
  const object = Object.create(constructor.prototype);
  realm.yn = createRegistry(realm, object);
  if (nativeRegistry) {
    registries.set(win.customElements, realm.yn);
    seekNativeHosts(nativeRegistry);
  }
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

function recover() {
  recoverConstructions();
  recoverDefinitions();
  recoverCalls();
  blockDocument();
}
function startEngine(startHost) {
  captureNatives();
  probeSupport();
  if (!support.bt) seekIsValues();
  subscribe(onIdle, recover);
  subscribe(onCustomized, trackCustomElement);
  subscribe(onShadowRootFound, watchNewShadowRoot);
  setHost(startHost());
}
function bindMethods(registry) {
  var _a;
  const bound = {};
  for (const name of REGISTRY_METHODS) bound[name] = (_a = read(registry, name)) == null ? void 0 : _a.bind(registry);
  return bound;
}
function createRealm(win) {
  const native = usableRegistry(win);
  const nativeRegistry = native && bindMethods(native);
  const realm = {
    o: win,
    bo: win.document,
    ln: nativeRegistry,
    ss: win.HTMLElement,
    features: [],
    mt: addDefinition,
    po: (base, newTarget) => {
      var _a;
      return ((_a = nativeRegistry == null ? void 0 : nativeRegistry.getName) == null ? void 0 : _a.call(nativeRegistry, newTarget)) ? Reflect.construct(base, [], newTarget) : void 0;
    }
  };
  realms.set(win.document, realm).set(win.Document, realm);
  registerRealm(win);
  for (const { prototype } of [Function, intrinsics(win).Function]) disguiseReplacements(prototype);
  return realm;
}
function wrapExtendedInterface(definition) {
  if (!isAutonomous(definition)) wrapSettersOf(definition);
}
function takeOverWindow(win) {
  const realm = createRealm(win);
  seekAutonomous();
  subscribe(onDefined, wrapExtendedInterface);
  replaceRegistry(realm);
  replaceElementConstructors(realm);
  wrapCommonMembers(win, SOLE_REGISTRY_MEMBERS);
  return realm;
}

const installation = { ni: false };
function ancestorBrand(win) {
  for (let inner = win; inner.parent && inner !== inner.parent; inner = inner.parent) {
    const brand = brandOf(inner.parent);
    if (brand) return brand;
  }
  return void 0;
}
function installIn(win, options, hosts, install) {
  var _a;
  const nativeSupport = detectSupport(win);
  const suitable = hosts.find((one) => one.fn(win, options, nativeSupport));
  if (!suitable) return;
  const ancestor = ancestorBrand(win);
  if (ancestor && ancestor.install !== install && !((_a = installation.tc) == null ? void 0 : _a.call(installation, ancestor))) {
    ancestor.install(win, options);
    if (brandOf(win)) return;
  }
  if (!installation.ei) {
    installation.ei = suitable;
    startEngine(suitable.b);
  }
  const realm = (isContentScript(win) ? installation.ei : suitable).install(win);
  setBrand(win, { install, nativeSupport, features: realm.features });
  joinEngine(realm);
}
function createInstaller(hosts) {
  const install = (win = ownWindow(), options) => {
    installation.ni = true;
    if (!hasRealDOM()) return;
    if (!win || win.window !== win) throw new TypeError("install() needs a window.");
    if (win.document && !brandOf(win)) installIn(win, options || {}, hosts, install);
  };
  return install;
}

const REPLACED = /^(customElements|CustomElementRegistry|CustomStateSet|ElementInternals|HTML\w*Element)$/;
function relay(standIn, win, name) {
  const set = (value) => defineValue(standIn, name, value);
  Object.defineProperty(standIn, name, { get: () => read(win, name), set, enumerable: false, configurable: true });
}
function relayGlobals() {
  const win = ownWindow();
  if (!brandOf(win) || typeof globalThis !== "object") return;
  const standIns = /* @__PURE__ */ new Set([window, globalThis]);
  standIns.delete(win);
  standIns.forEach((standIn) => {
    for (const name of Object.getOwnPropertyNames(win)) {
      if (REPLACED.test(name) || OFTEN_SUBCLASSED.test(name)) relay(standIn, win, name);
    }
  });
}

const names = [];
const missingFrom = ({ features }) => features ? names.filter((name) => features.indexOf(name) < 0) : [];
function addFeature({ name, install }) {
  if (names.indexOf(name) >= 0) return;
  names.push(name);
  installation.tc = (other) => missingFrom(other).length > 0;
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
  if (!installation.ni && !isThereAlready) {
    throw new Error(
      `${PACKAGE}/${feature.name} is an add-on. Before it, in the same bundle, import ${PACKAGE}/core, /builtins or /extension/core.`
    );
  }
  addFeature(feature);
  warnIfMissing(ownWindow());
}

const needs = (what, addOn) => `${what} needs an add-on: import '${PACKAGE}/${addOn}'.`;
function explainMissingFeatures(realm) {
  var _a;
  const { o: win, features, mt: addDefinition } = realm;
  realm[_a = "vs"] || (realm[_a] = () => {
    throw typeError(win, needs("new CustomElementRegistry()", "scoped"));
  });
  const lacksInternals = () => features.indexOf("internals") < 0;
  if (!lacksInternals()) return;
  realm.mt = (definition) => {
    if (definition.formAssociated && isAutonomous(definition) && lacksInternals()) {
      throw notSupported(win, needs(`The form-associated <${definition.name}>`, "internals"));
    }
    addDefinition(definition);
  };
  defineMembers(win.HTMLElement.prototype, {
    attachInternals() {
      var _a2;
      if (!((_a2 = states.get(this)) == null ? void 0 : _a2.i) && dom.cr) return dom.cr(this);
      throw notSupported(win, needs("attachInternals()", "internals"));
    }
  });
}

export { ATTRIBUTES, DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, ELEMENT_NODE, EVERYTHING, FAILED, HTML_NAMESPACE, OFTEN_SUBCLASSED, SUBTREE, UNDEFINED, WeakList, activate, activeDefinition, addCandidate, addDefinition, addInsertionSteps, adjacentGap, adoptNode, adoptingSteps, afterInsertion, afterRemoval, announceCopy, anyCustomSearch, arrivalSearch, attributeChangeSteps, attributeWatcherOf, beforeConnection, beforeRemoval, beforeUpgrade, blankElements, browserAccepts, callWithSteps, candidateName, capture, captureLater, captureUnwrapped, captureWaiting, catchUp, catchUpAround, changeTree, checkpoint, childElements, childrenChangedSteps, cloningSteps, closest, construct, contentOf, createBareElement, createInstaller, createLiveList, createMutationObserver, createNodeList, createPlatformObject, createPool, createRealm, createRegistry, createRegistryInterface, createSearch, createWatcher, customElementSearch, defineMembers, defineValue, definedNames, discoverElements, dispatchEvent, documentOf, documentWatchers, dom, domException, dropCandidateIndex, dropCandidateIndexes, elementsIn, engine, enqueueCallbackReaction, enqueueReaction, ensureState, explainMissingFeatures, exposeInterface, exposeOnDemand, flattenOptions, focus, forward, globalRegistryOf, hasIsSelector, hasProxy, hasStateSelector, host, hostOf, inEveryRealm, inTreeOrder, includeName, includeSelector, insertBefore, insertElements, insertionSearch, insertionSteps, installAddOn, interfaceName, isAutonomous, isCustom, isElement, isHTMLElement, isInOpenCall, isMove, isNativelyDefined, isNode, isNullish, isObject, isParsing, isValidCustomElementName, isValueOf, label, listCandidates, listElements, listForReplay, listUpgradable, listWithTreeSteps, lookUpDefinition, nodeDocument, notSupported, noteReplaced, onCreated, onCustomized, onDefined, onIdle, onRestyle, onShadowRootFound, originalOf, parentOrHost, parseIntoGap, planParsing, previousElementSibling, prototypeOf, queryAll, queryArray, queueMicrotask, queueTask, readOwnChanges, readRecords, realmOf, registries, relayGlobals, removalSearch, remove, removeAttribute, removeCandidate, removingSteps, replaceConstructors, replaceElementConstructors, replaySearch, replayUnexpected, requireArguments, revisitOpenElements, scheduleCheckpoint, seekHost, seekIsValues, setAttribute, setIsValue, setShadowRoot, sought, stackDepth, states, subscribe, support, takeOverWindow, takeTreeWatcher, templateContent, toDOMString, toDictionary, toIndex, treeWatcherAround, treeWatcherOf, tryToUpgrade, typeError, typeOfNode, typeSelector, unlisten, unobserved, unwrap, upgradeSearch, warn, watchAttributes, watchOutwards, watchTree, windowOf, withCall, withDescendants, withElementQueue, withFeatures, withShadowTrees, withTreeCall, wrap, wrapCommonMembers, wrapOnDocument, wrapSetters };
//# sourceMappingURL=engine.js.map
