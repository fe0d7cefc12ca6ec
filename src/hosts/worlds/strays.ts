// A content script's detached elements. The page may hold one and put it anywhere, and no observer short of one on the
// whole document would tell. So those that it may hold are looked at from time to time, until they are collected.
import { checkpoint } from '../../engine/reactions.js';
import { globalOf, prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { isNode, toArray } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import { queueTask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import { type Global, ownWindow } from '../../platform/world.js';
import { type Change, elementsIn } from '../../tracking/changes.js';
import { replayUnexpected } from '../../tracking/replay.js';
import { stepsSearch } from '../../tracking/searches.js';
import { listInclusive } from '../../tracking/traversal.js';
import { leadsToFollowed, type Link, links, listFollowed } from './chains.js';

const SHORTEST_WAIT = 16;
const LONGEST_WAIT = 1000;
const WAIT_GROWTH = 1.25;

/** Waiting this many milliseconds for each stray keeps the checks to about a hundredth of the time. */
const WAIT_PER_STRAY = 0.1;

/** For each link in the list, whether it is still missing. One that was found leaves at the next look. */
const isMissing = new WeakMap<Link, boolean>();

const strays = /* @__PURE__ */ new WeakList<Link>((link) => {
  // A link that has joined a longer chain is found with that, unless the chain is connected already.
  const isStray =
    isMissing.get(link) && isNode(link.node) && leadsToFollowed(link) && (!link.above || dom.isConnected(link.node));
  if (!isStray) isMissing.delete(link);
  return !!isStray;
});

export const hasStrays = (): boolean => strays.length > 0;

/** The page can reach any tree from one node of it, so after one such event we cannot tell what it holds. */
let hasHandedOver = false;

const mayBeHeld = (link: Link): boolean => hasHandedOver || link.wasInPage;

function sightingsOf(missing: (Link | undefined)[]): Change[] {
  const sightings: Change[] = [];
  for (const link of missing) {
    if (!link || !isMissing.get(link) || !dom.isConnected(link.node)) continue;
    isMissing.set(link, false);
    sightings.push({ kind: 'sighting', elements: listFollowed(link.node) });
  }
  return sightings;
}

function sight(missing: (Link | undefined)[]): void {
  replayUnexpected([sightingsOf(missing)]);
  checkpoint();
}

/** The latest series of checks. An earlier one ends when its timer fires. */
let series: { wait: number } | undefined;

function check(own: { wait: number }): void {
  if (series !== own) return;
  const missing = strays.items();
  own.wait = Math.max(Math.min(own.wait * WAIT_GROWTH, LONGEST_WAIT), missing.length * WAIT_PER_STRAY);
  if (missing.some(mayBeHeld)) queueTask(() => check(own), own.wait);
  else series = undefined;
  sight(missing);
}

/** A page that puts a stray back usually does so soon. */
function checkSoon(): void {
  const wait = Math.max(SHORTEST_WAIT, strays.length * WAIT_PER_STRAY);
  if (series && series.wait <= 2 * wait) return;
  const own = { wait };
  series = own;
  queueTask(() => check(own), wait);
}

/** Searching one inserted node costs about as much as looking at this many strays. */
const STRAYS_PER_NODE = 16;

/** Spares the search of a large batch, where it is cheaper to see that no stray is connected. */
function mayBringStrays(records: MutationRecord[]): boolean {
  let cost = 0;
  for (let i = 0; i < records.length && cost < strays.length; i++)
    cost += records[i].addedNodes.length * STRAYS_PER_NODE;
  if (cost === 0 || cost < strays.length) return cost > 0;
  const isAnyBack = strays.items().some(({ node }) => dom.isConnected(node));
  // If it is not in this batch, it must not have every later one searched.
  if (isAnyBack) checkSoon();
  return isAnyBack;
}

/** It need not be the top of its chain: a call of ours may have joined that to the document since the stray came back. */
function strayAround(node: Node): Link | undefined {
  let stray: Link | undefined;
  for (let link = links.get(node); link; link = link.above) if (isMissing.get(link)) stray = link;
  return stray;
}

/** The strays that have come back in what some records have inserted, at any depth. */
export function sightStraysIn(records: MutationRecord[]): Change[] {
  const missing: (Link | undefined)[] = [];
  for (const { addedNodes } of mayBringStrays(records) ? records : []) {
    for (const element of elementsIn(addedNodes)) {
      for (const inner of listInclusive(element, stepsSearch)) missing.push(strayAround(inner));
    }
  }
  return sightingsOf(missing);
}

/** Ten times as much overflows in Firefox. */
const FAR = '1000000px';

/** It tells without a timer when an element gets a box, however far that is out of view. */
let boxObserver: IntersectionObserver | undefined;

function sightBoxes(entries: IntersectionObserverEntry[]): void {
  // Behind Xrays the array is the page's, and its methods cannot call ours.
  const connected = toArray(entries)
    .map(({ target }) => target)
    .filter((target) => isNode(target) && dom.isConnected(target));
  for (const target of connected) boxObserver!.unobserve(target);
  if (connected.length > 0) sight(strays.items());
}

/** Takes the link of an element at the top of a detached chain. */
export function addStray(link: Link): void {
  if (!isMissing.has(link)) strays.add(link);
  isMissing.set(link, true);
  if (mayBeHeld(link)) return checkSoon();
  // The page may still come by it, through a node of its own in the same tree.
  const Observer = globalOf(ownWindow(), 'IntersectionObserver');
  boxObserver ||= new Observer(sightBoxes, { rootMargin: FAR, scrollMargin: FAR } as IntersectionObserverInit);
  boxObserver.observe(link.node as Element);
}

const isDetached = (value: unknown): boolean => isNode(value) && !dom.isConnected(value);

const noteHandOver = (native: Method): Method =>
  function (...args) {
    const event = args[0] as Partial<MouseEvent> | undefined;
    if (!hasHandedOver && (isDetached(event?.relatedTarget) || isDetached(event?.detail))) {
      hasHandedOver = true;
      checkSoon();
    }
    return native.apply(this, args);
  };

/** An event is how a script gives a node to another world. */
export function noteHandOvers(win: Global): void {
  wrap(prototypeOf(win, 'EventTarget'), ['dispatchEvent'], noteHandOver);
}
