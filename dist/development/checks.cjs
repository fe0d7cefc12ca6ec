'use strict';

let foundWindow;
function ownWindow() {
  var _a;
  if (typeof document !== "object") return void 0;
  return foundWindow || (foundWindow = ((_a = document.defaultView) == null ? void 0 : _a.document) === document ? document.defaultView : window);
}
const hasRealDOM = () => typeof Node !== "undefined" && /^\[object |\[native code]\s*}\s*$/.test(`${Node}`);
const hasXrays = () => typeof XPCNativeWrapper === "function" || typeof Node !== "undefined" && "wrappedJSObject" in Node;
const isContentScript = (win) => hasXrays() || win.customElements === null;
const read = (object, name) => object[name];

const PACKAGE = "custom-elements-anywhere";
function brandOf(win) {
  try {
    return read(win, Symbol.for(PACKAGE));
  } catch (e) {
    return void 0;
  }
}

function prototypeOf(win, name) {
  var _a;
  if (name === "Document") return Object.getPrototypeOf(win.XMLDocument.prototype);
  return (_a = read(win, name)) == null ? void 0 : _a.prototype;
}
function label(target, key, value) {
  var _a, _b;
  if ((_b = (_a = Object.getOwnPropertyDescriptor(target, key)) == null ? void 0 : _a.configurable) != null ? _b : true) {
    Object.defineProperty(target, key, { value, configurable: true });
  }
}
const replaced = /* @__PURE__ */ new WeakMap();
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
  for (const name of new Set(names)) {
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

const unzoned = (win, name) => read(win, "__zone_symbol__" + name) || read(win, name);

const HTML_NAMESPACE = "http://www.w3.org/1999/xhtml";
function toArray(items, count = items.length, array = []) {
  for (let i = 0; i < count; i++) array.push(items[i]);
  return array;
}
const interfaceName = (object) => Object.prototype.toString.call(object).slice(8, -1);

const inherits = (value, prototype) => Object.prototype.isPrototypeOf.call(prototype, value);

const hasFeature = (win, name) => {
  var _a, _b;
  return ((_b = (_a = brandOf(win)) == null ? void 0 : _a.features) == null ? void 0 : _b.indexOf(name)) !== -1;
};
const keepsNativeRegistry = (win) => {
  var _a;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) !== "none" && !Object.getOwnPropertyDescriptor(win.CustomElementRegistry, Symbol.hasInstance);
};
function isInContentScript(win) {
  var _a, _b;
  const { chrome } = win;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) === "none" && (hasXrays() || !!((_b = chrome == null ? void 0 : chrome.runtime) == null ? void 0 : _b.id));
}
const tagOf = (element) => element.localName.includes("-") ? element.localName : element.getAttribute("is");
function classFor(element, win) {
  const tag = tagOf(element);
  const { customElementRegistry } = element;
  const registry = hasFeature(win, "scoped") && customElementRegistry !== void 0 ? customElementRegistry : win.customElements;
  return tag ? registry == null ? void 0 : registry.get(tag) : void 0;
}
const extendsOurs = (constructor, win) => inherits(constructor, win.HTMLElement);
function isOurs(element, win) {
  const constructor = classFor(element, win);
  if (!constructor || !(element instanceof constructor)) return false;
  return !(keepsNativeRegistry(win) && element.localName.includes("-"));
}
const given = /* @__PURE__ */ new Set();
const isNew = (subject) => !given.has(subject) && !!given.add(subject);
function advise(heading, subject, message) {
  if (!isNew(`${heading} ${subject}`)) return;
  const anchor = heading.toLowerCase().replace(/ /g, "-");
  console.warn("%s", `${PACKAGE}: ${message} See docs/troubleshooting.md#${anchor}`);
}
const howToAdd = (win, addOn) => `Import '${PACKAGE}/${addOn}' after the entry.`;
const howToLoadFirst = () => "Import the polyfill above the module that defines it, in a chunk of its own if you bundle.";

const isObject = (value) => Object(value) === value;

const misdefined = /* @__PURE__ */ new Set();
const interfaceOf = (tag, { document }) => interfaceName(document.createElementNS(HTML_NAMESPACE, tag));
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
const loggingErrors = (win) => (native) => function(...args) {
  try {
    return native.apply(this, args);
  } catch (error) {
    if (isObject(error)) logError(error);
    throw error;
  }
};
function checkDefinitions(win) {
  const { prototype } = win.CustomElementRegistry;
  wrap(prototype, ["define"], loggingErrors());
  wrap(win.HTMLElement.prototype, ["attachInternals"], loggingErrors());
  wrap(
    prototype,
    ["define"],
    (native) => function(...args) {
      native.apply(this, args);
      const [name, constructor, options] = args;
      const base = isObject(options) ? Object.getOwnPropertyDescriptor(options, "extends") : void 0;
      if (typeof name === "string" && !(base == null ? void 0 : base.get))
        checkBase(name, constructor, base == null ? void 0 : base.value, win);
    }
  );
}

