// The listed elements of a form or fieldset, native and custom together, in tree order.
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { queryArray } from '../../platform/nodes.js';
import { customElementSearch, inTreeOrder } from '../engine.js';
import { ownedControls } from './owned-controls.js';
import { controlOf } from './control.js';

type Getter = (container: Element) => HTMLFormControlsCollection;

const elementsOfForm = /* @__PURE__ */ captureLater<Getter>('HTMLFormElement', 'elements');
const elementsOfFieldset = /* @__PURE__ */ captureLater<Getter>('HTMLFieldSetElement', 'elements');

export const isForm = (element: Element): boolean => dom.localName(element) === 'form';

export const nativeElementsOf: Getter = (container) =>
  (isForm(container) ? elementsOfForm : elementsOfFieldset)(container);

const lengthOf = /* @__PURE__ */ captureLater<(collection: object) => number>('HTMLCollection', 'length');

/** The browser's collection may have been extended, so its own members are not asked. */
export const countNative = (container: Element): number => lengthOf(nativeElementsOf(container));

function listNative(container: Element): Element[] {
  const collection = nativeElementsOf(container);
  return Array.from({ length: lengthOf(collection) }, (_, i) => collection[i]);
}

const controlsOf = (container: Element): Element[] =>
  isForm(container) ? ownedControls(container) : queryArray(container, customElementSearch.selector).filter(controlOf);

/** What `elements` holds, and any `others` among them. */
export const elementsOf = (container: Element, others: Element[] = []): Element[] =>
  inTreeOrder(controlsOf(container).concat(listNative(container), others));

/** Unlike `form.elements`, this includes image buttons. */
export function listedElements(form: Element): Element[] {
  const images = queryArray(form, 'input[type=image]').filter((image) => (image as HTMLInputElement).form === form);
  return elementsOf(form, images);
}
