// The windows that the engine is installed in.
import { nodeDocument } from '../platform/nodes.js';
import { prototypeOf } from '../platform/patch.js';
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

/**
 * What tells a window from the next one behind its WindowProxy. An interface will not do, since scripts and our own
 * repairs replace those. Nor will the window's prototype: as a key behind Xrays, that crashes Firefox.
 */
export const keyOf = (win: Window): object => prototypeOf(win as Global, 'Document')!;

export function realmOf(node: Node): Realm | undefined {
  const document = nodeDocument(node);
  return realms.get(document) || (document.defaultView ? realms.get(keyOf(document.defaultView)) : undefined);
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
    return realms.get(keyOf(realm.win)) === realm;
  } catch {
    return false;
  }
}

const openRealms = /* @__PURE__ */ new WeakList(isOpen);

type RealmSteps = (realm: Realm) => void;

const realmSteps: RealmSteps[] = [];

/** Runs the steps once in each realm: now, and in those that join later. Elements can move between them all. */
export function inEveryRealm(steps: RealmSteps): void {
  if (realmSteps.indexOf(steps) >= 0) return;
  realmSteps.push(steps);
  for (const realm of openRealms.items()) steps(realm);
}

export function joinEngine(realm: Realm): void {
  openRealms.add(realm);
  for (const steps of realmSteps.slice()) steps(realm);
}
