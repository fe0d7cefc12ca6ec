import { dom, interfaceName, HTML_NAMESPACE, insertBefore, captureLater, queueMicrotask, remove, subscribe, beforeConnection, afterInsertion, isNode, listWithTreeSteps, nodeDocument, parentOrHost, isValidCustomElementName, onCreated, WeakList, states, unobserved, adoptNode, watcherOf, host, candidateName, blankElements, includeKind, customElementSearch, prototypeOf, isHTMLElement, setShadowRoot, isNativelyDefined, withDescendants, templateContent, wrapOnDocument, typeOfNode, DOCUMENT_NODE, upgradeCopy, createBareElement, isObject, ELEMENT_NODE, DOCUMENT_FRAGMENT_NODE, hostOf, wrap, isElement, contentOf, adjacentGap, toDOMString, isNullish, CANDIDATE, closest, defineMembers, requireArguments, toDictionary, typeError, createPlatformObject, takeOverWindow, cloningSteps, activate, watchOutwards, registries, withCall, listUpgradable, insertElements, watchTree } from './engine.js';
import { ownWindow, read, PACKAGE, hasXrays, isContentScript } from './detection.js';
import { wantedOncePlaced, warnOfClash, repairXrays, startOwnTrees, watchersBelow, seekByName, links, listFollowed, isTakenByPage, isOwnRoot } from './worlds.js';

