// Objects such as classList and style, whose members change the element that they came from.
import { candidateName, states } from '../engine/state.js';
import { forward, type Method, method } from '../platform/patch.js';
import { hasProxy } from '../platform/support.js';
import { isObject } from '../platform/webidl.js';
import { changeAttributes, changesAttributeOf, takesAttribute } from './attributes.js';

const owners = new WeakMap<object, Element>();
const proxies = new WeakMap<object, object>();

export const ownerOf = (object: unknown): Element | undefined => owners.get(object as object);

/** The keys of `dataset`, and CSS properties in Chromium, have no setter to wrap. */
const HANDLER: ProxyHandler<object> = {
  get: forward,
  set: (target, key, value) =>
    changeAttributes(Reflect.set as Method, Reflect, [target, key, value], ownerOf(target)) as boolean,
  deleteProperty: (target, key) =>
    changeAttributes(Reflect.deleteProperty as Method, Reflect, [target, key], ownerOf(target)) as boolean,
};

function needsProxy(observed: Set<string>, getter: string): boolean {
  if (getter === 'style') return observed.has('style');
  return getter === 'dataset' && [...observed].some((name) => name.startsWith('data-'));
}

export function trackOwner(native: Method<Element>, name: string): Method<Element> {
  const mayNeedProxy = hasProxy && (name === 'style' || name === 'dataset');
  // These two can change an `is` attribute or an element's children, which matters for plain elements too.
  const mattersForAll = name === 'attributes' || name === 'options';
  return method({
    steps() {
      const object = native.call(this);
      // Some interfaces reflect a plain string under the same name.
      if (!isObject(object)) return object;
      const state = states.get(this);
      if (!state && !mattersForAll && candidateName(this) === null) return object;
      if (!owners.has(object)) owners.set(object, this);
      const observed = state?.definition?.observedAttributes;
      if (!mayNeedProxy || !observed?.size) return object;
      if (!proxies.has(object)) proxies.set(object, needsProxy(observed, name) ? new Proxy(object, HANDLER) : object);
      return proxies.get(object);
    },
  });
}

export const ownerAttribute = (native: Method): Method => takesAttribute(native, 0, ownerOf);

export const namespacedOwnerAttribute = (native: Method): Method => takesAttribute(native, 1, ownerOf);

export const reflectOnOwner = (native: Method): Method => changesAttributeOf(native, ownerOf);
