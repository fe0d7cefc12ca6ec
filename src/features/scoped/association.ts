// Which registry each element, shadow root and document has. Only departures from the document's are stored.
import { cloningSteps, insertionSteps, onCreated, subscribe } from '../../algorithms/hooks.js';
import { globalRegistryOf, type Registry } from '../../algorithms/registry.js';
import type { ElementState } from '../../algorithms/state.js';
import {
  capture,
  createElementNS,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  getRootNode,
  hostOf,
  HTML_NAMESPACE,
  isConnected,
  isElement,
  nodeDocument,
  typeOfNode,
  withDescendants,
} from '../../host/natives.js';
import { ownWindow } from '../../host/world.js';
import { addScopedDocument } from './documents.js';

interface Association {
  readonly registry: Registry | null;
  /** A scoped registry stays for good. Any other lasts while the node stays in this document. */
  readonly document: Document | undefined;
}

const associations = new WeakMap<Node, Association>();

/** Whether the page has used a scoped or null registry. */
export let isTracking = false;

type Getter = ((node: Node) => unknown) | undefined;
const nativeOfElement = capture<Getter>('Element', 'customElementRegistry');
const nativeOfRoot = capture<Getter>('ShadowRoot', 'customElementRegistry');

/** Only the engine's parser sees `shadowrootcustomelementregistry`, so we ask where it can tell. */
const engineKnows = !!ownWindow && !!nativeOfElement?.(createElementNS(document, HTML_NAMESPACE, 'p'));

export function registryOf(node: Node, type = typeOfNode(node)): Registry | null {
  const association = isTracking ? associations.get(node) : undefined;
  if (association) {
    const { registry, document } = association;
    if (registry?.isScoped || document === nodeDocument(node) || (!registry && hostOf(node))) return registry;
  } else if (
    engineKnows &&
    (type === ELEMENT_NODE ? !nativeOfElement!(node) : hostOf(node) && nativeOfRoot?.(node) === null)
  ) {
    // In a document without a window, nothing has a registry to begin with.
    const root = getRootNode(node);
    return root === node || (hostOf(root) && !nodeDocument(root).defaultView) ? null : registryOf(root);
  }
  return globalRegistryOf(node);
}

function noteDocument(element: Element, state: ElementState | undefined): void {
  if (!isConnected(element)) return;
  for (const node of [element, state?.attachedRoot]) {
    const registry = node && registryOf(node);
    if (registry?.isScoped) addScopedDocument(registry, nodeDocument(element));
  }
}

// https://dom.spec.whatwg.org/#concept-node-clone
function associateCopy(copy: Node, source: Node, fallback: Registry | null | undefined): void {
  const registry = registryOf(source) || fallback || null;
  if (isElement(copy) || hostOf(copy) || (typeOfNode(copy) === DOCUMENT_NODE && registry?.isScoped)) {
    associate(copy, registry && !registry.isScoped ? globalRegistryOf(copy) : registry);
  }
}

function associateCreated(node: Node, registry: Registry | null | undefined): void {
  if (registry === undefined) return;
  for (const element of withDescendants(node).filter(isElement)) associate(element, registry);
}

/** Creation, cloning and insertion pay nothing until a page uses a scoped or null registry. */
export function startTracking(): void {
  isTracking = true;
  subscribe(onCreated, associateCreated);
  subscribe(cloningSteps, associateCopy);
  subscribe(insertionSteps, noteDocument);
}

export function associate(node: Node, registry: Registry | null): void {
  if (registry !== registryOf(node) || registry?.isScoped) {
    associations.set(node, { registry, document: registry?.isScoped ? undefined : nodeDocument(node) });
  }
  if (registry?.isScoped && isConnected(node)) addScopedDocument(registry, nodeDocument(node));
}
