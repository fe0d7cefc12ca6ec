// What the DOM standard's mutation algorithms do for the elements of a subtree. Each compares with what
// the element was last told, so hearing of a change twice is harmless.
import { isConnected, localName, nodeDocument } from '../host/natives.js';
import { addCandidate, removeCandidate } from './candidates.js';
import {
  adoptingSteps,
  hostInsertionSteps,
  insertionStepsByName,
  onFoundConnected,
  onPossibleAdoption,
  afterInsertion,
  afterRemoval,
  attributeChangeSteps,
  insertionSteps,
  notify,
  removingSteps,
} from './hooks.js';
import { mayUpgrade } from './ownership.js';
import { enqueueAttributeChanged, enqueueCallbackReaction } from './reactions.js';
import { lookUpDefinition } from './registry.js';
import { insertionSearch } from './searches.js';
import { candidateName, CUSTOM, type ElementState, isCustom, states } from './state.js';
import { seeksAutonomous, withShadowTrees } from './traversal.js';
import { enqueueUpgradeReaction } from './upgrade.js';

let insertions = 0;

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
  enqueueCallbackReaction(state, 'adoptedCallback', [oldDocument, newDocument]);
  notify(adoptingSteps, state);
}

function upgradeOrIndex(element: Element, localName: string, document: Document, fromParser: boolean): void {
  const name = candidateName(element, localName);
  if (name === null || !mayUpgrade(element)) return;
  const definition = lookUpDefinition(element, name, localName);
  if (definition) enqueueUpgradeReaction(element, definition, fromParser);
  else if (seeksAutonomous || name !== localName) addCandidate(document, element, name, insertions);
}

// https://dom.spec.whatwg.org/#concept-node-adopt
export function adoptElements(elements: Element[], document: Document): void {
  for (const element of elements) {
    const state = states.get(element);
    if (isCustom(state)) adopt(state, document);
    else notify(onPossibleAdoption, element);
  }
}

// https://dom.spec.whatwg.org/#concept-node-insert
/** `connectedTo` is the document that the elements are now in, or null if their new parent is detached. */
export function insertElements(elements: Element[], connectedTo: Document | null, fromParser = false): void {
  if (elements.length === 0) return;
  insertions++;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    const name = state?.definition ? state.definition.localName : localName(element);
    if (connectedTo && state?.customElementState === CUSTOM) {
      if (state.knownDocument !== connectedTo) adopt(state, connectedTo);
      if (!state.knownConnected) enqueueCallbackReaction(state, 'connectedCallback');
      state.knownConnected = true;
    } else if (connectedTo && !state?.customElementState) {
      upgradeOrIndex(element, name, connectedTo, fromParser);
    }
    const ownSteps = insertionStepsByName.get(name);
    if (ownSteps) notify(ownSteps, element);
    if (state?.attachedRoot) notify(hostInsertionSteps, state);
    if (insertionSteps.length > 0) notify(insertionSteps, element, state);
  }
  if (afterInsertion.length > 0) notify(afterInsertion, elements);
}

// https://dom.spec.whatwg.org/#concept-node-remove
export function removeElements(elements: Element[], oldDocument: Document, subtree?: Node): void {
  if (elements.length === 0) return;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const state = states.get(element);
    if (isCustom(state)) disconnect(state);
    else removeCandidate(oldDocument, element);
    if (removingSteps.length > 0) notify(removingSteps, element, state, subtree);
  }
  notify(afterRemoval, elements);
}

/**
 * Tells an element where it really is, for when the way that it got there is unknown.
 * A custom element remembers what it was told. For any other, `wasConnected` says.
 */
export function settleElement(element: Element, wasConnected: boolean, fromParser = false): void {
  const state = states.get(element);
  const document = nodeDocument(element);
  const connected = isConnected(element);
  if (isCustom(state)) {
    if (state.knownConnected && state.knownDocument !== document) removeElements([element], document);
    adopt(state, document);
    wasConnected = state.knownConnected;
  } else {
    notify(onPossibleAdoption, element);
  }
  if (connected && !wasConnected) {
    notify(onFoundConnected, element);
    insertElements(withShadowTrees([element], insertionSearch), document, fromParser);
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
    if (newValue !== null) enqueueAttributeChanged(state, name, null, newValue, null);
  } else if (isCustom(state)) {
    enqueueAttributeChanged(state, name, oldValue, newValue, namespace);
  }
  if (attributeChangeSteps.length > 0) notify(attributeChangeSteps, state, name);
}
