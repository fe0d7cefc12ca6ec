// Our controls' part in submission, reset and label clicks.
import { allWatchersOf } from '../../dom/tracking/roots.js';
import { catchUpAll } from '../../dom/tracking/watchers.js';
import { isElement, listen, localName, matches } from '../../host/natives.js';
import { wrap } from '../../host/patch.js';
import { queueMicrotask, queueTask } from '../../host/scheduling.js';
import type { Global } from '../../host/world.js';
import { enqueueCallbackReaction, withElementQueue } from '../../algorithms/reactions.js';
import { states } from '../../algorithms/state.js';
import { ownedControls } from './association.js';
import { controlOf, has, isDisabled } from './control.js';
import { onFormData } from './form-data.js';
import { labeledControl } from './labels.js';
import { listedElements } from './listed.js';
import { validateForm } from './validity.js';

/** Default actions, each waiting for the end of its event's dispatch. */
const pendingActions = new Map<Event, () => void>();

function runDefaultActions(): void {
  pendingActions.forEach((action, event) => {
    if (event.eventPhase) return;
    pendingActions.delete(event);
    if (!event.defaultPrevented) withElementQueue(action);
  });
}

function setDefaultAction(event: Event, action: () => void): void {
  pendingActions.set(event, action);
  // After a user's click, microtasks run between the listeners.
  queueMicrotask(runDefaultActions);
  queueTask(runDefaultActions);
}

function cancel(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const isDisabledControl = (target: object): boolean => !!controlOf(target) && isDisabled(target as Element);

const INTERACTIVE = 'label,a[href],audio[controls],button,details,embed,iframe,input,select,textarea,video[controls]';

function onClick(event: Event): void {
  const path = (event.composedPath?.() || [event.target]).filter(isElement);
  if (event.isTrusted && path.some(isDisabledControl)) return event.stopImmediatePropagation();
  const label = path.find((element) => matches(element, INTERACTIVE));
  const control = label && localName(label) === 'label' && (labeledControl(label) as HTMLElement | undefined);
  if (!control || path.indexOf(control) >= 0) return;
  setDefaultAction(event, () => {
    control.focus();
    control.click();
  });
}

/** Several listeners on an event's path may be ours. */
const seenEvents = new WeakSet<Event>();

function onFormEvent(event: Event): void {
  const form = event.target as Element;
  if (!event.isTrusted || seenEvents.has(event) || !isElement(form)) return;
  seenEvents.add(event);
  catchUpAll(allWatchersOf(form));
  if (!ownedControls(form).length) return;
  if (event.type === 'formdata') return onFormData(form, (event as FormDataEvent).formData);
  if (event.type === 'reset') {
    return setDefaultAction(event, () => {
      for (const control of listedElements(form).map(controlOf)) {
        if (control) enqueueCallbackReaction(control.state, 'formResetCallback');
      }
    });
  }
  const { submitter } = event as SubmitEvent;
  if (has(form, 'novalidate') || (submitter && has(submitter, 'formnovalidate'))) return;
  if (!validateForm(form, true)) cancel(event);
}

/** Listens as early on the events' path as it can, so that the page's listeners see the outcome. */
export function listenAt(node: Node): void {
  const target = (!isElement(node) && (node as Document).defaultView) || node;
  for (const type of ['formdata', 'reset', 'submit']) listen(target, type, onFormEvent, true);
  listen(target, 'click', onClick, true);
}

export function wrapActivation(win: Global): void {
  const form = win.HTMLFormElement.prototype;
  for (const prototype of [form, win.HTMLElement.prototype]) {
    wrap<object>(
      prototype,
      ['reset', 'click', 'focus'],
      (native, name) =>
        function (...args) {
          const delegatesFocus = name === 'focus' && states.get(this)?.attachedRoot?.delegatesFocus;
          if (isDisabledControl(this) && !delegatesFocus) return;
          native.apply(this, args);
          // A reset button's callbacks take the backup element queue, natively too.
          if (name === 'reset' || !isElement(this) || !matches(this, '[type=reset]')) runDefaultActions();
        },
    );
  }
  wrap<Element>(
    form,
    ['checkValidity', 'reportValidity'],
    (native, name) =>
      function () {
        if (isElement(this)) catchUpAll(allWatchersOf(this));
        return validateForm(this, name === 'reportValidity') && native.call(this);
      },
  );
}
