// A content script's detached elements. The page may hold one and put it back anywhere, and no observer short of
// one on the whole document would tell. So they are looked at from time to time, until they are collected.
import { checkpoint } from '../../engine/reactions.js';
import { dom } from '../../platform/natives.js';
import { isNode } from '../../platform/nodes.js';
import { queueTask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import type { Change } from '../../tracking/changes.js';
import { replayUnexpected } from '../../tracking/replay.js';
import { leadsToFollowed, type Link, listFollowed } from './chains.js';

const SHORTEST_WAIT = 16;
const LONGEST_WAIT = 1000;
const WAIT_GROWTH = 1.25;

/** Waiting this many milliseconds for each stray keeps the checks to about a hundredth of the time. */
const WAIT_PER_STRAY = 0.1;

/** How many are also looked at whenever a watcher hears from the page. */
const NEWEST = 16;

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

function sightingsOf(tops: Link[]): Change[] {
  const found = tops.filter(({ node }) => dom.isConnected(node));
  for (const link of found) isMissing.set(link, false);
  return found.map(({ node }) => ({ kind: 'sighting', elements: listFollowed(node) }));
}

export const sightNewestStrays = (): Change[] => sightingsOf(strays.items(NEWEST));

/** The latest series of checks. An earlier one ends when its timer fires. */
let series: { wait: number } | undefined;

function check(own: { wait: number }): void {
  if (series !== own) return;
  const tops = strays.items();
  own.wait = Math.max(Math.min(own.wait * WAIT_GROWTH, LONGEST_WAIT), tops.length * WAIT_PER_STRAY);
  if (tops.length > 0) queueTask(() => check(own), own.wait);
  else series = undefined;
  replayUnexpected([sightingsOf(tops)]);
  checkpoint();
}

/** Takes the top link of a detached chain. A page that puts it back usually does so soon. */
export function addStray(link: Link): void {
  if (!isMissing.has(link)) strays.add(link);
  isMissing.set(link, true);
  const wait = Math.max(SHORTEST_WAIT, strays.length * WAIT_PER_STRAY);
  if (series && series.wait <= 2 * wait) return;
  const own = { wait };
  series = own;
  queueTask(() => check(own), wait);
}
