// The wrapper for any member that changes a tree. It learns what the call did from the records that it made.
import { childrenChangedSteps, notify } from '../../algorithms/hooks.js';
import {
  childElements,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  getRootNode,
  isConnected,
  isNode,
  nodeDocument,
  nodeType,
  parentNode,
} from '../../host/natives.js';
import type { Method } from '../../host/patch.js';
import { isActive, tracksDetachedTrees } from '../tracking/activity.js';
import { attributeWatcherOf } from '../tracking/attributes.js';
import { replayCall, type Snapshot } from '../tracking/replay.js';
import { watchersBelow } from '../tracking/roots.js';
import { readMoves, readOwnChanges, treeWatcherOf } from '../tracking/trees.js';
import { createWatcher, SUBTREE, type Watcher } from '../tracking/watchers.js';
import { listInterleaved, withInterleavedCall } from './interleaving.js';

/** The elements that a call moves if it is given these arguments. A fragment stands for its children. */
export function movedElements(args: unknown[]): Element[] {
  const elements: Element[] = [];
  for (const node of args.filter(isNode)) {
    if (nodeType(node) === ELEMENT_NODE) elements.push(node as Element);
    if (nodeType(node) === DOCUMENT_FRAGMENT_NODE) for (const child of childElements(node)) elements.push(child);
  }
  return elements;
}

/** Detached trees have no watcher of their own, so a call that needs one brings it. */
function watchDetachedTrees(roots: Node[]): Watcher | undefined {
  const unwatched = roots.filter((root) => !treeWatcherOf(root) && !isConnected(root));
  if (unwatched.length === 0) return undefined;
  const watcher = createWatcher(nodeDocument(roots[0]), readOwnChanges);
  for (const root of unwatched) watcher.observer.observe(root, SUBTREE);
  return watcher;
}

/**
 * Calls a member that changes the tree around `subject`. `moved` are the elements that it may take from their
 * places, in the order that it takes them. `listParsed` lists what it made from markup.
 */
export function changeAnyTree(
  native: Method,
  receiver: unknown,
  args: unknown[],
  subject: Node,
  moved = movedElements(args),
  listParsed?: () => Element[],
): unknown {
  if (!isActive) {
    const result = native.apply(receiver, args);
    listParsed?.();
    return result;
  }
  const roots = Array.from(new Set([subject, ...moved.filter(parentNode)].map((node) => getRootNode(node))));
  const watchers = new Set([attributeWatcherOf(subject)]);
  for (const root of roots) for (const watcher of watchersBelow(root)) watchers.add(watcher);
  const temporary = tracksDetachedTrees ? watchDetachedTrees(roots) : undefined;
  const involved = Array.from(watchers.add(temporary)).filter((watcher) => watcher !== undefined);

  return withInterleavedCall(involved, () => {
    const snapshots = new Map<Node, Snapshot>();
    for (const element of moved) {
      snapshots.set(element, { elements: listInterleaved(element), wasConnected: isConnected(element) });
    }
    let parsed: Element[] = [];
    try {
      const result = native.apply(receiver, args);
      if (listParsed) parsed = listParsed();
      return result;
    } finally {
      const histories = involved.map((watcher) => readMoves(watcher.observer.takeRecords(), watcher, listInterleaved));
      temporary?.observer.disconnect();
      replayCall(histories, snapshots, parsed);
      notify(childrenChangedSteps, subject);
    }
  });
}

/** Wraps a member that changes the tree around its subject, which by default is the node that it is called on. */
export const wrapAnyChange = (native: Method, subjectOf = (receiver: unknown): unknown => receiver): Method =>
  function (...args) {
    const subject = isActive ? subjectOf(this) : undefined;
    return isNode(subject) ? changeAnyTree(native, this, args, subject) : native.apply(this, args);
  };
