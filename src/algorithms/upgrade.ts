import { notSupported, typeError } from '../host/errors.js';
import {
  attributes,
  getAttributeNames,
  getAttributeNS,
  hasAttributes,
  isConnected,
  nodeDocument,
} from '../host/natives.js';
import { becomeCustom, construct } from './construction.js';
import { type Callback, type Definition, isAutonomous } from './definition.js';
import { failWith } from './failure.js';
import { notify, onRestyle } from './hooks.js';
import { isTaken } from './ownership.js';
import { enqueueAttributeChanged, enqueueCallbackReaction, enqueueReaction } from './reactions.js';
import { lookUpDefinition } from './registry.js';
import { type ElementState, ensureState, PRECUSTOMIZED, states } from './state.js';

// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#throw-on-dynamic-markup-insertion-counter
/** The document whose parser would, natively, be in the middle of creating an element. */
export let blockedDocument: Document | undefined;

export function blockDocument(document?: Document): void {
  blockedDocument = document;
}

/** The names and values of attributes, if their names alone tell that none has a namespace. */
function plainAttributes(element: Element): [names: string[], values: string[]] | undefined {
  const names = getAttributeNames?.(element);
  if (!names) return undefined;
  const values: string[] = [];
  for (let i = 0; i < names.length; i++) {
    const value = getAttributeNS(element, null, names[i]);
    if (value === null || names.indexOf(names[i]) < i) return undefined;
    values.push(value);
  }
  return [names, values];
}

function enqueueExistingAttributes(state: ElementState): void {
  if (!hasAttributes(state.element)) return;
  // Making an Attr node costs several times as much as asking for a value.
  const plain = plainAttributes(state.element);
  if (plain) {
    const [names, values] = plain;
    for (let i = 0; i < names.length; i++) enqueueAttributeChanged(state, names[i], null, values[i], null);
    return;
  }
  for (const attribute of Array.from(attributes(state.element))) {
    enqueueAttributeChanged(state, attribute.localName, null, attribute.value, attribute.namespaceURI);
  }
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#concept-upgrade-an-element
export function upgrade(state: ElementState, definition: Definition, fromParser?: boolean): void {
  const { element } = state;
  const { name } = definition;
  if (state.customElementState || isTaken(element, definition)) return;
  state.definition = definition;
  state.customElementState = PRECUSTOMIZED;

  if (definition.observedAttributes.size > 0) enqueueExistingAttributes(state);
  const outerDocument = blockedDocument;
  if (fromParser) {
    blockedDocument = nodeDocument(element);
    enqueueReaction(state, blockDocument as Callback, [outerDocument]);
  }
  if (isConnected(element)) enqueueCallbackReaction(state, 'connectedCallback');

  const { win } = definition.registry.realm;
  try {
    if (state.attachedRoot && definition.disabledFeatures.indexOf('shadow') >= 0) {
      throw notSupported(win, `<${name}> disables shadow roots, but already has one.`);
    }
    if (construct(definition, state, true) !== element) {
      throw typeError(win, `The constructor of <${name}> did not return the element being upgraded.`);
    }
  } catch (exception) {
    blockedDocument = outerDocument;
    failWith(exception, state, definition, !!fromParser && isAutonomous(definition));
    return;
  }
  becomeCustom(state, definition);
  notify(onRestyle, element);
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#enqueue-a-custom-element-upgrade-reaction
export function enqueueUpgradeReaction(element: Element, definition: Definition, fromParser?: boolean): void {
  const state = ensureState(element);
  if (!state.customElementState) enqueueReaction(state, upgrade as Callback, [state, definition, fromParser]);
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#concept-try-upgrade
export function tryToUpgrade(element: Element): void {
  if (states.get(element)?.customElementState) return;
  const definition = lookUpDefinition(element);
  if (definition) enqueueUpgradeReaction(element, definition);
}
