// https://html.spec.whatwg.org/multipage/custom-elements.html#cereactions
// A wrapped call begins by catching up, so the records that it finds afterwards were made while it ran.
import { popElementQueue, pushElementQueue } from '../engine/reactions.js';
import type { Method } from '../platform/patch.js';
import { catchUp, catchUpAll, replayRecords } from './watchers.js';
import { clock, interleaving, tick, type Watcher } from './watching.js';

/** The watchers of the calls in progress. A call nests in another that runs a script or fires an event. */
const openWatchers: (Watcher | undefined)[] = [];

/** A terminated script never ends its calls. */
export function abandonCalls(): void {
  openWatchers.length = 0;
}

export const isInOpenCall = (watcher: Watcher): boolean => openWatchers.indexOf(watcher) >= 0;

/** Earlier changes go to the enclosing element queue, or to the backup one. */
export function catchUpBeforeCall(watcher: Watcher | undefined): void {
  if (openWatchers.length > 0) catchUpAll(openWatchers);
  if (watcher) catchUp(watcher);
}

/** Returns what `endCall` needs. */
export function beginCall(watcher?: Watcher, hasCaughtUp = false): number {
  if (!hasCaughtUp) catchUpBeforeCall(watcher);
  tick();
  openWatchers.push(watcher);
  return pushElementQueue();
}

/** Runs the call's reactions. */
export function endCall(start: number): void {
  openWatchers.pop();
  popElementQueue(start);
}

/** For a call without steps, which needs no element queue. A script that runs inside it must still catch up first. */
export function applyWithoutSteps(
  watcher: Watcher | undefined,
  native: Method,
  receiver: unknown,
  args: unknown[],
): unknown {
  openWatchers.push(watcher);
  try {
    return native.apply(receiver, args);
  } finally {
    openWatchers.pop();
  }
}

/** `beginCall` and `endCall` around some steps, for the members that are not hot. */
export function withCall<T>(watchers: (Watcher | undefined)[], steps: () => T): T {
  catchUpAll(watchers);
  const start = beginCall();
  for (const watcher of watchers) openWatchers.push(watcher);
  try {
    return steps();
  } finally {
    openWatchers.splice(openWatchers.length - watchers.length);
    endCall(start);
  }
}

/** As `withCall`, for steps that insert, remove or make elements, which may be another registry's. */
export const withTreeCall = <T>(watchers: (Watcher | undefined)[], steps: () => T): T =>
  withCall(watchers, () => (interleaving ? interleaving.surround(steps) : steps()));

/** Makes a change whose records cause no reaction. Returns whether there were any. */
export function unobserved(watchers: (Watcher | undefined)[], change: () => void): boolean {
  catchUpAll(watchers);
  change();
  return watchers.filter((watcher) => watcher?.observer.takeRecords().length).length > 0;
}

/**
 * Drops a call's records unread and returns true, if they are the `count` that it must have made and no other
 * call came between. Otherwise someone else had a hand in it, and the records are replayed.
 */
export function dropOwnRecords(watcher: Watcher | undefined, count: number, began: number): boolean {
  const wasAlone = clock === began;
  if (!watcher) return wasAlone;
  const records = watcher.observer.takeRecords();
  if (wasAlone && watcher.accountsFor(records, count)) return true;
  if (records.length > 0) replayRecords(watcher, records);
  return false;
}
