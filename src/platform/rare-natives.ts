// As natives.ts, for the members that only some hosts and features use.
import { captureLater } from './capture.js';
import type { Listen } from './natives.js';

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
