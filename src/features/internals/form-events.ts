// Our controls' part in submission and reset.
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { isElement } from '../../platform/nodes.js';
import { wrap } from '../../platform/patch.js';
import { queueTask } from '../../platform/scheduling.js';
import { inTreeOrder } from '../../platform/tree-order.js';
import type { Global } from '../../platform/world.js';
import { catchUpAround, enqueueCallbackReaction, type Hook } from '../engine.js';
import { controlOf, has, hasInvalidControls } from './control.js';
import { elementsOnPath, NO_PHASE, setDefaultAction } from './default-actions.js';
import { addEntries } from './form-data.js';
import { hasControls, ownedControls } from './listed.js';
import { cancel, interceptInvalid, replaceValidation, validateForm } from './validation.js';

export let hasFormControls = false;

export function expectFormControls(): void {
  hasFormControls = true;
}

/** The form that the engine is about to validate and submit, and the event that asks it to, if there is one. */
let attempt: { form: unknown; submitter: unknown; event?: Event } | undefined;

function noteAttempt(form: unknown, submitter: unknown, event?: Event): void {
  const own = { form, submitter, event };
  attempt = own;
  queueTask(() => {
    if (attempt === own) attempt = undefined;
  });
}

/** Takes a click or a key press. */
export function noteSubmitRequest(event: Event): void {
  const isClick = event.type === 'click';
  if (!isClick && (event as KeyboardEvent).key !== 'Enter') return;
  const source = elementsOnPath(event).find((element) => dom.matches(element, 'button,input')) as
    HTMLInputElement | undefined;
  if (source?.form && (!isClick || source.type === 'submit' || source.type === 'image'))
    noteAttempt(source.form, isClick && source, event);
}

function onInvalid(event: Event): void {
  const { form } = event.target as HTMLInputElement;
  if (interceptInvalid(event) || !form || attempt?.form !== form) return;
  // While the request is still being dispatched, it is a listener that validates.
  if (attempt.event && (attempt.event.eventPhase !== NO_PHASE || attempt.event.defaultPrevented)) return;
  attempt = undefined;
  catchUpAround(form);
  if (hasInvalidControls(form)) replaceValidation(form, event);
}

/** The submission that the next `formdata` event follows from. */
const lastSubmits = new WeakMap<Element, { event: Event; submitter: Element | null }>();

/** An old engine's event does not name its submitter. */
function submitterOf({ submitter, target }: SubmitEvent): Element | null {
  if (submitter !== undefined) return submitter;
  return attempt?.form === target && isElement(attempt.submitter) ? attempt.submitter : null;
}

/** A form with controls has passed validation, and its `submit` event goes on to the page's listeners. */
export const onValidSubmit: Hook<Event> = { run: undefined };

function onSubmit(form: Element, event: SubmitEvent): void {
  const submitter = submitterOf(event);
  attempt = undefined;
  if (!hasControls(form)) return;
  const skipsValidation = has(form, 'novalidate') || (submitter && has(submitter, 'formnovalidate'));
  if (!skipsValidation && !validateForm(form, true)) return cancel(event);
  onValidSubmit.run?.(event);
  lastSubmits.set(form, { event, submitter });
  queueTask(() => lastSubmits.delete(form));
}

function onFormData(form: Element, { formData }: FormDataEvent): void {
  const submit = lastSubmits.get(form);
  addEntries(form, formData, submit?.event.defaultPrevented ? undefined : submit?.submitter);
}

function onReset(form: Element, event: Event): void {
  setDefaultAction(event, () => {
    for (const element of inTreeOrder(ownedControls(form))) {
      enqueueCallbackReaction(controlOf(element)!.state, 'formResetCallback');
    }
  });
}

/** Several listeners on an event's path may be ours. */
const seenEvents = new WeakSet<Event>();

function onFormEvent(event: Event): void {
  const { type, target } = event;
  if (!hasFormControls || !event.isTrusted || seenEvents.has(event) || !isElement(target)) return;
  seenEvents.add(event);
  if (type === 'invalid') return onInvalid(event);
  catchUpAround(target);
  if (type === 'submit') return onSubmit(target, event as SubmitEvent);
  if (!hasControls(target)) return;
  if (type === 'reset') onReset(target, event);
  else onFormData(target, event as FormDataEvent);
}

/** The page's listeners must see the outcome, so ours capture, and on a window are added at installation. */
export function listenForForms(target: EventTarget): void {
  for (const type of ['formdata', 'invalid', 'reset', 'submit']) dom.listen(target, type, onFormEvent, true);
}

export function wrapFormMethods(win: Global): void {
  const prototype = prototypeOf(win, 'HTMLFormElement')!;
  wrap(
    prototype,
    ['checkValidity', 'reportValidity'],
    (native, name) =>
      function () {
        if (!isElement(this)) return native.call(this);
        catchUpAround(this);
        return validateForm(this, name === 'reportValidity') && native.call(this);
      },
  );
  wrap(
    prototype,
    ['requestSubmit'],
    (native) =>
      function (...args) {
        noteAttempt(this, args[0]);
        try {
          return native.apply(this, args);
        } finally {
          attempt = undefined;
        }
      },
  );
}
