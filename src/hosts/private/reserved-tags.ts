// Which tags are the extension's. One that it has not defined may be the site's component, or one that it will define
// later, and only the extension can say which.
import { definedNames, isValidCustomElementName } from '../../engine/registry.js';
import { privateBrandOf } from '../../platform/detection.js';
import { ownWindow } from '../../platform/world.js';

/** It is undefined until the extension has said which tags are its own. */
let prefixes: string[] | undefined;

export const hasReserved = (): boolean => !!prefixes;

export function addPrefixes(more: string[]): void {
  prefixes = [...new Set(more.concat(prefixes || []))];
}

export const isOwnTag = (name: string): boolean =>
  definedNames.has(name) || !!prefixes?.some((prefix) => name.startsWith(prefix));

/** Whether the page's definitions must be kept off a new element. */
export const isKeptTag = (name: string): boolean => !prefixes || isOwnTag(name);

/** It finds any prefix or defined name, and was made when there were `count` of them. */
let mentions: { readonly count: number; readonly pattern: RegExp } | undefined;

/** One search of the markup spares a look at each of the site's tags. */
export function mayHaveKeptTag(markup: string): boolean {
  if (!prefixes) return true;
  const count = prefixes.length + definedNames.size;
  if (mentions?.count !== count) {
    const words = [...prefixes, ...definedNames].map((word) => word.replace(/\W/g, '\\$&'));
    mentions = { count, pattern: new RegExp(`[<"](?:${words.join('|')})`) };
  }
  return count > 0 && mentions.pattern.test(markup);
}

/** The registry may be that of a copy which came first, or of an ancestor's. */
export function shareReservation(win: Window): void {
  if (prefixes) privateBrandOf(win)?.addPrefixes(prefixes);
}

export function reserve(...given: string[]): void {
  for (const prefix of given) {
    if (typeof prefix !== 'string') throw new TypeError('reserveTags() takes each prefix as a string of its own.');
    if (!isValidCustomElementName(`${prefix || 'a'}-a`)) {
      throw new TypeError(`No tag starts with "${prefix}": start with a-z, and avoid capitals, spaces, / and >.`);
    }
  }
  addPrefixes(given);
  shareReservation(ownWindow());
}
