// Tells which elements in markup came from the page. A highlighter or a translator reads the page's markup and writes
// it back, and the page's components in it must not become the extension's.
import { prototypeOf } from '../../platform/globals.js';
import { captureLater, dom } from '../../platform/natives.js';
import { nodeDocument, withDescendants } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import type { Global } from '../../platform/world.js';
import { typeSelector } from '../../tracking/searches.js';
import { isOwnRoot } from '../worlds/index.js';
import { customName, isOwned, isUpgradedByPage, leftToPage, usesName } from './claims.js';
import { importNode, inertTwinOf } from './other-documents.js';

const serialize = /* @__PURE__ */ captureLater<(element: Element) => string>('Element', 'outerHTML');
const textOf = /* @__PURE__ */ captureLater<(element: Element) => string>('Node', 'textContent');

/** A tag name with a hyphen, or an `is` attribute. No default policy changes a content script's markup. */
export const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;

/** A start tag as browsers write it: its local name, and its attributes. */
const START_TAG = /<([a-z][^\s/<>]*)((?: [^\s"<>=]+="[^"]*")*)>/g;

/** The start tags that the extension has read as markup, with names that it uses itself. */
const readTags = new Set<string>();

/** By name, the start tags that it has read from the page's components. */
const componentTags = new Map<string, Set<string>>();

function noteComponent(name: string, tag: string): void {
  componentTags.set(name, (componentTags.get(name) || new Set<string>()).add(tag));
}

/** A copy, because a part of a string keeps the whole alive. */
const toKey = (tag: string): string => tag.split('').join('');

function startTagOf(element: Element): string {
  const markup = serialize(importNode(inertTwinOf(nodeDocument(element)), element));
  return toKey(markup.match(START_TAG)?.[0] || '');
}

const isComponent = (element: Element, name: string): boolean => !!componentTags.get(name)?.has(startTagOf(element));

const listByLocalNames = (root: Node, localNames: Set<string>): Element[] =>
  withDescendants(root, [...localNames].map(typeSelector).join() || ':not(*)').filter((node) =>
    customName(node),
  ) as Element[];

function noteRead(node: Node, markup: string): void {
  const shared = new Set<string>();
  for (let match; (match = START_TAG.exec(markup));) {
    const [tag, localName, attributes] = match;
    const name = localName.includes('-') ? localName : / is="([^"]*)"/.exec(attributes)?.[1];
    if (!name) continue;
    if (usesName(name)) {
      shared.add(localName);
      readTags.add(toKey(tag));
    } else {
      noteComponent(name, toKey(tag));
    }
  }
  // With one of the extension's tags, it may as well be the extension's element, or a lifeless copy of one.
  for (const element of listByLocalNames(node, shared)) {
    const name = customName(element)!;
    if (!isOwned(element) && isUpgradedByPage(element, name)) noteComponent(name, startTagOf(element));
  }
}

const noteReads = (native: Method<Node>): Method<Node> =>
  function (...args) {
    const markup = native.apply(this, args) as string;
    if (CANDIDATE.test(markup) && !isOwnRoot(dom.getRootNode(this))) noteRead(this, markup);
    return markup;
  };

export function wrapSerializers(win: Global): void {
  for (const name of ['Element', 'ShadowRoot']) {
    wrap(prototypeOf(win, name), ['innerHTML', 'outerHTML'], noteReads, 'get');
    wrap(prototypeOf(win, name), ['getHTML'], noteReads);
  }
}

/** Pairs new elements with the old ones that they replace: those that are most alike first, and then in order. */
function findPredecessors(elements: Element[], old: Element[]): Map<Element, Element> {
  const predecessors = new Map<Element, Element>();
  for (const keyOf of [(element: Element) => startTagOf(element) + textOf(element), startTagOf]) {
    const taken = new Set(predecessors.values());
    const free = new Map<string, Element[]>();
    for (const element of old.filter((one) => !taken.has(one)).reverse()) {
      const key = keyOf(element);
      (free.get(key) || free.set(key, []).get(key)!).push(element);
    }
    for (const element of elements) {
      const predecessor = predecessors.has(element) ? undefined : free.get(keyOf(element))?.pop();
      if (predecessor) predecessors.set(element, predecessor);
    }
  }
  return predecessors;
}

/**
 * Of the custom elements that markup has made, gives those that are the extension's, and notes the rest as the page's.
 * The markup goes into `parent`, in the place of that of `replaced`.
 */
export function withoutPageElements(elements: Element[], replaced?: Node, parent?: Node): Element[] {
  const old = replaced
    ? listByLocalNames(replaced, new Set(elements.map(dom.localName))).filter((one) => one !== parent)
    : [];
  const pageNames = new Set(old.filter((element) => !isOwned(element)).map((element) => customName(element)));
  const isShared = (element: Element): boolean => usesName(customName(element)!) && pageNames.has(customName(element));
  const predecessors = findPredecessors(elements.filter(isShared), old.filter(isShared));
  const oldTags = new Set(old.filter(isShared).map(startTagOf));

  function isOwn(element: Element): boolean {
    const name = customName(element)!;
    if (!pageNames.has(name)) return !isComponent(element, name);
    if (!usesName(name)) return false;
    // Both sides have the tag, so only what was read and written back is the page's.
    const predecessor = predecessors.get(element);
    const wasRead = (): boolean => isComponent(element, name) || readTags.has(startTagOf(element));
    if (predecessor) return isOwned(predecessor) || !wasRead();
    return oldTags.has(startTagOf(element)) || !isComponent(element, name);
  }
  for (const element of elements) if (!isOwn(element)) leftToPage.add(element);
  return elements.filter((element) => !leftToPage.has(element));
}
