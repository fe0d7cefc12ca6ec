// Finds the candidates that were in a document before we watched it.
import type { Definition } from '../../algorithms/definition.js';
import { dropCandidateIndex, dropCandidateIndexes } from '../../dom/candidates.js';
import { activate } from '../../dom/definitions.js';
import { withCall } from '../../dom/tracking/calls.js';
import { isParsing, revisitOpenElements } from '../../dom/tracking/parser.js';
import { discoverElements } from '../../dom/traversal.js';
import { addInsertionSteps, insertElements } from '../../dom/tree-steps.js';
import { engine } from '../../engine/engine.js';
import { host } from '../../engine/host.js';
import { documentOf, type Realm } from '../../engine/realms.js';
import { dom } from '../../platform/natives.js';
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
