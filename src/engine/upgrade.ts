import { notSupported, typeError } from '../platform/errors.js';
import { dom } from '../platform/natives.js';
import { nodeDocument } from '../platform/nodes.js';
import { construct } from './construction.js';
import { blockDocument, blockedDocument, failWith } from './failure.js';
import { onRestyle } from './hooks.js';
import { hasForeignClass, ownership } from './ownership.js';
import { enqueueAttributeChanged, enqueueCallbackReaction, enqueueReaction } from './reactions.js';
import { type Callback, type Definition, type ElementState, isAutonomous } from './records.js';
import { engine, lookUpDefinition } from './registry.js';
import { ensureState, PRECUSTOMIZED, states } from './state.js';

/** An attribute's value, or null if its name cannot tell that it has no namespace. */
const plainValue = (element: Element, name: string, names: string[]): string | null =>
  names.indexOf(name) === names.lastIndexOf(name) ? dom.getAttributeNS(element, null, name) : null;

function enqueueExistingAttributes(state: ElementState, { observedAttributes }: Definition): void {
  const { element } = state;
  // Making an Attr node costs several times as much as asking for a name and a value.
  const names = dom.getAttributeNames(element);
  for (let i = 0; i < names.length; i++) {
    if (!observedAttributes.has(names[i]) && !names[i].includes(':')) continue;
    const value = plainValue(element, names[i], names);
    if (value !== null) {
      enqueueAttributeChanged(state, names[i], null, value, null);
    } else {
      const attribute = dom.attributes(element)[i];
      enqueueAttributeChanged(state, attribute.localName, null, attribute.value, attribute.namespaceURI);
    }
  }
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#concept-upgrade-an-element
export function upgrade(state: ElementState, definition: Definition, fromParser?: boolean): void {
  const { element } = state;
  const { name } = definition;
  const { realm } = definition.registry;
  if (state.customElementState || hasForeignClass(element, realm) || ownership.isTaken(element, definition)) return;
  engine.beforeUpgrade?.(element);
  state.definition = definition;
  state.customElementState = PRECUSTOMIZED;

  if (definition.observedAttributes.size > 0) enqueueExistingAttributes(state, definition);
  const outerDocument = blockedDocument;
  if (fromParser) {
    blockDocument(nodeDocument(element));
    enqueueReaction(state, blockDocument as Callback, [outerDocument]);
  }
  if (dom.isConnected(element)) enqueueCallbackReaction(state, 'connectedCallback');

  try {
    if (state.attachedRoot && definition.disabledFeatures.indexOf('shadow') >= 0) {
      throw notSupported(realm.win, `<${name}> disables shadow roots, but already has one.`);
    }
    if (construct(definition, state, true) !== element) {
      throw typeError(realm.win, `The constructor of <${name}> did not return the element being upgraded.`);
    }
  } catch (exception) {
    blockDocument(outerDocument);
    failWith(exception, state, definition, !!fromParser && isAutonomous(definition));
    return;
  }
  realm.customize(state, definition);
  onRestyle.run?.(element);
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
