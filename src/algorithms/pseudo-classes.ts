// What our elements should match, where the engine cannot know.
import { isHTMLElement, localName } from '../host/natives.js';
import { isValidCustomElementName } from './names.js';
import { isPageDefined } from './ownership.js';
import { isCustom, isValueOf, states } from './state.js';

/** Whether an element matches, or undefined to leave it to the engine. */
type PseudoClass = (element: Element) => boolean | undefined;

// https://dom.spec.whatwg.org/#concept-element-defined
function isDefined(element: Element): boolean | undefined {
  if (isCustom(states.get(element))) return true;
  const isAutonomous = isValidCustomElementName(localName(element));
  const isCandidate = (isAutonomous || isValueOf(element) !== null) && isHTMLElement(element);
  return isCandidate && !isPageDefined(element, isAutonomous) ? false : undefined;
}

export const pseudoClasses = new Map<string, PseudoClass>([['defined', isDefined]]);

// https://html.spec.whatwg.org/multipage/custom-elements.html#states-set
export const statesSets = new WeakMap<Element, Set<string>>();

/** False while all ElementInternals are the engine's, and so `:state()` is too. */
export let ownsStates = false;

export function takeOverStates(): void {
  ownsStates = true;
}
