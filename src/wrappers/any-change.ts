// The wrappers for any member that changes a tree. They learn what the call did from the records that it made.
import { blockedDocument } from '../engine/failure.js';
import { childrenChangedSteps } from '../engine/hooks.js';
import { ownership } from '../engine/ownership.js';
import { windowOf } from '../engine/realms.js';
import { engine, tracks } from '../engine/registry.js';
import { domException } from '../platform/errors.js';
import { DOCUMENT_FRAGMENT_NODE, dom, ELEMENT_NODE } from '../platform/natives.js';
import { childElements, documentIfConnected, isNode, nodeDocument } from '../platform/nodes.js';
import type { Method } from '../platform/patch.js';
import { withCall, withTreeCall } from '../tracking/calls.js';
import { noteMoves } from '../tracking/holders.js';
import { replayCall, type Snapshot } from '../tracking/replay.js';
import { listForReplay } from '../tracking/traversal.js';
import { readMoves, readOwnChanges, treeWatcherOf } from '../tracking/trees.js';
import { attributeWatcherOf, catchUpAll, createWatcher, SUBTREE } from '../tracking/watchers.js';
import { type Watcher, watching } from '../tracking/watching.js';
import { ownerOf } from './owned-objects.js';

/** One call of a member that changes the tree around a node, which for most is the parent of what comes and goes. */
export interface Call {
  readonly native: Method;
  readonly receiver: unknown;
  readonly args: unknown[];
  readonly parent: Node;
  /** Runs after the member, and lists the elements with steps that it made from markup. */
  listParsed?: () => Element[];
}

/** The elements that a call moves if it is given these arguments. A fragment stands for its children. */
export function movedElements(args: unknown[]): Element[] {
  const elements: Element[] = [];
  for (const node of args.filter(isNode)) {
    if (dom.nodeType(node) === ELEMENT_NODE) elements.push(node as Element);
    if (dom.nodeType(node) === DOCUMENT_FRAGMENT_NODE) for (const child of childElements(node)) elements.push(child);
  }
  return elements;
}

/** Detached trees have no watcher of their own, so a call that needs one brings it. */
function watchDetachedTrees(roots: Node[]): Watcher | undefined {
  const unwatched = roots.filter((root) => !treeWatcherOf(root) && !dom.isConnected(root));
  if (unwatched.length === 0) return undefined;
  const watcher = createWatcher(nodeDocument(roots[0]), readOwnChanges);
  for (const root of unwatched) watcher.observer.observe(root, SUBTREE);
  return watcher;
}

/** `moved` are the elements that the call may take from their places, in the order that it takes them. */
export function changeAnyTree(call: Call, moved = movedElements(call.args)): unknown {
  const { native, receiver, args, parent, listParsed } = call;
  if (!engine.isActive) {
    watching.trackEarlyCall?.(parent, moved, parent);
    const result = native.apply(receiver, args);
    listParsed?.();
    return result;
  }
  ownership.beforeConnection?.(parent, args);
  const roots = [...new Set([parent, ...moved.filter(dom.parentNode)].map((node) => dom.getRootNode(node)))];
  for (const root of roots) ownership.beforeChange?.(root);
  const watchers = new Set([attributeWatcherOf(parent)]);
  for (const root of roots) for (const watcher of watching.watchersBelow(root)) watchers.add(watcher);
  const temporary = tracks.detachedTrees ? watchDetachedTrees(roots) : undefined;
  const involved = [...watchers.add(temporary)].filter((watcher) => watcher !== undefined);

  return withTreeCall(involved, () => {
    const snapshots = new Map<Node, Snapshot>();
    for (const element of moved)
      snapshots.set(element, { elements: listForReplay(element), connectedTo: documentIfConnected(element) });
    let parsed: Element[] = [];
    try {
      const result = native.apply(receiver, args);
      if (listParsed) parsed = listParsed();
      return result;
    } finally {
      const histories = involved.map((watcher) => readMoves(watcher.observer.takeRecords(), watcher, listForReplay));
      temporary?.observer.disconnect();
      // Not every move has a record: ShadyDOM makes none for what it does not render.
      roots.forEach(noteMoves);
      replayCall(histories, snapshots, parsed);
      childrenChangedSteps.run?.(parent);
    }
  });
}

/** Wraps a member that changes the tree around a node, which `subjectOf` finds from its `this`. */
export const wrapAnyChange = (native: Method, subjectOf: (receiver: unknown) => unknown): Method =>
  function (...args) {
    const subject = subjectOf(this);
    return isNode(subject)
      ? changeAnyTree({ native, receiver: this, args, parent: subject })
      : native.apply(this, args);
  };

export const containerOfRange = (range: unknown): unknown => (range as Range | undefined)?.commonAncestorContainer;

export const changeTree = (native: Method): Method => wrapAnyChange(native, (node) => node);

export const changeOwnerTree = (native: Method): Method => wrapAnyChange(native, ownerOf);

export const changeRange = (native: Method): Method => wrapAnyChange(native, containerOfRange);

export const changeSelection = (native: Method): Method =>
  wrapAnyChange(native, (selection) => (selection as Selection | undefined)?.anchorNode);

/** For the members that hand a document to its parser or its editor, and so can change any part of it. */
export const editDocument = (native: Method): Method =>
  function (...args) {
    if (!isNode(this)) return native.apply(this, args);
    const watchers = watching.allWatchersOf(this);
    return withCall(watchers, () => {
      try {
        return native.apply(this, args);
      } finally {
        catchUpAll(watchers);
      }
    });
  };

// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html
export function writeDocument(native: Method, name: string): Method {
  const edit = editDocument(native);
  return function (...args) {
    // With three arguments, open() is window.open().
    if (name === 'open' && args.length > 2) return native.apply(this, args);
    if (blockedDocument && this === blockedDocument) {
      const message = `document.${name}() cannot run while the parser creates a custom element.`;
      throw domException(windowOf(blockedDocument), 'InvalidStateError', message);
    }
    tracks.earlyCalls = !engine.isActive;
    return edit.apply(this, args);
  };
}
