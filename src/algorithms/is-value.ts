import { isElement, localName } from '../host/natives.js';
import { hasIsValues } from '../host/support.js';
import {
  createSearch,
  customElementSearch,
  includeName,
  includeSelector,
  typeSelector,
  upgradeSearch,
} from './searches.js';
import { ensureState, isValueOf, states } from './state.js';
import { listElements } from './traversal.js';

/** The elements that may have a recorded value, and the templates that may hold them. */
const recordedSearch = createSearch(upgradeSearch);
includeName(recordedSearch, 'template');

let hasRecordedAny = false;

/** Records an `is` value that the attribute does not, or soon will not, tell. */
export function setIsValue(element: Element, isValue: string | null): void {
  ensureState(element).isValue = isValue;
  hasRecordedAny = true;
  includeName(recordedSearch, localName(element));
  if (!hasIsValues && isValue !== null) includeSelector(customElementSearch, typeSelector(localName(element)));
}

/** An element's `is` value is fixed at creation, so it is noted before its attribute changes. */
export function pinIsValue(element: unknown): void {
  if (isElement(element)) setIsValue(element, isValueOf(element));
}

const mayHaveRecordedValue = (element: Element): boolean =>
  states.get(element)?.isValue !== undefined || localName(element) === 'template';

/** Whether a copy of the node needs `copyIsValue`. One query spares most copies a walk of both trees. */
export const mayHoldRecordedValues = (node: Node): boolean =>
  hasRecordedAny && listElements(node, recordedSearch).some(mayHaveRecordedValue);

export function copyIsValue(copy: Node, source: Node): void {
  const isValue = states.get(source)?.isValue;
  if (isValue !== undefined) ensureState(copy as Element).isValue = isValue;
}
