// What the engine can do by itself.
import { probe } from './native-support.js';
import { matches } from './natives.js';
import { ownWindow } from './world.js';

const builtInIsDefined = probe(':defined');

export const hasDefinedSelector = builtInIsDefined !== undefined;
export const hasIsValues = builtInIsDefined === false;
export const hasIsSelector = !!probe(':is(:where(p))');
export const hasStateSelector = probe(':state(a)') !== undefined;
export const hasProxy = typeof Proxy === 'function';
export const hasMoveBefore = !!ownWindow && 'moveBefore' in Element.prototype;

/** Whether a native registry has upgraded a candidate. Without `is` values, none can be a built-in. */
export const isNativelyDefined = (element: Element, isAutonomous: boolean): boolean =>
  (isAutonomous ? hasDefinedSelector : hasIsValues) && matches(element, ':defined');
