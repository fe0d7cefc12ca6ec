// Watches the whole trees that the host owns, and replays every record.
import { dom } from '../../platform/natives.js';
import { nodeDocument } from '../../platform/nodes.js';
import { discoverElements, listWithTreeSteps } from '../traversal.js';
import { type Change, elementsIn, type Move, readRecords } from './changes.js';
import { ATTRIBUTES, catchUp, createPool, documentWatchers, SUBTREE, type Watcher } from './watchers.js';

const watchersByRoot = new WeakMap<Node, Watcher>();

export const treeWatcherOf = (root: Node): Watcher | undefined => watchersByRoot.get(root);

/**
 * An observer follows a removed subtree until the next microtask, even into another observer's tree, and
 * both would then report it. Observing the root again ends that. The watcher must have no records queued.
 */
export function forgetRemovedNodes(watcher: Watcher | undefined, oldParent: Node): void {
  const root = dom.getRootNode(oldParent);
  if (watcher && watchersByRoot.get(root) === watcher) watcher.observer.observe(root, SUBTREE);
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
  readMoves(records, watcher, listWithTreeSteps, discoverElements),
);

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
