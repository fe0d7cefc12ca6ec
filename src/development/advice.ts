// What the checks know of the installed polyfill, from what any script can see, and how they word their advice.
import { brandOf, PACKAGE, privateBrandOf } from '../platform/detection.js';
import { globalOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { attributeOf } from '../platform/nodes.js';
import { type Global, hasXrays, readGlobal, readMember } from '../platform/world.js';

export const hasFeature = (win: Global, name: string): boolean => brandOf(win)?.features?.indexOf(name) !== -1;

/** Our interface says what counts as an instance, if there was a native one. */
const keepsNativeRegistry = (win: Global): boolean =>
  brandOf(win)?.nativeSupport !== 'none' &&
  !Object.getOwnPropertyDescriptor(globalOf(win, 'CustomElementRegistry'), Symbol.hasInstance);

/** An extension's own pages have its API too. */
export function isInContentScript(win: Global): boolean {
  const chrome = globalOf(win, 'chrome') as { runtime?: { id?: string } } | undefined;
  return (
    hasXrays() ||
    !!privateBrandOf(win) ||
    (!!chrome?.runtime?.id && !/extension:$/.test(readGlobal(win, 'location').protocol))
  );
}

export const tagOf = (element: Element): string | null =>
  dom.localName(element).includes('-') ? dom.localName(element) : attributeOf(element, 'is');

export const registryIn = (win: Window): CustomElementRegistry => readGlobal(win, 'customElements');

/** The class that an element's registry has for it. */
export function classFor(element: Element, win: Global): CustomElementConstructor | undefined {
  const tag = tagOf(element);
  const own = tag && hasFeature(win, 'scoped') ? readMember(element, 'customElementRegistry' as never) : undefined;
  const registry = own === undefined ? registryIn(win) : (own as CustomElementRegistry | null);
  return tag ? registry?.get(tag) : undefined;
}

/** Whether an element is a built-in in a browser that takes it for a plain element. */
export const hasIgnoredIs = (element: Element, win: Global): boolean =>
  brandOf(win)?.nativeSupport === 'autonomous' && !!tagOf(element) && !dom.localName(element).includes('-');

/** Whether it is our engine that has upgraded an element, and not the browser's. */
export function isOurs(element: Element, win: Global): boolean {
  const constructor = classFor(element, win);
  if (!constructor || !(element instanceof constructor)) return false;
  return !(keepsNativeRegistry(win) && dom.localName(element).includes('-'));
}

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
