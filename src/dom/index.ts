// Connects a window's DOM to the algorithms in src/algorithms/.
import { onDefined, onIdle, subscribe } from '../algorithms/hooks.js';
import { recover } from '../algorithms/recovery.js';
import { type Realm, realms } from '../algorithms/registry.js';
import { REGISTRY_METHODS, usableRegistry } from '../host/native-support.js';
import type { Method } from '../host/patch.js';
import { registerRealm } from '../host/report.js';
import { type Global, hasXrays, read } from '../host/world.js';
import { repairXrays } from '../host/xrays.js';
import { replaceElementConstructors } from './constructors.js';
import { wrapMembers, wrapSettersOf } from './members/index.js';
import { installRegistry } from './registry-interface.js';
import { installTracking } from './tracking/index.js';

/** The native methods, bound now because `auto` patches them. */
function bindMethods(registry: CustomElementRegistry): CustomElementRegistry {
  const bound: Record<string, unknown> = {};
  for (const name of REGISTRY_METHODS) {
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

  subscribe(onIdle, recover);
  subscribe(onDefined, wrapSettersOf);

  installRegistry(realm, native);
  replaceElementConstructors(realm);
  installTracking(realm);
  wrapMembers(realm);
  if (hasXrays) repairXrays(win);
  return realm;
}
