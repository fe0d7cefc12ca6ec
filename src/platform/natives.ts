// The DOM as it was before we patched it. Going through these also defeats
// classes that override a member, and form controls named after one.
import { capture } from './capture.js';
import { ownWindow, read } from './world.js';

export type Query = (root: Node, selector: string) => ArrayLike<Element>;
export type Listen = (target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean) => void;
type Scheduler = (this: Window, callback: () => void, delay?: number) => void;

const ofElement = <F>(name: string): F => capture('Element', name);

/** Goes round zone.js, where our bookkeeping would set off Angular's change detection. */
export const unzoned = <T>(win: Window, name: string): T =>
  read<T>(win, '__zone_symbol__' + name) || read<T>(win, name);

function climbToRoot(node: Node): Node {
  for (let parent = dom.parentNode(node); parent; parent = dom.parentNode(node)) node = parent;
  return node;
}

const isInDocument = (node: Node): boolean => dom.nodeType(climbToRoot(node)) === Node.DOCUMENT_NODE;

const hasNoShadowRoot = (): null => null;

const readNatives = () => ({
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
  queueMicrotask: unzoned<Scheduler | undefined>(ownWindow(), 'queueMicrotask'),
  setTimeout: unzoned<Scheduler>(ownWindow(), 'setTimeout'),
});

/** Set once, when an entry starts the engine. */
export let dom: ReturnType<typeof readNatives>;

export function captureNatives(): void {
  dom = readNatives();
}
