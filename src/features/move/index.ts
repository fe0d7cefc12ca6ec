// moveBefore(), which a MutationObserver reports as a removal and an insertion.
import { isConnected, nodeDocument, typeOfNode } from '../../host/natives.js';
import { prototypeOf, wrap, type Wrap } from '../../host/patch.js';
import { observerOfTree, unobserved } from '../../dom/observer.js';
import { invalidateCandidates } from '../../spec/candidates.js';
import { notify, onPlaced } from '../../spec/hooks.js';
import { enqueueCallbackReaction, withElementQueue } from '../../spec/reactions.js';
import type { Realm } from '../../spec/registry.js';
import { candidateName, type ElementState, isCustom } from '../../spec/state.js';
import { walk } from '../../spec/traversal.js';

// https://dom.spec.whatwg.org/#move
function movingSteps(element: Element, state: ElementState | undefined): void {
  notify(onPlaced, element, state);
  if (!isCustom(state)) {
    invalidateCandidates(nodeDocument(element), candidateName(element));
  } else if (state.definition!.lifecycleCallbacks.connectedMoveCallback) {
    enqueueCallbackReaction(state, 'connectedMoveCallback');
  } else {
    enqueueCallbackReaction(state, 'disconnectedCallback');
    enqueueCallbackReaction(state, 'connectedCallback');
  }
}

const wrapMoveBefore: Wrap<Node> = (native) =>
  function (...args) {
    const node = args[0] as Node;
    const from = typeOfNode(this) && typeOfNode(node) && isConnected(node) && observerOfTree(node);
    if (!from) return native.apply(this, args);
    // Browsers skip a move to the same place.
    const hasMoved = unobserved([from, observerOfTree(this)], () => native.apply(this, args));
    if (hasMoved) withElementQueue(() => walk(node, movingSteps));
    return undefined;
  };

export function installMove({ win }: Realm): void {
  for (const name of ['Element', 'Document', 'DocumentFragment']) {
    wrap(prototypeOf(win, name), 'moveBefore', wrapMoveBefore);
  }
}
