// Which nodes of a watched tree hold an element with steps: are one, or have one below them in that tree. A call
// on any other node there needs no search. A mark is never taken off, since a stale one only costs that search.
import { dom } from '../platform/natives.js';
import { revision } from './searches.js';
import { clock, tick, type Watcher } from './watching.js';

/** For each holder, its tree's `movedAt` when its ancestors were last marked. It has no new ones until that changes. */
const holders = new WeakMap<Node, number>();

export interface WatchedTree {
  readonly watcher: Watcher;
  /** The revision of the searches for which its holders are marked. */
  marked: number | undefined;
  /** How many elements the query for those marks found. */
  found: number;
  /** The clock at the last move in it. No two trees share one, so a node that has left unheard is marked anew. */
  movedAt: number;
}

/** The trees that are watched whole, by their roots. */
export const watchedTrees = new WeakMap<Node, WatchedTree>();

export const isHolder = (node: Node): boolean => holders.has(node);

/** Some nodes of the tree at `root` may have new ancestors. */
export function noteMoves(root: Node): void {
  const tree = watchedTrees.get(root);
  tick();
  if (tree) tree.movedAt = clock;
}

function markAncestors(element: Element): void {
  const tree = watchedTrees.get(dom.getRootNode(element));
  if (tree?.marked !== revision) return;
  for (let node: Node | null = element; node && holders.get(node) !== tree.movedAt; node = dom.parentNode(node)) {
    holders.set(node, tree.movedAt);
  }
}

/** Takes all of a tree's elements with steps. */
export function markTree(tree: WatchedTree, elements: Element[]): void {
  tree.marked = revision;
  tree.found = elements.length;
  elements.forEach(markAncestors);
}

const LARGE_INSERTION = 256;

/** Takes elements with steps that have come to one tree. If they are much of it, it drops its marks for now. */
export function markHolders(elements: Element[]): void {
  const tree = watchedTrees.get(dom.getRootNode(elements[0]));
  if (tree?.marked !== revision) return;
  if (elements.length >= LARGE_INSERTION && elements.length > tree.found / 2) tree.marked = undefined;
  else elements.forEach(markAncestors);
}
