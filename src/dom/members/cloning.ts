// Copies of nodes, whose elements are upgraded before the call returns.
import { cloningSteps, notify, onCreated } from '../../algorithms/hooks.js';
import { copyIsValue, mayHoldRecordedValues } from '../../algorithms/is-value.js';
import { globalRegistryOf, type Registry, scoping } from '../../algorithms/registry.js';
import { upgradeSearch } from '../../algorithms/searches.js';
import { listElements } from '../../algorithms/traversal.js';
import { tryToUpgrade } from '../../algorithms/upgrade.js';
import {
  firstChild,
  isElement,
  isNode,
  lastChild,
  openShadowRoot,
  parentNode,
  queryArray,
  templateContent,
  withDescendants,
} from '../../host/natives.js';
import type { Method } from '../../host/patch.js';
import { isObject } from '../../host/webidl.js';
import { isActive } from '../tracking/activity.js';
import { beginCall, endCall } from '../tracking/calls.js';
import { wrapAnyChange } from './any-change.js';
import { interleaving, listInterleaved, withInterleavedCall } from './interleaving.js';

const innerTree = (node: Node): Node | null => (isElement(node) ? templateContent(node) || openShadowRoot(node) : null);

const needsCloningSteps = (source: Node): boolean => cloningSteps.length > 0 || mayHoldRecordedValues(source);

/** Tells the features which node each copy came from. */
function runCloningSteps(copies: Node[], sources: Node[], fallback?: Registry | null): void {
  // The lists differ after a shallow copy, or if a native constructor added children.
  const count = copies.length === sources.length ? copies.length : Math.min(copies.length, 1);
  for (let i = 0; i < count; i++) {
    if (copies[i] === sources[i]) continue;
    copyIsValue(copies[i], sources[i]);
    notify(cloningSteps, copies[i], sources[i], fallback);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) runCloningSteps(withDescendants(copy), withDescendants(source));
  }
}

/** A template's contents have no registry, and neither have their copies, unless a cloning step gave them one. */
const mayNeedUpgrades = (copy: Node): boolean => isActive && (cloningSteps.length > 0 || !!globalRegistryOf(copy));

function announceCopy(copy: Node, source: Node, fallback?: Registry | null): Node {
  if (needsCloningSteps(source)) runCloningSteps(withDescendants(copy), withDescendants(source), fallback);
  if (onCreated.length > 0) notify(onCreated, copy);
  return copy;
}

function copyNode(native: Method, receiver: unknown, args: unknown[], source: Node, fallback?: Registry | null): Node {
  if (interleaving) return copyInterleaved(native, receiver, args, source);
  const copy = announceCopy(native.apply(receiver, args) as Node, source, fallback);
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

/** Native constructors run before the copy is returned, so here it is the source that is searched. */
function copyInterleaved(native: Method, receiver: unknown, args: unknown[], source: Node): Node {
  const makeCopy = (): Node => announceCopy(native.apply(receiver, args) as Node, source);
  if (!isNode(source) || !interleaving!.isNeededFor(listElements(source, upgradeSearch))) return makeCopy();
  return withInterleavedCall([], () => {
    const copy = makeCopy();
    listInterleaved(copy).forEach(tryToUpgrade);
    return copy;
  });
}

export const cloneNode = (native: Method): Method =>
  function (...args) {
    return copyNode(native, this, args, this as Node);
  };

export const importNode = (native: Method): Method =>
  function (...args) {
    const document = this as Document;
    const options = args[1];
    let fallback: Registry | null = null;
    if (isObject(options) && scoping.toRegistry) {
      const option = options.customElementRegistry;
      if (option !== undefined) fallback = scoping.toRegistry(option, document, false);
      args[1] = !options.selfOnly;
    }
    if (cloningSteps.length > 0 && isNode(document)) fallback ||= scoping.registryOf(document);
    return copyNode(native, this, args, args[0] as Node, fallback);
  };

/** How many nodes a range cuts through at one end. */
function depthOf(end: Node, container: Node): number {
  let depth = 0;
  for (let node = end; node !== container; node = parentNode(node)!) depth++;
  return depth;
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
    const startDepth = depthOf(range.startContainer, container);
    const endDepth = depthOf(range.endContainer, container);
    const inside = needsCloningSteps(container) ? queryArray(container, '*') : [];
    const sources = inside.filter((element) => range.intersectsNode(element));
    return withInterleavedCall([], () => {
      const fragment = native.call(this) as Node;
      if (sources.length > 0) runCloningSteps(queryArray(fragment, '*'), sources);
      if (!mayNeedUpgrades(fragment)) return fragment;
      upgradeEdge(fragment, firstChild, startDepth);
      upgradeEdge(fragment, lastChild, endDepth);
      if (copiesAll) listInterleaved(fragment).forEach(tryToUpgrade);
      return fragment;
    });
  };

export const containerOfRange = (range: unknown): unknown => (range as Range | undefined)?.commonAncestorContainer;

export const cloneContents = (native: Method): Method => copyRange(native, true);

export const extractContents = (native: Method): Method => copyRange(wrapAnyChange(native, containerOfRange), false);
