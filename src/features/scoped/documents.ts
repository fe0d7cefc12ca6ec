// https://html.spec.whatwg.org/multipage/custom-elements.html#scoped-document-set
import { documentOf, type Registry } from '../../algorithms/registry.js';

interface Reference {
  deref(): Document | undefined;
}

declare const WeakRef: (new (target: Document) => Reference) | undefined;

/** Weak where the engine allows, so that a registry does not keep closed frames alive. */
const references = new WeakMap<Registry, Reference[]>();

export function documentsOf(registry: Registry): Document[] {
  if (!registry.isScoped) return [documentOf(registry.realm)];
  return (references.get(registry) || []).map((reference) => reference.deref()!).filter(Boolean);
}

export function addScopedDocument(registry: Registry, document: Document): void {
  const list = references.get(registry) || [];
  if (list.some((reference) => reference.deref() === document)) return;
  const added = typeof WeakRef === 'function' ? new WeakRef(document) : { deref: () => document };
  references.set(registry, list.filter((reference) => reference.deref()).concat(added));
}
