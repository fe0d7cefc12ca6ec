// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraint-validation
// It changes nothing on the author's elements, so the browser's own bubble shows only where it has the right message.
import { warn } from '../../platform/errors.js';
import { dom, focus } from '../../platform/natives.js';
import { queueTask } from '../../platform/scheduling.js';
import { showBubble } from './bubble.js';
import { activeElementBeside, controlOf, hasInvalidControls, isInside, isInvalid } from './control.js';
import { fireInvalid } from './invalid-event.js';
import { listedElements } from './listed.js';

type NativeControl = HTMLInputElement;

const isNativelyInvalid = (element: Element): boolean =>
  !controlOf(element) && !!(element as NativeControl).willValidate && !(element as NativeControl).validity.valid;

/** What to do with the next `invalid` event that the engine fires at each of its controls. */
const interceptions = new Map<EventTarget, (event: Event) => void>();

/** Listens first on the event's path. Returns whether the event was one that we were waiting for. */
export function interceptInvalid(event: Event): boolean {
  const intercept = interceptions.get(event.target!);
  interceptions.delete(event.target!);
  intercept?.(event);
  return intercept !== undefined;
}

function withInterception(element: Element, intercept: (event: Event) => void, action: () => void): void {
  // The event does not leave the element's tree.
  dom.listen(dom.getRootNode(element), 'invalid', interceptInvalid, true);
  interceptions.set(element, intercept);
  action();
  interceptions.delete(element);
}

/** Returns false if a listener cancelled it. The engine fires its own controls' events, so that they are trusted. */
function fireInvalidAt(element: Element): boolean {
  if (controlOf(element)) return fireInvalid(element);
  let fired: Event | undefined;
  withInterception(
    element,
    (event) => (fired = event),
    () => (element as NativeControl).checkValidity(),
  );
  return !!fired && !fired.defaultPrevented;
}

const anchorOf = (element: Element): NativeControl =>
  (controlOf(element)?.validationAnchor || element) as NativeControl;

/** Returns false if the element cannot take the focus. */
function takeFocus(element: Element): boolean {
  const anchor = anchorOf(element);
  focus(anchor);
  const activeElement = activeElementBeside(anchor);
  return !!activeElement && isInside(activeElement, anchor);
}

function showProblem(unhandled: Element[]): void {
  const focused = unhandled.find(takeFocus);
  const element = focused || unhandled[0];
  const control = controlOf(element);
  const anchor = anchorOf(element);
  if (!focused) warn('An invalid form control is not focusable:', element);
  if (isNativelyInvalid(anchor) && (!control || control.message === anchor.validationMessage)) {
    withInterception(
      anchor,
      (event) => event.stopImmediatePropagation(),
      () => anchor.reportValidity?.(),
    );
  } else if (control && anchor.getClientRects().length > 0) {
    showBubble(control, anchor);
  }
}

export function validate(elements: Element[], isInteractive: boolean): boolean {
  const invalid = elements.filter((element) => isInvalid(element) || isNativelyInvalid(element));
  const unhandled = invalid.filter(fireInvalidAt);
  if (isInteractive && unhandled.length > 0) showProblem(unhandled);
  return invalid.length === 0;
}

/** False if a control of ours is invalid. Otherwise the answer is the engine's to give. */
export const validateForm = (form: Element, isInteractive: boolean): boolean =>
  !hasInvalidControls(form) || validate(listedElements(form), isInteractive);

export function cancel(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The engine has begun to refuse a submission, knowing only its own controls. Our validation takes its place. */
export function replaceValidation(form: Element, first: Event): void {
  cancel(first);
  const rest = listedElements(form).filter((element) => isNativelyInvalid(element) && element !== first.target);
  validateForm(form, true);
  for (const element of rest) interceptions.set(element, cancel);
  queueTask(() => interceptions.clear());
}
