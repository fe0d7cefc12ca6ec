// Scoped custom element registries.
import { removeCandidate } from '../../algorithms/candidates.js';
import { onShadowAttached, subscribe } from '../../algorithms/hooks.js';
import { withElementQueue } from '../../algorithms/reactions.js';
import {
  lookUpDefinition,
  type Realm,
  registries,
  type Registry,
  scoping,
  windowOf,
} from '../../algorithms/registry.js';
import type { ElementState } from '../../algorithms/state.js';
import { tryToUpgrade } from '../../algorithms/upgrade.js';
import { notSupported, typeError } from '../../host/errors.js';
import { DOCUMENT_NODE, hostOf, isElement, nodeDocument, typeOfNode, withDescendants } from '../../host/natives.js';
import { defineMembers, prototypeOf } from '../../host/patch.js';
import { unwrap } from '../../host/webidl.js';
import { associate, isTracking, registryOf, startTracking } from './association.js';
import { documentsOf } from './documents.js';
import { addDraftMembers, draftOption } from './draft.js';

const NAME = 'CustomElementRegistry';

function toRegistry(value: unknown, document: Document, isNullable: boolean): Registry | null {
  const win = windowOf(document);
  const registry = value === null && isNullable ? value : unwrap(win, registries, value, NAME);
  if (registry && !registry.isScoped && registry !== registryOf(document)) {
    throw notSupported(win, 'A global registry can only be used in its own document.');
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}

function associateRoot({ attachedRoot }: ElementState, registry: Registry | null | undefined): void {
  if (!isTracking) return;
  associate(attachedRoot!, registry === undefined ? registryOf(nodeDocument(attachedRoot!)) : registry);
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-initialize
function initialize(registry: Registry, root: Node): void {
  const isDocument = typeOfNode(root) === DOCUMENT_NODE;
  if (isDocument && !registry.isScoped) throw notSupported(windowOf(root), 'A document needs a scoped registry.');
  toRegistry(registry.platformObject, nodeDocument(root), false);
  startTracking();
  for (const element of withDescendants(root).filter(isElement)) {
    if (!registryOf(element)) associate(element, registry);
    if (registryOf(element) !== registry || !lookUpDefinition(element)) continue;
    removeCandidate(nodeDocument(element), element);
    tryToUpgrade(element);
  }
  if ((isDocument || hostOf(root)) && !registryOf(root)) associate(root, registry);
}

export function installScopedRegistries({ win }: Realm): void {
  scoping.registryOf = registryOf;
  scoping.documentsOf = documentsOf;
  scoping.toRegistry = toRegistry;
  scoping.draftOption = draftOption;
  subscribe(onShadowAttached, associateRoot);
  subscribe(onShadowAttached, addDraftMembers);

  defineMembers(prototypeOf(win, NAME)!, {
    initialize(root: Node) {
      const registry = unwrap(win, registries, this, NAME);
      if (!typeOfNode(root)) throw typeError(win, 'initialize() needs a node.');
      withElementQueue(() => initialize(registry, root));
    },
  });
  for (const name of ['Element', 'ShadowRoot', 'Document']) {
    defineMembers(prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        return registryOf(this as Node)?.platformObject || null;
      },
    });
  }
}
