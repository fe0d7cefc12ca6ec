// Starts watching a tree when it first matters.
import { states } from '../../algorithms/state.js';
import { engine } from '../../engine/engine.js';
import { host } from '../../engine/host.js';
import { dom } from '../../platform/natives.js';
import { hostOf } from '../../platform/nodes.js';
import { setShadowRoot } from '../traversal.js';
import { treeWatcherOf, watchTree } from './trees.js';
import type { Watcher } from './watchers.js';

/** Watches a connected root and the trees around it, until `watch` says that one was watched already. */
export function watchOutwards(root: Node, watch: (root: Node) => boolean): void {
  while (engine.isActive && watch(root)) {
    const shadowHost = hostOf(root);
    if (!shadowHost) return;
    if (!states.get(shadowHost)?.attachedRoot) setShadowRoot(shadowHost, root as ShadowRoot);
    root = dom.getRootNode(shadowHost);
  }
}

/** Another script may change a shadow tree during the very call that connects it, so it is watched from the start. */
export function watchNewShadowRoot(root: ShadowRoot): void {
  if (!engine.isActive || !host.ownsTree(root)) return;
  if (dom.isConnected(root)) host.watchRoot(root);
  else watchTree(root);
}

/** The watcher of a whole tree. A detached tree has none, unless it is a shadow tree. */
export function watcherOfRoot(root: Node): Watcher | undefined {
  const watcher = treeWatcherOf(root);
  if (watcher || !dom.isConnected(root)) return watcher;
  host.watchRoot(root);
  return treeWatcherOf(root);
}

/** The watcher that gets a record when a node's children change. */
export const watcherOf = (parent: Node, root = dom.getRootNode(parent)): Watcher | undefined =>
  watcherOfRoot(root) || host.childWatcherOf?.(parent);
