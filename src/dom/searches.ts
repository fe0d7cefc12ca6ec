// What a walk looks for. Touching a node from script is what costs, so the engine's own selector matching
// skips the rest.
import { support } from '../platform/support.js';

export interface Search {
  /** Matches at least every element that is sought. */
  selector: string;
  readonly parts: Set<string>;
  /** The local names whose elements are all sought. */
  readonly names: Set<string>;
  /** The searches that include this one, and so grow with it. */
  readonly wider: Search[];
}

export const EVERYTHING = '*';

/** Beyond this, matching each element against the list costs more than looking at it from script. */
const MOST_PARTS = 64;

export function createSearch(included: Search[] = [], names: string[] = []): Search {
  const search: Search = { selector: ':not(*)', parts: new Set(), names: new Set(), wider: [] };
  for (const narrower of included) {
    narrower.wider.push(search);
    narrower.parts.forEach((part) => includeSelector(search, part));
    narrower.names.forEach((name) => search.names.add(name));
  }
  for (const name of names) includeName(search, name);
  return search;
}

export function includeSelector(search: Search, selector: string): void {
  const { parts } = search;
  if (parts.has(selector)) return;
  parts.add(selector);
  search.selector = parts.has(EVERYTHING) || parts.size > MOST_PARTS ? EVERYTHING : Array.from(parts).join();
  for (const wider of search.wider) includeSelector(wider, selector);
}

/** A selector for a local name. An unusual name is never put in one. */
export const typeSelector = (name: string): string => (/^[a-z][a-z\d_-]*$/.test(name) ? name : EVERYTHING);

export function includeName(search: Search, name: string): void {
  if (search.names.has(name)) return;
  search.names.add(name);
  includeSelector(search, typeSelector(name));
  for (const wider of search.wider) includeName(wider, name);
}

/** Elements that are ours, or could be after a definition. */
export const customElementSearch = /* @__PURE__ */ createSearch();

/** Hosts that `customElementSearch` misses, and whose shadow trees may hold what it seeks. */
export const shadowHostSearch = /* @__PURE__ */ createSearch();

/** What an upgrade of a whole subtree needs. */
export const upgradeSearch = /* @__PURE__ */ createSearch([customElementSearch, shadowHostSearch]);

/** Elements that have removing steps. A feature adds those that it has steps for. */
export const removalSearch = /* @__PURE__ */ createSearch([upgradeSearch]);

/** Elements that have insertion steps. All that have removing steps are among them. */
export const insertionSearch = /* @__PURE__ */ createSearch([removalSearch]);

/** Our elements, and those that may be blank. */
export const anyCustomSearch = /* @__PURE__ */ createSearch([customElementSearch]);

/** What the replay of a call lists, so that the reactions of every custom element can find their place. */
export const replaySearch = /* @__PURE__ */ createSearch([insertionSearch, anyCustomSearch]);

/** Plain elements whose insertion steps matter even in the trees of which a host does not hear everything. */
export const arrivalSearch = /* @__PURE__ */ createSearch();

/** The kinds of candidate that all searches seek, besides their names. Each only ever turns on. */
export const sought = { autonomous: false, isValues: false };

/** To the browser, our autonomous elements and their candidates are all `:not(:defined)`. */
export function seekAutonomous(): void {
  sought.autonomous = true;
  includeSelector(customElementSearch, support.hasDefinedSelector ? ':not(:defined)' : EVERYTHING);
}

/** So are customized built-ins, unless the browser ignores `is`. */
export function seekIsValues(): void {
  sought.isValues = true;
  if (!support.hasIsValues) includeSelector(customElementSearch, '[is]');
}
