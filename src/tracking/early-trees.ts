// The trees that script detaches or copies before the first definition. They may hold declarative shadow roots, which
// only a look at every element finds, and the first definition would look only at its document.
import { engine } from '../engine/registry.js';
import { dom } from '../platform/natives.js';
import { childElements, isElement, isNode } from '../platform/nodes.js';
import { hasWeakRef, WeakList } from '../platform/weak-list.js';
import { discoverElements } from './traversal.js';

const noted = new WeakSet<Node>();

const earlyTrees = /* @__PURE__ */ new WeakList<Node>(isNode);

export function noteEarlyTree(node: unknown): void {
  // An engine that would keep them all alive is older than declarative shadow roots.
  if (engine.isActive || !hasWeakRef || !isElement(node) || noted.has(node)) return;
  noted.add(node);
  earlyTrees.add(node);
}

/** Takes a node that is about to lose its children. */
export function noteEarlyChildren(parent: unknown): void {
  if (!engine.isActive && isNode(parent)) childElements(parent).forEach(noteEarlyTree);
}

export function discoverEarlyTrees(): void {
  const detached = earlyTrees.items().filter((node) => !dom.isConnected(node));
  new Set(detached.map((node) => dom.getRootNode(node))).forEach(discoverElements);
}
