// Whose an element is, where our registry is not the only one.
import { dom } from '../platform/natives.js';
import { support } from '../platform/support.js';

/** Elements that the browser takes for defined, though no class of a native registry has run on them. */
export const blankElements = new WeakSet<Element>();

/** Whether a native registry has upgraded a candidate. Without `is` values, none can be a built-in. */
export const isNativelyDefined = (element: Element, isAutonomous: boolean): boolean =>
  (isAutonomous ? support.hasDefinedSelector : support.hasIsValues) &&
  dom.matches(element, ':defined') &&
  !blankElements.has(element);
