// What can be learnt of the page's registries, which ours hide.
import { documentOf, listRealms, realmOf } from '../../engine/realms.js';
import type { Realm } from '../../engine/records.js';
import { isValidCustomElementName } from '../../engine/registry.js';
import { adoptNode, dom } from '../../platform/natives.js';
import { HTML_NAMESPACE } from '../../platform/world.js';
import { inertTwinOf } from './other-documents.js';

/**
 * Chromium gives a content script none. WebKit passes classes and promises between worlds as they are, and either
 * would open ours to the page. So `define` and `whenDefined` are safe only behind Xrays.
 */
export const pageRegistries = new WeakMap<Realm, CustomElementRegistry | null>();

/** A document whose window we have not joined is given that of our first. */
export const pageRegistryOf = (node: Node): CustomElementRegistry | null | undefined =>
  pageRegistries.get(realmOf(node) || listRealms()[0]);

/** Chromium refuses internals to an element that is not upgraded, and in other words if its name has a definition. */
function refusalFor(document: Document, name: string): string | undefined {
  try {
    dom.attachInternals!(adoptNode(document, dom.createElementNS(inertTwinOf(document), HTML_NAMESPACE, name)));
  } catch (error) {
    return (error as Error).message;
  }
}

let usualRefusal: string | undefined;

function definesIn(realm: Realm, name: string): boolean {
  const registry = pageRegistries.get(realm);
  if (registry) return !!registry.get(name);
  return refusalFor(documentOf(realm), name) !== (usualRefusal ??= refusalFor(document, 'p'));
}

/** Whether the page has a class for a name, in any window that we serve. Asking runs none of its code. */
export const pageDefines = (name: string): boolean =>
  isValidCustomElementName(name) && listRealms().some((realm) => definesIn(realm, name));
