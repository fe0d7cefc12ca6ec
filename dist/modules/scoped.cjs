'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

let browser;
let nativeScoped;
const nativeGlobalOf = (document, ofElement) => ofElement == null ? void 0 : ofElement(engine.createElementNS(document, detection.HTML_NAMESPACE, "p"));
function findBrowserRegistries(win) {
  const ofElement = engine.captureUnwrapped("Element", "customElementRegistry");
  const nativeGlobal = nativeGlobalOf(win.document, ofElement);
  if (!nativeGlobal) return;
  const Native = engine.originalOf(nativeGlobal.constructor);
  browser = { ofElement, ofRoot: engine.captureUnwrapped("ShadowRoot", "customElementRegistry"), Native };
}
function lacksBrowserRegistry(node, type) {
  var _a;
  if (!browser) return false;
  const registry = type === engine.ELEMENT_NODE ? browser.ofElement(node) : engine.shadowHostOf(node) && ((_a = browser.ofRoot) == null ? void 0 : _a.call(browser, node));
  return registry === null || !!registry && registry === nativeScoped;
}
function toBrowserRegistry(registry) {
  if (!(browser == null ? void 0 : browser.Native.prototype.initialize) || registry === void 0) return void 0;
  return registry && (registry.isScoped ? nativeScoped || (nativeScoped = new browser.Native()) : void 0);
}
function initializeInBrowser(root) {
  var _a;
  const nativeGlobal = nativeGlobalOf(engine.nodeDocument(root), browser == null ? void 0 : browser.ofElement);
  if (nativeGlobal) (_a = browser.Native.prototype.initialize) == null ? void 0 : _a.call(nativeGlobal, root);
}

