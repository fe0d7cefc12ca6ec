// Generated from @webref/idl by scripts/generate-members.js. Do not edit.

/** The [CEReactions] members by interface, apart from the setters of elements. */
export const CE_REACTIONS: Record<string, string> = {
  Animation: 'commitStyles',
  Attr: 'value',
  CSSStyleDeclaration: 'cssText removeProperty setProperty',
  CSSStyleProperties: 'cssFloat',
  CharacterData: 'after before remove replaceWith',
  DOMTokenList: 'add remove replace toggle value',
  Document:
    'adoptNode alinkColor append bgColor body close createElement createElementNS designMode dir execCommand fgColor importNode linkColor moveBefore open prepend replaceChildren title vlinkColor write writeln',
  DocumentFragment: 'append moveBefore prepend replaceChildren',
  DocumentType: 'after before remove replaceWith',
  Element:
    'after append before insertAdjacentElement insertAdjacentHTML moveBefore prepend remove removeAttribute removeAttributeNS removeAttributeNode replaceChildren replaceWith setAttribute setAttributeNS setAttributeNode setAttributeNodeNS setHTML setHTMLUnsafe toggleAttribute',
  HTMLDialogElement: 'close requestClose show showModal',
  HTMLFormElement: 'reset',
  HTMLOptionsCollection: 'add length remove selectedIndex',
  HTMLSelectElement: 'add remove',
  HTMLTableElement: 'deleteCaption deleteRow deleteTFoot deleteTHead',
  HTMLTableRowElement: 'deleteCell',
  HTMLTableSectionElement: 'deleteRow',
  NamedNodeMap: 'removeNamedItem removeNamedItemNS setNamedItem setNamedItemNS',
  Node: 'appendChild cloneNode insertBefore nodeValue normalize removeChild replaceChild textContent',
  Range: 'cloneContents createContextualFragment deleteContents extractContents insertNode surroundContents',
  Selection: 'deleteFromDocument',
  ShadowRoot: 'innerHTML setHTML setHTMLUnsafe',
  XSLTProcessor: 'transformToDocument transformToFragment',
};

/** The getters of elements that return an object with [CEReactions] members. */
export const OWNED_OBJECTS = 'attributes blocking classList dataset htmlFor options part relList sandbox sizes style';
