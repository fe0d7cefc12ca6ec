// Puts the native registry's reactions and ours in the standard's one order. A call that can cause both holds the
// native ones back, and its replay lists their elements too, so that each gets its place in our queue.
import { blankElements } from '../../engine/ownership.js';
import { engine } from '../../engine/registry.js';
import { ensureState, isValueOf } from '../../engine/state.js';
import { dom } from '../../platform/natives.js';
import { shadowHostOf } from '../../platform/nodes.js';
import {
  anyCustomSearch,
  createSearch,
  customElementSearch,
  includeKind,
  removalSearch,
  stepsSearch,
} from '../../tracking/searches.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { hasOverdueUpgrades, hold, isHolding } from './held-reactions.js';

/** The elements with steps, the native registry's, and every shadow host. */
export const replaySearch = /* @__PURE__ */ createSearch([stepsSearch, anyCustomSearch]);

let hasNativeDefinitions = false;

export function noteNativeDefinition(name: string): void {
  hasNativeDefinitions = true;
  includeKind(anyCustomSearch, name);
}

/** False until both registries have a definition. */
export const isInterleaving = (): boolean => hasNativeDefinitions && engine.isActive;

const hasIsValue = (element: Element): boolean => isValueOf(element) !== null;

/** A script may run inside a call that holds, and the reactions of its own calls must not wait for that one. */
export const needsHold = (elements: Element[]): boolean =>
  isInterleaving() && (isHolding() || hasOverdueUpgrades() || elements.some(hasIsValue));

export const holdIfInterleaving = <T>(steps: () => T): T => (isInterleaving() ? hold(steps) : steps());

/** An element whose postponed upgrade failed is :defined to the browser, so searches must go on finding it. */
export function seekFailed(element: Element): void {
  if (blankElements.has(element)) includeKind(customElementSearch, dom.localName(element));
}

/** Whether the engine also serves a window whose registry it replaced, where our elements are not rare. */
export let hasReplacedWindow = false;

export function noteReplacedWindow(): void {
  hasReplacedWindow = true;
}

/** Most shadow trees never hold a customized built-in, so searches enter one only once it has. */
export function trackShadowRoot(shadowHost: Element, root: ShadowRoot): void {
  if (hasReplacedWindow) return setShadowRoot(shadowHost, root);
  ensureState(shadowHost).attachedRoot = root;
  // Until the first definition, nothing would tell us that one was put there.
  includeKind(engine.isActive ? replaySearch : removalSearch, dom.localName(shadowHost));
}

/** Every shadow tree is watched, so an insertion into a detached one has its steps too. */
export function seekShadowHostsAround([first]: Element[]): void {
  let root = dom.getRootNode(first);
  for (let shadowHost = shadowHostOf(root); shadowHost; shadowHost = shadowHostOf(root)) {
    setShadowRoot(shadowHost, root as ShadowRoot);
    root = dom.getRootNode(shadowHost);
  }
}
