// https://html.spec.whatwg.org/multipage/forms.html#the-label-element:activation-behaviour
import { isHTML } from '../../platform/nodes.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { dispatchEvent, focus } from '../../platform/rare-natives.js';
import { windowOf, writeAttribute } from '../engine.js';
import { isDisabled } from './control.js';
import { afterDispatch, elementsOnPath, runPendingActions, setDefaultAction } from './default-actions.js';
import { disarmed, labeledControl } from './labels.js';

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
  const { PointerEvent, MouseEvent } = windowOf(control);
  focus(control);
  beingClicked.add(control);
  dispatchEvent(control, new (PointerEvent || MouseEvent)('click', original));
  beingClicked.delete(control);
  runPendingActions();
}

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
