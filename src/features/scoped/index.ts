// Scoped custom element registries.
import { notSupported, typeError } from '../../platform/errors.js';
import { globalOf, prototypeOf } from '../../platform/globals.js';
import { DOCUMENT_NODE } from '../../platform/natives.js';
import { isElement, nodeDocument, shadowHostOf, typeOfNode, withDescendants } from '../../platform/nodes.js';
import { defineMembers, originalOf } from '../../platform/patch.js';
import { unwrap } from '../../platform/webidl.js';
import type { Interface } from '../../platform/world.js';
import {
  engine,
  type Feature,
  lookUpDefinition,
  type Realm,
  registries,
  type Registry,
  removeCandidate,
  tryToUpgrade,
  windowOf,
  withElementQueue,
} from '../engine.js';
import { associate, createScopedRegistry, registryOf, startTracking, takeOverLookUps } from './association.js';
import { initializeInBrowser } from './browser-registries.js';
import { toRegistry, wrapRegistryOptions } from './options.js';

const NAME = 'CustomElementRegistry';

// https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-initialize
function initializeRoot(registry: Registry, root: Node): void {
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
  if (!(isDocument || shadowHostOf(root)) || registryOf(root)) return;
  if (!registry.isScoped) initializeInBrowser(root);
  associate(root, registry);
}

function install(realm: Realm): void {
  const { win } = realm;
  engine.constructRegistry = createScopedRegistry;
  takeOverLookUps(win);
  wrapRegistryOptions(win);

  defineMembers(
    prototypeOf(win, NAME)!,
    {
      initialize(root: Node) {
        const registry = unwrap(win, registries, this, NAME);
        if (!typeOfNode(root)) throw typeError(win, 'initialize() needs a node.');
        withElementQueue(() => initializeRoot(registry, root));
      },
    },
    (originalOf(globalOf(win, NAME)) as Interface).prototype,
  );
  for (const name of ['Element', 'ShadowRoot', 'Document']) {
    defineMembers(prototypeOf(win, name) || {}, {
      get customElementRegistry() {
        return registryOf(this as Node)?.platformObject || null;
      },
    });
  }
}

export const scoped: Feature = { name: 'scoped', install };
