// Connects a window's DOM to the algorithms in src/algorithms/.
import type { Method } from '../host/patch.js';
import { registerRealm } from '../host/report.js';
import { usableRegistry } from '../host/support.js';
import { type Global, hasXrays, read } from '../host/world.js';
import { repairSubclassing } from '../host/xrays.js';
import { onCustomized, onDefined, onIdle, onPlaced, subscribe } from '../algorithms/hooks.js';
import { recover } from '../algorithms/recovery.js';
import { type Realm, realms } from '../algorithms/registry.js';
import type { ElementState } from '../algorithms/state.js';
import { includeInWalks } from '../algorithms/traversal.js';
import { wrapCloning } from './cloning.js';
import { replaceElementConstructors } from './constructors.js';
import { wrapCreation } from './creation.js';
import { wrapDynamicMarkupInsertion } from './document-write.js';
import { followDocuments, wrapFrameGetters } from './documents.js';
import { wrapFragmentParsers } from './markup.js';
import { wrapMembers, wrapSettersOf } from './members.js';
import { observeAttributes } from './observer.js';
import { installRegistry } from './registry-interface.js';
import { observeShadowRoot, wrapAttachShadow } from './shadow-roots.js';

function observeIfNeeded(state: ElementState): void {
  if (state.definition!.observedAttributes.size) observeAttributes(state);
}

/** The native methods, bound now because `auto` patches them. */
function bindMethods(registry: CustomElementRegistry): CustomElementRegistry {
  const bound: Record<string, unknown> = {};
  for (const name of ['define', 'get', 'getName', 'whenDefined', 'upgrade']) {
    bound[name] = read<Method | undefined>(registry, name)?.bind(registry);
  }
  return bound as unknown as CustomElementRegistry;
}

export function installEngine(win: Global, builtInsOnly: boolean): Realm {
  const native = usableRegistry(win);
  const realm = {
    win,
    lastDocument: win.document,
    nativeRegistry: native && bindMethods(native),
    nativeHTMLElement: win.HTMLElement,
    builtInsOnly,
  } as Partial<Realm> as Realm;
  realms.set(win.document, realm).set(win.Document, realm);
  registerRealm(win);
  if (builtInsOnly) includeInWalks('*');

  subscribe(onIdle, recover);
  subscribe(onDefined, wrapSettersOf);
  subscribe(onCustomized, observeIfNeeded);
  subscribe(onPlaced, observeShadowRoot);

  installRegistry(realm, native);
  replaceElementConstructors(realm);
  wrapMembers(win);
  wrapCreation(win);
  wrapCloning(win);
  wrapFragmentParsers(win);
  wrapDynamicMarkupInsertion(win);
  wrapAttachShadow(win);
  wrapFrameGetters(win);
  followDocuments(realm);
  if (hasXrays) repairSubclassing(win);
  return realm;
}
