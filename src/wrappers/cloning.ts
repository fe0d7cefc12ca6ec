// Copies of nodes, whose elements are upgraded before the call returns.
import { cloningSteps, onCreated } from '../engine/hooks.js';
import { ownership } from '../engine/ownership.js';
import { globalRegistryOf } from '../engine/realms.js';
import { engine, tracks } from '../engine/registry.js';
import { candidateName } from '../engine/state.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { childElements, isElement, isInWindow, isNode, templateContent, withDescendants } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { beginCall, endCall } from '../tracking/calls.js';
import { copyIsValue, hasRecordedValues } from '../tracking/is-value.js';
import { cloningSearch, EVERYTHING, removalSearch, typeSelector } from '../tracking/searches.js';
import { knownTemplate, rememberTemplate } from '../tracking/template-cache.js';
import { isSought, listAsCloned, listInclusive, listInTree, NO_ELEMENTS } from '../tracking/traversal.js';
import { interleaving, watching } from '../tracking/watching.js';

const innerTree = (node: Node): Node | null => (isElement(node) ? templateContent(node) || dom.shadowRoot(node) : null);

/**
 * A native constructor may have changed a copy's children. Then the nodes that can be paired are those before the first
 * difference, and those whose names are as many as before.
 */
function withSameNames(copies: Node[], sources: Node[]): Node[][] {
  if (copies.length === sources.length) return [copies, sources];
  const surplus = new Map<unknown, number>();
  const nameOf = (node: Node): unknown => isElement(node) && dom.localName(node);
  const count = (step: number) => (node: Node) => surplus.set(nameOf(node), (surplus.get(nameOf(node)) || 0) + step);
  copies.forEach(count(1));
  sources.forEach(count(-1));
  const alike = [...copies, null].findIndex((copy, i) => !copy || !sources[i] || nameOf(copy) !== nameOf(sources[i]));
  return [copies, sources].map((nodes) => nodes.filter((node, i) => i < alike || !surplus.get(nameOf(node))));
}

/** Tells the features which node each copy came from. */
export function runCloningSteps(allCopies: Node[], allSources: Node[], importer?: Document): void {
  const [copies, sources] = withSameNames(allCopies, allSources);
  for (let i = 0; i < copies.length; i++) {
    if (copies[i] === sources[i]) continue;
    copyIsValue(copies[i], sources[i]);
    cloningSteps.run?.(copies[i], sources[i], importer);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) pairUp(copy, source, listInTree(source, cloningSearch));
  }
}

/** A copy has the names of its source, if not its state, so one query finds the originals and another their copies. */
const selectorFor = (originals: Element[]): string =>
  tracks.everyNode ? EVERYTHING : [...new Set(originals.map(dom.localName))].map(typeSelector).join();

function pairUp(copy: Node, source: Node, originals: Element[], importer?: Document): void {
  const selector = dom.firstChild(copy) && selectorFor(originals);
  const list = (root: Node): Node[] => (selector ? withDescendants(root, selector) : [root]);
  runCloningSteps(list(copy), list(source), importer);
}

/** A template's contents have no registry, and neither have their copies, unless a cloning step gave them one. */
export const mayNeedUpgrades = (copy: Node): boolean =>
  engine.isActive && (tracks.everyNode || !!globalRegistryOf(copy));

export function upgradeCopy(copy: Node): Node {
  const elements = mayNeedUpgrades(copy) ? listAsCloned(copy, removalSearch) : NO_ELEMENTS;
  if (elements.length === 0) return copy;
  const start = beginCall();
  try {
    for (let i = 0; i < elements.length; i++) tryToUpgrade(elements[i]);
  } finally {
    endCall(start);
  }
  return copy;
}

/** The elements in a node's own tree whose copies may have steps. */
function listOriginals(source: Node, isDeep: boolean): Element[] {
  if (!isDeep) return isElement(source) && isSought(source, cloningSearch) ? [source] : NO_ELEMENTS;
  const originals = listInclusive(source, cloningSearch);
  if (!isInWindow(source)) rememberTemplate(source, originals);
  return originals;
}

/** No search finds an element that another window's registry has defined, but its copy is a candidate. */
function holdsCandidate(source: Node): boolean {
  const nodes = [source];
  for (const node of nodes) for (const child of childElements(node)) nodes.push(child);
  return nodes.some((node) => isElement(node) && candidateName(node) !== null);
}

function copyNode(
  native: Method,
  receiver: unknown,
  args: unknown[],
  original: unknown,
  depth: unknown,
  importer?: Document,
): unknown {
  const hasListeners = hasRecordedValues || !!cloningSteps.run;
  if (tracks.earlyCalls && isNode(original) && isInWindow(original)) watching.trackEarlyCall?.(original, [], original);
  if (!(engine.isActive || hasListeners || onCreated.run)) return native.apply(receiver, args);

  // The browser decides what any other value means. Taking a shallow copy for a deep one only costs a search.
  const mayBeDeep = depth !== undefined && depth !== false;
  const template = mayBeDeep ? knownTemplate(original) : undefined;
  const isPlain =
    template && (template.isPlain ??= template.originals.length === 0 && !holdsCandidate(original as Node));
  if ((isPlain && !tracks.everyNode && !interleaving?.needsReplay(NO_ELEMENTS)) || !isNode(original))
    return native.apply(receiver, args);

  // A template is searched once, to spare its later copies. Any other original is searched only if someone will ask.
  const mayMatter = hasListeners || onCreated.run || ownership.copyNode || !isInWindow(original);
  const originals = template?.originals || (mayMatter ? listOriginals(original, mayBeDeep) : NO_ELEMENTS);
  const makeCopy = (copy = native.apply(receiver, args) as Node): Node => {
    if (originals.length === 0 && !tracks.everyNode) return copy;
    if (hasListeners) pairUp(copy, original, originals, importer);
    onCreated.run?.(copy, undefined);
    return copy;
  };
  return ownership.copyNode
    ? ownership.copyNode({ original, depth, importer, originals, makeCopy })
    : upgradeCopy(makeCopy());
}

export const cloneNode = (native: Method): Method =>
  method({
    steps(...args) {
      return copyNode(native, this, args, this, !!args[0]);
    },
  });

export const importNode = (native: Method): Method =>
  method({
    steps(...args) {
      return copyNode(native, this, args, args[0], args[1], this as Document);
    },
  });
