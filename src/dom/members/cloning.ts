// Copies of nodes, whose elements are upgraded before the call returns.
import { tryToUpgrade } from '../../algorithms/upgrade.js';
import { engine } from '../../engine/engine.js';
import { cloningSteps, onCreated } from '../../engine/hooks.js';
import { globalRegistryOf } from '../../engine/realms.js';
import { dom } from '../../platform/natives.js';
import { isElement, isNode, queryArray, templateContent, withDescendants } from '../../platform/nodes.js';
import type { Method } from '../../platform/patch.js';
import { copyIsValue, mayHoldRecordedValues } from '../is-value.js';
import { upgradeSearch } from '../searches.js';
import { beginCall, endCall, withTreeCall } from '../tracking/calls.js';
import { listElements, listForReplay } from '../traversal.js';
import { wrapAnyChange } from './any-change.js';

const innerTree = (node: Node): Node | null => (isElement(node) ? templateContent(node) || dom.shadowRoot(node) : null);

const needsCloningSteps = (source: Node): boolean => !!cloningSteps.run || mayHoldRecordedValues(source);

/** Tells the features which node each copy came from. */
function runCloningSteps(copies: Node[], sources: Node[], importer?: Document): void {
  // The lists differ after a shallow copy, or if a native constructor added children.
  const count = copies.length === sources.length ? copies.length : Math.min(copies.length, 1);
  for (let i = 0; i < count; i++) {
    if (copies[i] === sources[i]) continue;
    copyIsValue(copies[i], sources[i]);
    cloningSteps.run?.(copies[i], sources[i], importer);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) runCloningSteps(withDescendants(copy), withDescendants(source));
  }
}

/** A template's contents have no registry, and neither have their copies, unless a cloning step gave them one. */
const mayNeedUpgrades = (copy: Node): boolean => engine.isActive && (!!cloningSteps.run || !!globalRegistryOf(copy));

export function announceCopy(copy: Node, source: Node, importer?: Document): Node {
  if (needsCloningSteps(source)) runCloningSteps(withDescendants(copy), withDescendants(source), importer);
  onCreated.run?.(copy, undefined);
  return copy;
}

function copyNode(native: Method, receiver: unknown, args: unknown[], source: Node, importer?: Document): Node {
  const copy = announceCopy(native.apply(receiver, args) as Node, source, importer);
  if (!mayNeedUpgrades(copy)) return copy;
  const elements = listElements(copy, upgradeSearch);
  if (elements.length === 0) return copy;
  const start = beginCall();
  try {
    for (let i = 0; i < elements.length; i++) tryToUpgrade(elements[i]);
  } finally {
    endCall(start);
  }
  return copy;
}

export const cloneNode = (native: Method): Method =>
  function (...args) {
    return copyNode(native, this, args, this as Node);
  };

export const importNode = (native: Method): Method =>
  function (...args) {
    return copyNode(native, this, args, args[0] as Node, this as Document);
  };

/** The nodes that a range cuts through at one end, outermost first. */
function listCut(end: Node, container: Node): Node[] {
  const cut: Node[] = [];
  for (let node = end; node !== container; node = dom.parentNode(node)!) cut.unshift(node);
  return cut;
}

/** The first node after a subtree, in tree order. */
function following(start: Node): Node | null {
  let node: Node | null = start;
  while (node && !dom.nextSibling(node)) node = dom.parentNode(node);
  return node && dom.nextSibling(node);
}

const nodeAt = (parent: Node, offset: number): Node | null => dom.childNodes(parent)[offset] || following(parent);

/** The elements that a range has in whole or in part. `cut` are those at its start. */
function listInRange(range: Range, cut: Node[]): Node[] {
  const nodes = cut.slice();
  const end = nodeAt(range.endContainer, range.endOffset);
  for (
    let node = nodeAt(range.startContainer, range.startOffset);
    node && node !== end;
    node = dom.firstChild(node) || following(node)
  ) {
    nodes.push(node);
  }
  return nodes.filter(isElement);
}

/** The copies of the elements that a range cuts through lie along an edge of the fragment. */
function upgradeEdge(fragment: Node, step: (node: Node) => Node | null, depth: number): void {
  const cut: Node[] = [];
  for (let node = step(fragment); node && cut.length < depth; node = step(node)) cut.push(node);
  // Browsers make the innermost copy first.
  cut.slice(-1).concat(cut).filter(isElement).forEach(tryToUpgrade);
}

/** Extracting copies only the elements that the range cuts through, and moves the others. */
const copyRange = (native: Method, copiesAll: boolean): Method =>
  function () {
    const range = this as Range;
    const container = range?.commonAncestorContainer;
    if (!isNode(container)) return native.call(this);
    const cutAtStart = listCut(range.startContainer, container);
    const cutAtEnd = listCut(range.endContainer, container);
    const sources = listInRange(range, cutAtStart);
    return withTreeCall([], () => {
      const fragment = native.call(this) as Node;
      runCloningSteps(queryArray(fragment, '*'), sources);
      if (!mayNeedUpgrades(fragment)) return fragment;
      upgradeEdge(fragment, dom.firstChild, cutAtStart.length);
      upgradeEdge(fragment, dom.lastChild, cutAtEnd.length);
      if (copiesAll) listForReplay(fragment).forEach(tryToUpgrade);
      return fragment;
    });
  };

export const containerOfRange = (range: unknown): unknown => (range as Range | undefined)?.commonAncestorContainer;

export const cloneContents = (native: Method): Method => copyRange(native, true);

export const extractContents = (native: Method): Method => copyRange(wrapAnyChange(native, containerOfRange), false);
