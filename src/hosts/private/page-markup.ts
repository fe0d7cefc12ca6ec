// Tells which elements in markup came from the page. A highlighter or a translator reads the page's markup and writes
// it back, and the page's components in it must not become the extension's.
import { captureLater } from '../../platform/capture.js';
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { nodeDocument, withDescendants } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import type { Global } from '../../platform/world.js';
import { typeSelector } from '../../tracking/searches.js';
import { isOwnRoot } from '../worlds/index.js';
import { customName, isExtensions, isOwned, isUpgradedByPage, leftToPage, usesName } from './claims.js';
import { importNode, inertTwinOf } from './other-documents.js';
import { hasReserved, mayHaveKeptTag } from './reserved-tags.js';
import { addStartTag, hasStartTag, type StartTags } from './start-tags.js';

export const serialize = /* @__PURE__ */ captureLater<(element: Element) => string>('Element', 'outerHTML');
export const textOf = /* @__PURE__ */ captureLater<(element: Element) => string>('Node', 'textContent');

/** A tag name with a hyphen, or an `is` attribute. No default policy changes a content script's markup. */
export const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;

/** Start tags as browsers write them, each with its local name. Most markup has only the first kind, which is the faster to find. */
const AUTONOMOUS_TAG = /<([a-z][^\s/<>-]*-[^\s/<>]*)(?: [^\s"<>=]+="[^"]*")*>/g;
const BUILT_IN_TAG = /<([a-z]\w*)(?: [^\s"<>=]+="[^"]*")*? is="([^"]*)"(?: [^\s"<>=]+="[^"]*")*>/g;

/** The start tags that the extension has read as markup, with names that it uses itself. */
const readTags: StartTags = new Map();

/** The start tags that it has read from the page's components. */
const componentTags: StartTags = new Map();

const startTagOf = (element: Element): string =>
  /^(?:[^">]|"[^"]*")*>/.exec(serialize(importNode(inertTwinOf(nodeDocument(element)), element)))?.[0] || '';

const isComponent = (element: Element): boolean =>
  componentTags.size > 0 && hasStartTag(componentTags, startTagOf(element));

const listByLocalNames = (root: Node, localNames: Set<string>): Element[] =>
  withDescendants(root, [...localNames].map(typeSelector).join() || ':not(*)').filter((node) =>
    customName(node),
  ) as Element[];

function noteRead(node: Node, markup: string): void {
  const shared = new Set<string>();
  for (const pattern of markup.includes(' is="') ? [AUTONOMOUS_TAG, BUILT_IN_TAG] : [AUTONOMOUS_TAG]) {
    for (let match; (match = pattern.exec(markup));) {
      if (usesName(match[2] ?? match[1])) {
        shared.add(match[1]);
        addStartTag(readTags, match[0]);
      } else if (!hasReserved()) {
        addStartTag(componentTags, match[0]);
      }
    }
  }
  if (shared.size === 0) return;
  // With one of the extension's tags, it may as well be the extension's element, or a lifeless copy of one.
  for (const element of listByLocalNames(node, shared)) {
    if (!isOwned(element) && isUpgradedByPage(element, customName(element)!))
      addStartTag(componentTags, startTagOf(element));
  }
}

const noteReads = (native: Method<Node>): Method<Node> =>
  function (...args) {
    const markup = native.apply(this, args) as string;
    if (mayHaveKeptTag(markup) && !isOwnRoot(dom.getRootNode(this))) noteRead(this, markup);
    return markup;
  };

export function wrapSerializers(win: Global): void {
  for (const name of ['Element', 'ShadowRoot']) {
    wrap(prototypeOf(win, name), ['innerHTML', 'outerHTML'], noteReads, 'get');
    wrap(prototypeOf(win, name), ['getHTML'], noteReads);
  }
}

/** Pairs new elements with the old ones that they replace: those that are most alike first, and then in order. */
export function findPredecessors(elements: Element[], old: Element[]): Map<Element, Element> {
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
  const pageNames = new Set(old.filter((element) => !isExtensions(element)).map((element) => customName(element)));
  const isShared = (element: Element): boolean => usesName(customName(element)!) && pageNames.has(customName(element));
  const predecessors = findPredecessors(elements.filter(isShared), old.filter(isShared));
  const oldTags = new Set(old.filter(isShared).map(startTagOf));

  function isOwn(element: Element): boolean {
    const name = customName(element)!;
    if (!pageNames.has(name)) return !isComponent(element);
    if (!usesName(name)) return false;
    // Both sides have the tag, so only what was read and written back is the page's.
    const predecessor = predecessors.get(element);
    const wasRead = (): boolean => isComponent(element) || hasStartTag(readTags, startTagOf(element));
    if (predecessor) return isExtensions(predecessor) || !wasRead();
    return oldTags.has(startTagOf(element)) || !isComponent(element);
  }
  for (const element of elements) if (!isOwn(element)) leftToPage.add(element);
  return elements.filter((element) => !leftToPage.has(element));
}
