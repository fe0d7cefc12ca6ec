import { warn } from '../host/errors.js';
import { isNativelyDefined } from '../host/support.js';
import { isContentScript } from '../host/world.js';
import { type Definition, isAutonomous } from './definition.js';

const clashes = new WeakSet<Definition>();

/** Whether a native registry owns the element: in a content script, the page's. */
export function isTaken(element: Element, definition: Definition): boolean {
  if (!isContentScript && !definition.registry.realm.nativeRegistry) return false;
  const taken = isNativelyDefined(element, isAutonomous(definition));
  if (taken && isContentScript && !clashes.has(definition)) {
    clashes.add(definition);
    warn(`The page also defines <${definition.name}>. Its elements are left to it:`, element);
  }
  return taken;
}
