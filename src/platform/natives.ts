// The DOM as it was before we patched it. Going through these also defeats
// classes that override a member, and form controls named after one.
import { prototypeOf } from './globals.js';
import { originalOf } from './patch.js';
import { findDescriptor, type Global, ownWindow } from './world.js';

export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const DOCUMENT_NODE = 9;
export const DOCUMENT_FRAGMENT_NODE = 11;

function findMember(prototype: object | undefined, name: string, part: 'get' | 'set' = 'get'): object | undefined {
  const descriptor = findDescriptor(prototype, name);
  return descriptor?.[part] || descriptor?.value;
}

const uncurry = <F>(member: unknown): F => (member && Function.prototype.call.bind(member as () => void)) as F;

/** A getter or method as a function of its receiver. It is undefined if the browser lacks the member. */
export const capture = <F>(interfaceName: string, name: string): F =>
  uncurry(findMember(prototypeOf(ownWindow(), interfaceName), name));

/** As `capture`, for a member that we may have wrapped already. */
export const captureUnwrapped = <F>(interfaceName: string, name: string, part?: 'set'): F =>
  uncurry(originalOf(findMember(prototypeOf(ownWindow(), interfaceName), name, part)!));

const waiting: (() => void)[] = [];

/** Declares a member that a host or a feature needs off the hot paths. It can be called once that has started. */
export function captureLater<F>(interfaceName: string, name: string, part?: 'set'): F {
  let member: (...args: unknown[]) => unknown;
  waiting.push(() => (member = captureUnwrapped(interfaceName, name, part)));
  return ((...args: unknown[]) => member(...args)) as F;
}

export function captureWaiting(): void {
  for (const take of waiting.splice(0)) take();
}

export type Query = (root: Node, selector: string) => ArrayLike<Element>;
export type Listen = (target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean) => void;

function climbToRoot(node: Node): Node {
  for (let parent = dom.parentNode(node); parent; parent = dom.parentNode(node)) node = parent;
  return node;
}

const isInDocument = (node: Node): boolean => dom.nodeType(climbToRoot(node)) === DOCUMENT_NODE;

const hasNoShadowRoot = (): null => null;

function readNatives() {
  const element = prototypeOf(ownWindow(), 'Element');
  const ofElement = <F>(name: string): F => uncurry(findMember(element, name));
  return {
    nodeType: ofElement<(node: unknown) => number>('nodeType'),
    ownerDocument: ofElement<(node: Node) => Document | null>('ownerDocument'),
    isConnected: ofElement<typeof isInDocument | undefined>('isConnected') || isInDocument,
    getRootNode: ofElement<typeof climbToRoot | undefined>('getRootNode') || climbToRoot,
    parentNode: ofElement<(node: Node) => Node | null>('parentNode'),
    childNodes: ofElement<(node: Node) => NodeList>('childNodes'),
    firstChild: ofElement<(node: Node) => Node | null>('firstChild'),
    lastChild: ofElement<(node: Node) => Node | null>('lastChild'),
    nextSibling: ofElement<(node: Node) => Node | null>('nextSibling'),
    previousSibling: ofElement<(node: Node) => Node | null>('previousSibling'),
    firstElementChild: ofElement<(element: Element) => Element | null>('firstElementChild'),
    nextElementSibling: ofElement<(element: Element) => Element | null>('nextElementSibling'),
    contains: ofElement<(node: Node, other: Node | null) => boolean>('contains'),
    compareDocumentPosition: ofElement<(node: Node, other: Node) => number>('compareDocumentPosition'),
    shadowRoot: ofElement<((element: Element) => ShadowRoot | null) | undefined>('shadowRoot') || hasNoShadowRoot,
    defaultView: capture<(document: Document) => Global | null>('Document', 'defaultView'),
    readyState: capture<(document: Document) => DocumentReadyState>('Document', 'readyState'),
    contentWindow: capture<(frame: Element) => Window | null>('HTMLIFrameElement', 'contentWindow'),

    localName: ofElement<(element: Element) => string>('localName'),
    prefix: ofElement<(element: Element) => string | null>('prefix'),
    namespaceURI: ofElement<(element: Element) => string | null>('namespaceURI'),
    attributes: ofElement<(element: Element) => NamedNodeMap>('attributes'),
    getAttributeNames: ofElement<((element: Element) => string[]) | undefined>('getAttributeNames'),
    hasAttributes: ofElement<(element: Element) => boolean>('hasAttributes'),
    getAttribute: ofElement<(element: Element, name: string) => string | null>('getAttribute'),
    getAttributeNS:
      ofElement<(element: Element, namespace: string | null, name: string) => string | null>('getAttributeNS'),
    setAttribute: ofElement<(element: Element, name: string, value: string) => void>('setAttribute'),
    removeAttribute: ofElement<(element: Element, name: string) => void>('removeAttribute'),

    matches: ofElement<(element: Element, selector: string) => boolean>('matches'),
    queryElement: ofElement<Query>('querySelectorAll'),
    queryDocument: capture<Query>('Document', 'querySelectorAll'),
    queryFragment: capture<Query>('DocumentFragment', 'querySelectorAll'),

    createElementNS: capture<
      (document: Document, namespace: string, name: string, options?: ElementCreationOptions) => HTMLElement
    >('Document', 'createElementNS'),
    attachInternals: capture<((element: Element) => object) | undefined>('HTMLElement', 'attachInternals'),

    listen: ofElement<Listen>('addEventListener'),
  };
}

/** Set once, when an entry starts the engine. */
export let dom: ReturnType<typeof readNatives>;

export function captureNatives(): void {
  dom = readNatives();
}

// Only some hosts and features use the rest.

export const previousElementSibling = /* @__PURE__ */ captureLater<(element: Element) => Element | null>(
  'Element',
  'previousElementSibling',
);
export const closest = /* @__PURE__ */ captureLater<(element: Element, selector: string) => Element | null>(
  'Element',
  'closest',
);
export const adoptNode = /* @__PURE__ */ captureLater<<T extends Node>(document: Document, node: T) => T>(
  'Document',
  'adoptNode',
);
export const insertBefore = /* @__PURE__ */ captureLater<(parent: Node, node: Node, child: Node | null) => Node>(
  'Element',
  'insertBefore',
);
export const remove = /* @__PURE__ */ captureLater<(element: Element) => void>('Element', 'remove');
export const unlisten = /* @__PURE__ */ captureLater<Listen>('Element', 'removeEventListener');
export const dispatchEvent = /* @__PURE__ */ captureLater<(target: EventTarget, event: Event) => boolean>(
  'Element',
  'dispatchEvent',
);
export const focus = /* @__PURE__ */ captureLater<(element: Element) => void>('HTMLElement', 'focus');
