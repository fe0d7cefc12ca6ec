// Whose an element is, where our registry is not the only one.
import type { Definition } from '../algorithms/definition.js';
import { dom } from '../platform/natives.js';
import { support } from '../platform/support.js';

/**
 * Elements that the browser takes for defined, though no class of a native registry has run on them.
 * One that is waiting for its class has the definition to upgrade it with.
 */
export const blankElements = new WeakMap<Element, Definition | undefined>();

/** Whether a native registry has upgraded a candidate. Without `is` values, none can be a built-in. */
export const isNativelyDefined = (element: Element, isAutonomous: boolean): boolean =>
  (isAutonomous ? support.hasDefinedSelector : support.hasIsValues) &&
  dom.matches(element, ':defined') &&
  !blankElements.has(element);
