import { ensureState, isValueOf, states } from '../algorithms/state.js';
import { dom } from '../platform/natives.js';
import { isElement } from '../platform/nodes.js';
import { support } from '../platform/support.js';
import {
  createSearch,
  customElementSearch,
  includeName,
  includeSelector,
  typeSelector,
  upgradeSearch,
} from './searches.js';
import { listElements } from './traversal.js';

/** The elements that may have a recorded value, and the templates that may hold them. */
const recordedSearch = /* @__PURE__ */ createSearch([upgradeSearch], ['template']);

let hasRecordedAny = false;

/** Records an `is` value that the attribute does not, or soon will not, tell. */
export function setIsValue(element: Element, isValue: string | null): void {
  ensureState(element).isValue = isValue;
  hasRecordedAny = true;
  includeName(recordedSearch, dom.localName(element));
  if (!support.hasIsValues && isValue !== null)
    includeSelector(customElementSearch, typeSelector(dom.localName(element)));
}

/** An element's `is` value is fixed at creation, so it is noted before its attribute changes. */
export function pinIsValue(element: unknown): void {
  if (isElement(element)) setIsValue(element, isValueOf(element));
}

const mayHaveRecordedValue = (element: Element): boolean =>
  states.get(element)?.isValue !== undefined || dom.localName(element) === 'template';

/** Whether a copy of the node needs `copyIsValue`. One query spares most copies a walk of both trees. */
export const mayHoldRecordedValues = (node: Node): boolean =>
  hasRecordedAny && listElements(node, recordedSearch).some(mayHaveRecordedValue);

export function copyIsValue(copy: Node, source: Node): void {
  const isValue = states.get(source)?.isValue;
  if (isValue !== undefined) ensureState(copy as Element).isValue = isValue;
}
