// What the DOM standard's mutation algorithms do for the elements of a subtree. Each compares with what
// the element was last told, so hearing of a change twice is harmless.
import {
  adoptingSteps,
  afterInsertion,
  afterRemoval,
  attributeChangeSteps,
  type Hook,
  insertionSteps,
  removingSteps,
  subscribe,
} from '../engine/hooks.js';
import { ownership } from '../engine/ownership.js';
import { enqueueAttributeChanged, enqueueCallbackReaction } from '../engine/reactions.js';
import type { ElementState } from '../engine/records.js';
import { engine, lookUpDefinition } from '../engine/registry.js';
import { candidateName, CUSTOM, isCustom, states } from '../engine/state.js';
import { enqueueUpgradeReaction } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { nodeDocument } from '../platform/nodes.js';
import { addCandidate, removeCandidate } from './candidates.js';
import { markHolders, watchedTrees } from './holders.js';
import { customElementSearch, includeName, stepsSearch } from './searches.js';
import { keepInSight, withShadowTrees } from './traversal.js';
import { clock, tick, watching } from './watching.js';

const insertionStepsByName = new Map<string, Hook<Element>>();

/** Adds insertion steps for the elements of one local name alone. */
export function addInsertionSteps(localName: string, steps: (element: Element) => void): void {
  const hook = insertionStepsByName.get(localName) || { run: undefined };
  subscribe(hook, steps);
  insertionStepsByName.set(localName, hook);
  includeName(stepsSearch, localName);
}

function disconnect(state: ElementState): void {
  if (!state.knownConnected) return;
  state.knownConnected = false;
  enqueueCallbackReaction(state, 'disconnectedCallback');
}

function adopt(state: ElementState, newDocument: Document): void {
  const oldDocument = state.knownDocument;
  if (oldDocument === newDocument) return;
  disconnect(state);
  state.knownDocument = newDocument;
  if (dom.defaultView(newDocument)) keepInSight(state.element);
  enqueueCallbackReaction(state, 'adoptedCallback', [oldDocument, newDocument]);
  adoptingSteps.run?.(state.element, state);
}

function upgradeOrIndex(element: Element, localName: string, document: Document, fromParser: boolean): void {
  const name = candidateName(element, localName);
  if (name === null || !ownership.mayUpgrade(element)) return;
  const definition = lookUpDefinition(element, name, localName);
  if (definition) enqueueUpgradeReaction(element, definition, fromParser);
  // One that the search misses is another registry's, and nothing would take it out of the index again.
  else if (dom.matches(element, customElementSearch.selector)) addCandidate(document, element, name, clock);
}

// https://dom.spec.whatwg.org/#concept-node-adopt
export function adoptElements(elements: Element[], document: Document): void {
  for (const element of elements) {
    const state = states.get(element);
    if (isCustom(state)) adopt(state, document);
    else adoptingSteps.run?.(element, state);
  }
}

// https://dom.spec.whatwg.org/#concept-node-insert
/** `connectedTo` is the document that the elements are now in, or null if their new parent is detached. */
export function insertElements(elements: Element[], connectedTo: Document | null, fromParser = false): void {
  if (elements.length === 0) return;
  tick();
  markHolders(elements);
  const roots: ShadowRoot[] = [];
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    const name = state?.definition ? state.definition.localName : dom.localName(element);
    if (connectedTo && state?.customElementState === CUSTOM) {
      if (state.knownDocument !== connectedTo) adopt(state, connectedTo);
      if (!state.knownConnected) enqueueCallbackReaction(state, 'connectedCallback');
      state.knownConnected = true;
    } else if (connectedTo && !state?.customElementState) {
      upgradeOrIndex(element, name, connectedTo, fromParser);
    }
    insertionStepsByName.get(name)?.run!(element);
    if (state?.attachedRoot) roots.push(state.attachedRoot);
    insertionSteps.run?.(element, state);
  }
  // Watching an adopted root replays its old watcher's records, which may be newer than the list.
  for (const root of roots) {
    if (watchedTrees.get(root)?.watcher.home !== connectedTo && dom.isConnected(root)) watching.watchRoot(root);
  }
  afterInsertion.run?.(elements);
}

// https://dom.spec.whatwg.org/#concept-node-remove
export function removeElements(elements: Element[], oldDocument: Document, subtree?: Node): void {
  if (elements.length === 0) return;
  engine.beforeRemoval?.(elements);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    if (isCustom(state)) disconnect(state);
    else removeCandidate(oldDocument, element);
    removingSteps.run?.(element, state, subtree);
  }
  afterRemoval.run?.(elements);
}

/**
 * Tells an element where it really is, for when the way that it got there is unknown.
 * A custom element remembers what it was told. For any other, `wasConnected` says.
 */
export function settleElement(element: Element, wasConnected: boolean, fromParser = false): void {
  const state = states.get(element);
  const document = nodeDocument(element);
  const connected = dom.isConnected(element);
  markHolders([element]);
  if (isCustom(state)) {
    if (state.knownConnected && state.knownDocument !== document) removeElements([element], document);
    adopt(state, document);
    wasConnected = state.knownConnected;
  } else {
    adoptingSteps.run?.(element, state);
  }
  if (connected && !wasConnected) {
    watching.watchRoot(dom.getRootNode(element));
    insertElements(withShadowTrees([element], stepsSearch), document, fromParser);
  } else if (wasConnected && !connected) {
    removeElements([element], document);
  }
}

// https://dom.spec.whatwg.org/#handle-attribute-changes
export function handleAttributeChange(
  state: ElementState,
  name: string,
  oldValue: string | null,
  newValue: string | null,
  namespace: string | null,
): void {
  if (namespace === null && state.ownAttributes?.delete(name)) {
    // Until now it was our output, and not there for the author.
    if (newValue !== null) enqueueAttributeChanged(state, name, null, newValue, null);
  } else if (isCustom(state)) {
    enqueueAttributeChanged(state, name, oldValue, newValue, namespace);
  }
  attributeChangeSteps.run?.(state, name);
}
