// Chromium and WebKit let a content script make a native scoped registry. It stays empty, and an element
// that has it never looks at the page's. Nor do its copies.
import { capture } from '../../platform/capture.js';
import { prototypeOf } from '../../platform/globals.js';
import { dom, insertBefore, remove } from '../../platform/natives.js';
import { nodeDocument } from '../../platform/nodes.js';
import { HTML_NAMESPACE, ownWindow } from '../../platform/world.js';
import { attachShadow, inertTwinOf, visitAlone } from './other-documents.js';

interface NativeRegistry {
  readonly constructor: new () => object;
  readonly initialize: (this: object, root: Node) => void;
}

let native: NativeRegistry | undefined;
let registryOf: (element: Element) => object | null;
let shield: object | undefined;

/** Must run before our interface replaces the browser's. */
export function findRegistryShield(): void {
  registryOf = capture('Element', 'customElementRegistry');
  // WebKit has `initialize` even where it has no scoped registries.
  if (registryOf as unknown) native = prototypeOf(ownWindow(), 'CustomElementRegistry') as NativeRegistry;
}

export const hasRegistryShield = (): boolean => !!native;

const shieldRegistry = (): object => (shield ||= new native!.constructor());

export const createShielded = (document: Document, namespace: string, name: string): Element =>
  dom.createElementNS(document, namespace, name, { customElementRegistry: shieldRegistry() } as object);

/** The browser's registry for a document's new elements, whether or not we have joined its window. */
export const usualRegistryIn = (document: Document): object | null =>
  registryOf(dom.createElementNS(document, HTML_NAMESPACE, 'p'));

/** What is parsed in such an element gets its shield too. */
export const hasShield = (element: Element): boolean => !!shield && registryOf(element) === shield;

export function initializeWithShield(element: Element): void {
  native!.initialize.call(shieldRegistry(), element);
}

let shieldedRoot: ShadowRoot | undefined;

/** WebKit's `initialize` misses an element that has had a parent. But what leaves a shadow tree keeps its registry. */
function passThroughRoot(element: Element): void {
  shieldedRoot ||= attachShadow(dom.createElementNS(inertTwinOf(document), HTML_NAMESPACE, 'p'), {
    mode: 'closed',
    customElementRegistry: shield,
  } as ShadowRootInit);
  remove(insertBefore(shieldedRoot, element, null) as Element);
}

/** A registry can only be given in an inert document, and would reach everything below the element too. */
export function shieldWithRegistry(element: Element): void {
  if (hasShield(element)) return;
  visitAlone(element, inertTwinOf(nodeDocument(element)), () => {
    initializeWithShield(element);
    if (!hasShield(element)) passThroughRoot(element);
  });
}
