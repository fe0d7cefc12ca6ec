// The answers that hold in any content script. It watches the shadow roots that it attached whole, as a page is
// watched, and the page's trees only above its own elements.
import type { Definition } from '../../algorithms/definition.js';
import { customElementSearch, includeKind } from '../../dom/searches.js';
import { watchNewShadowRoot } from '../../dom/tracking/roots.js';
import { treeWatcherOf } from '../../dom/tracking/trees.js';
import type { Watcher } from '../../dom/tracking/watchers.js';
import { setShadowRoot } from '../../dom/traversal.js';
import { afterInsertion, afterRemoval, onIdle, subscribe } from '../../engine/hooks.js';
import type { Host } from '../../engine/host.js';
import { captureWaiting } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { ancestorWatchers, followElement, followUnplaced, observeAttributes, renewChains } from './ancestors.js';
import { links } from './chains.js';

const ownRoots = new WeakSet<Node>();

export const isOwnRoot = (root: Node): boolean => ownRoots.has(root);

function claimShadowRoot(shadowHost: Element, root: ShadowRoot): void {
  setShadowRoot(shadowHost, root);
  ownRoots.add(root);
  followElement(shadowHost);
}

export const watchersBelow = (node: Node): (Watcher | undefined)[] => {
  const watcher = treeWatcherOf(dom.getRootNode(node));
  return watcher ? [watcher] : ancestorWatchers.items();
};

/** An element of ours is :defined to the browser if the page defines its name too. */
export function seekByName({ localName }: Definition): void {
  includeKind(customElementSearch, localName);
}

type Shared =
  | 'hearsEverything'
  | 'ownsTree'
  | 'trackShadowRoot'
  | 'follow'
  | 'observeAttributes'
  | 'childWatcherOf'
  | 'watchNewRoot'
  | 'watchersBelow';

/** Takes the answers on which content scripts differ, and adds the rest. */
export function startOwnTrees(own: Omit<Host, Shared>): Host {
  captureWaiting();
  subscribe(afterInsertion, renewChains);
  subscribe(afterRemoval, renewChains);
  subscribe(onIdle, followUnplaced);
  const shared: Pick<Host, Shared> = {
    hearsEverything: false,
    ownsTree: isOwnRoot,
    trackShadowRoot: claimShadowRoot,
    follow: followElement,
    observeAttributes,
    watchNewRoot: watchNewShadowRoot,
    childWatcherOf: (parent) => links.get(parent)?.childWatcher,
    watchersBelow,
  };
  return Object.assign(shared, own);
}
