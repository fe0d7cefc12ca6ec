import { createRegistry, WeakList, isNode, engine, capture, dom, HTML_NAMESPACE, nodeDocument, hostOf, ELEMENT_NODE, globalRegistryOf, typeOfNode, subscribe, onCreated, cloningSteps, insertionSteps, withDescendants, isElement, DOCUMENT_NODE, registries, defineValue, windowOf, isObject, wrapOnDocument, wrap, flattenOptions, notSupported, states, unwrap, defineMembers, originalOf, typeError, withElementQueue, prototypeOf, lookUpDefinition, removeCandidate, tryToUpgrade } from './engine.js';
import { read } from './detection.js';

const documents = /* @__PURE__ */ new WeakMap();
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

const associations = /* @__PURE__ */ new WeakMap();
let browser;
function takeOverLookUps() {
  if (engine.nt === registryOf) return;
  engine.nt = registryOf;
  const ofElement = capture("Element", "customElementRegistry");
  if (!(ofElement == null ? void 0 : ofElement(dom.me(document, HTML_NAMESPACE, "p")))) return;
  browser = { ii: ofElement, ta: capture("ShadowRoot", "customElementRegistry") };
}
function registryOf(node, type = typeOfNode(node)) {
  var _a;
  const association = engine.ft ? associations.get(node) : void 0;
  if (association) {
    const { registry, document: document2 } = association;
    if ((registry == null ? void 0 : registry.ue) || document2 === nodeDocument(node) || !registry && hostOf(node)) return registry;
  } else if (browser && (type === ELEMENT_NODE ? !browser.ii(node) : hostOf(node) && ((_a = browser.ta) == null ? void 0 : _a.call(browser, node)) === null)) {
    const root = dom.p(node);
    return root === node || hostOf(root) && !nodeDocument(root).defaultView ? null : registryOf(root);
  }
  return globalRegistryOf(node);
}
function noteDocument(element, state) {
  if (!dom.h(element)) return;
  for (const node of [element, state == null ? void 0 : state.oe]) {
    const registry = node && registryOf(node);
    if (registry == null ? void 0 : registry.ue) addScopedDocument(registry, nodeDocument(element));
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
  if (isElement(copy) || hostOf(copy) || typeOfNode(copy) === DOCUMENT_NODE && (registry == null ? void 0 : registry.ue)) {
    associate(copy, registry && !registry.ue ? globalRegistryOf(copy) : registry);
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
  if (engine.ft) associate(root, registry === void 0 ? registryOf(nodeDocument(root)) : registry);
}
function startTracking() {
  engine.ft = true;
  subscribe(onCreated, associateCreated);
  subscribe(cloningSteps, associateCopy);
  subscribe(insertionSteps, noteDocument);
}
function associate(node, registry) {
  if (registry !== registryOf(node) || (registry == null ? void 0 : registry.ue)) {
    associations.set(node, { registry, document: (registry == null ? void 0 : registry.ue) ? void 0 : nodeDocument(node) });
  }
  if ((registry == null ? void 0 : registry.ue) && dom.h(node)) addScopedDocument(registry, nodeDocument(node));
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
  return (registry == null ? void 0 : registry.ue) && (own == null ? void 0 : own.is) === void 0 ? { customElementRegistry: registry.sn } : own;
}
const MEMBERS = {
  createElement(name, options = void 0) {
    return windowOf(this).Document.prototype.createElement.call(nodeDocument(this), name, optionsFor(this, options));
  },
  createElementNS(namespace, name, options = void 0) {
    return windowOf(this).Document.prototype.createElementNS.call(
      nodeDocument(this),
      namespace,
      name,
      optionsFor(this, options)
    );
  },
  importNode(node, isDeep = false) {
    return windowOf(this).Document.prototype.importNode.call(
      nodeDocument(this),
      node,
      Object.assign({ selfOnly: !isDeep }, optionsFor(this))
    );
  }
};
function addDraftMembers(root, registry, init) {
  if (!(registry == null ? void 0 : registry.ue) && !hasDraftOption(init)) return;
  for (const name of Object.keys(MEMBERS)) defineValue(root, name, read(MEMBERS, name));
}

function toRegistry(value, document, isNullable) {
  const win = windowOf(document);
  const registry = value === null && isNullable ? value : unwrap(win, registries, value, "CustomElementRegistry");
  if (registry && !registry.ue && registry !== registryOf(document)) {
    throw notSupported(win, "A global registry can only be used in its own document.");
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}
const wrapCreation = (native, optionsIndex) => function(...args) {
  if (args.length === 1) return native.call(this, args[0]);
  const options = flattenOptions(args, optionsIndex);
  if ((options == null ? void 0 : options.customElementRegistry) === void 0) return native.apply(this, args);
  const registry = toRegistry(options.customElementRegistry, this, true);
  if (options.is !== void 0) throw notSupported(windowOf(this), 'Give either "is" or "customElementRegistry".');
  args[optionsIndex] = {};
  return withRequested(registry, this, () => native.apply(this, args));
};
const wrapImport = (native) => function(...args) {
  const [node, options] = args;
  if (!isObject(options)) return native.apply(this, args);
  const option = options.customElementRegistry;
  const registry = option === void 0 ? registryOf(this) : toRegistry(option, this, false);
  const isDeep = !options.selfOnly;
  return withRequested(registry, this, () => native.call(this, node, isDeep));
};
const wrapAttachShadow = (native) => function(...args) {
  var _a;
  const init = args[0];
  if (!isElement(this) || !isObject(init)) return native.apply(this, args);
  let option;
  if ("customElementRegistry" in init) {
    option = init.customElementRegistry;
    args[0] = Object.create(init, { customElementRegistry: { value: void 0 } });
  }
  if (option === void 0) option = draftOption(init);
  const registry = option === void 0 ? option : toRegistry(option, nodeDocument(this), true);
  const declarative = (_a = states.get(this)) == null ? void 0 : _a.oe;
  const root = native.apply(this, args);
  if (!declarative && isNode(root)) {
    associateRoot(root, registry);
    addDraftMembers(root, registry, init);
  }
  return root;
};
function wrapRegistryOptions(win) {
  wrapOnDocument(win, ["createElement"], (native) => wrapCreation(native, 1));
  wrapOnDocument(win, ["createElementNS"], (native) => wrapCreation(native, 2));
  wrapOnDocument(win, ["importNode"], wrapImport);
  wrap(win.Element.prototype, ["attachShadow"], wrapAttachShadow);
}

const NAME = "CustomElementRegistry";
function initializeRoot(registry, root) {
  const isDocument = typeOfNode(root) === DOCUMENT_NODE;
  if (isDocument && !registry.ue) throw notSupported(windowOf(root), "A document needs a scoped registry.");
  toRegistry(registry.sn, nodeDocument(root), false);
  startTracking();
  for (const element of withDescendants(root).filter(isElement)) {
    if (!registryOf(element)) associate(element, registry);
    if (registryOf(element) !== registry || !lookUpDefinition(element)) continue;
    removeCandidate(nodeDocument(element), element);
    tryToUpgrade(element);
  }
  if ((isDocument || hostOf(root)) && !registryOf(root)) associate(root, registry);
}
function install(realm) {
  const { o: win } = realm;
  realm.gi = (platformObject) => createScopedRegistry(realm, platformObject);
  takeOverLookUps();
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
    originalOf(win.CustomElementRegistry).prototype
  );
  for (const name of ["Element", "ShadowRoot", "Document"]) {
    defineMembers(prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        var _a;
        return ((_a = registryOf(this)) == null ? void 0 : _a.sn) || null;
      }
    });
  }
}
const scoped = { name: "scoped", install };

export { scoped };
//# sourceMappingURL=scoped.js.map
