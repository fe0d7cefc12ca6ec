// Walks in shadow-including tree order that skip what cannot matter. The engine's own selector
// matching does the skipping: to it, all our elements and candidates are :not(:defined).
import {
  ELEMENT_NODE,
  firstElementChild,
  localName,
  nodeType,
  openShadowRoot,
  queryAll,
  queryArray,
  templateContent,
} from '../host/natives.js';
import { hasDefinedSelector, hasIsValues } from '../host/support.js';
import { isContentScript } from '../host/world.js';
import { realmOf } from './registry.js';
import { type ElementState, ensureState, states } from './state.js';

export type Visitor = (element: Element, state: ElementState | undefined) => void;

const includedNames = new Set<string>();

/** Matches every element that a walk must visit. */
export let walkSelector =
  !hasDefinedSelector || isContentScript ? '*' : ':not(:defined)' + (hasIsValues ? '' : ',[is]');

/** Makes walks visit the elements of a name too, or all of them if the name is not a plain word. */
export function includeInWalks(name: string): void {
  if (walkSelector === '*' || includedNames.has(name)) return;
  includedNames.add(name);
  walkSelector = /^[a-z][a-z\d]*$/.test(name) ? `${walkSelector},${name}` : '*';
}

export function setShadowRoot(host: Element, root: ShadowRoot): ElementState {
  const state = ensureState(host);
  const name = localName(host);
  state.attachedRoot = root;
  if (!name.includes('-') || realmOf(host)?.nativeRegistry?.get(name)) includeInWalks(name);
  return state;
}

function noteShadowRoot(element: Element): ElementState | undefined {
  const root = openShadowRoot(element);
  return root ? setShadowRoot(element, root) : undefined;
}

function pushDescendants(pending: Element[], root: Node, discover?: boolean): void {
  let list;
  if (discover) {
    list = queryAll(root, '*');
    for (let i = list.length; i--;) noteShadowRoot(list[i]);
    // A template's clones bring its declarative shadow roots with them.
    for (const template of queryArray(root, 'template')) discoverShadowRoots(templateContent(template));
  }
  list = queryAll(root, walkSelector);
  for (let i = list.length; i--;) pending.push(list[i]);
}

function visitAll(pending: Element[], visit: Visitor, discover?: boolean): void {
  for (let element; (element = pending.pop());) {
    let state = states.get(element);
    if (!state?.attachedRoot) state = noteShadowRoot(element) || state;
    visit(element, state);
    if (state?.attachedRoot) pushDescendants(pending, state.attachedRoot, discover);
  }
}

/**
 * Visits a node and its shadow-including descendants. With `discover` it looks at every element,
 * to find the shadow roots that did not come from our `attachShadow`.
 */
export function walk(node: Node, visit: Visitor, discover?: boolean): void {
  const pending: Element[] = [];
  const isElement = nodeType(node) === ELEMENT_NODE;
  if (!isElement || firstElementChild(node as Element)) pushDescendants(pending, node, discover);
  if (isElement) pending.push(node as Element);
  if (isElement && discover) discoverShadowRoots(templateContent(node as Element));
  visitAll(pending, visit, discover);
}

/** As `walk`, for all of a node's children at once. */
export function walkChildren(parent: Node, visit: Visitor, discover?: boolean): void {
  const pending: Element[] = [];
  pushDescendants(pending, parent, discover);
  visitAll(pending, visit, discover);
}

export function listElements(node: Node): Element[] {
  const elements: Element[] = [];
  walk(node, (element) => elements.push(element));
  return elements;
}

export function discoverShadowRoots(node: Node | false | undefined): void {
  if (node) walk(node, () => {}, true);
}
