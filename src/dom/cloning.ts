// Copies of nodes, whose elements are upgraded before the call returns.
import { contains, isElement, openShadowRoot, queryArray, templateContent, typeOfNode } from '../host/natives.js';
import { wrap, type Wrap } from '../host/patch.js';
import { isObject } from '../host/webidl.js';
import type { Global } from '../host/world.js';
import { notify, onCloned, onCreated } from '../spec/hooks.js';
import { withElementQueue } from '../spec/reactions.js';
import { globalRegistryOf, type Registry, scoping } from '../spec/registry.js';
import { walk } from '../spec/traversal.js';
import { tryToUpgrade } from '../spec/upgrade.js';
import { drainOuterCall } from './ce-reactions.js';
import { isActive } from './observer.js';

const innerTree = (node: Node): Node | false | null =>
  isElement(node) && (templateContent(node) || openShadowRoot(node));

const withDescendants = (node: Node): Node[] => [node].concat(queryArray(node, '*'));

/** Tells the features which node each copy came from. */
function pairUp(copies: Node[], sources: Node[], fallback?: Registry | null): void {
  // The lists differ after a shallow copy, or if a native constructor added children.
  const count = copies.length == sources.length ? copies.length : 1;
  for (let i = 0; i < count; i++) {
    if (copies[i] == sources[i]) continue;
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
    const isImport = name == 'importNode';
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

const wrapRangeCopier: Wrap<Range> = (native, name) =>
  function () {
    const container = this?.commonAncestorContainer;
    if (!typeOfNode(container)) return native.call(this);
    const sources = queryArray(container, '*').filter((element) => this.intersectsNode(element));
    const ends = [this.startContainer, this.endContainer];
    const isCut = sources.map((source) => ends.some((end) => contains(source, end)));
    const fragment = native.call(this) as Node;
    const copies = queryArray(fragment, '*');
    if (copies.length && onCloned.length) pairUp(copies, sources);
    // Browsers copy the range's ends first, then the other elements that it cuts. The rest, extracting only moves.
    return upgradeCopy(fragment, () => {
      copies.filter((_, i) => ends.indexOf(sources[i]) >= 0).forEach(tryToUpgrade);
      copies.filter((_, i) => isCut[i]).forEach(tryToUpgrade);
      if (name == 'cloneContents') walk(fragment, tryToUpgrade);
    });
  };

export function wrapCloning(win: Global): void {
  wrap(win.Document.prototype, 'importNode', wrapCloneNode);
  wrap(win.Node.prototype, 'cloneNode', wrapCloneNode);
  wrap(win.Range.prototype, 'cloneContents extractContents', wrapRangeCopier);
}
