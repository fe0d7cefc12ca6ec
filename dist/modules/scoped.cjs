'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const documents = /* @__PURE__ */ new WeakMap();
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

const associations = /* @__PURE__ */ new WeakMap();
let browser;
function takeOverLookUps() {
  if (engine.engine.nt === registryOf) return;
  engine.engine.nt = registryOf;
  const ofElement = engine.capture("Element", "customElementRegistry");
  if (!(ofElement == null ? void 0 : ofElement(engine.dom.me(document, engine.HTML_NAMESPACE, "p")))) return;
  browser = { ii: ofElement, ta: engine.capture("ShadowRoot", "customElementRegistry") };
}
function registryOf(node, type = engine.typeOfNode(node)) {
  var _a;
  const association = engine.engine.ft ? associations.get(node) : void 0;
  if (association) {
    const { registry, document: document2 } = association;
    if ((registry == null ? void 0 : registry.ue) || document2 === engine.nodeDocument(node) || !registry && engine.hostOf(node)) return registry;
  } else if (browser && (type === engine.ELEMENT_NODE ? !browser.ii(node) : engine.hostOf(node) && ((_a = browser.ta) == null ? void 0 : _a.call(browser, node)) === null)) {
    const root = engine.dom.p(node);
    return root === node || engine.hostOf(root) && !engine.nodeDocument(root).defaultView ? null : registryOf(root);
  }
  return engine.globalRegistryOf(node);
}
function noteDocument(element, state) {
  if (!engine.dom.h(element)) return;
  for (const node of [element, state == null ? void 0 : state.oe]) {
    const registry = node && registryOf(node);
    if (registry == null ? void 0 : registry.ue) addScopedDocument(registry, engine.nodeDocument(element));
  }
}
let requested;
function withRequested(registry, document2, create) {
  if (registry !== registryOf(document2)) requested = registry;
  try {
    return create();
  } finally {
    requested = void 0;
  }
}
function associateCopy(copy, source, importer) {
  const registry = registryOf(source) || (importer ? requested || registryOf(importer) : null);
  if (engine.isElement(copy) || engine.hostOf(copy) || engine.typeOfNode(copy) === engine.DOCUMENT_NODE && (registry == null ? void 0 : registry.ue)) {
    associate(copy, registry && !registry.ue ? engine.globalRegistryOf(copy) : registry);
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
  if (engine.engine.ft) associate(root, registry === void 0 ? registryOf(engine.nodeDocument(root)) : registry);
}
function startTracking() {
  engine.engine.ft = true;
  engine.subscribe(engine.onCreated, associateCreated);
  engine.subscribe(engine.cloningSteps, associateCopy);
  engine.subscribe(engine.insertionSteps, noteDocument);
}
function associate(node, registry) {
  if (registry !== registryOf(node) || (registry == null ? void 0 : registry.ue)) {
    associations.set(node, { registry, document: (registry == null ? void 0 : registry.ue) ? void 0 : engine.nodeDocument(node) });
  }
  if ((registry == null ? void 0 : registry.ue) && engine.dom.h(node)) addScopedDocument(registry, engine.nodeDocument(node));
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
  return (registry == null ? void 0 : registry.ue) && (own == null ? void 0 : own.is) === void 0 ? { customElementRegistry: registry.sn } : own;
}
const MEMBERS = {
  createElement(name, options = void 0) {
    return engine.windowOf(this).Document.prototype.createElement.call(engine.nodeDocument(this), name, optionsFor(this, options));
  },
  createElementNS(namespace, name, options = void 0) {
    return engine.windowOf(this).Document.prototype.createElementNS.call(
      engine.nodeDocument(this),
      namespace,
      name,
      optionsFor(this, options)
    );
  },
  importNode(node, isDeep = false) {
    return engine.windowOf(this).Document.prototype.importNode.call(
      engine.nodeDocument(this),
      node,
      Object.assign({ selfOnly: !isDeep }, optionsFor(this))
    );
  }
};
function addDraftMembers(root, registry, init) {
  if (!(registry == null ? void 0 : registry.ue) && !hasDraftOption(init)) return;
  for (const name of Object.keys(MEMBERS)) engine.defineValue(root, name, detection.read(MEMBERS, name));
}

function toRegistry(value, document, isNullable) {
  const win = engine.windowOf(document);
  const registry = value === null && isNullable ? value : engine.unwrap(win, engine.registries, value, "CustomElementRegistry");
  if (registry && !registry.ue && registry !== registryOf(document)) {
    throw engine.notSupported(win, "A global registry can only be used in its own document.");
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}
const wrapCreation = (native, optionsIndex) => function(...args) {
  if (args.length === 1) return native.call(this, args[0]);
  const options = engine.flattenOptions(args, optionsIndex);
  if ((options == null ? void 0 : options.customElementRegistry) === void 0) return native.apply(this, args);
  const registry = toRegistry(options.customElementRegistry, this, true);
  if (options.is !== void 0) throw engine.notSupported(engine.windowOf(this), 'Give either "is" or "customElementRegistry".');
  args[optionsIndex] = {};
  return withRequested(registry, this, () => native.apply(this, args));
};
const wrapImport = (native) => function(...args) {
  const [node, options] = args;
  if (!engine.isObject(options)) return native.apply(this, args);
  const option = options.customElementRegistry;
  const registry = option === void 0 ? registryOf(this) : toRegistry(option, this, false);
  const isDeep = !options.selfOnly;
  return withRequested(registry, this, () => native.call(this, node, isDeep));
};
const wrapAttachShadow = (native) => function(...args) {
  var _a;
  const init = args[0];
  if (!engine.isElement(this) || !engine.isObject(init)) return native.apply(this, args);
  let option;
  if ("customElementRegistry" in init) {
    option = init.customElementRegistry;
    args[0] = Object.create(init, { customElementRegistry: { value: void 0 } });
  }
  if (option === void 0) option = draftOption(init);
  const registry = option === void 0 ? option : toRegistry(option, engine.nodeDocument(this), true);
  const declarative = (_a = engine.states.get(this)) == null ? void 0 : _a.oe;
  const root = native.apply(this, args);
  if (!declarative && engine.isNode(root)) {
    associateRoot(root, registry);
    addDraftMembers(root, registry, init);
  }
  return root;
};
function wrapRegistryOptions(win) {
  engine.wrapOnDocument(win, ["createElement"], (native) => wrapCreation(native, 1));
  engine.wrapOnDocument(win, ["createElementNS"], (native) => wrapCreation(native, 2));
  engine.wrapOnDocument(win, ["importNode"], wrapImport);
  engine.wrap(win.Element.prototype, ["attachShadow"], wrapAttachShadow);
}

const NAME = "CustomElementRegistry";
function initializeRoot(registry, root) {
  const isDocument = engine.typeOfNode(root) === engine.DOCUMENT_NODE;
  if (isDocument && !registry.ue) throw engine.notSupported(engine.windowOf(root), "A document needs a scoped registry.");
  toRegistry(registry.sn, engine.nodeDocument(root), false);
  startTracking();
  for (const element of engine.withDescendants(root).filter(engine.isElement)) {
    if (!registryOf(element)) associate(element, registry);
    if (registryOf(element) !== registry || !engine.lookUpDefinition(element)) continue;
    engine.removeCandidate(engine.nodeDocument(element), element);
    engine.tryToUpgrade(element);
  }
  if ((isDocument || engine.hostOf(root)) && !registryOf(root)) associate(root, registry);
}
function install(realm) {
  const { o: win } = realm;
  realm.gi = (platformObject) => createScopedRegistry(realm, platformObject);
  takeOverLookUps();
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
    engine.originalOf(win.CustomElementRegistry).prototype
  );
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    engine.defineMembers(engine.prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        var _a;
        return ((_a = registryOf(this)) == null ? void 0 : _a.sn) || null;
      }
    });
  }
}
const scoped = { name: "scoped", install };

exports.scoped = scoped;
