// Most shadow trees never hold a customized built-in, so searches enter one only once it has held something that
// they seek.
import { ensureState } from '../../algorithms/state.js';
import { includeName, replaySearch, sought } from '../../dom/searches.js';
import { seekHost, setShadowRoot } from '../../dom/traversal.js';
import { engine } from '../../engine/engine.js';
import { dom } from '../../platform/natives.js';
import { hostOf } from '../../platform/nodes.js';

export function trackShadowRoot(shadowHost: Element, root: ShadowRoot): void {
  // A frame that shares this engine may have had its registry replaced.
  if (sought.autonomous) return setShadowRoot(shadowHost, root);
  if (engine.isActive || root.mode === 'closed') ensureState(shadowHost).attachedRoot = root;
  // Until the first definition, nothing would tell us that one was put there.
  if (!engine.isActive) seekHost(shadowHost);
  includeName(replaySearch, dom.localName(shadowHost));
}

/** Every shadow tree is watched, so an insertion into a detached one has its steps too. */
export function seekHostsAround([first]: Element[]): void {
  let root = dom.getRootNode(first);
  for (let shadowHost = hostOf(root); shadowHost; shadowHost = hostOf(root)) {
    setShadowRoot(shadowHost, root as ShadowRoot);
    root = dom.getRootNode(shadowHost);
  }
}
