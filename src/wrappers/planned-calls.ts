// How the hot members change a tree. With a plan they can run the standard's steps directly, and drop their records
// unread. Whatever is unusual goes to `changeAnyTree`.
import { childrenChangedSteps } from '../engine/hooks.js';
import { ownership } from '../engine/ownership.js';
import { engine, tracks } from '../engine/registry.js';
import { dom } from '../platform/natives.js';
import {
  childElements,
  documentIfConnected,
  isNode,
  nodeDocument,
  parentIfNode,
  rootIfNode,
} from '../platform/nodes.js';
import type { Method } from '../platform/patch.js';
import { applyWithoutSteps, beginCall, dropOwnRecords, endCall } from '../tracking/calls.js';
import { watchedTrees } from '../tracking/holders.js';
import { NO_ELEMENTS } from '../tracking/traversal.js';
import { insertElements, removeElements, settleElement } from '../tracking/tree-steps.js';
import { forgetRemovedNodes, treeWatcherOf } from '../tracking/trees.js';
import { clock, interleaving, watching } from '../tracking/watching.js';
import { changeAnyTree, movedElements } from './any-change.js';
import { catchUpAt, createPlan, type Plan, planInsertion, planRemoval } from './plans.js';

/**
 * Calls a member that puts its first `count` arguments among a node's children. They take the place of `old`, which is
 * one of the children, or the parent itself for all of them.
 */
export function changeChildren(
  native: Method,
  receiver: unknown,
  args: unknown[],
  parent: unknown,
  count: number,
  old?: Node,
): unknown {
  if (tracks.earlyCalls && isNode(parent)) watching.trackEarlyCall?.(parent, args, old);
  const root = engine.isActive && rootIfNode(parent);
  if (!root || isInert(parent as Node, root, args, count)) return native.apply(receiver, args);

  const plan = createPlan(native, receiver, args, parent as Node, root);
  if (old) planRemoval(plan, old);
  else if (count === 0) catchUpAt(plan);
  for (let i = 0; i < count; i++) planInsertion(plan, args[i]);

  const { arriving, leaving } = plan;
  if (plan.isComplete && !interleaving?.needsReplay(leaving.length > 0 ? arriving.concat(leaving) : arriving)) {
    if (arriving.length === 0 && leaving.length === 0) return callAlone(plan);
    if (hasSimpleSteps(plan, count)) return callWithSteps(plan);
  }
  // Several nodes are gathered first. A single one leaves its place after the old children have.
  const first = old === parent && count === 1 ? childElements(plan.parent) : [];
  return changeAnyTree(plan, first.concat(movedElements(args.slice(0, count))));
}

const isWatched = (parent: Node, root: Node): boolean => watchedTrees.has(root) || !!watching.childWatcherOf?.(parent);

/** Building a detached tree out of detached nodes of its own document has no steps, and makes no record. */
function isInert(parent: Node, root: Node, args: unknown[], count: number): boolean {
  if (isWatched(parent, root) || dom.isConnected(root) || tracks.detachedTrees) return false;
  for (let i = 0; i < count; i++) {
    const node = args[i] as Node;
    if (typeof node === 'string') continue;
    // A shadow root has no parent, but gives up its children as any fragment does.
    if (parentIfNode(node) !== null || isWatched(node, node)) return false;
    if (dom.ownerDocument(node) !== dom.ownerDocument(root)) return false;
  }
  return !interleaving?.needsReplay(NO_ELEMENTS);
}

/** Whether the call is one removal and one insertion at most, in one order of records. */
function hasSimpleSteps({ watcher, source, removesElements, arriving }: Plan, count: number): boolean {
  if (source && (count > 1 || removesElements || (watcher && source.watcher && watcher !== source.watcher)))
    return false;
  // A node that is given twice ends up in its last place.
  return count < 2 || new Set(arriving).size === arriving.length;
}

/** What stands for the clock when a call has thrown. It may have made any number of its records. */
const NEVER = -1;

/** Returns false if the records were not just the planned ones, in which case they have been replayed. */
function dropPlannedRecords(plan: Plan, began: number): boolean {
  const { watcher, source, moves } = plan;
  const oldWatcher = source ? source.watcher : watcher;
  const leftAlone = oldWatcher === watcher || dropOwnRecords(oldWatcher, moves, began);
  const wasAlone = dropOwnRecords(watcher, oldWatcher === watcher ? moves + 1 : 1, began) && leftAlone;
  if (plan.removesElements) forgetRemovedNodes(watcher, plan.parent);
  if (source && source !== plan) forgetRemovedNodes(source.watcher, source.parent);
  return wasAlone;
}

/** For a call that involves no element with steps. */
function callAlone(plan: Plan): unknown {
  const began = clock;
  let hasSucceeded = false;
  try {
    // A script that runs inside the call may change what it removes, which the old watcher follows until it catches up.
    const result = applyWithoutSteps(plan.source?.watcher || plan.watcher, plan.native, plan.receiver, plan.args);
    hasSucceeded = true;
    return result;
  } finally {
    dropPlannedRecords(plan, hasSucceeded ? began : NEVER);
    childrenChangedSteps.run?.(plan.parent);
  }
}

function runSteps({ args, parent, source, leaving, arriving }: Plan, connectedTo: Document | null): void {
  if (source) removeElements(arriving, nodeDocument(source.parent), args[0] as Node);
  else if (leaving.length > 0) removeElements(leaving, nodeDocument(parent));
  insertElements(arriving, connectedTo);
  childrenChangedSteps.run?.(parent);
}

/** Tells some elements where they really are. */
function settle(elements: Element[], wereConnected: boolean): void {
  for (const element of elements) settleElement(element, wereConnected);
}

/** For a call that takes or brings elements that have steps. */
export function callWithSteps(plan: Plan): unknown {
  const { parent, source } = plan;
  const { watcher, hasCaughtUp } = plan.watcher || !source ? plan : source;
  const connectedTo = documentIfConnected(parent);
  const wereConnected = source ? dom.isConnected(source.parent) : !!connectedTo;
  if (connectedTo) ownership.beforeConnection?.(parent, plan.args, plan.arriving);

  const start = beginCall(watcher, hasCaughtUp);
  const began = clock;
  let hasSucceeded = false;
  try {
    const result = plan.native.apply(plan.receiver, plan.args);
    if (plan.listParsed) plan.arriving = plan.listParsed();
    hasSucceeded = true;
    return result;
  } finally {
    const wasAlone = dropPlannedRecords(plan, hasSucceeded ? began : NEVER);
    // Records that were replayed have had their steps.
    if (hasSucceeded && (wasAlone || !watcher)) finishAsPlanned(plan, connectedTo, wasAlone);
    else finishByLooking(plan, wereConnected);
    endCall(start);
  }
}

function finishAsPlanned(plan: Plan, connectedTo: Document | null, wasAlone: boolean): void {
  runSteps(plan, connectedTo);
  if (wasAlone && !watching.childWatcherOf) return;
  // Other code may have reacted to the call, and not all of it where a watcher looks.
  const isInPlace = wasAlone && treeWatcherOf(plan.root) && documentIfConnected(plan.parent) === connectedTo;
  settle(plan.leaving, false);
  if (!isInPlace) settle(plan.arriving, !!connectedTo);
}

/** `wereConnected` is about the elements that had a parent before the call. */
function finishByLooking({ leaving, arriving, source }: Plan, wereConnected: boolean): void {
  settle(leaving, wereConnected);
  settle(arriving, wereConnected && !!source);
}
