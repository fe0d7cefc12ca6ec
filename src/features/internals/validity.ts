// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
import { onRestyle } from '../engine.js';
import { closestHTML, type Control, controlOf, fieldsetsAround, has, isDisabled } from './control.js';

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
  !isDisabled(element) && !has(element, 'readonly') && !closestHTML(element, 'datalist');

export const isInvalid = (element: Element): boolean =>
  !!controlOf(element)?.validityFlags.length && willValidate(element);

/** How many of our controls are invalid in each form and fieldset. */
const invalidCounts = new WeakMap<Element, number>();

export const hasInvalidControls = (container: Element): boolean => !!invalidCounts.get(container);

/** Brings a control's part in those counts up to date. */
export function countInvalid(control: Control): void {
  const { element } = control.state;
  const before = control.countedIn;
  control.knownInvalid = isInvalid(element);
  if (!control.knownInvalid && before.length === 0) return;
  control.countedIn = control.knownInvalid ? fieldsetsAround(element).concat(control.knownForm || []) : [];
  for (const container of before) invalidCounts.set(container, invalidCounts.get(container)! - 1);
  for (const container of control.countedIn) invalidCounts.set(container, (invalidCounts.get(container) || 0) + 1);
  for (const container of before.concat(control.countedIn)) onRestyle.run?.(container);
}

/** For `:invalid`. A form or fieldset with no invalid control of ours is left to the engine. */
export function matchesInvalid(element: Element): boolean | undefined {
  if (controlOf(element)) return willValidate(element) ? isInvalid(element) : undefined;
  return hasInvalidControls(element) || undefined;
}
