// A control's `invalid` event is trusted natively, and Material Web shows its error text for no other kind.
// Script cannot fire a trusted event. So ours only carries one that the browser fired elsewhere, and every listener
// is handed that.
import { prototypeOf } from '../../platform/globals.js';
import { dispatchEvent, dom } from '../../platform/natives.js';
import { createEvent, nodeDocument } from '../../platform/nodes.js';
import { forward, type Method, type Wrap, wrap } from '../../platform/patch.js';
import { isObject } from '../../platform/webidl.js';
import { type Global, HTML_NAMESPACE } from '../../platform/world.js';

const carried = new WeakMap<object, Event>();

/** The members that tell where an event is on its way, or stop it there. */
const OF_THE_CARRIER = [
  'target',
  'srcElement',
  'currentTarget',
  'eventPhase',
  'composedPath',
  'cancelBubble',
  'stopPropagation',
  'stopImmediatePropagation',
];

function takeTrustedEvent(document: Document): Event | undefined {
  let trusted: Event | undefined;
  const input = dom.createElementNS(document, HTML_NAMESPACE, 'input') as HTMLInputElement;
  input.required = true;
  dom.listen(input, 'invalid', (event) => (trusted = event));
  input.checkValidity();
  return trusted;
}

/** Returns false if a listener cancelled it. */
export function fireInvalid(element: Element): boolean {
  const carrier = createEvent('invalid', true);
  const trusted = takeTrustedEvent(nodeDocument(element))!;
  for (const name of OF_THE_CARRIER) {
    const set = (value: unknown): unknown => Reflect.set(carrier, name, value);
    Object.defineProperty(trusted, name, {
      get: () => forward(carrier, name),
      set,
      enumerable: false,
      configurable: true,
    });
  }
  carried.set(carrier, trusted);
  return dispatchEvent(element, carrier) && !trusted.defaultPrevented;
}

const relays = new WeakMap<object, Method>();
const listeners = new WeakMap<object, object>();

function relayFor(listener: object): Method {
  if (!relays.has(listener)) {
    const relay: Method = function (event, ...others) {
      const handed = (carried.get(event as object) || event) as Event;
      return typeof listener === 'function'
        ? listener.call(this, handed, ...others)
        : (listener as EventListenerObject).handleEvent(handed);
    };
    relays.set(listener, relay);
    listeners.set(relay, listener);
  }
  return relays.get(listener)!;
}

const wrapListenerMethod: Wrap<unknown> = (native, name) =>
  function (...args) {
    const listener = args[1];
    if (args[0] !== 'invalid' || !isObject(listener)) return native.apply(this, args);
    // It may have been added before the first control was defined, as it is.
    if (name === 'removeEventListener') native.apply(this, args);
    args[1] = relayFor(listener);
    return native.apply(this, args);
  };

const wrapHandlerSetter: Wrap<unknown> = (native) =>
  function (handler) {
    native.call(this, typeof handler === 'function' ? relayFor(handler) : handler);
  };

const wrapHandlerGetter: Wrap<unknown> = (native) =>
  function () {
    const handler = native.call(this) as object;
    return listeners.get(handler) || handler;
  };

export function wrapInvalidListeners(win: Global): void {
  wrap(prototypeOf(win, 'EventTarget'), ['addEventListener', 'removeEventListener'], wrapListenerMethod);
  wrap(prototypeOf(win, 'HTMLElement'), ['oninvalid'], wrapHandlerSetter);
  wrap(prototypeOf(win, 'HTMLElement'), ['oninvalid'], wrapHandlerGetter, 'get');
}
