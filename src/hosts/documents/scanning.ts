// Finds the candidates that were in a document before we watched it.
import { documentOf, listRealms } from '../../engine/realms.js';
import type { Definition, Realm } from '../../engine/records.js';
import { engine, tracks } from '../../engine/registry.js';
import { dom } from '../../platform/natives.js';
import { childElements, nodeDocument, parentIfNode } from '../../platform/nodes.js';
import { withCall } from '../../tracking/calls.js';
import { dropCandidateIndex, dropCandidateIndexes } from '../../tracking/candidates.js';
import { isParsing, revisitOpenElements } from '../../tracking/replay.js';
import { discoverElements } from '../../tracking/traversal.js';
import { insertElements } from '../../tracking/tree-steps.js';
import { watching } from '../../tracking/watching.js';
import { activate } from '../../wrappers/activation.js';
import { watchDocument, watchEarlyPopups } from './frames.js';

/** The documents whose candidates are all in the index. */
let scanned = new WeakSet<Document>();

export function forgetScans(): void {
  scanned = new WeakSet();
  dropCandidateIndexes();
}

/** Takes all that a document holds as one insertion, which finds its shadow roots and indexes its candidates. */
function scanDocument(document: Document, fromParser: boolean): void {
  watchDocument(document);
  dropCandidateIndex(document);
  scanned.add(document);
  insertElements(discoverElements(document), document, fromParser);
}

/** The first children of the documents that have had their early look. `document.open()` brings another. */
const lookedAt = new WeakSet<Node>();

const needsLook = (document: Document): boolean => !lookedAt.has(dom.firstChild(document)!);

/** Takes a parsed document whose shadow roots have been discovered. It gets no more that we do not hear of. */
export function noteLook(document: Document): void {
  lookedAt.add(dom.firstChild(document) || document);
  tracks.earlyCalls &&= listRealms().map(documentOf).some(needsLook);
}

/**
 * The first definition finds only the declarative shadow roots that are still in its document. But searches enter those
 * of any kind of element that has had one, so one look at what the parser made serves for all that ever leaves it.
 */
export function trackEarlyCall(parent: Node, args: unknown[], old?: Node): void {
  const document = nodeDocument(parent);
  if (!needsLook(document)) return;
  if (dom.defaultView(document) && !isParsing(document)) {
    discoverElements(document);
    noteLook(document);
  }
  const leaving = old === parent ? childElements(parent) : old ? [old] : [];
  for (const node of leaving.concat(args.filter(parentIfNode) as Node[])) discoverElements(node);
}

export function scanForDefinition({ registry }: Pick<Definition, 'registry'>): void {
  if (!engine.isActive) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.realm));
  for (const document of registry.documents()) {
    if (!scanned.has(document)) scanDocument(document, false);
    revisitOpenElements(document);
  }
}

/** When parsing ends, finds what no record told of: late declarative shadow roots, or a whole new document. */
export function rescanAfterParsing(realm: Realm): void {
  let finished: Document | undefined;
  const onReadyStateChange = (): void => {
    const document = documentOf(realm);
    // In a window that is reused, Chromium tells of only one of the changes.
    if (isParsing(document) || document === finished) return;
    finished = document;
    if (realm.globalRegistry.byName.size > 0)
      withCall(watching.allWatchersOf(document), () => scanDocument(document, true));
  };
  dom.listen(realm.win, 'readystatechange', onReadyStateChange, true);
}
