// What a hot member is going to do, told from its arguments. Most calls turn out to involve no element with steps.
import { ownership } from '../engine/ownership.js';
import { isCustom, states } from '../engine/state.js';
import { DOCUMENT_FRAGMENT_NODE, dom, ELEMENT_NODE } from '../platform/natives.js';
import { hasChildElements, isElement, nodeDocument, parentIfNode, shadowHostOf } from '../platform/nodes.js';
import type { Method } from '../platform/patch.js';
import { isObject } from '../platform/webidl.js';
import { catchUpBeforeCall } from '../tracking/calls.js';
import { removalSearch, stepsSearch } from '../tracking/searches.js';
import {
  hasNewShadowRoot,
  listDescendants,
  listElements,
  listWithTreeSteps,
  NO_ELEMENTS,
} from '../tracking/traversal.js';
import { listHeld, watcherOf } from '../tracking/trees.js';
import type { Watcher } from '../tracking/watching.js';
import type { Call } from './any-change.js';

export interface Plan extends Call {
  readonly root: Node;
  readonly watcher: Watcher | undefined;
  hasCaughtUp: boolean;
  /** Whether the call removes any of the parent's child elements. */
  removesElements: boolean;
  /** The plan for the parent that some of the arguments have now, and how many they are. */
  source: Plan | undefined;
  moves: number;
  /** The elements with steps that the call removes, and those that it brings. */
  leaving: Element[];
  arriving: Element[];
  /** False if the arguments do not tell all that will happen. */
  isComplete: boolean;
}

export function createPlan(
  native: Method,
  receiver: unknown,
  args: unknown[],
  parent: Node,
  root = dom.getRootNode(parent),
): Plan {
  ownership.beforeChange?.(parent);
  return {
    native,
    receiver,
    args,
    parent,
    root,
    watcher: watcherOf(parent, root),
    hasCaughtUp: false,
    listParsed: undefined,
    removesElements: false,
    source: undefined,
    moves: 0,
    leaving: NO_ELEMENTS,
    arriving: NO_ELEMENTS,
    isComplete: true,
  };
}

/** For a call that relies on marks, or may make no record, so that someone else's could pass for its own. */
export function catchUpAt(plan: Plan): void {
  if (!plan.watcher || plan.hasCaughtUp) return;
  plan.hasCaughtUp = true;
  catchUpBeforeCall(plan.watcher);
}

/** Notes what goes with a child, or with all the children if it is given the parent. */
export function planRemoval(plan: Plan, node: Node): void {
  const isEmptying = node === plan.parent;
  catchUpAt(plan);
  if (!(isEmptying ? hasChildElements(node) : dom.nodeType(node) === ELEMENT_NODE)) return;
  plan.removesElements = true;
  plan.leaving = listHeld(node, plan.root, removalSearch, isEmptying ? listDescendants : listElements);
}

function listMoving(plan: Plan, node: Node, oldParent: Node): Element[] {
  const source = (plan.source ||=
    oldParent === plan.parent ? plan : createPlan(plan.native, plan.receiver, plan.args, oldParent));
  catchUpAt(source);
  plan.moves++;
  // The browsers differ in the records that they make for a child that replaces its siblings.
  if (source.parent !== oldParent || (source === plan && plan.removesElements)) plan.isComplete = false;
  return isElement(node) && hasNewShadowRoot(node) ? listWithTreeSteps(node) : listHeld(node, source.root, stepsSearch);
}

/** No watcher tells what other scripts have put in a detached tree, so that takes a query. */
function listDetached(plan: Plan, node: Node): Element[] {
  const type = dom.nodeType(node);
  if (type === DOCUMENT_FRAGMENT_NODE) {
    catchUpAt(plan);
    // A shadow root gives up its children as any fragment does, but it is watched, and they may have been connected.
    if (shadowHostOf(node)) plan.isComplete = false;
  }
  return listElements(node, stepsSearch, type);
}

const isCustomElement = (element: Element): boolean => isCustom(states.get(element));

/** Notes what an argument brings. */
export function planInsertion(plan: Plan, value: unknown): void {
  if (!isObject(value)) return;
  const oldParent = parentIfNode(value);
  if (oldParent === undefined) {
    // Turning it into a string runs a script.
    plan.isComplete = false;
    return;
  }
  const node = value as unknown as Node;
  const elements = oldParent ? listMoving(plan, node, oldParent) : listDetached(plan, node);
  if (elements.length === 0) return;
  const needsAdoption = nodeDocument(node) !== nodeDocument(plan.root) && elements.some(isCustomElement);
  if (needsAdoption) plan.isComplete = false;
  if (plan.arriving.length === 0) plan.arriving = elements;
  else for (const element of elements) plan.arriving.push(element);
}
