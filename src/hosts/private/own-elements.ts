// The members that make single elements and copies.
import type { Copying } from '../../engine/ownership.js';
import { states } from '../../engine/state.js';
import { adoptNode, DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, dom, ELEMENT_NODE } from '../../platform/natives.js';
import { isInWindow, nodeDocument, shadowHostOf, typeOfNode, withDescendants } from '../../platform/nodes.js';
import { type Method, method, wrapOnDocument } from '../../platform/patch.js';
import { isObject, toDOMString } from '../../platform/webidl.js';
import { type Global, hasXrays } from '../../platform/world.js';
import { upgradeCopy } from '../../wrappers/cloning.js';
import { createBareElement } from '../../wrappers/creation.js';
import { claimElement, claimInPlace, customName, isOwned, leftToPage, needsShield } from './claims.js';
import { restock, takeSpare } from './frame-shield.js';
import { importNode, inertTwinOf } from './other-documents.js';
import { pageRegistryOf } from './page-registry.js';
import { hasRegistryShield, hasShield, shieldWithRegistry } from './registry-shield.js';
import { isKeptTag, isOwnTag } from './reserved-tags.js';

/** Takes an element that was just made in an inert document. It, or one like it, comes back in `document`. */
function claimAndAdopt(made: Element, document: Document, is: string | undefined): Element {
  const name = customName(made, is);
  if (!name) return adoptNode(document, made);
  const element = takeSpare(made, name) || made;
  claimElement(element, name, !!dom.defaultView(document));
  if (element === made) restock(made, name);
  return adoptNode(document, element);
}

export const createOwnElement = (document: Document, name: string, is?: string): Element =>
  createBareElement(inertTwinOf(document), name, is, (made) => claimAndAdopt(made, document, is));

/** The engine's wrapper has read the options already, and left a plain object in their place. */
const wrapCreateElement = (native: Method<Document>, nameIndex: number): Method<Document> =>
  method({
    steps(...args) {
      const name = args[nameIndex];
      const options = args[nameIndex + 1];
      const is = isObject(options) ? (options.is as string | undefined) : undefined;
      const isPlain = typeof name === 'string' && !name.includes('-') && is === undefined;
      if (isPlain || typeOfNode(this) !== DOCUMENT_NODE) return native.apply(this, args);
      // The member may be called twice, and a `toString` must run once.
      const given = args.map((value, i) => (i <= nameIndex && isObject(value) ? toDOMString(value) : value));
      const made = native.apply(inertTwinOf(this), given) as Element;
      const tag = customName(made, is);
      if (!tag || isKeptTag(tag)) return claimAndAdopt(made, this, is);
      const element = native.apply(this, given) as Element;
      claimInPlace(element, tag);
      return element;
    },
  });

function mayHoldElements(node: Node): boolean {
  const type = typeOfNode(node);
  return type === ELEMENT_NODE || (type === DOCUMENT_FRAGMENT_NODE && !shadowHostOf(node));
}

const hasRoot = (element: Element): boolean => !!states.get(element)?.attachedRoot;

function lacksShield(node: Node): boolean {
  const name = customName(node);
  const element = node as Element;
  return !!name && isOwnTag(name) && needsShield(element, name) && !leftToPage.has(element) && !hasShield(element);
}

/** In Firefox a copy has no shield, so the page's registry must not see it until the cloning steps have run. */
function copyAside({ original, depth, originals, makeCopy }: Copying, document: Document): Node {
  const isPagesAlone = isInWindow(original) && !originals.some((one) => isOwned(one) || hasRoot(one));
  if (isPagesAlone) return makeCopy();
  const copy = makeCopy(adoptNode(document, importNode(inertTwinOf(document), original, depth)));
  pageRegistryOf(document)!.upgrade(copy);
  return copy;
}

/** Elsewhere our elements pass their shield on. A template's may have none, and their copies need it beforehand. */
function copyShielded({ original, depth, originals, makeCopy }: Copying, document: Document): Node {
  if (!hasRegistryShield() || isInWindow(original) || !originals.some(lacksShield)) return makeCopy();
  const model = importNode(inertTwinOf(document), original, depth);
  const sources = withDescendants(original);
  withDescendants(model).forEach((node, i) => lacksShield(sources[i]) && shieldWithRegistry(node as Element));
  return makeCopy(importNode(document, model, true));
}

/** The cloning steps claim the copy's elements, when the engine's wrapper has paired them with their sources. */
export function copyOwnNode(call: Copying): Node {
  const { original, importer, originals, makeCopy } = call;
  const document = importer || nodeDocument(original);
  if (originals.length === 0) return makeCopy();
  if (!mayHoldElements(original) || typeOfNode(document) !== DOCUMENT_NODE) return upgradeCopy(makeCopy());
  return upgradeCopy((hasXrays() ? copyAside : copyShielded)(call, document));
}

export function wrapCreation(win: Global): void {
  wrapOnDocument<Document>(win, ['createElement'], (native) => wrapCreateElement(native, 0));
  wrapOnDocument<Document>(win, ['createElementNS'], (native) => wrapCreateElement(native, 1));
}
