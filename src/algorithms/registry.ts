// A registry's internal state, and how a node finds its registry and definition.
import { ELEMENT_NODE, HTML_NAMESPACE, localName, namespaceURI, nodeDocument } from '../host/natives.js';
import type { Interface } from '../host/patch.js';
import { type Global, ownWindow } from '../host/world.js';
import type { Definition } from './definition.js';
import { mayUpgrade, postponedUpgrades } from './ownership.js';
import { candidateName } from './state.js';

/** A window that the engine is installed in. */
export interface Realm {
  readonly win: Global;
  lastDocument: Document;
  readonly nativeRegistry: CustomElementRegistry | undefined;
  readonly nativeHTMLElement: Interface;
  /** Under `auto`, the native registry takes the autonomous elements. */
  readonly builtInsOnly: boolean;
  globalRegistry: Registry;
  /** Set by src/features/interleaving/, which gives the native registry a stand-in for each class. */
  defineNatively?(definition: Definition): void;
  constructNatively?(base: Interface, newTarget: object): object | undefined;
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#customelementregistry
export interface Registry {
  readonly realm: Realm;
  /** The `CustomElementRegistry` that the page sees. */
  readonly platformObject: object;
  readonly isScoped: boolean;
  readonly byName: Map<string, Definition>;
  readonly byConstructor: Map<unknown, Definition>;
  readonly whenDefinedPromises: Map<string, { promise: Promise<unknown>; resolve(constructor: unknown): void }>;
}

/** Registries by their platform object. */
export const registries = new WeakMap<object, Registry>();

/** The names in every registry, which spares most elements the search for theirs. */
export const definedNames = new Set<string>();

/** Realms by their documents, and by their `Document` interface for a later document of the same window. */
export const realms = new WeakMap<object, Realm>();

export function createRegistry(realm: Realm, platformObject: object, isScoped: boolean): Registry {
  const registry: Registry = {
    realm,
    platformObject,
    isScoped,
    byName: new Map(),
    byConstructor: new Map(),
    whenDefinedPromises: new Map(),
  };
  registries.set(platformObject, registry);
  return registry;
}

export function realmOf(node: Node): Realm | undefined {
  const document = nodeDocument(node);
  return realms.get(document) || realms.get(document.defaultView?.Document as object);
}

/** A window outlives its first about:blank document, and a WindowProxy outlives its window. */
export function documentOf(realm: Realm): Document {
  try {
    const { document } = realm.win;
    if (document !== realm.lastDocument && realmOf(document) === realm) {
      realm.lastDocument = document;
      realms.set(document, realm);
    }
  } catch {
    // The frame went to another origin.
  }
  return realm.lastDocument;
}

export const globalRegistryOf = (node: Node): Registry | null => realmOf(node)?.globalRegistry || null;

export const windowOf = (node: Node): Global => realmOf(node)?.win || ownWindow;

/** The answers for global registries alone. Scoped registries replace them. */
export const scoping: {
  /** A caller that knows the node's type saves a call into the engine by giving it. */
  registryOf(node: Node, type?: number): Registry | null;
  documentsOf(registry: Registry): Document[];
  /** Checks the value of a `customElementRegistry` option. */
  toRegistry?(value: unknown, document: Document, isNullable: boolean): Registry | null;
  /** Finds a registry that `attachShadow()` was given under an earlier name. */
  draftOption?(init: object): unknown;
} = {
  registryOf: globalRegistryOf,
  documentsOf: (registry) => [documentOf(registry.realm)],
};

// https://html.spec.whatwg.org/multipage/custom-elements.html#look-up-a-custom-element-definition
export function lookUpDefinition(
  element: Element,
  name?: string | null,
  ownName = localName(element),
): Definition | undefined {
  if (name === undefined) name = candidateName(element, ownName);
  if (name === null || !mayUpgrade(element)) return undefined;
  if (!definedNames.has(name)) return postponedUpgrades.get(element);
  const definition = scoping.registryOf(element, ELEMENT_NODE)?.byName.get(name);
  return definition?.localName === ownName && namespaceURI(element) === HTML_NAMESPACE ? definition : undefined;
}
