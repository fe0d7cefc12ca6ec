'use strict';

var engine = require('./engine.cjs');

function isDefined(element) {
  if (engine.isCustom(engine.states.get(element))) return true;
  const isAutonomous = engine.isValidCustomElementName(engine.dom.d(element));
  const isCandidate = (isAutonomous || engine.isValueOf(element) !== null) && engine.isHTMLElement(element);
  return isCandidate && !engine.isNativelyDefined(element, isAutonomous) ? false : void 0;
}
const pseudoClasses = /* @__PURE__ */ new Map([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new WeakMap();
const customStates = { bc: false };
const onPseudoClassesAdded = { a: void 0 };

exports.customStates = customStates;
exports.onPseudoClassesAdded = onPseudoClassesAdded;
exports.pseudoClasses = pseudoClasses;
exports.statesSets = statesSets;
