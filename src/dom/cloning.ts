// Copies of nodes, whose elements are upgraded before the call returns.
import { DOCUMENT_NODE, isElement, openShadowRoot, queryAll, templateContent, typeOfNode } from '../host/natives.js';
import { type Method, wrap } from '../host/patch.js';
import { isObject } from '../host/webidl.js';
import type { Global } from '../host/world.js';
import { notify, onCloned, onCreated } from '../spec/hooks.js';
import { withElementQueue } from '../spec/reactions.js';
import { globalRegistryOf, type Registry, scoping } from '../spec/registry.js';
import { walk } from '../spec/traversal.js';
import { tryToUpgrade } from '../spec/upgrade.js';
import { drainOuterCall } from './ce-reactions.js';
import { isActive } from './observer.js';

type Pair = [copy: Node, source: Node, fallback?: Registry | null];

/** Tells the features which node each copy came from. */
function pairUp(first: Pair): void {
  const trees = [first];
  for (let tree; (tree = trees.pop());) {
    const fallback = tree[2];
    const pair = (copy: Node, source: Node): void => {
      notify(onCloned, copy, source, fallback);
      if (!isElement(copy)) return;
      const inner = (element: Node): Node | null =>
        templateContent(element as Element) || openShadowRoot(element as Element);
      if (inner(copy) && inner(source)) trees.push([inner(copy)!, inner(source)!]);
    };
    pair(tree[0], tree[1]);
    const copies = queryAll(tree[0], '*');
    const sources = queryAll(tree[1], '*');
    // They differ after a shallow copy, or if a native constructor added children.
    if (copies.length == sources.length) for (let i = 0; i < copies.length; i++) pair(copies[i], sources[i]);
  }
}

function clone(makeCopy: () => unknown, source?: unknown, fallback?: Registry | null): Node {
  const copy = makeCopy() as Node;
  if (source && onCloned.length) pairUp([copy, source as Node, fallback]);
  notify(onCreated, copy);
  // A template's contents have no registry, and neither have their copies.
  if (isActive && (onCloned.length || globalRegistryOf(copy))) {
    drainOuterCall();
    withElementQueue(() => walk(copy, tryToUpgrade));
  }
  return copy;
}

const wrapImportNode = (native: Method<Document>): Method<Document> =>
  function (...args) {
    const options = args[1];
    let fallback;
    if (isObject(options) && scoping.toRegistry) {
      const option = options.customElementRegistry;
      if (option !== undefined) fallback = scoping.toRegistry(option, this, false);
      args[1] = !options.selfOnly;
    }
    if (onCloned.length && typeOfNode(this) == DOCUMENT_NODE) fallback ||= scoping.registryOf(this);
    return clone(() => native.apply(this, args), args[0], fallback);
  };

export function wrapCloning(win: Global): void {
  wrap(win.Document.prototype, 'importNode', wrapImportNode);
  const wrapCopier = (native: Method, name: string): Method =>
    function (...args) {
      return clone(() => native.apply(this, args), name == 'cloneNode' && this);
    };
  wrap(win.Node.prototype, 'cloneNode', wrapCopier);
  wrap(win.Range.prototype, 'cloneContents extractContents', wrapCopier);
}
