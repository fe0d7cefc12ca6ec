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
import { realmOf } from './registry.js';
import {
  createSearch,
  customElementSearch,
  EVERYTHING,
  includeName,
  includeSelector,
  type Search,
  shadowHostSearch,
  treeStepsSearch,
} from './searches.js';
import { type ElementState, ensureState, isCustom, states } from './state.js';

/** False while a native registry has all the autonomous elements. */
let seeksAutonomous = false;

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

function isSought(element: Element, search: Search): boolean {
  const name = localName(element);
  if (search.names.has(name) || (seeksAutonomous && name.includes('-'))) return true;
  const state = states.get(element);
  if (typeof state?.isValue === 'string' || getAttribute(element, 'is') !== null) return true;
  return !state?.attachedRoot && openShadowRoot(element) !== null;
}

/** Also learns of an open root that did not come from our `attachShadow`. */
function shadowRootOf(element: Element, search: Search): ShadowRoot | undefined {
  const state = states.get(element);
  if (state && (state.attachedRoot || (isCustom(state) && search !== discoverySearch))) return state.attachedRoot;
  const root = openShadowRoot(element);
  return root ? setShadowRoot(element, root).attachedRoot : undefined;
}

function pushDescendants(pending: Element[], root: Node, search: Search): void {
  const found = queryAll(root, search.selector);
  // Without `is` values, a built-in of ours is only found among all the elements of its name.
  const isExact = hasIsValues && search.selector !== EVERYTHING;
  for (let i = found.length - 1; i >= 0; i--) {
    if (isExact || isSought(found[i], search)) pending.push(found[i]);
  }
}

function expand(pending: Element[], search: Search): Element[] {
  if (pending.length === 0) return pending;
  const elements: Element[] = [];
  while (pending.length > 0) {
    const element = pending.pop()!;
    elements.push(element);
    const root = shadowRootOf(element, search);
    if (root) pushDescendants(pending, root, search);
  }
  return elements;
}

/** Follows each element with what is sought in its shadow tree. */
export const withShadowTrees = (elements: Element[], search: Search): Element[] =>
  expand(elements.slice().reverse(), search);

/** The sought elements among a node's descendants, and in their shadow trees. */
export function listDescendants(parent: Node, search: Search): Element[] {
  const pending: Element[] = [];
  pushDescendants(pending, parent, search);
  return expand(pending, search);
}

/** As `listDescendants`, with the node itself and its own shadow tree. */
export function listElements(node: Node, search: Search, type = nodeType(node)): Element[] {
  const pending: Element[] = [];
  if (type === ELEMENT_NODE) {
    if (firstElementChild(node as Element)) pushDescendants(pending, node, search);
    if (isSought(node as Element, search)) pending.push(node as Element);
  } else if (type === DOCUMENT_FRAGMENT_NODE || type === DOCUMENT_NODE) {
    pushDescendants(pending, node, search);
  }
  return expand(pending, search);
}

const discoverySearch = createSearch(treeStepsSearch);
includeSelector(discoverySearch, EVERYTHING);
includeName(discoverySearch, 'template');

/** Lists the elements that have tree steps by looking at every element, to find shadow roots that are new to us. */
export function discoverElements(node: Node): Element[] {
  const elements = listElements(node, discoverySearch);
  for (const element of elements) {
    // A template's clones bring its declarative shadow roots with them.
    const content = templateContent(element);
    if (content) discoverElements(content);
  }
  return elements;
}
