// https://w3c.github.io/aria/#ARIAMixin
import type { Global } from '../../platform/world.js';

/**
 * Lists the attributes that hold a default, each with its value. It is written for copies of the element,
 * which may come through markup, so that they do not take the defaults for their author's.
 */
export const MARKER = 'ce-aria';

/** The properties that the engine has on Element. */
export const ariaProperties = (win: Global): string[] =>
  Object.keys(win.Element.prototype)
    .filter((name) => /^aria[A-Z]/.test(name) && name !== 'ariaNotify')
    .concat('role');

export const isElementReference = (property: string): boolean => /Elements?$/.test(property);

export const attributeFor = (property: string): string =>
  property
    .replace(/^aria/, 'aria-')
    .replace(/Elements?$/, '')
    .toLowerCase();
