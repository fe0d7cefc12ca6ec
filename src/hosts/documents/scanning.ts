// Finds the candidates that were in a document before we watched it.
import { host } from '../../engine/host.js';
import { documentOf } from '../../engine/realms.js';
import type { Definition, Realm } from '../../engine/records.js';
import { engine } from '../../engine/registry.js';
import { dom } from '../../platform/natives.js';
import { withCall } from '../../tracking/calls.js';
import { dropCandidateIndex, dropCandidateIndexes } from '../../tracking/candidates.js';
import { isParsing, revisitOpenElements } from '../../tracking/replay.js';
import { discoverElements } from '../../tracking/traversal.js';
import { addInsertionSteps, insertElements } from '../../tracking/tree-steps.js';
import { activate } from '../../wrappers/activation.js';
import { watchDocument, watchEarlyPopups, watchFrame, wrapWindowGetters } from './frames.js';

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

export function scanForDefinition({ registry }: Definition): void {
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
function rescanAfterParsing(realm: Realm): void {
  let finished: Document | undefined;
  const onReadyStateChange = (): void => {
    const document = documentOf(realm);
    // In a window that is reused, Chromium tells of only one of the changes.
    if (isParsing(document) || document === finished) return;
    finished = document;
    if (realm.globalRegistry.byName.size > 0)
      withCall(host.allWatchersOf(document), () => scanDocument(document, true));
  };
  dom.listen(realm.win, 'readystatechange', onReadyStateChange, true);
}

/** Hears of the documents that a window gets, and of those in the windows around it. */
export function followDocuments(realm: Realm): void {
  addInsertionSteps('iframe', watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
}