const documents = /* @__PURE__ */ new detection.KeptWeakMap();
function createScopedRegistry(realm, platformObject) {
  const list = new engine.WeakList(engine.isNode);
  documents.set(
    engine.createRegistry(realm, platformObject, () => list.items()),
    list
  );
}
function addScopedDocument(registry, document) {
  const list = documents.get(registry);
  if (list.items().indexOf(document) < 0) list.add(document);
}
const associations = /* @__PURE__ */ new detection.KeptWeakMap();
function takeOverLookUps(win) {
  if (engine.engine.registryOf === registryOf) return;
  engine.engine.registryOf = registryOf;
  findBrowserRegistries(win);
}
let hasSelectedContent = false;
function noteSelectedContent(node) {
  hasSelectedContent || (hasSelectedContent = engine.isHTML(node, "selectedcontent"));
}
function associateSelectedContent(element) {
  var _a, _b;
  const content = engine.closest(element, "selectedcontent");
  const option = content && ((_b = (_a = engine.closest(content, "select")) == null ? void 0 : _a.selectedOptions) == null ? void 0 : _b[0]);
  if (!option || content === element) return;
  const sources = engine.queryArray(option, "*");
  engine.queryArray(content, "*").forEach((copy, i) => {
    const isCopy = sources[i] && engine.localName(sources[i]) === engine.localName(copy);
    const association = isCopy && associations.get(sources[i]);
    if (!associations.has(copy))
      associations.set(copy, association || { registry: engine.globalRegistryOf(copy), document: engine.nodeDocument(copy) });
  });
}
function registryOf(node, type = engine.typeOfNode(node)) {
  var _a;
  if (hasSelectedContent && type === engine.ELEMENT_NODE && !associations.has(node)) associateSelectedContent(node);
  const association = engine.tracks.everyNode ? associations.get(node) : void 0;
  if (association && (((_a = association.registry) == null ? void 0 : _a.isScoped) || association.document === engine.nodeDocument(node))) {
    return association.registry;
  }
  if (lacksBrowserRegistry(node, type)) {
    const root = engine.getRootNode(node);
    return root === node || engine.shadowHostOf(root) && !engine.isInWindow(root) ? null : registryOf(root);
  }
  return engine.globalRegistryOf(node);
}
function adoptRegistry(element, state) {
  for (const node of [element, state == null ? void 0 : state.attachedRoot]) {
    const old = node && associations.get(node);
    if (!(old == null ? void 0 : old.document) || old.document === engine.nodeDocument(element)) continue;
    associations.set(node, { registry: engine.globalRegistryOf(element), document: engine.nodeDocument(element) });
    if (node !== element) initializeInBrowser(node);
  }
}
function noteDocument(element, state) {
  adoptRegistry(element, state);
  if (!engine.isConnected(element)) return;
  for (const node of [element, state == null ? void 0 : state.attachedRoot]) {
    const registry = node && registryOf(node);
    if (registry == null ? void 0 : registry.isScoped) addScopedDocument(registry, engine.nodeDocument(element));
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
  if (engine.isElement(copy) || engine.shadowHostOf(copy) || engine.typeOfNode(copy) === engine.DOCUMENT_NODE && (registry == null ? void 0 : registry.isScoped)) {
    associate(copy, registry && !registry.isScoped ? engine.globalRegistryOf(copy) : registry);
  }
}
function associateCreated(node, usual) {
  const registry = requested === void 0 ? usual : requested;
  requested = void 0;
  if (usual === void 0) return;
  for (const element of engine.withDescendants(node).filter(engine.isElement))
    if (!associations.has(element)) associate(element, registry);
}
function associateRoot(root, registry) {
  if (registry === null) associations.set(root, { registry, document: engine.nodeDocument(root) });
  else if (engine.tracks.everyNode) associate(root, registry === void 0 ? registryOf(engine.nodeDocument(root)) : registry);
}
function startTracking() {
  engine.tracks.everyNode = true;
  engine.subscribe(engine.onCreated, associateCreated);
  engine.subscribe(engine.cloningSteps, associateCopy);
  engine.subscribe(engine.adoptingSteps, adoptRegistry);
  engine.subscribe(engine.insertionSteps, noteDocument);
  engine.includeName(engine.stepsSearch, "selectedcontent");
  engine.forEveryElement(noteSelectedContent);
}
function associate(node, registry) {
  noteSelectedContent(node);
  if (registry !== registryOf(node) || (registry == null ? void 0 : registry.isScoped)) {
    associations.set(node, { registry, document: (registry == null ? void 0 : registry.isScoped) ? void 0 : engine.nodeDocument(node) });
    if (!registry && engine.isElement(node) && !engine.localName(node).includes("-"))
      engine.includeName(engine.removalSearch, engine.localName(node));
  }
  if ((registry == null ? void 0 : registry.isScoped) && engine.isConnected(node)) addScopedDocument(registry, engine.nodeDocument(node));
}

const OPTION_NAMES = ["customElements", "registry"];
const hasDraftOption = (init) => "customElements" in init || "registry" in init;
function draftOption(init) {
  if (!hasDraftOption(init)) return void 0;
  const values = OPTION_NAMES.map((name) => {
    var _a;
    return (_a = Object.getOwnPropertyDescriptor(init, name)) == null ? void 0 : _a.value;
  });
  return values.find((value) => engine.registries.has(value));
}
function optionsFor(root, options) {
  const registry = registryOf(root);
  const own = engine.isObject(options) ? options : void 0;
  return (registry == null ? void 0 : registry.isScoped) && (own == null ? void 0 : own.is) === void 0 ? { customElementRegistry: registry.platformObject } : own;
}
const callOnDocument = (root, name, ...args) => detection.read(engine.prototypeOf(engine.windowOf(root), "Document"), name).apply(engine.nodeDocument(root), args);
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
  for (const name of Object.keys(MEMBERS)) engine.defineValue(root, name, detection.read(MEMBERS, name));
}
function toRegistry(value, document, isNullable) {
  const win = engine.windowOf(document);
  const registry = value === null && isNullable ? value : engine.unwrap(win, engine.registries, value, "CustomElementRegistry");
  if (registry && !registry.isScoped && registry !== registryOf(document)) {
    throw engine.notSupported(win, "A global registry can only be used in its own document.");
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}
const wrapCreation = (native, optionsIndex) => engine.method({
  steps(...args) {
    if (args.length === 1) return native.call(this, args[0]);
    const options = engine.flattenOptions(args, optionsIndex);
    if ((options == null ? void 0 : options.customElementRegistry) === void 0) return native.apply(this, args);
    const registry = toRegistry(options.customElementRegistry, this, true);
    if (options.is !== void 0) throw engine.notSupported(engine.windowOf(this), 'Give either "is" or "customElementRegistry".');
    args[optionsIndex] = {};
    return withRequested(registry, this, () => native.apply(this, args));
  }
});
const wrapImport = (native) => engine.method({
  steps(...args) {
    const [node, options] = args;
    if (!engine.isObject(options)) return native.apply(this, args);
    const option = options.customElementRegistry;
    const registry = option === void 0 ? registryOf(this) : toRegistry(option, this, false);
    const isDeep = !options.selfOnly;
    return withRequested(registry, this, () => native.call(this, node, isDeep));
  }
});
const wrapAttachShadow = (native) => engine.method({
  steps(...args) {
    var _a;
    const init = args[0];
    if (!engine.isElement(this) || !engine.isObject(init)) return native.apply(this, args);
    const hasOption = "customElementRegistry" in init;
    const given = hasOption ? init.customElementRegistry : void 0;
    const option = given === void 0 ? draftOption(init) : given;
    const registry = option === void 0 ? option : toRegistry(option, engine.nodeDocument(this), true);
    if (hasOption || registry) {
      args[0] = Object.create(init, { customElementRegistry: { value: toBrowserRegistry(registry) } });
    }
    const declarative = (_a = engine.states.get(this)) == null ? void 0 : _a.attachedRoot;
    const root = native.apply(this, args);
    if (!declarative && engine.isNode(root)) {
      associateRoot(root, registry);
      addDraftMembers(root, registry, init);
    }
    return root;
  }
});
function wrapRegistryOptions(win) {
  engine.wrapOnDocument(win, ["createElement"], (native) => wrapCreation(native, 1));
  engine.wrapOnDocument(win, ["createElementNS"], (native) => wrapCreation(native, 2));
  engine.wrapOnDocument(win, ["importNode"], wrapImport);
  engine.wrap(engine.prototypeOf(win, "Element"), ["attachShadow"], wrapAttachShadow);
}

const NAME = "CustomElementRegistry";
function initializeRoot(registry, root) {
  const isDocument = engine.typeOfNode(root) === engine.DOCUMENT_NODE;
  if (isDocument && !registry.isScoped) throw engine.notSupported(engine.windowOf(root), "A document needs a scoped registry.");
  toRegistry(registry.platformObject, engine.nodeDocument(root), false);
  startTracking();
  for (const element of engine.withDescendants(root).filter(engine.isElement)) {
    if (!registryOf(element)) associate(element, registry);
    if (registryOf(element) !== registry || !engine.lookUpDefinition(element)) continue;
    engine.removeCandidate(engine.nodeDocument(element), element);
    engine.tryToUpgrade(element);
  }
  if (!(isDocument || engine.shadowHostOf(root)) || registryOf(root)) return;
  if (!registry.isScoped) initializeInBrowser(root);
  associate(root, registry);
}
function install(realm) {
  const { win } = realm;
  engine.engine.constructRegistry = createScopedRegistry;
  takeOverLookUps(win);
  wrapRegistryOptions(win);
  engine.defineMembers(
    engine.prototypeOf(win, NAME),
    {
      initialize(root) {
        const registry = engine.unwrap(win, engine.registries, this, NAME);
        if (!engine.typeOfNode(root)) throw engine.typeError(win, "initialize() needs a node.");
        engine.withElementQueue(() => initializeRoot(registry, root));
      }
    },
    engine.originalOf(engine.globalOf(win, NAME)).prototype
  );
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    engine.defineMembers(engine.prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        var _a;
        return ((_a = registryOf(this)) == null ? void 0 : _a.platformObject) || null;
      }
    });
  }
}
const scoped = { name: "scoped", install };

exports.scoped = scoped;
