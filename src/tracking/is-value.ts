// An element's `is` value, where its attribute does not tell it. A browser that ignores `is` would also leave the
// value out of the element's markup, so there we write the attribute.
import type { ElementState } from '../engine/records.js';
import { ensureState, isValueOf, states } from '../engine/state.js';
import { dom } from '../platform/natives.js';
import { isHTMLElement } from '../platform/nodes.js';
import { support } from '../platform/support.js';
import type { Change } from './changes.js';
import { restoreLater, writeAttribute } from './own-attributes.js';
import { cloningSearch, customElementSearch, includeKind } from './searches.js';
import { listWithTreeSteps } from './traversal.js';
import { createPool } from './watchers.js';

/** Until then, a copy has nothing to learn from its original. */
export let hasRecordedValues = false;

const IS_ATTRIBUTE: MutationObserverInit = { attributeFilter: ['is'] };

/** Searches miss an element without the attribute, so it may have moved unseen meanwhile. */
const takeMarkerWatcher = /* @__PURE__ */ createPool((records) =>
  records.map(({ target }): Change => {
    checkIsAttribute(target as Element);
    return { kind: 'sighting', elements: listWithTreeSteps(target) };
  }),
);

function claimAttribute(state: ElementState): void {
  (state.ownAttributes ||= new Map()).set('is', undefined);
  takeMarkerWatcher(document).observer.observe(state.element, IS_ATTRIBUTE);
}

const lacksMarker = (element: Element): boolean =>
  !support.hasIsValues && dom.getAttribute(element, 'is') === null && isHTMLElement(element) && !!isValueOf(element);

function writeMarker(element: Element): void {
  if (!lacksMarker(element)) return;
  writeAttribute(element, 'is', isValueOf(element));
  claimAttribute(ensureState(element));
}

function record(element: Element, isValue: string | null): void {
  ensureState(element).isValue = isValue;
  hasRecordedValues = true;
}

/** Gives a new element its value. */
export function setIsValue(element: Element, isValue: string | null): void {
  record(element, isValue);
  writeMarker(element);
}

/** An element's `is` value is fixed at creation, so it is noted before its attribute changes. */
export function pinIsValue(element: Element): void {
  record(element, isValueOf(element));
  // The attribute is about to be the author's, and without a watcher nothing else would say so.
  const state = states.get(element)!;
  if (!state.attributeWatcher) state.ownAttributes?.delete('is');
}

/** After that change, the markup must still have the value, and searches must still find the element. */
export function checkIsAttribute(element: Element): void {
  if (lacksMarker(element)) restoreLater(element, writeMarker);
  if (dom.matches(element, customElementSearch.selector)) return;
  includeKind(isValueOf(element) === null ? cloningSearch : customElementSearch, dom.localName(element));
}

export function copyIsValue(copy: Node, source: Node): void {
  const state = states.get(source);
  if (state?.isValue === undefined) return;
  const isMarked = state.ownAttributes?.has('is') && dom.getAttribute(copy as Element, 'is') !== null;
  if (isMarked) claimAttribute(ensureState(copy as Element));
  setIsValue(copy as Element, state.isValue);
}
