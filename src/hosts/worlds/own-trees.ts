// The answers that hold in any content script. It watches the shadow roots that it attached whole, as a page is
// watched, and the page's trees only above its own elements.
import { afterInsertion, afterRemoval, onIdle, subscribe } from '../../engine/hooks.js';
import type { Host } from '../../engine/host.js';
import { isNativelyDefined } from '../../engine/ownership.js';
import { type Definition, isAutonomous } from '../../engine/records.js';
import { warn } from '../../platform/errors.js';
import { captureWaiting, dom } from '../../platform/natives.js';
import { customElementSearch, includeKind } from '../../tracking/searches.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { treeWatcherOf, watchNewShadowRoot } from '../../tracking/trees.js';
import type { Watcher } from '../../tracking/watchers.js';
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

const clashes = new Set<string>();

export function warnOfClash(name: string, element: Element, wayRound: string): void {
  if (clashes.has(name)) return;
  clashes.add(name);
  warn(
    `The page also defines <${name}>, so this element is left to it. ${wayRound} give your tag another name:`,
    element,
  );
}

export function isTakenByPage(element: Element, definition: Definition, wayRound: string): boolean {
  const isTaken = isNativelyDefined(element, isAutonomous(definition));
  if (isTaken) warnOfClash(definition.name, element, wayRound);
  return isTaken;
}