const attachedRoots = /* @__PURE__ */ new WeakMap();
function noteShadowRoots(win) {
  wrap(
    win.Element.prototype,
    ["attachShadow"],
    (native) => function(...args) {
      const root = native.apply(this, args);
      attachedRoots.set(this, root);
      return root;
    }
  );
}
const isCandidate = (element) => typeof element.localName === "string" && typeof element.getAttribute === "function" && !!tagOf(element);
function listTrees(document) {
  const trees = [];
  const pending = [[document, false]];
  for (const [root, isOwn] of pending) {
    const elements = toArray(root.querySelectorAll("*"));
    trees.push({ root, candidates: elements.filter(isCandidate), isOwn });
    for (const element of elements) {
      const inner = attachedRoots.get(element) || element.shadowRoot;
      if ((inner == null ? void 0 : inner.host) === element) pending.push([inner, attachedRoots.has(element)]);
    }
  }
  return trees;
}
function isDefinedInPage(tag, win) {
  const constructor = read(win, "wrappedJSObject").customElements.get(tag);
  return (constructor == null ? void 0 : constructor.prototype) instanceof win.HTMLElement;
}
function checkElement(element, isInOwnTree, win) {
  const tag = tagOf(element);
  const constructor = classFor(element, win);
  if (misdefined.has(tag) || constructor && element instanceof constructor) return;
  const isEarly = constructor ? tag !== element.localName && !extendsOurs(constructor, win) : hasXrays() && isDefinedInPage(tag, win);
  if (isEarly) {
    const message = `<${tag}> was defined before the polyfill loaded, so its elements will not work here.`;
    advise("A tag was defined before the polyfill", tag, `${message} ${howToLoadFirst()}`);
  } else if (constructor && isInOwnTree && isInContentScript(win)) {
    const message = `A <${tag}> in your shadow root is not upgraded, because your script did not make it.`;
    advise(
      "An element is left to the page",
      tag,
      `${message} Make it yourself, or pass it to customElements.upgrade().`
    );
  }
}
function checkElements(trees, win) {
  for (const { candidates, isOwn } of trees) for (const element of candidates) checkElement(element, isOwn, win);
}

