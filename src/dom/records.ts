// Replays mutation records as the standard's steps. Records describe the past, and the
// tree may have changed since, so a replay ends by checking where removed nodes really are.
import {
  contains,
  ELEMENT_NODE,
  getAttributeNS,
  getRootNode,
  isConnected,
  nodeDocument,
  typeOfNode,
} from '../host/natives.js';
import { notify, onAttributeChanged, onChildrenChanged } from '../spec/hooks.js';
import { enqueueAttributeChanged } from '../spec/reactions.js';
import { isCustom, type Observer, states } from '../spec/state.js';
import { walk, walkChildren } from '../spec/traversal.js';
import { insertionSteps, removingSteps } from '../spec/tree-steps.js';
import { forgetRemovedNodes, observerOfTree } from './observer.js';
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

function replayRemoval(node: Node, document: Document): void {
  walk(node, (element, state) => removingSteps(element, state, node, document));
}

function forEachElement(nodes: NodeList, action: (node: Node) => void): void {
  for (let i = 0, count = nodes.length; i < count; i++) {
    const node = nodes[i];
    if (typeOfNode(node) == ELEMENT_NODE) action(node);
  }
}

export function processRecords(observer: Observer, records: MutationRecord[], isOwn: boolean): void {
  const attributeChanges = readAttributeChanges(records);
  const removed = new Set<Node>();
  const parents = new Set<Node>();
  const roots = new Set<Node>();
  // The parser reports each node, though the walk of its ancestor has met it already.
  let lastWalked: Node | undefined;

  const replayInsertion = (node: Node, walker = walk): void => {
    const fromParser = !isOwn && isParsing(nodeDocument(node));
    removed.delete(node);
    walker(node, (element, state) => insertionSteps(element, state, fromParser), !isOwn);
    if (!isOwn) lastWalked = node;
  };

  records.forEach((record, i) => {
    const { target } = record;
    const change = attributeChanges[i];
    if (change) {
      const state = states.get(target)!;
      if (isCustom(state)) enqueueAttributeChanged(state, ...change);
      notify(onAttributeChanged, state, change[0]);
      return;
    }
    forEachElement(record.removedNodes, (node) => {
      replayRemoval(node, nodeDocument(target));
      removed.add(node);
      roots.add(getRootNode(target));
      lastWalked = undefined;
    });
    if (lastWalked && contains(lastWalked, target)) return;
    parents.add(target);
    if (!isConnected(target)) return;
    // One walk serves a whole new set of children.
    if (isOwn && !record.previousSibling && !record.nextSibling) replayInsertion(target, walkChildren);
    else forEachElement(record.addedNodes, replayInsertion);
  });

  removed.forEach((node) => {
    // It went to a tree that has another observer, or none yet.
    if (isConnected(node) && observerOfTree(node)) replayInsertion(node);
  });
  roots.forEach((root) => forgetRemovedNodes(observer, root));
  const documents = new Set<Document>();
  parents.forEach((parent) => {
    notify(onChildrenChanged, parent);
    if (!isOwn) documents.add(nodeDocument(parent));
  });
  documents.forEach(revisitOpenElements);
}
