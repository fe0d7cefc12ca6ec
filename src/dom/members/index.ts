// Gives each [CEReactions] member the wrapper for its kind.
import type { Definition } from '../../algorithms/definition.js';
import type { Realm } from '../../algorithms/registry.js';
import { prototypeOf, wrap, type Wrap } from '../../host/patch.js';
import type { Global } from '../../host/world.js';
import { wrapAnyChange } from './any-change.js';
import { attributeSetter, attributeValue, changesAttributeOf, setAttribute, takesAttribute } from './attributes.js';
import {
  insertChild,
  insertChildren,
  insertSiblings,
  removeChild,
  removeSelf,
  replaceChild,
  replaceChildren,
  replaceSelf,
  textContent,
} from './children.js';
import { cloneContents, cloneNode, containerOfRange, extractContents, importNode } from './cloning.js';
import { createElement, createElementNS } from './creation.js';
import { editDocument, writeDocument } from './document-write.js';
import { innerHTML, insertAdjacentHTML, outerHTML, parseFragment, setHTML, wrapDocumentParsers } from './markup.js';
import { ownerOf, trackOwner } from './owned-objects.js';
import { wrapAttachShadow } from './shadow-roots.js';
import { type Kind, MEMBERS, OWNED_OBJECTS } from './table.generated.js';

const targetOfAnimation = (animation: unknown): unknown =>
  ((animation as Animation | undefined)?.effect as KeyframeEffect | undefined)?.target;

const WRAPPERS: Record<Kind, Wrap<unknown>> = {
  insertChild,
  insertChildren,
  insertSiblings,
  removeChild,
  removeSelf,
  replaceChild,
  replaceChildren,
  replaceSelf,
  textContent: (native) => textContent(native, attributeValue(native)),
  changeTree: (native) => wrapAnyChange(native),
  changeOwnerTree: (native) => wrapAnyChange(native, ownerOf),
  changeRange: (native) => wrapAnyChange(native, containerOfRange),
  changeSelection: (native) => wrapAnyChange(native, (selection) => (selection as Selection | undefined)?.anchorNode),
  editDocument,
  writeDocument,

  innerHTML,
  outerHTML,
  insertAdjacentHTML,
  setHTML,
  parseFragment,

  createElement,
  createElementNS,
  cloneNode,
  importNode,
  cloneContents,
  extractContents,

  setAttribute,
  attribute: (native) => takesAttribute(native, 0),
  namespacedAttribute: (native) => takesAttribute(native, 1),
  ownerAttribute: (native) => takesAttribute(native, 0, ownerOf),
  namespacedOwnerAttribute: (native) => takesAttribute(native, 1, ownerOf),
  attributeValue,
  reflectOnOwner: (native) => changesAttributeOf(native, ownerOf),
  reflectOnBody: (native) => changesAttributeOf(native, (document) => (document as Document | undefined)?.body),
  reflectOnRoot: (native) =>
    changesAttributeOf(native, (document) => (document as Document | undefined)?.documentElement),
  reflectOnTarget: (native) => changesAttributeOf(native, targetOfAnimation),
};

const wrappedPrototypes = new WeakSet<object>();

/** The setters that are not in the table can only reflect an attribute. */
const mayReflect = (name: string): boolean => !name.startsWith('on') && name !== 'scrollTop' && name !== 'scrollLeft';

const tabledSetters = new WeakMap<object, Record<string, Kind>>();

/** Wraps the setters of an element interface and of those that it inherits from. */
export function wrapSetters(win: Global, name: string): void {
  let prototype = prototypeOf(win, name);
  while (prototype && prototype !== win.Node.prototype && !wrappedPrototypes.has(prototype)) {
    wrappedPrototypes.add(prototype);
    const tabled = tabledSetters.get(prototype) || {};
    const names = Object.keys(prototype).filter((name) => mayReflect(name) && !(name in tabled));
    wrap(prototype, names, attributeSetter, 'set');
    wrap(prototype, OWNED_OBJECTS, trackOwner, 'get');
    prototype = Object.getPrototypeOf(prototype) as object;
  }
}

/** The setters of a built-in interface matter only once it has a custom element. */
export const wrapSettersOf = (definition: Definition): void =>
  wrapSetters(definition.registry.realm.win, definition.elementInterface);

export function wrapMembers(realm: Realm): void {
  const { win } = realm;
  for (const owner of Object.keys(MEMBERS)) {
    // ShadyDOM's roots have their own copies of a fragment's members.
    const kinds = owner === 'ShadowRoot' ? { ...MEMBERS.DocumentFragment, ...MEMBERS.ShadowRoot } : MEMBERS[owner];
    const prototype = prototypeOf(win, owner);
    if (prototype) tabledSetters.set(prototype, kinds);
    wrap(prototype, Object.keys(kinds), (native, name) => WRAPPERS[kinds[name]](native, name));
  }
  // A select's `options` can remove anyone's custom elements. This also wraps what every element inherits.
  wrapSetters(win, 'HTMLSelectElement');
  wrapDocumentParsers(win);
  wrapAttachShadow(realm);
}
