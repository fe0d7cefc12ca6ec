// The DOM as it was before we patched it. Going through these also defeats
// classes that override a member, and form controls named after one.
import { allowShadyRoots, isShadyRoot } from './shady-dom.js';
import { ownWindow, read } from './world.js';

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_FRAGMENT_NODE = 11;

function findMember(interfaceName: string, name: string): PropertyDescriptor | undefined {
  const constructor = ownWindow && read<{ prototype: object } | undefined>(ownWindow, interfaceName);
  for (let owner = constructor?.prototype; owner; owner = Object.getPrototypeOf(owner) as object) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

const uncurry = <F>(member: unknown): F => Function.prototype.call.bind(member as () => void) as F;

/** A getter or method as a function of its receiver, or `fallback` if the engine lacks it. */
export function capture<F>(interfaceName: string, name: string, fallback?: F): F {
  const member = findMember(interfaceName, name);
  return member ? uncurry(member.get || member.value) : (fallback as F);
}

export const captureSetter = <F>(interfaceName: string, name: string): F =>
  uncurry(findMember(interfaceName, name)?.set);

const ofElement = <F>(name: string, fallback?: F): F => capture('Element', name, fallback);

const ofNode = <F extends (node: Node) => unknown>(name: string, fallback?: F): F =>
  allowShadyRoots(name, ofElement(name, fallback));

export const nodeType = ofNode<(node: unknown) => number>('nodeType');
const ownerDocument = ofNode<(node: Node) => Document | null>('ownerDocument');
export const parentNode = ofElement<(node: Node) => Node | null>('parentNode');
export const firstChild = ofElement<(node: Node) => Node | null>('firstChild');
export const lastChild = ofElement<(node: Node) => Node | null>('lastChild');
export const nextSibling = ofElement<(node: Node) => Node | null>('nextSibling');
export const previousSibling = ofElement<(node: Node) => Node | null>('previousSibling');
export const contains = ofElement<(node: Node, other: Node | null) => boolean>('contains');
export const firstElementChild = ofElement<(element: Element) => Element | null>('firstElementChild');
export const previousElementSibling = ofElement<(element: Element) => Element | null>('previousElementSibling');
export const nextElementSibling = ofElement<(element: Element) => Element | null>('nextElementSibling');
export const compareDocumentPosition = ofElement<(node: Node, other: Node) => number>('compareDocumentPosition');
export const getElementsByTagName =
  ofElement<(element: Element, name: string) => HTMLCollection>('getElementsByTagName');
export const contentWindow = capture<(frame: Element) => Window | null>('HTMLIFrameElement', 'contentWindow');
export const localName = ofElement<(element: Element) => string>('localName');
export const prefixOf = ofElement<(element: Element) => string | null>('prefix');
export const namespaceURI = ofElement<(element: Element) => string | null>('namespaceURI');
export const attributes = ofElement<(element: Element) => NamedNodeMap>('attributes');
export const getAttributeNames = ofElement<((element: Element) => string[]) | undefined>('getAttributeNames');
export const hasAttributes = ofElement<(element: Element) => boolean>('hasAttributes');
export const getAttribute = ofElement<(element: Element, name: string) => string | null>('getAttribute');
export const getAttributeNS =
  ofElement<(element: Element, namespace: string | null, name: string) => string | null>('getAttributeNS');
export const setAttribute = ofElement<(element: Element, name: string, value: string) => void>('setAttribute');
export const removeAttribute = ofElement<(element: Element, name: string) => void>('removeAttribute');
export const matches = ofElement<(element: Element, selector: string) => boolean>('matches');
export const closest = ofElement<(element: Element, selector: string) => Element | null>('closest');
export const listen =
  ofElement<(target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean) => void>(
    'addEventListener',
  );
export const unlisten = ofElement<typeof listen>('removeEventListener');
export const dispatchEvent = ofElement<(target: EventTarget, event: Event) => boolean>('dispatchEvent');
export const openShadowRoot = ofElement<(element: Element) => ShadowRoot | null>('shadowRoot', () => null);
export const insertBefore = ofElement<(parent: Node, node: Node, child: Node | null) => Node>('insertBefore');
export const remove = ofElement<(element: Element) => void>('remove');
export const adoptNode = capture<<T extends Node>(document: Document, node: T) => T>('Document', 'adoptNode');
export const createElementNS = capture<
  (document: Document, namespace: string, name: string, options?: ElementCreationOptions) => HTMLElement
>('Document', 'createElementNS');

export const getRootNode = ofElement('getRootNode', (node: Node): Node => {
  for (let parent = parentNode(node); parent; parent = parentNode(node)) node = parent;
  return node;
});

export const isConnected = ofNode('isConnected', (node: Node) => nodeType(getRootNode(node)) === DOCUMENT_NODE);

export const nodeDocument = (node: Node): Document => ownerDocument(node) || (node as Document);

/** The node type of any value from any frame, and 0 for what is not a node. */
export function typeOfNode(value: unknown): number {
  // Old engines make <object> and <embed> elements functions.
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return 0;
  try {
    return nodeType(value);
  } catch {
    return 0;
  }
}

export const isNode = (value: unknown): value is Node => typeOfNode(value) !== 0;

export const isElement = (value: unknown): value is Element => typeOfNode(value) === ELEMENT_NODE;

export const isHTMLElement = (value: unknown): value is HTMLElement =>
  isElement(value) && namespaceURI(value) === HTML_NAMESPACE;

/** The host of a shadow root, and undefined for any other node. */
export const hostOf = (node: Node): Element | undefined =>
  typeOfNode(node) === DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined;

export const parentOrHost = (node: Node): Node | null => parentNode(node) || hostOf(node) || null;

export const templateContent = (element: Element): DocumentFragment | undefined =>
  localName(element) === 'template' ? (element as HTMLTemplateElement).content : undefined;

function firstChildElement(parent: Node): Element | null {
  if (nodeType(parent) === ELEMENT_NODE) return firstElementChild(parent as Element);
  let child = firstChild(parent);
  while (child && nodeType(child) !== ELEMENT_NODE) child = nextSibling(child);
  return child as Element | null;
}

export const hasChildElements = (parent: Node): boolean => firstChildElement(parent) !== null;

export function childElements(parent: Node): Element[] {
  const children: Element[] = [];
  for (let child = firstChildElement(parent); child; child = nextElementSibling(child)) children.push(child);
  return children;
}

type Query = (root: Node, selector: string) => ArrayLike<Element>;

const queryElement = ofElement<Query>('querySelectorAll');
const queryDocument = capture<Query>('Document', 'querySelectorAll');
const queryFragment = capture<Query>('DocumentFragment', 'querySelectorAll');
const queryShadyRoot = capture<Query>('ShadowRoot', 'querySelectorAll');

/** `querySelectorAll` for any node. */
export function queryAll(root: Node, selector: string, type = nodeType(root)): ArrayLike<Element> {
  if (type === ELEMENT_NODE) return queryElement(root, selector);
  if (type === DOCUMENT_FRAGMENT_NODE) return (isShadyRoot(root) ? queryShadyRoot : queryFragment)(root, selector);
  return type === DOCUMENT_NODE ? queryDocument(root, selector) : [];
}

export const queryArray = (root: Node, selector: string): Element[] => Array.from(queryAll(root, selector));

export const withDescendants = (node: Node): Node[] => [node].concat(queryArray(node, '*'));

export const interfaceName = (object: object): string => Object.prototype.toString.call(object).slice(8, -1);
