// The hot members that insert, remove, replace and move nodes. Most only say what they change, and planned-calls.ts does
// the rest.
import { enqueueCallbackReaction } from '../engine/reactions.js';
import { engine } from '../engine/registry.js';
import { isCustom, states } from '../engine/state.js';
import { ATTRIBUTE_NODE, DOCUMENT_FRAGMENT_NODE, dom, ELEMENT_NODE } from '../platform/natives.js';
import { isNode, nodeDocument, parentIfNode, typeOfNode } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { unobserved, withCall } from '../tracking/calls.js';
import { listWithTreeSteps } from '../tracking/traversal.js';
import { insertElements } from '../tracking/tree-steps.js';
import { forgetRemovedNodes, watcherOf } from '../tracking/trees.js';
import { changeAnyTree } from './any-change.js';
import { attributeValue } from './attributes.js';
import { changeChildren } from './planned-calls.js';

/** appendChild() and insertBefore(). */
export const insertChild = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, 1);
    },
  });

/** append() and prepend(). */
export const insertChildren = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, args.length);
    },
  });

/** before() and after(). */
export const insertSiblings = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(this), args.length);
    },
  });

export const removeChild = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(args[0]), 0, args[0] as Node);
    },
  });

/** remove(). */
export const removeSelf = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(this), 0, this as Node);
    },
  });

export const replaceChild = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(args[1]), 1, args[1] as Node);
    },
  });

/** replaceWith(). */
export const replaceSelf = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(this), args.length, this as Node);
    },
  });

export const replaceChildren = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, args.length, this as Node);
    },
  });

/** The setters that replace an element's children with text. */
export const replaceWithText = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, 0, this as Node);
    },
  });

/** The setter also serves text nodes and attributes. */
export function textContent(native: Method): Method {
  const setOnAttribute = attributeValue(native);
  return method({
    steps(...args) {
      const type = typeOfNode(this);
      if (type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE)
        return changeChildren(native, this, args, this, 0, this as Node);
      return (type === ATTRIBUTE_NODE ? setOnAttribute : native).apply(this, args);
    },
  });
}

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

/** A MutationObserver reports it as a removal and an insertion. */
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
