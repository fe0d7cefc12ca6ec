// Lists what a search finds, in shadow-including tree order. An explicit stack keeps deep trees from overflowing.
import { realmOf } from '../engine/realms.js';
import { engine } from '../engine/registry.js';
import { ensureState, states } from '../engine/state.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, dom, ELEMENT_NODE } from '../platform/natives.js';
import { hasChildElements, nodeDocument, queryAll, templateContent } from '../platform/nodes.js';
import { markHolders } from './holders.js';
import {
  cloningSearch,
  customElementSearch,
  EVERYTHING,
  includeKind,
  removalSearch,
  type Search,
  stepsSearch,
} from './searches.js';
import { forgetTemplatesAround } from './template-cache.js';
import { interleaving, watching } from './watching.js';

/** Records an element's shadow root, and makes searches enter it. */
export function setShadowRoot(shadowHost: Element, root: ShadowRoot): void {
  const state = ensureState(shadowHost);
  state.attachedRoot = root;
  const name = dom.localName(shadowHost);
  const isFound = name.includes('-') && dom.matches(shadowHost, removalSearch.selector);
  // Searches lose sight of an autonomous element once a native registry defines it.
  if (isFound && (state.definition || (!watching.childWatcherOf && !realmOf(shadowHost)?.nativeRegistry?.get(name))))
    return;
  includeKind(removalSearch, name);
  markHolders([shadowHost]);
  if (root.clonable !== false) forgetTemplatesAround(shadowHost);
}

/** Whether an element has an open shadow root that did not come from our `attachShadow`, and is new to us. */
export const hasNewShadowRoot = (element: Element): boolean =>
  !!dom.shadowRoot(element) && !states.get(element)?.attachedRoot;

/** A selector also matches plain elements that only share a name with a sought one. `isMatch` says that it did match. */
export function isSought(element: Element, search: Search, isMatch = false): boolean {
  const state = states.get(element);
  if (state && (state.definition || state.isValue !== undefined)) return true;
  const name = dom.localName(element);
  const isFound =
    state?.attachedRoot || name.includes('-')
      ? isMatch || dom.matches(element, search.selector)
      : search.names.has(name) || dom.getAttribute(element, 'is') !== null;
  return isFound || hasNewShadowRoot(element);
}

function noteShadowRoot(element: Element): ShadowRoot | undefined {
  const root = dom.shadowRoot(element);
  if (root && !states.get(element)?.attachedRoot) {
    setShadowRoot(element, root);
    if (watching.ownsTree(root)) watching.watchRoot(root);
    engine.onShadowRootFound?.(root);
  }
  return root || undefined;
}

export function shadowRootOf(element: Element): ShadowRoot | undefined {
  const state = states.get(element);
  return state && (state.attachedRoot || state.definition) ? state.attachedRoot : noteShadowRoot(element);
}

/** Shared by all empty results, so it must never be changed. */
export const NO_ELEMENTS: Element[] = [];

/** The sought descendants in one tree, after `first` if there is one. */
export function listInTree(root: Node, search: Search, type = dom.nodeType(root), first?: Element): Element[] {
  const found = queryAll(root, search.selector, type);
  const count = found.length;
  if (count === 0) return first ? [first] : NO_ELEMENTS;
  const elements = first ? [first] : [];
  for (let i = 0; i < count; i++) {
    const element = found[i];
    if (isSought(element, search, true)) elements.push(element);
  }
  return elements;
}

/** Follows each element with what is sought in its shadow tree. `enter` is told of each such tree first. */
export function withShadowTrees(outermost: Element[], search: Search, enter?: (root: Node) => void): Element[] {
  if (!outermost.some(shadowRootOf)) return outermost;
  const elements: Element[] = [];
  const pending = outermost.slice().reverse();
  while (pending.length > 0) {
    const element = pending.pop()!;
    elements.push(element);
    const root = shadowRootOf(element);
    if (!root) continue;
    enter?.(root);
    const inner = listInTree(root, search, DOCUMENT_FRAGMENT_NODE);
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
  }
  return elements;
}

/** The sought elements among a node's descendants, and in their shadow trees. */
export const listDescendants = (parent: Node, search: Search): Element[] =>
  withShadowTrees(listInTree(parent, search), search);

/** The sought elements among a node and its descendants. */
export function listInclusive(node: Node, search: Search, type = dom.nodeType(node)): Element[] {
  if (type === DOCUMENT_FRAGMENT_NODE || type === DOCUMENT_NODE) return listInTree(node, search, type);
  if (type !== ELEMENT_NODE) return NO_ELEMENTS;
  const element = node as Element;
  const first = isSought(element, search) ? element : undefined;
  if (dom.firstElementChild(element)) return listInTree(element, search, type, first);
  return first ? [first] : NO_ELEMENTS;
}

/** As `listInclusive`, with their shadow trees. */
export const listElements = (node: Node, search: Search, type?: number): Element[] =>
  withShadowTrees(listInclusive(node, search, type), search);

// https://dom.spec.whatwg.org/#concept-node-clone
/** As `listElements`, in the order that they are copied: a host's children come before its shadow tree. */
export function listAsCloned(node: Node, search = interleaving?.replaySearch || stepsSearch): Element[] {
  const outermost = listInclusive(node, search);
  if (!outermost.some(shadowRootOf)) return outermost;
  const elements: Element[] = [];
  const shadowHosts: Element[] = [];
  for (const next of [...outermost, null]) {
    while (shadowHosts.length > 0 && !dom.contains(shadowHosts[shadowHosts.length - 1], next)) {
      for (const inner of listAsCloned(shadowRootOf(shadowHosts.pop()!)!, search)) elements.push(inner);
    }
    if (next) elements.push(next);
    if (next && shadowRootOf(next)) shadowHosts.push(next);
  }
  return elements;
}

export const listWithTreeSteps = (node: Node): Element[] => listElements(node, stepsSearch);

export const listForReplay = (node: Node): Element[] => listElements(node, interleaving?.replaySearch || stepsSearch);

/** In another window, a native registry may upgrade one of our elements again, which would hide it from searches. */
export const keepInSight = (element: Element): void => includeKind(customElementSearch, dom.localName(element));

function lookAtDescendants(parent: Node): void {
  if (!hasChildElements(parent)) return;
  const document = nodeDocument(parent);
  const all = queryAll(parent, EVERYTHING);
  for (let i = 0, count = all.length; i < count; i++) {
    const element = all[i];
    noteShadowRoot(element);
    if ((states.get(element)?.knownDocument || document) !== document) keepInSight(element);
  }
}

/** Lists the elements that have steps, and templates. It looks at every other too, for shadow roots that are new to us. */
export function discoverWithTemplates(node: Node): Element[] {
  if (dom.nodeType(node) === ELEMENT_NODE) noteShadowRoot(node as Element);
  lookAtDescendants(node);
  return withShadowTrees(listInclusive(node, cloningSearch), cloningSearch, lookAtDescendants);
}

/** The same without the templates. Their clones bring declarative shadow roots with them, so it looks inside. */
export const discoverElements = (node: Node): Element[] =>
  discoverWithTemplates(node).filter((element) => {
    const content = templateContent(element);
    if (content) discoverElements(content);
    return !content || isSought(element, stepsSearch);
  });
