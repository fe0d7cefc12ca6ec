// A control's `invalid` event is trusted natively, and Material Web shows its error text for no other kind.
// Script cannot fire a trusted event. So a listener on the control whose own code asks for `isTrusted` gets a
// view of our event that says it is. Every other listener gets the event itself.
import { forward, type Method, prototypeOf, wrap } from '../../platform/patch.js';
import { dispatchEvent } from '../../platform/rare-natives.js';
import { hasProxy } from '../../platform/support.js';
import type { Global } from '../../platform/world.js';
import { controlOf } from './control.js';

const views = new WeakMap<object, object>();
const relays = new WeakMap<object, Method>();

const TRUSTED: ProxyHandler<Event> = {
  get: (event, key) => key === 'isTrusted' || forward(event, key),
  set: (event, key, value) => Reflect.set(event, key, value),
};

/** Returns false if a listener cancelled it. */
export function fireInvalid(element: Element): boolean {
  const event = new Event('invalid', { cancelable: true });
  if (hasProxy) views.set(event, new Proxy(event, TRUSTED));
  return dispatchEvent(element, event);
}

function relayFor(listener: Method): Method {
  if (!relays.has(listener)) {
    relays.set(listener, function (event) {
      return listener.call(this, views.get(event as object) || event);
    });
  }
  return relays.get(listener)!;
}

const asksForTrust = (listener: unknown): listener is Method =>
  typeof listener === 'function' && Function.prototype.toString.call(listener).includes('isTrusted');

export function wrapInvalidListeners(win: Global): void {
  wrap<object>(
    prototypeOf(win, 'EventTarget'),
    ['addEventListener', 'removeEventListener'],
    (native, name) =>
      function (...args) {
        if (args[0] !== 'invalid' || !controlOf(this) || !asksForTrust(args[1])) return native.apply(this, args);
        // It may have been added before the upgrade, as it is.
        if (name === 'removeEventListener') native.apply(this, args);
        args[1] = relayFor(args[1]);
        return native.apply(this, args);
      },
  );
}
