// The MutationObservers, which see a change whether or not a wrapper did.
import { host } from '../engine/host.js';
import { checkpoint } from '../engine/reactions.js';
import { states } from '../engine/state.js';
import { isNode } from '../platform/nodes.js';
import { createMutationObserver } from '../platform/scheduling.js';
import { WeakList } from '../platform/weak-list.js';
import type { Change } from './changes.js';
import { replayUnexpected } from './replay.js';

export interface Watcher {
  readonly observer: MutationObserver;
  /** The document whose window made the observer. */
  readonly home: Document;
  /** Reads records that no wrapper could account for. */
  readChanges: (records: MutationRecord[], watcher: Watcher) => Change[];
  /** Whether some records can be those of one call, to which the standard gives `count`. */
  accountsFor(records: MutationRecord[], count: number): boolean;
  /** Makes up for any records that it was kept from getting. */
  beforeReading: (() => void) | undefined;
  vacancies: number;
}

/** An observer's cost grows with its registrations: for each new one in Firefox, for each delivery in Chromium. */
const REGISTRATIONS_PER_WATCHER = 256;

export const SUBTREE: MutationObserverInit = { childList: true, subtree: true };
// No attributeFilter: it drops namespaced attributes, which observedAttributes does match.
export const ATTRIBUTES: MutationObserverInit = { attributeOldValue: true, attributes: true };

const accountsFor = (records: MutationRecord[], count: number): boolean => records.length === count;

export function createWatcher(home: Document, readChanges: Watcher['readChanges']): Watcher {
  const deliver = (records: MutationRecord[]): void => {
    replayRecords(watcher, records);
    // This is a microtask already, and the page's next one must find the callbacks done.
    checkpoint();
  };
  const observer = createMutationObserver(home, deliver);
  const watcher: Watcher = {
    observer,
    home,
    readChanges,
    accountsFor,
    beforeReading: undefined,
    vacancies: REGISTRATIONS_PER_WATCHER,
  };
  host.adaptWatcher?.(watcher);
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
export const documentWatchers = /* @__PURE__ */ new WeakList<Watcher>(({ home }) => isNode(home) && !!home.defaultView);

/** Rises with every replay and every wrapped call. If it rose during a call, that call was not alone. */
export let generation = 0;

export function nextGeneration(): void {
  generation++;
}

function takeRecords(watcher: Watcher | undefined): MutationRecord[] | undefined {
  watcher?.beforeReading?.();
  return watcher?.observer.takeRecords();
}

function takeHistories(watchers: (Watcher | undefined)[]): Change[][] {
  const histories: Change[][] = [];
  for (const watcher of watchers) {
    const records = takeRecords(watcher);
    if (records && records.length > 0) histories.push(watcher!.readChanges(records, watcher!));
  }
  return histories;
}

function replayHistories(histories: Change[][]): void {
  const all = histories.concat(takeHistories(documentWatchers.items()));
  generation++;
  replayUnexpected(all.filter((history) => history.length > 0));
}

export function replayRecords(watcher: Watcher, records: MutationRecord[]): void {
  replayHistories([watcher.readChanges(records, watcher)]);
}

/** Replays a watcher's queued records now. */
export function catchUp(watcher: Watcher | undefined): void {
  const records = takeRecords(watcher);
  if (records && records.length > 0) replayRecords(watcher!, records);
}

/** As `catchUp`, for watchers whose records may belong together. */
export function catchUpAll(watchers: (Watcher | undefined)[]): void {
  const histories = takeHistories(watchers);
  if (histories.length > 0) replayHistories(histories);
}

/** Replays what has happened in a node's tree, before a question whose answer depends on it. */
export const catchUpAround = (node: Node): void => catchUpAll(host.allWatchersOf(node));

export const attributeWatcherOf = (element: object): Watcher | undefined => states.get(element)?.attributeWatcher;
