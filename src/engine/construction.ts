// Running a custom element's constructor, from both sides of its super() call.
import { typeError, windowsByRealm } from '../platform/errors.js';
import { prototypeOf } from '../platform/globals.js';
import { type Construction, constructions } from './failure.js';
import { onCreated } from './hooks.js';
import { ownership } from './ownership.js';
import { scheduleCheckpoint } from './reactions.js';
import { documentOf } from './realms.js';
import { type Definition, type ElementState, isAutonomous, type Realm } from './records.js';
import { ensureState } from './state.js';

export function construct(definition: Definition, state: ElementState, isUpgrade: boolean): unknown {
  scheduleCheckpoint();
  constructions.push({ definition, state, isUpgrade, alreadyConstructed: false });
  try {
    return new definition.elementConstructor();
  } finally {
    constructions.pop();
  }
}

function createNew(realm: Realm, definition: Definition): ElementState {
  const is = isAutonomous(definition) ? undefined : definition.name;
  const element = ownership.createElement(documentOf(realm), definition.localName, is);
  if (!ownership.mayUpgrade(element) || ownership.isTaken(element, definition))
    throw typeError(realm.win, `<${definition.name}> belongs to the page.`);

  onCreated.run?.(element, definition.registry);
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
  if (!isUpgrade) definition.registry.realm.customize(state, definition);
  return state.element;
}
