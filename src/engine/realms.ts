// The windows that the engine is installed in.
import { keyOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { nodeDocument } from '../platform/nodes.js';
import { WeakList } from '../platform/weak-list.js';
import { type Global, ownWindow } from '../platform/world.js';
import type { Realm, Registry } from './records.js';

export interface Feature {
  /** The name of its add-on. */
  readonly name: string;
  install(realm: Realm): void;
}

/** Realms by their documents, and by their windows' keys for a later document of the same window. */
export const realms = new WeakMap<object, Realm>();

export function realmOf(node: Node): Realm | undefined {
  const document = nodeDocument(node);
  const realm = realms.get(document);
  const win = !realm && dom.defaultView(document);
  return win ? realms.get(keyOf(win)) : realm;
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

export const windowOf = (node: Node): Global => realmOf(node)?.win || ownWindow();

function isOpen(realm: Realm): boolean {
  try {
    return realms.get(keyOf(realm.win)) === realm && !!dom.defaultView(realm.win.document);
  } catch {
    return false;
  }
}

const openRealms = /* @__PURE__ */ new WeakList(isOpen);

type RealmSteps = (realm: Realm) => void;

const realmSteps: RealmSteps[] = [];

export const listRealms = (): Realm[] => openRealms.items();

/** Runs the steps once in each realm: now, and in those that join later. They are kept for good. */
export function inEveryRealm(steps: RealmSteps): void {
  if (realmSteps.indexOf(steps) >= 0) return;
  realmSteps.push(steps);
  for (const realm of listRealms()) steps(realm);
}

export function joinEngine(realm: Realm): void {
  openRealms.add(realm);
  for (const steps of realmSteps.slice()) steps(realm);
}
