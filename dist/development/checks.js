const has = (value, member) => member in Object(value) || member in Object(value == null ? void 0 : value.prototype);
function keep(name, value, member) {
  if (has(value, member)) return value;
  return Object;
}
const KeptMap = keep("Map", Map, "has");
const KeptSet = keep("Set", Set, "has");
const KeptWeakMap = keep("WeakMap", WeakMap, "has");
const KeptWeakSet = keep("WeakSet", WeakSet, "has");
const KeptPromise = keep("Promise", Promise, "resolve");
const KeptReflect = keep("Reflect", Reflect, "ownKeys");
const KeptSymbol = keep("Symbol", Symbol, "iterator");
typeof Proxy !== "undefined" && !has(Proxy, "nodeType") && keep("Proxy", Proxy, "revocable");
typeof WeakRef !== "undefined" && has(WeakRef, "deref") && WeakRef;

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
const isContentScript = (win) => hasXrays() || readGlobal(win, "customElements") === null;

const PACKAGE = "custom-elements-anywhere";
function brandOf(win, name = PACKAGE) {
  try {
    return read(win, KeptSymbol.for(name));
  } catch (e) {
    return void 0;
  }
}
const privateBrandOf = (win) => brandOf(win, `${PACKAGE}/extension`);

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

function label(target, key, value) {
  if (read(target, key) !== value) KeptReflect.defineProperty(target, key, { value, configurable: true });
}
const replaced = /* @__PURE__ */ new KeptWeakMap();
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
    const key = (descriptor.set ? "set" : "value");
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

let nodeType;
let ownerDocument;
let isConnected;
let getRootNode;
let parentNode;
let firstChild;
let nextSibling;
let firstElementChild;
let nextElementSibling;
let shadowRoot;
let localName;
let getAttributeNS;
let matches;
let queryElement;
let queryDocument;
let queryFragment;
let readyState;
let createElementNS;
function fillGaps() {
  getRootNode || (getRootNode = (node) => {
    for (let parent = parentNode(node); parent; parent = parentNode(node)) node = parent;
    return node;
  });
  isConnected || (isConnected = (node) => !ownerDocument(getRootNode(node)));
  shadowRoot || (shadowRoot = () => null);
}
function captureNatives() {
  const element = prototypeOf(ownWindow(), "Element");
  const ofElement = (name) => captureFrom(element, name);
  nodeType = ofElement("nodeType");
  ownerDocument = ofElement("ownerDocument");
  isConnected = ofElement("isConnected");
  getRootNode = ofElement("getRootNode");
  parentNode = ofElement("parentNode");
  firstChild = ofElement("firstChild");
  nextSibling = ofElement("nextSibling");
  firstElementChild = ofElement("firstElementChild");
  nextElementSibling = ofElement("nextElementSibling");
  shadowRoot = ofElement("shadowRoot");
  localName = ofElement("localName");
  getAttributeNS = ofElement("getAttributeNS");
  matches = ofElement("matches");
  queryElement = ofElement("querySelectorAll");
  queryDocument = capture("Document", "querySelectorAll");
  queryFragment = capture("DocumentFragment", "querySelectorAll");
  readyState = capture("Document", "readyState");
  createElementNS = capture("Document", "createElementNS");
  fillGaps();
}

const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;
const DOCUMENT_FRAGMENT_NODE = 11;

function typeOfNode(value) {
  if (value === null || typeof value !== "object" && typeof value !== "function") return 0;
  try {
    return nodeType(value);
  } catch (e) {
    return 0;
  }
}
const isElement = (value) => typeOfNode(value) === ELEMENT_NODE;
const attributeOf = (element, name) => getAttributeNS(element, null, name);
const shadowHostOf = (node) => typeOfNode(node) === DOCUMENT_FRAGMENT_NODE ? node.host : void 0;
function firstChildElement(parent) {
  if (nodeType(parent) === ELEMENT_NODE) return firstElementChild(parent);
  let child = firstChild(parent);
  while (child && nodeType(child) !== ELEMENT_NODE) child = nextSibling(child);
  return child;
}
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

