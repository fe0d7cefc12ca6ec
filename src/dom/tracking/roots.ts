// Which watcher looks after a node. On a page every connected tree is watched whole. A content script watches
// its own shadow roots that way, and the page's trees through ancestors.ts and arrivals.ts.
import { isPrivate } from '../../algorithms/ownership.js';
import type { Search } from '../../algorithms/searches.js';
import { type ElementState, states } from '../../algorithms/state.js';
import { listElements, setShadowRoot } from '../../algorithms/traversal.js';
import { getRootNode, hostOf, isConnected } from '../../host/natives.js';
import { isContentScript } from '../../host/world.js';
import { isActive } from './activity.js';
import { ancestorWatchers, followElement } from './ancestors.js';
import { arrivalWatcherOf, watchArrivals } from './arrivals.js';
import { links, listFollowed } from './chains.js';
import { treeWatcherOf, watchTree } from './trees.js';
import { catchUpAll, type Watcher } from './watchers.js';

const ownRoots = new WeakSet<Node>();

/** Whether a content script attached a shadow root. */
export const isOwnRoot = (root: Node): boolean => ownRoots.has(root);

export function claimShadowRoot({ element, attachedRoot }: ElementState): void {
  ownRoots.add(attachedRoot!);
  followElement(element);
}

function startWatching(root: Node): boolean {
  if (!isContentScript || ownRoots.has(root)) return watchTree(root);
  return !isPrivate && watchArrivals(root);
}

/** Watches a connected root, and the trees around it. */
export function watchRoot(root: Node): void {
  while (isActive && startWatching(root)) {
    const host = hostOf(root);
    if (!host) return;
    if (!states.get(host)?.attachedRoot) setShadowRoot(host, root as ShadowRoot);
    root = getRootNode(host);
  }
}

export function watchShadowRoot({ element, attachedRoot }: ElementState): void {
  if (isConnected(element)) watchRoot(attachedRoot!);
}

/** Another script may change a shadow tree during the very call that connects it, so it is watched from the start. */
export function watchNewShadowRoot(root: ShadowRoot): void {
  if (!isActive || (isContentScript && !ownRoots.has(root))) return;
  if (isConnected(root)) watchRoot(root);
  else watchTree(root);
}

export const watchRootAround = (element: Element): void => watchRoot(getRootNode(element));

/** The watcher that gets a record when a node's children change. A detached tree has none, unless it is a shadow tree. */
export function watcherOf(parent: Node): Watcher | undefined {
  const root = getRootNode(parent);
  const watcher = treeWatcherOf(root);
  if (watcher) return watcher;
  if (isConnected(root)) watchRoot(root);
  else if (!isContentScript) return undefined;
  return treeWatcherOf(root) || (isContentScript ? links.get(parent)?.childWatcher : undefined);
}

/** What a search finds in a whole document. A private registry looks only where its own elements are. */
export function listInDocument(document: Document, search: Search): Element[] {
  if (!isPrivate) return listElements(document, search);
  return links.has(document) ? listFollowed(document) : [];
}

/** The watchers that can tell of our elements leaving a node's subtree. */
export const watchersBelow = (node: Node): (Watcher | undefined)[] =>
  isContentScript && !treeWatcherOf(getRootNode(node)) ? ancestorWatchers.items() : [watcherOf(node)];

/** As `watchersBelow`, and those that can tell of new elements too. */
export const allWatchersOf = (node: Node): (Watcher | undefined)[] =>
  isActive ? watchersBelow(node).concat(arrivalWatcherOf(getRootNode(node))) : [];

/** Replays what has happened in a node's tree, before a question whose answer depends on it. */
export const catchUpAround = (node: Node): void => catchUpAll(allWatchersOf(node));
