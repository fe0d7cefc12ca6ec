// What the engine can do by itself. Every probe leaves the native registry untouched.
import { createElementNS, HTML_NAMESPACE, matches } from './natives.js';
import { type Global, isContentScript, ownWindow, read } from './world.js';

/** Whether a new `<p is>` matches the selector, or undefined if the engine cannot parse it. */
function probe(selector: string): boolean | undefined {
  try {
    return matches(createElementNS(document, HTML_NAMESPACE, 'p', { is: 'a-' }), selector);
  } catch {
    return undefined;
  }
}

const builtInIsDefined = probe(':defined');

export const hasDefinedSelector = builtInIsDefined !== undefined;
export const hasIsValues = builtInIsDefined === false;
export const hasIsSelector = !!probe(':is(:where(p))');
export const hasProxy = typeof Proxy === 'function';
export const hasMoveBefore = !!ownWindow && 'moveBefore' in Element.prototype;

/** Whether a native registry has upgraded a candidate. Without `is` values, none can be a built-in. */
export const isNativelyDefined = (element: Element, isAutonomous: boolean): boolean =>
  (isAutonomous ? hasDefinedSelector : hasIsValues) && matches(element, ':defined');

/** The window's own registry, if definitions can be handed to it. */
export const usableRegistry = (win: Global): CustomElementRegistry | undefined =>
  !isContentScript && (win.customElements as Partial<CustomElementRegistry> | undefined)?.define
    ? win.customElements
    : undefined;

export const REGISTRY_METHODS = ['define', 'get', 'getName', 'whenDefined', 'upgrade'];

export function detectSupport(win: Global): 'full' | 'autonomous' | 'none' {
  const registry = usableRegistry(win);
  const isComplete =
    registry &&
    'attachInternals' in win.HTMLElement.prototype &&
    REGISTRY_METHODS.every((name) => read(registry, name));
  return isComplete ? (hasIsValues ? 'full' : 'autonomous') : 'none';
}
