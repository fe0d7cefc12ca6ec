import { dom } from '../../platform/natives.js';
import { createNodeList } from '../../platform/node-list.js';
import { attributeOf, isElement, isHTML, isHTMLElement, queryArray, toArray } from '../../platform/nodes.js';
import { type Method, prototypeOf, wrap } from '../../platform/patch.js';
import { closest } from '../../platform/rare-natives.js';
import type { Global } from '../../platform/world.js';
import { customElementSearch, inTreeOrder } from '../engine.js';
import { controlOf, elementById, formOwner, quote } from './control.js';

const LABELABLE = 'button,input:not([type=hidden]),meter,output,progress,select,textarea';

/** Wrapping labels that have an empty `for` of ours, for as long as a click lasts. */
export const disarmed = new WeakSet<Element>();

// https://html.spec.whatwg.org/multipage/forms.html#labeled-control
/** The labeled control, if it is one of ours. */
export function labeledControl(label: Element): Element | undefined {
  if (!isHTMLElement(label)) return undefined;
  const id = disarmed.has(label) ? null : attributeOf(label, 'for');
  const element = id === null ? firstLabelable(label) : elementById(dom.getRootNode(label), id);
  return element && controlOf(element) ? element : undefined;
}

const firstLabelable = (label: Element): Element | undefined =>
  queryArray(label, `${LABELABLE},${customElementSearch.selector}`).find(
    (inner) => controlOf(inner) || (dom.matches(inner, LABELABLE) && isHTMLElement(inner)),
  );

export function labelsOf(element: Element): Element[] {
  const id = attributeOf(element, 'id');
  const labels = new Set(id ? queryArray(dom.getRootNode(element), `label[for=${quote(id)}]`) : []);
  for (let node = dom.parentNode(element); isElement(node); node = dom.parentNode(node)) {
    if (isHTML(node, 'label')) labels.add(node);
  }
  return inTreeOrder([...labels].filter((label) => labeledControl(label) === element));
}

const LABELABLE_INTERFACES = ['Button', 'Input', 'Meter', 'Output', 'Progress', 'Select', 'TextArea'];

/** The engine gives a native control the label around it, even if one of ours comes first in that label. */
const withoutOurLabels = (native: Method<Element>, win: Global): Method<Element> =>
  function () {
    const labels = native.call(this) as NodeListOf<Element> | null;
    if (!labels || !closest(this, 'label')) return labels;
    const own = toArray(labels).filter((label) => !labeledControl(label));
    return own.length === labels.length ? labels : createNodeList(win, 'NodeList', own);
  };

export function wrapLabels(win: Global): void {
  for (const name of LABELABLE_INTERFACES) {
    wrap<Element>(prototypeOf(win, `HTML${name}Element`), ['labels'], (native) => withoutOurLabels(native, win), 'get');
  }
  wrap<Element>(
    win.HTMLLabelElement.prototype,
    ['control', 'form'],
    (native, name) =>
      function () {
        const nativeValue = native.call(this);
        const control = labeledControl(this);
        return control ? (name === 'form' ? formOwner(control) : control) : nativeValue;
      },
    'get',
  );
}
