// Natively a default is no attribute, and components ask for the attribute to learn what their author wants.
// So the members that read one attribute by name do not see ours.
import { states } from '../../algorithms/state.js';
import { getAttribute } from '../../host/natives.js';
import { type Method, wrap } from '../../host/patch.js';
import type { Global } from '../../host/world.js';
import { ariaProperties, attributeFor } from './aria-properties.js';

function holdsDefault(element: unknown, name: unknown): boolean {
  const own = states.get(element as Element)?.ownAttributes;
  const value = own && typeof name === 'string' ? own.get(name) : undefined;
  // Another script's change may not have been replayed yet.
  return (
    value !== undefined && getAttribute(element as Element, name as string) === (typeof value === 'string' ? value : '')
  );
}

const hideByArgument = (native: Method, method: string): Method => {
  const index = method.endsWith('NS') ? 1 : 0;
  const absent = method.startsWith('has') ? false : null;
  return function (...args) {
    const isHidden = holdsDefault(this, args[index]) && !(index === 1 && args[0]);
    return isHidden ? absent : native.apply(this, args);
  };
};

const hideProperty = (native: Method, property: string): Method => {
  const name = attributeFor(property);
  return function () {
    return holdsDefault(this, name) ? null : native.call(this);
  };
};

const wrappedPrototypes = new WeakSet<object>();

/** A page pays for these wrappers only from its first default on. */
export function hideDefaults(win: Global): void {
  const { prototype } = win.Element;
  if (wrappedPrototypes.has(prototype)) return;
  wrappedPrototypes.add(prototype);
  wrap(prototype, ['getAttribute', 'getAttributeNS', 'hasAttribute', 'hasAttributeNS'], hideByArgument);
  wrap(prototype, ariaProperties(win), hideProperty, 'get');
}
