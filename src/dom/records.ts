// Replays mutation records as the standard's steps. Records describe the past, and the
// tree may have changed since, so a replay ends by checking where the nodes really are.
import {
  contains,
  ELEMENT_NODE,
  getAttributeNS,
  getRootNode,
  isConnected,
  nodeDocument,
  nodeType,
} from '../host/natives.js';
import { notify, onAttributeChanged, onChildrenChanged } from '../algorithms/hooks.js';
import { enqueueAttributeChanged } from '../algorithms/reactions.js';
import { isCustom, states } from '../algorithms/state.js';
import { walk, walkChildren } from '../algorithms/traversal.js';
import { adoptingSteps, insertionSteps, removingSteps } from '../algorithms/tree-steps.js';
import { forgetRemovedNodes, observerOfTree, type Observers } from './observer.js';
import { isParsing, revisitOpenElements } from './parser.js';

type AttributeChange = [name: string, oldValue: string | null, newValue: string | null, namespace: string | null];

/** A record holds no new value: that is the next record's old one, or else the current one. */
function readAttributeChanges(records: MutationRecord[]): (AttributeChange | undefined)[] {
  const changes: AttributeChange[] = [];
  const laterValues = new Map<Node, Map<string, string | null>>();
  for (let i = records.length; i--;) {
    const record = records[i];
    const name = record.attributeName;
    if (!name) continue;
    const { target, oldValue, attributeNamespace } = record;
    const key = `${name} ${attributeNamespace || ''}`;
    const values = laterValues.get(target) || new Map<string, string | null>();
    const newValue = values.has(key) ? values.get(key)! : getAttributeNS(target as Element, attributeNamespace, name);
    changes[i] = [name, oldValue, newValue, attributeNamespace];
    if (i) laterValues.set(target, values.set(key, oldValue));
  }
  return changes;
}

/** What a wrapper knows about the call that has just made some records. */
export interface Call {
  /** Stands in for the replay, if there is only one record. */
  readonly shortcut?: () => void;
  /** What subtrees held before the call, which may have taken them apart after removing them. */
  readonly snapshots?: Map<Node, Element[]>;
  /** The children that it replaces leave before its argument does, though their record is the last. */
  readonly replacesAll?: boolean;
  /** Elements that may change document, or change place in a tree that no observer sees. */
  readonly moving?: Element[];
}

function forEachElement(nodes: NodeList, action: (node: Node) => void): void {
  for (let i = 0, count = nodes.length; i < count; i++) {
    const node = nodes[i];
    if (nodeType(node) === ELEMENT_NODE) action(node);
  }
}

export function processRecords(drained: Observers, records: MutationRecord[], call?: Call): void {
  const attributeChanges = readAttributeChanges(records);
  const adopts = call?.moving?.length;
  const removed = new Set<Node>();
  const departed = new Set<Node>();
  const parents = new Set<Node>();
  const roots = new Set<Node>();
  // The parser reports each node, though the walk of its ancestor has met it already.
  let lastWalked: Node | undefined;

  const replayRemoval = (node: Node, parent: Node): void => {
    const document = nodeDocument(parent);
    const remove = (element: Element): void => removingSteps(element, states.get(element), node, document);
    const snapshot = call?.snapshots?.get(node);
    if (snapshot) snapshot.forEach(remove);
    else walk(node, remove);
    removed.add(node);
    departed.delete(node);
    roots.add(getRootNode(parent));
    lastWalked = undefined;
  };
  const replayInsertion = (node: Node, walker = walk): void => {
    const fromParser = !call && isParsing(nodeDocument(node));
    removed.delete(node);
    if (adopts) walk(node, (_, state) => isCustom(state) && adoptingSteps(state));
    walker(node, (element, state) => insertionSteps(element, state, fromParser), !call);
    if (call) return;
    lastWalked = node;
    if (!isConnected(node)) departed.add(node);
  };
  const replayRemovals = ({ target, removedNodes }: MutationRecord): void =>
    forEachElement(removedNodes, (node) => replayRemoval(node, target));
  const replayInsertions = (record: MutationRecord): void => {
    const { target } = record;
    if (lastWalked && contains(lastWalked, target)) return;
    parents.add(target);
    if (!isConnected(target)) return;
    const { addedNodes } = record;
    // One walk serves a whole new set of children.
    if (call && !adopts && addedNodes[1] && !record.previousSibling && !record.nextSibling)
      replayInsertion(target, walkChildren);
    else forEachElement(addedNodes, replayInsertion);
  };

  if (call?.replacesAll) replayRemovals(records[records.length - 1]);
  records.forEach((record, i) => {
    const change = attributeChanges[i];
    if (change) {
      const state = states.get(record.target)!;
      if (isCustom(state)) enqueueAttributeChanged(state, ...change);
      notify(onAttributeChanged, state, change[0]);
    } else {
      replayRemovals(record);
      if (!call) replayInsertions(record);
    }
  });
  // Within one call, removals always come before insertions.
  if (call) records.forEach((record, i) => attributeChanges[i] || replayInsertions(record));

  // The rest of these nodes' stories is with another observer, or with none yet.
  departed.forEach((node) => replayRemoval(node, node));
  removed.forEach((node) => {
    if (isConnected(node) && observerOfTree(node)) replayInsertion(node);
  });
  roots.forEach((root) => forgetRemovedNodes(drained, root));
  parents.forEach((parent) => notify(onChildrenChanged, parent));
  if (!call) new Set(Array.from(parents, nodeDocument)).forEach(revisitOpenElements);
}
