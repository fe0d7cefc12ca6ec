// What a walk looks for. Touching a node from script is what costs, so the browser's own selector matching
// skips the rest.
import { support } from '../platform/support.js';

export interface Search {
  /** Matches at least every element that is sought. */
  selector: string;
  readonly parts: Set<string>;
  /** The local names whose plain elements are all sought. */
  readonly names: Set<string>;
  /** The searches that include this one, and so grow with it. */
  readonly wider: Search[];
}

export const EVERYTHING = '*';

/** Beyond this, matching each element against the list costs more than looking at it from script. */
const MOST_PARTS = 64;

/** Rises when a search may find what it did not before. What was known to hold nothing must be searched again. */
export let revision = 0;

/** It must be made before any that it includes has grown. */
export function createSearch(included: Search[] = []): Search {
  const search: Search = { selector: ':not(*)', parts: new Set(), names: new Set(), wider: [] };
  for (const narrower of included) narrower.wider.push(search);
  return search;
}

export function includeSelector(search: Search, selector: string): void {
  const { parts } = search;
  if (parts.has(selector)) return;
  parts.add(selector);
  if (search.selector !== EVERYTHING) revision++;
  search.selector = parts.has(EVERYTHING) || parts.size > MOST_PARTS ? EVERYTHING : [...parts].join();
  for (const wider of search.wider) includeSelector(wider, selector);
}

/** A selector for a local name. An unusual name is never put in one. */
export const typeSelector = (name: string): string => (/^[a-z][a-z\d_-]*$/.test(name) ? name : EVERYTHING);

/** Lets a search reach the candidates and shadow hosts of a local name, which nothing else in its selector matches. */
export function includeKind(search: Search, name: string): void {
  if (!search.parts.has(name)) includeSelector(search, typeSelector(name));
}

/** Has a search find every element of a local name. */
export function includeName(search: Search, name: string): void {
  if (search.names.has(name)) return;
  revision++;
  search.names.add(name);
  includeKind(search, name);
  for (const wider of search.wider) includeName(wider, name);
}

/** Elements that are ours, or could be after a definition. */
export const customElementSearch = /* @__PURE__ */ createSearch();

/** Those, the elements whose removal or adoption matters to a feature, and the shadow hosts that may hold any. */
export const removalSearch = /* @__PURE__ */ createSearch([customElementSearch]);

/** Those, and the elements that have only insertion steps. In Chromium each of their names adds a third to a query. */
export const stepsSearch = /* @__PURE__ */ createSearch([removalSearch]);

/** Those and templates, whose contents are copied with them. */
export const cloningSearch = /* @__PURE__ */ createSearch([stepsSearch]);

/** Our elements, and those of another registry that the browser may take for defined too soon. */
export const anyCustomSearch = /* @__PURE__ */ createSearch([customElementSearch]);

/** Plain elements whose insertion steps matter even in the trees of which a host does not hear everything. */
export const arrivalSearch = /* @__PURE__ */ createSearch();

export function startSearches(): void {
  includeName(cloningSearch, 'template');
  if (!support.hasIsValues) includeSelector(customElementSearch, '[is]');
}

/** To the browser, our elements and their candidates are all `:not(:defined)`, unless it ignores their `is`. */
export function seekUndefined(): void {
  includeSelector(customElementSearch, support.hasDefinedSelector ? ':not(:defined)' : EVERYTHING);
}
