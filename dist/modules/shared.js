import { KeptMap, KeptWeakMap } from './detection.js';
import { isCustom, states, isValidCustomElementName, localName, isValueOf, isHTMLElement, isNativelyDefined, realmOf, hasForeignClass } from './engine.js';

function isDefined(element) {
  var _a;
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(localName(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  if (!isCandidate || isNativelyDefined(element, isAutonomous)) return void 0;
  const realm = realmOf(element);
  return !!realm && !((_a = states.get(element)) == null ? void 0 : _a.customElementState) && hasForeignClass(element, realm);
}
const pseudoClasses = /* @__PURE__ */ new KeptMap([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new KeptWeakMap();
const customStates = { areOurs: false };
const onPseudoClassesAdded = { run: void 0 };

export { customStates, onPseudoClassesAdded, pseudoClasses, statesSets };
//# sourceMappingURL=shared.js.map
