'use strict';

const ownWindow = typeof document === "object" ? window : void 0;
const hasXrays = !!ownWindow && typeof globalThis === "object" && globalThis !== ownWindow;
const KEY = /* @__PURE__ */ Symbol.for("custom-elements-anywhere");
const isContentScript = hasXrays || !!ownWindow && ownWindow.customElements === null;
const read = (object, name) => object[name];
const intrinsics = (win) => hasXrays ? globalThis : win;
function brandOf(win) {
  try {
    return read(win, KEY);
  } catch (e) {
    return void 0;
  }
}
function setBrand(win, value) {
  Object.defineProperty(win, KEY, { value, configurable: true });
}

const unzoned = (name, win = ownWindow) => win && (read(win, "__zone_symbol__" + name) || read(win, name));
const nativeQueueMicrotask = unzoned("queueMicrotask");
const nativeSetTimeout = unzoned("setTimeout");
function queueMicrotask(callback) {
  if (nativeQueueMicrotask) nativeQueueMicrotask.call(ownWindow, callback);
  else void Promise.resolve().then(callback);
}
function queueTask(callback) {
  nativeSetTimeout.call(ownWindow, callback);
}
function createMutationObserver(document, callback) {
  const win = document.defaultView || ownWindow;
  const Observer = unzoned("MutationObserver", win);
  return new Observer(intrinsics(win).Function.prototype.call.bind(callback, null));
}

const windowsByRealm = /* @__PURE__ */ new WeakMap();
function registerRealm(win) {
  windowsByRealm.set(intrinsics(win).Object.prototype, win);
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
  const win = windowOfFunction(callback) || ownWindow;
  const rethrow = () => {
    throw exception;
  };
  if (hasXrays) {
    queueTask(rethrow);
  } else if (win.reportError) {
    win.reportError(exception);
  } else {
    const target = win.document.createTextNode("");
    target.addEventListener("report", rethrow);
    target.dispatchEvent(new Event("report"));
  }
}

const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;
function capture(interfaceName2, name, fallback) {
  const constructor = ownWindow && read(ownWindow, interfaceName2);
  for (let owner = constructor == null ? void 0 : constructor.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return Function.prototype.call.bind(descriptor.get || descriptor.value);
  }
  return fallback;
}
const ofElement = (name, fallback) => capture("Element", name, fallback);
const nodeType = ofElement("nodeType");
const ownerDocument = ofElement("ownerDocument");
const parentNode = ofElement("parentNode");
const firstChild = ofElement("firstChild");
const lastChild = ofElement("lastChild");
const nextSibling = ofElement("nextSibling");
const previousSibling = ofElement("previousSibling");
const contains = ofElement("contains");
const firstElementChild = ofElement("firstElementChild");
const localName = ofElement("localName");
const namespaceURI = ofElement("namespaceURI");
const attributes = ofElement("attributes");
const hasAttributes = ofElement("hasAttributes");
const getAttribute = ofElement("getAttribute");
const getAttributeNS = ofElement("getAttributeNS");
const setAttribute = ofElement("setAttribute");
const removeAttribute = ofElement("removeAttribute");
const matches = ofElement("matches");
const closest = ofElement("closest");
const listen = ofElement(
  "addEventListener"
);
const dispatchEvent = ofElement("dispatchEvent");
const openShadowRoot = ofElement("shadowRoot", () => null);
const createElementNS = capture("Document", "createElementNS");
const getRootNode = ofElement("getRootNode", (node) => {
  for (let parent; parent = parentNode(node); ) node = parent;
  return node;
});
const isConnected = ofElement("isConnected", (node) => nodeType(getRootNode(node)) === DOCUMENT_NODE);
const nodeDocument = (node) => ownerDocument(node) || node;
function typeOfNode(value) {
  try {
    return Object(value) === value ? nodeType(value) : 0;
  } catch (e) {
    return 0;
  }
}
const isElement = (value) => typeOfNode(value) === ELEMENT_NODE;
const isHTMLElement = (value) => isElement(value) && namespaceURI(value) === HTML_NAMESPACE;
const hostOf = (node) => typeOfNode(node) === DOCUMENT_FRAGMENT_NODE ? node.host : void 0;
const templateContent = (element) => localName(element) === "template" && element.content;
const QUERIES = {
  [ELEMENT_NODE]: ofElement("querySelectorAll"),
  [DOCUMENT_NODE]: capture("Document", "querySelectorAll"),
  [DOCUMENT_FRAGMENT_NODE]: capture("DocumentFragment", "querySelectorAll")
};
const queryAll = (root, selector) => {
  var _a;
  return ((_a = QUERIES[nodeType(root)]) == null ? void 0 : _a.call(QUERIES, root, selector)) || [];
};
const queryArray = (root, selector) => Array.from(queryAll(root, selector));
const interfaceName = (object) => Object.prototype.toString.call(object).slice(8, -1);

function probe(selector) {
  try {
    return matches(createElementNS(document, HTML_NAMESPACE, "p", { is: "a-" }), selector);
  } catch (e) {
    return void 0;
  }
}
const builtInIsDefined = probe(":defined");
const hasDefinedSelector = builtInIsDefined !== void 0;
const hasIsValues = builtInIsDefined === false;
const hasIsSelector = !!probe(":is(:where(p))");
const hasProxy = typeof Proxy === "function";
const hasMoveBefore = !!ownWindow && "moveBefore" in Element.prototype;
const isNativelyDefined = (element, isAutonomous) => (isAutonomous ? hasDefinedSelector : hasIsValues) && matches(element, ":defined");
const usableRegistry = (win) => {
  var _a;
  return !isContentScript && ((_a = win.customElements) == null ? void 0 : _a.define) ? win.customElements : void 0;
};
function detectSupport(win) {
  const registry = usableRegistry(win);
  const isComplete = registry && "attachInternals" in win.HTMLElement.prototype && ["get", "getName", "whenDefined", "upgrade"].every((name) => read(registry, name));
  return isComplete ? hasIsValues ? "full" : "autonomous" : "none";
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
function wrap(target, names, make, part) {
  for (const name of names.split(" ")) {
    const descriptor = target && Object.getOwnPropertyDescriptor(target, name);
    if (!(descriptor == null ? void 0 : descriptor.configurable)) continue;
    const key = part || (descriptor.set ? "set" : "value");
    const native = read(descriptor, key);
    if (typeof native !== "function") continue;
    const wrapper = descriptor[key] = make(native, name);
    label(wrapper, "name", native.name);
    label(wrapper, "length", native.length);
    Object.defineProperty(target, name, descriptor);
  }
}
function defineMembers(target, members) {
  for (const name of Object.getOwnPropertyNames(members)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, name);
    if (name !== "constructor") Object.defineProperty(target, name, Object.assign(descriptor, { enumerable: true }));
  }
}

