// The members that make single elements and copies.
import { type Copying, upgradeCopy } from '../../dom/members/cloning.js';
import { createBareElement } from '../../dom/members/creation.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import {
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  hostOf,
  isHTMLElement,
  nodeDocument,
  typeOfNode,
} from '../../platform/nodes.js';
import { type Method, wrapOnDocument } from '../../platform/patch.js';
import { adoptNode } from '../../platform/rare-natives.js';
import { isObject } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { claimElement } from './claims.js';
import { inertTwinOf } from './inert.js';
import { shieldWithRegistry } from './registry-shield.js';

const importNode = /* @__PURE__ */ captureLater<(document: Document, ...args: unknown[]) => Node>(
  'Document',
  'importNode',
);

function claimAndAdopt(element: Element, document: Document, is: unknown): Element {
  const name = dom.localName(element).includes('-') ? dom.localName(element) : is;
  if (isHTMLElement(element) && typeof name === 'string') {
    shieldWithRegistry(element);
    claimElement(element, name, !!document.defaultView);
  }
  return adoptNode(document, element);
}

export function createOwnElement(document: Document, name: string, is?: string): Element {
  return claimAndAdopt(createBareElement(inertTwinOf(document), name, is), document, is);
}

/** The engine's wrapper has read the options already, and left a plain object in their place. */
const wrapCreateElement = (native: Method<Document>, nameIndex: number): Method<Document> =>
  function (...args) {
    const name = args[nameIndex];
    const options = args[nameIndex + 1];
    const is = isObject(options) ? options.is : undefined;
    const isPlain = typeof name === 'string' && !name.includes('-') && is === undefined;
    if (isPlain || typeOfNode(this) !== DOCUMENT_NODE) return native.apply(this, args);
    return claimAndAdopt(native.apply(inertTwinOf(this), args) as Element, this, is);
  };

function mayHoldElements(node: Node): boolean {
  const type = typeOfNode(node);
  return type === ELEMENT_NODE || (type === DOCUMENT_FRAGMENT_NODE && !hostOf(node));
}

/** The cloning steps claim the copy's elements, when the engine's wrapper has paired them with their sources. */
export function copyOwnNode({ original, depth, importer, originals, makeCopy }: Copying): Node {
  const document = importer || nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || typeOfNode(document) !== DOCUMENT_NODE) return upgradeCopy(makeCopy());
  const copy = importNode(inertTwinOf(document), original, depth);
  // In a window's document, our own elements pass their shield on, and the page's must stay within its reach.
  if (!nodeDocument(original).defaultView) shieldWithRegistry(copy);
  return upgradeCopy(makeCopy(adoptNode(document, copy)));
}

export function wrapCreation(win: Global): void {
  wrapOnDocument<Document>(win, ['createElement'], (native) => wrapCreateElement(native, 0));
  wrapOnDocument<Document>(win, ['createElementNS'], (native) => wrapCreateElement(native, 1));
}
