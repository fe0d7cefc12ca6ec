// Labels, which find our controls and pass their clicks on to them.
import { captureLater } from '../../platform/capture.js';
import { prototypeOf } from '../../platform/globals.js';
import { closest, dispatchEvent, dom, focus } from '../../platform/natives.js';
import { createNodeList } from '../../platform/node-list.js';
import { attributeOf, isElement, isHTML, isHTMLElement, queryArray, toArray } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import { inTreeOrder } from '../../platform/tree-order.js';
import type { Global } from '../../platform/world.js';
import { customElementSearch, windowOf, writeAttribute } from '../engine.js';
import { controlOf, elementById, formOwner, isDisabled, quote } from './control.js';
import { afterDispatch, elementsOnPath, runPendingActions, setDefaultAction } from './default-actions.js';

const LABELABLE = 'button,input:not([type=hidden]),meter,output,progress,select,textarea';

/** Wrapping labels that have an empty `for` of ours, for as long as a click lasts. */
const disarmed = new WeakSet<Element>();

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
    prototypeOf(win, 'HTMLLabelElement'),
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

const INTERACTIVE = 'label,a[href],audio[controls],button,details,embed,iframe,input,select,textarea,video[controls]';

const nativeControlOf = /* @__PURE__ */ captureLater<(label: Element) => Element | null>('HTMLLabelElement', 'control');

/** Several of our listeners may be on one event's path, and an inner one sees more of it. */
const handled = new WeakSet<Event>();

/** The engine would activate the first native control in the label. It finds none while the label has a `for`. */
function disarm(label: Element, event: Event): void {
  if (!nativeControlOf(label)) return;
  disarmed.add(label);
  writeAttribute(label, 'for', '');
  afterDispatch(event, () => {
    writeAttribute(label, 'for', null);
    disarmed.delete(label);
  });
}

/** A listener on such a control may click its label again. */
const beingClicked = new WeakSet<Element>();

/** The browser calls no method of the control's class, and its click has the details of the label's. */
function activateControl(control: Element, original: Event): void {
  if (isDisabled(control) || beingClicked.has(control)) return;
  const win = windowOf(control);
  focus(control);
  beingClicked.add(control);
  const { constructor } = prototypeOf(win, 'PointerEvent') || prototypeOf(win, 'MouseEvent')!;
  dispatchEvent(control, new (constructor as typeof MouseEvent)('click', original));
  beingClicked.delete(control);
  runPendingActions();
}

// https://html.spec.whatwg.org/multipage/forms.html#the-label-element:activation-behaviour
export function onLabelClick(event: Event): void {
  // Only a mouse event activates anything.
  if (!('button' in event) || handled.has(event)) return;
  const path = elementsOnPath(event);
  const label = path.find((element) => dom.matches(element, INTERACTIVE));
  const control = isHTML(label, 'label') ? labeledControl(label) : undefined;
  if (!control) return;
  handled.add(event);
  disarm(label!, event);
  if (path.indexOf(control) >= 0) return;
  setDefaultAction(event, () => activateControl(control, event));
}
