// What is watched, and how another registry's reactions mix with ours. The hosts differ on these, and the layers
// that ask never learn which host they have.
import type { Definition } from '../engine/records.js';
import type { Change } from './changes.js';
import type { Search } from './searches.js';

export interface Watcher {
  readonly observer: MutationObserver;
  /** The document whose window made the observer. */
  readonly home: Document;
  /** Reads records that no wrapper could account for. */
  readChanges: (records: MutationRecord[], watcher: Watcher) => Change[];
  /** Whether some records can be those of one call, to which the standard gives `count`. */
  accountsFor(records: MutationRecord[], count: number): boolean;
  vacancies: number;
}

export interface Watching {
  /** Whether a tree is this script's to watch whole, and to write in. */
  ownsTree(root: Node): boolean;
  /** What a search finds in a document, as far as the host looks. */
  listInDocument(document: Document, search: Search): Element[];
  /**
   * Before the first definition, a call is about to change or copy a node's children. It takes the nodes among `args`
   * from their places, and `old`, which is one of the children or the parent itself for all of them.
   */
  trackEarlyCall?(parent: Node, args: unknown[], old?: Node): void;
  /** A definition was added. Its connected candidates must be in the index when this returns. */
  trackDefinition(definition: Definition): void;
  /** Our `attachShadow()` made a root. */
  trackShadowRoot(shadowHost: Element, root: ShadowRoot): void;
  /** An element must hear of its moves from now on, wherever it is put. */
  follow?(element: Element): void;
  /** Watches a document or a shadow root, and the trees around a connected one. */
  watchRoot(root: Node): void;
  /** Starts watching an element's attributes. */
  observeAttributes(element: Element): Watcher;
  /** The watcher of a node's children, in a tree that is not watched whole. A host without this hears every change. */
  childWatcherOf?(parent: Node): Watcher | undefined;
  /** The watchers that can tell of our elements leaving a node's subtree. */
  watchersBelow(node: Node): (Watcher | undefined)[];
  /** As `watchersBelow`, and those that can tell of new elements too. */
  allWatchersOf(node: Node): (Watcher | undefined)[];
}

export let watching: Watching;

export function setWatching(answers: Watching): void {
  watching = answers;
}

/** Only for a host whose native registry reacts inside our calls. */
export interface Interleaving {
  /** Whether a call that involves these elements must have its records read, and not only counted. */
  needsReplay(elements: Element[]): boolean;
  /** What the replay of a call lists. */
  readonly replaySearch: Search;
  /** Runs the steps of a call that may cause reactions in that registry. */
  surround<T>(steps: () => T): T;
}

export let interleaving: Interleaving | undefined;

export function setInterleaving(answers: Interleaving): void {
  interleaving = answers;
}

/**
 * Ticks whenever a tree may have changed: at each call with steps, replay, insertion and removal. What was learnt of a
 * tree holds until the next tick, and a call during which it ticked was not alone.
 */
export let clock = 0;

export function tick(): void {
  clock++;
}
