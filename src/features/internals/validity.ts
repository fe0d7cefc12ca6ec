// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
import { closest, listen } from '../../host/natives.js';
import { notify, onRestyle } from '../../algorithms/hooks.js';
import { type Control, controlOf, fieldsetsAround, has, isDisabled } from './control.js';
import { fireInvalid } from './invalid-event.js';
import { listedElements } from './listed.js';

export const VALIDITY_FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
];

export const willValidate = (element: Element): boolean =>
  !isDisabled(element) && !has(element, 'readonly') && !closest(element, 'datalist');

const isInvalid = (element: Element): boolean => !!controlOf(element)?.validityFlags.length && willValidate(element);

/** How many of our controls are invalid in each form and fieldset. */
const invalidCounts = new WeakMap<Element, number>();

const hasInvalidControls = (container: Element): boolean => !!invalidCounts.get(container);

/** Brings a control's part in those counts up to date. */
export function countInvalid(control: Control): void {
  const { element } = control.state;
  const before = control.countedIn;
  control.knownInvalid = isInvalid(element);
  control.countedIn = control.knownInvalid ? fieldsetsAround(element).concat(control.knownForm || []) : [];
  for (const container of before) invalidCounts.set(container, invalidCounts.get(container)! - 1);
  for (const container of control.countedIn) invalidCounts.set(container, (invalidCounts.get(container) || 0) + 1);
  for (const container of before.concat(control.countedIn)) notify(onRestyle, container);
}

/** For `:invalid`. A form or fieldset with no invalid control of ours is left to the engine. */
export function matchesInvalid(element: Element): boolean | undefined {
  if (controlOf(element)) return willValidate(element) ? isInvalid(element) : undefined;
  return hasInvalidControls(element) || undefined;
}

/** Whether the engine is firing `invalid` only because we asked for its bubble. */
let isBorrowing = false;

function hideBorrowedEvent(event: Event): void {
  if (isBorrowing) event.stopImmediatePropagation();
}

/** The anchor that holds a control's message as its own. */
let lender: HTMLInputElement | undefined;

export function giveBackAnchor(): void {
  lender?.setCustomValidity('');
  lender = undefined;
}

/** Only a native control can show the browser's bubble, so an anchor that is one lends it. */
function showProblem(element: Element, control: Control | undefined): void {
  const anchor = (control?.validationAnchor || element) as HTMLInputElement;
  giveBackAnchor();
  anchor.focus();
  if (controlOf(anchor) || !anchor.willValidate) return;
  if (control && anchor.validity.valid) {
    anchor.setCustomValidity(control.message);
    lender = anchor;
    // Before its own class can read the message back as the input's.
    for (const type of ['beforeinput', 'click', 'blur']) listen(anchor, type, giveBackAnchor, true);
  }
  listen(anchor, 'invalid', hideBorrowedEvent, true);
  isBorrowing = true;
  anchor.reportValidity?.();
  isBorrowing = false;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#statically-validate-the-constraints
export function validate(elements: Element[], isInteractive: boolean): boolean {
  const invalid = elements.filter((element) => {
    const input = element as HTMLInputElement;
    return controlOf(element) ? isInvalid(element) : input.willValidate && !input.validity.valid;
  });
  const [unhandled] = invalid.filter(fireInvalid);
  if (isInteractive && unhandled) showProblem(unhandled, controlOf(unhandled));
  return !invalid.length;
}

/** False if a control of ours is invalid. Otherwise the answer is the engine's to give. */
export const validateForm = (form: Element, isInteractive: boolean): boolean =>
  !hasInvalidControls(form) || validate(listedElements(form), isInteractive);
