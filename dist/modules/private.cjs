'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');
var worlds = require('./worlds.cjs');

const FRAME_NAME = detection.PACKAGE;
const IDLE_TURNS = 32;
const attachShadow = /* @__PURE__ */ engine.captureLater(
  "Element",
  "attachShadow"
);
let frame;
let turnsLeft = 0;
function removeWhenIdle(holder) {
  engine.queueMicrotask(() => turnsLeft-- > 0 ? removeWhenIdle(holder) : engine.remove(holder));
}
function createFrame(parent) {
  const holder = engine.dom.ge(document, engine.HTML_NAMESPACE, "span");
  const iframe = engine.dom.ge(document, engine.HTML_NAMESPACE, "iframe");
  iframe.name = FRAME_NAME;
  iframe.style.display = "none";
  engine.insertBefore(attachShadow(holder, { mode: "closed" }), iframe, null);
  engine.insertBefore(parent, holder, null);
  removeWhenIdle(holder);
  return iframe;
}
function windowDefining(element, name) {
  const parent = document.head || document.documentElement;
  if (!parent || detection.ownWindow().name === FRAME_NAME) return void 0;
  turnsLeft = IDLE_TURNS;
  if (!frame || !engine.dom.vo(frame)) frame = createFrame(parent);
  try {
    const win = engine.dom.vo(frame);
    if (win.customElements.get(name)) return win;
    const base = name === engine.dom.f(element) ? void 0 : engine.dom.f(element);
    const Base = detection.read(win, engine.interfaceName(engine.dom.ge(win.document, engine.HTML_NAMESPACE, base || "b")));
    win.customElements.define(name, class extends Base {
    }, { extends: base });
    return win;
  } catch (e) {
    return void 0;
  }
}

const exposed = /* @__PURE__ */ new WeakMap();
const isExposed = (element) => exposed.has(element);
const waiting = /* @__PURE__ */ new Map();
const contested = [];
let pageRegistry;
function upgradeInFrame(element, win) {
  win.customElements.upgrade(element);
  exposed.delete(element);
  engine.blankElements.add(element);
  engine.includeKind(engine.customElementSearch, engine.dom.f(element));
}
function whileAway(nodes, steps) {
  const places = nodes.filter(engine.dom.v).map((node) => [engine.dom.v(node), node, engine.dom.ft(node)]);
  engine.unobserved(
    places.map(([parent]) => engine.watcherOf(parent)),
    () => {
      for (const [, node] of places) engine.adoptNode(engine.nodeDocument(node), node);
      steps();
      for (const place of places.reverse()) engine.insertBefore(...place);
    }
  );
}
function saveSheets(element) {
  var _a;
  const root = (_a = engine.states.get(element)) == null ? void 0 : _a.ne;
  const sheets = Array.from((root == null ? void 0 : root.adoptedStyleSheets) || []);
  return () => sheets.length > 0 && (root.adoptedStyleSheets = sheets);
}
function savePrototype(element) {
  const prototype = Object.getPrototypeOf(detection.read(element, "wrappedJSObject"));
  return () => Object.setPrototypeOf(detection.read(element, "wrappedJSObject"), prototype);
}
function visit(tree) {
  const elements = engine.listWithTreeSteps(tree);
  const visitors = [];
  let win;
  for (const element of elements.filter(isExposed)) {
    const defining = windowDefining(element, exposed.get(element));
    if (defining) visitors.push(element);
    else exposed.delete(element);
    win || (win = defining);
  }
  if (!win) return;
  const home = engine.nodeDocument(tree);
  const restorers = elements.map(saveSheets).concat(visitors.map(savePrototype));
  const isStranger = (element) => element !== tree && !engine.host.rn(element) && !!win.customElements.get(engine.candidateName(element) || "");
  whileAway([tree, ...elements.filter(isStranger)], () => {
    engine.adoptNode(win.document, tree);
    for (const element of visitors) if (engine.nodeDocument(element) === win.document) upgradeInFrame(element, win);
    engine.adoptNode(home, tree);
  });
  for (const restore of restorers) restore();
}
function treeAround(node) {
  const above = engine.nodeDocument(node).defaultView && !engine.dom.h(node) && engine.parentOrHost(node);
  return above ? treeAround(above) : node;
}
function shieldElements(elements) {
  for (const element of elements)
    if (isExposed(element) && engine.nodeDocument(element).defaultView) visit(treeAround(element));
}
function shieldNodes(args, elements) {
  if (!detection.hasXrays() || (elements == null ? void 0 : elements.some(isExposed)) === false) return;
  for (const node of args.filter(engine.isNode)) if (engine.listWithTreeSteps(node).some(isExposed)) visit(treeAround(node));
}
function shieldConnected(elements) {
  const connected = elements.filter((element) => isExposed(element) && engine.dom.h(element));
  if (connected.length > 0) engine.queueMicrotask(() => shieldElements(connected));
}
const shieldContested = () => shieldElements(contested.splice(0));
function startFrameShield() {
  pageRegistry = detection.ownWindow().customElements;
  engine.subscribe(engine.beforeConnection, shieldNodes);
  engine.subscribe(engine.afterInsertion, shieldConnected);
}
function shieldWhenNeeded(element, name, isForWindow) {
  if (!engine.isValidCustomElementName(name)) return true;
  if (pageRegistry.get(name)) {
    if (isForWindow && !windowDefining(element, name)) return false;
    contested.push(element);
    engine.subscribe(engine.onCreated, shieldContested);
  } else {
    if (!waiting.has(name)) {
      waiting.set(name, new engine.WeakList((other) => isExposed(other) && engine.isNode(other)));
      void pageRegistry.whenDefined(name).then(() => shieldElements(waiting.get(name).items()));
    }
    waiting.get(name).add(element);
  }
  exposed.set(element, name);
  return true;
}

