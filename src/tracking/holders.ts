// Which nodes of a watched tree hold an element with steps: are one, or have one below them in that tree. A call
// on any other node there needs no search. A mark is never taken off, since a stale one only costs that search.
import { dom } from '../platform/natives.js';
import type { Watcher } from './watchers.js';

/** For each holder, the era in which its ancestors were last marked. */
const holders = new WeakMap<Node, number>();

/** Ends when a node leaves its parent, for a holder may then have new ancestors. */
let era = 0;

export interface WatchedTree {
  readonly watcher: Watcher;
  /** The revision of the searches for which its holders are marked. */
  marked: number | undefined;
  /** How many elements the query for those marks found. */
  found: number;
  /** Counts towards its next rest. */
  plainCalls: number;
}

/** The trees that are watched whole, by their roots. */
export const watchedTrees = new WeakMap<Node, WatchedTree>();

export const isHolder = (node: Node): boolean => holders.has(node);

export function endEra(): void {
  era++;
}

/** Takes an element with steps. A tree gets marks only once it is watched, and a call there has asked for them. */
export function markHolders(element: Element): void {
  if (holders.get(element) === era || watchedTrees.get(dom.getRootNode(element))?.marked === undefined) return;
  for (let node: Node | null = element; node && holders.get(node) !== era; node = dom.parentNode(node)) {
    holders.set(node, era);
  }
}

const LARGE_INSERTION = 256;

/** Takes the elements of one insertion. If they are much of their tree, its marks wait until a call needs them again. */
export function markInserted(elements: Element[]): void {
  const tree = elements.length >= LARGE_INSERTION && watchedTrees.get(dom.getRootNode(elements[0]));
  if (tree && elements.length > tree.found / 2) tree.marked = undefined;
  else elements.forEach(markHolders);
}
