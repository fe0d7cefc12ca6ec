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
const intrinsics = (win) => hasXrays() ? globalThis : win;

const PACKAGE = "custom-elements-anywhere";
function brandOf(win) {
  try {
    return read(win, Symbol.for(PACKAGE));
  } catch (e) {
    return void 0;
  }
}
function setBrand(win, value) {
  Object.defineProperty(win, Symbol.for(PACKAGE), { value, configurable: true });
}
const usableRegistry = (win) => {
  var _a;
  return !isContentScript(win) && ((_a = win.customElements) == null ? void 0 : _a.define) ? win.customElements : void 0;
};
const REGISTRY_METHODS = ["define", "get", "getName", "whenDefined", "upgrade"];
function probe({ document }, selector) {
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
  const isComplete = registry && REGISTRY_METHODS.every((name) => read(registry, name)) && "attachInternals" in win.HTMLElement.prototype && "states" in (((_a = win.ElementInternals) == null ? void 0 : _a.prototype) || {}) && probe(win, ":state(a)") !== void 0;
  if (!isComplete) return "none";
  return probe(win, ":defined") ? "autonomous" : "full";
}

exports.PACKAGE = PACKAGE;
exports.REGISTRY_METHODS = REGISTRY_METHODS;
exports.brandOf = brandOf;
exports.detectSupport = detectSupport;
exports.hasRealDOM = hasRealDOM;
exports.hasXrays = hasXrays;
exports.intrinsics = intrinsics;
exports.isContentScript = isContentScript;
exports.ownWindow = ownWindow;
exports.probe = probe;
exports.read = read;
exports.setBrand = setBrand;
exports.usableRegistry = usableRegistry;
