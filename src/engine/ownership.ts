// Whose an element is, where our registry is not the only one.
import { inherits } from '../platform/interfaces.js';
import { dom } from '../platform/natives.js';
import { interfaceName } from '../platform/nodes.js';
import { support } from '../platform/support.js';
import type { Realm } from './records.js';

/** Elements that the browser takes for defined, though no class of a native registry has run on them. */
export const blankElements = new WeakSet<Element>();

/** Whether a native registry has upgraded a candidate. Without `is` values, none can be a built-in. */
export const isNativelyDefined = (element: Element, isAutonomous: boolean): boolean =>
  (isAutonomous ? support.hasDefinedSelector : support.hasIsValues) &&
  dom.matches(element, ':defined') &&
  !blankElements.has(element);

/**
 * Whether another window's registry has upgraded an element. That may be another copy of ours, of any version, which
 * shares nothing with this one. But an interface's prototype has a name of its own, and a class's only inherits one.
 */
export function hasForeignClass(element: Element, realm: Realm): boolean {
  if (inherits(element, realm.nativeHTMLElement.prototype)) return false;
  const prototype = Object.getPrototypeOf(element) as object;
  return interfaceName(prototype) === interfaceName(Object.getPrototypeOf(prototype) as object);
}
