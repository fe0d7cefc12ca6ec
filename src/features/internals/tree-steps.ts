// What insertions, removals and attribute changes mean for controls: their own, and those of forms, fieldsets,
// legends and labels.
import { dom } from '../../platform/natives.js';
import { isElement, queryArray } from '../../platform/nodes.js';
import {
  customElementSearch,
  type ElementState,
  ensureState,
  inTreeOrder,
  states,
  watchAttributes,
} from '../engine.js';
import {
  controlsByLegend,
  fieldsetsByLegend,
  legendsOf,
  referrersById,
  refreshControl,
  setDisabled,
  setFormOwner,
} from './association.js';
import {
  type Control,
  controlOf,
  elementById,
  elementsWithId,
  formOwner,
  has,
  isDisabled,
  isInside,
} from './control.js';
import { refreshSemantics } from './control-semantics.js';
import { isForm } from './listed.js';
import { ownedControls } from './owned-controls.js';

/** For a change to another element. A control that is moving with it has steps of its own still to come. */
function refreshUnlessMoving(element: Element): void {
  if (states.get(element)?.knownConnected === dom.isConnected(element)) refreshControl(element);
}

function refreshControlsIn(ancestor: Element): void {
  queryArray(ancestor, customElementSearch.selector).forEach(refreshUnlessMoving);
}

/** The controls that name a form in their `form` attribute, or did. */
function referrersOf(form: Element): Element[] {
  const naming = referrersById.get(dom.getAttribute(form, 'id')!)?.items() || [];
  const owned = ownedControls(form).filter((element) => has(element, 'form'));
  // Those that lose a form hear before those that gain it.
  return Array.from(new Set(inTreeOrder(owned).concat(inTreeOrder(naming.map(({ state }) => state.element)))));
}

/** Fieldsets that have gained or lost a legend. Their other controls hear of it after those that moved. */
const fieldsetsToRefresh: Element[] = [];

/** A control that the same call goes on to remove hears first that its legend now spares it. */
function enableLeaving(legend: Element | undefined): void {
  if (!legend || isDisabled(legend)) return;
  controlsByLegend.get(legend)?.forEach((control) => {
    const { element, knownConnected } = control.state;
    if (knownConnected && !dom.isConnected(element) && !isDisabled(element)) setDisabled(control, false);
  });
}

export function refreshFieldsets(): void {
  if (fieldsetsToRefresh.length === 0) return;
  for (const fieldset of fieldsetsToRefresh.splice(0)) {
    const legends = legendsOf(fieldset);
    // The first legend's controls are spared by a disabled fieldset, and another may be the first now.
    if (has(fieldset, 'disabled')) legends.slice(0, 2).forEach(refreshControlsIn);
    enableLeaving(legends[0]);
  }
}

/** The connected forms as the steps so far have left them. The tree itself is further on. */
const placedForms = new WeakSet<Element>();

/** The insertion steps of controls, and of the elements that bear on them. */
export function refreshInserted(element: Element): void {
  const name = dom.localName(element);
  if (name === 'label') {
    refreshSemantics(element);
  } else if (name === 'legend') {
    const parent = dom.parentNode(element);
    if (!isElement(parent) || dom.localName(parent) !== 'fieldset') return;
    fieldsetsByLegend.set(element, parent);
    fieldsetsToRefresh.push(parent);
  } else if (name === 'form') {
    watchAttributes(ensureState(element));
    if (dom.isConnected(element)) placedForms.add(element);
    referrersOf(element).forEach(refreshUnlessMoving);
  } else {
    refreshControl(element);
  }
}

/** The forms of the removal in progress that have yet to have their steps. */
const leavingForms: Element[] = [];

export function noteLeavingForms(elements: Element[]): void {
  leavingForms.push(...elements.filter(isForm).filter((form) => referrersById.has(dom.getAttribute(form, 'id')!)));
}

/** A control that names a form loses it at once, even if both are leaving together, or the form is back already. */
function loseForm(control: Control, form: Element, removedWith?: Node): void {
  const { element } = control.state;
  if (control.knownForm !== form) return;
  const id = dom.getAttribute(element, 'form')!;
  // Browsers remove one node at a time, so a later form of the same id is the owner until it goes too.
  const next = leavingForms.find((other) => dom.getAttribute(other, 'id') === id);
  if (next) return setFormOwner(control, next as HTMLFormElement);
  if (removedWith ? isInside(element, removedWith) : !dom.isConnected(element))
    return setFormOwner(control, formOwner(element, removedWith));
  const root = dom.getRootNode(element);
  // Listing them can walk the whole tree, for each control, and most often none is left.
  const placed = elementById(root, id) && elementsWithId(root, id).find((other) => placedForms.has(other));
  setFormOwner(control, (placed as HTMLFormElement | undefined) || null);
  if (formOwner(element) !== form) refreshControl(element);
}

/** Their removing steps. */
export function refreshRemoved(element: Element, _?: ElementState, removedWith?: Node): void {
  const name = dom.localName(element);
  if (name === 'label') {
    refreshSemantics(element);
  } else if (name === 'legend') {
    const fieldset = fieldsetsByLegend.get(element);
    if (fieldset && (!removedWith || removedWith === element)) fieldsetsToRefresh.push(fieldset);
  } else if (name === 'form') {
    placedForms.delete(element);
    if (leavingForms[0] === element) leavingForms.shift();
    for (const referrer of referrersOf(element)) loseForm(controlOf(referrer)!, element, removedWith);
  } else {
    refreshControl(element, removedWith);
  }
}

const CONTROL_ATTRIBUTES = ['disabled', 'form', 'id', 'name', 'readonly'];

export function refreshAfterAttribute({ element }: ElementState, name: string): void {
  if (name === 'disabled' && dom.localName(element) === 'fieldset') refreshControlsIn(element);
  else if (name === 'id' && isForm(element)) referrersOf(element).forEach((one) => refreshControl(one));
  else if (CONTROL_ATTRIBUTES.indexOf(name) >= 0) refreshControl(element);
}
