// Switches form association on. Pages without a form-associated definition pay nothing.
import {
  afterInsertion,
  afterRemoval,
  arrivalSearch,
  attributeChangeSteps,
  beforeRemoval,
  type Definition,
  documentOf,
  type ElementState,
  engine,
  host,
  includeName,
  includeSelector,
  insertionSteps,
  onCustomized,
  type Realm,
  stepsSearch,
  removingSteps,
  subscribe,
  wrapSetters,
} from '../engine.js';
import { onPseudoClassesAdded, pseudoClasses } from '../shared/pseudo-classes.js';
import { refreshControl } from './association.js';
import { extendForm, wrapCollections } from './collections.js';
import { controlOf, isDisabled } from './control.js';
import { refreshSemanticsAfterAttribute } from './control-semantics.js';
import { expectFormControls, wrapFormMethods } from './form-events.js';
import { wrapActivation } from './input-events.js';
import { wrapInvalidListeners } from './invalid-event.js';
import { wrapLabels } from './labels.js';
import {
  noteLeavingForms,
  refreshAfterAttribute,
  refreshFieldsets,
  refreshInserted,
  refreshRemoved,
} from './tree-steps.js';
import { matchesInvalid } from './validity.js';

const matchesDisabled = (element: Element): boolean | undefined => controlOf(element) && isDisabled(element);

const opposite = (matches: boolean | undefined): boolean | undefined => (matches === undefined ? matches : !matches);

function refreshCustomized({ element }: ElementState): void {
  refreshControl(element);
  extendForm(element);
}

const started = new WeakSet<Realm>();

export function startForms(definition: Definition): void {
  const { realm } = definition.registry;
  if (!definition.formAssociated || started.has(realm)) return;
  started.add(realm);
  const { win } = realm;
  wrapCollections(win);
  wrapSetters(win, 'HTMLFieldSetElement');
  wrapSetters(win, 'HTMLLabelElement');
  wrapLabels(win);
  wrapInvalidListeners(win);
  wrapActivation(win);
  wrapFormMethods(win);
  expectFormControls();
  engine.tracksDetachedTrees = true;
  for (const name of ['form', 'fieldset', 'label', 'legend']) includeName(stepsSearch, name);
  includeSelector(arrivalSearch, 'form[id],label[for]');
  subscribe(onCustomized, refreshCustomized);
  subscribe(insertionSteps, refreshInserted);
  subscribe(afterInsertion, refreshFieldsets);
  subscribe(beforeRemoval, noteLeavingForms);
  subscribe(removingSteps, refreshRemoved);
  subscribe(afterRemoval, refreshFieldsets);
  subscribe(attributeChangeSteps, refreshAfterAttribute);
  subscribe(attributeChangeSteps, refreshSemanticsAfterAttribute);
  pseudoClasses
    .set('disabled', matchesDisabled)
    .set('enabled', (element) => opposite(matchesDisabled(element)))
    .set('invalid', matchesInvalid)
    .set('valid', (element) => opposite(matchesInvalid(element)));
  for (const element of host.listInDocument(documentOf(realm), stepsSearch)) refreshInserted(element);
  refreshFieldsets();
  onPseudoClassesAdded.run?.(definition);
}
