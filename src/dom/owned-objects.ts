// Objects such as classList and style, whose members change the element that they came from.
import { forward, type Wrap } from '../host/patch.js';
import { hasProxy } from '../host/support.js';
import { states } from '../algorithms/state.js';
import { wrapAttributeMember } from './ce-reactions.js';

const owners = new WeakMap<object, Element>();
const proxies = new WeakMap<object, object>();

export const ownerOf = (object: object): Element | undefined => owners.get(object);

function trap(name: 'set' | 'deleteProperty'): (target: object, key: PropertyKey, value?: unknown) => boolean {
  const operation = wrapAttributeMember(function (key, value) {
    return Reflect[name](this, key as PropertyKey, value);
  }, ownerOf);
  return (target, key, value) => operation.call(target, key, value) as boolean;
}

/** The keys of `dataset`, and CSS properties in Chromium, have no setter to wrap. */
const HANDLER: ProxyHandler<object> = {
  get: forward,
  set: trap('set'),
  deleteProperty: trap('deleteProperty'),
};

function needsProxy(element: object, getter: string): boolean {
  const observed = states.get(element)?.definition?.observedAttributes;
  if (!observed?.size) return false;
  return getter === 'style' ? observed.has(getter) : Array.from(observed).some((name) => name.startsWith('data-'));
}

export const trackOwner: Wrap<object> = (native, name) => {
  const hasNamedSetter = hasProxy && (name === 'style' || name === 'dataset');
  return function () {
    const object = native.call(this) as object;
    // Some interfaces reflect a plain string under the same name.
    if (!object || typeof object !== 'object') return object;
    if (!owners.has(object)) owners.set(object, this as Element);
    if (!hasNamedSetter) return object;
    let proxy = proxies.get(object);
    if (!proxy && needsProxy(this, name)) proxies.set(object, (proxy = new Proxy(object, HANDLER)));
    return proxy || object;
  };
};
