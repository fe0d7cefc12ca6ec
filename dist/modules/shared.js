import { isCustom, states, isValidCustomElementName, dom, isValueOf, isHTMLElement, isNativelyDefined, unobserved, attributeWatcherOf, queueMicrotask, queueTask, removeAttribute, setAttribute } from './engine.js';

function isDefined(element) {
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(dom.l(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  return isCandidate && !isNativelyDefined(element, isAutonomous) ? false : void 0;
}
const pseudoClasses = /* @__PURE__ */ new Map([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new WeakMap();
const customStates = { vi: false };
const onPseudoClassesAdded = { c: void 0 };

function writeAttribute(element, name, value) {
  if (dom.h(element, name) === value) return;
  unobserved(
    [attributeWatcherOf(element)],
    () => value === null ? removeAttribute(element, name) : setAttribute(element, name, value)
  );
}
const MOST_RESTORATIONS = 16;
const waiting = /* @__PURE__ */ new Map();
const restorations = /* @__PURE__ */ new Map();
function restoreAll() {
  if (restorations.size === 0) queueTask(() => restorations.clear());
  const entries = Array.from(waiting);
  waiting.clear();
  for (const [element, writers] of entries) {
    const count = (restorations.get(element) || 0) + 1;
    restorations.set(element, count);
    if (count <= MOST_RESTORATIONS) writers.forEach((write) => write(element));
  }
}
function restoreLater(element, write) {
  if (waiting.size === 0) queueMicrotask(restoreAll);
  waiting.set(element, (waiting.get(element) || /* @__PURE__ */ new Set()).add(write));
}

export { customStates, onPseudoClassesAdded, pseudoClasses, restoreLater, statesSets, writeAttribute };
//# sourceMappingURL=shared.js.map