let native;
let shield;
function findRegistryShield() {
  const prototype = engine.prototypeOf(detection.ownWindow(), "CustomElementRegistry");
  if (prototype && "initialize" in prototype) native = prototype;
}
const hasRegistryShield = () => !!native;
function shieldWithRegistry(root) {
  native == null ? void 0 : native.initialize.call(shield || (shield = new native.constructor()), root);
}

const WAY_ROUND = "Make it with createElement(), innerHTML or cloneNode(), or if you did,";
const owned = /* @__PURE__ */ new WeakSet();
const isOwned = (element) => owned.has(element);
function own(element) {
  owned.add(element);
  worlds.wantedOncePlaced.add(element);
}
function pageDefines(element, name) {
  const options = name === engine.dom.f(element) ? {} : { is: name };
  return engine.dom.se(engine.dom.ge(document, engine.HTML_NAMESPACE, engine.dom.f(element), options), ":defined");
}
function claimElement(element, name, isForWindow) {
  if (!name.includes("-")) return;
  const isSafe = detection.hasXrays() ? shieldWhenNeeded(element, name, isForWindow) : hasRegistryShield() || !(isForWindow && pageDefines(element, name));
  if (isSafe) own(element);
  else worlds.warnOfClash(name, element, WAY_ROUND);
}
function claimTree(root, isForWindow) {
  shieldWithRegistry(root);
  for (const element of engine.withDescendants(root).filter(engine.isHTMLElement)) {
    const content = engine.templateContent(element);
    const shadowRoot = engine.dom.ShadowRoot(element);
    const name = engine.candidateName(element);
    if (content) claimTree(content, false);
    if (shadowRoot) {
      engine.setShadowRoot(element, shadowRoot);
      claimTree(shadowRoot, isForWindow);
    }
    if (name !== null) claimElement(element, name, isForWindow);
  }
}
function claimCopy(copy, source) {
  if (!engine.isHTMLElement(source)) return;
  const shadowRoot = engine.dom.ShadowRoot(copy);
  if (shadowRoot) engine.setShadowRoot(copy, shadowRoot);
  const name = engine.candidateName(source);
  if (name === null || engine.isNativelyDefined(source, name === engine.dom.f(source))) return;
  claimElement(copy, name, !!engine.nodeDocument(copy).defaultView);
}

