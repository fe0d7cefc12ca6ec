// Watches the whole trees that the host owns, and replays every record.
import { dom } from '../../platform/natives.js';
import { nodeDocument } from '../../platform/nodes.js';
import { endEra, isHolder, markHolders, watchedTrees } from '../holders.js';
import { revision, stepsSearch } from '../searches.js';
import { discoverElements, listInTree, listWithTreeSteps } from '../traversal.js';
import { type Change, elementsIn, type Move, readRecords } from './changes.js';
import { ATTRIBUTES, catchUp, createPool, documentWatchers, SUBTREE, type Watcher } from './watchers.js';

export const treeWatcherOf = (root: Node): Watcher | undefined => watchedTrees.get(root)?.watcher;

/**
 * An observer follows a removed subtree until the next microtask, even into another observer's tree, and
 * both would then report it. Observing the root again ends that. The watcher must have no records queued.
 */
export function forgetRemovedNodes(watcher: Watcher | undefined, oldParent: Node): void {
  const root = dom.getRootNode(oldParent);
  endEra();
  if (watcher && treeWatcherOf(root) === watcher) watcher.observer.observe(root, SUBTREE);
}

/** False if a node of the tree at `root` is known to hold no element with steps. Its watcher must have caught up. */
export function mayHoldSteps(node: Node, root: Node): boolean {
  const tree = watchedTrees.get(root);
  if (!tree || isHolder(node)) return true;
  if (tree.marked !== revision) {
    tree.marked = revision;
    const elements = listInTree(root, stepsSearch);
    tree.found = elements.length;
    elements.forEach(markHolders);
  }
  return isHolder(node);
}

/** Marks cannot spare this query: the parent may have been in another tree, without any, when the node left. */
function listDeparted(node: Node, parent: Node): Element[] {
  // We may not be watching the window that it has gone to.
  return nodeDocument(node) === nodeDocument(parent) ? listWithTreeSteps(node) : discoverElements(node);
}

export function readMoves(
  records: MutationRecord[],
  watcher: Watcher,
  listRemoved: Move['list'],
  listInserted = listRemoved,
): Change[] {
  const oldParents = new Set<Node>();
  let lastInserted: Node | undefined;
  const changes = readRecords(records, (record, changes) => {
    const parent = record.target;
    for (const node of elementsIn(record.removedNodes)) {
      changes.push({ kind: 'removal', node, parent, list: listRemoved });
      oldParents.add(parent);
      lastInserted = undefined;
    }
    // The parser reports each node, though listing its ancestor finds it already.
    if (lastInserted && dom.contains(lastInserted, parent)) return;
    changes.push({ kind: 'children', parent });
    for (const node of elementsIn(record.addedNodes)) {
      changes.push({ kind: 'insertion', node, parent, list: listInserted });
      lastInserted = node;
    }
  });
  oldParents.forEach((parent) => forgetRemovedNodes(watcher, parent));
  return changes;
}

/** What our own calls insert has no shadow root that we do not know of. */
export const readOwnChanges = (records: MutationRecord[], watcher: Watcher): Change[] =>
  readMoves(records, watcher, listWithTreeSteps);

export const takeTreeWatcher = /* @__PURE__ */ createPool((records, watcher) =>
  readMoves(records, watcher, listDeparted, discoverElements),
);

/** Returns false if the tree was watched already. */
export function watchTree(root: Node): boolean {
  const home = nodeDocument(root);
  const previous = treeWatcherOf(root);
  if (previous?.home === home) return false;
  const watcher = takeTreeWatcher(home);
  watchedTrees.set(root, { watcher, marked: undefined, found: 0, plainCalls: 0 });
  watcher.observer.observe(root, SUBTREE);
  if (root === home) documentWatchers.add(watcher);
  if (previous) {
    catchUp(previous);
    // There is no unobserve(). An adopted root's old observer is left watching for what cannot happen to it.
    previous.observer.observe(root, ATTRIBUTES);
  }
  return true;
}
