// A control's `invalid` event is trusted natively, and Material Web shows its error text for no other kind.
// Script cannot fire a trusted event, so the control's own listeners get a view of ours that says it is.
import { dispatchEvent } from '../../host/natives.js';
import { forward, type Method, prototypeOf, wrap } from '../../host/patch.js';
import { hasProxy } from '../../host/support.js';
import type { Global } from '../../host/world.js';
import { controlOf } from './control.js';

const views = new WeakMap<object, object>();
const relays = new WeakMap<object, Method>();

/** Returns false if a listener cancelled it. */
export function fireInvalid(element: Element): boolean {
  const event = new Event('invalid', { cancelable: true });
  const get = (_: object, key: PropertyKey): unknown => key === 'isTrusted' || forward(event, key);
  if (hasProxy) views.set(event, new Proxy(Object.create(Event.prototype) as object, { get }));
  return dispatchEvent(element, event);
}

function relayFor(listener: Method): Method {
  const relay: Method =
    relays.get(listener) ||
    function (event) {
      return listener.call(this, views.get(event as object) || event);
    };
  relays.set(listener, relay);
  return relay;
}

export function wrapInvalidListeners(win: Global): void {
  wrap<object>(
    prototypeOf(win, 'EventTarget'),
    ['addEventListener', 'removeEventListener'],
    (native) =>
      function (...args) {
        if (args[0] === 'invalid' && typeof args[1] === 'function' && controlOf(this))
          args[1] = relayFor(args[1] as Method);
        return native.apply(this, args);
      },
  );
}
