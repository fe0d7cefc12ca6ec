'use strict';

var engine = require('./engine.cjs');

function isDefined(element) {
  if (engine.isCustom(engine.states.get(element))) return true;
  const isAutonomous = engine.isValidCustomElementName(engine.dom.l(element));
  const isCandidate = (isAutonomous || engine.isValueOf(element) !== null) && engine.isHTMLElement(element);
  return isCandidate && !engine.isNativelyDefined(element, isAutonomous) ? false : void 0;
}
const pseudoClasses = /* @__PURE__ */ new Map([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new WeakMap();
const customStates = { vi: false };
const onPseudoClassesAdded = { c: void 0 };

function writeAttribute(element, name, value) {
  if (engine.dom.h(element, name) === value) return;
  engine.unobserved(
    [engine.attributeWatcherOf(element)],
    () => value === null ? engine.removeAttribute(element, name) : engine.setAttribute(element, name, value)
  );
}
const MOST_RESTORATIONS = 16;
const waiting = /* @__PURE__ */ new Map();
const restorations = /* @__PURE__ */ new Map();
function restoreAll() {
  if (restorations.size === 0) engine.queueTask(() => restorations.clear());
  const entries = Array.from(waiting);
  waiting.clear();
  for (const [element, writers] of entries) {
    const count = (restorations.get(element) || 0) + 1;
    restorations.set(element, count);
    if (count <= MOST_RESTORATIONS) writers.forEach((write) => write(element));
  }
}
function restoreLater(element, write) {
  if (waiting.size === 0) engine.queueMicrotask(restoreAll);
  waiting.set(element, (waiting.get(element) || /* @__PURE__ */ new Set()).add(write));
}

exports.customStates = customStates;
exports.onPseudoClassesAdded = onPseudoClassesAdded;
exports.pseudoClasses = pseudoClasses;
exports.restoreLater = restoreLater;
exports.statesSets = statesSets;
exports.writeAttribute = writeAttribute;
