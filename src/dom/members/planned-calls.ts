// How the hot members change a tree. They know from their arguments what will move, so they run the standard's
// steps directly and drop their records unread. Whatever is unusual goes to `changeAnyTree`.
import { isCustom, states } from '../../algorithms/state.js';
import { engine } from '../../engine/engine.js';
import { beforeConnection, childrenChangedSteps } from '../../engine/hooks.js';
import { host } from '../../engine/host.js';
import { dom } from '../../platform/natives.js';
import {
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  hasChildElements,
  nodeDocument,
  typeOfNode,
} from '../../platform/nodes.js';
import type { Method } from '../../platform/patch.js';
import { isObject } from '../../platform/webidl.js';
import { insertionSearch, removalSearch } from '../searches.js';
import { beginCall, dropOwnRecords, endCall } from '../tracking/calls.js';
import { forgetRemovedNodes } from '../tracking/trees.js';
import { catchUp, generation, type Watcher } from '../tracking/watchers.js';
import { listDescendants, listElements, NO_ELEMENTS } from '../traversal.js';
import { insertElements, removeElements, settleElement } from '../tree-steps.js';
import { type Call, changeAnyTree, movedElements } from './any-change.js';

/** A call, and what it is going to do. It changes one node's children, or two nodes' if it moves a child. */
export interface Plan extends Call {
  watcher: Watcher | undefined;
  /** How many records the watcher will get. */
  recordCount: number;
  /** The node that loses elements, if one does. */
  oldParent: Node | null;
  /** The elements with steps that leave it, and those that come to `parent`. */
  leaving: Element[];
  arriving: Element[];
  /** The node that moves from one parent to the other. */
  moved: Node | undefined;
}

export const createPlan = (native: Method, receiver: unknown, args: unknown[], parent: Node): Plan => ({
  native,
  receiver,
  args,
  parent,
  listParsed: undefined,
  watcher: host.watcherOf(parent),
  recordCount: 1,
  oldParent: null,
  leaving: NO_ELEMENTS,
  arriving: NO_ELEMENTS,
  moved: undefined,
});

/** Whether nodes can come to the parent and leave it without any step. */
export const isInert = ({ parent, watcher }: Plan): boolean =>
  !watcher && !engine.tracksDetachedTrees && (host.hearsEverything || !dom.isConnected(parent));

const isCustomElement = (element: Element): boolean => isCustom(states.get(element));

const needsAdoption = (elements: Element[], node: Node, parent: Node): boolean =>
  elements.length > 0 && nodeDocument(node) !== nodeDocument(parent) && elements.some(isCustomElement);

const isShadowRoot = (node: Node, type: number): boolean =>
  type === DOCUMENT_FRAGMENT_NODE && !!(node as ShadowRoot).host;

/** Inserts the first argument. */
export function insertOne(plan: Plan): unknown {
  const { args, parent } = plan;
  const node = args[0] as Node;
  const type = typeOfNode(node);
  if (type === 0 || isShadowRoot(node, type)) return insertMany(plan);
  const oldParent = dom.parentNode(node);
  if (oldParent) return move(plan, node, oldParent);
  if (isInert(plan) && nodeDocument(node) === nodeDocument(parent)) return plan.native.apply(plan.receiver, args);

  const arriving = listElements(node, insertionSearch, type);
  if (needsAdoption(arriving, node, parent) || host.needsReplay?.(arriving)) {
    return changeAnyTree(plan, movedElements([node]));
  }
  if (arriving.length === 0 && type !== DOCUMENT_FRAGMENT_NODE) return callAlone(plan);
  plan.arriving = arriving;
  return carryOut(plan);
}

function move(plan: Plan, node: Node, oldParent: Node): unknown {
  const { parent, watcher } = plan;
  const oldWatcher = oldParent === parent ? watcher : host.watcherOf(oldParent);
  const elements = listElements(node, insertionSearch);
  const hasTwoWatchers = watcher && oldWatcher && watcher !== oldWatcher;
  if (hasTwoWatchers || needsAdoption(elements, node, parent) || host.needsReplay?.(elements)) {
    return changeAnyTree(plan, movedElements([node]));
  }
  plan.watcher ||= oldWatcher;
  if (watcher && oldWatcher) plan.recordCount = 2;
  if (elements.length > 0 || oldParent !== parent) plan.oldParent = oldParent;
  plan.leaving = plan.arriving = elements;
  plan.moved = node;
  return carryOut(plan);
}

