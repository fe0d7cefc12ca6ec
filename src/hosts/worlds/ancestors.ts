// How a content script hears that the page has moved or removed one of its elements. That always shows as a change
// to the children of one of the element's ancestors, so nothing else in the page is watched.
import { scheduleCheckpoint } from '../../engine/reactions.js';
import { states } from '../../engine/state.js';
import { DOCUMENT_NODE, dom } from '../../platform/natives.js';
import { isElement, isInWindow, shadowHostOf } from '../../platform/nodes.js';
import { WeakList } from '../../platform/weak-list.js';
import { isInOpenCall } from '../../tracking/calls.js';
import { replayUnexpected } from '../../tracking/replay.js';
import { stepsSearch } from '../../tracking/searches.js';
import { setShadowRoot, withShadowTrees } from '../../tracking/traversal.js';
import { settleElement } from '../../tracking/tree-steps.js';
import { readOwnChanges, treeWatcherOf } from '../../tracking/trees.js';
import { ATTRIBUTES, createPool, documentWatchers } from '../../tracking/watchers.js';
import { clock, tick, type Watcher } from '../../tracking/watching.js';
import { attachLink, detachLink, ensureLink, leadsToFollowed, type Link, links, topLinkOf } from './chains.js';
import { readPageChanges } from './page-changes.js';
import { addStray, hasStrays } from './strays.js';

const CHILDREN: MutationObserverInit = { childList: true };
const CHILDREN_AND_ATTRIBUTES: MutationObserverInit = { attributeOldValue: true, attributes: true, childList: true };

const takeAncestorWatcher = /* @__PURE__ */ createPool((records, watcher) =>
  // What one of our calls has just inserted has no links yet.
  isInOpenCall(watcher) ? readOwnChanges(records, watcher) : readPageChanges(records),
);

/** For calls that can remove nodes at any depth. */
export const ancestorWatchers = /* @__PURE__ */ new WeakList<Watcher>();
let newestWatcher: Watcher | undefined;

function watchChildren(link: Link): void {
  const { node } = link;
  const watcher = takeAncestorWatcher(document);
  link.childWatcher = watcher;
  // An observer has one set of options for each node.
  watcher.observer.observe(node, states.get(node)?.attributeWatcher === watcher ? CHILDREN_AND_ATTRIBUTES : CHILDREN);
  if (watcher !== newestWatcher) ancestorWatchers.add(watcher);
  newestWatcher = watcher;
  if (dom.nodeType(node) === DOCUMENT_NODE) documentWatchers.add(watcher);
}

/** Attributes share these watchers, so that a small page's changes of both kinds keep one order. */
export function observeAttributes(element: Element): Watcher {
  const watcher = takeAncestorWatcher(document);
  watcher.observer.observe(
    element,
    links.get(element)?.childWatcher === watcher ? CHILDREN_AND_ATTRIBUTES : ATTRIBUTES,
  );
  return watcher;
}

/** Makes the links above a link match the tree. They end at a document, or at one of our own shadow roots. */
function renewChain(start: Link): void {
  for (let link = start; link.checkedAt !== clock;) {
    const { node } = link;
    link.checkedAt = clock;
    const parent = dom.parentNode(node);
    const shadowHost = parent ? undefined : shadowHostOf(node);
    if (!parent && !shadowHost) {
      detachLink(link);
      // Nothing leaves a fragment or a document unseen, and neither can be connected.
      if (isElement(node)) addStray(link);
      return;
    }
    if (shadowHost && treeWatcherOf(node)) return;
    if (shadowHost) setShadowRoot(shadowHost, node as ShadowRoot);
    const above = ensureLink((parent || shadowHost)!);
    attachLink(link, above);
    if (link.wasInPage && !above.wasInPage) Object.assign(above, { wasInPage: true, checkedAt: -1 });
    if (parent && !above.childWatcher) watchChildren(above);
    link = above;
  }
}

const isInOwnTree = (element: Element): boolean => !!treeWatcherOf(dom.getRootNode(element));

/** Elements that need to hear of their moves, whether or not they are in one of the page's trees at the moment. */
const wanted = new WeakSet<Element>();

/** Elements that need the same, but only from their first insertion on. */
export const wantedOncePlaced = new WeakSet<Element>();

/** Detached elements without a chain. Most are about to be inserted, so they wait for the end of the script. */
const unplaced = new Set<Element>();

function startChain(element: Element): void {
  const link = ensureLink(element);
  link.isFollowed = true;
  link.wasInPage ||= dom.isConnected(element) && isInWindow(element);
  renewChain(link);
}

/** If the page has put a stray host back unseen, what is in it learns that it is connected, and must hear it leave. */
function renewOutermostHost(ownRoot: Node): void {
  if (unplaced.size === 0 && !hasStrays()) return;
  let shadowHost!: Element;
  for (let root = ownRoot; treeWatcherOf(root); root = dom.getRootNode(shadowHost))
    shadowHost = (root as ShadowRoot).host;
  const top = topLinkOf(shadowHost);
  const isKnownConnected = top && dom.nodeType(top.node) === DOCUMENT_NODE;
  if (isKnownConnected || !dom.isConnected(shadowHost)) return;
  tick();
  startChain(shadowHost);
}

/** Returns the element's root if that is one of our own, whose watcher makes a chain needless. */
function renewElement(element: Element): Node | undefined {
  const link = links.get(element);
  const root = dom.getRootNode(element);
  if (treeWatcherOf(root)) {
    unplaced.delete(element);
    if (link?.isFollowed) endChain(link);
    return root;
  }
  if (link?.isFollowed || dom.isConnected(element)) {
    unplaced.delete(element);
    startChain(element);
  } else {
    unplaced.add(element);
    scheduleCheckpoint();
  }
  return undefined;
}

function endChain(link: Link): void {
  link.isFollowed = false;
  if (!leadsToFollowed(link)) detachLink(link);
  if (dom.isConnected(link.node)) return;
  // The record of its removal by the page may still be queued, and would now mean nothing.
  for (const element of withShadowTrees([link.node as Element], stepsSearch)) settleElement(element, false);
}

/** The page, or another window's methods, may have placed them already. */
export function followUnplaced(): void {
  if (unplaced.size === 0) return;
  const elements = [...unplaced];
  unplaced.clear();
  tick();
  for (const element of elements) if (!isInOwnTree(element)) startChain(element);
  replayUnexpected([[{ kind: 'sighting', elements: elements.filter(dom.isConnected) }]]);
}

export function followElement(element: Element): void {
  if (wanted.has(element)) return;
  wanted.add(element);
  const ownRoot = renewElement(element);
  if (ownRoot) renewOutermostHost(ownRoot);
}

/** Takes the elements of a subtree that has moved. */
export function renewChains(elements: Element[]): void {
  tick();
  let ownRoot: Node | undefined;
  for (const element of elements) {
    const root = wanted.has(element) || wantedOncePlaced.has(element) ? renewElement(element) : undefined;
    ownRoot ||= root;
  }
  // They moved together, so they have one outermost host.
  if (ownRoot) renewOutermostHost(ownRoot);
}