const hasFeature = (win, name) => {
  var _a, _b;
  return ((_b = (_a = brandOf(win)) == null ? void 0 : _a.features) == null ? void 0 : _b.indexOf(name)) !== -1;
};
const keepsNativeRegistry = (win) => {
  var _a;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) !== "none" && !Object.getOwnPropertyDescriptor(globalOf(win, "CustomElementRegistry"), KeptSymbol.hasInstance);
};
function isInContentScript(win) {
  var _a;
  const chrome = globalOf(win, "chrome");
  return hasXrays() || !!privateBrandOf(win) || !!((_a = chrome == null ? void 0 : chrome.runtime) == null ? void 0 : _a.id) && !/extension:$/.test(readGlobal(win, "location").protocol);
}
const tagOf = (element) => localName(element).includes("-") ? localName(element) : attributeOf(element, "is");
const registryIn = (win) => readGlobal(win, "customElements");
function classFor(element, win) {
  const tag = tagOf(element);
  const own = tag && hasFeature(win, "scoped") ? readMember(element, "customElementRegistry") : void 0;
  const registry = own === void 0 ? registryIn(win) : own;
  return tag ? registry == null ? void 0 : registry.get(tag) : void 0;
}
const hasIgnoredIs = (element, win) => {
  var _a;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) === "autonomous" && !!tagOf(element) && !localName(element).includes("-");
};
function isOurs(element, win) {
  const constructor = classFor(element, win);
  if (!constructor || !(element instanceof constructor)) return false;
  return !(keepsNativeRegistry(win) && localName(element).includes("-"));
}
const given = /* @__PURE__ */ new KeptSet();
const isNew = (subject) => !given.has(subject) && !!given.add(subject);
function advise(heading, subject, message) {
  if (!isNew(`${heading} ${subject}`)) return;
  const anchor = heading.toLowerCase().replace(/ /g, "-");
  console.warn("%s", `${PACKAGE}: ${message} See docs/troubleshooting.md#${anchor}`);
}
const howToAdd = (win, addOn) => `Import '${PACKAGE}/${addOn}' after the entry.`;
const howToLoadFirst = () => "Import the polyfill above the module that defines it, in a chunk of its own if you bundle.";

const isObject = (value) => Object(value) === value;

const misdefined = /* @__PURE__ */ new KeptSet();
const definedInTime = /* @__PURE__ */ new KeptSet();
const interfaceOf = (tag, win) => interfaceName(createElementNS(win.document, HTML_NAMESPACE, tag));
function checkBase(name, constructor, base, win) {
  const extended = interfaceName(constructor.prototype);
  const expected = typeof base === "string" ? interfaceOf(base, win) : "HTMLElement";
  if (extended === expected || !/^HTML\w*Element$/.test(extended)) return;
  misdefined.add(name);
  const guess = extended.slice("HTML".length, -"Element".length).toLowerCase();
  const tag = guess && interfaceOf(guess, win) === extended ? `'${guess}'` : "its tag";
  const given = base === void 0 ? 'without "extends"' : `with extends: '${base}'`;
  const remedy = guess ? `Pass { extends: ${tag} } to define()` : `Make it extend ${expected}, or leave the option out`;
  advise(
    "A class and its extends option differ",
    name,
    `The class of <${name}> extends ${extended}, but it is defined ${given}. ${remedy}.`
  );
}
function logError(error, win) {
  const { message = "" } = error;
  if (!(hasXrays() || message.includes(PACKAGE)) || !isNew(message)) return;
  new RegExp(`import '${PACKAGE}/(\\w+)'\\.`).exec(message);
  const text = message;
  console.error("%s", `${PACKAGE}: ${text}`);
}
function applyLogging(win, native, receiver, args) {
  try {
    return native.apply(receiver, args);
  } catch (error) {
    if (isObject(error)) logError(error);
    throw error;
  }
}
function checkDefinitions(win) {
  wrap(
    prototypeOf(win, "HTMLElement"),
    ["attachInternals"],
    (native) => function(...args) {
      return applyLogging(win, native, this, args);
    }
  );
  wrap(
    Object.getPrototypeOf(registryIn(win)),
    ["define"],
    (native) => function(...args) {
      applyLogging(win, native, this, args);
      const [name, constructor, options] = args;
      definedInTime.add(name);
      const base = isObject(options) ? Object.getOwnPropertyDescriptor(options, "extends") : void 0;
      if (typeof name === "string" && !(base == null ? void 0 : base.get))
        checkBase(name, constructor, base == null ? void 0 : base.value, win);
    }
  );
}

