import { isCustom, states, isValidCustomElementName, dom, isValueOf, isHTMLElement, isNativelyDefined } from './engine.js';

function isDefined(element) {
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(dom.d(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  return isCandidate && !isNativelyDefined(element, isAutonomous) ? false : void 0;
}
const pseudoClasses = /* @__PURE__ */ new Map([["defined", isDefined]]);
const statesSets = /* @__PURE__ */ new WeakMap();
const customStates = { bc: false };
const onPseudoClassesAdded = { a: void 0 };

export { customStates, onPseudoClassesAdded, pseudoClasses, statesSets };
//# sourceMappingURL=shared.js.map