const cloneNode = /* @__PURE__ */ engine.captureLater("Node", "cloneNode");
const twins = /* @__PURE__ */ new WeakMap();
function inertTwinOf(document) {
  if (!document.defaultView) return document;
  if (!twins.has(document)) twins.set(document, cloneNode(document));
  return twins.get(document);
}

const importNode = /* @__PURE__ */ engine.captureLater(
  "Document",
  "importNode"
);
function claimAndAdopt(element, document, is) {
  const name = engine.dom.f(element).includes("-") ? engine.dom.f(element) : is;
  if (engine.isHTMLElement(element) && typeof name === "string") {
    shieldWithRegistry(element);
    claimElement(element, name, !!document.defaultView);
  }
  return engine.adoptNode(document, element);
}
function createOwnElement(document, name, is) {
  return claimAndAdopt(engine.createBareElement(inertTwinOf(document), name, is), document, is);
}
const wrapCreateElement = (native, nameIndex) => function(...args) {
  const name = args[nameIndex];
  const options = args[nameIndex + 1];
  const is = engine.isObject(options) ? options.is : void 0;
  const isPlain = typeof name === "string" && !name.includes("-") && is === void 0;
  if (isPlain || engine.typeOfNode(this) !== engine.DOCUMENT_NODE) return native.apply(this, args);
  return claimAndAdopt(native.apply(inertTwinOf(this), args), this, is);
};
function mayHoldElements(node) {
  const type = engine.typeOfNode(node);
  return type === engine.ELEMENT_NODE || type === engine.DOCUMENT_FRAGMENT_NODE && !engine.hostOf(node);
}
function copyOwnNode({ lt: original, no: depth, co: importer, ut: originals, ys: makeCopy }) {
  const document = importer || engine.nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || engine.typeOfNode(document) !== engine.DOCUMENT_NODE) return engine.upgradeCopy(makeCopy());
  const copy = importNode(inertTwinOf(document), original, depth);
  if (!engine.nodeDocument(original).defaultView) shieldWithRegistry(copy);
  return engine.upgradeCopy(makeCopy(engine.adoptNode(document, copy)));
}
function wrapCreation(win) {
  engine.wrapOnDocument(win, ["createElement"], (native) => wrapCreateElement(native, 0));
  engine.wrapOnDocument(win, ["createElementNS"], (native) => wrapCreateElement(native, 1));
}

