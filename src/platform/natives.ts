// The DOM as it was before we patched it. Going through these also defeats
// classes that override a member, and form controls named after one.
import { captureLater } from './capture.js';
import type { Listen } from './dom.js';

export { captureNatives } from './dom.js';
export * as dom from './dom.js';

export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_FRAGMENT_NODE = 11;

// Only some hosts and features use the rest.

export const previousElementSibling = /* @__PURE__ */ captureLater<(element: Element) => Element | null>(
  'Element',
  'previousElementSibling',
);
export const closest = /* @__PURE__ */ captureLater<(element: Element, selector: string) => Element | null>(
  'Element',
  'closest',
);
export const adoptNode = /* @__PURE__ */ captureLater<<T extends Node>(document: Document, node: T) => T>(
  'Document',
  'adoptNode',
);
export const insertBefore = /* @__PURE__ */ captureLater<(parent: Node, node: Node, child: Node | null) => Node>(
  'Element',
  'insertBefore',
);
export const remove = /* @__PURE__ */ captureLater<(element: Element) => void>('Element', 'remove');
export const unlisten = /* @__PURE__ */ captureLater<Listen>('Element', 'removeEventListener');
export const dispatchEvent = /* @__PURE__ */ captureLater<(target: EventTarget, event: Event) => boolean>(
  'Element',
  'dispatchEvent',
);
export const focus = /* @__PURE__ */ captureLater<(element: Element) => void>('HTMLElement', 'focus');
