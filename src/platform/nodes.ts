// Questions about nodes that no class or form control can answer wrongly.
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, dom, ELEMENT_NODE } from './natives.js';
import { HTML_NAMESPACE, readMember } from './world.js';

export const nodeDocument = (node: Node): Document => dom.ownerDocument(node) || (node as Document);

/** Whether a node's document has a window. An inert one, such as a template's, has none. */
export const isInWindow = (node: Node): boolean => !!dom.defaultView(nodeDocument(node));

export const documentIfConnected = (node: Node): Document | null => (dom.isConnected(node) ? nodeDocument(node) : null);

/** The node type of any value from any frame, and 0 for what is not a node. */
export function typeOfNode(value: unknown): number {
  // Old engines make <object> and <embed> elements functions.
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return 0;
  try {
    return dom.nodeType(value);
  } catch {
    return 0;
  }
}

export const isNode = (value: unknown): value is Node => typeOfNode(value) !== 0;

/** Asks a native getter about any value, and gives undefined for what is not a node. It saves asking the type first. */
function askNode<T>(ask: (node: Node) => T, value: unknown): T | undefined {
  try {
    return value ? ask(value as Node) : undefined;
  } catch {
    return undefined;
  }
}

export const parentIfNode = (value: unknown): Node | null | undefined => askNode(dom.parentNode, value);

export const rootIfNode = (value: unknown): Node | undefined => askNode(dom.getRootNode, value);

export const isElement = (value: unknown): value is Element => typeOfNode(value) === ELEMENT_NODE;

export const isHTMLElement = (value: unknown): value is HTMLElement =>
  isElement(value) && dom.namespaceURI(value) === HTML_NAMESPACE;

/** Whether a value is the HTML element of a local name, and not SVG's or another namespace's. */
export const isHTML = (value: unknown, localName: string): value is HTMLElement =>
  isElement(value) && dom.localName(value) === localName && dom.namespaceURI(value) === HTML_NAMESPACE;

/** `getAttribute` would also give an attribute of that name in a namespace, which means nothing to HTML. */
export const attributeOf = (element: Element, name: string): string | null => dom.getAttributeNS(element, null, name);

/** The host of a shadow root, and undefined for any other node. */
export const shadowHostOf = (node: Node): Element | undefined =>
  typeOfNode(node) === DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined;

export const parentOrHost = (node: Node): Node | null => dom.parentNode(node) || shadowHostOf(node) || null;

export const templateContent = (element: Element): DocumentFragment | undefined =>
  dom.localName(element) === 'template' ? (element as HTMLTemplateElement).content : undefined;

function firstChildElement(parent: Node): Element | null {
  if (dom.nodeType(parent) === ELEMENT_NODE) return dom.firstElementChild(parent as Element);
  let child = dom.firstChild(parent);
  while (child && dom.nodeType(child) !== ELEMENT_NODE) child = dom.nextSibling(child);
  return child as Element | null;
}

export const hasChildElements = (parent: Node): boolean => firstChildElement(parent) !== null;

export function childElements(parent: Node): Element[] {
  const children: Element[] = [];
  for (let child = firstChildElement(parent); child; child = dom.nextElementSibling(child)) children.push(child);
  return children;
}

/** `querySelectorAll` for any node. */
export function queryAll(root: Node, selector: string, type = dom.nodeType(root)): ArrayLike<Element> {
  if (type === ELEMENT_NODE) return dom.queryElement(root, selector);
  if (type === DOCUMENT_FRAGMENT_NODE) return dom.queryFragment(root, selector);
  return type === DOCUMENT_NODE ? dom.queryDocument(root, selector) : [];
}

/** An index reads a NodeList several times as fast as its iterator does, and old engines give it none. */
export function toArray<T>(items: ArrayLike<T>, count = items.length, array: T[] = []): T[] {
  for (let i = 0; i < count; i++) array.push(items[i]);
  return array;
}

export const queryArray = (root: Node, selector: string): Element[] => toArray(queryAll(root, selector));

export const withDescendants = (node: Node, selector = '*'): Node[] =>
  toArray(queryAll(node, selector), undefined, [node]);

/** It does without the global `Event`, which MooTools replaces. */
export function createEvent(type: string, isCancelable = false): Event {
  const event = readMember(document, 'createEvent')('Event');
  event.initEvent(type, false, isCancelable);
  return event;
}
