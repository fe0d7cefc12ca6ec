// Chromium lets a content script make a native scoped registry. It stays empty, and an element
// that has it never looks at the page's. Nor do its copies.
import { prototypeOf } from '../../platform/globals.js';
import { capture, dom } from '../../platform/natives.js';
import { nodeDocument } from '../../platform/nodes.js';
import { HTML_NAMESPACE, ownWindow } from '../../platform/world.js';
import { inertTwinOf, visitAlone } from './other-documents.js';

interface NativeRegistry {
  readonly constructor: new () => object;
  readonly initialize: (this: object, root: Node) => void;
}

let native: NativeRegistry | undefined;
let registryOf: (element: Element) => object | null;
let shield: object | undefined;

/** Must run before our interface replaces the browser's. */
export function findRegistryShield(): void {
  const prototype = prototypeOf(ownWindow(), 'CustomElementRegistry');
  if (prototype && 'initialize' in prototype) native = prototype as NativeRegistry;
  registryOf = capture('Element', 'customElementRegistry');
}

export const hasRegistryShield = (): boolean => !!native;

export const createWithoutRegistry = (document: Document, namespace: string, name: string): Element =>
  dom.createElementNS(document, namespace, name, { customElementRegistry: null } as object);

let takesNull: boolean | undefined;

/** Chromium's unfinished scoped registries refuse null. */
export function takesNullRegistry(): boolean {
  try {
    takesNull ??= hasRegistryShield() && !!createWithoutRegistry(document, HTML_NAMESPACE, 'p');
  } catch {
    takesNull = false;
  }
  return takesNull;
}

/** What is parsed in such an element gets its shield too. */
export const hasShield = (element: Element): boolean => !!shield && registryOf(element) === shield;

export function initializeWithShield(element: Element): void {
  native!.initialize.call((shield ||= new native!.constructor()), element);
}

/** A registry can only be given in an inert document, and would reach everything below the element too. */
export function shieldWithRegistry(element: Element): void {
  if (hasShield(element)) return;
  visitAlone(element, inertTwinOf(nodeDocument(element)), () => initializeWithShield(element));
}
