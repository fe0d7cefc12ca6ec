// Copies of nodes, whose elements are upgraded before the call returns.
import {
  firstChild,
  isElement,
  lastChild,
  openShadowRoot,
  parentNode,
  queryArray,
  templateContent,
  typeOfNode,
} from '../host/natives.js';
import { wrap, type Wrap } from '../host/patch.js';
import { isObject } from '../host/webidl.js';
import type { Global } from '../host/world.js';
import { notify, onCloned, onCreated } from '../algorithms/hooks.js';
import { withElementQueue } from '../algorithms/reactions.js';
import { globalRegistryOf, type Registry, scoping } from '../algorithms/registry.js';
import { walk } from '../algorithms/traversal.js';
import { tryToUpgrade } from '../algorithms/upgrade.js';
import { drainOuterCall } from './ce-reactions.js';
import { isActive } from './observer.js';

const innerTree = (node: Node): Node | false | null =>
  isElement(node) && (templateContent(node) || openShadowRoot(node));

const withDescendants = (node: Node): Node[] => [node].concat(queryArray(node, '*'));

/** Tells the features which node each copy came from. */
function pairUp(copies: Node[], sources: Node[], fallback?: Registry | null): void {
  // The lists differ after a shallow copy, or if a native constructor added children.
  const count = copies.length === sources.length ? copies.length : Math.min(copies.length, 1);
  for (let i = 0; i < count; i++) {
    if (copies[i] === sources[i]) continue;
    notify(onCloned, copies[i], sources[i], fallback);
    const copy = innerTree(copies[i]);
    const source = copy && innerTree(sources[i]);
    if (source) pairUp(withDescendants(copy), withDescendants(source));
  }
}

function upgradeCopy(copy: Node, steps = (): void => walk(copy, tryToUpgrade)): Node {
  // A template's contents have no registry, and neither have their copies.
  if (isActive && (onCloned.length || globalRegistryOf(copy))) {
    drainOuterCall();
    withElementQueue(steps);
  }
  return copy;
}

const wrapCloneNode: Wrap<Node> = (native, name) =>
  function (...args) {
    const isImport = name === 'importNode';
    const options = args[1];
    let fallback;
    if (isImport && isObject(options) && scoping.toRegistry) {
      const option = options.customElementRegistry;
      if (option !== undefined) fallback = scoping.toRegistry(option, this as Document, false);
      args[1] = !options.selfOnly;
    }
    const copy = native.apply(this, args) as Node;
    if (onCloned.length) {
      if (isImport) fallback ||= scoping.registryOf(this);
      pairUp(withDescendants(copy), withDescendants(isImport ? (args[0] as Node) : this), fallback);
    }
    notify(onCreated, copy);
    return upgradeCopy(copy);
  };

/** How many nodes a range cuts through at one end. */
function depthOf(end: Node, container: Node): number {
  let depth = 0;
  for (; end !== container; end = parentNode(end)!) depth++;
  return depth;
}

const wrapRangeCopier: Wrap<Range> = (native, name) =>
  function () {
    const container = this?.commonAncestorContainer;
    if (!typeOfNode(container)) return native.call(this);
    const depths = [this.startContainer, this.endContainer].map((end) => depthOf(end, container));
    const sources = onCloned.length ? queryArray(container, '*').filter((element) => this.intersectsNode(element)) : [];
    const fragment = native.call(this) as Node;
    if (sources.length) pairUp(queryArray(fragment, '*'), sources);
    return upgradeCopy(fragment, () => {
      // The copies of what it cuts lie along the fragment's edges. Browsers make the innermost first.
      [firstChild, lastChild].forEach((step, edge) => {
        const cut: Node[] = [];
        for (let node: Node | null = fragment; cut.length < depths[edge] && (node = step(node));) cut.push(node);
        cut.slice(-1).concat(cut).filter(isElement).forEach(tryToUpgrade);
      });
      // The rest, extracting only moves.
      if (name === 'cloneContents') walk(fragment, tryToUpgrade);
    });
  };

export function wrapCloning(win: Global): void {
  wrap(win.Document.prototype, 'importNode', wrapCloneNode);
  wrap(win.Node.prototype, 'cloneNode', wrapCloneNode);
  wrap(win.Range.prototype, 'cloneContents extractContents', wrapRangeCopier);
}
