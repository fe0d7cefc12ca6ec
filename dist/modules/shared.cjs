'use strict';

var detection = require('./detection.cjs');
var engine = require('./engine.cjs');

function isDefined(element) {
  var _a;
  if (engine.isCustom(engine.states.get(element))) return true;
  const isAutonomous = engine.isValidCustomElementName(engine.localName(element));
  const isCandidate = (isAutonomous || engine.isValueOf(element) !== null) && engine.isHTMLElement(element);
  if (!isCandidate || engine.isNativelyDefined(element, isAutonomous)) return void 0;
  const realm = engine.realmOf(element);
  return !!realm && !((_a = engine.states.get(element)) == null ? void 0 : _a.customElementState) && engine.hasForeignClass(element, realm);
}
const pseudoClasses = /* @__PURE__ */ new detection.KeptMap([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new detection.KeptWeakMap();
const customStates = { areOurs: false };
const onPseudoClassesAdded = { run: void 0 };

exports.customStates = customStates;
exports.onPseudoClassesAdded = onPseudoClassesAdded;
exports.pseudoClasses = pseudoClasses;
exports.statesSets = statesSets;
