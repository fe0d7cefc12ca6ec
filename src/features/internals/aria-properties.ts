// https://w3c.github.io/aria/#ARIAMixin
import type { Global } from '../../host/world.js';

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
