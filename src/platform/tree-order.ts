// https://dom.spec.whatwg.org/#concept-shadow-including-tree-order
import { dom } from './natives.js';
import { parentOrHost, shadowHostOf } from './nodes.js';

const FOLLOWING = 4;

/** Comparing two siblings can pass over all the others, so a longer list is read off its parent in one pass. */
const MOST_COMPARED = 16;

function sortChildren(parent: Node, nodes: Node[]): Node[] {
  if (nodes.length < 2) return nodes;
  const sorted = nodes.filter(shadowHostOf);
  const children = nodes.filter((node) => !shadowHostOf(node));
  if (children.length <= MOST_COMPARED) {
    return sorted.concat(children.sort((a, b) => (dom.compareDocumentPosition(a, b) & FOLLOWING ? -1 : 1)));
  }
  const remaining = new Set(children);
  for (let child = dom.firstChild(parent); child && remaining.size > 0; child = dom.nextSibling(child)) {
    if (remaining.delete(child)) sorted.push(child);
  }
  return sorted;
}

/** Looks only at the elements' ancestors, however large the trees around them are. */
export function inTreeOrder(elements: Element[]): Element[] {
  if (elements.length < 2) return elements;
  const childrenOf = new Map<Node, Node[]>();
  const pending: Node[] = [];
  for (const element of elements) {
    let child: Node | undefined;
    let node: Node | null = element;
    while (node && !childrenOf.has(node)) {
      childrenOf.set(node, child ? [child] : []);
      child = node;
      node = parentOrHost(node);
    }
    if (child) (node ? childrenOf.get(node)! : pending).push(child);
  }

  const wanted = new Set<Node>(elements);
  const sorted: Element[] = [];
  pending.reverse();
  while (pending.length > 0) {
    const node = pending.pop()!;
    if (wanted.has(node)) sorted.push(node as Element);
    for (const child of sortChildren(node, childrenOf.get(node)!).reverse()) pending.push(child);
  }
  return sorted;
}
