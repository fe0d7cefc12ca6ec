// https://html.spec.whatwg.org/multipage/forms.html#the-label-element:activation-behaviour
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { writeAttribute } from '../shared/output.js';
import { afterDispatch, elementsOnPath, setDefaultAction } from './default-actions.js';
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

export function onLabelClick(event: Event): void {
  // Only a mouse event activates anything.
  if (!('button' in event) || handled.has(event)) return;
  const path = elementsOnPath(event);
  const label = path.find((element) => dom.matches(element, INTERACTIVE));
  const control =
    label && dom.localName(label) === 'label' ? (labeledControl(label) as HTMLElement | undefined) : undefined;
  if (!control) return;
  handled.add(event);
  disarm(label!, event);
  if (path.indexOf(control) >= 0) return;
  setDefaultAction(event, () => {
    control.focus();
    control.click();
  });
}
