// The questions on which the places that we run in differ. Each folder of src/hosts/ answers them, and the layers
// that ask never learn which host they have.
import type { Search } from '../tracking/searches.js';
import type { Watcher } from '../tracking/watchers.js';
import type { Copying } from '../wrappers/cloning.js';
import type { Definition } from './records.js';

export interface Host {
  // Elements

  /** Has the browser make an HTML element for one of our definitions, and records its `is` value. */
  createElement(document: Document, qualifiedName: string, is?: string): Element;
  /** Whether our definitions apply to an element at all. */
  mayUpgrade(element: Element): boolean;
  /** Whether another registry has upgraded a candidate already. */
  isTaken(element: Element, definition: Definition): boolean;
  /** The definition of another registry that an element waits for us to upgrade it with. */
  foreignDefinitionOf?(element: Element): Definition | undefined;
  /** Makes a copy and upgrades it, where calling the member and searching the result would not do. */
  copyNode?(call: Copying): Node;

  // Trees

  /** Whether every change to a connected tree reaches one of our watchers. */
  readonly hearsEverything: boolean;
  /** Whether a tree is this script's to watch whole, and to write in. */
  ownsTree(root: Node): boolean;
  /** What a search finds in a document, as far as the host looks. */
  listInDocument(document: Document, search: Search): Element[];

  // What to watch

  /** A definition was added. Its connected candidates must be in the index when this returns. */
  trackDefinition(definition: Definition): void;
  /** Our `attachShadow()` made a root. */
  trackShadowRoot(shadowHost: Element, root: ShadowRoot): void;
  /** A shadow root was made, or found. */
  watchNewRoot(root: ShadowRoot): void;
  /** An element must hear of its moves from now on, wherever it is put. */
  follow(element: Element): void;
  /** Watches a connected root, and the trees around it. */
  watchRoot(root: Node): void;
  /** Starts watching an element's attributes. */
  observeAttributes(element: Element): Watcher;

  // Which watchers hear of a call

  /** The one that watches a node's children, in a tree that is not watched whole. */
  childWatcherOf?(parent: Node): Watcher | undefined;
  /** Those that can tell of our elements leaving a node's subtree. */
  watchersBelow(node: Node): (Watcher | undefined)[];
  /** As `watchersBelow`, and those that can tell of new elements too. */
  allWatchersOf(node: Node): (Watcher | undefined)[];

  // Where other code changes the tree, or reacts to it, during our calls

  /** Whether a call that involves these elements must have its records read, and not only counted. */
  needsReplay?(elements: Element[]): boolean;
  /** What the replay of a call lists, if that is more than the elements with steps. */
  readonly replaySearch?: Search;
  /** Runs the steps of a call that may cause reactions in another registry. */
  surround?<T>(steps: () => T): T;
  /** Changes how a new watcher observes, and what it makes of its records. */
  adaptWatcher?(watcher: Watcher): void;
}

/** Set once, when an entry starts the engine. */
export let host: Host;

export function setHost(value: Host): void {
  host = value;
}
