import { captureLater } from '../../platform/capture.js';

const cloneNode = /* @__PURE__ */ captureLater<(document: Document) => Document>('Node', 'cloneNode');

export const importNode = /* @__PURE__ */ captureLater<
  <T extends Node>(document: Document, node: T, depth?: unknown) => T
>('Document', 'importNode');

const twins = new WeakMap<Document, Document>();

/** A document of the same type and mode, without a window. No registry upgrades the elements made in it. */
export function inertTwinOf(document: Document): Document {
  if (!document.defaultView) return document;
  if (!twins.has(document)) twins.set(document, cloneNode(document));
  return twins.get(document)!;
}
