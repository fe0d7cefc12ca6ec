// Says each thing once, in words that fit how the reader loads the polyfill.
import { PACKAGE } from '../platform/brand.js';
import type { Global } from '../platform/world.js';
import { isInContentScript, keepsNativeRegistry } from './installation.js';

export const reader = { usesScripts: false };

const given = new Set<string>();

/** Returns false if it has been asked about the same thing before. */
export const isNew = (subject: string): boolean => !given.has(subject) && !!given.add(subject);

/** `heading` is one in the troubleshooting page. */
export function advise(heading: string, subject: string, message: string): void {
  if (!isNew(`${heading} ${subject}`)) return;
  const anchor = heading.toLowerCase().replace(/ /g, '-');
  console.warn('%s', `${PACKAGE}: ${message} See docs/troubleshooting.md#${anchor}`);
}

function fullScriptFor(win: Global): string {
  if (isInContentScript(win)) return 'custom-elements.extension.min.js';
  return keepsNativeRegistry(win) ? 'custom-elements.auto.min.js' : 'custom-elements.min.js';
}

export const howToAdd = (win: Global, addOn: string): string =>
  reader.usesScripts
    ? `Load ${fullScriptFor(win)} in place of the lean script.`
    : `Import '${PACKAGE}/${addOn}' after the entry.`;

export const howToLoadFirst = (): string =>
  reader.usesScripts
    ? "Load the polyfill's script before the one that defines it."
    : 'Import the polyfill above the module that defines it, in a chunk of its own if you bundle.';
