// https://html.spec.whatwg.org/multipage/custom-elements.html#scoped-document-set
import { isNode } from '../../platform/nodes.js';
import { WeakList } from '../../platform/weak-list.js';
import { createRegistry, type Realm, type Registry } from '../engine.js';

/** Weak, so that a registry does not keep closed frames alive. */
const documents = new WeakMap<Registry, WeakList<Document>>();

export function createScopedRegistry(realm: Realm, platformObject: object): void {
  const list = new WeakList<Document>(isNode);
  documents.set(
    createRegistry(realm, platformObject, () => list.items()),
    list,
  );
}

export function addScopedDocument(registry: Registry, document: Document): void {
  const list = documents.get(registry)!;
  if (list.items().indexOf(document) < 0) list.add(document);
}
