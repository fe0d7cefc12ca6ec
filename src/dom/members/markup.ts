// Members that parse markup. What they make is upgraded even in a detached tree.
import { childrenChangedSteps, notify, onCreated } from '../../algorithms/hooks.js';
import { insertElements, removeElements } from '../../algorithms/mutation.js';
import { scoping } from '../../algorithms/registry.js';
import { insertionSearch } from '../../algorithms/searches.js';
import { discoverElements, listDescendants } from '../../algorithms/traversal.js';
import { tryToUpgrade } from '../../algorithms/upgrade.js';
import {
  childElements,
  firstChild,
  isConnected,
  isElement,
  isNode,
  lastChild,
  nextSibling,
  nodeDocument,
  parentNode,
  previousSibling,
  templateContent,
} from '../../host/natives.js';
import { type Method, wrap } from '../../host/patch.js';
import { toDOMString } from '../../host/webidl.js';
import { type Global, isContentScript } from '../../host/world.js';
import { isActive } from '../tracking/activity.js';
import { beginCall, dropOwnRecords, endCall } from '../tracking/calls.js';
import { watcherOf } from '../tracking/roots.js';
import { forgetRemovedNodes } from '../tracking/trees.js';
import { generation } from '../tracking/watchers.js';
import { changeAnyTree } from './any-change.js';
import { listChildrenLeaving } from './children.js';
import { settleElements } from './direct.js';
import { interleaving, listInterleaved, withInterleavedCall } from './interleaving.js';

/** The node whose children a node's markup becomes. */
export const contentOf = (node: Node): Node => (isElement(node) && templateContent(node)) || node;

/** Tells the features of new elements, which have the registry of `context`. */
function announce(elements: Element[], context: Node): void {
  const registry = scoping.registryOf(context);
  for (const element of elements) notify(onCreated, element, registry);
}

/** Announces the new elements, enqueues their upgrades, and lists those in them that have steps. */
function upgradeParsed(elements: Element[], context: Node): Element[] {
  const parsed: Element[] = [];
  for (const element of elements) for (const inner of listInterleaved(element)) parsed.push(inner);
  announce(elements, context);
  parsed.forEach(tryToUpgrade);
  return parsed;
}

export const innerHTML = (native: Method): Method =>
  function (...args) {
    if (!isNode(this) || !(isActive || onCreated.length > 0)) return native.apply(this, args);
    const parent = contentOf(this);
    const document = nodeDocument(parent);
    const connected = isConnected(parent);
    const watcher = watcherOf(parent);
    const leaving = listChildrenLeaving(parent, watcher);
    if (interleaving && (interleaving.isNeededFor(leaving) || interleaving.isNeededForMarkup(args[0]))) {
      return parseInto(native, this, args, [parent, null, null]);
    }
    const start = beginCall(watcher);
    const before = generation;
    try {
      native.apply(this, args);
      if (onCreated.length > 0) announce(childElements(parent), parent);
      const arriving = listDescendants(parent, insertionSearch);
      // The parser's upgrades come first. With nothing to come before, the insertion's own will do.
      // Beside a native registry this markup has none of ours, but native callbacks may have put some there.
      if (!interleaving && (!connected || leaving?.length)) arriving.forEach(tryToUpgrade);
      const wasAlone = dropOwnRecords(watcher, 1, before);
      if (leaving) forgetRemovedNodes(watcher, parent);
      if (leaving && wasAlone) removeElements(leaving, document);
      insertElements(arriving, connected ? document : null);
      notify(childrenChangedSteps, parent);
      if (!wasAlone || isContentScript) {
        settleElements(leaving || [], connected);
        settleElements(arriving, connected);
      }
      return undefined;
    } finally {
      endCall(start);
    }
  };

/** setHTML() and setHTMLUnsafe(), which alone make declarative shadow roots. */
export const setHTML = (native: Method): Method =>
  function (...args) {
    if (!isNode(this)) return native.apply(this, args);
    const parent = contentOf(this);
    return changeAnyTree(native, this, args, parent, [], () => {
      discoverElements(parent);
      return upgradeParsed(childElements(parent), parent);
    });
  };

/** A place between two children. Null stands for the parent's start or its end. */
type Gap = [parent: Node | null, after: Node | null, before: Node | null];

function elementsInGap([parent, after, before]: Gap): Element[] {
  const elements: Element[] = [];
  const first = after ? nextSibling(after) : firstChild(parent!);
  for (let node = first; node && node !== before; node = nextSibling(node)) if (isElement(node)) elements.push(node);
  return elements;
}

function parseInto(native: Method, receiver: Node, args: unknown[], gap: Gap): unknown {
  const [parent] = gap;
  if (!parent) return native.apply(receiver, args);
  return changeAnyTree(native, receiver, args, parent, [], () => upgradeParsed(elementsInGap(gap), parent));
}

export const outerHTML = (native: Method): Method =>
  function (...args) {
    if (!isNode(this)) return native.apply(this, args);
    return parseInto(native, this, args, [parentNode(this), previousSibling(this), nextSibling(this)]);
  };

/** An unknown position gives no parent. */
export function adjacentGap(node: Node, position: string): Gap {
  switch (position.toLowerCase()) {
    case 'beforebegin':
      return [parentNode(node), previousSibling(node), node];
    case 'afterbegin':
      return [node, null, firstChild(node)];
    case 'beforeend':
      return [node, lastChild(node), null];
    case 'afterend':
      return [parentNode(node), node, nextSibling(node)];
    default:
      return [null, null, null];
  }
}

export const insertAdjacentHTML = (native: Method): Method =>
  function (...args) {
    if (!isNode(this) || args.length < 2) return native.apply(this, args);
    const position = toDOMString(args[0]);
    args[0] = position;
    return parseInto(native, this, args, adjacentGap(this, position));
  };

/** createContextualFragment() and transformToFragment(). */
export const parseFragment = (native: Method): Method =>
  function (...args) {
    return withInterleavedCall([], () => {
      const fragment = native.apply(this, args) as Node | null;
      const start = (this as Partial<Range>).startContainer;
      const context = start && (isElement(start) ? start : parentNode(start));
      if (fragment) upgradeParsed(childElements(fragment), context || fragment);
      return fragment;
    });
  };

const parseDocument = (native: Method, makesShadowRoots: boolean): Method =>
  function (...args) {
    const document = native.apply(this, args) as Document;
    if (makesShadowRoots) discoverElements(document);
    notify(onCreated, document);
    return document;
  };

export function wrapDocumentParsers(win: Global): void {
  wrap(win.Document, ['parseHTML', 'parseHTMLUnsafe'], (native) => parseDocument(native, true));
  wrap(win.DOMParser.prototype, ['parseFromString'], (native) => parseDocument(native, false));
}
