// The documents in which elements are made and shielded, out of the reach of the page's registry.
import { states } from '../../engine/state.js';
import { captureLater } from '../../platform/capture.js';
import { adoptNode, dom, insertBefore } from '../../platform/natives.js';
import { childElements, isInWindow, nodeDocument, toArray } from '../../platform/nodes.js';
import { unobserved } from '../../tracking/calls.js';
import { watcherOf } from '../../tracking/trees.js';

const cloneNode = /* @__PURE__ */ captureLater<(document: Document) => Document>('Node', 'cloneNode');

export const importNode = /* @__PURE__ */ captureLater<
  <T extends Node>(document: Document, node: T, depth?: unknown) => T
>('Document', 'importNode');

export const attachShadow = /* @__PURE__ */ captureLater<(shadowHost: Element, init: ShadowRootInit) => ShadowRoot>(
  'Element',
  'attachShadow',
);

const modeOf = /* @__PURE__ */ captureLater<(document: Document) => string>('Document', 'compatMode');

const twins = new WeakMap<Document, Document>();

/** A document of the same type and mode, without a window. No registry upgrades the elements made in it. */
export function inertTwinOf(document: Document): Document {
  if (!dom.defaultView(document)) return document;
  // `document.open()` can change the mode.
  if (!twins.has(document) || modeOf(twins.get(document)!) !== modeOf(document)) {
    // WebKit's copy of an XHTML document is a plain XML one, and the other way round.
    twins.set(document, cloneNode(cloneNode(document)));
  }
  return twins.get(document)!;
}

const createDocumentFragment = /* @__PURE__ */ captureLater<(document: Document) => DocumentFragment>(
  'Document',
  'createDocumentFragment',
);

/**
 * In WebKit an element from an inert document waits for a registry, and takes that of its first parent which does not.
 * In a fragment that a window has made it stops waiting, and from then on has its document's.
 */
export const createFragment = (owner: Document): DocumentFragment => adoptNode(owner, createDocumentFragment(document));

const createRange = /* @__PURE__ */ captureLater<(document: Document) => Range>('Document', 'createRange');

/** A range that parses markup as a node's content, and for the given document. */
export function rangeIn(node: Node, document = nodeDocument(node)): Range {
  const range = createRange(document);
  range.selectNodeContents(node);
  return range;
}

/** These would pick another option if theirs left one by one. */
const LISTS_OF_OPTIONS = /^(select|optgroup)$/;

/** Runs `steps` while some elements, given in tree order, are out of their places. */
function whileOut(elements: Element[], steps: () => void): void {
  if (elements.length === 0) return steps();
  const places = elements.map((element) => [dom.parentNode(element)!, element, dom.nextSibling(element)] as const);
  // Nothing watches an inert document.
  const parents = new Set(isInWindow(elements[0]) ? places.map(([parent]) => parent) : []);
  unobserved(
    [...parents].map((parent) => watcherOf(parent)),
    () => {
      const aside = createFragment(nodeDocument(elements[0]));
      for (const element of elements) insertBefore(aside, element, null);
      steps();
      for (const place of places.reverse()) insertBefore(...place);
    },
  );
}

/**
 * Runs `steps` while an element is in the document `away`, and is all of its tree but for text. Being adopted restarts
 * images, drops constructed sheets and runs callbacks, so no other element goes with it.
 */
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
