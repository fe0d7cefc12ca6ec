// The listed elements of a form or fieldset, native and custom together, in tree order.
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { isHTML, queryArray, toArray } from '../../platform/nodes.js';
import { customElementSearch, inTreeOrder } from '../engine.js';
import { ownedControls } from './owned-controls.js';
import { controlOf } from './control.js';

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
