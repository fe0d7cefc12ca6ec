// moveBefore(), which a MutationObserver reports as a removal and an insertion.
import { insertElements } from '../../algorithms/mutation.js';
import { enqueueCallbackReaction } from '../../algorithms/reactions.js';
import type { Realm } from '../../algorithms/registry.js';
import { isCustom, states } from '../../algorithms/state.js';
import { isActive } from '../../dom/tracking/activity.js';
import { withCall } from '../../dom/tracking/calls.js';
import { unobserved } from '../../dom/tracking/output.js';
import { watcherOf } from '../../dom/tracking/roots.js';
import { forgetRemovedNodes, listWithTreeSteps } from '../../dom/tracking/trees.js';
import { capture, isConnected, isNode, nodeDocument, parentNode } from '../../host/natives.js';
import { type Method, prototypeOf, wrap } from '../../host/patch.js';

type NativeMove = (parent: Node, ...args: unknown[]) => void;

const PARENTS = ['Element', 'Document', 'DocumentFragment'];
const natives = PARENTS.map((name) => capture<NativeMove>(name, 'moveBefore'));

// https://dom.spec.whatwg.org/#move
function runMovingSteps(element: Element): void {
  const state = states.get(element);
  if (isCustom(state) && state.definition!.lifecycleCallbacks.connectedMoveCallback) {
    enqueueCallbackReaction(state, 'connectedMoveCallback');
  } else if (isCustom(state)) {
    enqueueCallbackReaction(state, 'disconnectedCallback');
    enqueueCallbackReaction(state, 'connectedCallback');
  }
  // This tells the features, and tries to upgrade as browsers do. A custom element is connected already.
  insertElements([element], nodeDocument(element));
}

const wrapMoveBefore = (native: NativeMove, generic: Method<Node>): Method<Node> =>
  function (...args) {
    const node = args[0];
    const oldParent = isActive && isNode(this) && isNode(node) && isConnected(node) ? parentNode(node) : null;
    const oldWatcher = oldParent ? watcherOf(oldParent) : undefined;
    if (!oldWatcher) return generic.apply(this, args);
    // Browsers skip a move to the same place.
    const hasMoved = unobserved([oldWatcher, watcherOf(this)], () => native(this, ...args));
    forgetRemovedNodes(oldWatcher, oldParent!);
    if (hasMoved) withCall([], () => listWithTreeSteps(node as Node).forEach(runMovingSteps));
    return undefined;
  };

export function installMove({ win }: Realm): void {
  PARENTS.forEach((name, i) =>
    wrap<Node>(prototypeOf(win, name), ['moveBefore'], (generic) => wrapMoveBefore(natives[i], generic)),
  );
}
