// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraint-validation
// It changes nothing on the author's elements, so the browser's bubble shows only for one that is invalid by itself.
import { warn } from '../../platform/errors.js';
import { dom } from '../../platform/natives.js';
import { queueTask } from '../../platform/scheduling.js';
import { controlOf, isInside } from './control.js';
import { fireInvalid } from './invalid-event.js';
import { listedElements } from './listed.js';
import { hasInvalidControls, isInvalid } from './validity.js';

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

/** Returns false if the element cannot take the focus. */
function showProblem(element: Element): boolean {
  const anchor = (controlOf(element)?.validationAnchor || element) as NativeControl;
  anchor.focus();
  const { activeElement } = dom.getRootNode(anchor) as Document;
  if (!activeElement || !isInside(activeElement, anchor)) return false;
  if (isNativelyInvalid(anchor)) {
    withInterception(
      anchor,
      (event) => event.stopImmediatePropagation(),
      () => anchor.reportValidity?.(),
    );
  }
  return true;
}

export function validate(elements: Element[], isInteractive: boolean): boolean {
  const invalid = elements.filter((element) => isInvalid(element) || isNativelyInvalid(element));
  const unhandled = invalid.filter(fireInvalidAt);
  if (isInteractive && unhandled.length > 0 && !unhandled.some(showProblem)) {
    warn('An invalid form control is not focusable:', unhandled[0]);
  }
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
