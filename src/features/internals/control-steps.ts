// What insertions, removals and attribute changes mean for controls: their own, and those of forms, fieldsets,
// legends and labels.
import { dom } from '../../platform/natives.js';
import { attributeOf, isHTML, isHTMLElement, queryArray } from '../../platform/nodes.js';
import { inTreeOrder } from '../../platform/tree-order.js';
import { customElementSearch, type ElementState, ensureState, states, watchAttributes } from '../engine.js';
import { refreshSemantics } from './control-semantics.js';
import { controlOf, elementById, elementsWithId, formOwner, has, isDisabled, isInside } from './control.js';
import {
  controlsByLegend,
  fieldsetsByLegend,
  legendsOf,
  referrersById,
  refreshControl,
  setDisabled,
  setFormOwner,
} from './form-owners.js';
import { isForm, ownedControls } from './listed.js';

/** For a change to another element. A control that is moving with it has steps of its own still to come. */
function refreshUnlessMoving(element: Element, absentLegend?: Node): void {
  if (states.get(element)?.knownConnected === dom.isConnected(element))
    refreshControl(element, undefined, absentLegend);
}

function refreshControlsIn(ancestor: Element, absentLegend?: Node): void {
  for (const element of queryArray(ancestor, customElementSearch.selector)) refreshUnlessMoving(element, absentLegend);
}

/** The controls that name a form in their `form` attribute, or did. */
function referrersOf(form: Element): Element[] {
  const naming = referrersById.get(attributeOf(form, 'id')!)?.items() || [];
  const owned = ownedControls(form).filter((element) => has(element, 'form'));
  // Those that lose a form hear before those that gain it.
  return [...new Set(inTreeOrder(owned).concat(inTreeOrder(naming.map(({ state }) => state.element))))];
}

/** Fieldsets that have gained a legend, or lost this one. Their other controls hear of it after those that moved. */
const fieldsetsToRefresh: [fieldset: Element, lost?: Node][] = [];

/** A control that the same call goes on to remove hears first that its legend now spares it. */
function enableLeaving(legend: Element | undefined, lost?: Node): void {
  if (!legend || isDisabled(legend, undefined, lost)) return;
  controlsByLegend.get(legend)?.forEach((control) => {
    const { element, knownConnected } = control.state;
    if (knownConnected && !dom.isConnected(element) && !isDisabled(element, undefined, lost))
      setDisabled(control, false);
  });
}

export function refreshFieldsets(): void {
  if (fieldsetsToRefresh.length === 0) return;
  for (const [fieldset, lost] of fieldsetsToRefresh.splice(0)) {
    const legends = legendsOf(fieldset, lost);
    // The first legend's controls are spared by a disabled fieldset, and another may be the first now.
    if (has(fieldset, 'disabled')) for (const legend of legends.slice(0, 2)) refreshControlsIn(legend, lost);
    enableLeaving(legends[0], lost);
  }
}

const htmlNameOf = (element: Element): string | false => isHTMLElement(element) && dom.localName(element);

/** The connected forms as the steps so far have left them. The tree itself is further on. */
const placedForms = new WeakSet<Element>();

/** The insertion steps of controls, and of the elements that bear on them. */
export function refreshInserted(element: Element): void {
  const name = htmlNameOf(element);
  if (name === 'label') {
    refreshSemantics(element);
  } else if (name === 'legend') {
    const parent = dom.parentNode(element);
    if (!isHTML(parent, 'fieldset')) return;
    fieldsetsByLegend.set(element, parent);
    fieldsetsToRefresh.push([parent]);
  } else if (name === 'form') {
    watchAttributes(ensureState(element));
    if (dom.isConnected(element)) placedForms.add(element);
    for (const referrer of referrersOf(element)) refreshUnlessMoving(referrer);
  } else {
    refreshControl(element);
  }
}

/** By id, the named forms of the removal in progress that have yet to have their steps. The next is the last. */
const leavingForms = new Map<string, Element[]>();

export function noteLeavingForms(elements: Element[]): void {
  leavingForms.clear();
  for (const form of elements.filter(isForm).reverse()) {
    const id = attributeOf(form, 'id')!;
    if (!referrersById.has(id)) continue;
    if (!leavingForms.has(id)) leavingForms.set(id, []);
    leavingForms.get(id)!.push(form);
  }
}

/** Finding one can walk a whole tree, so it is done once for all the controls that name it. */
function findPlacedForms(): (root: Node, id: string) => Element | undefined {
  let last: [Node, string, Element | undefined] | undefined;
  return (root, id) => {
    if (last?.[0] !== root || last[1] !== id) {
      const form = elementById(root, id) ? elementsWithId(root, id).find((one) => placedForms.has(one)) : undefined;
      last = [root, id, form];
    }
    return last[2];
  };
}

/** A control that names a form loses it at once, even if both are leaving together, or the form is back already. */
function loseForm(form: Element, removedWith?: Node): void {
  const findPlaced = findPlacedForms();
  for (const element of referrersOf(form)) {
    const control = controlOf(element)!;
    if (control.knownForm !== form) continue;
    const id = attributeOf(element, 'form')!;
    // Browsers remove one node at a time, so a later form of the same id is the owner until it goes too.
    const [next] = leavingForms.get(id)?.slice(-1) || [];
    if (next) {
      setFormOwner(control, next as HTMLFormElement);
    } else if (removedWith ? isInside(element, removedWith) : !dom.isConnected(element)) {
      setFormOwner(control, formOwner(element, removedWith));
    } else {
      setFormOwner(control, (findPlaced(dom.getRootNode(element), id) as HTMLFormElement | undefined) || null);
      if (formOwner(element) !== form) refreshControl(element);
    }
  }
}

/** Their removing steps. */
export function refreshRemoved(element: Element, _?: ElementState, removedWith?: Node): void {
  const name = htmlNameOf(element);
  if (name === 'label') {
    refreshSemantics(element);
  } else if (name === 'legend') {
    const fieldset = fieldsetsByLegend.get(element);
    if (fieldset && (!removedWith || removedWith === element)) fieldsetsToRefresh.push([fieldset, removedWith]);
  } else if (name === 'form') {
    placedForms.delete(element);
    leavingForms.get(attributeOf(element, 'id')!)?.pop();
    loseForm(element, removedWith);
  } else {
    refreshControl(element, removedWith);
  }
}

const CONTROL_ATTRIBUTES = ['disabled', 'form', 'id', 'name', 'readonly'];

export function refreshAfterAttribute({ element }: ElementState, name: string): void {
  if (name === 'disabled' && isHTML(element, 'fieldset')) refreshControlsIn(element);
  else if (name === 'id' && isForm(element)) referrersOf(element).forEach((one) => refreshControl(one));
  else if (CONTROL_ATTRIBUTES.indexOf(name) >= 0) refreshControl(element);
}
