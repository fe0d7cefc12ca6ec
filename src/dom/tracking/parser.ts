// The parser attaches declarative shadow roots without a record, maybe in a later chunk than their hosts.
import { states } from '../../algorithms/state.js';
import { dom } from '../../platform/natives.js';
import { isElement } from '../../platform/nodes.js';
import { discoverElements } from '../traversal.js';
import { insertElements } from '../tree-steps.js';

export const isParsing = (document: Document): boolean => document.readyState === 'loading';

/** The elements that the parser may still have open, and that had no shadow root when last seen. */
const openElements = new WeakMap<Document, Element[]>();

/** Those are the last child of the document, its last child, and so on, and the same in their shadow roots. */
function listOpenElements(document: Document): Element[] {
  const open: Element[] = [];
  const roots: Node[] = [document];
  while (roots.length > 0) {
    for (let node = dom.lastChild(roots.pop()!); isElement(node); node = dom.lastChild(node)) {
      const root = states.get(node)?.attachedRoot;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  return open;
}

export function revisitOpenElements(document: Document): void {
  for (const element of openElements.get(document) || []) {
    if (dom.shadowRoot(element) && dom.isConnected(element)) insertElements(discoverElements(element), document, true);
  }
  openElements.set(document, isParsing(document) ? listOpenElements(document) : []);
}
