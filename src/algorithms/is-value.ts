import { isElement, localName } from '../host/natives.js';
import { hasIsValues } from '../host/support.js';
import { cloningSteps, subscribe } from './hooks.js';
import { customElementSearch, includeSelector, typeSelector } from './searches.js';
import { ensureState, isValueOf, states } from './state.js';

function copyIsValue(copy: Node, source: Node): void {
  const isValue = states.get(source)?.isValue;
  if (isValue !== undefined) ensureState(copy as Element).isValue = isValue;
}

/** Records an `is` value that the attribute does not, or soon will not, tell. */
export function setIsValue(element: Element, isValue: string | null): void {
  ensureState(element).isValue = isValue;
  if (!hasIsValues && isValue !== null) includeSelector(customElementSearch, typeSelector(localName(element)));
  subscribe(cloningSteps, copyIsValue);
}

/** An element's `is` value is fixed at creation, so it is noted before its attribute changes. */
export function pinIsValue(element: unknown): void {
  if (isElement(element)) setIsValue(element, isValueOf(element));
}
