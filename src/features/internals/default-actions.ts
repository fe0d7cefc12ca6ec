// What the browser would do after an event, and we must do in its place.
import { isElement } from '../../platform/nodes.js';
import { queueMicrotask, queueTask } from '../../platform/scheduling.js';
import { withElementQueue } from '../engine.js';

/** The `eventPhase` of an event that is not being dispatched. */
export const NO_PHASE = 0;

const pending: { event: Event; action: () => void }[] = [];

/** Runs the actions whose events are over. The wrappers that dispatch events call it before they return. */
export function runPendingActions(): void {
  for (const entry of pending.filter(({ event }) => event.eventPhase === NO_PHASE)) {
    const index = pending.indexOf(entry);
    if (index >= 0) pending.splice(index, 1)[0].action();
  }
}

export function afterDispatch(event: Event, action: () => void): void {
  pending.push({ event, action });
  // After a user's input, microtasks run between the listeners, and so too early.
  queueMicrotask(runPendingActions);
  queueTask(runPendingActions);
}

export function setDefaultAction(event: Event, action: () => void): void {
  afterDispatch(event, () => {
    if (!event.defaultPrevented) withElementQueue(action);
  });
}

/** The elements on an event's path, innermost first. */
export const elementsOnPath = (event: Event): Element[] => (event.composedPath?.() || [event.target]).filter(isElement);
