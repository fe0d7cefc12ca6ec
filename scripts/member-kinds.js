// Says what each [CEReactions] member does, which picks its wrapper. A kind is a function in src/wrappers/.

export const safeAndUnsafe = (place) => [`${place}HTML`, `${place}HTMLUnsafe`];

/** For each kind, its members: "name" on any interface, "Interface.name", or "Interface.*". The most exact wins. */
const KINDS = {
  insertChild: ['appendChild', 'insertBefore'],
  insertChildren: ['append', 'prepend'],
  insertSiblings: ['before', 'after'],
  removeChild: ['removeChild'],
  removeSelf: ['Element.remove', 'CharacterData.remove', 'DocumentType.remove'],
  replaceChild: ['replaceChild'],
  replaceChildren: ['replaceChildren'],
  replaceSelf: ['replaceWith'],
  textContent: ['Node.textContent'],
  replaceWithText: ['HTMLAnchorElement.text', 'HTMLElement.innerText', 'HTMLOptionElement.text'],
  insertAdjacentElement: ['insertAdjacentElement'],
  moveBefore: ['moveBefore'],
  changeTree: [
    'HTMLElement.outerText',
    'HTMLOutputElement.defaultValue',
    'HTMLOutputElement.value',
    'HTMLScriptElement.innerText',
    'HTMLScriptElement.text',
    'HTMLScriptElement.textContent',
    'HTMLSelectElement.length',
    'HTMLTableElement.caption',
    'HTMLTableElement.tFoot',
    'HTMLTableElement.tHead',
    'HTMLTextAreaElement.defaultValue',
    'HTMLTitleElement.text',
  ],
  changeOwnerTree: ['HTMLOptionsCollection.*'],
  changeRange: ['Range.*'],
  changeSelection: ['Selection.*'],
  editDocument: ['execCommand'],
  writeDocument: ['Document.open', 'Document.close', 'Document.write', 'Document.writeln'],

  innerHTML: ['innerHTML'],
  outerHTML: ['outerHTML'],
  insertAdjacentHTML: ['insertAdjacentHTML'],
  setHTML: safeAndUnsafe('set'),
  insertHTML: ['append', 'prepend', 'before', 'after', 'replaceWith'].flatMap(safeAndUnsafe),
  streamHTML: ['', 'Append', 'Prepend', 'Before', 'After', 'ReplaceWith'].flatMap((place) =>
    safeAndUnsafe(`stream${place}`),
  ),
  parseFragment: ['Range.createContextualFragment', 'transformToFragment'],

  createElement: ['createElement'],
  createElementNS: ['createElementNS'],
  cloneNode: ['cloneNode'],
  importNode: ['importNode'],
  cloneContents: ['Range.cloneContents'],
  extractContents: ['Range.extractContents'],

  setAttribute: ['setAttribute'],
  attribute: ['removeAttribute', 'toggleAttribute', 'setAttributeNode', 'setAttributeNodeNS', 'removeAttributeNode'],
  namespacedAttribute: ['setAttributeNS', 'removeAttributeNS'],
  ownerAttribute: ['NamedNodeMap.*'],
  namespacedOwnerAttribute: ['NamedNodeMap.removeNamedItemNS'],
  attributeValue: ['Attr.value', 'Node.nodeValue'],
  reflectOnOwner: ['CSSStyleDeclaration.*', 'CSSStyleProperties.*', 'DOMTokenList.*'],
  reflectOnBody: ['alinkColor', 'bgColor', 'fgColor', 'linkColor', 'vlinkColor'].map((name) => `Document.${name}`),
  reflectOnRoot: ['Document.dir'],
  reflectOnTarget: ['Animation.commitStyles'],
};

export const KIND_NAMES = Object.keys(KINDS);

/** Right for any member, only slower than the others. */
export const DEFAULT_KIND = 'changeTree';

const kindsByPattern = new Map(
  Object.entries(KINDS).flatMap(([kind, patterns]) => patterns.map((pattern) => [pattern, kind])),
);

export const kindOf = (owner, name) =>
  kindsByPattern.get(`${owner}.${name}`) ?? kindsByPattern.get(`${owner}.*`) ?? kindsByPattern.get(name);

const COMMON_INTERFACES = /^(Node|Element|Document|DocumentFragment|ShadowRoot)$/;

/** The table that a member goes in, which says when it is wrapped. See src/wrappers/members.ts. */
export function tableOf(owner, kind) {
  if (/^(createElement|(inner|outer|insertAdjacent|insert|stream)HTML|moveBefore)/.test(kind))
    return 'SOLE_REGISTRY_MEMBERS';
  if (kind.startsWith('reflectOn')) return 'REFLECTING_MEMBERS';
  return /^(change|replaceWithText)/.test(kind) && !COMMON_INTERFACES.test(owner) ? 'RARE_MEMBERS' : 'COMMON_MEMBERS';
}
