// Starts tracking at the first definition, and joins it to the algorithms.
import { dropCandidateIndexes, hasCandidateIndex, resetCandidateIndex } from '../../algorithms/candidates.js';
import { type Definition, isAutonomous } from '../../algorithms/definition.js';
import {
  addInsertionSteps,
  afterInsertion,
  afterRemoval,
  hostInsertionSteps,
  onFoundConnected,
  onCustomized,
  onDefined,
  onIdle,
  onShadowAttached,
  onShadowRootFound,
  subscribe,
} from '../../algorithms/hooks.js';
import { insertElements } from '../../algorithms/mutation.js';
import { isPrivate } from '../../algorithms/ownership.js';
import { documentOf, type Realm, scoping } from '../../algorithms/registry.js';
import { customElementSearch, includeName } from '../../algorithms/searches.js';
import type { ElementState } from '../../algorithms/state.js';
import {
  discoverElements,
  seekCustomElements,
  seekIsValues,
  seeksIsValues,
  setShadowRoot,
} from '../../algorithms/traversal.js';
import { getRootNode, hostOf, listen } from '../../host/natives.js';
import { queueTask } from '../../host/scheduling.js';
import { isContentScript } from '../../host/world.js';
import { activate, isActive } from './activity.js';
import { followElement, followUnplaced, renewChains } from './ancestors.js';
import { expectDefinition } from './arrivals.js';
import { watchAttributes } from './attributes.js';
import { recoverCalls, withCall } from './calls.js';
import { watchDocument, watchEarlyPopups, watchFrame, wrapWindowGetters } from './frames.js';
import { isParsing, revisitOpenElements } from './parser.js';
import { allWatchersOf, claimShadowRoot, watchNewShadowRoot, watchRootAround, watchShadowRoot } from './roots.js';

/** Takes all that a document holds as one insertion, which finds its shadow roots and indexes its candidates. */
function scanDocument(document: Document, fromParser: boolean): void {
  watchDocument(document);
  resetCandidateIndex(document);
  insertElements(discoverElements(document), document, fromParser);
  // The page attaches shadow roots and removes candidates unseen, so a content script's index soon goes stale.
  if (isContentScript) queueTask(dropCandidateIndexes);
}

function trackDefinition(definition: Definition): void {
  const { registry } = definition;
  if (isContentScript) {
    // An element of ours is :defined to the engine if the page defines its name too.
    includeName(customElementSearch, definition.localName);
  }
  if (isPrivate) return;
  if (isContentScript) expectDefinition(definition);
  if (!isActive) {
    activate();
    watchEarlyPopups();
  }
  watchDocument(documentOf(registry.realm));
  if (!isAutonomous(definition) && !seeksIsValues) {
    // Until now, an element with an `is` attribute was only indexed if it came inside another.
    seekIsValues();
    dropCandidateIndexes();
  }
  for (const document of scoping.documentsOf(registry)) {
    if (!hasCandidateIndex(document)) scanDocument(document, false);
    revisitOpenElements(document);
  }
}

function trackCustomElement(state: ElementState): void {
  if (state.definition!.observedAttributes.size > 0) watchAttributes(state);
  if (isContentScript) followElement(state.element);
}

/**
 * Under `auto`, searches enter a shadow tree only once it has held something that they seek. Every shadow
 * tree is watched, so an insertion into a detached one has its steps too.
 */
function seekHostsAround([first]: Element[]): void {
  let root = getRootNode(first);
  for (let host = hostOf(root); host; host = hostOf(root)) {
    setShadowRoot(host, root as ShadowRoot);
    root = getRootNode(host);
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
    if (realm.globalRegistry.byName.size > 0) withCall(allWatchersOf(document), () => scanDocument(document, true));
  };
  listen(realm.win, 'readystatechange', onReadyStateChange, true);
}

export function installTracking(realm: Realm): void {
  seekCustomElements(realm.builtInsOnly);
  subscribe(onIdle, recoverCalls);
  subscribe(onDefined, trackDefinition);
  subscribe(onCustomized, trackCustomElement);
  subscribe(hostInsertionSteps, watchShadowRoot);
  subscribe(onShadowRootFound, watchNewShadowRoot);
  subscribe(onFoundConnected, watchRootAround);
  if (isContentScript) {
    subscribe(onShadowAttached, claimShadowRoot);
    subscribe(afterInsertion, renewChains);
    subscribe(afterRemoval, renewChains);
    subscribe(onIdle, followUnplaced);
  }
  if (realm.builtInsOnly) subscribe(afterInsertion, seekHostsAround);
  if (isPrivate) {
    // It never searches the page, so it must see its elements come, from before their definitions on.
    seekIsValues();
    activate();
    return;
  }
  addInsertionSteps('iframe', watchFrame);
  wrapWindowGetters(realm.win);
  rescanAfterParsing(realm);
}
