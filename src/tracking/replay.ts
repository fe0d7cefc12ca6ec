// Runs the standard's steps for changes that have already happened. The tree may have changed again since,
// so a replay ends by checking where its elements really are.
import { childrenChangedSteps } from '../engine/hooks.js';
import { states } from '../engine/state.js';
import { dom } from '../platform/natives.js';
import { isElement, nodeDocument, shadowHostOf } from '../platform/nodes.js';
import { type Change, type Move, splitIntoPhases } from './changes.js';
import { discoverElements } from './traversal.js';
import { adoptElements, handleAttributeChange, insertElements, removeElements, settleElement } from './tree-steps.js';

export const isParsing = (document: Document): boolean => dom.readyState(document) === 'loading';

/**
 * The elements that the parser may still have open, and that had no shadow root when last seen. It attaches declarative
 * ones without a record, maybe in a later chunk.
 */
const openElements = new WeakMap<Document, Element[]>();

/** Those are the last child of the document, its last child, and so on, and the same in their shadow roots. */
function listOpenElements(document: Document): Element[] {
  const open: Element[] = [];
  const roots: Node[] = [document];
  while (roots.length > 0) {
    for (let node = dom.lastChild(roots.pop()!); isElement(node); node = dom.lastChild(node)) {
      const root = states.get(node)?.attachedRoot;
      if (root) roots.push(root);
      else open.push(node);
    }
  }
  return open;
}

export function revisitOpenElements(document: Document): void {
  for (const element of openElements.get(document) || []) {
    if (dom.shadowRoot(element) && dom.isConnected(element)) insertElements(discoverElements(element), document, true);
  }
  openElements.set(document, isParsing(document) ? listOpenElements(document) : []);
}

/** For each element that a replay has met, whether it was last taken to be connected. */
type Beliefs = Map<Element, boolean>;

/** What a node held before one of our calls, which may move it and then take it apart. */
export interface Snapshot {
  readonly elements: Element[];
  readonly connectedTo: Document | null;
}

function shadowIncludingRoot(node: Node): Node {
  const root = dom.getRootNode(node);
  const shadowHost = shadowHostOf(root);
  return shadowHost ? shadowIncludingRoot(shadowHost) : root;
}

function replay(changes: Change[], beliefs: Beliefs, mayBeParser: boolean): void {
  /** For each subtree that left a document, the index of the last change in which it did. */
  const disconnections = new Map<Node, number>();
  changes.forEach((change, index) => {
    if (change.kind === 'removal' && dom.isConnected(change.parent)) disconnections.set(change.node, index);
  });

  const replayMove = ({ kind, node, parent, list }: Move, index: number): void => {
    const elements = list(node, parent);
    if (elements.length === 0) return;
    const document = nodeDocument(parent);
    let connected = false;
    if (kind === 'removal') {
      removeElements(elements, document, node);
    } else {
      connected = dom.isConnected(parent) || (disconnections.get(shadowIncludingRoot(parent)) ?? -1) > index;
      adoptElements(elements, document);
      insertElements(elements, connected ? document : null, mayBeParser && isParsing(document));
    }
    for (const element of elements) beliefs.set(element, connected);
  };

  const parents = new Set<Node>();
  changes.forEach((change, index) => {
    if (change.kind === 'attribute') {
      const { element, name, oldValue, newValue, namespace } = change;
      // Most removals are half of a move, whose other half was not watched, or by another watcher.
      if (beliefs.get(element) === false && !change.precedesInsertion) settleElement(element, false);
      handleAttributeChange(states.get(element)!, name, oldValue, newValue, namespace);
    } else if (change.kind === 'children') {
      parents.add(change.parent);
    } else if (change.kind === 'sighting') {
      for (const element of change.elements) if (!beliefs.has(element)) beliefs.set(element, false);
    } else {
      replayMove(change, index);
    }
  });
  beliefs.forEach((wasConnected, element) =>
    settleElement(element, wasConnected, mayBeParser && isParsing(nodeDocument(element))),
  );
  if (childrenChangedSteps.run) parents.forEach((parent) => childrenChangedSteps.run!(parent));
  if (mayBeParser) new Set([...parents].map(nodeDocument)).forEach(revisitOpenElements);
}

/** For changes that no wrapper could account for: the parser's, the user's, another world's or frame's. */
export function replayUnexpected(histories: Change[][]): void {
  let changes = histories[0] || [];
  if (histories.length > 1) {
    const { departures, between, arrivals } = splitIntoPhases(histories);
    changes = (departures as Change[]).concat(between, arrivals);
  }
  replay(changes, new Map(), true);
}

/**
 * For the records of one of our calls. The nodes in `snapshots` leave their trees first, in that order.
 * `parsed` are the elements that the call made from markup.
 */
export function replayCall(histories: Change[][], snapshots: Map<Node, Snapshot>, parsed: Element[]): void {
  const { departures, between, arrivals } = splitIntoPhases(histories);
  const departureOf = new Map(departures.map((move) => [move.node, move]));
  const beliefs: Beliefs = new Map();
  const changes: Change[] = [];
  snapshots.forEach(({ elements, connectedTo }, node) => {
    // One from another document is new to this one, even if no watcher saw it leave or come.
    const wasConnected = connectedTo === nodeDocument(node);
    for (const element of elements) beliefs.set(element, wasConnected);
    const parent = departureOf.get(node)?.parent;
    if (parent) changes.push({ kind: 'removal', node, parent, list: () => elements });
  });
  for (const element of parsed) beliefs.set(element, false);
  const otherDepartures = departures.filter((move) => !snapshots.has(move.node));
  replay(changes.concat(otherDepartures, between, arrivals), beliefs, false);
}
