// Reads what the page has done to the nodes on our chains, at as little cost to its other changes as we can.
import { dom } from '../../platform/natives.js';
import { parentOrHost } from '../../platform/nodes.js';
import { type Change, readRecords } from '../../tracking/changes.js';
import { treeWatcherOf } from '../../tracking/trees.js';
import { leadsToFollowed, links, linksBelow, listFollowed } from './chains.js';
import { sightStraysIn } from './strays.js';

export function linkedNodes(nodes: NodeList): Node[] {
  const linked: Node[] = [];
  for (let i = 0, count = nodes.length; i < count; i++) {
    const link = links.get(nodes[i]);
    if (link && leadsToFollowed(link)) linked.push(link.node);
  }
  return linked;
}

/** Takes the linked nodes that a record has removed and added. */
export function pushMoves(record: MutationRecord, removed: Node[], added: Node[], changes: Change[]): void {
  if (removed.length === 0 && added.length === 0) return;
  const parent = record.target;
  if (treeWatcherOf(dom.getRootNode(parent))) {
    // The parent is now in one of our own shadow trees, whose watcher may have a record of the same change.
    for (const node of removed.concat(added)) changes.push({ kind: 'sighting', elements: listFollowed(node) });
    return;
  }
  for (const node of removed) changes.push({ kind: 'removal', node, parent, list: listFollowed });
  for (const node of added) changes.push({ kind: 'insertion', node, parent, list: listFollowed });
}

/** For a record before which no linked node has moved. The links may tell as much, but not the order of several. */
function firstRemoved(record: MutationRecord): Node[] {
  const known = linksBelow(record.target);
  if (known?.size === 0) return [];
  const { removedNodes } = record;
  const tookOnlyLink = known?.size === 1 && removedNodes.length > 0 && !record.previousSibling && !record.nextSibling;
  const [only] = tookOnlyLink ? known : [];
  return only && !parentOrHost(only.node) ? [only.node] : linkedNodes(removedNodes);
}

/** Reading a list of nodes costs as much as the page's change did, so it is done only where a linked one can be. */
export function readPageChanges(records: MutationRecord[]): Change[] {
  const sightings = sightStraysIn(records);
  const departed = new Set<Node>();
  const removals = new Map<MutationRecord, Node[]>();
  // What arrives is a stray, or has left and then has a parent again or leaves again.
  let hasArrivals = sightings.length > 0;
  for (const record of records) {
    const removed = hasArrivals || departed.size > 0 ? linkedNodes(record.removedNodes) : firstRemoved(record);
    if (removed.length > 0) removals.set(record, removed);
    hasArrivals ||= removed.some((node) => departed.has(node) || !!dom.parentNode(node));
    for (const node of removed) departed.add(node);
  }
  return readRecords(records, (record, changes) =>
    pushMoves(record, removals.get(record) || [], hasArrivals ? linkedNodes(record.addedNodes) : [], changes),
  ).concat(sightings);
}
