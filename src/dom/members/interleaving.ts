// Where the wrappers meet src/features/interleaving/. Under `auto` on WebKit, one call can cause native reactions and
// ours. Such a call holds the native ones back, and lists their elements too, so that each gets its place in our queue.
import { insertionSearch, interleavedSearch } from '../../algorithms/searches.js';
import { listElements } from '../../algorithms/traversal.js';
import { withCall } from '../tracking/calls.js';
import type { Watcher } from '../tracking/watchers.js';

export interface Interleaving {
  /** Whether a call that involves these elements must hold the native reactions back. */
  isNeededFor(elements: Element[] | null): boolean;
  /** The same, for a call that parses markup. */
  isNeededForMarkup(markup: unknown): boolean;
  hold<T>(steps: () => T): T;
  /** For a call whose native constructor must run at once. */
  create<T>(steps: () => T): T;
}

/** Undefined until both registries have a definition. */
export let interleaving: Interleaving | undefined;

export function startInterleaving(value: Interleaving): void {
  interleaving = value;
}

export const withInterleavedCall = <T>(watchers: (Watcher | undefined)[], steps: () => T): T =>
  withCall(watchers, () => (interleaving ? interleaving.hold(steps) : steps()));

/** The elements that have steps, and those whose native reactions may be held. */
export const listInterleaved = (node: Node): Element[] =>
  listElements(node, interleaving ? interleavedSearch : insertionSearch);