function defineGlobal(win, name, descriptor) {
  for (const target of hasXrays ? [win, globalThis] : [win]) Object.defineProperty(target, name, descriptor);
}
function expose(win, name, value) {
  label(value, "name", name);
  defineGlobal(win, name, { value, enumerable: false, writable: true, configurable: true });
}
function exposeInterface(win, name, constructor) {
  const prototypes = [constructor.prototype, prototypeOf(win, name)];
  defineMembers(constructor.prototype, constructor.prototype);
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

function repairSubclassing(win) {
  replaceConstructors(
    win,
    /Event$|^EventTarget$/,
    (native) => function(...args) {
      const object = new native(...args);
      const prototype = Object.getPrototypeOf(this);
      return prototype === native.prototype ? object : Object.setPrototypeOf(object, prototype);
    }
  );
}

function subscribe(hook, listener) {
  if (hook.indexOf(listener) < 0) hook.push(listener);
}
function notify(hook, a, b, c) {
  for (let i = 0; i < hook.length; i++) hook[i](a, b, c);
}
const onDefined = [];
const onCustomized = [];
const onPlaced = [];
const onAttributeChanged = [];
const onChildrenChanged = [];
const onCreated = [];
const onCloned = [];
const onRestyle = [];
const onIdle = [];
const onShadowAttached = [];

const UNDEFINED = 0;
const FAILED = 1;
const PRECUSTOMIZED = 2;
const CUSTOM = 3;
const states = /* @__PURE__ */ new WeakMap();
function ensureState(element) {
  let state = states.get(element);
  if (!state) {
    state = {
      element,
      customElementState: UNDEFINED,
      definition: void 0,
      reactionQueue: void 0,
      isValue: void 0,
      attachedRoot: void 0,
      knownConnected: false,
      knownDocument: void 0,
      observer: void 0
    };
    states.set(element, state);
  }
  return state;
}
const isCustom = (state) => (state == null ? void 0 : state.customElementState) === CUSTOM;
function isValueOf(element) {
  var _a;
  const isValue = (_a = states.get(element)) == null ? void 0 : _a.isValue;
  return isValue === void 0 ? getAttribute(element, "is") : isValue;
}
function candidateName(element) {
  const name = localName(element);
  return name.includes("-") ? name : isValueOf(element);
}

const registries = /* @__PURE__ */ new WeakMap();
const realms = /* @__PURE__ */ new WeakMap();
function createRegistry(realm, platformObject, isScoped) {
  const registry = {
    realm,
    platformObject,
    isScoped,
    byName: /* @__PURE__ */ new Map(),
    byConstructor: /* @__PURE__ */ new Map(),
    whenDefinedPromises: /* @__PURE__ */ new Map()
  };
  registries.set(platformObject, registry);
  return registry;
}
function realmOf(node) {
  var _a;
  const document = nodeDocument(node);
  return realms.get(document) || realms.get((_a = document.defaultView) == null ? void 0 : _a.Document);
}
function documentOf(realm) {
  try {
    const { document } = realm.win;
    if (document !== realm.lastDocument && realmOf(document) === realm)
      realms.set(realm.lastDocument = document, realm);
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
  return ((_a = realmOf(node)) == null ? void 0 : _a.win) || ownWindow;
};
const scoping = {
  registryOf: globalRegistryOf,
  documentsOf: (registry) => [documentOf(registry.realm)]
};
function lookUpDefinition(element, name = candidateName(element)) {
  var _a;
  const definition = name ? (_a = scoping.registryOf(element)) == null ? void 0 : _a.byName.get(name) : void 0;
  return definition && definition.localName === localName(element) && namespaceURI(element) === HTML_NAMESPACE ? definition : void 0;
}

const includedNames = /* @__PURE__ */ new Set();
let walkSelector = !hasDefinedSelector || isContentScript ? "*" : ":not(:defined)" + (hasIsValues ? "" : ",[is]");
function includeInWalks(name) {
  if (walkSelector === "*" || includedNames.has(name)) return;
  includedNames.add(name);
  walkSelector = /^[a-z][a-z\d]*$/.test(name) ? `${walkSelector},${name}` : "*";
}
function setShadowRoot(host, root) {
  var _a, _b;
  const state = ensureState(host);
  const name = localName(host);
  state.attachedRoot = root;
  if (!name.includes("-") || ((_b = (_a = realmOf(host)) == null ? void 0 : _a.nativeRegistry) == null ? void 0 : _b.get(name))) includeInWalks(name);
  return state;
}
function noteShadowRoot$1(element) {
  const root = openShadowRoot(element);
  return root ? setShadowRoot(element, root) : void 0;
}
function pushDescendants(pending, root, discover) {
  let list;
  if (discover) {
    list = queryAll(root, "*");
    for (let i = list.length; i--; ) noteShadowRoot$1(list[i]);
    for (const template of queryArray(root, "template")) discoverShadowRoots(templateContent(template));
  }
  list = queryAll(root, walkSelector);
  for (let i = list.length; i--; ) pending.push(list[i]);
}
function visitAll(pending, visit, discover) {
  for (let element; element = pending.pop(); ) {
    let state = states.get(element);
    if (!(state == null ? void 0 : state.attachedRoot)) state = noteShadowRoot$1(element) || state;
    visit(element, state);
    if (state == null ? void 0 : state.attachedRoot) pushDescendants(pending, state.attachedRoot, discover);
  }
}
function walk(node, visit, discover) {
  const pending = [];
  const isElement = nodeType(node) === ELEMENT_NODE;
  if (!isElement || firstElementChild(node)) pushDescendants(pending, node, discover);
  if (isElement) pending.push(node);
  if (isElement && discover) discoverShadowRoots(templateContent(node));
  visitAll(pending, visit, discover);
}
function walkChildren(parent, visit, discover) {
  const pending = [];
  pushDescendants(pending, parent, discover);
  visitAll(pending, visit, discover);
}
function listElements(node) {
  const elements = [];
  walk(node, (element) => elements.push(element));
  return elements;
}
function discoverShadowRoots(node) {
  if (node) walk(node, () => {
  }, true);
}

let indexes = /* @__PURE__ */ new WeakMap();
function invalidateCandidates(document, name) {
  var _a;
  if (name) (_a = indexes.get(document)) == null ? void 0 : _a.set(name, null);
}
function expireCandidates() {
  if (isContentScript) indexes = /* @__PURE__ */ new WeakMap();
}
function buildIndex(document) {
  const index = /* @__PURE__ */ new Map();
  walk(
    document,
    (element, state) => {
      notify(onPlaced, element, state);
      const name = !(state == null ? void 0 : state.customElementState) && candidateName(element);
      if (!name) return;
      const list = index.get(name);
      if (list) list.push(element);
      else index.set(name, [element]);
    },
    !indexes.has(document)
  );
  indexes.set(document, index);
  return index;
}
function takeCandidates(document, name) {
  let index = indexes.get(document);
  if (!index || index.get(name) === null) index = buildIndex(document);
  const candidates = index.get(name);
  if (candidates) index.set(name, null);
  return candidates || [];
}

const LEGACY_CODES = { NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11, SyntaxError: 12 };
const typeError = (win, message) => new (intrinsics(win)).TypeError(message);
function domException(win, name, message) {
  try {
    return new win.DOMException(message, name);
  } catch (e) {
    return Object.create(ownWindow.DOMException.prototype, {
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
  const { win } = registry.realm;
  const prototype = elementConstructor.prototype;
  if (!isObject(prototype)) throw typeError(win, `The prototype of <${name}> must be an object.`);
  const lifecycleCallbacks = {};
  const readCallbacks = (names) => {
    for (const stem of names.split(" ")) {
      const key = stem + "Callback";
      const callback = prototype[key];
      if (callback !== void 0 && typeof callback !== "function") {
        throw typeError(win, `The ${key} of <${name}> must be a function.`);
      }
      lifecycleCallbacks[key] = callback;
    }
  };
  const readStrings = (key) => toStrings(win, read(elementConstructor, key), `The ${key} of <${name}>`);
  readCallbacks(`connected disconnected ${hasMoveBefore ? "connectedMove " : ""}adopted attributeChanged`);
  const observedAttributes = new Set(lifecycleCallbacks.attributeChangedCallback && readStrings("observedAttributes"));
  const disabledFeatures = readStrings("disabledFeatures");
  const formAssociated = !!read(elementConstructor, "formAssociated");
  if (formAssociated) readCallbacks("formAssociated formReset formDisabled formStateRestore");
  return {
    registry,
    name,
    localName,
    elementInterface,
    elementConstructor,
    lifecycleCallbacks,
    observedAttributes,
    disabledFeatures,
    formAssociated
  };
}

function fail(state, definition) {
  state.customElementState = FAILED;
  state.definition = state.reactionQueue = void 0;
  warn(`<${definition.name}> failed to construct. This element will not be tried again:`, state.element);
}
function failWith(exception, state, definition, asUnknown) {
  state.customElementState = FAILED;
  state.reactionQueue = void 0;
  const { element } = state;
  if (asUnknown && Object.isExtensible(element)) {
    Object.setPrototypeOf(element, windowOf(element).HTMLUnknownElement.prototype);
  }
  reportException(exception, definition.elementConstructor);
  fail(state, definition);
}

function copyIsValue(copy, source) {
  var _a;
  const isValue = (_a = states.get(source)) == null ? void 0 : _a.isValue;
  if (isValue !== void 0) ensureState(copy).isValue = isValue;
}
function setIsValue(element, isValue) {
  ensureState(element).isValue = isValue;
  if (!hasIsValues) includeInWalks(localName(element));
  subscribe(onCloned, copyIsValue);
}
function pinIsValue(element) {
  if (isElement(element)) setIsValue(element, isValueOf(element));
}

const clashes = /* @__PURE__ */ new WeakSet();
function isTaken(element, definition) {
  const taken = isNativelyDefined(element, isAutonomous(definition));
  if (taken && isContentScript && !clashes.has(definition)) {
    clashes.add(definition);
    warn(`The page also defines <${definition.name}>. Its elements are left to it:`, element);
  }
  return taken;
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
  stackDepth = 0;
  notify(onIdle, void 0);
  processingBackupElementQueue = false;
  for (const state of stackedElements.splice(0)) backupElementQueue.push(state);
  invokeReactions(backupElementQueue, 0);
}
function enqueueReaction(state, callback, args) {
  if (state.reactionQueue) state.reactionQueue.push([callback, args]);
  else state.reactionQueue = [[callback, args]];
  (stackDepth ? stackedElements : backupElementQueue).push(state);
  scheduleCheckpoint();
}
const NO_ARGUMENTS = [];
function enqueueCallbackReaction(state, name, args = NO_ARGUMENTS) {
  const callback = state.definition.lifecycleCallbacks[name];
  if (callback) enqueueReaction(state, callback, args);
}
function enqueueAttributeChanged(state, name, oldValue, newValue, namespace) {
  if (state.definition.observedAttributes.has(name)) {
    enqueueCallbackReaction(state, "attributeChangedCallback", [name, oldValue, newValue, namespace]);
  }
}
const { apply } = Function.prototype;
function invokeReactions(queue, start) {
  var _a;
  for (let i = start; i < queue.length; i++) {
    const state = queue[i];
    for (let reaction; reaction = (_a = state.reactionQueue) == null ? void 0 : _a.shift(); ) {
      try {
        apply.call(reaction[0], state.element, reaction[1]);
      } catch (exception) {
        reportException(exception, reaction[0]);
      }
    }
    state.reactionQueue = void 0;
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
  for (const { state, definition } of constructions.splice(0)) fail(state, definition);
}
function construct(definition, state, isUpgrade) {
  scheduleCheckpoint();
  constructions.push({ definition, state, isUpgrade, alreadyConstructed: false });
  try {
    return new definition.elementConstructor();
  } finally {
    constructions.pop();
  }
}
function becomeCustom(state, definition) {
  state.definition = definition;
  state.customElementState = CUSTOM;
  state.knownConnected = isConnected(state.element);
  state.knownDocument = nodeDocument(state.element);
  notify(onCustomized, state);
}
function createNew(realm, definition) {
  const is = isAutonomous(definition) ? void 0 : definition.name;
  const element = createElementNS(documentOf(realm), HTML_NAMESPACE, definition.localName, { is });
  if (isTaken(element, definition)) throw typeError(realm.win, `<${definition.name}> belongs to the page.`);
  if (is) setIsValue(element, is);
  notify(onCreated, element, definition.registry);
  return ensureState(element);
}
function activeDefinition(realm, newTarget) {
  for (let i = constructions.length; i--; ) {
    if (constructions[i].definition.elementConstructor === newTarget) return constructions[i].definition;
  }
  return realm.globalRegistry.byConstructor.get(newTarget);
}
function constructHTMLElement(realm, definition, name, prototype) {
  if (definition.elementInterface !== name) {
    throw typeError(realm.win, `<${definition.name}> must extend ${definition.elementInterface}, not ${name}.`);
  }
  const fallbackWindow = windowsByRealm.get(prototype);
  if (fallbackWindow) prototype = prototypeOf(fallbackWindow, name);
  let construction;
  for (let i = constructions.length; i-- && !(construction == null ? void 0 : construction.isUpgrade); ) {
    const entry = constructions[i];
    if (entry.definition === definition && (entry.isUpgrade || !construction)) construction = entry;
  }
  const isUpgrade = construction == null ? void 0 : construction.isUpgrade;
  if (isUpgrade && construction.alreadyConstructed) {
    throw typeError(realm.win, `<${definition.name}> was constructed again during its own upgrade.`);
  }
  const state = construction && !construction.alreadyConstructed ? construction.state : createNew(realm, definition);
  Object.setPrototypeOf(state.element, prototype);
  if (construction) construction.alreadyConstructed = true;
  if (!isUpgrade) becomeCustom(state, definition);
  return state.element;
}

const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;
const isValidCustomElementName = (name) => name.includes("-") && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED.test(name);

let blockedDocument;
function blockDocument(document) {
  blockedDocument = document;
}
function upgrade(state, definition, fromParser) {
  const { element } = state;
  const { name } = definition;
  if (state.customElementState || isTaken(element, definition)) return;
  state.definition = definition;
  state.customElementState = PRECUSTOMIZED;
  if (definition.observedAttributes.size && hasAttributes(element)) {
    const list = attributes(element);
    for (let i = 0, count = list.length; i < count; i++) {
      const attribute = list[i];
      enqueueAttributeChanged(state, attribute.localName, null, attribute.value, attribute.namespaceURI);
    }
  }
  const outerDocument = blockedDocument;
  if (fromParser) {
    blockedDocument = nodeDocument(element);
    enqueueReaction(state, blockDocument, [outerDocument]);
  }
  if (isConnected(element)) enqueueCallbackReaction(state, "connectedCallback");
  const { win } = definition.registry.realm;
  try {
    if (state.attachedRoot && definition.disabledFeatures.indexOf("shadow") >= 0) {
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
  becomeCustom(state, definition);
  notify(onRestyle, element);
}
function enqueueUpgradeReaction(element, definition, fromParser) {
  const state = ensureState(element);
  if (!state.customElementState) enqueueReaction(state, upgrade, [state, definition, fromParser]);
}
function tryToUpgrade(element) {
  var _a;
  const definition = !((_a = states.get(element)) == null ? void 0 : _a.customElementState) && lookUpDefinition(element);
  if (definition) enqueueUpgradeReaction(element, definition);
}

const runningRegistries = /* @__PURE__ */ new Set();
function recoverDefinitions() {
  runningRegistries.clear();
}
const nativeTwin = (registry) => registry.isScoped ? void 0 : registry.realm.nativeRegistry;
const getConstructor = (registry, name) => {
  var _a, _b;
  return ((_a = registry.byName.get(name)) == null ? void 0 : _a.elementConstructor) || ((_b = nativeTwin(registry)) == null ? void 0 : _b.get(name));
};
const getName = (registry, constructor) => {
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
  try {
    const element = !name.includes("-") && createElementNS(document, HTML_NAMESPACE, name);
    const found = element && localName(element) === name && interfaceName(element);
    return found !== "HTMLUnknownElement" && found || void 0;
  } catch (e) {
    return void 0;
  }
}
function define(registry, name, constructor, base) {
  var _a;
  const { realm } = registry;
  const refuse = (cause) => notSupported(realm.win, `Cannot define <${name}>: ${cause}.`);
  checkName(registry, name);
  if (getConstructor(registry, name)) throw refuse("the name is already defined");
  const otherName = getName(registry, constructor);
  if (otherName) throw refuse(`its class is already defined as <${otherName}>`);
  const isBuiltIn = base !== void 0;
  if (isBuiltIn && registry.isScoped) throw refuse("a scoped registry takes no customized built-ins");
  const elementInterface = isBuiltIn ? builtInInterface(documentOf(realm), base) : "HTMLElement";
  if (!elementInterface) throw refuse(`"${base}" is not a built-in HTML element`);
  if (runningRegistries.has(registry)) throw refuse("another definition is being read");
  const isEarly = inherits(constructor, realm.nativeHTMLElement);
  if (isEarly || realm.builtInsOnly && !isBuiltIn) {
    const native = nativeTwin(registry);
    if (!native || isBuiltIn && !hasIsValues) {
      throw refuse("its class extends the original HTMLElement. Load custom-elements-anywhere first");
    }
    includeInWalks("*");
    native.define(name, constructor, { extends: base });
    return;
  }
  let definition;
  runningRegistries.add(registry);
  try {
    definition = createDefinition(registry, name, base != null ? base : name, elementInterface, constructor);
  } finally {
    runningRegistries.delete(registry);
  }
  registry.byName.set(name, definition);
  registry.byConstructor.set(constructor, definition);
  for (const document of scoping.documentsOf(registry)) {
    for (const element of takeCandidates(document, name)) {
      if (lookUpDefinition(element, name) === definition) enqueueUpgradeReaction(element, definition);
    }
  }
  notify(onDefined, definition);
  (_a = registry.whenDefinedPromises.get(name)) == null ? void 0 : _a[1](constructor);
  registry.whenDefinedPromises.delete(name);
}
function whenDefined(registry, name) {
  var _a;
  checkName(registry, name);
  const { Promise } = intrinsics(registry.realm.win);
  const constructor = getConstructor(registry, name);
  if (constructor) return Promise.resolve(constructor);
  let entry = registry.whenDefinedPromises.get(name);
  if (!entry) {
    let resolve;
    entry = [new Promise((fulfil) => resolve = fulfil), resolve];
    registry.whenDefinedPromises.set(name, entry);
    (_a = nativeTwin(registry)) == null ? void 0 : _a.whenDefined(name).then(
      () => resolve(getConstructor(registry, name)),
      () => {
      }
    );
  }
  return entry[0];
}

function recover() {
  recoverConstructions();
  recoverDefinitions();
  blockDocument();
  expireCandidates();
}

function adoptingSteps(state) {
  const oldDocument = state.knownDocument;
  const newDocument = nodeDocument(state.element);
  if (oldDocument === newDocument) return;
  state.knownDocument = newDocument;
  enqueueCallbackReaction(state, "adoptedCallback", [oldDocument, newDocument]);
}
function insertionSteps(element, state, fromParser) {
  if (isCustom(state)) adoptingSteps(state);
  notify(onPlaced, element, state);
  if (isCustom(state)) {
    if (state.knownConnected) return;
    state.knownConnected = true;
    enqueueCallbackReaction(state, "connectedCallback");
    return;
  }
  const name = !(state == null ? void 0 : state.customElementState) && candidateName(element);
  if (!name) return;
  const definition = lookUpDefinition(element, name);
  if (definition) enqueueUpgradeReaction(element, definition, fromParser);
  invalidateCandidates(nodeDocument(element), name);
}
function removingSteps(element, state, root, document) {
  notify(onPlaced, element, state, root);
  if (!isCustom(state)) {
    invalidateCandidates(document, candidateName(element));
    return;
  }
  if (state.knownConnected) enqueueCallbackReaction(state, "disconnectedCallback");
  state.knownConnected = false;
  adoptingSteps(state);
}

const isParsing = (document) => document.readyState === "loading";
const openElements = /* @__PURE__ */ new WeakMap();
function rediscover(node) {
  walk(node, (element, state) => insertionSteps(element, state, true), true);
}
function revisitOpenElements(document) {
  var _a;
  for (const element of openElements.get(document) || []) {
    if (openShadowRoot(element) && isConnected(element)) rediscover(element);
  }
  const open = [];
  const roots = isParsing(document) ? [document] : [];
  for (let node; node = roots.pop(); ) {
    while ((node = lastChild(node)) && isElement(node)) {
      const root = (_a = states.get(node)) == null ? void 0 : _a.attachedRoot;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  openElements.set(document, open);
}

function readAttributeChanges(records) {
  const changes = [];
  const laterValues = /* @__PURE__ */ new Map();
  for (let i = records.length; i--; ) {
    const record = records[i];
    const name = record.attributeName;
    if (!name) continue;
    const { target, oldValue, attributeNamespace } = record;
    const key = `${name} ${attributeNamespace || ""}`;
    const values = laterValues.get(target) || /* @__PURE__ */ new Map();
    const newValue = values.has(key) ? values.get(key) : getAttributeNS(target, attributeNamespace, name);
    changes[i] = [name, oldValue, newValue, attributeNamespace];
    if (i) laterValues.set(target, values.set(key, oldValue));
  }
  return changes;
}
function forEachElement(nodes, action) {
  for (let i = 0, count = nodes.length; i < count; i++) {
    const node = nodes[i];
    if (nodeType(node) === ELEMENT_NODE) action(node);
  }
}
function processRecords(drained, records, call) {
  var _a;
  const attributeChanges = readAttributeChanges(records);
  const adopts = (_a = call == null ? void 0 : call.moving) == null ? void 0 : _a.length;
  const removed = /* @__PURE__ */ new Set();
  const departed = /* @__PURE__ */ new Set();
  const parents = /* @__PURE__ */ new Set();
  const roots = /* @__PURE__ */ new Set();
  let lastWalked;
  const replayRemoval = (node, parent) => {
    var _a2;
    const document = nodeDocument(parent);
    const remove = (element) => removingSteps(element, states.get(element), node, document);
    const snapshot = (_a2 = call == null ? void 0 : call.snapshots) == null ? void 0 : _a2.get(node);
    if (snapshot) snapshot.forEach(remove);
    else walk(node, remove);
    removed.add(node);
    departed.delete(node);
    roots.add(getRootNode(parent));
    lastWalked = void 0;
  };
  const replayInsertion = (node, walker = walk) => {
    const fromParser = !call && isParsing(nodeDocument(node));
    removed.delete(node);
    if (adopts) walk(node, (_, state) => isCustom(state) && adoptingSteps(state));
    walker(node, (element, state) => insertionSteps(element, state, fromParser), !call);
    if (call) return;
    lastWalked = node;
    if (!isConnected(node)) departed.add(node);
  };
  const replayRemovals = ({ target, removedNodes }) => forEachElement(removedNodes, (node) => replayRemoval(node, target));
  const replayInsertions = (record) => {
    const { target } = record;
    if (lastWalked && contains(lastWalked, target)) return;
    parents.add(target);
    if (!isConnected(target)) return;
    const { addedNodes } = record;
    if (call && !adopts && addedNodes[1] && !record.previousSibling && !record.nextSibling)
      replayInsertion(target, walkChildren);
    else forEachElement(addedNodes, replayInsertion);
  };
  if (call == null ? void 0 : call.replacesAll) replayRemovals(records[records.length - 1]);
  records.forEach((record, i) => {
    const change = attributeChanges[i];
    if (change) {
      const state = states.get(record.target);
      if (isCustom(state)) enqueueAttributeChanged(state, ...change);
      notify(onAttributeChanged, state, change[0]);
    } else {
      replayRemovals(record);
      if (!call) replayInsertions(record);
    }
  });
  if (call) records.forEach((record, i) => attributeChanges[i] || replayInsertions(record));
  departed.forEach((node) => replayRemoval(node, node));
  removed.forEach((node) => {
    if (isConnected(node) && observerOfTree(node)) replayInsertion(node);
  });
  roots.forEach((root) => forgetRemovedNodes(drained, root));
  parents.forEach((parent) => notify(onChildrenChanged, parent));
  if (!call) new Set(Array.from(parents, nodeDocument)).forEach(revisitOpenElements);
}

const REGISTRATIONS_PER_OBSERVER = 256;
const TREE = { childList: true, subtree: true };
const ATTRIBUTES = { attributeOldValue: true, attributes: true };
const observersByRoot = /* @__PURE__ */ new WeakMap();
const newestByDocument = /* @__PURE__ */ new WeakMap();
let isActive = false;
function activate() {
  isActive = true;
}
function deliver(records) {
  processRecords([], records);
  checkpoint();
}
function createObserver(home) {
  const observer = {
    mutationObserver: createMutationObserver(home, deliver),
    home,
    vacancies: REGISTRATIONS_PER_OBSERVER
  };
  newestByDocument.set(home, observer);
  return observer;
}
function register(node, options, home) {
  let observer = newestByDocument.get(home);
  if (!(observer == null ? void 0 : observer.vacancies)) observer = createObserver(home);
  observer.vacancies--;
  observer.mutationObserver.observe(node, options);
  return observer;
}
function observeAttributes(state) {
  state.observer || (state.observer = register(state.element, ATTRIBUTES, document));
}
function observeRoot(root) {
  var _a;
  const home = nodeDocument(root);
  for (let previous; isActive && ((_a = previous = observersByRoot.get(root)) == null ? void 0 : _a.home) !== home; ) {
    observersByRoot.set(root, register(root, TREE, home));
    drain([previous]);
    previous == null ? void 0 : previous.mutationObserver.observe(root, ATTRIBUTES);
    const host = hostOf(root);
    if (!host) return;
    setShadowRoot(host, root);
    root = getRootNode(host);
  }
}
function observerOfTree(node) {
  if (!isActive) return void 0;
  const root = getRootNode(node);
  const observer = observersByRoot.get(root);
  if (observer || !isConnected(root)) return observer;
  observeRoot(root);
  return observersByRoot.get(root);
}
function forgetRemovedNodes(drained, root) {
  const observer = observersByRoot.get(root);
  if (drained.indexOf(observer) >= 0) observer == null ? void 0 : observer.mutationObserver.observe(root, TREE);
}
function drain(observers, call, args) {
  var _a;
  let records;
  for (let i = 0; i < observers.length; i++) {
    const taken = (_a = observers[i]) == null ? void 0 : _a.mutationObserver.takeRecords();
    if (taken == null ? void 0 : taken.length) records = records ? merge(records.concat(taken), args) : taken;
  }
  if ((records == null ? void 0 : records.length) === 1 && (call == null ? void 0 : call.shortcut)) call.shortcut();
  else if (records) processRecords(observers, records, call);
}
function merge(records, args = []) {
  const byArgument = new Map(args.map((arg) => [arg, []]));
  const rest = records.filter((record) => {
    var _a;
    const key = hostOf(record.target) && byArgument.has(record.target) ? record.target : record.removedNodes[0];
    return record.addedNodes[0] || !((_a = byArgument.get(key)) == null ? void 0 : _a.push(record));
  });
  const merged = [];
  byArgument.forEach((removals) => merged.push(...removals));
  return merged.concat(rest);
}

let outerObservers = [];
let calls = 0;
function drainOuterCall() {
  calls++;
  if (stackDepth) drain(outerObservers);
}
function settle(element) {
  const state = states.get(element);
  if (isCustom(state)) adoptingSteps(state);
  notify(onPlaced, element, state);
}
function withReactions(observers, method, target, args = [], call = {}) {
  var _a;
  drainOuterCall();
  drain(observers);
  const previous = outerObservers;
  const start = pushElementQueue();
  const callsBefore = calls;
  outerObservers = observers;
  try {
    return method.apply(target, args);
  } finally {
    outerObservers = previous;
    drain(observers, callsBefore === calls && call || void 0, args);
    (_a = call == null ? void 0 : call.moving) == null ? void 0 : _a.forEach(settle);
    popElementQueue(start);
  }
}
const wrapAttributeMember = (native, subjectOf) => function(...args) {
  var _a;
  const observer = (_a = states.get(subjectOf ? subjectOf(this) : this)) == null ? void 0 : _a.observer;
  return observer ? withReactions([observer], native, this, args) : native.apply(this, args);
};
let tracksDetachedTrees = false;
function trackDetachedTrees() {
  tracksDetachedTrees = true;
}
const ONLY_MOVES_ARGUMENTS = /^(append|prepend|before|after|insert|move|adopt)|Child$/;
const wrapTreeMember = (native, name, subjectOf) => function(...args) {
  var _a;
  const subject = isActive && subjectOf(this);
  if (!subject) return native.apply(this, args);
  const observers = [];
  const moving = [];
  const list = (element, state) => (tracksDetachedTrees || isCustom(state)) && moving.push(element);
  const isUnseen = tracksDetachedTrees && !isConnected(subject);
  const nodes = args.filter(typeOfNode);
  for (const node of nodes) {
    const observer = observerOfTree(node);
    if (observers.indexOf(observer) < 0) observers.push(observer);
    if (isUnseen || nodeDocument(node) !== nodeDocument(subject)) walk(node, list);
  }
  if (isUnseen && !ONLY_MOVES_ARGUMENTS.test(name)) walk(subject, list);
  observers.push(observerOfTree(subject), (_a = states.get(subject)) == null ? void 0 : _a.observer);
  const replacesAll = name === "replaceChildren" && nodes.length === 1 && args.length === 1;
  const apart = replacesAll ? isConnected(nodes[0]) && queryArray(subject, "*").filter((child) => parentNode(child) === subject) : nodes[1] && !/(Child|Before)$/.test(name) && nodes.filter(isConnected);
  const snapshots = apart ? new Map(apart.map((node) => [node, listElements(node)])) : void 0;
  return withReactions(observers, native, this, args, { snapshots, replacesAll, moving });
};

const innerTree = (node) => isElement(node) && (templateContent(node) || openShadowRoot(node));
const withDescendants = (node) => [node].concat(queryArray(node, "*"));
function pairUp(copies, sources, fallback) {
  const count = copies.length === sources.length ? copies.length : Math.min(copies.length, 1);
  for (let i = 0; i < count; i++) {
    if (copies[i] === sources[i]) continue;
    notify(onCloned, copies[i], sources[i], fallback);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) pairUp(withDescendants(copy), withDescendants(source));
  }
}
function upgradeCopy(copy, steps = () => walk(copy, tryToUpgrade)) {
  if (isActive && (onCloned.length || globalRegistryOf(copy))) {
    drainOuterCall();
    withElementQueue(steps);
  }
  return copy;
}
const wrapCloneNode = (native, name) => function(...args) {
  const isImport = name === "importNode";
  const options = args[1];
  let fallback;
  if (isImport && isObject(options) && scoping.toRegistry) {
    const option = options.customElementRegistry;
    if (option !== void 0) fallback = scoping.toRegistry(option, this, false);
    args[1] = !options.selfOnly;
  }
  const copy = native.apply(this, args);
  if (onCloned.length) {
    if (isImport) fallback || (fallback = scoping.registryOf(this));
    pairUp(withDescendants(copy), withDescendants(isImport ? args[0] : this), fallback);
  }
  notify(onCreated, copy);
  return upgradeCopy(copy);
};
function depthOf(end, container) {
  let depth = 0;
  for (; end !== container; end = parentNode(end)) depth++;
  return depth;
}
const wrapRangeCopier = (native, name) => function() {
  const container = this == null ? void 0 : this.commonAncestorContainer;
  if (!typeOfNode(container)) return native.call(this);
  const depths = [this.startContainer, this.endContainer].map((end) => depthOf(end, container));
  const sources = onCloned.length ? queryArray(container, "*").filter((element) => this.intersectsNode(element)) : [];
  const fragment = native.call(this);
  if (sources.length) pairUp(queryArray(fragment, "*"), sources);
  return upgradeCopy(fragment, () => {
    [firstChild, lastChild].forEach((step, edge) => {
      const cut = [];
      for (let node = fragment; cut.length < depths[edge] && (node = step(node)); ) cut.push(node);
      cut.slice(-1).concat(cut).filter(isElement).forEach(tryToUpgrade);
    });
    if (name === "cloneContents") walk(fragment, tryToUpgrade);
  });
};
function wrapCloning(win) {
  wrap(win.Document.prototype, "importNode", wrapCloneNode);
  wrap(win.Node.prototype, "cloneNode", wrapCloneNode);
  wrap(win.Range.prototype, "cloneContents extractContents", wrapRangeCopier);
}

function replaceElementConstructors(realm) {
  const { win, nativeRegistry } = realm;
  replaceConstructors(win, /^HTML\w*Element$/, (native, name) => {
    function HTMLConstructor() {
      var _a;
      const newTarget = new.target || (this == null ? void 0 : this.constructor);
      if (newTarget && newTarget !== HTMLConstructor) {
        const definition = activeDefinition(realm, newTarget);
        if (definition) return constructHTMLElement(realm, definition, name, Object.getPrototypeOf(this));
        if (realm.builtInsOnly || ((_a = nativeRegistry == null ? void 0 : nativeRegistry.getName) == null ? void 0 : _a.call(nativeRegistry, newTarget))) {
          return Reflect.construct(native, [], newTarget);
        }
      }
      throw typeError(win, `Illegal constructor: ${name} needs a subclass that was given to customElements.define().`);
    }
    return HTMLConstructor;
  });
}

function findFault(result, document, name) {
  return hasAttributes(result) ? "has attributes" : firstChild(result) ? "has children" : parentNode(result) ? "has a parent" : nodeDocument(result) !== document ? "is in another document" : localName(result) !== name && "has another name";
}
function createElement(element, definition, recreate) {
  const state = ensureState(element);
  if (!isAutonomous(definition)) {
    upgrade(state, definition);
    return element;
  }
  if (isContentScript && isTaken(element, definition)) return element;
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
    const unknown = recreate();
    failWith(exception, ensureState(unknown), definition, true);
    return unknown;
  }
}

function wrapCreateElement(native, name) {
  const optionsIndex = name === "createElement" ? 1 : 2;
  return function(...args) {
    const options = args[optionsIndex];
    let is;
    let registry;
    if (isObject(options)) {
      args[optionsIndex - 1] = toDOMString(args[optionsIndex - 1]);
      let { customElementRegistry } = options;
      const isOption = options.is;
      if (isOption !== void 0) is = toDOMString(isOption);
      if (customElementRegistry !== void 0 && scoping.toRegistry) {
        registry = scoping.toRegistry(customElementRegistry, this, true);
        customElementRegistry = void 0;
        if (is !== void 0) throw notSupported(windowOf(this), 'Give either "is" or "customElementRegistry".');
      }
      args[optionsIndex] = { is, customElementRegistry };
    }
    const create = () => {
      const element2 = native.apply(this, args);
      if (onCreated.length) notify(onCreated, element2, registry === void 0 ? scoping.registryOf(this) : registry);
      return element2;
    };
    const element = create();
    const elementName = localName(element);
    const isAutonomous = elementName.includes("-");
    if (!isAutonomous) {
      if (is === void 0) return element;
      setIsValue(element, is);
    }
    const definition = lookUpDefinition(element, isAutonomous ? elementName : is);
    if (!definition) return element;
    if (isObject(args[0]) || isObject(args[optionsIndex - 1])) {
      args = optionsIndex > 1 ? [element.namespaceURI, elementName] : [elementName];
    }
    drainOuterCall();
    const start = pushElementQueue();
    try {
      return createElement(element, definition, create);
    } finally {
      popElementQueue(start);
    }
  };
}
function wrapCreation(win) {
  wrap(win.Document.prototype, "createElement createElementNS", wrapCreateElement);
}

function wrapDynamicMarkupInsertion(win) {
  wrap(
    win.Document.prototype,
    "open close write writeln",
    (native, name) => function(...args) {
      if (!typeOfNode(this) || name === "open" && args.length > 2) return native.apply(this, args);
      if (this === blockedDocument) {
        const message = `document.${name}() cannot run while the parser creates a custom element.`;
        throw domException(windowOf(this), "InvalidStateError", message);
      }
      return withReactions([observerOfTree(this)], native, this, args, null);
    }
  );
}

const observedDocuments = /* @__PURE__ */ new WeakSet();
function observeWindow(win) {
  try {
    if (win) observeRoot(win.document);
  } catch (e) {
  }
}
function observeDocument(document) {
  activate();
  const observer = observerOfTree(document);
  if (!observedDocuments.has(document)) {
    observedDocuments.add(document);
    const win = document.defaultView;
    for (let i = 0; win && i < win.length; i++) observeWindow(win[i]);
    observeWindow(win == null ? void 0 : win.parent);
    listen(document, "load", (event) => observeWindow(event.target.contentWindow), true);
  }
  revisitOpenElements(document);
  return observer;
}
function followDocuments(realm) {
  let finished;
  listen(
    realm.win,
    "readystatechange",
    () => {
      const document = documentOf(realm);
      if (isParsing(document) || document === finished) return;
      finished = document;
      if (!realm.globalRegistry.byName.size) return;
      withReactions([observeDocument(document)], () => rediscover(document));
    },
    true
  );
}
function wrapFrameGetters(win) {
  wrap(
    win.HTMLIFrameElement.prototype,
    "contentDocument contentWindow",
    (native, name) => function() {
      const value = native.call(this);
      observeWindow(name === "contentWindow" ? value : value == null ? void 0 : value.defaultView);
      return value;
    },
    "get"
  );
}

function findGap(node, position) {
  const parent = parentNode(node);
  switch (position) {
    case "beforebegin":
      return [parent, previousSibling(node), node];
    case "afterbegin":
      return [node, null, firstChild(node)];
    case "beforeend":
      return [node, lastChild(node), null];
    case "afterend":
      return [parent, node, nextSibling(node)];
    case "outerHTML":
      return [parent, previousSibling(node), nextSibling(node)];
  }
  return [isElement(node) && templateContent(node) || node, null, null];
}
function adoptParsed([parent, after, before], context, discover) {
  const isWhole = !after && !before;
  if (onCreated.length || !isWhole) {
    const registry = scoping.registryOf(context);
    for (let node = after ? nextSibling(after) : firstChild(parent); node && node !== before; node = nextSibling(node)) {
      notify(onCreated, node, registry);
      if (!isWhole) walk(node, tryToUpgrade);
    }
  }
  if (isWhole) walkChildren(parent, tryToUpgrade, discover);
}
const wrapMarkupMember = (native, name) => function(...args) {
  if (!typeOfNode(this)) return native.apply(this, args);
  const isAdjacent = name === "insertAdjacentHTML" && args.length > 1;
  const gap = findGap(this, isAdjacent ? (args[0] = toDOMString(args[0])).toLowerCase() : name);
  const result = native.apply(this, args);
  if (gap[0]) adoptParsed(gap, gap[0], name.startsWith("set"));
  return result;
};
function wrapFragmentParsers(win) {
  var _a;
  const wrapParser = (native) => function(...args) {
    return withElementQueue(() => {
      const fragment = native.apply(this, args);
      const start = this.startContainer;
      const context = start && (isElement(start) ? start : parentNode(start));
      if (fragment) adoptParsed([fragment, null, null], context || fragment);
      return fragment;
    });
  };
  wrap(win.Range.prototype, "createContextualFragment", wrapParser);
  wrap((_a = win.XSLTProcessor) == null ? void 0 : _a.prototype, "transformToFragment", wrapParser);
  wrap(
    win.Document,
    "parseHTML parseHTMLUnsafe",
    (native) => function(...args) {
      const document = native.apply(this, args);
      discoverShadowRoots(document);
      return document;
    }
  );
}

const insert = (native, generic) => function(...args) {
  const node = args[0];
  const type = typeOfNode(node);
  const isNew = type === DOCUMENT_FRAGMENT_NODE ? !node.host : type && !parentNode(node);
  if (!isNew || !typeOfNode(this) || nodeDocument(node) !== nodeDocument(this)) return generic.apply(this, args);
  const observer = isConnected(this) && observerOfTree(this);
  if (!observer) return (tracksDetachedTrees ? generic : native).apply(this, args);
  const inserted = type === DOCUMENT_FRAGMENT_NODE ? listElements(node) : [];
  return withReactions([observer], native, this, args, {
    shortcut: () => {
      if (type === ELEMENT_NODE) walk(node, insertionSteps);
      else inserted.forEach((element) => insertionSteps(element, states.get(element)));
      notify(onChildrenChanged, this);
    }
  });
};
const FAST_PATHS = {
  appendChild: insert,
  insertBefore: insert,
  textContent: (native, generic) => function(value) {
    const isInert = !tracksDetachedTrees && typeOfNode(this) === ELEMENT_NODE && !isConnected(this);
    return (isInert ? native : generic).call(this, value);
  },
  setAttribute: (native, generic) => function(...args) {
    const name = args[0];
    const value = args[1];
    if (name === "is") return generic.apply(this, args);
    const state = states.get(this);
    if (!(state == null ? void 0 : state.observer)) return native.apply(this, args);
    const isPlain = typeof name === "string" && typeof value === "string" && !/[A-Z:]|^(on|src)/.test(name);
    if (!isPlain || !isCustom(state)) return generic.apply(this, args);
    const oldValue = getAttributeNS(this, null, name);
    if (oldValue === null && getAttribute(this, name) !== null) return generic.apply(this, args);
    return withReactions([state.observer], native, this, args, {
      shortcut: () => {
        enqueueAttributeChanged(state, name, oldValue, value, null);
        notify(onAttributeChanged, state, name);
      }
    });
  }
};

const CE_REACTIONS = {
  Animation: "commitStyles",
  Attr: "value",
  CSSStyleDeclaration: "cssText removeProperty setProperty",
  CSSStyleProperties: "cssFloat",
  CharacterData: "after before remove replaceWith",
  DOMTokenList: "add remove replace toggle value",
  Document: "adoptNode alinkColor append bgColor body close createElement createElementNS designMode dir execCommand fgColor importNode linkColor moveBefore open prepend replaceChildren title vlinkColor write writeln",
  DocumentFragment: "append moveBefore prepend replaceChildren",
  DocumentType: "after before remove replaceWith",
  Element: "after append before insertAdjacentElement insertAdjacentHTML moveBefore prepend remove removeAttribute removeAttributeNS removeAttributeNode replaceChildren replaceWith setAttribute setAttributeNS setAttributeNode setAttributeNodeNS setHTML setHTMLUnsafe toggleAttribute",
  HTMLDialogElement: "close requestClose show showModal",
  HTMLFormElement: "reset",
  HTMLOptionsCollection: "add length remove selectedIndex",
  HTMLSelectElement: "add remove",
  HTMLTableElement: "deleteCaption deleteRow deleteTFoot deleteTHead",
  HTMLTableRowElement: "deleteCell",
  HTMLTableSectionElement: "deleteRow",
  NamedNodeMap: "removeNamedItem removeNamedItemNS setNamedItem setNamedItemNS",
  Node: "appendChild cloneNode insertBefore nodeValue normalize removeChild replaceChild textContent",
  Range: "cloneContents createContextualFragment deleteContents extractContents insertNode surroundContents",
  Selection: "deleteFromDocument",
  ShadowRoot: "innerHTML setHTML setHTMLUnsafe",
  XSLTProcessor: "transformToDocument transformToFragment"
};
const OWNED_OBJECTS = "attributes blocking classList dataset htmlFor options part relList sandbox sizes style";

const owners = /* @__PURE__ */ new WeakMap();
const proxies = /* @__PURE__ */ new WeakMap();
const ownerOf = (object) => owners.get(object);
function trap(name) {
  const operation = wrapAttributeMember(function(key, value) {
    return Reflect[name](this, key, value);
  }, ownerOf);
  return (target, key, value) => operation.call(target, key, value);
}
const HANDLER = {
  get: forward,
  set: trap("set"),
  deleteProperty: trap("deleteProperty")
};
function needsProxy(element, getter) {
  var _a, _b;
  const observed = (_b = (_a = states.get(element)) == null ? void 0 : _a.definition) == null ? void 0 : _b.observedAttributes;
  if (!(observed == null ? void 0 : observed.size)) return false;
  return getter === "style" ? observed.has(getter) : Array.from(observed).some((name) => name.startsWith("data-"));
}
const trackOwner = (native, name) => {
  const hasNamedSetter = hasProxy && (name === "style" || name === "dataset");
  return function() {
    const object = native.call(this);
    if (!object || typeof object !== "object") return object;
    if (!owners.has(object)) owners.set(object, this);
    if (!hasNamedSetter) return object;
    let proxy = proxies.get(object);
    if (!proxy && needsProxy(this, name)) proxies.set(object, proxy = new Proxy(object, HANDLER));
    return proxy || object;
  };
};

const ATTRIBUTE_NODE = 2;
const namesIs = (value) => (typeOfNode(value) === ATTRIBUTE_NODE ? value.name : value) === "is";
const nodeOrOwner = (target) => {
  const owner = ownerOf(target);
  const type = !owner && typeOfNode(target);
  if (type !== ATTRIBUTE_NODE) return type ? target : owner;
  const { ownerElement } = target;
  if (namesIs(target)) pinIsValue(ownerElement);
  return ownerElement;
};
const pinningIsValue = (method, name) => function(...args) {
  if (namesIs(args[/(te|removeNamedItem)NS/.test(name) ? 1 : 0])) pinIsValue(ownerOf(this) || this);
  return method.apply(this, args);
};
const SUBJECTS = {
  Range: (range) => range == null ? void 0 : range.commonAncestorContainer,
  Selection: (selection) => selection == null ? void 0 : selection.anchorNode,
  Animation: (animation) => {
    var _a;
    return (_a = animation == null ? void 0 : animation.effect) == null ? void 0 : _a.target;
  }
};
const TREE_SETTERS = /HTML|^(inner|outer)Text$|^(text|caption|tHead|tFoot|length|value|defaultValue)$/;
const SPECIAL = /\.(create|clone|import|transform)|Document\.(open|close|write)/;
function genericWrapper(owner, isSetter) {
  return (native, name) => {
    if (!isSetter && SPECIAL.test(`${owner}.${name}`)) return native;
    if (!isSetter && /Attribute|NamedItem/.test(name))
      return pinningIsValue(wrapAttributeMember(native, nodeOrOwner), name);
    if (/^(Attr|CSS|DOMTokenList)/.test(owner)) return wrapAttributeMember(native, nodeOrOwner);
    if (isSetter && !TREE_SETTERS.test(name)) return wrapAttributeMember(native);
    if (/Color$/.test(name)) return wrapAttributeMember(native, (document) => document.body);
    if (name === "dir") return wrapAttributeMember(native, (document) => document.documentElement);
    return wrapTreeMember(
      name.includes("HTML") ? wrapMarkupMember(native, name) : native,
      name,
      SUBJECTS[owner] || nodeOrOwner
    );
  };
}
const wrapperFor = (owner) => (native, name) => {
  var _a, _b;
  const generic = genericWrapper(owner)(native, name);
  return ((_b = (_a = FAST_PATHS)[name]) == null ? void 0 : _b.call(_a, native, generic)) || generic;
};
const wrappedPrototypes = /* @__PURE__ */ new WeakSet();
function wrapSetters(win, name) {
  let prototype = prototypeOf(win, name);
  while (prototype && prototype !== win.Node.prototype && !wrappedPrototypes.has(prototype)) {
    wrappedPrototypes.add(prototype);
    const names = Object.keys(prototype).filter((name2) => !/^(on|scroll(Top|Left))/.test(name2));
    wrap(prototype, names.join(" "), genericWrapper("", true), "set");
    wrap(prototype, OWNED_OBJECTS, trackOwner, "get");
    prototype = Object.getPrototypeOf(prototype);
  }
}
const wrapSettersOf = (definition) => wrapSetters(definition.registry.realm.win, definition.elementInterface);
function wrapMembers(win) {
  for (const owner of Object.keys(CE_REACTIONS)) wrap(prototypeOf(win, owner), CE_REACTIONS[owner], wrapperFor(owner));
  for (const name of "Anchor Option Output Script Select Table TextArea Title".split(" "))
    wrapSetters(win, `HTML${name}Element`);
}

const NAME$3 = "CustomElementRegistry";
function installRegistry(realm, nativeObject) {
  const { win } = realm;
  const begin = (object2, method, args, count = 1) => {
    const registry = unwrap(win, registries, object2, NAME$3);
    requireArguments(win, method, args, count);
    return registry;
  };
  class CustomElementRegistry {
    constructor() {
      if (!scoping.toRegistry) throw typeError(win, "Illegal constructor.");
      createRegistry(realm, this, true);
    }
    define(name, constructor, options = void 0) {
      const registry = begin(this, "define", arguments, 2);
      const tag = toDOMString(name);
      const notConstructor = () => typeError(win, `The class of <${tag}> is not a constructor.`);
      if (typeof constructor !== "function") throw notConstructor();
      const base = toDictionary(win, options, `The options of <${tag}>`).extends;
      const baseName = base === void 0 ? base : toDOMString(base);
      if (!isConstructor(constructor)) throw notConstructor();
      const observers = [documentOf(realm)].concat(scoping.documentsOf(registry)).map(observeDocument);
      withReactions(observers, () => define(registry, tag, constructor, baseName));
    }
    get(name) {
      return getConstructor(begin(this, "get", arguments), toDOMString(name));
    }
    getName(constructor) {
      const registry = begin(this, "getName", arguments);
      if (typeof constructor !== "function") throw typeError(win, "getName() needs a constructor.");
      return getName(registry, constructor);
    }
    whenDefined(name) {
      try {
        return whenDefined(begin(this, "whenDefined", arguments), toDOMString(name));
      } catch (error) {
        return intrinsics(win).Promise.reject(error);
      }
    }
    upgrade(root) {
      var _a, _b;
      const registry = begin(this, "upgrade", arguments);
      if (!typeOfNode(root)) throw typeError(win, "upgrade() needs a node.");
      (_b = (_a = nativeTwin(registry)) == null ? void 0 : _a.upgrade) == null ? void 0 : _b.call(_a, root);
      withReactions(
        [observerOfTree(root)],
        () => walk(root, (element) => scoping.registryOf(element) === registry && tryToUpgrade(element), true)
      );
    }
  }
  const { prototype } = CustomElementRegistry;
  const object = realm.builtInsOnly ? nativeObject : Object.create(prototype);
  realm.globalRegistry = createRegistry(realm, object, false);
  if (nativeObject) registries.set(nativeObject, realm.globalRegistry);
  if (realm.builtInsOnly) {
    wrap(
      win.CustomElementRegistry.prototype,
      "define get getName whenDefined upgrade",
      (native, name) => function(...args) {
        return (this === object ? read(prototype, name) : native).apply(this, args);
      }
    );
    return;
  }
  exposeInterface(win, NAME$3, CustomElementRegistry);
  defineGlobal(win, "customElements", {
    get: () => object,
    // [Replaceable]
    set: (value) => defineValue(win, "customElements", value, true),
    enumerable: true,
    configurable: true
  });
}

function observeShadowRoot(host, state) {
  if ((state == null ? void 0 : state.attachedRoot) && isConnected(host)) observeRoot(state.attachedRoot);
}
function wrapAttachShadow(win) {
  wrap(
    win.Element.prototype,
    "attachShadow",
    (native) => function(...args) {
      const init = args[0];
      if (!isElement(this) || !isObject(init)) return native.apply(this, args);
      let registry;
      if (scoping.toRegistry && "customElementRegistry" in init) {
        const option = init.customElementRegistry;
        if (option !== void 0) registry = scoping.toRegistry(option, nodeDocument(this), true);
        args[0] = Object.create(init, { customElementRegistry: { value: void 0 } });
      }
      const known = states.get(this);
      const definition = (known == null ? void 0 : known.definition) || lookUpDefinition(this);
      if (definition && definition.disabledFeatures.indexOf("shadow") >= 0) {
        throw notSupported(windowOf(this), `<${definition.name}> lists "shadow" in its disabledFeatures.`);
      }
      const declarative = known == null ? void 0 : known.attachedRoot;
      if (declarative) return withReactions([observerOfTree(declarative)], native, this, args);
      const root = native.apply(this, args);
      const state = setShadowRoot(this, root);
      notify(onShadowAttached, state, registry);
      observeShadowRoot(this, state);
      return root;
    }
  );
}

function observeIfNeeded(state) {
  if (state.definition.observedAttributes.size) observeAttributes(state);
}
function bindMethods(registry) {
  var _a;
  const bound = {};
  for (const name of ["define", "get", "getName", "whenDefined", "upgrade"]) {
    bound[name] = (_a = read(registry, name)) == null ? void 0 : _a.bind(registry);
  }
  return bound;
}
function installEngine(win, builtInsOnly) {
  const native = usableRegistry(win);
  const realm = {
    win,
    lastDocument: win.document,
    nativeRegistry: native && bindMethods(native),
    nativeHTMLElement: win.HTMLElement,
    builtInsOnly
  };
  realms.set(win.document, realm).set(win.Document, realm);
  registerRealm(win);
  if (builtInsOnly) includeInWalks("*");
  subscribe(onIdle, recover);
  subscribe(onDefined, wrapSettersOf);
  subscribe(onCustomized, observeIfNeeded);
  subscribe(onPlaced, observeShadowRoot);
  installRegistry(realm, native);
  replaceElementConstructors(realm);
  wrapMembers(win);
  wrapCreation(win);
  wrapCloning(win);
  wrapFragmentParsers(win);
  wrapDynamicMarkupInsertion(win);
  wrapAttachShadow(win);
  wrapFrameGetters(win);
  followDocuments(realm);
  if (hasXrays) repairSubclassing(win);
  return realm;
}

function unobserved(observers, change) {
  drain(observers);
  change();
  return observers.filter((observer) => observer == null ? void 0 : observer.mutationObserver.takeRecords().length).length > 0;
}
function writeAttribute(element, name, value) {
  var _a;
  if (getAttribute(element, name) === value) return;
  unobserved(
    [(_a = states.get(element)) == null ? void 0 : _a.observer],
    () => value === null ? removeAttribute(element, name) : setAttribute(element, name, value)
  );
}

const MARKER$1 = "ce-aria";
const defaults = /* @__PURE__ */ new WeakMap();
const attributeFor = (property) => property.replace(/^aria/, "aria-").replace(/Elements?$/, "").toLowerCase();
function applyDefaults(element, authorSet) {
  var _a;
  const values = defaults.get(element);
  const state = states.get(element);
  if (!values || !isCustom(state)) return;
  const applied = new Set((_a = getAttribute(element, MARKER$1)) == null ? void 0 : _a.split(" "));
  applied.delete(authorSet);
  if (isConnected(element)) {
    observeAttributes(state);
    values.forEach((value, property) => {
      const name = attributeFor(property);
      if (!applied.has(name) && getAttribute(element, name) !== null) return;
      if (value && typeof value === "object") {
        unobserved([state.observer], () => Reflect.set(windowOf(element).Element.prototype, property, value, element));
      } else {
        writeAttribute(element, name, value);
      }
      if (value === null) applied.delete(name);
      else applied.add(name);
    });
  }
  writeAttribute(element, MARKER$1, Array.from(applied).join(" ") || null);
}
const reapply = (element) => applyDefaults(element);
function yieldToAuthor({ element }, name) {
  if (/^(role$|aria-)/.test(name)) applyDefaults(element, name);
}
function defineAriaMixin(win, prototype, targetOf) {
  const properties = Object.keys(win.Element.prototype).filter((name) => /^aria[A-Z](?!otify)/.test(name));
  for (const property of properties.concat("role")) {
    defineMembers(prototype, {
      get [property]() {
        var _a, _b;
        return (_b = (_a = defaults.get(targetOf(this))) == null ? void 0 : _a.get(property)) != null ? _b : null;
      },
      set [property](value) {
        const element = targetOf(this);
        if (isNullish(value)) value = null;
        else if (property.endsWith("Elements")) value = Object.freeze(Array.from(value));
        else if (!property.endsWith("Element")) value = toDOMString(value);
        defaults.set(element, (defaults.get(element) || /* @__PURE__ */ new Map()).set(property, value));
        subscribe(onPlaced, reapply);
        subscribe(onRestyle, reapply);
        subscribe(onAttributeChanged, yieldToAuthor);
        drain([states.get(element).observer]);
        reapply(element);
      }
    });
  }
}

const controls = /* @__PURE__ */ new WeakMap();
function controlOf(element) {
  var _a;
  const state = states.get(element);
  if (!((_a = state == null ? void 0 : state.definition) == null ? void 0 : _a.formAssociated) || !isAutonomous(state.definition)) return void 0;
  let control = controls.get(element);
  if (!control) {
    control = { state, knownForm: null, knownDisabled: false, validityFlags: [], message: "" };
    controls.set(element, control);
  }
  return control;
}
const has = (element, name) => getAttribute(element, name) !== null;
function formOwner(element) {
  const id = getAttribute(element, "form");
  const form = id !== null && isConnected(element) ? getRootNode(element).getElementById(id) : closest(element, "form");
  return form && localName(form) === "form" ? form : null;
}
function fieldsetsAround(element) {
  const fieldsets = [];
  for (let node = element; isElement(node); ) {
    const fieldset = closest(node, "fieldset");
    if (fieldset) fieldsets.push(fieldset);
    node = fieldset && parentNode(fieldset);
  }
  return fieldsets;
}
const isDisabled = (element, within) => has(element, "disabled") || fieldsetsAround(element).some((fieldset) => {
  var _a;
  if (!has(fieldset, "disabled") || within && !contains(within, fieldset)) return false;
  return !((_a = queryArray(fieldset, "legend").find((legend) => parentNode(legend) === fieldset)) == null ? void 0 : _a.contains(element));
});

const controlsByForm = /* @__PURE__ */ new WeakMap();
const hasHadControls = (form) => controlsByForm.has(form);
const onAssociated = [];
function refreshControl(element, removedWith) {
  const control = controlOf(element);
  if (!control || !isCustom(control.state)) return;
  const { state, knownForm } = control;
  const within = removedWith && contains(removedWith, element) ? removedWith : void 0;
  let form = formOwner(element);
  if (within && !contains(within, form)) form = null;
  const disabled = isDisabled(element, within);
  observeAttributes(state);
  for (const fieldset of fieldsetsAround(element)) observeAttributes(ensureState(fieldset));
  notify(onAssociated, getRootNode(element));
  if (form !== knownForm) {
    control.knownForm = form;
    if (knownForm) controlsByForm.get(knownForm).delete(element);
    if (form) {
      controlsByForm.set(form, (controlsByForm.get(form) || /* @__PURE__ */ new Set()).add(element));
      notify(onAssociated, form);
    }
    enqueueCallbackReaction(state, "formAssociatedCallback", [form]);
    if (knownForm) notify(onRestyle, knownForm);
  }
  if (disabled !== control.knownDisabled) {
    control.knownDisabled = disabled;
    enqueueCallbackReaction(state, "formDisabledCallback", [disabled]);
  }
  restyleControl(control);
}
function restyleControl({ state, knownForm }) {
  if (!onRestyle.length) return;
  for (const element of fieldsetsAround(state.element).concat(state.element, knownForm || []))
    notify(onRestyle, element);
}
function refreshReferrers(form, removedWith) {
  const inTree = has(form, "id") ? queryArray(getRootNode(form), "[form]") : [];
  for (const control of ownedControls(form).concat(inTree))
    if (has(control, "form")) refreshControl(control, removedWith);
}
function refreshPlaced(element, _, removedWith) {
  if (localName(element) !== "form") return refreshControl(element, removedWith);
  observeAttributes(ensureState(element));
  refreshReferrers(element, removedWith);
}
function refreshAfterAttribute({ element }, name) {
  if (name === "disabled" && localName(element) === "fieldset") walk(element, (inner) => refreshControl(inner));
  else if (name === "id" && localName(element) === "form") refreshReferrers(element);
  else if (/^(form|disabled|readonly)$/.test(name)) refreshControl(element);
}
const ownedControls = (form) => Array.from(controlsByForm.get(form) || []);

const BUILT_IN = "button,fieldset,input,object,output,select,textarea";
function listedElements(container) {
  const isForm = localName(container) === "form";
  const scope = isForm && has(container, "id") ? getRootNode(container) : container;
  return queryArray(scope, `${BUILT_IN},${walkSelector}`).filter((element) => {
    if (matches(element, BUILT_IN)) return !isForm || element.form === container;
    const isControl = controlOf(element) || localName(element).includes("-") && matches(element, ":enabled,:disabled");
    return isControl && (!isForm || formOwner(element) === container);
  });
}

function createNodeList(win, name, nodes) {
  const list = Object.create(prototypeOf(win, name));
  nodes.forEach((node, index) => defineValue(list, index, node, true));
  defineValue(list, "length", nodes.length);
  defineValue(list, "item", (index) => nodes[index] || null);
  return list;
}
function createCollection(win, container, native) {
  const items = () => listedElements(container).filter((element) => !matches(element, "input[type=image]"));
  const namedItem = (name) => {
    const found = items().filter(
      (item) => name && (getAttribute(item, "id") === name || getAttribute(item, "name") === name)
    );
    if (!found.some(controlOf)) return native.namedItem(name);
    return found[1] && localName(container) === "form" ? createNodeList(win, "RadioNodeList", found) : found[0];
  };
  const members = {
    get length() {
      return items().length;
    },
    item: (index) => items()[index] || null,
    namedItem,
    [Symbol.iterator]: () => items()[Symbol.iterator]()
  };
  const get = (target, key) => Object.prototype.hasOwnProperty.call(members, key) ? read(members, key) : typeof key !== "string" || key in target ? read(target, key) : /^\d+$/.test(key) ? items()[+key] : namedItem(key) || void 0;
  return new Proxy(Object.create(Object.getPrototypeOf(native)), {
    get,
    has: (target, key) => get(target, key) !== void 0,
    ownKeys: () => Object.keys(items()),
    getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(Object.assign({}, items()), key)
  });
}
const collections = /* @__PURE__ */ new WeakMap();
function wrapCollections(win) {
  const wrapElements = (native) => function() {
    const collection = native.call(this);
    if (!collections.has(this) && (hasHadControls(this) || queryArray(this, walkSelector).some(controlOf))) {
      collections.set(this, createCollection(win, this, collection));
    }
    return collections.get(this) || collection;
  };
  if (!hasProxy) return;
  wrap(win.HTMLFormElement.prototype, "elements", wrapElements, "get");
  wrap(win.HTMLFieldSetElement.prototype, "elements", wrapElements, "get");
  wrap(
    win.HTMLFormElement.prototype,
    "length",
    (native) => function() {
      return hasHadControls(this) ? Reflect.get(win.HTMLFormElement.prototype, "elements", this).length : native.call(this);
    },
    "get"
  );
}

function isDefined(element) {
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(localName(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  return isCandidate && !isNativelyDefined(element, isAutonomous) ? false : void 0;
}
const pseudoClasses = /* @__PURE__ */ new Map([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new WeakMap();

const NAME$2 = "CustomStateSet";
const targets = /* @__PURE__ */ new WeakMap();
function installCustomStateSet(win) {
  const setOf = (object) => statesSets.get(unwrap(win, targets, object, NAME$2));
  class CustomStateSet {
    constructor() {
      throw typeError(win, "Illegal constructor.");
    }
    get size() {
      return setOf(this).size;
    }
    forEach(callback, thisArgument = void 0) {
      setOf(this).forEach((state) => callback.call(thisArgument, state, state, this));
    }
  }
  const { prototype } = CustomStateSet;
  for (const name of ["add", "clear", "delete", "has", "entries", "keys", "values"]) {
    defineMembers(prototype, {
      [name](state) {
        const set = setOf(this);
        const { size } = set;
        const result = read(set, name).call(set, toDOMString(state));
        if (set.size !== size) notify(onRestyle, targets.get(this));
        return result === set ? this : result;
      }
    });
  }
  defineValue(prototype, Symbol.iterator, read(prototype, "values"));
  exposeInterface(win, NAME$2, CustomStateSet);
  return (element) => {
    const object = Object.create(prototype);
    targets.set(object, element);
    statesSets.set(element, /* @__PURE__ */ new Set());
    return object;
  };
}

function entriesOf(formData) {
  const entries = [];
  formData.forEach((value, name) => entries.push([name, value]));
  return entries;
}
function nativeNames(element, name, [, nextValue]) {
  var _a;
  const input = element;
  const { type } = input;
  if (type === "image") return ["x", "y"].map((axis) => name ? `${name}.${axis}` : axis);
  if (!name || matches(element, "fieldset,object,output,[type=checkbox]:not(:checked),[type=radio]:not(:checked)"))
    return [];
  if (/^select/.test(type)) return queryArray(element, "option:checked:not(:disabled)").map(() => name);
  if (/^(submit|reset|button)$/.test(type) && (type !== "submit" || input.value && input.value !== nextValue))
    return [];
  return Array.from({ length: ((_a = input.files) == null ? void 0 : _a.length) || 1 }, () => name).concat(
    getAttribute(element, "dirname")
  );
}
function onFormData(form, formData) {
  var _a;
  const native = entriesOf(formData);
  const merged = [];
  let taken = 0;
  for (const element of listedElements(form)) {
    if (isDisabled(element) || closest(element, "datalist")) continue;
    const name = getAttribute(element, "name");
    const control = controlOf(element);
    const value = control == null ? void 0 : control.submissionValue;
    if (!control) {
      for (const expected of nativeNames(element, name, native[taken] || [])) {
        if (((_a = native[taken]) == null ? void 0 : _a[0]) === expected) merged.push(native[taken++]);
      }
    } else if (Array.isArray(value)) {
      for (const entry of value) merged.push(entry);
    } else if (name && !isNullish(value)) {
      merged.push([name, value]);
    }
  }
  if (merged.length === taken) return;
  for (const [name] of native) formData.delete(name);
  for (const [name, value] of merged.concat(native.slice(taken))) formData.append(name, value);
}

const LABELABLE = "button,input:not([type=hidden]),meter,output,progress,select,textarea";
function labeledControl(label) {
  const id = getAttribute(label, "for");
  const element = id === null ? queryArray(label, `${LABELABLE},${walkSelector}`).find((inner) => controlOf(inner) || matches(inner, LABELABLE)) : id && queryArray(getRootNode(label), `[id="${CSS.escape(id)}"]`)[0];
  return element && controlOf(element) ? element : void 0;
}
function labelsOf(element) {
  const root = getRootNode(element);
  const id = getAttribute(element, "id");
  const labels = (root.localName === "label" ? [root] : []).concat(queryArray(root, "label"));
  return labels.filter((label) => {
    var _a;
    return ((_a = getAttribute(label, "for")) != null ? _a : id) === id && labeledControl(label) === element;
  });
}
function wrapLabels(win) {
  wrap(
    win.HTMLLabelElement.prototype,
    "control form",
    (native, name) => function() {
      const nativeValue = native.call(this);
      const control = labeledControl(this);
      return control ? name === "form" ? formOwner(control) : control : nativeValue;
    },
    "get"
  );
}

const views = /* @__PURE__ */ new WeakMap();
const relays = /* @__PURE__ */ new WeakMap();
function fireInvalid(element) {
  const event = new Event("invalid", { cancelable: true });
  const get = (_, key) => key === "isTrusted" || forward(event, key);
  if (hasProxy) views.set(event, new Proxy(Object.create(Event.prototype), { get }));
  return dispatchEvent(element, event);
}
function relayFor(listener) {
  const relay = relays.get(listener) || function(event) {
    return listener.call(this, views.get(event) || event);
  };
  relays.set(listener, relay);
  return relay;
}
function wrapInvalidListeners(win) {
  wrap(
    prototypeOf(win, "EventTarget"),
    "addEventListener removeEventListener",
    (native) => function(...args) {
      if (args[0] === "invalid" && typeof args[1] === "function" && controlOf(this))
        args[1] = relayFor(args[1]);
      return native.apply(this, args);
    }
  );
}

const VALIDITY_FLAGS = "badInput customError patternMismatch rangeOverflow rangeUnderflow stepMismatch tooLong tooShort typeMismatch valueMissing".split(
  " "
);
const willValidate = (element) => !isDisabled(element) && !has(element, "readonly") && !closest(element, "datalist");
const isInvalid = (element) => {
  var _a;
  return !!((_a = controlOf(element)) == null ? void 0 : _a.validityFlags.length) && willValidate(element);
};
function matchesInvalid(element) {
  if (controlOf(element)) return isInvalid(element) || (willValidate(element) ? false : void 0);
  const inside = localName(element) === "fieldset" ? queryArray(element, walkSelector) : ownedControls(element);
  return inside.some(isInvalid) || void 0;
}
let isBorrowing = false;
function hideBorrowedEvent(event) {
  if (isBorrowing) event.stopImmediatePropagation();
}
let lender;
function giveBackAnchor() {
  lender == null ? void 0 : lender.setCustomValidity("");
  lender = void 0;
}
function showProblem(element, control) {
  var _a;
  const anchor = (control == null ? void 0 : control.validationAnchor) || element;
  giveBackAnchor();
  anchor.focus();
  if (controlOf(anchor) || !anchor.willValidate) return;
  if (control && anchor.validity.valid) {
    anchor.setCustomValidity(control.message);
    lender = anchor;
    for (const type of ["beforeinput", "click", "blur"]) listen(anchor, type, giveBackAnchor, true);
  }
  listen(anchor, "invalid", hideBorrowedEvent, true);
  isBorrowing = true;
  (_a = anchor.reportValidity) == null ? void 0 : _a.call(anchor);
  isBorrowing = false;
}
function validate(elements, isInteractive) {
  const invalid = elements.filter((element) => {
    const input = element;
    return controlOf(element) ? isInvalid(element) : input.willValidate && !input.validity.valid;
  });
  const [unhandled] = invalid.filter(fireInvalid);
  if (isInteractive && unhandled) showProblem(unhandled, controlOf(unhandled));
  return !invalid.length;
}
const validateForm = (form, isInteractive) => !ownedControls(form).some(isInvalid) || validate(listedElements(form), isInteractive);

const NAME$1 = "ElementInternals";
const slots = /* @__PURE__ */ new WeakMap();
const unavailableRoots = /* @__PURE__ */ new WeakSet();
function noteShadowRoot({ customElementState, attachedRoot }) {
  if (customElementState < PRECUSTOMIZED) unavailableRoots.add(attachedRoot);
}
function createValidityState(win, control) {
  const validity = Object.create(win.ValidityState.prototype);
  for (const flag of VALIDITY_FLAGS.concat("valid")) {
    const get = () => flag === "valid" ? !control.validityFlags.length : control.validityFlags.indexOf(flag) >= 0;
    Object.defineProperty(validity, flag, { get, enumerable: true });
  }
  return validity;
}
function isShadowIncludingAncestor(ancestor, node) {
  while (node && node !== ancestor) node = parentNode(node) || hostOf(node);
  return !!node;
}
function installElementInternals(win) {
  const createStateSet = installCustomStateSet(win);
  const targetOf = (internals) => unwrap(win, slots, internals, NAME$1).element;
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
      const root = states.get(element).attachedRoot || openShadowRoot(element);
      return root && !unavailableRoots.has(root) ? root : null;
    }
    get states() {
      var _a;
      const element = targetOf(this);
      return (_a = slots.get(this)).stateSet || (_a.stateSet = createStateSet(element));
    }
    get form() {
      return formOwner(controlElement(this));
    }
    get labels() {
      return createNodeList(win, "NodeList", labelsOf(controlElement(this)));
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
      if (anchor && !isShadowIncludingAncestor(element, anchor)) {
        throw domException(win, "NotFoundError", `The anchor is not inside <${localName(element)}>.`);
      }
      if (!raised.length) giveBackAnchor();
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
  exposeInterface(win, NAME$1, ElementInternals);
  return (element) => {
    const internals = Object.create(ElementInternals.prototype);
    slots.set(internals, { element });
    return internals;
  };
}

const pendingActions = /* @__PURE__ */ new Map();
function runDefaultActions() {
  pendingActions.forEach((action, event) => {
    if (event.eventPhase) return;
    pendingActions.delete(event);
    if (!event.defaultPrevented) withElementQueue(action);
  });
}
function setDefaultAction(event, action) {
  pendingActions.set(event, action);
  queueMicrotask(runDefaultActions);
  queueTask(runDefaultActions);
}
function cancel(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
const isDisabledControl = (target) => !!controlOf(target) && isDisabled(target);
const INTERACTIVE = "label,a[href],audio[controls],button,details,embed,iframe,input,select,textarea,video[controls]";
function onClick(event) {
  var _a;
  const path = (((_a = event.composedPath) == null ? void 0 : _a.call(event)) || [event.target]).filter(isElement);
  if (event.isTrusted && path.some(isDisabledControl)) return event.stopImmediatePropagation();
  const label = path.find((element) => matches(element, INTERACTIVE));
  const control = label && localName(label) === "label" && labeledControl(label);
  if (!control || path.indexOf(control) >= 0) return;
  setDefaultAction(event, () => {
    control.focus();
    control.click();
  });
}
const seenEvents = /* @__PURE__ */ new WeakSet();
function onFormEvent(event) {
  const form = event.target;
  if (!event.isTrusted || seenEvents.has(event) || !isElement(form)) return;
  seenEvents.add(event);
  drain([observerOfTree(form)]);
  if (!ownedControls(form).length) return;
  if (event.type === "formdata") return onFormData(form, event.formData);
  if (event.type === "reset") {
    return setDefaultAction(event, () => {
      for (const control of listedElements(form).map(controlOf)) {
        if (control) enqueueCallbackReaction(control.state, "formResetCallback");
      }
    });
  }
  const { submitter } = event;
  if (has(form, "novalidate") || submitter && has(submitter, "formnovalidate")) return;
  if (!validateForm(form, true)) cancel(event);
}
function listenAt(node) {
  const target = !isElement(node) && node.defaultView || node;
  for (const type of ["formdata", "reset", "submit"]) listen(target, type, onFormEvent, true);
  listen(target, "click", onClick, true);
}
function wrapActivation(win) {
  const form = win.HTMLFormElement.prototype;
  for (const prototype of [form, win.HTMLElement.prototype]) {
    wrap(
      prototype,
      "reset click focus",
      (native, name) => function(...args) {
        var _a, _b;
        const delegatesFocus = name === "focus" && ((_b = (_a = states.get(this)) == null ? void 0 : _a.attachedRoot) == null ? void 0 : _b.delegatesFocus);
        if (isDisabledControl(this) && !delegatesFocus) return;
        native.apply(this, args);
        if (name === "reset" || !isElement(this) || !matches(this, "[type=reset]")) runDefaultActions();
      }
    );
  }
  wrap(
    form,
    "checkValidity reportValidity",
    (native, name) => function() {
      return validateForm(this, name === "reportValidity") && native.call(this);
    }
  );
}

const matchesDisabled = (element) => controlOf(element) && isDisabled(element);
const opposite = (matches) => matches === void 0 ? matches : !matches;
const refreshCustomized = ({ element }) => refreshControl(element);
const started = /* @__PURE__ */ new WeakSet();
function startForms({ formAssociated, registry: { realm } }) {
  if (!formAssociated || started.has(realm)) return;
  started.add(realm);
  const { win } = realm;
  wrapCollections(win);
  wrapSetters(win, "HTMLFieldSetElement");
  wrapLabels(win);
  wrapInvalidListeners(win);
  wrapActivation(win);
  trackDetachedTrees();
  includeInWalks("form");
  includeInWalks("fieldset");
  subscribe(onAssociated, listenAt);
  subscribe(onCustomized, refreshCustomized);
  subscribe(onPlaced, refreshPlaced);
  subscribe(onAttributeChanged, refreshAfterAttribute);
  pseudoClasses.set("disabled", matchesDisabled).set("enabled", (element) => opposite(matchesDisabled(element))).set("invalid", matchesInvalid).set("valid", (element) => opposite(matchesInvalid(element)));
  walk(documentOf(realm), refreshPlaced);
}

const nativeAttachInternals = capture("HTMLElement", "attachInternals");
const attached = /* @__PURE__ */ new WeakSet();
function installInternals({ win }) {
  const createInternals = installElementInternals(win);
  subscribe(onShadowAttached, noteShadowRoot);
  subscribe(onDefined, startForms);
  defineMembers(win.HTMLElement.prototype, {
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-attachinternals
    attachInternals() {
      var _a;
      const definition = (_a = states.get(this)) == null ? void 0 : _a.definition;
      if (!definition && nativeAttachInternals) return nativeAttachInternals(this);
      const cause = !definition || !isAutonomous(definition) ? "is not an autonomous custom element" : definition.disabledFeatures.indexOf("internals") >= 0 ? 'lists "internals" in its disabledFeatures' : attached.has(this) && "already has its internals";
      if (cause) throw notSupported(win, `attachInternals(): this <${localName(this)}> ${cause}.`);
      attached.add(this);
      return createInternals(this);
    }
  });
}

const PARENTS = ["Element", "Document", "DocumentFragment"];
const natives = PARENTS.map((name) => capture(name, "moveBefore"));
function movingSteps(element, state) {
  insertionSteps(element, state);
  if (!isCustom(state)) return;
  if (state.definition.lifecycleCallbacks.connectedMoveCallback) {
    enqueueCallbackReaction(state, "connectedMoveCallback");
  } else {
    enqueueCallbackReaction(state, "disconnectedCallback");
    enqueueCallbackReaction(state, "connectedCallback");
  }
}
const wrapMoveBefore = (native, generic) => function(...args) {
  const node = args[0];
  const from = typeOfNode(this) && typeOfNode(node) && isConnected(node) && observerOfTree(node);
  if (!from) return generic.apply(this, args);
  const hasMoved = unobserved([from, observerOfTree(this)], () => native(this, ...args));
  if (hasMoved) withElementQueue(() => walk(node, movingSteps));
  return void 0;
};
function installMove({ win }) {
  PARENTS.forEach(
    (name, i) => wrap(prototypeOf(win, name), "moveBefore", (generic) => wrapMoveBefore(natives[i], generic))
  );
}

const references = /* @__PURE__ */ new WeakMap();
function documentsOf(registry) {
  if (!registry.isScoped) return [documentOf(registry.realm)];
  return (references.get(registry) || []).map((reference) => reference.deref()).filter(Boolean);
}
function addScopedDocument(registry, document) {
  const list = references.get(registry) || [];
  if (list.some((reference) => reference.deref() === document)) return;
  const added = typeof WeakRef === "function" ? new WeakRef(document) : { deref: () => document };
  references.set(registry, list.filter((reference) => reference.deref()).concat(added));
}

const associations = /* @__PURE__ */ new WeakMap();
const nativeOfElement = capture("Element", "customElementRegistry");
const nativeOfRoot = capture("ShadowRoot", "customElementRegistry");
const engineKnows = !!ownWindow && !!(nativeOfElement == null ? void 0 : nativeOfElement(createElementNS(document, HTML_NAMESPACE, "p")));
function registryOf(node) {
  const association = associations.get(node);
  if (association) {
    const [registry, document2] = association;
    if ((registry == null ? void 0 : registry.isScoped) || document2 === nodeDocument(node) || !registry && hostOf(node)) return registry;
  } else if (engineKnows && (isElement(node) ? !nativeOfElement(node) : hostOf(node) && !nativeOfRoot(node))) {
    const root = getRootNode(node);
    return root === node ? null : registryOf(root);
  }
  return globalRegistryOf(node);
}
function noteDocument(element, state) {
  if (!isConnected(element)) return;
  for (const node of [element, state == null ? void 0 : state.attachedRoot]) {
    const registry = node && registryOf(node);
    if (registry == null ? void 0 : registry.isScoped) addScopedDocument(registry, nodeDocument(element));
  }
}
function associateCopy(copy, source, fallback) {
  const registry = registryOf(source) || fallback || null;
  if (isElement(copy) || hostOf(copy) || typeOfNode(copy) === DOCUMENT_NODE && (registry == null ? void 0 : registry.isScoped)) {
    associate(copy, registry && !registry.isScoped ? globalRegistryOf(copy) : registry);
  }
}
const inclusiveElements = (node) => (isElement(node) ? [node] : []).concat(queryArray(node, "*"));
function associateCreated(node, registry) {
  if (registry === void 0) return;
  for (const element of inclusiveElements(node)) associate(element, registry);
}
function startTracking() {
  subscribe(onCreated, associateCreated);
  subscribe(onCloned, associateCopy);
  subscribe(onPlaced, noteDocument);
}
function associate(node, registry) {
  if (registry !== registryOf(node) || (registry == null ? void 0 : registry.isScoped))
    associations.set(node, [registry, !(registry == null ? void 0 : registry.isScoped) && nodeDocument(node)]);
  if ((registry == null ? void 0 : registry.isScoped) && isConnected(node)) addScopedDocument(registry, nodeDocument(node));
}

const NAME = "CustomElementRegistry";
function toRegistry(value, document, isNullable) {
  const win = windowOf(document);
  const registry = value === null && isNullable ? value : unwrap(win, registries, value, NAME);
  if (registry && !registry.isScoped && registry !== registryOf(document)) {
    throw notSupported(win, "A global registry can only be used in its own document.");
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}
function associateRoot({ attachedRoot }, registry) {
  associate(attachedRoot, registry === void 0 ? registryOf(nodeDocument(attachedRoot)) : registry);
}
function initialize(registry, root) {
  const isDocument = typeOfNode(root) === DOCUMENT_NODE;
  if (isDocument && !registry.isScoped) throw notSupported(windowOf(root), "A document needs a scoped registry.");
  toRegistry(registry.platformObject, nodeDocument(root), false);
  startTracking();
  const nodes = inclusiveElements(root).concat(isDocument || hostOf(root) ? root : []);
  for (const node of nodes) {
    if (!registryOf(node)) associate(node, registry);
    if (isElement(node) && registryOf(node) === registry) tryToUpgrade(node);
  }
}
function installScopedRegistries({ win }) {
  scoping.registryOf = registryOf;
  scoping.documentsOf = documentsOf;
  scoping.toRegistry = toRegistry;
  subscribe(onShadowAttached, associateRoot);
  defineMembers(prototypeOf(win, NAME), {
    initialize(root) {
      const registry = unwrap(win, registries, this, NAME);
      if (!typeOfNode(root)) throw typeError(win, "initialize() needs a node.");
      withElementQueue(() => initialize(registry, root));
    }
  });
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    defineMembers(prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        var _a;
        return ((_a = registryOf(this)) == null ? void 0 : _a.platformObject) || null;
      }
    });
  }
}

const MARKER = "ce-state";
const canCombine = hasIsSelector && hasDefinedSelector;
const stateToken = (name) => "--" + name.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0)}_`);
const COMMENT = "/\\*[^]*?(?:\\*/|$)";
const ESCAPE = "\\\\(?:[\\da-f]{1,6}(?:\\r\\n|[ \\t\\n\\r\\f])?|[^])";
const WORD = `[\\w\\x80-\\uffff-]|${ESCAPE}`;
const STRING = `"(?:\\\\[^]|[^"\\\\])*"?|'(?:\\\\[^]|[^'\\\\])*'?`;
const TOKEN = new RegExp(`${COMMENT}|${STRING}|(?:${WORD})+|\\s+|[^]`, "gi");
const unescape = (word) => word.replace(new RegExp(ESCAPE, "gi"), (escape) => {
  const code = parseInt(escape.slice(1), 16);
  return isNaN(code) ? escape[1] : String.fromCodePoint(code && code < 1114112 ? code : 65533);
});
const mayNeedRewrite = (text) => new RegExp(`:(/\\*|[a-z]*\\\\|state|${Array.from(pseudoClasses.keys()).join("|")})`, "i").test(text);
const marked = (token) => `[${MARKER}~="${token}"]`;
function rewrite(selector, used, alsoDefined = "") {
  const tokens = selector.match(TOKEN) || [];
  let depth = 0;
  let pseudoElement = -1;
  let partNames = 0;
  const next = (index, skip = /^\/\*/) => {
    while (skip.test(tokens[++index])) ;
    return index;
  };
  const nameAt = (index) => unescape(tokens[index] || "").toLowerCase();
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === "," && !depth) pseudoElement = -1;
    if (token !== ":") continue;
    let end = next(i);
    if (tokens[end] === ":") {
      end = next(end);
      if (nameAt(end) !== "slotted") pseudoElement = i;
      partNames = nameAt(end) === "part" ? end + 1 : 0;
      i = end;
      continue;
    }
    const name = nameAt(end);
    const isFunction = tokens[end + 1] === "(";
    let mark = name;
    if (name === "state" && isFunction) {
      const argument = next(end + 1, /^([ \t\n\r\f]|\/\*)/);
      end = next(argument, /^([ \t\n\r\f]|\/\*)/);
      if (tokens[end] !== ")" || !/^(--|-?[a-z_\\\x80-\uffff])/i.test(tokens[argument])) continue;
      mark = stateToken(unescape(tokens[argument]));
    } else if (isFunction || !pseudoClasses.has(name)) {
      continue;
    }
    const original = tokens.slice(i, end + 1).join("");
    const corrected = `:where(:not(${marked("not-" + mark)}))`;
    let replacement;
    if (pseudoElement >= 0) {
      if (!partNames || depth || mark === name || !canCombine) continue;
      tokens[pseudoElement] = ":is(*,:host)" + tokens[pseudoElement];
      tokens[partNames] += mark + " ";
      replacement = "";
      used.add("part");
    } else {
      used.add(name);
      if (tokens.slice(end + 1, end + 9).join("").startsWith(`:where(:not([${MARKER}`))
        continue;
      if (canCombine)
        replacement = `:is(${marked(mark)},${name === "defined" ? alsoDefined : ""}${original}${corrected})`;
      else
        replacement = name === "defined" ? `:not(${marked("not-defined")})` : name === "state" ? marked(mark) : original;
    }
    tokens.fill("", i, end + 1)[i] = replacement;
    i = end;
  }
  const result = tokens.join("");
  return canCombine ? result : result.split(`:not(:not(${marked("not-defined")}))`).join(marked("not-defined"));
}

const stateTokens = (element) => Array.from(statesSets.get(element) || [], stateToken);
function markerFor(element, wanted) {
  const tokens = wanted.has("state") ? stateTokens(element) : [];
  pseudoClasses.forEach((test, name) => {
    const matches = wanted.has(name) ? test(element) : void 0;
    const engineAgrees = name === "defined" && (canCombine ? !matches && (hasIsValues || localName(element).includes("-")) : matches);
    if (matches !== void 0 && !engineAgrees) tokens.push(matches ? name : "not-" + name);
  });
  return tokens.join(" ") || null;
}
function mark(element, wanted) {
  var _a;
  const marker = markerFor(element, wanted);
  if (marker || !isContentScript || states.has(element)) writeAttribute(element, MARKER, marker);
  if (!wanted.has("part") || !statesSets.has(element)) return;
  const parts = (_a = getAttribute(element, "part")) == null ? void 0 : _a.split(/\s+/).filter((part) => !part.startsWith("--"));
  if (parts) writeAttribute(element, "part", parts.concat(stateTokens(element)).join(" "));
}

const wantedByDocument = /* @__PURE__ */ new WeakMap();
function updateMarker(element) {
  const wanted = wantedByDocument.get(nodeDocument(element));
  if (wanted && isConnected(element)) mark(element, wanted);
}
function rewriteRule(rule, used) {
  const { selectorText } = rule;
  if (selectorText && mayNeedRewrite(selectorText)) {
    const rewritten = rewrite(selectorText, used);
    if (rewritten !== selectorText) rule.selectorText = rewritten;
  }
  let rules;
  try {
    rules = (rule.styleSheet || rule).cssRules;
  } catch (e) {
  }
  for (let i = 0; rules && i < rules.length; i++) rewriteRule(rules[i], used);
}
function rewriteRules(rules, document) {
  const wanted = wantedByDocument.get(document) || /* @__PURE__ */ new Set();
  const { size } = wanted;
  rewriteRule(rules, wanted);
  if (wanted.size === size) return;
  wantedByDocument.set(document, wanted);
  subscribe(onPlaced, updateMarker);
  subscribe(onRestyle, updateMarker);
  walk(document, updateMarker);
}

const ownNodes = /* @__PURE__ */ new WeakSet();
const lastRead = /* @__PURE__ */ new WeakMap();
function isStale(object) {
  const stale = lastRead.get(object) !== pseudoClasses.size;
  lastRead.set(object, pseudoClasses.size);
  return stale;
}
const isOwn = (node) => !isContentScript || ownNodes.has(node) || ownNodes.has(getRootNode(node));
const isSheetOwner = (node) => "sheet" in node && isElement(node) && /^(style|link)$/.test(localName(node));
function readSheetOf(node, hasLoaded) {
  if (!isSheetOwner(node) || !isOwn(node) || !lastRead.has(nodeDocument(node))) return;
  listen(node, "load", onLoad);
  const { sheet, textContent } = node;
  const imports = !textContent || /@import/i.test(textContent);
  if (sheet && (isStale(sheet) ? imports || mayNeedRewrite(textContent) : imports && hasLoaded)) {
    rewriteRules(sheet, nodeDocument(node));
  }
}
const onLoad = (event) => readSheetOf(event.target, true);
const ownSheets = /* @__PURE__ */ new WeakSet();
function readAdopted(root) {
  for (const sheet of Array.from(root.adoptedStyleSheets || [])) {
    if ((!isContentScript || ownSheets.has(sheet)) && isStale(sheet)) rewriteRules(sheet, nodeDocument(root));
  }
}
function readDocument(document) {
  if (!isStale(document)) return;
  readAdopted(document);
  walk(document, (element, state) => {
    readSheetOf(element);
    if (state == null ? void 0 : state.attachedRoot) readAdopted(state.attachedRoot);
  });
}
function readPlaced(element, state, removedWith) {
  if (removedWith) return;
  if (!isCustom(state)) readSheetOf(element);
  else if (!lastRead.has(state.knownDocument) && isConnected(element)) readDocument(state.knownDocument);
}
const readDefined = ({ registry }) => scoping.documentsOf(registry).forEach(readDocument);
const claimNodes = (node) => walk(node, (element) => isSheetOwner(element) && ownNodes.add(element));
const claimRoot = ({ attachedRoot }) => ownNodes.add(attachedRoot);
function discoverSheets(realm) {
  const { win } = realm;
  includeInWalks("style");
  includeInWalks("link");
  subscribe(onDefined, readDefined);
  subscribe(onPlaced, readPlaced);
  subscribe(onChildrenChanged, readSheetOf);
  if (isContentScript) {
    subscribe(onCreated, claimNodes);
    subscribe(onShadowAttached, claimRoot);
  }
  for (const name of ["CSSStyleSheet", "CSSGroupingRule", "CSSStyleRule"]) {
    wrap(
      prototypeOf(win, name),
      "insertRule replace replaceSync",
      (native, method) => function(...args) {
        const result = native.apply(this, args);
        const sheet = this.parentStyleSheet || this;
        const owner = sheet.ownerNode;
        if (method !== "insertRule") ownSheets.add(sheet);
        if (owner && !isOwn(owner) || typeof args[0] === "string" && !mayNeedRewrite(args[0])) return result;
        const changed = typeof result === "number" ? this.cssRules[result] : this;
        const read = () => rewriteRules(changed, documentOf(realm));
        if (method === "replace") result.then(read, () => {
        });
        else read();
        return result;
      }
    );
  }
  for (const name of ["Document", "ShadowRoot"]) {
    wrap(
      prototypeOf(win, name),
      "adoptedStyleSheets",
      (native) => function(value) {
        native.call(this, value);
        readAdopted(this);
      }
    );
  }
}

function elementsInReach(node, selector, method) {
  if (/atches/.test(method) && !/[\s>+~]|has|nth/i.test(selector)) return [node];
  const root = getRootNode(node);
  const top = hostOf(root) || root;
  return queryArray(root, walkSelector).concat(isElement(top) ? top : []);
}
function definedNames(elements) {
  const names = /* @__PURE__ */ new Set();
  const others = /* @__PURE__ */ new Set();
  for (const element of elements) {
    const isDefined = pseudoClasses.get("defined")(element);
    if (isDefined !== void 0) (isDefined ? names : others).add(localName(element));
  }
  others.forEach((name) => names.delete(name));
  return names;
}
const wrapQuery = (native, method) => function(...args) {
  if (!args.length || !typeOfNode(this)) return native.apply(this, args);
  const selector = args[0] = toDOMString(args[0]);
  const used = /* @__PURE__ */ new Set();
  const isAffected = (isActive || !hasIsValues) && selector.includes(":") && mayNeedRewrite(selector);
  if (isAffected) rewrite(selector, used);
  if (!used.size) return native.apply(this, args);
  const elements = elementsInReach(this, selector, method);
  const names = definedNames(canCombine && used.has("defined") ? elements : []);
  const alsoDefined = Array.from(names, (name) => `:where(${CSS.escape(name)}),`).join("");
  const withoutDefined = new Set(used);
  withoutDefined.delete("defined");
  const restore = /* @__PURE__ */ new Map();
  try {
    for (const element of elements) {
      const current = getAttribute(element, MARKER);
      const marker = markerFor(element, names.has(localName(element)) ? withoutDefined : used);
      if (marker ? marker.split(" ").every((token) => ` ${current} `.includes(` ${token} `)) : !current) continue;
      restore.set(element, current);
      writeAttribute(element, MARKER, marker);
    }
    return native.call(this, rewrite(selector, used, alsoDefined));
  } catch (e) {
    return native.apply(this, args);
  } finally {
    restore.forEach((value, element) => writeAttribute(element, MARKER, value));
  }
};
function wrapQueries(win) {
  for (const name of ["Element", "Document", "DocumentFragment"]) {
    wrap(prototypeOf(win, name), "matches webkitMatchesSelector closest querySelector querySelectorAll", wrapQuery);
  }
}

function installSelectors(realm) {
  wrapQueries(realm.win);
  discoverSheets(realm);
}

function isInstalled(win = ownWindow) {
  return !!brandOf(win);
}
function nativeSupport(win = ownWindow) {
  var _a;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) || (win ? detectSupport(win) : "none");
}
function installerFor(win) {
  for (; win.parent && win !== win.parent; win = win.parent) {
    const brand = brandOf(win.parent);
    if (brand) return brand.install;
  }
  return install;
}
function install(win = ownWindow, options) {
  if (!ownWindow) return;
  if (!win || win.window !== win) throw new TypeError("install() needs a window.");
  if (win.document && isInstalled(win)) return;
  const installer = installerFor(win);
  if (installer !== install) return installer(win, options);
  const support = nativeSupport(win);
  if ((options == null ? void 0 : options.auto) && support === "full") return;
  const builtInsOnly = !!(options == null ? void 0 : options.auto) && support === "autonomous";
  const realm = installEngine(win, builtInsOnly);
  if (!builtInsOnly) {
    installScopedRegistries(realm);
    installInternals(realm);
    installMove(realm);
    installSelectors(realm);
  }
  setBrand(win, { install, nativeSupport: support });
}

exports.install = install;
exports.isInstalled = isInstalled;
exports.nativeSupport = nativeSupport;
