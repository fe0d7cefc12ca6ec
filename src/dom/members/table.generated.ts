// Generated from @webref/idl and scripts/member-kinds.js by scripts/generate-members.js. Do not edit.

export type Kind =
  | 'insertChild'
  | 'insertChildren'
  | 'insertSiblings'
  | 'removeChild'
  | 'removeSelf'
  | 'replaceChild'
  | 'replaceChildren'
  | 'replaceSelf'
  | 'textContent'
  | 'changeTree'
  | 'changeOwnerTree'
  | 'changeRange'
  | 'changeSelection'
  | 'editDocument'
  | 'writeDocument'
  | 'innerHTML'
  | 'outerHTML'
  | 'insertAdjacentHTML'
  | 'setHTML'
  | 'parseFragment'
  | 'createElement'
  | 'createElementNS'
  | 'cloneNode'
  | 'importNode'
  | 'cloneContents'
  | 'extractContents'
  | 'setAttribute'
  | 'attribute'
  | 'namespacedAttribute'
  | 'ownerAttribute'
  | 'namespacedOwnerAttribute'
  | 'attributeValue'
  | 'reflectOnOwner'
  | 'reflectOnBody'
  | 'reflectOnRoot'
  | 'reflectOnTarget';

/** The [CEReactions] members by interface, apart from the setters that reflect an element's attributes. */
export const MEMBERS: Record<string, Record<string, Kind>> = {
  Animation: { commitStyles: 'reflectOnTarget' },
  Attr: { value: 'attributeValue' },
  CSSStyleDeclaration: { cssText: 'reflectOnOwner', removeProperty: 'reflectOnOwner', setProperty: 'reflectOnOwner' },
  CSSStyleProperties: { cssFloat: 'reflectOnOwner' },
  CharacterData: {
    after: 'insertSiblings',
    before: 'insertSiblings',
    remove: 'removeSelf',
    replaceWith: 'replaceSelf',
  },
  DOMTokenList: {
    add: 'reflectOnOwner',
    remove: 'reflectOnOwner',
    replace: 'reflectOnOwner',
    toggle: 'reflectOnOwner',
    value: 'reflectOnOwner',
  },
  Document: {
    adoptNode: 'changeTree',
    alinkColor: 'reflectOnBody',
    append: 'insertChildren',
    bgColor: 'reflectOnBody',
    body: 'changeTree',
    close: 'writeDocument',
    createElement: 'createElement',
    createElementNS: 'createElementNS',
    designMode: 'changeTree',
    dir: 'reflectOnRoot',
    execCommand: 'editDocument',
    fgColor: 'reflectOnBody',
    importNode: 'importNode',
    linkColor: 'reflectOnBody',
    moveBefore: 'changeTree',
    open: 'writeDocument',
    prepend: 'insertChildren',
    replaceChildren: 'replaceChildren',
    title: 'changeTree',
    vlinkColor: 'reflectOnBody',
    write: 'writeDocument',
    writeln: 'writeDocument',
  },
  DocumentFragment: {
    append: 'insertChildren',
    moveBefore: 'changeTree',
    prepend: 'insertChildren',
    replaceChildren: 'replaceChildren',
  },
  DocumentType: { after: 'insertSiblings', before: 'insertSiblings', remove: 'removeSelf', replaceWith: 'replaceSelf' },
  Element: {
    after: 'insertSiblings',
    append: 'insertChildren',
    before: 'insertSiblings',
    innerHTML: 'innerHTML',
    insertAdjacentElement: 'changeTree',
    insertAdjacentHTML: 'insertAdjacentHTML',
    moveBefore: 'changeTree',
    outerHTML: 'outerHTML',
    prepend: 'insertChildren',
    remove: 'removeSelf',
    removeAttribute: 'attribute',
    removeAttributeNS: 'namespacedAttribute',
    removeAttributeNode: 'attribute',
    replaceChildren: 'replaceChildren',
    replaceWith: 'replaceSelf',
    setAttribute: 'setAttribute',
    setAttributeNS: 'namespacedAttribute',
    setAttributeNode: 'attribute',
    setAttributeNodeNS: 'attribute',
    setHTML: 'setHTML',
    setHTMLUnsafe: 'setHTML',
    toggleAttribute: 'attribute',
  },
  HTMLAnchorElement: { text: 'changeTree' },
  HTMLDialogElement: { close: 'changeTree', requestClose: 'changeTree', show: 'changeTree', showModal: 'changeTree' },
  HTMLElement: { innerText: 'changeTree', outerText: 'changeTree' },
  HTMLFormElement: { reset: 'changeTree' },
  HTMLOptionElement: { text: 'changeTree' },
  HTMLOptionsCollection: {
    add: 'changeOwnerTree',
    length: 'changeOwnerTree',
    remove: 'changeOwnerTree',
    selectedIndex: 'changeOwnerTree',
  },
  HTMLOutputElement: { defaultValue: 'changeTree', value: 'changeTree' },
  HTMLScriptElement: { text: 'changeTree' },
  HTMLSelectElement: { add: 'changeTree', length: 'changeTree', remove: 'changeTree' },
  HTMLTableElement: {
    caption: 'changeTree',
    deleteCaption: 'changeTree',
    deleteRow: 'changeTree',
    deleteTFoot: 'changeTree',
    deleteTHead: 'changeTree',
    tFoot: 'changeTree',
    tHead: 'changeTree',
  },
  HTMLTableRowElement: { deleteCell: 'changeTree' },
  HTMLTableSectionElement: { deleteRow: 'changeTree' },
  HTMLTextAreaElement: { defaultValue: 'changeTree' },
  HTMLTitleElement: { text: 'changeTree' },
  NamedNodeMap: {
    removeNamedItem: 'ownerAttribute',
    removeNamedItemNS: 'namespacedOwnerAttribute',
    setNamedItem: 'ownerAttribute',
    setNamedItemNS: 'ownerAttribute',
  },
  Node: {
    appendChild: 'insertChild',
    cloneNode: 'cloneNode',
    insertBefore: 'insertChild',
    nodeValue: 'attributeValue',
    normalize: 'changeTree',
    removeChild: 'removeChild',
    replaceChild: 'replaceChild',
    textContent: 'textContent',
  },
  Range: {
    cloneContents: 'cloneContents',
    createContextualFragment: 'parseFragment',
    deleteContents: 'changeRange',
    extractContents: 'extractContents',
    insertNode: 'changeRange',
    surroundContents: 'changeRange',
  },
  Selection: { deleteFromDocument: 'changeSelection' },
  ShadowRoot: { innerHTML: 'innerHTML', setHTML: 'setHTML', setHTMLUnsafe: 'setHTML' },
  XSLTProcessor: { transformToFragment: 'parseFragment' },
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