const attachedRoots = /* @__PURE__ */ new KeptWeakMap();
function noteShadowRoots(win) {
  wrap(
    prototypeOf(win, "Element"),
    ["attachShadow"],
    (native) => function(...args) {
      const root = native.apply(this, args);
      attachedRoots.set(this, root);
      return root;
    }
  );
}
function isDefinedInPage(tag, win) {
  const constructor = registryIn(read(win, "wrappedJSObject")).get(tag);
  return (constructor == null ? void 0 : constructor.prototype) instanceof globalOf(win, "HTMLElement");
}
const olderElements = /* @__PURE__ */ new KeptWeakSet();
function noteOlderElements(win) {
  if (privateBrandOf(win)) for (const element of queryArray(win.document, ":not(:defined)")) olderElements.add(element);
}
function isLeftToPage(element, isInOwnTree, win) {
  var _a;
  if (((_a = privateBrandOf(win)) == null ? void 0 : _a.isExtensions(element)) !== false) return false;
  return isInOwnTree || !(olderElements.has(element) || matches(element, ":defined"));
}
const isMissedBuiltIn = (element, tag, constructor, win) => hasIgnoredIs(element, win) && !privateBrandOf(win) && !definedInTime.has(tag) && interfaceName(element) === interfaceName(constructor.prototype) && readyState(win.document) !== "loading";
function checkElement(element, tag, isInOwnTree, win) {
  const constructor = classFor(element, win);
  if (misdefined.has(tag) || constructor && element instanceof constructor) return;
  const isEarly = constructor ? isMissedBuiltIn(element, tag, constructor, win) : hasXrays() && isDefinedInPage(tag, win);
  if (isEarly) {
    const message = `<${tag}> was defined before the polyfill loaded, and has an element that will not work.`;
    advise("A tag was defined before the polyfill", tag, `${message} ${howToLoadFirst()}`);
  } else if (constructor && isLeftToPage(element, isInOwnTree, win)) {
    const place = isInOwnTree ? "your shadow root" : "the page";
    const message = `A <${tag}> in ${place} is not upgraded, because your script did not make it.`;
    advise(
      "An element is left to the page",
      tag,
      `${message} Make it yourself, or pass it to customElements.upgrade().`
    );
  }
}
function* checkElements(win) {
  const trees = [{ root: win.document, isOwn: false }];
  let hasOurElements = false;
  for (const { root, isOwn } of trees) {
    const elements = readMember(root, "querySelectorAll")("*");
    for (let i = 0, count = elements.length; i < count; i++) {
      const element = elements[i];
      const inner = attachedRoots.get(element) || shadowRoot(element);
      if (inner) trees.push({ root: inner, isOwn: attachedRoots.has(element) });
      const tag = isConnected(element) && tagOf(element);
      if (tag) checkElement(element, tag, isOwn, win);
      hasOurElements || (hasOurElements = !!tag && (isOurs(element, win) || hasIgnoredIs(element, win)));
      yield;
    }
  }
  return hasOurElements ? trees : [];
}

