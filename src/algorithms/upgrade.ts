import { notSupported, typeError } from '../host/errors.js';
import { attributes, getAttributeNames, getAttributeNS, isConnected, nodeDocument } from '../host/natives.js';
import { becomeCustom, construct } from './construction.js';
import { type Callback, type Definition, isAutonomous } from './definition.js';
import { failWith } from './failure.js';
import { beforeUpgrade, notify, onRestyle } from './hooks.js';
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

/** An attribute's value, or null if its name cannot tell that it has no namespace. */
const plainValue = (element: Element, name: string, names: string[]): string | null =>
  names.indexOf(name) === names.lastIndexOf(name) ? getAttributeNS(element, null, name) : null;

function enqueueExistingAttributes(state: ElementState, { observedAttributes }: Definition): void {
  const { element } = state;
  // Making an Attr node costs several times as much as asking for a name and a value.
  const names = getAttributeNames?.(element);
  const count = names ? names.length : attributes(element).length;
  for (let i = 0; i < count; i++) {
    if (names && !observedAttributes.has(names[i]) && !names[i].includes(':')) continue;
    const value = names ? plainValue(element, names[i], names) : null;
    if (value !== null) {
      enqueueAttributeChanged(state, names![i], null, value, null);
    } else {
      const attribute = attributes(element)[i];
      enqueueAttributeChanged(state, attribute.localName, null, attribute.value, attribute.namespaceURI);
    }
  }
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#concept-upgrade-an-element
export function upgrade(state: ElementState, definition: Definition, fromParser?: boolean): void {
  const { element } = state;
  const { name } = definition;
  if (state.customElementState || isTaken(element, definition)) return;
  notify(beforeUpgrade, element);
  state.definition = definition;
  state.customElementState = PRECUSTOMIZED;

  if (definition.observedAttributes.size > 0) enqueueExistingAttributes(state, definition);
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
  (definition.finishUpgrade || becomeCustom)(state, definition);
  if (onRestyle.length > 0) notify(onRestyle, element);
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
