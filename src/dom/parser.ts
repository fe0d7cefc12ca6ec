// The parser attaches declarative shadow roots without a record, maybe in a later chunk than their hosts.
import { isConnected, isElement, lastChild, openShadowRoot } from '../host/natives.js';
import { states } from '../algorithms/state.js';
import { walk } from '../algorithms/traversal.js';
import { insertionSteps } from '../algorithms/tree-steps.js';

export const isParsing = (document: Document): boolean => document.readyState === 'loading';

/** The elements that the parser may still have open, and that had no shadow root when last seen. */
const openElements = new WeakMap<Document, Element[]>();

export function rediscover(node: Node): void {
  walk(node, (element, state) => insertionSteps(element, state, true), true);
}

export function revisitOpenElements(document: Document): void {
  for (const element of openElements.get(document) || []) {
    if (openShadowRoot(element) && isConnected(element)) rediscover(element);
  }
  const open: Element[] = [];
  const roots: Node[] = isParsing(document) ? [document] : [];
  for (let node: Node | null | undefined; (node = roots.pop());) {
    while ((node = lastChild(node)) && isElement(node)) {
      const root = states.get(node)?.attachedRoot;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  openElements.set(document, open);
}
