// Switches form association on. Pages without a form-associated definition pay nothing.
import { PACKAGE } from '../../platform/detection.js';
import { warn } from '../../platform/errors.js';
import { dom } from '../../platform/natives.js';
import { isInWindow } from '../../platform/nodes.js';
import {
  adoptingSteps,
  afterInsertion,
  afterRemoval,
  arrivalSearch,
  attributeChangeSteps,
  type Definition,
  type ElementState,
  engine,
  forEveryElement,
  includeName,
  includeSelector,
  inEveryRealm,
  onCustomized,
  type Realm,
  realmOf,
  removalSearch,
  removingSteps,
  subscribe,
  tracks,
  wrapSetters,
} from '../engine.js';
import { onPseudoClassesAdded, pseudoClasses } from '../shared/pseudo-classes.js';
import { extendForm, wrapCollections } from './collections.js';
import { refreshSemanticsAfterAttribute } from './control-semantics.js';
import {
  noteLeavingForms,
  refreshAfterAttribute,
  refreshFieldsets,
  refreshInserted,
  refreshRemoved,
} from './control-steps.js';
import { controlOf, isDisabled, matchesInvalid } from './control.js';
import { expectFormControls, hasFormControls, wrapFormMethods } from './form-events.js';
import { refreshControl } from './form-owners.js';
import { wrapActivation } from './input-events.js';
import { wrapInvalidListeners } from './invalid-event.js';
import { wrapLabels } from './labels.js';

const matchesDisabled = (element: Element): boolean | undefined => controlOf(element) && isDisabled(element);

const opposite = (matches: boolean | undefined): boolean | undefined => (matches === undefined ? matches : !matches);

function refreshCustomized({ element }: ElementState): void {
  refreshControl(element);
  extendForm(element);
}

/** The others keep the browser's ElementInternals. */
export const realmsWithOurInternals = new WeakSet<Realm>();

function wrapFormMembers(realm: Realm): void {
  if (!realmsWithOurInternals.has(realm)) return;
  const { win } = realm;
  wrapCollections(win);
  wrapSetters(win, 'HTMLFieldSetElement');
  wrapSetters(win, 'HTMLLabelElement');
  wrapLabels(win);
  wrapInvalidListeners(win);
  wrapActivation(win);
  wrapFormMethods(win);
}

let hasWarned = false;

/** Its form's methods there are the browser's, or those of another copy, which does not know it. */
function warnIfOutOfReach(element: Element): void {
  if (hasWarned || !controlOf(element) || !isInWindow(element)) return;
  if (realmsWithOurInternals.has(realmOf(element)!)) return;
  hasWarned = true;
  warn(
    `<${dom.localName(element)}> has moved to a window that this copy of ${PACKAGE} does not serve, where ` +
      'form.elements, checkValidity() and labels leave it out. Make it in that window, or install() there first:',
    element,
  );
}

/** A control can be moved to any window, so the first definition starts them all. */
export function startForms({ formAssociated }: Definition): void {
  if (!formAssociated || hasFormControls) return;
  expectFormControls();
  inEveryRealm(wrapFormMembers);
  tracks.detachedTrees = true;
  for (const name of ['form', 'fieldset', 'label', 'legend']) includeName(removalSearch, name);
  includeSelector(arrivalSearch, 'form[id],label[for]');
  subscribe(onCustomized, refreshCustomized);
  subscribe(adoptingSteps, warnIfOutOfReach);
  subscribe(afterInsertion, refreshFieldsets);
  engine.beforeRemoval = noteLeavingForms;
  subscribe(removingSteps, refreshRemoved);
  subscribe(afterRemoval, refreshFieldsets);
  subscribe(attributeChangeSteps, refreshAfterAttribute);
  subscribe(attributeChangeSteps, refreshSemanticsAfterAttribute);
  pseudoClasses
    .set('disabled', matchesDisabled)
    .set('enabled', (element) => opposite(matchesDisabled(element)))
    .set('invalid', matchesInvalid)
    .set('valid', (element) => opposite(matchesInvalid(element)));
  forEveryElement(refreshInserted);
  refreshFieldsets();
  onPseudoClassesAdded.run?.();
}
