// What a new definition, and each element that becomes custom, sets going.
import { onCustomized, onDefined } from '../engine/hooks.js';
import { inEveryRealm } from '../engine/realms.js';
import { type Definition, type ElementState, isAutonomous } from '../engine/records.js';
import { definedNames, engine, tracks } from '../engine/registry.js';
import { CUSTOM } from '../engine/state.js';
import { enqueueUpgradeReaction } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { nodeDocument } from '../platform/nodes.js';
import { takeCandidates } from '../tracking/candidates.js';
import { watching } from '../tracking/watching.js';
import { wrapRareMembers, wrapReflectingMembers, wrapSetters } from './members.js';

/** Has the engine hear of changes to an element's attributes, whoever makes them. */
export function watchAttributes(state: ElementState): void {
  if (state.attributeWatcher) return;
  inEveryRealm(wrapReflectingMembers);
  state.attributeWatcher = watching.observeAttributes(state.element);
}

const doNothing = (): void => {};

/**
 * When the user opens or closes a `<details>` or a `<dialog>`, WebKit runs no microtask before the event that tells of
 * it. But it does after each listener, so one of ours that comes first has the attribute's record delivered.
 */
export function deliverBeforeEvents(target: EventTarget): void {
  for (const type of ['toggle', 'close']) dom.listen(target, type, doNothing, true);
}

/** Makes a constructed element custom. */
export function customize(state: ElementState, definition: Definition): void {
  const { element } = state;
  state.definition = definition;
  state.customElementState = CUSTOM;
  state.knownConnected = dom.isConnected(element);
  state.knownDocument = nodeDocument(element);
  if (definition.observedAttributes.size > 0) watchAttributes(state);
  // In a shadow tree, its events do not reach the window.
  if (!isAutonomous(definition) && definition.observedAttributes.has('open')) deliverBeforeEvents(element);
  watching.follow?.(element);
  onCustomized.run?.(state);
}

export function wrapSettersOf({ registry, elementInterface }: Definition): void {
  inEveryRealm(wrapReflectingMembers);
  wrapSetters(registry.realm.win, elementInterface);
}

/** From here on, changes to trees are watched and walked. */
export function activate(): void {
  engine.isActive = true;
  tracks.earlyCalls = false;
  inEveryRealm(wrapRareMembers);
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#upgrade-particular-elements-within-a-document
export function addDefinition(definition: Definition): void {
  const { registry, name } = definition;
  definedNames.add(name);
  registry.byName.set(name, definition);
  registry.byConstructor.set(definition.elementConstructor, definition);

  if (definition.observedAttributes.size > 0) wrapSettersOf(definition);
  watching.trackDefinition(definition);
  onDefined.run?.(definition);
  for (const document of registry.documents()) {
    for (const element of takeCandidates(document, definition)) enqueueUpgradeReaction(element, definition);
  }
}
