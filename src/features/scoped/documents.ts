// https://html.spec.whatwg.org/multipage/custom-elements.html#scoped-document-set
import { documentOf, type Registry } from '../../algorithms/registry.js';
import { WeakList } from '../../host/weak-list.js';

/** Weak, so that a registry does not keep closed frames alive. */
const documents = new WeakMap<Registry, WeakList<Document>>();

export function documentsOf(registry: Registry): Document[] {
  return registry.isScoped ? documents.get(registry)?.items() || [] : [documentOf(registry.realm)];
}

export function addScopedDocument(registry: Registry, document: Document): void {
  const list = documents.get(registry) || new WeakList<Document>();
  if (list.items().indexOf(document) < 0) list.add(document);
  documents.set(registry, list);
}
