// Lists what a search finds, in shadow-including tree order. An explicit stack keeps deep trees from overflowing.
import { ensureState, states } from '../algorithms/state.js';
import { onShadowRootFound } from '../engine/hooks.js';
import { host } from '../engine/host.js';
import { realmOf } from '../engine/realms.js';
import { dom } from '../platform/natives.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, ELEMENT_NODE, queryAll, templateContent } from '../platform/nodes.js';
import { support } from '../platform/support.js';
import {
  createSearch,
  EVERYTHING,
  includeName,
  insertionSearch,
  replaySearch,
  type Search,
  shadowHostSearch,
  sought,
} from './searches.js';

/** Makes searches enter the shadow roots of elements like this one. */
export function seekHost(shadowHost: Element): void {
  const name = dom.localName(shadowHost);
  // Searches lose sight of an autonomous element once a native registry defines it.
  const staysUndefined = (): boolean => host.hearsEverything && !realmOf(shadowHost)?.nativeRegistry?.get(name);
  const isFoundAnyway =
    sought.autonomous && name.includes('-') && (states.get(shadowHost)?.definition || staysUndefined());
  if (!isFoundAnyway) includeName(shadowHostSearch, name);
}

export function setShadowRoot(shadowHost: Element, root: ShadowRoot): void {
  ensureState(shadowHost).attachedRoot = root;
  seekHost(shadowHost);
}

/** The answer of the search's selector, for one element. It also accepts a host that is new to us. */
function isSought(element: Element, search: Search): boolean {
  const state = states.get(element);
  if (state && (state.definition || typeof state.isValue === 'string')) return true;
  const name = dom.localName(element);
  if ((sought.autonomous && name.includes('-')) || search.names.has(name)) return true;
  if (sought.isValues && dom.getAttribute(element, 'is') !== null) return true;
  return !state?.attachedRoot && dom.shadowRoot(element) !== null;
}

/** Learns of an open root that did not come from our `attachShadow`. */
function noteShadowRoot(element: Element): ShadowRoot | undefined {
  const root = dom.shadowRoot(element);
  if (root && !states.get(element)?.attachedRoot) {
    setShadowRoot(element, root);
    onShadowRootFound.run?.(root);
  }
  return root || undefined;
}

function shadowRootOf(element: Element): ShadowRoot | undefined {
  const state = states.get(element);
  return state && (state.attachedRoot || state.definition) ? state.attachedRoot : noteShadowRoot(element);
}

/** Shared by all empty results, so it must never be changed. */
export const NO_ELEMENTS: Element[] = [];

/** The sought descendants in one tree, after `first` if there is one. */
function query(root: Node, type: number, search: Search, first?: Element): Element[] {
  if (search === discoverySearch) {
    const all = queryAll(root, EVERYTHING, type);
    for (let i = 0, count = all.length; i < count; i++) noteShadowRoot(all[i]);
  }
  const found = queryAll(root, search.selector, type);
  const count = found.length;
  if (count === 0) return first ? [first] : NO_ELEMENTS;
  const offset = first ? 1 : 0;
  const elements = new Array<Element>(offset + count);
  if (first) elements[0] = first;
  for (let i = 0; i < count; i++) elements[offset + i] = found[i];
  // Without `is` values, a built-in of ours is only found among all the elements of its name.
  return support.hasIsValues && search.selector !== EVERYTHING ? elements : keepSought(elements, search);
}

const keepSought = (elements: Element[], search: Search): Element[] =>
  elements.filter((element) => isSought(element, search));

function enterShadowTrees(outermost: Element[], search: Search): Element[] {
  const elements: Element[] = [];
  const pending = outermost.slice().reverse();
  while (pending.length > 0) {
    const element = pending.pop()!;
    elements.push(element);
    const root = shadowRootOf(element);
    const inner = root ? query(root, DOCUMENT_FRAGMENT_NODE, search) : NO_ELEMENTS;
    for (let i = inner.length - 1; i >= 0; i--) pending.push(inner[i]);
  }
  return elements;
}

/** Follows each element with what is sought in its shadow tree. */
export function withShadowTrees(elements: Element[], search: Search): Element[] {
  for (let i = 0; i < elements.length; i++) {
    if (shadowRootOf(elements[i])) return enterShadowTrees(elements, search);
  }
  return elements;
}

/** The sought elements among a node's descendants, and in their shadow trees. */
export const listDescendants = (parent: Node, search: Search): Element[] =>
  withShadowTrees(query(parent, dom.nodeType(parent), search), search);

/** As `listDescendants`, with the node itself and its own shadow tree. */
export function listElements(node: Node, search: Search, type = dom.nodeType(node)): Element[] {
  if (type === DOCUMENT_FRAGMENT_NODE || type === DOCUMENT_NODE) {
    return withShadowTrees(query(node, type, search), search);
  }
  if (type !== ELEMENT_NODE) return NO_ELEMENTS;
  const element = node as Element;
  const first = isSought(element, search) ? element : undefined;
  if (dom.firstElementChild(element)) return withShadowTrees(query(element, type, search, first), search);
  return first ? withShadowTrees([first], search) : NO_ELEMENTS;
}

export const listWithTreeSteps = (node: Node): Element[] => listElements(node, insertionSearch);

export const listForReplay = (node: Node): Element[] => listElements(node, replaySearch);

const discoverySearch = /* @__PURE__ */ createSearch([insertionSearch], ['template']);

/** Lists the elements that have insertion steps, and looks at every other too, for shadow roots that are new to us. */
export function discoverElements(node: Node): Element[] {
  if (dom.nodeType(node) === ELEMENT_NODE) noteShadowRoot(node as Element);
  const elements = listElements(node, discoverySearch);
  for (let i = 0; i < elements.length; i++) {
    // A template's clones bring its declarative shadow roots with them.
    const content = templateContent(elements[i]);
    if (content) discoverElements(content);
  }
  return elements;
}
