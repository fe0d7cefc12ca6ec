// Both shields are put on in another document. Being adopted restarts images, drops constructed sheets and runs
// callbacks, so an element goes there without any other.
import { states } from '../../algorithms/state.js';
import { unobserved } from '../../dom/tracking/calls.js';
import { watcherOf } from '../../dom/tracking/roots.js';
import { dom } from '../../platform/natives.js';
import { childElements, nodeDocument, toArray } from '../../platform/nodes.js';
import { adoptNode, insertBefore, remove } from '../../platform/rare-natives.js';

/** These would pick another option if theirs left one by one. */
const LISTS_OF_OPTIONS = /^(select|optgroup)$/;

/** Runs `steps` while some elements, given in tree order, are out of their places. */
function whileOut(elements: Element[], steps: () => void): void {
  if (elements.length === 0) return steps();
  const places = elements.map((element) => [dom.parentNode(element)!, element, dom.nextSibling(element)] as const);
  // Nothing watches an inert document.
  const parents = new Set(nodeDocument(elements[0]).defaultView ? places.map(([parent]) => parent) : []);
  unobserved(
    [...parents].map((parent) => watcherOf(parent)),
    () => {
      for (const element of elements) remove(element);
      steps();
      for (const place of places.reverse()) insertBefore(...place);
    },
  );
}

/** Runs `steps` while an element is in the document `away`, and is all of its tree but for text. */
export function visitAlone(element: Element, away: Document, steps: () => void): void {
  const home = nodeDocument(element);
  const root = states.get(element)?.attachedRoot;
  const sheets = toArray(root?.adoptedStyleSheets || []);
  const leaving = (dom.parentNode(element) ? [element] : []).concat(
    root ? childElements(root) : [],
    LISTS_OF_OPTIONS.test(dom.localName(element)) ? [] : childElements(element),
  );
  whileOut(leaving, () => {
    adoptNode(away, element);
    steps();
    adoptNode(home, element);
  });
  if (sheets.length > 0) root!.adoptedStyleSheets = sheets;
}
