// Lists what a search finds, in shadow-including tree order. An explicit stack keeps deep trees from overflowing.
import {
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  firstElementChild,
  getAttribute,
  localName,
  nodeType,
  openShadowRoot,
  queryAll,
  templateContent,
} from '../host/natives.js';
import { hasDefinedSelector, hasIsValues } from '../host/support.js';
import { isContentScript } from '../host/world.js';
import { notify, onShadowRootFound } from './hooks.js';
import { realmOf } from './registry.js';
import {
  createSearch,
  customElementSearch,
  EVERYTHING,
  includeName,
  includeSelector,
  insertionSearch,
  type Search,
  shadowHostSearch,
} from './searches.js';
import { type ElementState, ensureState, states } from './state.js';

/** False while a native registry has all the autonomous elements. */
export let seeksAutonomous = false;

/** To the engine, our elements and their candidates are all `:not(:defined)`, unless it ignores `is`. */
export function seekCustomElements(builtInsOnly: boolean): void {
  if (!hasIsValues) includeSelector(customElementSearch, '[is]');
  if (builtInsOnly) return;
  seeksAutonomous = true;
  includeSelector(customElementSearch, hasDefinedSelector ? ':not(:defined)' : EVERYTHING);
}

/** Makes searches enter the shadow roots of elements like this one. */
export function seekHost(host: Element): void {
  const name = localName(host);
  const isFoundAnyway =
    seeksAutonomous &&
    name.includes('-') &&
    (states.get(host)?.definition || !(isContentScript || realmOf(host)?.nativeRegistry?.get(name)));
  if (!isFoundAnyway) includeName(shadowHostSearch, name);
}

export function setShadowRoot(host: Element, root: ShadowRoot): ElementState {
  const state = ensureState(host);
  state.attachedRoot = root;
  seekHost(host);
  return state;
}

/** Until a customized built-in is defined, an `is` attribute only matters where the engine ignores it. */
export let seeksIsValues = !hasIsValues;

export function seekIsValues(): void {
  seeksIsValues = true;
}

/** The answer of the search's selector, for one element. It also accepts a host that is new to us. */
function isSought(element: Element, search: Search): boolean {
  const state = states.get(element);
  if (state && (state.definition || typeof state.isValue === 'string')) return true;
  const name = localName(element);
  if ((seeksAutonomous && name.includes('-')) || search.names.has(name)) return true;
  if (seeksIsValues && getAttribute(element, 'is') !== null) return true;
  return !state?.attachedRoot && openShadowRoot(element) !== null;
}

/** Learns of an open root that did not come from our `attachShadow`. */
function noteShadowRoot(element: Element): ShadowRoot | undefined {
  const root = openShadowRoot(element);
  if (root && !states.get(element)?.attachedRoot) {
    setShadowRoot(element, root);
    notify(onShadowRootFound, root);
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
  return hasIsValues && search.selector !== EVERYTHING ? elements : keepSought(elements, search);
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
  withShadowTrees(query(parent, nodeType(parent), search), search);

/** As `listDescendants`, with the node itself and its own shadow tree. */
export function listElements(node: Node, search: Search, type = nodeType(node)): Element[] {
  if (type === DOCUMENT_FRAGMENT_NODE || type === DOCUMENT_NODE) {
    return withShadowTrees(query(node, type, search), search);
  }
  if (type !== ELEMENT_NODE) return NO_ELEMENTS;
  const element = node as Element;
  const first = isSought(element, search) ? element : undefined;
  if (firstElementChild(element)) return withShadowTrees(query(element, type, search, first), search);
  return first ? withShadowTrees([first], search) : NO_ELEMENTS;
}

const discoverySearch = createSearch(insertionSearch);
includeName(discoverySearch, 'template');

/** Lists the elements that have insertion steps, and looks at every other too, for shadow roots that are new to us. */
export function discoverElements(node: Node): Element[] {
  if (nodeType(node) === ELEMENT_NODE) noteShadowRoot(node as Element);
  const elements = listElements(node, discoverySearch);
  for (let i = 0; i < elements.length; i++) {
    // A template's clones bring its declarative shadow roots with them.
    const content = templateContent(elements[i]);
    if (content) discoverElements(content);
  }
  return elements;
}
