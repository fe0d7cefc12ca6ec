// Which registry each element, shadow root and document has. Only departures from the document's are stored.
import { closest, DOCUMENT_NODE, dom, ELEMENT_NODE } from '../../platform/natives.js';
import {
  isElement,
  isHTML,
  isInWindow,
  isNode,
  nodeDocument,
  queryArray,
  shadowHostOf,
  typeOfNode,
  withDescendants,
} from '../../platform/nodes.js';
import { WeakList } from '../../platform/weak-list.js';
import type { Global } from '../../platform/world.js';
import {
  adoptingSteps,
  cloningSteps,
  createRegistry,
  type ElementState,
  engine,
  forEveryElement,
  globalRegistryOf,
  includeName,
  insertionSteps,
  onCreated,
  type Realm,
  type Registry,
  removalSearch,
  stepsSearch,
  subscribe,
  tracks,
} from '../engine.js';
import { findBrowserRegistries, initializeInBrowser, lacksBrowserRegistry } from './browser-registries.js';

// https://html.spec.whatwg.org/multipage/custom-elements.html#scoped-document-set
/** Weak, so that a registry does not keep closed frames alive. */
const documents = new WeakMap<Registry, WeakList<Document>>();

export function createScopedRegistry(realm: Realm, platformObject: object): void {
  const list = new WeakList<Document>(isNode);
  documents.set(
    createRegistry(realm, platformObject, () => list.items()),
    list,
  );
}

function addScopedDocument(registry: Registry, document: Document): void {
  const list = documents.get(registry)!;
  if (list.items().indexOf(document) < 0) list.add(document);
}

interface Association {
  readonly registry: Registry | null;
  /** A scoped registry stays for good. Any other lasts while the node stays in this document. */
  readonly document: Document | undefined;
}

const associations = new WeakMap<Node, Association>();

export function takeOverLookUps(win: Global): void {
  if (engine.registryOf === registryOf) return;
  engine.registryOf = registryOf;
  findBrowserRegistries(win);
}

/** Until one is inserted or made, no element has to be asked whether it is in one. */
let hasSelectedContent = false;

function noteSelectedContent(node: Node): void {
  hasSelectedContent ||= isHTML(node, 'selectedcontent');
}

/** The browser copies a select's option into its `<selectedcontent>` without any call of ours. */
function associateSelectedContent(element: Element): void {
  const content = closest(element, 'selectedcontent');
  const option = content && (closest(content, 'select') as HTMLSelectElement | null)?.selectedOptions?.[0];
  if (!option || content === element) return;
  const sources = queryArray(option, '*');
  queryArray(content!, '*').forEach((copy, i) => {
    const isCopy = sources[i] && dom.localName(sources[i]) === dom.localName(copy);
    const association = isCopy && associations.get(sources[i]);
    if (!associations.has(copy))
      associations.set(copy, association || { registry: globalRegistryOf(copy), document: nodeDocument(copy) });
  });
}

export function registryOf(node: Node, type = typeOfNode(node)): Registry | null {
  if (hasSelectedContent && type === ELEMENT_NODE && !associations.has(node)) associateSelectedContent(node as Element);
  const association = tracks.everyNode ? associations.get(node) : undefined;
  if (association && (association.registry?.isScoped || association.document === nodeDocument(node))) {
    return association.registry;
  }
  if (lacksBrowserRegistry(node, type)) {
    // In a document without a window, nothing has a registry to begin with.
    const root = dom.getRootNode(node);
    return root === node || (shadowHostOf(root) && !isInWindow(root)) ? null : registryOf(root);
  }
  return globalRegistryOf(node);
}

// https://dom.spec.whatwg.org/#concept-node-adopt
/** Without a scoped registry a node takes its new document's, and keeps that if it comes back. */
function adoptRegistry(element: Element, state: ElementState | undefined): void {
  for (const node of [element, state?.attachedRoot]) {
    const old = node && associations.get(node);
    if (!old?.document || old.document === nodeDocument(element)) continue;
    associations.set(node!, { registry: globalRegistryOf(element), document: nodeDocument(element) });
    if (node !== element) initializeInBrowser(node!);
  }
}

function noteDocument(element: Element, state: ElementState | undefined): void {
  adoptRegistry(element, state);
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
  if (isElement(copy) || shadowHostOf(copy) || (typeOfNode(copy) === DOCUMENT_NODE && registry?.isScoped)) {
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
  // The browser's word would not tell it from a declarative root, which stays without one when it is adopted.
  if (registry === null) associations.set(root, { registry, document: nodeDocument(root) });
  else if (tracks.everyNode) associate(root, registry === undefined ? registryOf(nodeDocument(root)) : registry);
}

/** Creation, cloning and insertion pay nothing until a page uses a scoped or null registry. */
export function startTracking(): void {
  tracks.everyNode = true;
  subscribe(onCreated, associateCreated);
  subscribe(cloningSteps, associateCopy);
  subscribe(adoptingSteps, adoptRegistry);
  subscribe(insertionSteps, noteDocument);
  includeName(stepsSearch, 'selectedcontent');
  forEveryElement(noteSelectedContent);
}

export function associate(node: Node, registry: Registry | null): void {
  noteSelectedContent(node);
  if (registry !== registryOf(node) || registry?.isScoped) {
    associations.set(node, { registry, document: registry?.isScoped ? undefined : nodeDocument(node) });
    // So that we hear when it is adopted.
    if (!registry && isElement(node) && !dom.localName(node).includes('-'))
      includeName(removalSearch, dom.localName(node));
  }
  if (registry?.isScoped && dom.isConnected(node)) addScopedDocument(registry, nodeDocument(node));
}
