// What the DOM standard's insert, remove and adopt algorithms do for each element. These
// compare with what the element was last told, so hearing of a change twice is harmless.
import { nodeDocument } from '../host/natives.js';
import { invalidateCandidates } from './candidates.js';
import { notify, onPlaced } from './hooks.js';
import { enqueueCallbackReaction } from './reactions.js';
import { lookUpDefinition } from './registry.js';
import { candidateName, type ElementState, isCustom } from './state.js';
import { enqueueUpgradeReaction } from './upgrade.js';

// https://dom.spec.whatwg.org/#concept-node-adopt
export function adoptingSteps(state: ElementState): void {
  const oldDocument = state.knownDocument;
  const newDocument = nodeDocument(state.element);
  if (oldDocument === newDocument) return;
  state.knownDocument = newDocument;
  enqueueCallbackReaction(state, 'adoptedCallback', [oldDocument, newDocument]);
}

// https://dom.spec.whatwg.org/#concept-node-insert
export function insertionSteps(element: Element, state: ElementState | undefined, fromParser?: boolean): void {
  if (isCustom(state)) adoptingSteps(state);
  notify(onPlaced, element, state);
  if (isCustom(state)) {
    if (state.knownConnected) return;
    state.knownConnected = true;
    enqueueCallbackReaction(state, 'connectedCallback');
    return;
  }
  const name = !state?.customElementState && candidateName(element);
  if (!name) return;
  const definition = lookUpDefinition(element, name);
  if (definition) enqueueUpgradeReaction(element, definition, fromParser);
  invalidateCandidates(nodeDocument(element), name);
}

// https://dom.spec.whatwg.org/#concept-node-remove
export function removingSteps(element: Element, state: ElementState | undefined, root: Node, document: Document): void {
  notify(onPlaced, element, state, root);
  if (!isCustom(state)) {
    invalidateCandidates(document, candidateName(element));
    return;
  }
  if (state.knownConnected) enqueueCallbackReaction(state, 'disconnectedCallback');
  state.knownConnected = false;
  adoptingSteps(state);
}
