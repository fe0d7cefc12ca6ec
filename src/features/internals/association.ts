// Keeps each control's form owner and disabled state current, and enqueues the callbacks for both.
import { dom } from '../../platform/natives.js';
import { childElements, isNode } from '../../platform/nodes.js';
import { closest } from '../../platform/rare-natives.js';
import { WeakList } from '../../platform/weak-list.js';
import {
  enqueueCallbackReaction,
  ensureState,
  type Hook,
  host,
  isCustom,
  onRestyle,
  states,
  watchAttributes,
} from '../engine.js';
import { hideBubbleIfValid } from './bubble.js';
import { type Control, controlOf, fieldsetsAround, formOwner, isDisabled, isInside } from './control.js';
import { refreshSemantics } from './control-semantics.js';
import { countInvalid } from './validity.js';

/** For each form, the controls that it owns. */
const controlsByForm = new WeakMap<Element, Set<Element>>();

export const hasHadControls = (form: Element): boolean => controlsByForm.has(form);

export const countControls = (form: Element): number => controlsByForm.get(form)?.size || 0;

export const hasControls = (form: Element): boolean => countControls(form) > 0;

export const ownedControls = (form: Element): Element[] => Array.from(controlsByForm.get(form) || []);

/** The names and ids that each form's controls have had. */
const namesByForm = new WeakMap<Element, Set<string | null>>();

export const mayNameControl = (form: Element, name: string): boolean => !!namesByForm.get(form)?.has(name);

function noteNames({ state: { element }, knownForm }: Control): void {
  if (!knownForm) return;
  const names = namesByForm.get(knownForm) || new Set<string | null>();
  namesByForm.set(knownForm, names.add(dom.getAttribute(element, 'name')).add(dom.getAttribute(element, 'id')));
}

/** A control has joined a form, a fieldset or a tree, and takes part in the events there. */
export const onAssociated: Hook<Node> = { run: undefined };

/** A control has become disabled. */
export const onDisabled: Hook<Control> = { run: undefined };

/** Rises whenever a control may have joined or left a form or fieldset, or moved in one. */
export let refreshes = 0;

/** The controls that name each id in their `form` attribute, so that a form need not search for them. */
export const referrersById = new Map<string, WeakList<Control>>();

function noteNamedId(control: Control): void {
  const id = dom.getAttribute(control.state.element, 'form');
  if (id === control.namedId) return;
  control.namedId = id;
  if (id === null) return;
  if (!referrersById.has(id))
    referrersById.set(id, new WeakList((other) => other.namedId === id && isNode(other.state.element)));
  referrersById.get(id)!.add(control);
}

/** Where each legend was last seen, for when it has gone. */
export const fieldsetsByLegend = new WeakMap<Element, Element>();

export const legendsOf = (fieldset: Element): Element[] =>
  childElements(fieldset).filter((child) => dom.localName(child) === 'legend');

/** For each legend, the disabled controls that were last seen in it. */
export const controlsByLegend = new WeakMap<Element, Set<Control>>();

function noteLegend(control: Control): void {
  const legend = control.knownDisabled ? closest(control.state.element, 'legend') : null;
  if (control.knownLegend) controlsByLegend.get(control.knownLegend)!.delete(control);
  control.knownLegend = legend;
  if (legend) controlsByLegend.set(legend, (controlsByLegend.get(legend) || new Set<Control>()).add(control));
}

function watchFieldset(fieldset: Element): void {
  onAssociated.run?.(fieldset);
  if (states.get(fieldset)?.attributeWatcher) return;
  watchAttributes(ensureState(fieldset));
  for (const legend of legendsOf(fieldset)) fieldsetsByLegend.set(legend, fieldset);
}

export function setFormOwner(control: Control, form: HTMLFormElement | null): void {
  const { state, knownForm } = control;
  if (form === knownForm) return;
  control.knownForm = form;
  if (knownForm) controlsByForm.get(knownForm)!.delete(state.element);
  if (form) {
    controlsByForm.set(form, (controlsByForm.get(form) || new Set<Element>()).add(state.element));
    watchAttributes(ensureState(form));
    host.follow(form);
    onAssociated.run?.(form);
  }
  enqueueCallbackReaction(state, 'formAssociatedCallback', [form]);
}

export function setDisabled(control: Control, disabled: boolean): void {
  if (disabled === control.knownDisabled) return;
  control.knownDisabled = disabled;
  enqueueCallbackReaction(control.state, 'formDisabledCallback', [disabled]);
  if (disabled) onDisabled.run?.(control);
}

/** `removedWith` is a subtree that has just left its place with the element, whatever became of it since. */
export function refreshControl(element: Element, removedWith?: Node): void {
  const control = controlOf(element);
  if (!control || !isCustom(control.state)) return;
  const within = removedWith && isInside(element, removedWith) ? removedWith : undefined;
  refreshes++;
  noteNamedId(control);
  watchAttributes(control.state);
  fieldsetsAround(element).forEach(watchFieldset);
  onAssociated.run?.(dom.getRootNode(element));

  setFormOwner(control, formOwner(element, within));
  noteNames(control);
  setDisabled(control, isDisabled(element, within));
  noteLegend(control);
  restyleControl(control);
}

export function restyleControl(control: Control): void {
  countInvalid(control);
  hideBubbleIfValid(control);
  onRestyle.run?.(control.state.element);
  refreshSemantics(control.state.element);
}