const PSEUDO_CLASS = /:(defined|state|enabled|disabled|valid|invalid)(?![\w-])/gi;
const OPAQUE = /\\[^]|\/\*[^]*?\*\/|\[[^\]"']*(["'])(?![\w-]*\1)(?:\\[^]|(?!\1)[^\\])*\1[^\]]*\]/g;
const CLOSED_GROUP = /\([^()]*\)/g;
function pathTo(before) {
  const open = before.replace(CLOSED_GROUP, "");
  if (open !== before) return pathTo(open);
  return open.replace(/\([^(]*,\s*/g, "(").replace(/^[^]*,\s*/, "").replace(/:(not|is|where)\(/gi, "");
}
function listSubjects(path, root) {
  const { host } = root;
  const [, scope, rest] = /^(?:[^]*(:host|:slotted|:has)\()?([^]*)$/i.exec(path);
  if (/^:host$/i.test(scope || rest)) return host ? [host] : [];
  const plain = rest.replace(/::?[\w-]+\(?|&/g, "").replace(/^[\s>+~]+/, "");
  const selector = /(^|[\s>+~])$/.test(plain) ? `${plain}*` : plain;
  try {
    if (scope === ":slotted") return toArray((host == null ? void 0 : host.children) || []).filter((child) => child.matches(selector));
    return toArray(root.querySelectorAll(selector));
  } catch (e) {
    return [];
  }
}
function isAnsweredWrongly(element, pseudoClass, win) {
  if (!isOurs(element, win)) return false;
  if (pseudoClass === "defined") return !isDefinedToBrowser(element);
  return hasFeature(win, "internals") && (pseudoClass === "state" || !!read(element.constructor, "formAssociated"));
}
let isChecking = false;
function isDefinedToBrowser(element) {
  try {
    return element.matches(":defined");
  } catch (e) {
    return false;
  }
}
function checkSelector(kind, selector, win, findSubjects) {
  if (isChecking || hasFeature(win, "selectors")) return;
  isChecking = true;
  const text = selector.replace(OPAQUE, "");
  for (let match; match = PSEUDO_CLASS.exec(text); ) {
    const name = match[1].toLowerCase();
    const subject = findSubjects(pathTo(text.slice(0, match.index))).find((one) => isAnsweredWrongly(one, name, win));
    if (!subject) continue;
    const message = `The ${kind} "${selector}" uses :${name} on <${tagOf(subject)}>, which the browser answers wrongly.`;
    advise("A selector needs the selectors add-on", selector, `${message} ${howToAdd(win, "selectors")}`);
  }
  isChecking = false;
}
function checkQueries(win) {
  for (const owner of ["Element", "Document", "DocumentFragment"]) {
    wrap(
      prototypeOf(win, owner),
      ["querySelector", "querySelectorAll", "matches", "closest"],
      (native, name) => function(...args) {
        const result = native.apply(this, args);
        const [selector] = args;
        if (typeof selector !== "string" || !selector.includes(":")) return result;
        checkSelector("query", selector, win, (path) => listAsked(path, this, name));
        return result;
      }
    );
  }
}
function listAsked(path, node, method) {
  var _a;
  if (method.startsWith("query")) return listSubjects(path, node);
  const line = [node];
  while (method === "closest" && line[line.length - 1].parentElement) line.push(line[line.length - 1].parentElement);
  const name = (_a = /(?:^|[\s>+~])([a-z][\w-]*)[^\s>+~]*$/i.exec(path)) == null ? void 0 : _a[1];
  return line.filter((element) => !name || element.localName === name);
}
function rulesOf(owner) {
  try {
    return owner.cssRules === null ? void 0 : toArray(owner.cssRules || []);
  } catch (e) {
    return void 0;
  }
}
function checkRules(owner, tree, win) {
  const rules = rulesOf(owner);
  const { href } = owner;
  if (!rules && href && hasFeature(win, "selectors") && !isPagesTree(tree, win)) {
    const message = `The stylesheet ${href} cannot be read, so :defined, :state() and the form pseudo-classes in it miss our elements.`;
    advise(
      "A stylesheet cannot be read",
      href,
      `${message} Serve it with CORS and add crossorigin to its link, or move those rules to a <style>.`
    );
  }
  for (const rule of rules || []) {
    const { selectorText = "" } = rule;
    const isNamed = (element) => !isPagesTree(tree, win) || selectorText.includes(tagOf(element));
    checkSelector("rule", selectorText, win, (path) => listSubjects(path, tree.root).filter(isNamed));
    checkRules(rule.styleSheet || rule, tree, win);
  }
}
const isPagesTree = (tree, win) => !tree.isOwn && isInContentScript(win);
function checkSheets(trees, win) {
  const hasOurElements = trees.some(({ candidates }) => candidates.some((element) => isOurs(element, win)));
  if (!hasOurElements) return;
  for (const tree of trees) {
    const { styleSheets, adoptedStyleSheets } = tree.root;
    for (const sheet of toArray(styleSheets || []).concat(toArray(adoptedStyleSheets || [])))
      checkRules(sheet, tree, win);
  }
}

const SHORTEST_WAIT = 250;
const WAIT_PER_MILLISECOND = 50;
function checkForOtherPolyfill(win) {
  const isOwn = (name) => !!Object.getOwnPropertyDescriptor(win.customElements, name);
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
function keepLooking(win, wait = SHORTEST_WAIT) {
  unzoned(win, "setTimeout").call(
    win,
    () => {
      const start = Date.now();
      if (checkForOtherPolyfill(win)) return;
      const trees = listTrees(win.document);
      checkElements(trees, win);
      checkSheets(trees, win);
      keepLooking(win, Math.max(SHORTEST_WAIT, (Date.now() - start) * WAIT_PER_MILLISECOND));
    },
    wait
  );
}
const checked = /* @__PURE__ */ new WeakSet();
const isUnchecked = (object) => !checked.has(object) && !!checked.add(object);
function explainMistakes(given = ownWindow()) {
  if (!hasRealDOM()) return;
  const win = given === window ? ownWindow() : given;
  const brand = brandOf(win);
  if (!brand && (isContentScript(win) || !win.customElements)) return;
  disguiseReplacements(Function.prototype);
  if (isUnchecked(win.customElements)) checkDefinitions(win);
  if (!brand || !isUnchecked(brand)) return;
  noteShadowRoots(win);
  checkQueries(win);
  keepLooking(win);
}

exports.explainMistakes = explainMistakes;
