// Most shadow trees never hold a customized built-in, so searches enter one only once it has held something that
// they seek.
import { ensureState } from '../../algorithms/state.js';
import { includeKind } from '../../dom/searches.js';
import { setShadowRoot } from '../../dom/traversal.js';
import { engine } from '../../engine/engine.js';
import { dom } from '../../platform/natives.js';
import { hostOf } from '../../platform/nodes.js';
import { replaySearch } from './interleaving.js';

/** Whether the engine also serves a window whose registry it replaced, where our elements are not rare. */
export let hasReplacedWindow = false;

export function noteReplacedWindow(): void {
  hasReplacedWindow = true;
}

export function trackShadowRoot(shadowHost: Element, root: ShadowRoot): void {
  // Until the first definition, nothing would tell us that one was put there.
  if (hasReplacedWindow || !engine.isActive) return setShadowRoot(shadowHost, root);
  ensureState(shadowHost).attachedRoot = root;
  includeKind(replaySearch, dom.localName(shadowHost));
}

/** Every shadow tree is watched, so an insertion into a detached one has its steps too. */
export function seekHostsAround([first]: Element[]): void {
  let root = dom.getRootNode(first);
  for (let shadowHost = hostOf(root); shadowHost; shadowHost = hostOf(root)) {
    setShadowRoot(shadowHost, root as ShadowRoot);
    root = dom.getRootNode(shadowHost);
  }
}
