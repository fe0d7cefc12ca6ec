// How the hot members change a tree. They know from their arguments what will move, so they run the standard's
// steps directly and drop their records unread. If the records are not the expected ones, they are replayed instead.
import { childrenChangedSteps, notify } from '../../algorithms/hooks.js';
import { insertElements, removeElements, settleElement } from '../../algorithms/mutation.js';
import { isConnected, nodeDocument } from '../../host/natives.js';
import type { Method } from '../../host/patch.js';
import { isContentScript } from '../../host/world.js';
import { beginCall, dropOwnRecords, endCall } from '../tracking/calls.js';
import { forgetRemovedNodes } from '../tracking/trees.js';
import { generation, type Watcher } from '../tracking/watchers.js';

/** A call that may change the children of a node, or of two nodes if it moves a child between them. */
interface Plan {
  readonly watcher: Watcher | undefined;
  /** How many records the watcher will get. */
  readonly records: number;
  /** The node that loses elements, if one does, and those of them that have steps. */
  readonly oldParent: Node | null;
  readonly leaving: Element[];
  readonly parent: Node;
  readonly arriving: Element[];
  /** The node that moves from one parent to the other. */
  readonly moved: Node | undefined;
}

/**
 * For a call that involves none of our elements. If it may make fewer records than `records`, the caller must catch up
 * first, or someone else's record could pass for its own.
 */
export function callAlone(
  native: Method,
  receiver: unknown,
  args: unknown[],
  parent: Node,
  watcher: Watcher | undefined,
  records: number,
  oldParent: Node | null,
): unknown {
  const before = generation;
  const result = native.apply(receiver, args);
  dropOwnRecords(watcher, records, before);
  if (oldParent) forgetRemovedNodes(watcher, oldParent);
  notify(childrenChangedSteps, parent);
  return result;
}

export function settleElements(elements: Element[], wereConnected: boolean): void {
  for (const element of elements) settleElement(element, wereConnected);
}

/** Tells a plan's elements where they really are. The flags say which of them were last taken to be connected. */
function settlePlan({ leaving, arriving, moved }: Plan, leavingWere: boolean, arrivingWere: boolean): void {
  if (!moved) settleElements(leaving, leavingWere);
  settleElements(arriving, arrivingWere);
}

/** For a call that takes or brings elements that have steps. */
export function callWithSteps(native: Method, receiver: unknown, args: unknown[], plan: Plan): unknown {
  const { watcher, oldParent, leaving, parent, arriving } = plan;
  const wasConnected = oldParent !== null && isConnected(oldParent);
  const connectedTo = isConnected(parent) ? nodeDocument(parent) : null;
  const start = beginCall(watcher);
  const before = generation;
  let hasSucceeded = false;
  try {
    const result = native.apply(receiver, args);
    hasSucceeded = true;
    return result;
  } finally {
    const wasAlone = dropOwnRecords(watcher, plan.records, before);
    if (oldParent) forgetRemovedNodes(watcher, oldParent);
    if (hasSucceeded && (wasAlone || !watcher)) {
      if (oldParent) removeElements(leaving, nodeDocument(oldParent), plan.moved);
      insertElements(arriving, connectedTo);
      notify(childrenChangedSteps, parent);
      // In a content script, the page may also have reacted to the call where no watcher looks.
      if (!wasAlone || isContentScript) settlePlan(plan, false, connectedTo !== null);
    } else {
      settlePlan(plan, wasConnected, wasConnected && !!plan.moved);
    }
    endCall(start);
  }
}
