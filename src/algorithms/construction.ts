// Running a custom element's constructor, from both sides of its super() call.
import { typeError } from '../host/errors.js';
import { isConnected, nodeDocument } from '../host/natives.js';
import { prototypeOf } from '../host/patch.js';
import { windowsByRealm } from '../host/report.js';
import { type Definition, isAutonomous } from './definition.js';
import { fail } from './failure.js';
import { notify, onCreated, onCustomized } from './hooks.js';
import { setIsValue } from './is-value.js';
import { isTaken, makeElement, mayUpgrade } from './ownership.js';
import { scheduleCheckpoint } from './reactions.js';
import { documentOf, type Realm } from './registry.js';
import { CUSTOM, type ElementState, ensureState } from './state.js';

interface Construction {
  readonly definition: Definition;
  /** What super() is to return: the element being upgraded, or the new one of `createElement`. */
  readonly state: ElementState;
  readonly isUpgrade: boolean;
  alreadyConstructed: boolean;
}

/** Every definition's construction stack, and the active custom element constructor map, in one list. */
const constructions: Construction[] = [];

export function recoverConstructions(): void {
  for (const { state, definition } of constructions.splice(0)) fail(state, definition);
}

export function construct(definition: Definition, state: ElementState, isUpgrade: boolean): unknown {
  scheduleCheckpoint();
  constructions.push({ definition, state, isUpgrade, alreadyConstructed: false });
  try {
    return new definition.elementConstructor();
  } finally {
    constructions.pop();
  }
}

export function becomeCustom(state: ElementState, definition: Definition): void {
  state.definition = definition;
  state.customElementState = CUSTOM;
  state.knownConnected = isConnected(state.element);
  state.knownDocument = nodeDocument(state.element);
  notify(onCustomized, state);
}

function createNew(realm: Realm, definition: Definition): ElementState {
  const is = isAutonomous(definition) ? undefined : definition.name;
  const element = makeElement(documentOf(realm), definition.localName, is);
  if (!mayUpgrade(element) || isTaken(element, definition))
    throw typeError(realm.win, `<${definition.name}> belongs to the page.`);
  if (is) setIsValue(element, is);
  notify(onCreated, element, definition.registry);
  return ensureState(element);
}

/** The definition that `super()` is running for, if there is one. */
export function activeDefinition(realm: Realm, newTarget: unknown): Definition | undefined {
  for (let i = constructions.length - 1; i >= 0; i--) {
    if (constructions[i].definition.elementConstructor === newTarget) return constructions[i].definition;
  }
  return realm.globalRegistry.byConstructor.get(newTarget);
}

/** The top of a definition's construction stack, which only upgrades join, or else its latest `createElement`. */
function currentConstruction(definition: Definition): Construction | undefined {
  let latest: Construction | undefined;
  for (let i = constructions.length - 1; i >= 0; i--) {
    const construction = constructions[i];
    if (construction.definition !== definition) continue;
    if (construction.isUpgrade) return construction;
    latest ||= construction;
  }
  return latest;
}

// https://html.spec.whatwg.org/multipage/dom.html#html-element-constructors
export function constructHTMLElement(realm: Realm, definition: Definition, name: string, prototype: object): Element {
  if (definition.elementInterface !== name) {
    throw typeError(realm.win, `<${definition.name}> must extend ${definition.elementInterface}, not ${name}.`);
  }
  // The language put Object.prototype in place of a `prototype` that is not an object.
  const fallbackWindow = windowsByRealm.get(prototype);
  if (fallbackWindow) prototype = prototypeOf(fallbackWindow, name)!;

  const construction = currentConstruction(definition);
  const isUpgrade = construction?.isUpgrade;
  if (isUpgrade && construction.alreadyConstructed) {
    throw typeError(realm.win, `<${definition.name}> was constructed again during its own upgrade.`);
  }
  const state = construction && !construction.alreadyConstructed ? construction.state : createNew(realm, definition);
  Object.setPrototypeOf(state.element, prototype);
  if (construction) construction.alreadyConstructed = true;
  if (!isUpgrade) becomeCustom(state, definition);
  return state.element;
}
