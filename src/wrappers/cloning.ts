// Copies of nodes, whose elements are upgraded before the call returns.
import { cloningSteps, onCreated } from '../engine/hooks.js';
import { host } from '../engine/host.js';
import { globalRegistryOf } from '../engine/realms.js';
import { engine } from '../engine/registry.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { isElement, isNode, nodeDocument, templateContent, withDescendants } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { beginCall, endCall } from '../tracking/calls.js';
import { noteEarlyTree } from '../tracking/early-trees.js';
import { copyIsValue, hasRecordedValues } from '../tracking/is-value.js';
import { cloningSearch, EVERYTHING, stepsSearch, typeSelector } from '../tracking/searches.js';
import { knownOriginals, listOriginals } from '../tracking/template-cache.js';
import { listAsCloned, listInTree, NO_ELEMENTS } from '../tracking/traversal.js';

const innerTree = (node: Node): Node | null => (isElement(node) ? templateContent(node) || dom.shadowRoot(node) : null);

/**
 * A native constructor may have changed a copy's children. Then the nodes that can be paired are those before the first
 * difference, and those whose names are as many as before.
 */
function withSameNames(nodes: Node[], others: Node[]): Node[] {
  if (nodes.length === others.length) return nodes;
  const surplus = new Map<unknown, number>();
  const nameOf = (node: Node): unknown => isElement(node) && dom.localName(node);
  const count = (step: number) => (node: Node) => surplus.set(nameOf(node), (surplus.get(nameOf(node)) || 0) + step);
  nodes.forEach(count(1));
  others.forEach(count(-1));
  const alike = nodes.findIndex((node, i) => nameOf(node) !== nameOf(others[i]));
  return nodes.filter((node, i) => alike < 0 || i < alike || !surplus.get(nameOf(node)));
}

/** Tells the features which node each copy came from. */
export function runCloningSteps(allCopies: Node[], allSources: Node[], importer?: Document): void {
  const copies = withSameNames(allCopies, allSources);
  const sources = withSameNames(allSources, allCopies);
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
  engine.tracksEveryNode ? EVERYTHING : [...new Set(originals.map(dom.localName))].map(typeSelector).join();

function pairUp(copy: Node, source: Node, originals: Element[], importer?: Document): void {
  const selector = dom.firstChild(copy) && selectorFor(originals);
  const list = (root: Node): Node[] => (selector ? withDescendants(root, selector) : [root]);
  runCloningSteps(list(copy), list(source), importer);
}

/** A template's contents have no registry, and neither have their copies, unless a cloning step gave them one. */
export const mayNeedUpgrades = (copy: Node): boolean =>
  engine.isActive && (engine.tracksEveryNode || !!globalRegistryOf(copy));

export function upgradeCopy(copy: Node): Node {
  const elements = mayNeedUpgrades(copy) ? listAsCloned(copy, stepsSearch) : NO_ELEMENTS;
  if (elements.length === 0) return copy;
  const start = beginCall();
  try {
    for (let i = 0; i < elements.length; i++) tryToUpgrade(elements[i]);
  } finally {
    endCall(start);
  }
  return copy;
}

/** One call of `cloneNode()` or `importNode()`. */
export interface Copying {
  readonly original: Node;
  /** The argument that says whether to copy the descendants. */
  readonly depth: unknown;
  readonly importer: Document | undefined;
  /** The elements of the original's own tree whose copies may have steps. */
  readonly originals: Element[];
  /** Runs the cloning steps on a copy, which by default the member itself makes. */
  makeCopy(copy?: Node): Node;
}

function copyNode(
  native: Method,
  receiver: unknown,
  args: unknown[],
  original: unknown,
  depth: unknown,
  importer?: Document,
): unknown {
  const known = depth ? knownOriginals(original) : undefined;
  const isPlain = known?.length === 0 && !engine.tracksEveryNode && !host.needsReplay?.(known);
  if (isPlain || !isNode(original)) return native.apply(receiver, args);

  const hasListeners = hasRecordedValues || !!cloningSteps.run;
  // A template is searched once, to spare its later copies. Any other original is searched only if someone will ask.
  const mayMatter =
    hasListeners || onCreated.run || (engine.isActive && (host.copyNode || !nodeDocument(original).defaultView));
  const originals = known || (mayMatter ? listOriginals(original, !!depth) : NO_ELEMENTS);
  const makeCopy = (copy = native.apply(receiver, args) as Node): Node => {
    noteEarlyTree(copy);
    if (originals.length === 0 && !engine.tracksEveryNode) return copy;
    if (hasListeners) pairUp(copy, original, originals, importer);
    onCreated.run?.(copy, undefined);
    return copy;
  };
  // The copy is searched too. An element that another window's registry has defined is no candidate, but its copy is.
  return host.copyNode ? host.copyNode({ original, depth, importer, originals, makeCopy }) : upgradeCopy(makeCopy());
}

export const cloneNode = (native: Method): Method =>
  method({
    steps(...args) {
      return copyNode(native, this, args, this, args[0]);
    },
  });

export const importNode = (native: Method): Method =>
  method({
    steps(...args) {
      return copyNode(native, this, args, args[0], args[1], this as Document);
    },
  });
