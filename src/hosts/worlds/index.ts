// What all content scripts share. Each watches the shadow roots that it attached whole, as a page is
// watched, and the page's trees only above its own elements.
import { afterInsertion, afterRemoval, onIdle, subscribe } from '../../engine/hooks.js';
import { isNativelyDefined } from '../../engine/ownership.js';
import { type Definition, isAutonomous } from '../../engine/records.js';
import { captureWaiting } from '../../platform/capture.js';
import { warn } from '../../platform/errors.js';
import { dom } from '../../platform/natives.js';
import { customElementSearch, includeKind } from '../../tracking/searches.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { treeWatcherOf } from '../../tracking/trees.js';
import { setWatching, type Watcher, type Watching } from '../../tracking/watching.js';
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

const OWN_TREES = {
  ownsTree: isOwnRoot,
  trackShadowRoot: claimShadowRoot,
  follow: followElement,
  observeAttributes,
  childWatcherOf: (parent: Node) => links.get(parent)?.childWatcher,
  watchersBelow,
};

/** Takes the answers on which content scripts differ, and adds the rest. */
export function watchOwnTrees(own: Omit<Watching, keyof typeof OWN_TREES>): void {
  captureWaiting();
  subscribe(afterInsertion, renewChains);
  subscribe(afterRemoval, renewChains);
  subscribe(onIdle, followUnplaced);
  setWatching(Object.assign(own, OWN_TREES));
}

const clashes = new Set<string>();

/** For when the page defines one of our tags too. */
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
