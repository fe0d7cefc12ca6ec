// What our elements should match, where the engine cannot know.
import { dom } from '../../platform/natives.js';
import { isHTMLElement } from '../../platform/nodes.js';
import {
  hasForeignClass,
  type Hook,
  isCustom,
  isNativelyDefined,
  isValidCustomElementName,
  isValueOf,
  realmOf,
  states,
} from '../engine.js';

/** Whether an element matches, or undefined to leave it to the engine. */
type PseudoClass = (element: Element) => boolean | undefined;

// https://dom.spec.whatwg.org/#concept-element-defined
function isDefined(element: Element): boolean | undefined {
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(dom.localName(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  if (!isCandidate || isNativelyDefined(element, isAutonomous)) return undefined;
  const realm = realmOf(element);
  return !!realm && !states.get(element)?.customElementState && hasForeignClass(element, realm);
}

export const pseudoClasses = /* @__PURE__ */ new Map<string, PseudoClass>([['defined', isDefined]]);

// https://html.spec.whatwg.org/multipage/custom-elements.html#states-set
export const statesSets = new WeakMap<Element, Set<string>>();

/** `:state()` is the browser's to answer for as long as all ElementInternals are. */
export const customStates = { areOurs: false };

/** More pseudo-classes have become ours to answer. */
export const onPseudoClassesAdded: Hook<void> = { run: undefined };