const FRAME_NAME = PACKAGE;
const IDLE_TURNS = 32;
const attachShadow = /* @__PURE__ */ captureLater(
  "Element",
  "attachShadow"
);
let frame;
let turnsLeft = 0;
function removeWhenIdle(holder) {
  queueMicrotask(() => turnsLeft-- > 0 ? removeWhenIdle(holder) : remove(holder));
}
function createFrame(parent) {
  const holder = dom.ge(document, HTML_NAMESPACE, "span");
  const iframe = dom.ge(document, HTML_NAMESPACE, "iframe");
  iframe.name = FRAME_NAME;
  iframe.style.display = "none";
  insertBefore(attachShadow(holder, { mode: "closed" }), iframe, null);
  insertBefore(parent, holder, null);
  removeWhenIdle(holder);
  return iframe;
}
function windowDefining(element, name) {
  const parent = document.head || document.documentElement;
  if (!parent || ownWindow().name === FRAME_NAME) return void 0;
  turnsLeft = IDLE_TURNS;
  if (!frame || !dom.vo(frame)) frame = createFrame(parent);
  try {
    const win = dom.vo(frame);
    if (win.customElements.get(name)) return win;
    const base = name === dom.f(element) ? void 0 : dom.f(element);
    const Base = read(win, interfaceName(dom.ge(win.document, HTML_NAMESPACE, base || "b")));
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
  blankElements.add(element);
  includeKind(customElementSearch, dom.f(element));
}
function whileAway(nodes, steps) {
  const places = nodes.filter(dom.v).map((node) => [dom.v(node), node, dom.ft(node)]);
  unobserved(
    places.map(([parent]) => watcherOf(parent)),
    () => {
      for (const [, node] of places) adoptNode(nodeDocument(node), node);
      steps();
      for (const place of places.reverse()) insertBefore(...place);
    }
  );
}
function saveSheets(element) {
  var _a;
  const root = (_a = states.get(element)) == null ? void 0 : _a.ne;
  const sheets = Array.from((root == null ? void 0 : root.adoptedStyleSheets) || []);
  return () => sheets.length > 0 && (root.adoptedStyleSheets = sheets);
}
function savePrototype(element) {
  const prototype = Object.getPrototypeOf(read(element, "wrappedJSObject"));
  return () => Object.setPrototypeOf(read(element, "wrappedJSObject"), prototype);
}
function visit(tree) {
  const elements = listWithTreeSteps(tree);
  const visitors = [];
  let win;
  for (const element of elements.filter(isExposed)) {
    const defining = windowDefining(element, exposed.get(element));
    if (defining) visitors.push(element);
    else exposed.delete(element);
    win || (win = defining);
  }
  if (!win) return;
  const home = nodeDocument(tree);
  const restorers = elements.map(saveSheets).concat(visitors.map(savePrototype));
  const isStranger = (element) => element !== tree && !host.rn(element) && !!win.customElements.get(candidateName(element) || "");
  whileAway([tree, ...elements.filter(isStranger)], () => {
    adoptNode(win.document, tree);
    for (const element of visitors) if (nodeDocument(element) === win.document) upgradeInFrame(element, win);
    adoptNode(home, tree);
  });
  for (const restore of restorers) restore();
}
function treeAround(node) {
  const above = nodeDocument(node).defaultView && !dom.h(node) && parentOrHost(node);
  return above ? treeAround(above) : node;
}
function shieldElements(elements) {
  for (const element of elements)
    if (isExposed(element) && nodeDocument(element).defaultView) visit(treeAround(element));
}
function shieldNodes(args, elements) {
  if (!hasXrays() || (elements == null ? void 0 : elements.some(isExposed)) === false) return;
  for (const node of args.filter(isNode)) if (listWithTreeSteps(node).some(isExposed)) visit(treeAround(node));
}
function shieldConnected(elements) {
  const connected = elements.filter((element) => isExposed(element) && dom.h(element));
  if (connected.length > 0) queueMicrotask(() => shieldElements(connected));
}
const shieldContested = () => shieldElements(contested.splice(0));
function startFrameShield() {
  pageRegistry = ownWindow().customElements;
  subscribe(beforeConnection, shieldNodes);
  subscribe(afterInsertion, shieldConnected);
}
function shieldWhenNeeded(element, name, isForWindow) {
  if (!isValidCustomElementName(name)) return true;
  if (pageRegistry.get(name)) {
    if (isForWindow && !windowDefining(element, name)) return false;
    contested.push(element);
    subscribe(onCreated, shieldContested);
  } else {
    if (!waiting.has(name)) {
      waiting.set(name, new WeakList((other) => isExposed(other) && isNode(other)));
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
  const prototype = prototypeOf(ownWindow(), "CustomElementRegistry");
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
  wantedOncePlaced.add(element);
}
function pageDefines(element, name) {
  const options = name === dom.f(element) ? {} : { is: name };
  return dom.se(dom.ge(document, HTML_NAMESPACE, dom.f(element), options), ":defined");
}
function claimElement(element, name, isForWindow) {
  if (!name.includes("-")) return;
  const isSafe = hasXrays() ? shieldWhenNeeded(element, name, isForWindow) : hasRegistryShield() || !(isForWindow && pageDefines(element, name));
  if (isSafe) own(element);
  else warnOfClash(name, element, WAY_ROUND);
}
function claimTree(root, isForWindow) {
  shieldWithRegistry(root);
  for (const element of withDescendants(root).filter(isHTMLElement)) {
    const content = templateContent(element);
    const shadowRoot = dom.ShadowRoot(element);
    const name = candidateName(element);
    if (content) claimTree(content, false);
    if (shadowRoot) {
      setShadowRoot(element, shadowRoot);
      claimTree(shadowRoot, isForWindow);
    }
    if (name !== null) claimElement(element, name, isForWindow);
  }
}
function claimCopy(copy, source) {
  if (!isHTMLElement(source)) return;
  const shadowRoot = dom.ShadowRoot(copy);
  if (shadowRoot) setShadowRoot(copy, shadowRoot);
  const name = candidateName(source);
  if (name === null || isNativelyDefined(source, name === dom.f(source))) return;
  claimElement(copy, name, !!nodeDocument(copy).defaultView);
}

const cloneNode = /* @__PURE__ */ captureLater("Node", "cloneNode");
const twins = /* @__PURE__ */ new WeakMap();
function inertTwinOf(document) {
  if (!document.defaultView) return document;
  if (!twins.has(document)) twins.set(document, cloneNode(document));
  return twins.get(document);
}

const importNode = /* @__PURE__ */ captureLater(
  "Document",
  "importNode"
);
function claimAndAdopt(element, document, is) {
  const name = dom.f(element).includes("-") ? dom.f(element) : is;
  if (isHTMLElement(element) && typeof name === "string") {
    shieldWithRegistry(element);
    claimElement(element, name, !!document.defaultView);
  }
  return adoptNode(document, element);
}
function createOwnElement(document, name, is) {
  return claimAndAdopt(createBareElement(inertTwinOf(document), name, is), document, is);
}
const wrapCreateElement = (native, nameIndex) => function(...args) {
  const name = args[nameIndex];
  const options = args[nameIndex + 1];
  const is = isObject(options) ? options.is : void 0;
  const isPlain = typeof name === "string" && !name.includes("-") && is === void 0;
  if (isPlain || typeOfNode(this) !== DOCUMENT_NODE) return native.apply(this, args);
  return claimAndAdopt(native.apply(inertTwinOf(this), args), this, is);
};
function mayHoldElements(node) {
  const type = typeOfNode(node);
  return type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE && !hostOf(node);
}
function copyOwnNode({ lt: original, no: depth, co: importer, ut: originals, ys: makeCopy }) {
  const document = importer || nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || typeOfNode(document) !== DOCUMENT_NODE) return upgradeCopy(makeCopy());
  const copy = importNode(inertTwinOf(document), original, depth);
  if (!nodeDocument(original).defaultView) shieldWithRegistry(copy);
  return upgradeCopy(makeCopy(adoptNode(document, copy)));
}
function wrapCreation(win) {
  wrapOnDocument(win, ["createElement"], (native) => wrapCreateElement(native, 0));
  wrapOnDocument(win, ["createElementNS"], (native) => wrapCreateElement(native, 1));
}

const parseInto = /* @__PURE__ */ captureLater("Element", "innerHTML", "set");
const PARSERS = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ captureLater("Element", "setHTML"),
  setHTMLUnsafe: /* @__PURE__ */ captureLater("Element", "setHTMLUnsafe")
};
const createFragment = /* @__PURE__ */ captureLater(
  "Document",
  "createDocumentFragment"
);
const createRange = /* @__PURE__ */ captureLater("Document", "createRange");
const replaceChild = /* @__PURE__ */ captureLater(
  "Node",
  "replaceChild"
);
const replaceChildrenOfElement = /* @__PURE__ */ captureLater(
  "Element",
  "replaceChildren"
);
const replaceChildrenOfFragment = /* @__PURE__ */ captureLater(
  "DocumentFragment",
  "replaceChildren"
);
function standInFor(context, document, makesShadowRoots = false) {
  const inert = inertTwinOf(document);
  const standIn = dom.ge(
    inert,
    context ? dom.li(context) : HTML_NAMESPACE,
    context ? dom.f(context) : "body"
  );
  dom.eo(standIn, "multiple", "");
  dom.eo(standIn, "encoding", context && dom.p(context, "encoding") || "");
  const top = context && closest(context, "form") ? dom.ge(inert, HTML_NAMESPACE, "form") : standIn;
  if (top !== standIn) insertBefore(top, standIn, null);
  if (hasRegistryShield() && !makesShadowRoots && document.defaultView) {
    shieldWithRegistry(top);
    adoptNode(document, top);
  }
  return standIn;
}
function claimFragment(fragment, document) {
  claimTree(fragment, !!document.defaultView);
  return adoptNode(document, fragment);
}
function parseOwn(parse, context, parent, args) {
  const document = nodeDocument(parent);
  const standIn = standInFor(context, document, parse !== parseInto && /shadowrootmode/i.test(args[0]));
  parse(standIn, ...args);
  const parsed = contentOf(standIn);
  const fragment = createFragment(nodeDocument(parsed));
  while (dom.it(parsed)) insertBefore(fragment, dom.it(parsed), null);
  claimFragment(fragment, document);
  if (dom.h(parent)) shieldNodes([fragment]);
  return fragment;
}
function mayHoldCustom(args, index) {
  if (isNullish(args[index])) return false;
  args[index] = toDOMString(args[index]);
  return CANDIDATE.test(args[index]);
}
const contextOf = (parent) => isElement(parent) && dom.f(parent) !== "html" ? parent : null;
const canTakeMarkup = (parent) => !!parent && parent !== nodeDocument(parent);
const wrapReplaceAll = (native, name) => function(...args) {
  const context = isElement(this) ? this : hostOf(this);
  if (!context || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const parent = contentOf(this);
  const fragment = parseOwn(PARSERS[name], context, parent, args);
  return (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
};
const wrapOuterHTML = (native) => function(...args) {
  const parent = isElement(this) ? dom.v(this) : null;
  if (!canTakeMarkup(parent) || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const fragment = parseOwn(parseInto, isElement(parent) ? parent : null, parent, args);
  return replaceChild(parent, fragment, this);
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  if (!isElement(this) || !mayHoldCustom(args, 1)) return native.apply(this, args);
  const [parent, , before] = adjacentGap(this, toDOMString(args[0]));
  if (!canTakeMarkup(parent)) return native.apply(this, args);
  insertBefore(parent, parseOwn(parseInto, contextOf(parent), parent, [args[1]]), before);
  return void 0;
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  if (!isNode(start) || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const document = nodeDocument(start);
  const range = createRange(document);
  range.selectNodeContents(
    standInFor(contextOf(isElement(start) ? start : dom.v(start) || start), document)
  );
  return claimFragment(native.apply(range, args), document);
};
const wrapDocumentParser = (native) => function(...args) {
  const document = native.apply(this, args);
  if (document.documentElement) claimTree(document.documentElement, false);
  return document;
};
function wrapMarkup(win) {
  for (const name of ["Element", "ShadowRoot"]) wrap(prototypeOf(win, name), Object.keys(PARSERS), wrapReplaceAll);
  wrap(win.Element.prototype, ["outerHTML"], wrapOuterHTML);
  wrap(win.Element.prototype, ["insertAdjacentHTML"], wrapInsertAdjacentHTML);
  wrap(win.Range.prototype, ["createContextualFragment"], wrapContextualFragment);
  wrap(win.DOMParser.prototype, ["parseFromString"], wrapDocumentParser);
  wrap(win.Document, ["parseHTML", "parseHTMLUnsafe"], wrapDocumentParser);
}

const TYPES = ["HTML", "Script", "ScriptURL"];
const trustedValues = /* @__PURE__ */ new WeakMap();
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

const takeOver = (upgrade) => function(...args) {
  const registry = registries.get(this);
  const root = args[0];
  if (!registry || !isNode(root)) return upgrade.apply(this, args);
  return withCall(watchersBelow(root), () => {
    const candidates = listUpgradable(registry, root).filter((element) => candidateName(element) !== null);
    candidates.forEach(own);
    if (dom.h(root)) insertElements(candidates, nodeDocument(root));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => isOwnRoot(root) && watchTree(root);
const privateRegistry = {
  vt: (win, { extension }) => !!extension && isContentScript(win),
  y() {
    if (hasXrays()) startFrameShield();
    else findRegistryShield();
    subscribe(cloningSteps, claimCopy);
    activate();
    return startOwnTrees({
      createElement: createOwnElement,
      tn: copyOwnNode,
      rn: isOwned,
      dn: (element, definition) => isTakenByPage(element, definition, WAY_ROUND),
      pn: (document) => links.has(document) ? listFollowed(document) : [],
      hr: seekByName,
      cn: (root) => watchOutwards(root, watchOwnTree),
      en: watchersBelow
    });
  },
  install(win) {
    wrapCreation(win);
    wrapMarkup(win);
    installPrivatePolicies(win);
    const realm = takeOverWindow(win);
    wrap(win.CustomElementRegistry.prototype, ["upgrade"], takeOver);
    repairXrays(win);
    return realm;
  }
};

export { privateRegistry };
//# sourceMappingURL=private.js.map
