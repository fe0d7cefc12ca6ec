// The hot members that insert, remove, replace and move nodes. Most only say what they change, and
// planned-calls.ts does the rest.
import { enqueueCallbackReaction } from '../engine/reactions.js';
import { engine, tracks } from '../engine/registry.js';
import { isCustom, states } from '../engine/state.js';
import { DOCUMENT_FRAGMENT_NODE, dom, ELEMENT_NODE } from '../platform/natives.js';
import { isNode, nodeDocument, parentIfNode, typeOfNode } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { unobserved, withCall } from '../tracking/calls.js';
import { listWithTreeSteps } from '../tracking/traversal.js';
import { insertElements } from '../tracking/tree-steps.js';
import { forgetRemovedNodes, watcherOf } from '../tracking/trees.js';
import { changeAnyTree } from './any-change.js';
import { attributeValue } from './attributes.js';
import { changeChildren } from './planned-calls.js';

interface Effect {
  /** Which argument is the node that the member acts on. By default that is its `this`. */
  readonly subjectAt?: number;
  /** Whether that node is one of the children that change, and not their parent. */
  readonly isChild?: boolean;
  /** Whether the child goes, or all of the parent's children do. */
  readonly removes?: boolean;
  /** How many of its first arguments come in. */
  readonly inserts: number;
}

const changesChildren =
  ({ subjectAt, isChild, removes, inserts }: Effect) =>
  (native: Method): Method =>
    method({
      steps(...args) {
        if (!engine.isActive && !tracks.earlyCalls) return native.apply(this, args);
        const subject = (subjectAt === undefined ? this : args[subjectAt]) as Node;
        const parent = isChild ? parentIfNode(subject) : subject;
        return changeChildren(
          native,
          this,
          args,
          parent,
          inserts < args.length ? inserts : args.length,
          removes ? subject : undefined,
        );
      },
    });

/** appendChild() and insertBefore(). */
export const insertChild = changesChildren({ inserts: 1 });

/** append() and prepend(). */
export const insertChildren = changesChildren({ inserts: Infinity });

/** before() and after(). */
export const insertSiblings = changesChildren({ isChild: true, inserts: Infinity });

export const removeChild = changesChildren({ subjectAt: 0, isChild: true, removes: true, inserts: 0 });
export const removeSelf = changesChildren({ isChild: true, removes: true, inserts: 0 });
export const replaceChild = changesChildren({ subjectAt: 1, isChild: true, removes: true, inserts: 1 });
export const replaceSelf = changesChildren({ isChild: true, removes: true, inserts: Infinity });
export const replaceChildren = changesChildren({ removes: true, inserts: Infinity });

/** The setters that replace an element's children with text. */
export const replaceWithText = changesChildren({ removes: true, inserts: 0 });

/** The setter also serves text nodes and attributes. */
export function textContent(native: Method): Method {
  const setOnLeaf = attributeValue(native);
  return method({
    steps(...args) {
      const type = (engine.isActive || tracks.earlyCalls) && typeOfNode(this);
      if (type !== ELEMENT_NODE && type !== DOCUMENT_FRAGMENT_NODE) return setOnLeaf.apply(this, args);
      return changeChildren(native, this, args, this, 0, this as Node);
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
