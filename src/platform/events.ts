// Events, without the global `Event`, which MooTools replaces.

/** The `eventPhase` of an event that is not being dispatched. */
export const NO_PHASE = 0;

export function createEvent(type: string, isCancelable = false): Event {
  const event = document.createEvent('Event');
  event.initEvent(type, false, isCancelable);
  return event;
}
