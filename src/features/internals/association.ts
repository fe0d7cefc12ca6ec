// Keeps each control's form owner and disabled state current, and enqueues the callbacks for both.
import { watchAttributes } from '../../dom/tracking/attributes.js';
import { followElement } from '../../dom/tracking/ancestors.js';
import { isContentScript } from '../../host/world.js';
import { contains, getRootNode, localName, queryArray } from '../../host/natives.js';
import { notify, onRestyle } from '../../algorithms/hooks.js';
import { enqueueCallbackReaction } from '../../algorithms/reactions.js';
import { type ElementState, ensureState, isCustom } from '../../algorithms/state.js';
import { customElementSearch } from '../../algorithms/searches.js';
import { refreshSemantics } from './control-semantics.js';
import { type Control, controlOf, fieldsetsAround, formOwner, has, isDisabled } from './control.js';
import { countInvalid } from './validity.js';

/** For each form, the controls that it owns. */
const controlsByForm = new WeakMap<Element, Set<Element>>();

export const hasHadControls = (form: Element): boolean => controlsByForm.has(form);

/** Called when a control joins a form or a tree, to listen for the events that it takes part in. */
export const onAssociated: ((target: Node) => void)[] = [];

/** `removedWith` is a subtree that the element has left its place with, whatever became of it since. */
export function refreshControl(element: Element, removedWith?: Node): void {
  const control = controlOf(element);
  if (!control || !isCustom(control.state)) return;
  const { state, knownForm } = control;
  const within = removedWith && contains(removedWith, element) ? removedWith : undefined;
  let form = formOwner(element);
  if (within && !contains(within, form)) form = null;
  const disabled = isDisabled(element, within);

  watchAttributes(state);
  for (const fieldset of fieldsetsAround(element)) watchAttributes(ensureState(fieldset));
  notify(onAssociated, getRootNode(element));
  if (form !== knownForm) {
    control.knownForm = form;
    if (knownForm) controlsByForm.get(knownForm)!.delete(element);
    if (form) {
      controlsByForm.set(form, (controlsByForm.get(form) || new Set<Element>()).add(element));
      notify(onAssociated, form);
      if (isContentScript) followElement(form);
    }
    enqueueCallbackReaction(state, 'formAssociatedCallback', [form]);
  }
  if (disabled !== control.knownDisabled) {
    control.knownDisabled = disabled;
    enqueueCallbackReaction(state, 'formDisabledCallback', [disabled]);
  }
  restyleControl(control);
}

export function restyleControl(control: Control): void {
  countInvalid(control);
  notify(onRestyle, control.state.element);
  refreshSemantics(control.state.element);
}

/** Refreshes the controls that name a form, or did, in their `form` attribute. */
function refreshReferrers(form: Element, removedWith?: Node): void {
  const inTree = has(form, 'id') ? queryArray(getRootNode(form), '[form]') : [];
  for (const control of ownedControls(form).concat(inTree))
    if (has(control, 'form')) refreshControl(control, removedWith);
}

/** The insertion and removing steps of forms and controls. */
export function refreshMoved(element: Element, _?: ElementState, removedWith?: Node): void {
  if (localName(element) === 'label') return refreshSemantics(element);
  if (localName(element) !== 'form') return refreshControl(element, removedWith);
  watchAttributes(ensureState(element));
  refreshReferrers(element, removedWith);
}

export function refreshAfterAttribute({ element }: ElementState, name: string): void {
  if (name === 'disabled' && localName(element) === 'fieldset')
    queryArray(element, customElementSearch.selector).forEach((inner) => refreshControl(inner));
  else if (name === 'id' && localName(element) === 'form') refreshReferrers(element);
  else if (name === 'form' || name === 'disabled' || name === 'readonly') refreshControl(element);
}

export const ownedControls = (form: Element): Element[] => Array.from(controlsByForm.get(form) || []);
