import { dom, isNativelyDefined, blankElements, includeName, customElementSearch, interfaceName, nodeDocument, HTML_NAMESPACE, insertBefore, adoptNode, captureLater, queueTask, remove, prototypeOf, isHTMLElement, candidateName, withDescendants, templateContent, wrap, typeOfNode, DOCUMENT_NODE, isObject, ELEMENT_NODE, DOCUMENT_FRAGMENT_NODE, hostOf, createBareElement, isElement, contentOf, adjacentGap, toDOMString, isNode, isNullish, closest, defineMembers, requireArguments, toDictionary, typeError, defineValue, takeOverWindow, subscribe, cloningSteps, seekIsValues, activate, registries, withCall, listUpgradable, insertElements, watchOutwards, watchTree } from './engine.js';
import { read, PACKAGE, ownWindow, hasXrays, isContentScript } from './detection.js';
import { wantedOncePlaced, warnOfClash, repairXrays, startOwnTrees, watchersBelow, seekByName, links, listFollowed, isTakenByPage, isOwnRoot } from './content-script.js';

const FRAME_NAME = PACKAGE;
const IDLE_TIME = 250;
const attachShadow = /* @__PURE__ */ captureLater(
  "Element",
  "attachShadow"
);
let frame;
let uses = 0;
function removeWhenIdle(host, usesBefore) {
  queueTask(() => uses === usesBefore ? remove(host) : removeWhenIdle(host, uses), IDLE_TIME);
}
function createFrame(parent) {
  const host = dom.be(document, HTML_NAMESPACE, "span");
  const iframe = dom.be(document, HTML_NAMESPACE, "iframe");
  iframe.name = FRAME_NAME;
  iframe.style.display = "none";
  insertBefore(attachShadow(host, { mode: "closed" }), iframe, null);
  insertBefore(parent, host, null);
  removeWhenIdle(host, uses);
  return iframe;
}
function frameWindow() {
  const parent = document.head || document.documentElement;
  if (!parent || window.name === FRAME_NAME) return void 0;
  if (!frame || !dom.sr(frame)) frame = createFrame(parent);
  uses++;
  return dom.sr(frame) || void 0;
}
function windowDefining(element, name) {
  try {
    const win = frameWindow();
    if (!win || win.customElements.get(name)) return win;
    const Base = read(win, name === dom.l(element) ? "HTMLElement" : interfaceName(element));
    const options = name === dom.l(element) ? {} : { extends: dom.l(element) };
    win.customElements.define(name, class extends Base {
    }, options);
    return win;
  } catch (e) {
    return void 0;
  }
}
function visit(element, win) {
  const home = nodeDocument(element);
  const parent = dom.g(element);
  const next = dom.vt(element);
  const children = dom.be(home, HTML_NAMESPACE, "div");
  while (dom.ye(element)) insertBefore(children, dom.ye(element), null);
  const asPageSeesIt = read(element, "wrappedJSObject");
  const prototype = Object.getPrototypeOf(asPageSeesIt);
  adoptNode(win.document, element);
  win.customElements.upgrade(element);
  adoptNode(home, element);
  Object.setPrototypeOf(read(element, "wrappedJSObject"), prototype);
  while (dom.ye(children)) insertBefore(element, dom.ye(children), null);
  if (parent) insertBefore(parent, element, next);
}
function shieldInFrame(element, name, isForWindow) {
  const isAutonomous = name === dom.l(element);
  const mayLoad = !isAutonomous || dom.ShadowRoot(element) !== null;
  if (mayLoad && !isForWindow || isNativelyDefined(element, isAutonomous)) return false;
  const win = windowDefining(element, name);
  if (!win) return false;
  visit(element, win);
  if (!isNativelyDefined(element, isAutonomous)) return false;
  blankElements.set(element, void 0);
  includeName(customElementSearch, dom.l(element));
  return true;
}

