// Joins clicks, keys and focus to labels, disabled controls and submission.
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { nodeDocument } from '../../platform/nodes.js';
import { type Wrap, wrap } from '../../platform/patch.js';
import { queueTask } from '../../platform/scheduling.js';
import type { Global } from '../../platform/world.js';
import { runPendingActions } from './default-actions.js';
import {
  beforeFocusMoves,
  delegatesFocus,
  hideFromFocus,
  isDisabledControl,
  onFocus,
  refusesFocus,
  restoreTabIndexes,
  WITHHELD_EVENTS,
  withholdMouseEvent,
} from './disabled.js';
import { listenForForms, noteSubmitRequest } from './form-events.js';
import { onLabelClick } from './labels.js';

function onMouseEvent(event: Event): void {
  const isWithheld = withholdMouseEvent(event);
  if (event.type !== 'click') return;
  noteSubmitRequest(event);
  if (!isWithheld) onLabelClick(event);
}

const listening = new WeakSet<Node>();

/** Takes a control's form or root, and listens as early on the events' path as it can. */
export function listenAt(node: Node): void {
  if (listening.has(node)) return;
  const win = node === nodeDocument(node) && dom.defaultView(nodeDocument(node));
  listening.add(node);
  // document.open() takes a window's listeners away, so those are added again in a later task.
  if (win) queueTask(() => listening.delete(node));
  const target = win || node;
  listenForForms(target);
  for (const type of WITHHELD_EVENTS) dom.listen(target, type, onMouseEvent, true);
  for (const type of ['keydown', 'beforetoggle']) dom.listen(target, type, beforeFocusMoves, true);
  dom.listen(target, 'keypress', noteSubmitRequest, true);
  dom.listen(target, 'focus', onFocus, true);
}

const thenRunActions: Wrap<object> = (native) =>
  function (...args) {
    const result = native.apply(this, args);
    runPendingActions();
    return result;
  };

/** A dialog, a popover and a host that delegates the focus each pick one of their descendants for it. */
const choosesFocus: Wrap<Element> = (native, name) =>
  function (...args) {
    if (name === 'focus' && refusesFocus(this)) return undefined;
    if (name === 'focus' && !delegatesFocus(this)) return native.apply(this, args);
    hideFromFocus(nodeDocument(this));
    try {
      return native.apply(this, args);
    } finally {
      restoreTabIndexes();
    }
  };

export function wrapActivation(win: Global): void {
  const prototype = prototypeOf(win, 'HTMLElement')!;
  wrap(prototypeOf(win, 'EventTarget'), ['dispatchEvent'], thenRunActions);
  wrap(prototypeOf(win, 'HTMLFormElement'), ['reset'], thenRunActions);
  wrap<object>(
    prototype,
    ['click'],
    (native) =>
      function () {
        if (isDisabledControl(this)) return;
        native.call(this);
        // A reset button's callbacks take the backup element queue, natively too.
        if (!dom.matches(this as Element, '[type=reset]')) runPendingActions();
      },
  );
  wrap(prototype, ['focus', 'showPopover', 'togglePopover'], choosesFocus);
  wrap(prototypeOf(win, 'HTMLDialogElement'), ['show', 'showModal'], choosesFocus);
}
