// Which nodes of the page lie above a content script's elements. The chains join to form a thin copy of
// the page's tree, so that we can tell what moved with a node without looking inside it.
import { insertionSearch } from '../../algorithms/searches.js';
import { withShadowTrees } from '../../algorithms/traversal.js';
import { inTreeOrder } from '../../algorithms/tree-order.js';
import type { Watcher } from './watchers.js';

export interface Link {
  readonly node: Node;
  /** The link of the node's parent or host. */
  above: Link | undefined;
  readonly below: Set<Link>;
  /** Whether the node itself needs to hear of its moves. */
  isFollowed: boolean;
  /** Watches the node's children. A node cannot be unobserved, so this outlasts the chain. */
  childWatcher: Watcher | undefined;
  /** The renewal that last checked `above` against the tree. */
  checkedIn: number;
}

export const links = new WeakMap<Node, Link>();

export function ensureLink(node: Node): Link {
  let link = links.get(node);
  if (!link) {
    link = { node, above: undefined, below: new Set(), isFollowed: false, childWatcher: undefined, checkedIn: -1 };
    links.set(node, link);
  }
  return link;
}

export const leadsToFollowed = (link: Link): boolean => link.isFollowed || link.below.size > 0;

/** Also takes apart the chain above, as far as it then leads to nothing. */
export function detachLink(link: Link): void {
  for (let current = link; current.above;) {
    const { above } = current;
    above.below.delete(current);
    current.above = undefined;
    if (leadsToFollowed(above)) return;
    above.checkedIn = -1;
    current = above;
  }
}

export function attachLink(link: Link, above: Link): void {
  if (link.above === above) return;
  detachLink(link);
  link.above = above;
  above.below.add(link);
}

/** The followed elements at or below a node, and what their own shadow trees hold, in tree order. */
export function listFollowed(node: Node): Element[] {
  const followed: Element[] = [];
  // A set, because links that are out of date can form a ring.
  const reached = new Set([links.get(node)!]);
  reached.forEach((link) => {
    if (link.isFollowed) followed.push(link.node as Element);
    link.below.forEach((below) => reached.add(below));
  });
  return withShadowTrees(inTreeOrder(followed), insertionSearch);
}
