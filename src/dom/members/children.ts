// The hot members that insert, remove and replace nodes. Whatever is unusual goes to `changeAnyTree`.
import { insertionSearch, removalSearch } from '../../algorithms/searches.js';
import { isCustom, states } from '../../algorithms/state.js';
import { listDescendants, listElements, NO_ELEMENTS } from '../../algorithms/traversal.js';
import {
  ATTRIBUTE_NODE,
  childElements,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  hasChildElements,
  isNode,
  isConnected,
  nodeDocument,
  parentNode,
  typeOfNode,
} from '../../host/natives.js';
import type { Method } from '../../host/patch.js';
import { isObject } from '../../host/webidl.js';
import { isContentScript } from '../../host/world.js';
import { isActive, tracksDetachedTrees } from '../tracking/activity.js';
import { watcherOf } from '../tracking/roots.js';
import { catchUp, type Watcher } from '../tracking/watchers.js';
import { changeAnyTree, movedElements } from './any-change.js';
import { callAlone, callWithSteps } from './direct.js';
import { interleaving } from './interleaving.js';

/** Whether nodes can come to a parent and leave it without any step. */
const isInert = (parent: Node, watcher: Watcher | undefined): boolean =>
  !watcher && !tracksDetachedTrees && !(isContentScript && isConnected(parent));

const isCustomElement = (element: Element): boolean => isCustom(states.get(element));

const needsAdoption = (elements: Element[], node: Node, parent: Node): boolean =>
  elements.length > 0 && nodeDocument(node) !== nodeDocument(parent) && elements.some(isCustomElement);

/** Lists what some arguments bring to a parent. Null means that one has to leave a place or a document first. */
function listNewcomers(nodes: unknown[], count: number, parent: Node): Element[] | null {
  let newcomers = NO_ELEMENTS;
  for (let i = 0; i < count; i++) {
    const node = nodes[i] as Node;
    if (!isObject(node)) continue;
    const type = typeOfNode(node);
    const isShadowRoot = type === DOCUMENT_FRAGMENT_NODE && (node as Node as ShadowRoot).host;
    if (type === 0 || isShadowRoot || parentNode(node)) return null;
    const elements = listElements(node, insertionSearch, type);
    if (needsAdoption(elements, node, parent)) return null;
    if (newcomers.length === 0) newcomers = elements;
    else for (const element of elements) newcomers.push(element);
  }
  // A node that is given twice ends up in its last place.
  return count > 1 && new Set(newcomers).size < newcomers.length ? null : newcomers;
}

/** `leaving` is null if the call removes no element at all. */
function exchange(
  native: Method,
  receiver: unknown,
  args: unknown[],
  parent: Node,
  watcher: Watcher | undefined,
  leaving: Element[] | null,
  arriving: Element[],
): unknown {
  if (interleaving && (interleaving.isNeededFor(arriving) || interleaving.isNeededFor(leaving))) {
    return changeAnyTree(native, receiver, args, parent);
  }
  const oldParent = leaving && parent;
  if (arriving.length === 0 && !leaving?.length) {
    catchUp(watcher);
    return callAlone(native, receiver, args, parent, watcher, 1, oldParent);
  }
  const plan = { watcher, records: 1, oldParent, leaving: leaving || NO_ELEMENTS, parent, arriving, moved: undefined };
  return callWithSteps(native, receiver, args, plan);
}

function move(native: Method, receiver: unknown, args: unknown[], parent: Node, oldParent: Node): unknown {
  const node = args[0] as Node;
  const newWatcher = watcherOf(parent);
  const oldWatcher = oldParent === parent ? newWatcher : watcherOf(oldParent);
  const elements = listElements(node, insertionSearch);
  const hasTwoWatchers = newWatcher && oldWatcher && newWatcher !== oldWatcher;
  if (hasTwoWatchers || needsAdoption(elements, node, parent) || interleaving?.isNeededFor(elements)) {
    return changeAnyTree(native, receiver, args, parent, movedElements([node]));
  }
  const watcher = newWatcher || oldWatcher;
  const records = newWatcher && oldWatcher ? 2 : 1;
  if (elements.length === 0) {
    catchUp(watcher);
    return callAlone(native, receiver, args, parent, watcher, records, oldParent === parent ? null : oldParent);
  }
  const plan = { watcher, records, oldParent, leaving: elements, parent, arriving: elements, moved: node };
  return callWithSteps(native, receiver, args, plan);
}

function insertMany(native: Method, receiver: unknown, args: unknown[], parent: Node): unknown {
  const arriving = listNewcomers(args, args.length, parent);
  if (!arriving) return changeAnyTree(native, receiver, args, parent);
  return exchange(native, receiver, args, parent, watcherOf(parent), null, arriving);
}

