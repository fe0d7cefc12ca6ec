// What mutation records mean for our elements, in a form that can be put in order and replayed.
import { dom, ELEMENT_NODE } from '../platform/natives.js';
import { parentOrHost } from '../platform/nodes.js';

export interface Move {
  readonly kind: 'removal' | 'insertion';
  readonly node: Node;
  readonly parent: Node;
  /** Finds the elements that moved with the node. */
  readonly list: (node: Node, parent: Node) => Element[];
}

interface AttributeChange {
  readonly kind: 'attribute';
  readonly element: Element;
  readonly name: string;
  readonly namespace: string | null;
  readonly oldValue: string | null;
  newValue: string | null;
  /** Whether its watcher saw the element inserted afterwards. */
  precedesInsertion?: boolean;
}

/** Elements that may be somewhere new, with no record of how they got there. */
interface Sighting {
  readonly kind: 'sighting';
  readonly elements: Element[];
}

/** Children of any type came or went. */
interface ChildrenChange {
  readonly kind: 'children';
  readonly parent: Node;
}

export type Change = Move | AttributeChange | Sighting | ChildrenChange;

export const isMove = (change: Change): change is Move => change.kind === 'removal' || change.kind === 'insertion';

export function elementsIn(nodes: NodeList): Element[] {
  const elements: Element[] = [];
  for (let i = 0, count = nodes.length; i < count; i++) {
    const node = nodes[i];
    if (dom.nodeType(node) === ELEMENT_NODE) elements.push(node as Element);
  }
  return elements;
}

function noteLaterInsertions(changes: Change[]): void {
  const inserted = new Set<Node>();
  for (const change of changes.slice().reverse()) {
    if (change.kind === 'insertion') inserted.add(change.node);
    if (change.kind !== 'attribute' || inserted.size === 0) continue;
    let node: Node | null = change.element;
    while (node && !inserted.has(node)) node = parentOrHost(node);
    change.precedesInsertion = !!node;
  }
}

/** Reads the attribute records, and leaves each of the others to `readChildList`. */
export function readRecords(
  records: MutationRecord[],
  readChildList: (record: MutationRecord, changes: Change[]) => void,
): Change[] {
  const changes: Change[] = [];
  const latestChanges = new Map<Element, Map<string, AttributeChange>>();
  for (const record of records) {
    const name = record.attributeName;
    if (name === null) {
      readChildList(record, changes);
      continue;
    }
    const { oldValue, attributeNamespace: namespace } = record;
    const element = record.target as Element;
    const newValue = dom.getAttributeNS(element, namespace, name);
    const change: AttributeChange = { kind: 'attribute', element, name, namespace, oldValue, newValue };
    changes.push(change);

    // A record holds no new value. That is the next record's old one, or else the current one.
    const latest = latestChanges.get(element) || new Map<string, AttributeChange>();
    const key = `${name} ${namespace || ''}`;
    const previous = latest.get(key);
    if (previous) previous.newValue = oldValue;
    latestChanges.set(element, latest.set(key, change));
  }
  if (latestChanges.size > 0) noteLaterInsertions(changes);
  return changes;
}

interface Phases {
  /** Nodes leave the places where they started. */
  departures: Move[];
  between: Change[];
  /** Nodes reach the places where they stay. */
  arrivals: Change[];
}

/**
 * Observers share no order, so each has a history of its own. But a node leaves its first place
 * before it visits any other, and reaches its last place after that.
 */
export function splitIntoPhases(histories: Change[][]): Phases {
  const phases: Phases = { departures: [], between: [], arrivals: [] };
  for (const history of histories) {
    const moves = history.filter(isMove);
    const lastMoves = new Map(moves.map((move) => [move.node, move]));
    const firstMoves = new Map(moves.reverse().map((move) => [move.node, move]));
    for (const change of history) {
      if (change.kind === 'removal' && firstMoves.get(change.node) === change) phases.departures.push(change);
      else if (change.kind === 'insertion' && lastMoves.get(change.node) === change) phases.arrivals.push(change);
      else (change.kind === 'sighting' ? phases.arrivals : phases.between).push(change);
    }
  }
  return phases;
}
