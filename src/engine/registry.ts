// A registry's internal state, and how a node finds its registry and definition.
import { dom, ELEMENT_NODE } from '../platform/natives.js';
import { HTML_NAMESPACE } from '../platform/world.js';
import { ownership } from './ownership.js';
import { documentOf, globalRegistryOf } from './realms.js';
import type { Definition, Realm, Registry } from './records.js';
import { candidateName } from './state.js';

const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

// https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name
export const isValidCustomElementName = (name: string): boolean =>
  name.includes('-') && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED.test(name);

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
  if (name === null || !ownership.mayUpgrade(element)) return undefined;
  const definition =
    (definedNames.has(name) && engine.registryOf(element, ELEMENT_NODE)?.byName.get(name)) ||
    (name !== ownName && engine.findEarlyDefinition?.(element, name));
  if (!definition) return ownership.foreignDefinitionOf?.(element);
  return definition.localName === ownName && dom.namespaceURI(element) === HTML_NAMESPACE ? definition : undefined;
}

/** What holds for all the windows that one copy of the script serves. Features and hosts set all but the first. */
interface Engine {
  /** Until the first definition nothing can react, so nothing is watched. It never turns off. */
  isActive: boolean;
  /**
   * https://dom.spec.whatwg.org/#element-custom-element-registry
   * A caller that knows the node's type saves a call into the browser by giving it.
   */
  registryOf(node: Node, type?: number): Registry | null;
  /** The steps of `new CustomElementRegistry()`. */
  constructRegistry?(realm: Realm, platformObject: object): void;
  /** Gives the definition of an `is` value that the native registry got before we came, and could not serve. */
  findEarlyDefinition?(element: Element, isValue: string): Definition | undefined;
  /** May refuse a definition that has passed the standard's checks. */
  checkDefinition?(definition: Definition): void;
  /** An element's upgrade is about to read its attributes. */
  beforeUpgrade?(element: Element): void;
  /** The elements of one removal are about to have their steps. */
  beforeRemoval?(elements: Element[]): void;
  /** A search met a shadow root that did not come from our `attachShadow()`. */
  onShadowRootFound?(root: ShadowRoot): void;
}

export const engine: Engine = {
  isActive: false,
  registryOf: globalRegistryOf,
};

/** What the wrappers look at besides connected trees. A bundler drops the code for any that nothing in it sets. */
export const tracks = {
  /** Whether a call before the first definition could take away a declarative shadow root that we do not know. */
  earlyCalls: false,
  /** Whether insertion and removing steps matter in detached trees, where they cause no callback of the engine's. */
  detachedTrees: false,
  /** Whether every new node and copy has steps, and not only the elements that a search finds. */
  everyNode: false,
};
