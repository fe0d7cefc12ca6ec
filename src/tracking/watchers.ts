// The MutationObservers, which see a change whether or not a wrapper did.
import { checkpoint } from '../engine/reactions.js';
import { states } from '../engine/state.js';
import { dom } from '../platform/natives.js';
import { isNode } from '../platform/nodes.js';
import { createMutationObserver } from '../platform/scheduling.js';
import { WeakList } from '../platform/weak-list.js';
import type { Change } from './changes.js';
import { replayUnexpected } from './replay.js';
import { tick, type Watcher, watching } from './watching.js';

/** An observer's cost grows with its registrations: for each new one in Firefox, for each delivery in Chromium. */
const REGISTRATIONS_PER_WATCHER = 256;

export const SUBTREE: MutationObserverInit = { childList: true, subtree: true };
// No attributeFilter: it drops namespaced attributes, which observedAttributes does match.
export const ATTRIBUTES: MutationObserverInit = { attributeOldValue: true, attributes: true };

/** WebKit makes one record of a move that leaves a node in its place. Someone else's would then make up the count. */
const accountsFor = (records: MutationRecord[], count: number): boolean =>
  records.length === count && (count < 2 || records[0].addedNodes.length === 0);

let adaptWatcher: ((watcher: Watcher) => void) | undefined;

/** Changes how each new watcher observes, and what it makes of its records. */
export function adaptWatchers(adapt: (watcher: Watcher) => void): void {
  adaptWatcher = adapt;
}

export function createWatcher(home: Document, readChanges: Watcher['readChanges']): Watcher {
  const deliver = (records: MutationRecord[]): void => {
    replayRecords(watcher, records);
    // This is a microtask already, and the page's next one must find the callbacks done.
    checkpoint();
  };
  const observer = createMutationObserver(home, deliver);
  const watcher: Watcher = { observer, home, readChanges, accountsFor, vacancies: REGISTRATIONS_PER_WATCHER };
  adaptWatcher?.(watcher);
  return watcher;
}

/** Returns a function that gives a watcher with room for one more registration. */
export function createPool(readChanges: Watcher['readChanges']): (home: Document) => Watcher {
  const newest = new WeakMap<Document, Watcher>();
  return (home) => {
    let watcher = newest.get(home);
    if (!watcher || watcher.vacancies === 0) {
      watcher = createWatcher(home, readChanges);
      newest.set(home, watcher);
    }
    watcher.vacancies--;
    return watcher;
  };
}

/** The watchers of documents in windows. A node's way through several is replayed as one story. */
export const documentWatchers = /* @__PURE__ */ new WeakList<Watcher>(
  ({ home }) => isNode(home) && !!dom.defaultView(home),
);

function takeHistories(watchers: (Watcher | undefined)[]): Change[][] {
  const histories: Change[][] = [];
  for (const watcher of watchers) {
    const records = watcher?.observer.takeRecords();
    if (records && records.length > 0) histories.push(watcher!.readChanges(records, watcher!));
  }
  return histories;
}

function replayHistories(histories: Change[][]): void {
  const all = histories.concat(takeHistories(documentWatchers.items()));
  tick();
  replayUnexpected(all.filter((history) => history.length > 0));
}

export function replayRecords(watcher: Watcher, records: MutationRecord[]): void {
  replayHistories([watcher.readChanges(records, watcher)]);
}

/** Replays a watcher's queued records now. */
export function catchUp(watcher: Watcher | undefined): void {
  const records = watcher?.observer.takeRecords();
  if (records && records.length > 0) replayRecords(watcher!, records);
}

/** As `catchUp`, for watchers whose records may belong together. */
export function catchUpAll(watchers: (Watcher | undefined)[]): void {
  const histories = takeHistories(watchers);
  if (histories.length > 0) replayHistories(histories);
}

/** Replays what has happened in a node's tree, before a question whose answer depends on it. */
export const catchUpAround = (node: Node): void => catchUpAll(watching.allWatchersOf(node));

export const attributeWatcherOf = (element: object) => states.get(element)?.attributeWatcher as Watcher | undefined;
