// Watches whole trees, and replays every record. On a page those are the documents and their shadow roots.
// In a content script they are only the shadow roots that it attached.
import { insertionSearch } from '../../algorithms/searches.js';
import { discoverElements, listElements } from '../../algorithms/traversal.js';
import { contains, getRootNode, nodeDocument } from '../../host/natives.js';
import { hasShadyDOM } from '../../host/shady-dom.js';
import { type Change, elementsIn, isMove, type Move, readRecords } from './changes.js';
import { ATTRIBUTES, catchUp, createPool, documentWatchers, SUBTREE, type Watcher } from './watchers.js';

const watchersByRoot = new WeakMap<Node, Watcher>();

export const treeWatcherOf = (root: Node): Watcher | undefined => watchersByRoot.get(root);

/**
 * An observer follows a removed subtree until the next microtask, even into another observer's tree, and
 * both would then report it. Observing the root again ends that. The watcher must have no records queued.
 */
export function forgetRemovedNodes(watcher: Watcher | undefined, oldParent: Node): void {
  const root = getRootNode(oldParent);
  if (watcher && watchersByRoot.get(root) === watcher) watcher.observer.observe(root, SUBTREE);
}

export const listWithTreeSteps = (node: Node): Element[] => listElements(node, insertionSearch);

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
    if (lastInserted && contains(lastInserted, parent)) return;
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

/** ShadyDOM renders slots by moving nodes, which in its logical tree have stayed where they were. */
const asSighting = (change: Change): Change =>
  isMove(change) ? { kind: 'sighting', elements: change.list(change.node) } : change;

export const takeTreeWatcher = createPool((records, watcher) => {
  const changes = readMoves(records, watcher, listWithTreeSteps, discoverElements);
  return hasShadyDOM ? changes.map(asSighting) : changes;
});

/** Returns false if the tree was watched already. */
export function watchTree(root: Node): boolean {
  const home = nodeDocument(root);
  const previous = watchersByRoot.get(root);
  if (previous?.home === home) return false;
  const watcher = takeTreeWatcher(home);
  watchersByRoot.set(root, watcher);
  watcher.observer.observe(root, SUBTREE);
  if (root === home) documentWatchers.add(watcher);
  if (previous) {
    catchUp(previous);
    // There is no unobserve(). An adopted root's old observer is left watching for what cannot happen to it.
    previous.observer.observe(root, ATTRIBUTES);
  }
  return true;
}