/** Inserts the first argument. */
function insertOne(native: Method, receiver: unknown, args: unknown[], parent: Node): unknown {
  const node = args[0] as Node;
  const type = typeOfNode(node);
  if (type === 0 || (type === DOCUMENT_FRAGMENT_NODE && (node as ShadowRoot).host)) {
    return insertMany(native, receiver, args, parent);
  }
  const oldParent = parentNode(node);
  if (oldParent) return move(native, receiver, args, parent, oldParent);
  const watcher = watcherOf(parent);
  if (!watcher && isInert(parent, watcher) && nodeDocument(node) === nodeDocument(parent)) {
    return native.apply(receiver, args);
  }
  const arriving = listElements(node, insertionSearch, type);
  if (needsAdoption(arriving, node, parent) || interleaving?.isNeededFor(arriving)) {
    return changeAnyTree(native, receiver, args, parent, movedElements([node]));
  }
  if (arriving.length === 0 && type !== DOCUMENT_FRAGMENT_NODE) {
    return callAlone(native, receiver, args, parent, watcher, 1, null);
  }
  return exchange(native, receiver, args, parent, watcher, null, arriving);
}

const insert = (native: Method, receiver: unknown, args: unknown[], parent: Node): unknown =>
  args.length === 1 ? insertOne(native, receiver, args, parent) : insertMany(native, receiver, args, parent);

/** Replaces a child with the first `count` arguments. */
function replace(native: Method, receiver: unknown, args: unknown[], child: Node, count: number): unknown {
  const parent = parentNode(child);
  if (!parent) return native.apply(receiver, args);
  const watcher = watcherOf(parent);
  const arriving = listNewcomers(args, count, parent);
  if (!arriving) return changeAnyTree(native, receiver, args, parent, movedElements(args.slice(0, count)));
  const type = typeOfNode(child);
  const mayHaveSteps = type === ELEMENT_NODE && !isInert(parent, watcher);
  const leaving = mayHaveSteps ? listElements(child, removalSearch, type) : null;
  return exchange(native, receiver, args, parent, watcher, leaving, arriving);
}

/** Lists what a parent loses with all its children, or gives null if that is no element, or does not matter. */
export const listChildrenLeaving = (parent: Node, watcher: Watcher | undefined): Element[] | null =>
  isInert(parent, watcher) || !hasChildElements(parent) ? null : listDescendants(parent, removalSearch);

/** appendChild() and insertBefore(). */
export const insertChild = (native: Method): Method =>
  function (...args) {
    if (!isActive || !isNode(this)) return native.apply(this, args);
    return insertOne(native, this, args, this);
  };

/** append() and prepend(). */
export const insertChildren = (native: Method): Method =>
  function (...args) {
    if (!isActive || !isNode(this)) return native.apply(this, args);
    return insert(native, this, args, this);
  };

/** before() and after(). */
export const insertSiblings = (native: Method): Method =>
  function (...args) {
    const parent = isActive && isNode(this) ? parentNode(this) : null;
    return parent ? insert(native, this, args, parent) : native.apply(this, args);
  };

export const removeChild = (native: Method): Method =>
  function (...args) {
    const child = args[0];
    return isActive && isNode(child) ? replace(native, this, args, child, 0) : native.apply(this, args);
  };

/** remove(). */
export const removeSelf = (native: Method): Method =>
  function (...args) {
    return isActive && isNode(this) ? replace(native, this, args, this, 0) : native.apply(this, args);
  };

export const replaceChild = (native: Method): Method =>
  function (...args) {
    const child = args[1];
    return isActive && isNode(child) ? replace(native, this, args, child, 1) : native.apply(this, args);
  };

/** replaceWith(). */
export const replaceSelf = (native: Method): Method =>
  function (...args) {
    return isActive && isNode(this) ? replace(native, this, args, this, args.length) : native.apply(this, args);
  };

export const replaceChildren = (native: Method): Method =>
  function (...args) {
    if (!isActive || !isNode(this)) return native.apply(this, args);
    const watcher = watcherOf(this);
    const arriving = listNewcomers(args, args.length, this);
    if (arriving) return exchange(native, this, args, this, watcher, listChildrenLeaving(this, watcher), arriving);
    // Several nodes are gathered first. A single one leaves its place after the old children have.
    const moved = args.length === 1 ? childElements(this).concat(movedElements(args)) : movedElements(args);
    return changeAnyTree(native, this, args, this, moved);
  };

/** The setter also serves text nodes, and attributes, for which `setOnAttribute` is the wrapped one. */
export const textContent = (native: Method, setOnAttribute: Method): Method =>
  function (...args) {
    const type = typeOfNode(this);
    if (type === ATTRIBUTE_NODE) return setOnAttribute.apply(this, args);
    if (!isActive || (type !== ELEMENT_NODE && type !== DOCUMENT_FRAGMENT_NODE)) return native.apply(this, args);
    const parent = this as Node;
    const watcher = watcherOf(parent);
    if (isInert(parent, watcher)) return native.apply(this, args);
    return exchange(native, this, args, parent, watcher, listChildrenLeaving(parent, watcher), NO_ELEMENTS);
  };
