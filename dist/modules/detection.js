let lostGlobal;
const has = (value, member) => member in Object(value) || member in Object(value == null ? void 0 : value.prototype);
function keep(name, value, member) {
  if (has(value, member)) return value;
  lostGlobal = name;
  return Object;
}
const KeptMap = keep("Map", Map, "has");
const KeptSet = keep("Set", Set, "has");
const KeptWeakMap = keep("WeakMap", WeakMap, "has");
const KeptWeakSet = keep("WeakSet", WeakSet, "has");
const KeptPromise = keep("Promise", Promise, "resolve");
const KeptReflect = keep("Reflect", Reflect, "ownKeys");
const KeptSymbol = keep("Symbol", Symbol, "iterator");
const KeptProxy = typeof Proxy !== "undefined" && !has(Proxy, "nodeType") && keep("Proxy", Proxy, "revocable");
const KeptWeakRef = typeof WeakRef !== "undefined" && has(WeakRef, "deref") && WeakRef;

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
let sharesRegistry = false;
function noteSharedRegistry() {
  sharesRegistry = true;
}
const isContentScript = (win) => sharesRegistry || hasXrays() || readGlobal(win, "customElements") === null;
const isWindow = (value) => !!value && value.window === value;
function parentOf(win) {
  const top = win.top || win;
  const parent = top !== win && readGlobal(win, "parent");
  return isWindow(parent) ? parent : top;
}

const PACKAGE = "custom-elements-anywhere";
function brandOf(win, name = PACKAGE) {
  try {
    return read(win, KeptSymbol.for(name));
  } catch (e) {
    return void 0;
  }
}
function setBrand(win, value, name = PACKAGE) {
  Object.defineProperty(win, KeptSymbol.for(name), { value, configurable: true });
}
const privateBrandOf = (win) => brandOf(win, `${PACKAGE}/extension`);
const setPrivateBrand = (win, value) => setBrand(win, value, `${PACKAGE}/extension`);
function usableRegistry(win) {
  const registry = hasXrays() ? void 0 : readGlobal(win, "customElements");
  return (registry == null ? void 0 : registry.define) && registry;
}
const REGISTRY_METHODS = ["define", "get", "getName", "whenDefined", "upgrade"];
function probe({ document }, selector) {
  try {
    const element = readMember(document, "createElementNS")(HTML_NAMESPACE, "p", { is: "a-" });
    return element.matches(selector);
  } catch (e) {
    return void 0;
  }
}
const MATHML_NAMESPACE = "http://www.w3.org/1998/Math/MathML";
function keepsOwnHandlers({ document }) {
  var _a;
  const element = readMember(document, "createElementNS")(MATHML_NAMESPACE, "mi");
  if (!isNative((_a = findDescriptor(element, "onclick")) == null ? void 0 : _a.get)) return false;
  element.onclick = Boolean;
  element.toggleAttribute("onclick");
  element.toggleAttribute("onclick");
  return !!element.onclick;
}
function detectContentScript(win, { contentScript }) {
  if (!isContentScript(win) && (contentScript || probe(win, ":defined") && keepsOwnHandlers(win)))
    noteSharedRegistry();
  return isContentScript(win);
}
const hasMember = (win, owner, name) => {
  var _a;
  return name in Object((_a = readGlobal(win, owner)) == null ? void 0 : _a.prototype);
};
function detectSupport(win) {
  const registry = usableRegistry(win);
  const isComplete = registry && REGISTRY_METHODS.every((name) => read(registry, name)) && hasMember(win, "HTMLElement", "attachInternals") && hasMember(win, "ElementInternals", "states") && probe(win, ":state(a)") !== void 0;
  if (!isComplete) return "none";
  return probe(win, ":defined") ? "autonomous" : "full";
}

export { HTML_NAMESPACE, KeptMap, KeptPromise, KeptProxy, KeptReflect, KeptSet, KeptSymbol, KeptWeakMap, KeptWeakRef, KeptWeakSet, PACKAGE, REGISTRY_METHODS, brandOf, detectContentScript, detectSupport, findDescriptor, hasRealDOM, hasXrays, isContentScript, isNative, isWindow, lostGlobal, ownWindow, parentOf, privateBrandOf, probe, read, readGlobal, readMember, setBrand, setPrivateBrand, sharesRegistry, usableRegistry };
//# sourceMappingURL=detection.js.map
