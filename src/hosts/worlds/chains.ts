// Which nodes of the page lie above a content script's elements. The chains join to form a thin copy of
// the page's tree, so that we can tell what moved with a node without looking inside it.
import { queueMicrotask } from '../../platform/scheduling.js';
import { inTreeOrder } from '../../platform/tree-order.js';
import { stepsSearch } from '../../tracking/searches.js';
import { withShadowTrees } from '../../tracking/traversal.js';
import type { Watcher } from '../../tracking/watching.js';

export interface Link {
  readonly node: Node;
  /** The link of the node's parent or host. */
  above: Link | undefined;
  readonly below: Set<Link>;
  /** Whether the node itself needs to hear of its moves. */
  isFollowed: boolean;
  /** Whether a followed element at or below the node has been in the page, which may then hold it. */
  wasInPage: boolean;
  /** Watches the node's children. A node cannot be unobserved, so this outlasts the chain. */
  childWatcher: Watcher | undefined;
  /** The clock when `above` was last checked, so that elements with the same ancestors check them once. */
  checkedAt: number;
}

export const links = new WeakMap<Node, Link>();

export function ensureLink(node: Node): Link {
  let link = links.get(node);
  if (!link) {
    link = {
      node,
      above: undefined,
      below: new Set(),
      isFollowed: false,
      wasInPage: false,
      childWatcher: undefined,
      checkedAt: -1,
    };
    links.set(node, link);
  }
  return link;
}

export function topLinkOf(node: Node): Link | undefined {
  let top = links.get(node);
  while (top?.above) top = top.above;
  return top;
}

export const leadsToFollowed = (link: Link): boolean => link.isFollowed || link.below.size > 0;

/** Above zero from when a link loses its place until any record of that has been delivered. */
let turnsInDoubt = 0;

function countDown(): void {
  if (--turnsInDoubt > 0) queueMicrotask(countDown);
}

/** Such a record has queued its microtask already. Our next may be ahead of that, but the one after it is behind. */
function startDoubting(): void {
  if (turnsInDoubt === 0) queueMicrotask(countDown);
  turnsInDoubt = 2;
}

/** The links that were below a node before the records that are being read, if that is known. */
export const linksBelow = (node: Node): Set<Link> | undefined =>
  turnsInDoubt > 0 ? undefined : links.get(node)?.below;

/** Also takes apart the chain above, as far as it then leads to nothing. */
export function detachLink(link: Link): void {
  if (link.above) startDoubting();
  for (let current = link; current.above;) {
    const { above } = current;
    above.below.delete(current);
    current.above = undefined;
    if (leadsToFollowed(above)) return;
    above.checkedAt = -1;
    current = above;
  }
}

export function attachLink(link: Link, above: Link): void {
  if (link.above === above) return;
  detachLink(link);
  // If the old links still have `above` below this one, they are out of date, and would make a ring.
  for (let other: Link | undefined = above; other && link.below.size > 0; other = other.above) {
    if (other.above === link) detachLink(other);
  }
  link.above = above;
  above.below.add(link);
}

/** The followed elements at or below a node, and what their own shadow trees hold, in tree order. */
export function listFollowed(node: Node): Element[] {
  const followed: Element[] = [];
  const pending = [links.get(node)!];
  while (pending.length > 0) {
    const link = pending.pop()!;
    if (link.isFollowed) followed.push(link.node as Element);
    link.below.forEach((below) => pending.push(below));
  }
  return withShadowTrees(inTreeOrder(followed), stepsSearch);
}
