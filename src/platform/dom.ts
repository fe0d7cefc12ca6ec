// The members that every host uses, as functions of their receivers. They are set once, when an entry starts the engine.
// Import them as `dom` from natives.ts. The build then makes each a variable, with a short name in the scripts.
import { servesOldEngines } from './audience.js';
import { capture, captureFrom } from './capture.js';
import { prototypeOf } from './globals.js';
import { type Global, ownWindow } from './world.js';

export type Query = (root: Node, selector: string) => ArrayLike<Element>;
export type Listen = (target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean) => void;

export let nodeType: (node: unknown) => number;
export let ownerDocument: (node: Node) => Document | null;
export let isConnected: (node: Node) => boolean;
export let getRootNode: (node: Node) => Node;
export let parentNode: (node: Node) => Node | null;
export let childNodes: (node: Node) => NodeList;
export let firstChild: (node: Node) => Node | null;
export let lastChild: (node: Node) => Node | null;
export let nextSibling: (node: Node) => Node | null;
export let previousSibling: (node: Node) => Node | null;
export let firstElementChild: (element: Element) => Element | null;
export let nextElementSibling: (element: Element) => Element | null;
export let contains: (node: Node, other: Node | null) => boolean;
export let compareDocumentPosition: (node: Node, other: Node) => number;
export let shadowRoot: (element: Element) => ShadowRoot | null;
export let localName: (element: Element) => string;
export let prefix: (element: Element) => string | null;
export let namespaceURI: (element: Element) => string | null;
export let attributes: (element: Element) => NamedNodeMap;
export let getAttributeNames: (element: Element) => string[];
export let hasAttributes: (element: Element) => boolean;
export let getAttribute: (element: Element, name: string) => string | null;
export let getAttributeNS: (element: Element, namespace: string | null, name: string) => string | null;
export let setAttribute: (element: Element, name: string, value: string) => void;
export let removeAttribute: (element: Element, name: string) => void;
export let matches: (element: Element, selector: string) => boolean;
export let listen: Listen;
export let queryElement: Query;
export let queryDocument: Query;
export let queryFragment: Query;
export let defaultView: (document: Document) => Global | null;
export let readyState: (document: Document) => DocumentReadyState;
export let createElementNS: (
  document: Document,
  namespace: string,
  name: string,
  options?: ElementCreationOptions,
) => HTMLElement;
export let contentWindow: (frame: Element) => Window | null;
export let attachInternals: ((element: Element) => object) | undefined;

function fillGaps(): void {
  getRootNode ||= (node) => {
    for (let parent = parentNode(node); parent; parent = parentNode(node)) node = parent;
    return node;
  };
  isConnected ||= (node) => !ownerDocument(getRootNode(node));
  shadowRoot ||= () => null;
  getAttributeNames ||= (element) => Array.prototype.map.call(attributes(element), ({ name }) => name) as string[];
}

export function captureNatives(): void {
  const element = prototypeOf(ownWindow(), 'Element');
  const ofElement = <F>(name: string): F => captureFrom(element, name);
  nodeType = ofElement('nodeType');
  ownerDocument = ofElement('ownerDocument');
  isConnected = ofElement('isConnected');
  getRootNode = ofElement('getRootNode');
  parentNode = ofElement('parentNode');
  childNodes = ofElement('childNodes');
  firstChild = ofElement('firstChild');
  lastChild = ofElement('lastChild');
  nextSibling = ofElement('nextSibling');
  previousSibling = ofElement('previousSibling');
  firstElementChild = ofElement('firstElementChild');
  nextElementSibling = ofElement('nextElementSibling');
  contains = ofElement('contains');
  compareDocumentPosition = ofElement('compareDocumentPosition');
  shadowRoot = ofElement('shadowRoot');
  localName = ofElement('localName');
  prefix = ofElement('prefix');
  namespaceURI = ofElement('namespaceURI');
  attributes = ofElement('attributes');
  getAttributeNames = ofElement('getAttributeNames');
  hasAttributes = ofElement('hasAttributes');
  getAttribute = ofElement('getAttribute');
  getAttributeNS = ofElement('getAttributeNS');
  setAttribute = ofElement('setAttribute');
  removeAttribute = ofElement('removeAttribute');
  matches = ofElement('matches');
  listen = ofElement('addEventListener');
  queryElement = ofElement('querySelectorAll');
  queryDocument = capture('Document', 'querySelectorAll');
  queryFragment = capture('DocumentFragment', 'querySelectorAll');
  defaultView = capture('Document', 'defaultView');
  readyState = capture('Document', 'readyState');
  createElementNS = capture('Document', 'createElementNS');
  contentWindow = capture('HTMLIFrameElement', 'contentWindow');
  attachInternals = capture('HTMLElement', 'attachInternals');
  if (servesOldEngines) fillGaps();
}

/** Has the members that would refuse another polyfill's shadow roots ask those roots themselves. */
export function acceptRoots(isRoot: (node: unknown) => node is ShadowRoot): void {
  const [typeOf, ownerOf, isInDocument, query] = [nodeType, ownerDocument, isConnected, queryFragment];
  const queryRoot = capture<Query>('ShadowRoot', 'querySelectorAll');
  nodeType = (node) => (isRoot(node) ? node.nodeType : typeOf(node));
  ownerDocument = (node) => (isRoot(node) ? node.ownerDocument : ownerOf(node));
  isConnected = (node) => (isRoot(node) ? node.isConnected : isInDocument(node));
  queryFragment = (root, selector) => (isRoot(root) ? queryRoot : query)(root, selector);
}
