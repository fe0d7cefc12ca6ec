// moveBefore(), which a MutationObserver reports as a removal and an insertion.
import { enqueueCallbackReaction } from '../../algorithms/reactions.js';
import { isCustom, states } from '../../algorithms/state.js';
import { engine } from '../../engine/engine.js';
import { dom } from '../../platform/natives.js';
import { isNode, nodeDocument } from '../../platform/nodes.js';
import type { Method } from '../../platform/patch.js';
import { unobserved, withCall } from '../tracking/calls.js';
import { watcherOf } from '../tracking/roots.js';
import { forgetRemovedNodes } from '../tracking/trees.js';
import { listWithTreeSteps } from '../traversal.js';
import { insertElements } from '../tree-steps.js';
import { changeAnyTree } from './any-change.js';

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

export const moveBefore = (native: Method): Method =>
  function (...args) {
    if (!engine.isActive || !isNode(this)) return native.apply(this, args);
    const node = args[0];
    const oldParent = isNode(node) && dom.isConnected(node) ? dom.parentNode(node) : null;
    const oldWatcher = oldParent ? watcherOf(oldParent) : undefined;
    if (!oldWatcher) return changeAnyTree({ native, receiver: this, args, parent: this });
    // Browsers skip a move to the same place.
    const hasMoved = unobserved([oldWatcher, watcherOf(this)], () => native.apply(this, args));
    forgetRemovedNodes(oldWatcher, oldParent!);
    if (hasMoved) withCall([], () => listWithTreeSteps(node as Node).forEach(runMovingSteps));
    return undefined;
  };
