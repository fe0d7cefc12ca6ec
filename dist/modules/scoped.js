import { captureUnwrapped, originalOf, nodeDocument, ELEMENT_NODE, shadowHostOf, createElementNS, createRegistry, WeakList, engine, tracks, getRootNode, isInWindow, globalRegistryOf, typeOfNode, isNode, subscribe, onCreated, cloningSteps, adoptingSteps, insertionSteps, includeName, stepsSearch, forEveryElement, isElement, localName, removalSearch, isConnected, closest, queryArray, withDescendants, DOCUMENT_NODE, isHTML, wrapOnDocument, wrap, prototypeOf, method, flattenOptions, notSupported, windowOf, isObject, states, unwrap, registries, defineValue, defineMembers, globalOf, typeError, withElementQueue, lookUpDefinition, removeCandidate, tryToUpgrade } from './engine.js';
import { HTML_NAMESPACE, KeptWeakMap, read } from './detection.js';

let browser;
let nativeScoped;
const nativeGlobalOf = (document, ofElement) => ofElement == null ? void 0 : ofElement(createElementNS(document, HTML_NAMESPACE, "p"));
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
  if (engine.registryOf === registryOf) return;
  engine.registryOf = registryOf;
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
function registryOf(node, type = typeOfNode(node)) {
  var _a;
  if (hasSelectedContent && type === ELEMENT_NODE && !associations.has(node)) associateSelectedContent(node);
  const association = tracks.everyNode ? associations.get(node) : void 0;
  if (association && (((_a = association.registry) == null ? void 0 : _a.isScoped) || association.document === nodeDocument(node))) {
    return association.registry;
  }
  if (lacksBrowserRegistry(node, type)) {
    const root = getRootNode(node);
    return root === node || shadowHostOf(root) && !isInWindow(root) ? null : registryOf(root);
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
    const registry = node && registryOf(node);
    if (registry == null ? void 0 : registry.isScoped) addScopedDocument(registry, nodeDocument(element));
  }
}
let requested;
function withRequested(registry, document, create) {
  if (registry !== registryOf(document)) requested = registry;
  try {
    return create();
  } finally {
    requested = void 0;
  }
}
function associateCopy(copy, source, importer) {
  const registry = registryOf(source) || (importer ? requested || registryOf(importer) : null);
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
  else if (tracks.everyNode) associate(root, registry === void 0 ? registryOf(nodeDocument(root)) : registry);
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
  if (registry !== registryOf(node) || (registry == null ? void 0 : registry.isScoped)) {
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
  const registry = registryOf(root);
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
  if (registry && !registry.isScoped && registry !== registryOf(document)) {
    throw notSupported(win, "A global registry can only be used in its own document.");
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}
const wrapCreation = (native, optionsIndex) => method({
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
    const registry = option === void 0 ? registryOf(this) : toRegistry(option, this, false);
    const isDeep = !options.selfOnly;
    return withRequested(registry, this, () => native.call(this, node, isDeep));
  }
});
const wrapAttachShadow = (native) => method({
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
  wrapOnDocument(win, ["createElement"], (native) => wrapCreation(native, 1));
  wrapOnDocument(win, ["createElementNS"], (native) => wrapCreation(native, 2));
  wrapOnDocument(win, ["importNode"], wrapImport);
  wrap(prototypeOf(win, "Element"), ["attachShadow"], wrapAttachShadow);
}

const NAME = "CustomElementRegistry";
function initializeRoot(registry, root) {
  const isDocument = typeOfNode(root) === DOCUMENT_NODE;
  if (isDocument && !registry.isScoped) throw notSupported(windowOf(root), "A document needs a scoped registry.");
  toRegistry(registry.platformObject, nodeDocument(root), false);
  startTracking();
  for (const element of withDescendants(root).filter(isElement)) {
    if (!registryOf(element)) associate(element, registry);
    if (registryOf(element) !== registry || !lookUpDefinition(element)) continue;
    removeCandidate(nodeDocument(element), element);
    tryToUpgrade(element);
  }
  if (!(isDocument || shadowHostOf(root)) || registryOf(root)) return;
  if (!registry.isScoped) initializeInBrowser(root);
  associate(root, registry);
}
function install(realm) {
  const { win } = realm;
  engine.constructRegistry = createScopedRegistry;
  takeOverLookUps(win);
  wrapRegistryOptions(win);
  defineMembers(
    prototypeOf(win, NAME),
    {
      initialize(root) {
        const registry = unwrap(win, registries, this, NAME);
        if (!typeOfNode(root)) throw typeError(win, "initialize() needs a node.");
        withElementQueue(() => initializeRoot(registry, root));
      }
    },
    originalOf(globalOf(win, NAME)).prototype
  );
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    defineMembers(prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        var _a;
        return ((_a = registryOf(this)) == null ? void 0 : _a.platformObject) || null;
      }
    });
  }
}
const scoped = { name: "scoped", install };

export { scoped };
//# sourceMappingURL=scoped.js.map
