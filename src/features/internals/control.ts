// Form-associated custom elements: their form owner and disabled state, and the callbacks for both.
import { observeAttributes } from '../../dom/observer.js';
import {
  closest,
  contains,
  getAttribute,
  getRootNode,
  isConnected,
  isElement,
  localName,
  matches,
  parentNode,
  queryArray,
} from '../../host/natives.js';
import { notify, onRestyle } from '../../spec/hooks.js';
import { enqueueCallbackReaction } from '../../spec/reactions.js';
import { type ElementState, ensureState, isCustom, states } from '../../spec/state.js';
import { isAutonomous } from '../../spec/definition.js';
import { walk } from '../../spec/traversal.js';

export type Entry = [name: string, value: FormDataEntryValue];

export interface Control {
  readonly state: ElementState;
  /** What the callbacks so far have told the element. */
  knownForm: HTMLFormElement | null;
  knownDisabled: boolean;
  submissionValue?: FormDataEntryValue | Entry[] | null;
  /** The names of the validity flags that are set. */
  validityFlags: string[];
  message: string;
  validationAnchor?: HTMLElement;
}

const controls = new WeakMap<object, Control>();

/** For each form, the controls that it owns. */
const controlsByForm = new WeakMap<Element, Set<Element>>();

export const hasHadControls = (form: Element): boolean => controlsByForm.has(form);

export function controlOf(element: object | null): Control | undefined {
  const state = states.get(element!);
  if (!state?.definition?.formAssociated || !isAutonomous(state.definition)) return undefined;
  let control = controls.get(element!);
  if (!control) {
    control = { state, knownForm: null, knownDisabled: false, validityFlags: [], message: '' };
    controls.set(element!, control);
  }
  return control;
}

export const has = (element: Element, name: string): boolean => getAttribute(element, name) !== null;

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#reset-the-form-owner
export function formOwner(element: Element): HTMLFormElement | null {
  const id = getAttribute(element, 'form');
  const form =
    id !== null && isConnected(element)
      ? (getRootNode(element) as Document).getElementById(id)
      : closest(element, 'form');
  return form && localName(form) == 'form' ? (form as HTMLFormElement) : null;
}

export function fieldsetsAround(element: Element): Element[] {
  const fieldsets = [];
  for (let node: Node | null = element; isElement(node);) {
    const fieldset: Element | null = closest(node, 'fieldset');
    if (fieldset) fieldsets.push(fieldset);
    node = fieldset && parentNode(fieldset);
  }
  return fieldsets;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#concept-fe-disabled
export const isDisabled = (element: Element, within?: Node): boolean =>
  has(element, 'disabled') ||
  fieldsetsAround(element).some((fieldset) => {
    const legend = Array.from(fieldset.children).find((child) => matches(child, 'legend'));
    return has(fieldset, 'disabled') && !legend?.contains(element) && (!within || contains(within, fieldset));
  });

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

  observeAttributes(state);
  for (const fieldset of fieldsetsAround(element)) observeAttributes(ensureState(fieldset));
  notify(onAssociated, getRootNode(element));
  if (form != knownForm) {
    control.knownForm = form;
    if (knownForm) controlsByForm.get(knownForm)!.delete(element);
    if (form) {
      controlsByForm.set(form, (controlsByForm.get(form) || new Set<Element>()).add(element));
      notify(onAssociated, form);
    }
    enqueueCallbackReaction(state, 'formAssociatedCallback', [form]);
    if (knownForm) notify(onRestyle, knownForm);
  }
  if (disabled != control.knownDisabled) {
    control.knownDisabled = disabled;
    enqueueCallbackReaction(state, 'formDisabledCallback', [disabled]);
  }
  restyleControl(control);
}

export function restyleControl({ state, knownForm }: Control): void {
  if (!onRestyle.length) return;
  for (const element of fieldsetsAround(state.element).concat(state.element, knownForm || []))
    notify(onRestyle, element);
}

/** Refreshes a control, or the controls that depend on a form or fieldset. */
export function refreshAround(element: Element, removedWith?: Node): void {
  const name = localName(element);
  if (name == 'form') {
    observeAttributes(ensureState(element));
    const others = has(element, 'id') ? queryArray(getRootNode(element), '[form]') : [];
    for (const control of Array.from(controlsByForm.get(element) || []).concat(others)) {
      // Those inside get their turn in tree order.
      if (has(control, 'form')) refreshControl(control, removedWith);
    }
  } else {
    refreshControl(element, removedWith);
  }
}

export function refreshAfterAttribute({ element }: ElementState, name: string): void {
  if (name == 'disabled' && localName(element) == 'fieldset') walk(element, (inner) => refreshControl(inner));
  else if (name == 'id' && localName(element) == 'form') refreshIdTargets(element);
  else if (/^(form|disabled|readonly)$/.test(name)) refreshControl(element);
}

const refreshIdTargets = (form: Element): void => {
  for (const control of queryArray(getRootNode(form), '[form]')) refreshControl(control);
};

export const ownedControls = (form: Element): Element[] => Array.from(controlsByForm.get(form) || []);
