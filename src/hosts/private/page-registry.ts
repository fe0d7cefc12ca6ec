// What can be learnt of the page's registries, which ours hide.
import { documentOf, listRealms } from '../../engine/realms.js';
import type { Realm } from '../../engine/records.js';
import { isValidCustomElementName } from '../../engine/registry.js';
import { adoptNode, dom } from '../../platform/natives.js';
import { HTML_NAMESPACE } from '../../platform/world.js';
import { inertTwinOf } from './other-documents.js';

/** That of our first window. Only Firefox gives it to a content script. */
export let pageRegistry: CustomElementRegistry | undefined;

const registriesByRealm = new WeakMap<Realm, CustomElementRegistry | null>();

export function notePageRegistry(realm: Realm, registry: CustomElementRegistry | null): void {
  pageRegistry ||= registry || undefined;
  registriesByRealm.set(realm, registry);
}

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
  const registry = registriesByRealm.get(realm);
  if (registry) return !!registry.get(name);
  return refusalFor(documentOf(realm), name) !== (usualRefusal ??= refusalFor(document, 'p'));
}

/** Whether the page has a class for a name, in any window that we serve. Asking runs none of its code. */
export const pageDefines = (name: string): boolean =>
  isValidCustomElementName(name) && listRealms().some((realm) => definesIn(realm, name));
