// A registry's internal state, and how a node finds its registry and definition.
import { engine } from '../engine/engine.js';
import { host } from '../engine/host.js';
import { documentOf, type Realm } from '../engine/realms.js';
import { dom } from '../platform/natives.js';
import { ELEMENT_NODE, HTML_NAMESPACE } from '../platform/nodes.js';
import type { Definition } from './definition.js';
import { candidateName } from './state.js';

// https://html.spec.whatwg.org/multipage/custom-elements.html#customelementregistry
export interface Registry {
  readonly realm: Realm;
  /** The `CustomElementRegistry` that the page sees. */
  readonly platformObject: object;
  readonly isScoped: boolean;
  /** The documents in which a new definition looks for its candidates. */
  readonly documents: () => Document[];
  readonly byName: Map<string, Definition>;
  readonly byConstructor: Map<unknown, Definition>;
  readonly whenDefinedPromises: Map<string, { promise: Promise<unknown>; resolve(constructor: unknown): void }>;
}

/** Registries by their platform object. */
export const registries = new WeakMap<object, Registry>();

/** The names in every registry, which spares most elements the search for theirs. */
export const definedNames = new Set<string>();

/** A scoped registry comes with its scoped document set. */
export function createRegistry(realm: Realm, platformObject: object, scopedDocuments?: () => Document[]): Registry {
  const registry: Registry = {
    realm,
    platformObject,
    isScoped: !!scopedDocuments,
    documents: scopedDocuments || (() => [documentOf(realm)]),
    byName: new Map(),
    byConstructor: new Map(),
    whenDefinedPromises: new Map(),
  };
  registries.set(platformObject, registry);
  return registry;
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#look-up-a-custom-element-definition
export function lookUpDefinition(
  element: Element,
  name?: string | null,
  ownName = dom.localName(element),
): Definition | undefined {
  if (name === undefined) name = candidateName(element, ownName);
  if (name === null || !host.mayUpgrade(element)) return undefined;
  const definition = definedNames.has(name) ? engine.registryOf(element, ELEMENT_NODE)?.byName.get(name) : undefined;
  if (!definition) return host.foreignDefinitionOf?.(element);
  return definition.localName === ownName && dom.namespaceURI(element) === HTML_NAMESPACE ? definition : undefined;
}
