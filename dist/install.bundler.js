const ownWindow = typeof document === "object" ? window : void 0;
const hasXrays = !!ownWindow && typeof globalThis === "object" && globalThis !== ownWindow;
const isContentScript = hasXrays || !!ownWindow && ownWindow.customElements === null;
const read = (object, name) => object[name];

const usableRegistry = (win) => {
  var _a;
  return !isContentScript && ((_a = win.customElements) == null ? void 0 : _a.define) ? win.customElements : void 0;
};
const REGISTRY_METHODS = ["define", "get", "getName", "whenDefined", "upgrade"];
function probe(selector) {
  try {
    const element = document.createElementNS("http://www.w3.org/1999/xhtml", "p", { is: "a-" });
    return element.matches(selector);
  } catch (e) {
    return void 0;
  }
}
function detectSupport(win) {
  var _a;
  const registry = usableRegistry(win);
  const isComplete = registry && REGISTRY_METHODS.every((name) => read(registry, name)) && "attachInternals" in win.HTMLElement.prototype && "states" in (((_a = win.ElementInternals) == null ? void 0 : _a.prototype) || {}) && probe(":state(a)") !== void 0;
  if (!isComplete) return "none";
  return probe(":defined") ? "autonomous" : "full";
}

const KEY = /* @__PURE__ */ Symbol.for("custom-elements-anywhere");
function brandOf(win) {
  try {
    return read(win, KEY);
  } catch (e) {
    return void 0;
  }
}

function isInstalled(win = ownWindow) {
  return !!brandOf(win);
}
function nativeSupport(win = ownWindow) {
  var _a;
  return ((_a = brandOf(win)) == null ? void 0 : _a.nativeSupport) || (win ? detectSupport(win) : "none");
}

export { isInstalled, nativeSupport };
export { install } from './install.js';
