// Most of what is left of a plain call's cost is its mutation record. So a tree that has never held an element with
// steps rests during a long run of such calls: it is not observed, and one query afterwards finds what came unseen.
import { checkpoint } from '../engine/reactions.js';
import { queryAll } from '../platform/nodes.js';
import { queueMicrotask } from '../platform/scheduling.js';
import { watchedTrees } from './holders.js';
import { replayUnexpected } from './replay.js';
import { EVERYTHING } from './searches.js';
import { listWithTreeSteps } from './traversal.js';
import { mayHoldSteps } from './trees.js';
import { ATTRIBUTES, nextGeneration, SUBTREE, type Watcher } from './watchers.js';

/** A run is long once it has this many calls, and one more for every so many elements that the queries must pass. */
const SHORTEST_RUN = 32;
const ELEMENTS_PER_CALL = 16;

let restingRoot: Node | undefined;

export const isResting = (root: Node): boolean => root === restingRoot;

export function endRest(): void {
  const root = restingRoot;
  if (!root) return;
  const tree = watchedTrees.get(root)!;
  restingRoot = tree.watcher.beforeReading = undefined;
  tree.watcher.observer.observe(root, SUBTREE);
  tree.plainCalls = -queryAll(root, EVERYTHING).length / ELEMENTS_PER_CALL;
  nextGeneration();
  replayUnexpected([[{ kind: 'insertion', node: root, parent: root, list: listWithTreeSteps }]]);
}

/** Takes the tree of a plain call, whose watcher has no records queued. */
export function restIfBusy(root: Node, watcher: Watcher): void {
  const tree = watchedTrees.get(root);
  if (!tree || ++tree.plainCalls < SHORTEST_RUN || mayHoldSteps(root, root)) return;
  endRest();
  restingRoot = root;
  watcher.beforeReading = endRest;
  // There is no unobserve(), but a root has no attributes.
  watcher.observer.observe(root, ATTRIBUTES);
  // This is no later than a record would be delivered.
  queueMicrotask(() => {
    endRest();
    checkpoint();
  });
}