var __knownSymbol$1 = (name, symbol) => (symbol = KeptSymbol[name]) ? symbol : /* @__PURE__ */ KeptSymbol.for("Symbol." + name);
var __typeError$1 = (msg) => {
  throw TypeError(msg);
};
var __await$1 = function(promise, isYieldStar) {
  this[0] = promise;
  this[1] = isYieldStar;
};
var __yieldStar$1 = (value) => {
  var obj = value[__knownSymbol$1("asyncIterator")], isAwait = false, method, it = {};
  if (obj == null) {
    obj = value[__knownSymbol$1("iterator")]();
    method = (k) => it[k] = (x) => obj[k](x);
  } else {
    obj = obj.call(value);
    method = (k) => it[k] = (v) => {
      if (isAwait) {
        isAwait = false;
        if (k === "throw") throw v;
        return v;
      }
      isAwait = true;
      return {
        done: false,
        value: new __await$1(new KeptPromise((resolve) => {
          var x = obj[k](v);
          if (!(x instanceof Object)) __typeError$1("Object expected");
          resolve(x);
        }), 1)
      };
    };
  }
  return it[__knownSymbol$1("iterator")] = () => it, method("next"), "throw" in obj ? method("throw") : it.throw = (x) => {
    throw x;
  }, "return" in obj && method("return"), it;
};
const PSEUDO_CLASS = /:(defined|state|enabled|disabled|valid|invalid)(?![\w-])/gi;
const OPAQUE = /\\[^]|\/\*[^]*?\*\/|\[[^\]"']*(["'])(?![\w-]*\1)(?:\\[^]|(?!\1)[^\\])*\1[^\]]*\]/g;
const CLOSED_GROUP = /\([^()]*\)/g;
function pathTo(before) {
  const open = before.replace(CLOSED_GROUP, "");
  if (open !== before) return pathTo(open);
  return open.replace(/\([^(]*,\s*/g, "(").replace(/^[^]*,\s*/, "").replace(/:(not|is|where)\(/gi, "");
}
function listSubjects(path, root) {
  const shadowHost = shadowHostOf(root);
  const [, scope, rest] = /^(?:[^]*(:host|:slotted|:has)\()?([^]*)$/i.exec(path);
  if (/^:host$/i.test(scope || rest)) return shadowHost ? [shadowHost] : [];
  const plain = rest.replace(/::?[\w-]+\(?|&/g, "").replace(/^[\s>+~]+/, "");
  const selector = /(^|[\s>+~])$/.test(plain) ? `${plain}*` : plain;
  try {
    if (scope !== ":slotted") return readMember(root, "querySelectorAll")(selector);
    return shadowHost ? childElements(shadowHost).filter((child) => matches(child, selector)) : [];
  } catch (e) {
    return [];
  }
}
function isAnsweredWrongly(element, pseudoClass, win) {
  if (!isOurs(element, win)) return false;
  if (pseudoClass === "defined") return !isDefinedToBrowser(element);
  const mayHaveInternals = hasFeature(win, "internals") && localName(element).includes("-");
  return mayHaveInternals && (pseudoClass === "state" || !!read(classFor(element, win), "formAssociated"));
}
function isDefinedToBrowser(element) {
  try {
    return matches(element, ":defined");
  } catch (e) {
    return false;
  }
}
function listUses(selector, uses = []) {
  const text = selector.replace(OPAQUE, "");
  for (let match; match = PSEUDO_CLASS.exec(text); ) {
    uses.push({ selector, name: match[1].toLowerCase(), path: pathTo(text.slice(0, match.index)) });
  }
  return uses;
}
function checkSubject(kind, { selector, name }, subject, win) {
  const warn = (heading, problem) => {
    advise(heading, selector, `The ${kind} "${selector}" uses :${name} on <${tagOf(subject)}>, ${problem}`);
    return true;
  };
  if (name === "defined" && hasIgnoredIs(subject, win)) {
    const remedy2 = "Have the class set an attribute, and test that.";
    return warn("A built-in always counts as defined", `but here :not(:defined) never matches a built-in. ${remedy2}`);
  }
  if (!isAnsweredWrongly(subject, name, win)) return false;
  const remedy = howToAdd(win, "selectors");
  return warn("A selector needs the selectors add-on", `which the browser answers wrongly. ${remedy}`);
}
function checkQueries(win) {
  for (const owner of ["Element", "Document", "DocumentFragment"]) {
    wrap(
      prototypeOf(win, owner),
      ["querySelector", "querySelectorAll", "matches", "closest"],
      (native, name) => function(...args) {
        const result = native.apply(this, args);
        const [selector] = args;
        if (typeof selector !== "string" || !selector.includes(":") || hasFeature(win, "selectors")) return result;
        for (const use of listUses(selector))
          listAsked(use.path, this, name).some((subject) => checkSubject("query", use, subject, win));
        return result;
      }
    );
  }
}
function listAsked(path, node, method) {
  var _a;
  if (method.startsWith("query")) return toArray(listSubjects(path, node));
  const line = [node];
  for (let parent = parentNode(node); method === "closest" && isElement(parent); parent = parentNode(parent))
    line.push(parent);
  const name = (_a = /(?:^|[\s>+~])([a-z][\w-]*)[^\s>+~]*$/i.exec(path)) == null ? void 0 : _a[1];
  return line.filter((element) => !name || localName(element) === name);
}
function rulesOf(owner) {
  try {
    return owner.cssRules === null ? void 0 : owner.cssRules || [];
  } catch (e) {
    return void 0;
  }
}
function* readRules(owner, contents, hasAddOn) {
  const rules = rulesOf(owner);
  const { href } = owner;
  if (!rules && href && hasAddOn) contents.unreadable.push(href);
  for (let i = 0; rules && i < rules.length; i++) {
    const rule = rules[i];
    if (hasAddOn && (rule.style || rule.cssRules)) break;
    listUses(rule.selectorText || "", contents.uses);
    yield* __yieldStar$1(readRules(rule.styleSheet || rule, contents, hasAddOn));
    yield;
  }
  return contents;
}
function* checkContents({ uses, unreadable }, { root, isOwn }, win) {
  const isPagesTree = !isOwn && isInContentScript(win);
  for (const href of isPagesTree ? [] : unreadable) {
    const message = `The stylesheet ${href} cannot be read, so :defined, :state() and the form pseudo-classes in it miss our elements.`;
    advise(
      "A stylesheet cannot be read",
      href,
      `${message} Serve it with CORS and add crossorigin to its link, or move those rules to a <style>.`
    );
  }
  for (const use of uses) {
    const subjects = listSubjects(use.path, root);
    for (let i = 0; i < subjects.length; i++) {
      const isNamed = !isPagesTree || use.selector.includes(tagOf(subjects[i]));
      if (isNamed && checkSubject("rule", use, subjects[i], win)) break;
      yield;
    }
    yield;
  }
}
function* checkSheets(trees, win) {
  const known = /* @__PURE__ */ new KeptMap();
  for (const tree of trees) {
    const owned = toArray(readMember(tree.root, "styleSheets") || []);
    for (const sheet of owned.concat(toArray(readMember(tree.root, "adoptedStyleSheets") || []))) {
      if (!known.has(sheet))
        known.set(sheet, yield* __yieldStar$1(readRules(sheet, { uses: [], unreadable: [] }, hasFeature(win, "selectors"))));
      yield* __yieldStar$1(checkContents(known.get(sheet), tree, win));
    }
    yield;
  }
}

var __knownSymbol = (name, symbol) => (symbol = KeptSymbol[name]) ? symbol : /* @__PURE__ */ KeptSymbol.for("Symbol." + name);
var __typeError = (msg) => {
  throw TypeError(msg);
};
var __await = function(promise, isYieldStar) {
  this[0] = promise;
  this[1] = isYieldStar;
};
var __yieldStar = (value) => {
  var obj = value[__knownSymbol("asyncIterator")], isAwait = false, method, it = {};
  if (obj == null) {
    obj = value[__knownSymbol("iterator")]();
    method = (k) => it[k] = (x) => obj[k](x);
  } else {
    obj = obj.call(value);
    method = (k) => it[k] = (v) => {
      if (isAwait) {
        isAwait = false;
        if (k === "throw") throw v;
        return v;
      }
      isAwait = true;
      return {
        done: false,
        value: new __await(new KeptPromise((resolve) => {
          var x = obj[k](v);
          if (!(x instanceof Object)) __typeError("Object expected");
          resolve(x);
        }), 1)
      };
    };
  }
  return it[__knownSymbol("iterator")] = () => it, method("next"), "throw" in obj ? method("throw") : it.throw = (x) => {
    throw x;
  }, "return" in obj && method("return"), it;
};
const SHORTEST_WAIT = 250;
const SLICE = 16;
const WAIT_PER_MILLISECOND = 50;
function checkForOtherPolyfill(win) {
  const isOwn = (name) => !!Object.getOwnPropertyDescriptor(registryIn(win), name);
  const isReplaced = "value" in (Object.getOwnPropertyDescriptor(win, "customElements") || {}) || ["define", "get", "whenDefined"].every(isOwn);
  if (isReplaced) {
    const remedy = "Remove the other one's import.";
    advise(
      "Another polyfill has taken over",
      "",
      `Another custom elements polyfill has replaced customElements or its methods. ${remedy}`
    );
  }
  return isReplaced;
}
function* look(win) {
  yield* __yieldStar(checkSheets(yield* __yieldStar(checkElements(win)), win));
}
function keepLooking(win, wait = SHORTEST_WAIT, steps = look(win), spent = 0) {
  unzoned(win, "setTimeout").call(
    win,
    () => {
      if (checkForOtherPolyfill(win)) return;
      const start = Date.now();
      while (!steps.next().done) {
        if (Date.now() - start >= SLICE) return keepLooking(win, 0, steps, spent + Date.now() - start);
      }
      keepLooking(win, Math.max(SHORTEST_WAIT, (spent + Date.now() - start) * WAIT_PER_MILLISECOND));
    },
    wait
  );
}
const checked = /* @__PURE__ */ new KeptWeakSet();
const isUnchecked = (object) => !checked.has(object) && !!checked.add(object);
function explainMistakes(given = ownWindow()) {
  if (!hasRealDOM()) return;
  const win = given === window ? ownWindow() : given;
  const brand = brandOf(win);
  if (!brand && (isContentScript(win) || !registryIn(win))) return;
  if (!nodeType) captureNatives();
  keepGlobals(win, ["CustomElementRegistry", "HTMLElement", "chrome"]);
  disguiseReplacements(Function.prototype);
  if (isUnchecked(registryIn(win))) checkDefinitions(win);
  if (!brand || !isUnchecked(brand)) return;
  noteShadowRoots(win);
  noteOlderElements(win);
  checkQueries(win);
  keepLooking(win);
}

export { explainMistakes };