const parseInto = /* @__PURE__ */ engine.captureLater("Element", "innerHTML", "set");
const PARSERS = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ engine.captureLater("Element", "setHTML"),
  setHTMLUnsafe: /* @__PURE__ */ engine.captureLater("Element", "setHTMLUnsafe")
};
const createFragment = /* @__PURE__ */ engine.captureLater(
  "Document",
  "createDocumentFragment"
);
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
function standInFor(context, document, makesShadowRoots = false) {
  const inert = inertTwinOf(document);
  const standIn = engine.dom.ge(
    inert,
    context ? engine.dom.li(context) : engine.HTML_NAMESPACE,
    context ? engine.dom.f(context) : "body"
  );
  engine.dom.eo(standIn, "multiple", "");
  engine.dom.eo(standIn, "encoding", context && engine.dom.p(context, "encoding") || "");
  const top = context && engine.closest(context, "form") ? engine.dom.ge(inert, engine.HTML_NAMESPACE, "form") : standIn;
  if (top !== standIn) engine.insertBefore(top, standIn, null);
  if (hasRegistryShield() && !makesShadowRoots && document.defaultView) {
    shieldWithRegistry(top);
    engine.adoptNode(document, top);
  }
  return standIn;
}
function claimFragment(fragment, document) {
  claimTree(fragment, !!document.defaultView);
  return engine.adoptNode(document, fragment);
}
function parseOwn(parse, context, parent, args) {
  const document = engine.nodeDocument(parent);
  const standIn = standInFor(context, document, parse !== parseInto && /shadowrootmode/i.test(args[0]));
  parse(standIn, ...args);
  const parsed = engine.contentOf(standIn);
  const fragment = createFragment(engine.nodeDocument(parsed));
  while (engine.dom.it(parsed)) engine.insertBefore(fragment, engine.dom.it(parsed), null);
  claimFragment(fragment, document);
  if (engine.dom.h(parent)) shieldNodes([fragment]);
  return fragment;
}
function mayHoldCustom(args, index) {
  if (engine.isNullish(args[index])) return false;
  args[index] = engine.toDOMString(args[index]);
  return engine.CANDIDATE.test(args[index]);
}
const contextOf = (parent) => engine.isElement(parent) && engine.dom.f(parent) !== "html" ? parent : null;
const canTakeMarkup = (parent) => !!parent && parent !== engine.nodeDocument(parent);
const wrapReplaceAll = (native, name) => function(...args) {
  const context = engine.isElement(this) ? this : engine.hostOf(this);
  if (!context || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const parent = engine.contentOf(this);
  const fragment = parseOwn(PARSERS[name], context, parent, args);
  return (engine.isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
};
const wrapOuterHTML = (native) => function(...args) {
  const parent = engine.isElement(this) ? engine.dom.v(this) : null;
  if (!canTakeMarkup(parent) || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const fragment = parseOwn(parseInto, engine.isElement(parent) ? parent : null, parent, args);
  return replaceChild(parent, fragment, this);
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  if (!engine.isElement(this) || !mayHoldCustom(args, 1)) return native.apply(this, args);
  const [parent, , before] = engine.adjacentGap(this, engine.toDOMString(args[0]));
  if (!canTakeMarkup(parent)) return native.apply(this, args);
  engine.insertBefore(parent, parseOwn(parseInto, contextOf(parent), parent, [args[1]]), before);
  return void 0;
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  if (!engine.isNode(start) || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const document = engine.nodeDocument(start);
  const range = createRange(document);
  range.selectNodeContents(
    standInFor(contextOf(engine.isElement(start) ? start : engine.dom.v(start) || start), document)
  );
  return claimFragment(native.apply(range, args), document);
};
const wrapDocumentParser = (native) => function(...args) {
  const document = native.apply(this, args);
  if (document.documentElement) claimTree(document.documentElement, false);
  return document;
};
function wrapMarkup(win) {
  for (const name of ["Element", "ShadowRoot"]) engine.wrap(engine.prototypeOf(win, name), Object.keys(PARSERS), wrapReplaceAll);
  engine.wrap(win.Element.prototype, ["outerHTML"], wrapOuterHTML);
  engine.wrap(win.Element.prototype, ["insertAdjacentHTML"], wrapInsertAdjacentHTML);
  engine.wrap(win.Range.prototype, ["createContextualFragment"], wrapContextualFragment);
  engine.wrap(win.DOMParser.prototype, ["parseFromString"], wrapDocumentParser);
  engine.wrap(win.Document, ["parseHTML", "parseHTMLUnsafe"], wrapDocumentParser);
}

const TYPES = ["HTML", "Script", "ScriptURL"];
const trustedValues = /* @__PURE__ */ new WeakMap();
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
    if (engine.dom.h(root)) engine.insertElements(candidates, engine.nodeDocument(root));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => worlds.isOwnRoot(root) && engine.watchTree(root);
const privateRegistry = {
  vt: (win, { extension }) => !!extension && detection.isContentScript(win),
  y() {
    if (detection.hasXrays()) startFrameShield();
    else findRegistryShield();
    engine.subscribe(engine.cloningSteps, claimCopy);
    engine.activate();
    return worlds.startOwnTrees({
      createElement: createOwnElement,
      tn: copyOwnNode,
      rn: isOwned,
      dn: (element, definition) => worlds.isTakenByPage(element, definition, WAY_ROUND),
      pn: (document) => worlds.links.has(document) ? worlds.listFollowed(document) : [],
      hr: worlds.seekByName,
      cn: (root) => engine.watchOutwards(root, watchOwnTree),
      en: worlds.watchersBelow
    });
  },
  install(win) {
    wrapCreation(win);
    wrapMarkup(win);
    installPrivatePolicies(win);
    const realm = engine.takeOverWindow(win);
    engine.wrap(win.CustomElementRegistry.prototype, ["upgrade"], takeOver);
    worlds.repairXrays(win);
    return realm;
  }
};

exports.privateRegistry = privateRegistry;
