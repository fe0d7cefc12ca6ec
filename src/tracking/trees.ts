// Watches the whole trees that the host owns, from when each first matters, and replays every record.
import { insertionSteps, subscribe } from '../engine/hooks.js';
import { documentOf, inEveryRealm, listRealms } from '../engine/realms.js';
import type { ElementState, Realm } from '../engine/records.js';
import { engine } from '../engine/registry.js';
import { states } from '../engine/state.js';
import { dom } from '../platform/natives.js';
import { nodeDocument, shadowHostOf } from '../platform/nodes.js';
import { type Change, elementsIn, type Move, readRecords } from './changes.js';
import { isHolder, markTree, noteMoves, watchedTrees } from './holders.js';
import { revision, type Search, stepsSearch } from './searches.js';
import {
  discoverElements,
  listElements,
  listInTree,
  listWithTreeSteps,
  NO_ELEMENTS,
  setShadowRoot,
} from './traversal.js';
import { ATTRIBUTES, catchUp, createPool, documentWatchers, SUBTREE } from './watchers.js';
import { type Watcher, watching } from './watching.js';

export const treeWatcherOf = (root: Node): Watcher | undefined => watchedTrees.get(root)?.watcher;

/**
 * An observer follows a removed subtree until the next microtask, even into another observer's tree, and
 * both would then report it. Observing the root again ends that. The watcher must have no records queued.
 */
export function forgetRemovedNodes(watcher: Watcher | undefined, oldParent: Node): void {
  const root = dom.getRootNode(oldParent);
  noteMoves(root);
  if (watcher && treeWatcherOf(root) === watcher) watcher.observer.observe(root, SUBTREE);
}

/** What `list` finds for a node of the tree at `root`, whose watcher must have caught up. */
export function listHeld(node: Node, root: Node, search: Search, list = listElements): Element[] {
  const tree = watchedTrees.get(root);
  const isMarked = tree?.marked === revision;
  if (isMarked && !isHolder(node)) return NO_ELEMENTS;
  const elements = list(node, search);
  // Marks only spare the searches that find nothing, so a tree gets them at the first of those.
  if (tree && !isMarked && elements.length === 0) {
    // This gives the new marks a time that no other tree's have.
    noteMoves(root);
    markTree(tree, listInTree(root, stepsSearch));
  }
  return elements;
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
  watchedTrees.set(root, { watcher, marked: undefined, found: 0, movedAt: 0 });
  watcher.observer.observe(root, SUBTREE);
  if (root === home) documentWatchers.add(watcher);
  if (previous) {
    catchUp(previous);
    // There is no unobserve(). An adopted root's old observer is left watching for what cannot happen to it.
    previous.observer.observe(root, ATTRIBUTES);
  }
  return true;
}

/** Watches a root, and the trees around a connected one, until `watch` says that one was watched already. */
export function watchOutwards(root: Node, watch: (root: Node) => boolean): void {
  while (engine.isActive && watch(root)) {
    const shadowHost = shadowHostOf(root);
    if (!shadowHost || !dom.isConnected(root)) return;
    if (!states.get(shadowHost)?.attachedRoot) setShadowRoot(shadowHost, root as ShadowRoot);
    root = dom.getRootNode(shadowHost);
  }
}

/** The watcher of a whole tree. A detached tree has none, unless it is a shadow tree. */
export function watcherOfRoot(root: Node): Watcher | undefined {
  const watcher = treeWatcherOf(root);
  if (watcher || !dom.isConnected(root)) return watcher;
  watching.watchRoot(root);
  return treeWatcherOf(root);
}

/** The watcher that gets a record when a node's children change. */
export const watcherOf = (parent: Node, root = dom.getRootNode(parent)): Watcher | undefined =>
  watcherOfRoot(root) || watching.childWatcherOf?.(parent);

type Steps = (element: Element, state: ElementState | undefined) => void;

/** Runs some steps for a document's elements with steps, so that a late feature sees what it has missed. */
export function visitDocument(document: Document, steps: Steps): void {
  for (const element of watching.listInDocument(document, stepsSearch)) steps(element, states.get(element));
}

/** The same for all our documents. Our elements can also be in windows that lack the script. */
export function visitEveryElement(steps: Steps): void {
  const documents = listRealms()
    .map(documentOf)
    .concat(documentWatchers.items().map(({ home }) => home));
  new Set(documents).forEach((document) => visitDocument(document, steps));
}

const lastingSteps = new Set<Steps>();

const visitRealm = (realm: Realm): void => lastingSteps.forEach((steps) => visitDocument(documentOf(realm), steps));

/** As `visitEveryElement`, and for each that is inserted from now on, or is in a window that joins. */
export function forEveryElement(steps: Steps): void {
  if (lastingSteps.has(steps)) return;
  inEveryRealm(visitRealm);
  lastingSteps.add(steps);
  subscribe(insertionSteps, steps);
  visitEveryElement(steps);
}