let native;
let shield;
function findRegistryShield() {
  const prototype = prototypeOf(ownWindow(), "CustomElementRegistry");
  if (!hasXrays() && prototype && "initialize" in prototype) native = prototype;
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
  const options = name === dom.l(element) ? {} : { is: name };
  return dom.pe(dom.be(document, HTML_NAMESPACE, dom.l(element), options), ":defined");
}
function claimElement(element, name, isForWindow) {
  if (!name.includes("-")) return;
  const isShielded = hasXrays() ? shieldInFrame(element, name, isForWindow) : hasRegistryShield();
  if (!isShielded && isForWindow && pageDefines(element, name)) warnOfClash(name, element, WAY_ROUND);
  else own(element);
}
function claimTree(root, isForWindow) {
  shieldWithRegistry(root);
  for (const element of withDescendants(root).filter(isHTMLElement)) {
    const content = templateContent(element);
    const shadowRoot = dom.ShadowRoot(element);
    const name = candidateName(element);
    if (content) claimTree(content, false);
    if (shadowRoot) claimTree(shadowRoot, isForWindow);
    if (name !== null) claimElement(element, name, isForWindow);
  }
}
function claimCopy(copy, source) {
  if (!isHTMLElement(source)) return;
  const name = candidateName(source);
  if (name === null || isNativelyDefined(source, name === dom.l(source))) return;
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
  const name = dom.l(element).includes("-") ? dom.l(element) : is;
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
function copyInto(document, source, isDeep) {
  const copy = importNode(inertTwinOf(document), source, isDeep);
  if (!nodeDocument(source).defaultView) shieldWithRegistry(copy);
  return adoptNode(document, copy);
}
function wrapCreation(win) {
  const { prototype } = win.Document;
  wrap(prototype, ["createElement"], (native) => wrapCreateElement(native, 0));
  wrap(prototype, ["createElementNS"], (native) => wrapCreateElement(native, 1));
  wrap(
    prototype,
    ["importNode"],
    (native) => function(...args) {
      const [source, isDeep] = args;
      const isOrdinary = typeOfNode(this) === DOCUMENT_NODE && mayHoldElements(source);
      return isOrdinary ? copyInto(this, source, isDeep) : native.apply(this, args);
    }
  );
  wrap(
    win.Node.prototype,
    ["cloneNode"],
    (native) => function(...args) {
      return mayHoldElements(this) ? copyInto(nodeDocument(this), this, !!args[0]) : native.apply(this, args);
    }
  );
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
const MAY_HOLD_CUSTOM = /<[^\s/>-]*-|[\s/"']is\s*=/i;
function standInFor(context, document) {
  const inert = inertTwinOf(document);
  if (!context) return dom.be(inert, HTML_NAMESPACE, "body");
  const standIn = dom.be(inert, dom.hs(context), dom.l(context));
  if (closest(context, "form")) insertBefore(dom.be(inert, HTML_NAMESPACE, "form"), standIn, null);
  return standIn;
}
function claimFragment(fragment, document) {
  claimTree(fragment, !!document.defaultView);
  return adoptNode(document, fragment);
}
function parseOwn(parse, context, document, args) {
  const standIn = standInFor(context, document);
  parse(standIn, args[0], args[1]);
  const parsed = contentOf(standIn);
  const fragment = createFragment(nodeDocument(parsed));
  while (dom.ye(parsed)) insertBefore(fragment, dom.ye(parsed), null);
  return claimFragment(fragment, document);
}
function mayHoldCustom(args, index) {
  if (isNullish(args[index])) return false;
  args[index] = toDOMString(args[index]);
  return MAY_HOLD_CUSTOM.test(args[index]);
}
const contextOf = (parent) => isElement(parent) && dom.l(parent) !== "html" ? parent : null;
const canTakeMarkup = (parent) => !!parent && parent !== nodeDocument(parent);
const wrapReplaceAll = (native, name) => function(...args) {
  const context = isElement(this) ? this : hostOf(this);
  if (!context || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const parent = contentOf(this);
  const fragment = parseOwn(PARSERS[name], context, nodeDocument(parent), args);
  return (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
};
const wrapOuterHTML = (native) => function(...args) {
  const parent = isElement(this) ? dom.g(this) : null;
  if (!canTakeMarkup(parent) || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const fragment = parseOwn(parseInto, isElement(parent) ? parent : null, nodeDocument(parent), args);
  return replaceChild(parent, fragment, this);
};
const wrapInsertAdjacentHTML = (native) => function(...args) {
  if (!isElement(this) || !mayHoldCustom(args, 1)) return native.apply(this, args);
  const [parent, , before] = adjacentGap(this, toDOMString(args[0]));
  if (!canTakeMarkup(parent)) return native.apply(this, args);
  insertBefore(parent, parseOwn(parseInto, contextOf(parent), nodeDocument(parent), [args[1]]), before);
  return void 0;
};
const wrapContextualFragment = (native) => function(...args) {
  const start = this == null ? void 0 : this.startContainer;
  if (!isNode(start) || !mayHoldCustom(args, 0)) return native.apply(this, args);
  const document = nodeDocument(start);
  const range = createRange(inertTwinOf(document));
  range.selectNodeContents(
    standInFor(contextOf(isElement(start) ? start : dom.g(start) || start), document)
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
  const value = Object.create(prototypeOf(win, `Trusted${type}`));
  for (const name of ["toString", "toJSON"]) defineValue(value, name, () => text);
  trustedValues.set(value, type);
  return value;
}
function createPolicy(win, name, rules) {
  const policy = Object.create(prototypeOf(win, "TrustedTypePolicy"));
  Object.defineProperty(policy, "name", { value: name, enumerable: true });
  for (const type of TYPES) {
    const key = `create${type}`;
    const rule = rules[key];
    if (rule !== void 0 && typeof rule !== "function")
      throw typeError(win, `The policy's ${key} must be a function.`);
    defineValue(policy, key, (...args) => {
      requireArguments(win, key, args, 1);
      if (!rule) throw typeError(win, `The policy "${name}" has no ${key} rule.`);
      const result = rule(toDOMString(args[0]), ...args.slice(1));
      return createValue(win, type, isNullish(result) ? "" : toDOMString(result));
    });
  }
  return policy;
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

var __defProp = Object.defineProperty;
var __defProps = Object.defineProperties;
var __getOwnPropDescs = Object.getOwnPropertyDescriptors;
var __getOwnPropSymbols = Object.getOwnPropertySymbols;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __propIsEnum = Object.prototype.propertyIsEnumerable;
var __defNormalProp = (obj, key, value) => key in obj ? __defProp(obj, key, { enumerable: true, configurable: true, writable: true, value }) : obj[key] = value;
var __spreadValues = (a, b) => {
  for (var prop in b || (b = {}))
    if (__hasOwnProp.call(b, prop))
      __defNormalProp(a, prop, b[prop]);
  if (__getOwnPropSymbols)
    for (var prop of __getOwnPropSymbols(b)) {
      if (__propIsEnum.call(b, prop))
        __defNormalProp(a, prop, b[prop]);
    }
  return a;
};
var __spreadProps = (a, b) => __defProps(a, __getOwnPropDescs(b));
const takeOver = (upgrade) => function(...args) {
  const registry = registries.get(this);
  const root = args[0];
  if (!registry || !isNode(root)) return upgrade.apply(this, args);
  return withCall(watchersBelow(root), () => {
    const candidates = listUpgradable(registry, root).filter((element) => candidateName(element) !== null);
    candidates.forEach(own);
    if (dom.f(root)) insertElements(candidates, nodeDocument(root));
    upgrade.call(this, root);
  });
};
const watchOwnTree = (root) => isOwnRoot(root) && watchTree(root);
const privateRegistry = {
  dn: (win, { extension }) => !!extension && isContentScript(win),
  v() {
    findRegistryShield();
    subscribe(cloningSteps, claimCopy);
    seekIsValues();
    activate();
    return __spreadProps(__spreadValues({}, startOwnTrees()), {
      createElement: createOwnElement,
      cn: isOwned,
      nn: (element, definition) => isTakenByPage(element, definition, WAY_ROUND),
      sn: (document) => links.has(document) ? listFollowed(document) : [],
      er: seekByName,
      yt: (root) => watchOutwards(root, watchOwnTree),
      ht: watchersBelow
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
