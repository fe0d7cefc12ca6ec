// moveBefore(), which a MutationObserver reports as a removal and an insertion.
import { observerOfTree } from '../../dom/observer.js';
import { unobserved } from '../../dom/unobserved.js';
import { capture, isConnected, typeOfNode } from '../../host/natives.js';
import { type Method, prototypeOf, wrap } from '../../host/patch.js';
import { enqueueCallbackReaction, withElementQueue } from '../../algorithms/reactions.js';
import type { Realm } from '../../algorithms/registry.js';
import { type ElementState, isCustom } from '../../algorithms/state.js';
import { walk } from '../../algorithms/traversal.js';
import { insertionSteps } from '../../algorithms/tree-steps.js';

type NativeMove = (parent: Node, ...args: unknown[]) => void;

const PARENTS = ['Element', 'Document', 'DocumentFragment'];
const natives = PARENTS.map((name) => capture<NativeMove>(name, 'moveBefore'));

// https://dom.spec.whatwg.org/#move
function movingSteps(element: Element, state: ElementState | undefined): void {
  // This tells the features, and tries to upgrade as browsers do. A custom element is connected already.
  insertionSteps(element, state);
  if (!isCustom(state)) return;
  if (state.definition!.lifecycleCallbacks.connectedMoveCallback) {
    enqueueCallbackReaction(state, 'connectedMoveCallback');
  } else {
    enqueueCallbackReaction(state, 'disconnectedCallback');
    enqueueCallbackReaction(state, 'connectedCallback');
  }
}

const wrapMoveBefore = (native: NativeMove, generic: Method<Node>): Method<Node> =>
  function (...args) {
    const node = args[0] as Node;
    const from = typeOfNode(this) && typeOfNode(node) && isConnected(node) && observerOfTree(node);
    if (!from) return generic.apply(this, args);
    // Browsers skip a move to the same place.
    const hasMoved = unobserved([from, observerOfTree(this)], () => native(this, ...args));
    if (hasMoved) withElementQueue(() => walk(node, movingSteps));
    return undefined;
  };

export function installMove({ win }: Realm): void {
  PARENTS.forEach((name, i) =>
    wrap<Node>(prototypeOf(win, name), 'moveBefore', (generic) => wrapMoveBefore(natives[i], generic)),
  );
}
