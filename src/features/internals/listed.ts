// The listed elements of a form or fieldset, native and custom together, in tree order.
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { attributeOf, isHTML, queryArray, toArray } from '../../platform/nodes.js';
import { inTreeOrder } from '../../platform/tree-order.js';
import { customElementSearch } from '../engine.js';
import { type Control, controlOf } from './control.js';

/** For each form, the controls that it owns, as form-owners.ts last found them. */
const controlsByForm = new WeakMap<Element, Set<Element>>();

export const hasHadControls = (form: Element): boolean => controlsByForm.has(form);

export const countControls = (form: Element): number => controlsByForm.get(form)?.size || 0;

export const hasControls = (form: Element): boolean => countControls(form) > 0;

export const ownedControls = (form: Element): Element[] => [...(controlsByForm.get(form) || [])];

export function moveControl(element: Element, from: Element | null, to: Element | null): void {
  if (from) controlsByForm.get(from)!.delete(element);
  if (to) controlsByForm.set(to, (controlsByForm.get(to) || new Set<Element>()).add(element));
}

/** The names and ids that each form's controls have had. */
const namesByForm = new WeakMap<Element, Set<string | null>>();

export const mayNameControl = (form: Element, name: string): boolean => !!namesByForm.get(form)?.has(name);

export function noteNames({ state: { element }, knownForm }: Control): void {
  if (!knownForm) return;
  const names = namesByForm.get(knownForm) || new Set<string | null>();
  namesByForm.set(knownForm, names.add(attributeOf(element, 'name')).add(attributeOf(element, 'id')));
}

/** Rises whenever a control may have joined or left a form or fieldset, or moved in one. */
export let refreshes = 0;

export function countRefresh(): void {
  refreshes++;
}

type Getter = (container: Element) => HTMLFormControlsCollection;

const elementsOfForm = /* @__PURE__ */ captureLater<Getter>('HTMLFormElement', 'elements');
const elementsOfFieldset = /* @__PURE__ */ captureLater<Getter>('HTMLFieldSetElement', 'elements');

export const isForm = (element: Element): boolean => isHTML(element, 'form');

export const nativeElementsOf: Getter = (container) =>
  (isForm(container) ? elementsOfForm : elementsOfFieldset)(container);

const lengthOf = /* @__PURE__ */ captureLater<(collection: object) => number>('HTMLCollection', 'length');

/** The browser's collection may have been extended, so its own members are not asked. */
export const countNative = (container: Element): number => lengthOf(nativeElementsOf(container));

function listNative(container: Element): Element[] {
  const collection = nativeElementsOf(container);
  return toArray(collection, lengthOf(collection));
}

const controlsOf = (container: Element): Element[] =>
  isForm(container) ? ownedControls(container) : queryArray(container, customElementSearch.selector).filter(controlOf);

/** What `elements` holds, and any `others` among them. */
export const elementsOf = (container: Element, others: Element[] = []): Element[] =>
  inTreeOrder(controlsOf(container).concat(listNative(container), others));

/** Unlike `form.elements`, this includes image buttons. Those outside the form take a search of its whole tree. */
export function listedElements(form: Element, withOuterImages = false): Element[] {
  const images = queryArray(withOuterImages ? dom.getRootNode(form) : form, 'input[type=image]');
  return elementsOf(
    form,
    images.filter((image) => (image as HTMLInputElement).form === form),
  );
}
