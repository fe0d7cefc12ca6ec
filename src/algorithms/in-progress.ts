// What only makes sense while a script runs. A terminated script runs no `finally`, and leaves it all set.
import type { Watcher } from '../dom/tracking/watchers.js';
import type { Definition } from './definition.js';
import { fail } from './failure.js';
import type { Registry } from './registry.js';
import type { ElementState } from './state.js';

export interface Construction {
  readonly definition: Definition;
  /** What super() is to return: the element being upgraded, or the new one of `createElement`. */
  readonly state: ElementState;
  readonly isUpgrade: boolean;
  alreadyConstructed: boolean;
}

/** Every definition's construction stack, and the active custom element constructor map, in one list. */
export const constructions: Construction[] = [];

/** The registries whose "element definition is running" flag is set. */
export const runningRegistries = new Set<Registry>();

/** The watchers of the calls in progress. A call nests in another that runs a script or fires an event. */
export const openWatchers: (Watcher | undefined)[] = [];

// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#throw-on-dynamic-markup-insertion-counter
/** The document whose parser would, natively, be in the middle of creating an element. */
export let blockedDocument: Document | undefined;

export function blockDocument(document?: Document): void {
  blockedDocument = document;
}

/** Only to be called with no other script on the stack. */
export function abandonWork(): void {
  for (const { state, definition } of constructions.splice(0)) fail(state, definition);
  runningRegistries.clear();
  openWatchers.length = 0;
  blockDocument();
}
