// How a content script finds the elements that the page inserts. The page's changes are many and ours are few,
// so the engine's own query does the finding, and a large batch of records is not even read.
import { realmOf } from '../../engine/realms.js';
import type { Definition } from '../../engine/records.js';
import { candidateName, isCustom, states } from '../../engine/state.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { isNode, nodeDocument, queryAll, queryArray, toArray } from '../../platform/nodes.js';
import { queueTask } from '../../platform/scheduling.js';
import { hasIsSelector } from '../../platform/support.js';
import { WeakList } from '../../platform/weak-list.js';
import { addCandidate } from '../../tracking/candidates.js';
import { type Change, elementsIn } from '../../tracking/changes.js';
import { arrivalSearch, stepsSearch, typeSelector } from '../../tracking/searches.js';
import { setShadowRoot, withShadowTrees } from '../../tracking/traversal.js';
import { treeWatcherOf } from '../../tracking/trees.js';
import { catchUpAll, createPool, createWatcher, documentWatchers, SUBTREE } from '../../tracking/watchers.js';
import type { Watcher } from '../../tracking/watching.js';
import { links } from '../worlds/chains.js';
import { linkedNodes, pushMoves } from '../worlds/page-changes.js';
import { sightStraysIn } from '../worlds/strays.js';

/** Up to this many records or nodes are always read one by one. */
const SMALL_BATCH = 16;

/** Reading one record costs about as much as querying this many elements. */
const ELEMENTS_PER_RECORD = 256;

/** Counting a document costs as much as querying it, so that is done once in this many queries. */
const QUERIES_PER_COUNT = 32;

/** No query can find a shadow host, so up to this many elements in a batch are asked whether they are one. */
const HOST_CHECKS_PER_BATCH = 32;

const getElementsByTagName = /* @__PURE__ */ captureLater<(element: Element, name: string) => HTMLCollection>(
  'Element',
  'getElementsByTagName',
);

const definedLocalNames = new Set<string>();
let definedSelector = ':not(*)';

function expectLocalName(localName: string): void {
  const names = [...definedLocalNames.add(localName)].map(typeSelector).join();
  // The first half rejects nearly every element, however many names there are.
  definedSelector = hasIsSelector() ? `:not(:defined):is(${names})` : ':not(:defined)';
}

const expected = (): string => [definedSelector, ...arrivalSearch.parts].join();

/** The page's trees that have changed since the last task. The index of candidates may lack what they gained. */
const changedRoots = new Set<Node>();

function noteChanged(root: Node): void {
  if (changedRoots.size === 0) queueTask(() => changedRoots.clear());
  changedRoots.add(root);
}

export function expectDefinition({ name, localName }: Definition): void {
  expectLocalName(localName);
  [...changedRoots].filter(isNode).forEach((root) => {
    for (const element of queryArray(root, typeSelector(localName))) {
      if (candidateName(element) === name) addCandidate(nodeDocument(root), element, name, NaN);
    }
  });
}

/** A connected element of ours is followed through its ancestors. */
function isNew(element: Element): boolean {
  const state = states.get(element);
  return !(isCustom(state) && state.knownConnected);
}

const sightingOf = (elements: Element[]): Change => ({
  kind: 'sighting',
  elements: withShadowTrees(elements.filter(isNew), stepsSearch),
});

/** Searches the open shadow roots in some inserted subtrees, as far as those are small. */
function searchShadowRoots(inserted: Element[], changes: Change[]): void {
  const pending = inserted.slice(0, HOST_CHECKS_PER_BATCH);
  for (const element of inserted.slice(0, HOST_CHECKS_PER_BATCH)) {
    const room = HOST_CHECKS_PER_BATCH - pending.length;
    if (dom.firstElementChild(element) && !getElementsByTagName(element, '*').item(room))
      pending.push(...queryArray(element, '*'));
  }
  for (let i = 0; i < pending.length; i++) {
    const shadowHost = pending[i];
    const root = states.get(shadowHost)?.attachedRoot || dom.shadowRoot(shadowHost);
    if (!root || treeWatcherOf(root)) continue;
    setShadowRoot(shadowHost, root);
    noteChanged(root);
    changes.push({ kind: 'sighting', elements: [shadowHost] }, sightingOf(queryArray(root, expected())));
    const inner = queryAll(root, '*');
    if (pending.length + inner.length <= HOST_CHECKS_PER_BATCH) pending.push(...toArray(inner));
  }
}

function readInsertions(records: MutationRecord[]): Change[] {
  const changes: Change[] = [];
  const inserted: Element[] = [];
  for (const record of records) {
    const { addedNodes } = record;
    if (addedNodes.length > SMALL_BATCH) changes.push(sightingOf(queryArray(record.target, expected())));
    else inserted.push(...elementsIn(addedNodes));
  }
  for (const element of inserted) {
    const found = dom.firstElementChild(element) ? queryArray(element, expected()) : [];
    if (dom.matches(element, expected())) found.unshift(element);
    if (found.length > 0) changes.push(sightingOf(found));
  }
  searchShadowRoots(inserted, changes);
  return changes;
}

/** An element's short stay in a frame that lacks the script leaves no other trace, so all of its records are read. */
function readVisits(records: MutationRecord[]): Change[] {
  const changes: Change[] = [];
  for (const record of records) {
    if (links.get(record.target)?.childWatcher) continue;
    pushMoves(record, linkedNodes(record.removedNodes), linkedNodes(record.addedNodes), changes);
  }
  return changes;
}

const lacksScript = (document: Document): boolean => !realmOf(document) && !!dom.defaultView(document);

const visitWatchers = /* @__PURE__ */ new WeakList<Watcher>(({ home }) => isNode(home) && lacksScript(home));

/** A record names only the node that moved, so it must be read before a call changes what that node holds. */
export function catchUpWithVisits(): void {
  if (visitWatchers.length > 0) catchUpAll(visitWatchers.items());
}

function createDocumentWatcher(document: Document): Watcher {
  let size = 0;
  let queries = 0;
  const watcher = createWatcher(document, (records) => {
    // Firefox empties a closed frame's document after it has cut us off from it.
    if (!isNode(document)) return [];
    noteChanged(document);
    const visits = lacksScript(document) ? readVisits(records) : [];
    if (records.length <= Math.max(SMALL_BATCH, size / ELEMENTS_PER_RECORD))
      return visits.concat(readInsertions(records), sightStraysIn(records));
    if (++queries % QUERIES_PER_COUNT === 2) size = queryAll(document, '*').length;
    return visits.concat(sightingOf(queryArray(document, expected())), sightStraysIn(records));
  });
  if (lacksScript(document)) for (const list of [documentWatchers, visitWatchers]) list.add(watcher);
  return watcher;
}

const takeShadowRootWatcher = /* @__PURE__ */ createPool((records) => {
  const roots = new Set(records.map((record) => dom.getRootNode(record.target)));
  roots.forEach(noteChanged);
  if (records.length <= SMALL_BATCH) return readInsertions(records);
  return [...roots].map((root) => sightingOf(queryArray(root, expected())));
});

const watchersByRoot = new WeakMap<Node, Watcher>();

export const arrivalWatcherOf = (root: Node): Watcher | undefined => watchersByRoot.get(root);

/** Takes a document or one of the page's shadow roots. Returns false if it was watched already. */
export function watchArrivals(root: Node): boolean {
  if (watchersByRoot.has(root)) return false;
  const home = nodeDocument(root);
  const watcher = root === home ? createDocumentWatcher(home) : takeShadowRootWatcher(document);
  watchersByRoot.set(root, watcher);
  watcher.observer.observe(root, SUBTREE);
  return true;
}
