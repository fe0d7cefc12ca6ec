// Keeps each control's form owner and disabled state current, and enqueues the callbacks for both.
import { dom } from '../../platform/natives.js';
import { attributeOf, childElements, isNode } from '../../platform/nodes.js';
import { WeakList } from '../../platform/weak-list.js';
import {
  enqueueCallbackReaction,
  ensureState,
  isCustom,
  onRestyle,
  states,
  watchAttributes,
  watching,
} from '../engine.js';
import { hideBubbleIfValid } from './bubble.js';
import { extendForm, includeControls } from './collections.js';
import { refreshSemantics } from './control-semantics.js';
import {
  closestHTML,
  type Control,
  controlOf,
  countInvalid,
  fieldsetsAround,
  formOwner,
  isDisabled,
  isInside,
  isLegend,
} from './control.js';
import { noteDisabled } from './disabled.js';
import { listenAt } from './input-events.js';
import { countRefresh, moveControl, noteNames } from './listed.js';

/** A control has joined a form, a fieldset or a tree, and takes part in the events there. */
function joinContainer(container: Node): void {
  listenAt(container);
  includeControls(container);
  extendForm(container as Element);
}

/** The controls that name each id in their `form` attribute, so that a form need not search for them. */
export const referrersById = new Map<string, WeakList<Control>>();

function noteNamedId(control: Control): void {
  const id = attributeOf(control.state.element, 'form');
  if (id === control.namedId) return;
  control.namedId = id;
  if (id === null) return;
  if (!referrersById.has(id))
    referrersById.set(id, new WeakList((other) => other.namedId === id && isNode(other.state.element)));
  referrersById.get(id)!.add(control);
}

/** Where each legend was last seen, for when it has gone. */
export const fieldsetsByLegend = new WeakMap<Element, Element>();

export const legendsOf = (fieldset: Element, absent?: Node): Element[] =>
  childElements(fieldset).filter((child) => isLegend(child, absent));

/** For each legend, the disabled controls that were last seen in it. */
export const controlsByLegend = new WeakMap<Element, Set<Control>>();

function noteLegend(control: Control): void {
  const legend = control.knownDisabled ? closestHTML(control.state.element, 'legend') : null;
  if (control.knownLegend) controlsByLegend.get(control.knownLegend)!.delete(control);
  control.knownLegend = legend;
  if (legend) controlsByLegend.set(legend, (controlsByLegend.get(legend) || new Set<Control>()).add(control));
}

function watchFieldset(fieldset: Element): void {
  joinContainer(fieldset);
  if (states.get(fieldset)?.attributeWatcher) return;
  watchAttributes(ensureState(fieldset));
  for (const legend of legendsOf(fieldset)) fieldsetsByLegend.set(legend, fieldset);
}

export function setFormOwner(control: Control, form: HTMLFormElement | null): void {
  const { state, knownForm } = control;
  if (form === knownForm) return;
  control.knownForm = form;
  moveControl(state.element, knownForm, form);
  if (form) {
    watchAttributes(ensureState(form));
    watching.follow?.(form);
    joinContainer(form);
  }
  enqueueCallbackReaction(state, 'formAssociatedCallback', [form]);
}

export function setDisabled(control: Control, disabled: boolean): void {
  if (disabled === control.knownDisabled) return;
  control.knownDisabled = disabled;
  enqueueCallbackReaction(control.state, 'formDisabledCallback', [disabled]);
  if (disabled) noteDisabled(control);
}

/** `removedWith` is a subtree that has just left its place with the element, whatever became of it since. */
export function refreshControl(element: Element, removedWith?: Node, absentLegend?: Node): void {
  const control = controlOf(element);
  if (!control || !isCustom(control.state)) return;
  const within = removedWith && isInside(element, removedWith) ? removedWith : undefined;
  countRefresh();
  noteNamedId(control);
  watchAttributes(control.state);
  fieldsetsAround(element).forEach(watchFieldset);
  joinContainer(dom.getRootNode(element));

  setFormOwner(control, formOwner(element, within));
  noteNames(control);
  setDisabled(control, isDisabled(element, within, absentLegend));
  noteLegend(control);
  restyleControl(control);
}

export function restyleControl(control: Control): void {
  countInvalid(control);
  hideBubbleIfValid(control);
  onRestyle.run?.(control.state.element);
  refreshSemantics(control.state.element);
}
