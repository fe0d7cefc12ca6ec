// Gives each [CEReactions] member the wrapper for its kind, once the member can matter.
import type { Realm } from '../engine/records.js';
import { nameOfPrototype, prototypeOf } from '../platform/globals.js';
import { type Wrap, wrap, wrapOnDocument } from '../platform/patch.js';
import type { Global } from '../platform/world.js';
import { attributeSetter } from './attributes.js';
import { attachShadow } from './creation.js';
import { parseDocument } from './markup.js';
import { trackOwner } from './owned-objects.js';
import { COMMON_MEMBERS, OWNED_OBJECTS, RARE_MEMBERS, REFLECTING_MEMBERS, type Table } from './table.generated.js';

function wrapTable(win: Global, table: Table): void {
  for (const owner of Object.keys(table)) {
    const wrappers = table[owner];
    const make: Wrap<unknown> = (native, name) => wrappers[name](native, name);
    if (owner === 'Document') wrapOnDocument(win, Object.keys(wrappers), make);
    else wrap(prototypeOf(win, owner), Object.keys(wrappers), make);
  }
}

const withTrackedOwners = new WeakSet<object>();

function trackOwners(prototype: object): void {
  if (!withTrackedOwners.has(prototype)) wrap(prototype, OWNED_OBJECTS, trackOwner, 'get');
  withTrackedOwners.add(prototype);
}

/**
 * These cannot wait: libraries save them as they load, or they make something that we must know of later.
 * `own` has the members whose wrappers depend on whether another registry reacts inside them.
 */
export function wrapCommonMembers(win: Global, own: Table): void {
  wrapTable(win, COMMON_MEMBERS);
  wrapTable(win, own);
  // A polyfill's shadow roots may have their own copies of a fragment's members.
  wrapTable(win, { ShadowRoot: COMMON_MEMBERS.DocumentFragment });
  // A select's `options` can remove anyone's custom elements.
  for (const name of ['Element', 'HTMLElement', 'HTMLSelectElement']) trackOwners(prototypeOf(win, name)!);
  wrap(prototypeOf(win, 'Document')!.constructor, ['parseHTML', 'parseHTMLUnsafe'], parseDocument);
  wrap(prototypeOf(win, 'Element'), ['attachShadow'], attachShadow);
}

/** These change trees, and so matter once any element can react. */
export function wrapRareMembers({ win }: Realm): void {
  wrapTable(win, RARE_MEMBERS);
}

/** These change only attributes, and so matter once those of some element are watched. */
export function wrapReflectingMembers({ win }: Realm): void {
  wrapTable(win, REFLECTING_MEMBERS);
  wrapSetters(win, 'HTMLElement');
}

/** The setters that are in no table can only reflect an attribute. */
const mayReflect = (owner: string, name: string): boolean =>
  !/^(on|scrollTop$|scrollLeft$|innerHTML$)/.test(name) &&
  !COMMON_MEMBERS[owner]?.[name] &&
  !RARE_MEMBERS[owner]?.[name];

const withWrappedSetters = new WeakSet<object>();

/** Wraps the setters of an element interface and of those that it inherits from. */
export function wrapSetters(win: Global, name: string): void {
  const end = prototypeOf(win, 'Node');
  let prototype = prototypeOf(win, name);
  while (prototype && prototype !== end && !withWrappedSetters.has(prototype)) {
    withWrappedSetters.add(prototype);
    const owner = nameOfPrototype(prototype);
    wrap(
      prototype,
      Object.keys(prototype).filter((key) => mayReflect(owner, key)),
      attributeSetter,
      'set',
    );
    trackOwners(prototype);
    prototype = Object.getPrototypeOf(prototype) as object;
  }
}
