// The parser attaches declarative shadow roots without a record, maybe in a later chunk than their hosts.
import { insertElements } from '../../algorithms/mutation.js';
import { states } from '../../algorithms/state.js';
import { discoverElements } from '../../algorithms/traversal.js';
import { isConnected, isElement, lastChild, openShadowRoot } from '../../host/natives.js';

export const isParsing = (document: Document): boolean => document.readyState === 'loading';

/** The elements that the parser may still have open, and that had no shadow root when last seen. */
const openElements = new WeakMap<Document, Element[]>();

/** Those are the last child of the document, its last child, and so on, and the same in their shadow roots. */
function listOpenElements(document: Document): Element[] {
  const open: Element[] = [];
  const roots: Node[] = [document];
  while (roots.length > 0) {
    for (let node = lastChild(roots.pop()!); isElement(node); node = lastChild(node)) {
      const root = states.get(node)?.attachedRoot;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  return open;
}

export function revisitOpenElements(document: Document): void {
  for (const element of openElements.get(document) || []) {
    if (openShadowRoot(element) && isConnected(element)) insertElements(discoverElements(element), document, true);
  }
  openElements.set(document, isParsing(document) ? listOpenElements(document) : []);
}