/** Notes what the first `count` arguments bring. False means that one has to leave a place or a document first. */
export function planArrivals(plan: Plan, count: number): boolean {
  for (let i = 0; i < count; i++) {
    const node = plan.args[i] as Node;
    if (!isObject(node)) continue;
    const type = typeOfNode(node);
    if (type === 0 || isShadowRoot(node, type) || dom.parentNode(node)) return false;
    const elements = listElements(node, insertionSearch, type);
    if (needsAdoption(elements, node, plan.parent)) return false;
    if (plan.arriving.length === 0) plan.arriving = elements;
    else for (const element of elements) plan.arriving.push(element);
  }
  // A node that is given twice ends up in its last place.
  return count < 2 || new Set(plan.arriving).size === plan.arriving.length;
}

/** Notes what the parent loses with all its children. */
export function planEmptying(plan: Plan): Plan {
  if (!isInert(plan) && hasChildElements(plan.parent)) {
    plan.oldParent = plan.parent;
    plan.leaving = listDescendants(plan.parent, removalSearch);
  }
  return plan;
}

export const insertMany = (plan: Plan): unknown =>
  planArrivals(plan, plan.args.length) ? exchange(plan) : changeAnyTree(plan);

/** Replaces a child with the first `count` arguments. */
export function replace(plan: Plan, child: Node, count: number): unknown {
  if (!planArrivals(plan, count)) return changeAnyTree(plan, movedElements(plan.args.slice(0, count)));
  if (typeOfNode(child) === ELEMENT_NODE && !isInert(plan)) {
    plan.oldParent = plan.parent;
    plan.leaving = listElements(child, removalSearch, ELEMENT_NODE);
  }
  return exchange(plan);
}

/** For a finished plan in which no node moves from one place to another. */
export const exchange = (plan: Plan): unknown =>
  host.needsReplay?.(plan.arriving.concat(plan.leaving)) ? changeAnyTree(plan) : carryOut(plan);

function carryOut(plan: Plan): unknown {
  if (plan.arriving.length > 0 || plan.leaving.length > 0) return callWithSteps(plan);
  // The call may make fewer records than planned, and someone else's must not pass for its own.
  catchUp(plan.watcher);
  return callAlone(plan);
}

/** For a call that involves none of our elements. */
function callAlone({ native, receiver, args, parent, watcher, recordCount, oldParent }: Plan): unknown {
  const before = generation;
  const result = native.apply(receiver, args);
  dropOwnRecords(watcher, recordCount, before);
  if (oldParent) forgetRemovedNodes(watcher, oldParent);
  childrenChangedSteps.run?.(parent);
  return result;
}

/** Tells a plan's elements where they really are. The flags say which of them were last taken to be connected. */
function settle({ leaving, arriving, moved }: Plan, leavingWere: boolean, arrivingWere: boolean): void {
  if (!moved) for (const element of leaving) settleElement(element, leavingWere);
  for (const element of arriving) settleElement(element, arrivingWere);
}

/** For a call that takes or brings elements that have steps. If its records are not the planned ones, they are replayed. */
export function callWithSteps(plan: Plan): unknown {
  const { watcher, oldParent, parent } = plan;
  const wasConnected = oldParent !== null && dom.isConnected(oldParent);
  const connectedTo = dom.isConnected(parent) ? nodeDocument(parent) : null;
  if (connectedTo) beforeConnection.run?.(plan.args, plan.arriving);
  const start = beginCall(watcher);
  const before = generation;
  let hasSucceeded = false;
  try {
    const result = plan.native.apply(plan.receiver, plan.args);
    if (plan.listParsed) plan.arriving = plan.listParsed();
    hasSucceeded = true;
    return result;
  } finally {
    const wasAlone = dropOwnRecords(watcher, plan.recordCount, before);
    if (oldParent) forgetRemovedNodes(watcher, oldParent);
    if (hasSucceeded && (wasAlone || !watcher)) {
      if (oldParent) removeElements(plan.leaving, nodeDocument(oldParent), plan.moved);
      insertElements(plan.arriving, connectedTo);
      childrenChangedSteps.run?.(parent);
      // Other code may have reacted to the call, and not all of it where a watcher looks.
      if (!wasAlone || !host.hearsEverything) settle(plan, false, connectedTo !== null);
    } else {
      settle(plan, wasConnected, wasConnected && !!plan.moved);
    }
    endCall(start);
  }
}
