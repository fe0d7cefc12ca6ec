// Which registry each element, shadow root and document has. Only departures from the document's are stored.
import { capture } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  hostOf,
  HTML_NAMESPACE,
  isElement,
  nodeDocument,
  typeOfNode,
  withDescendants,
} from '../../platform/nodes.js';
import {
  cloningSteps,
  type ElementState,
  engine,
  globalRegistryOf,
  insertionSteps,
  onCreated,
  type Registry,
  subscribe,
} from '../engine.js';
import { addScopedDocument } from './documents.js';

interface Association {
  readonly registry: Registry | null;
  /** A scoped registry stays for good. Any other lasts while the node stays in this document. */
  readonly document: Document | undefined;
}

const associations = new WeakMap<Node, Association>();

type Getter = ((node: Node) => unknown) | undefined;

/** Only the browser's parser sees `shadowrootcustomelementregistry`, so we ask it, where it can tell. */
let browser: { readonly ofElement: Getter; readonly ofRoot: Getter } | undefined;

/** Must run before our getters replace the browser's. */
export function takeOverLookUps(): void {
  if (engine.registryOf === registryOf) return;
  engine.registryOf = registryOf;
  const ofElement = capture<Getter>('Element', 'customElementRegistry');
  if (!ofElement?.(dom.createElementNS(document, HTML_NAMESPACE, 'p'))) return;
  browser = { ofElement, ofRoot: capture('ShadowRoot', 'customElementRegistry') };
}

export function registryOf(node: Node, type = typeOfNode(node)): Registry | null {
  const association = engine.tracksEveryNode ? associations.get(node) : undefined;
  if (association) {
    const { registry, document } = association;
    if (registry?.isScoped || document === nodeDocument(node) || (!registry && hostOf(node))) return registry;
  } else if (
    browser &&
    (type === ELEMENT_NODE ? !browser.ofElement!(node) : hostOf(node) && browser.ofRoot?.(node) === null)
  ) {
    // In a document without a window, nothing has a registry to begin with.
    const root = dom.getRootNode(node);
    return root === node || (hostOf(root) && !nodeDocument(root).defaultView) ? null : registryOf(root);
  }
  return globalRegistryOf(node);
}

function noteDocument(element: Element, state: ElementState | undefined): void {
  if (!dom.isConnected(element)) return;
  for (const node of [element, state?.attachedRoot]) {
    const registry = node && registryOf(node);
    if (registry?.isScoped) addScopedDocument(registry, nodeDocument(element));
  }
}

/** The registry that the call in progress was given for what it makes, until it has made that. */
let requested: Registry | null | undefined;

export function withRequested<T>(registry: Registry | null, document: Document, create: () => T): T {
  if (registry !== registryOf(document)) requested = registry;
  try {
    return create();
  } finally {
    requested = undefined;
  }
}

// https://dom.spec.whatwg.org/#concept-node-clone
function associateCopy(copy: Node, source: Node, importer: Document | undefined): void {
  const registry = registryOf(source) || (importer ? requested || registryOf(importer) : null);
  if (isElement(copy) || hostOf(copy) || (typeOfNode(copy) === DOCUMENT_NODE && registry?.isScoped)) {
    associate(copy, registry && !registry.isScoped ? globalRegistryOf(copy) : registry);
  }
}

function associateCreated(node: Node, usual: Registry | null | undefined): void {
  const registry = requested === undefined ? usual : requested;
  requested = undefined;
  if (usual === undefined) return;
  // Another script's `createElement` can lead through our wrappers twice.
  for (const element of withDescendants(node).filter(isElement))
    if (!associations.has(element)) associate(element, registry!);
}

export function associateRoot(root: ShadowRoot, registry: Registry | null | undefined): void {
  if (engine.tracksEveryNode) associate(root, registry === undefined ? registryOf(nodeDocument(root)) : registry);
}

/** Creation, cloning and insertion pay nothing until a page uses a scoped or null registry. */
export function startTracking(): void {
  engine.tracksEveryNode = true;
  subscribe(onCreated, associateCreated);
  subscribe(cloningSteps, associateCopy);
  subscribe(insertionSteps, noteDocument);
}

export function associate(node: Node, registry: Registry | null): void {
  if (registry !== registryOf(node) || registry?.isScoped) {
    associations.set(node, { registry, document: registry?.isScoped ? undefined : nodeDocument(node) });
  }
  if (registry?.isScoped && dom.isConnected(node)) addScopedDocument(registry, nodeDocument(node));
}
