// Generated from @webref/idl and scripts/member-kinds.js by scripts/generate-members.js. Do not edit.
import type { Wrap } from '../platform/patch.js';
import {
  changeOwnerTree,
  changeRange,
  changeSelection,
  changeTree,
  editDocument,
  writeDocument,
} from './any-change.js';
import {
  attribute,
  attributeValue,
  namespacedAttribute,
  reflectOnBody,
  reflectOnRoot,
  reflectOnTarget,
  setAttribute,
} from './attributes.js';
import {
  insertChild,
  insertChildren,
  insertSiblings,
  moveBefore,
  removeChild,
  removeSelf,
  replaceChild,
  replaceChildren,
  replaceSelf,
  replaceWithText,
  textContent,
} from './children.js';
import { cloneNode, importNode } from './cloning.js';
import { createElement, createElementNS } from './creation.js';
import { innerHTML, insertAdjacentElement, insertAdjacentHTML, outerHTML, parseFragment, setHTML } from './markup.js';
import { namespacedOwnerAttribute, ownerAttribute, reflectOnOwner } from './owned-objects.js';
import { cloneContents, extractContents } from './range-copies.js';

/** [CEReactions] members and their wrappers, by interface. The setters that reflect an attribute are in no table. */
export type Table = Record<string, Record<string, Wrap<unknown>>>;

export const COMMON_MEMBERS: Table = {
  Attr: { value: attributeValue },
  CharacterData: { after: insertSiblings, before: insertSiblings, remove: removeSelf, replaceWith: replaceSelf },
  Document: {
    adoptNode: changeTree,
    append: insertChildren,
    body: changeTree,
    close: writeDocument,
    designMode: changeTree,
    execCommand: editDocument,
    importNode: importNode,
    open: writeDocument,
    prepend: insertChildren,
    replaceChildren: replaceChildren,
    title: changeTree,
    write: writeDocument,
    writeln: writeDocument,
  },
  DocumentFragment: { append: insertChildren, prepend: insertChildren, replaceChildren: replaceChildren },
  DocumentType: { after: insertSiblings, before: insertSiblings, remove: removeSelf, replaceWith: replaceSelf },
  Element: {
    after: insertSiblings,
    append: insertChildren,
    before: insertSiblings,
    insertAdjacentElement: insertAdjacentElement,
    prepend: insertChildren,
    remove: removeSelf,
    removeAttribute: attribute,
    removeAttributeNS: namespacedAttribute,
    removeAttributeNode: attribute,
    replaceChildren: replaceChildren,
    replaceWith: replaceSelf,
    setAttribute: setAttribute,
    setAttributeNS: namespacedAttribute,
    setAttributeNode: attribute,
    setAttributeNodeNS: attribute,
    setHTML: setHTML,
    setHTMLUnsafe: setHTML,
    toggleAttribute: attribute,
  },
  NamedNodeMap: {
    removeNamedItem: ownerAttribute,
    removeNamedItemNS: namespacedOwnerAttribute,
    setNamedItem: ownerAttribute,
    setNamedItemNS: ownerAttribute,
  },
  Node: {
    appendChild: insertChild,
    cloneNode: cloneNode,
    insertBefore: insertChild,
    nodeValue: attributeValue,
    normalize: changeTree,
    removeChild: removeChild,
    replaceChild: replaceChild,
    textContent: textContent,
  },
  Range: { cloneContents: cloneContents, createContextualFragment: parseFragment, extractContents: extractContents },
  ShadowRoot: { setHTML: setHTML, setHTMLUnsafe: setHTML },
  XSLTProcessor: { transformToFragment: parseFragment },
};

export const SOLE_REGISTRY_MEMBERS: Table = {
  Document: { createElement: createElement, createElementNS: createElementNS, moveBefore: moveBefore },
  DocumentFragment: { moveBefore: moveBefore },
  Element: {
    innerHTML: innerHTML,
    insertAdjacentHTML: insertAdjacentHTML,
    moveBefore: moveBefore,
    outerHTML: outerHTML,
  },
  ShadowRoot: { innerHTML: innerHTML },
};

export const RARE_MEMBERS: Table = {
  HTMLAnchorElement: { text: replaceWithText },
  HTMLDialogElement: { close: changeTree, requestClose: changeTree, show: changeTree, showModal: changeTree },
  HTMLElement: { innerText: replaceWithText, outerText: changeTree },
  HTMLFormElement: { reset: changeTree },
  HTMLOptionElement: { text: replaceWithText },
  HTMLOptionsCollection: {
    add: changeOwnerTree,
    length: changeOwnerTree,
    remove: changeOwnerTree,
    selectedIndex: changeOwnerTree,
  },
  HTMLOutputElement: { defaultValue: changeTree, value: changeTree },
  HTMLScriptElement: { innerText: changeTree, text: changeTree, textContent: changeTree },
  HTMLSelectElement: { add: changeTree, length: changeTree, remove: changeTree },
  HTMLTableElement: {
    caption: changeTree,
    deleteCaption: changeTree,
    deleteRow: changeTree,
    deleteTFoot: changeTree,
    deleteTHead: changeTree,
    tFoot: changeTree,
    tHead: changeTree,
  },
  HTMLTableRowElement: { deleteCell: changeTree },
  HTMLTableSectionElement: { deleteRow: changeTree },
  HTMLTextAreaElement: { defaultValue: changeTree },
  HTMLTitleElement: { text: changeTree },
  Range: { deleteContents: changeRange, insertNode: changeRange, surroundContents: changeRange },
  Selection: { deleteFromDocument: changeSelection },
};

export const REFLECTING_MEMBERS: Table = {
  Animation: { commitStyles: reflectOnTarget },
  CSSStyleDeclaration: { cssText: reflectOnOwner, removeProperty: reflectOnOwner, setProperty: reflectOnOwner },
  CSSStyleProperties: { cssFloat: reflectOnOwner },
  DOMTokenList: {
    add: reflectOnOwner,
    remove: reflectOnOwner,
    replace: reflectOnOwner,
    toggle: reflectOnOwner,
    value: reflectOnOwner,
  },
  Document: {
    alinkColor: reflectOnBody,
    bgColor: reflectOnBody,
    dir: reflectOnRoot,
    fgColor: reflectOnBody,
    linkColor: reflectOnBody,
    vlinkColor: reflectOnBody,
  },
};

/** The getters of elements that return an object with [CEReactions] members. */
export const OWNED_OBJECTS = [
  'attributes',
  'blocking',
  'classList',
  'dataset',
  'htmlFor',
  'options',
  'part',
  'relList',
  'sandbox',
  'sizes',
  'style',
];
