// Tells from markup's text that parsing it makes nothing that we care for. A false match only costs time.
import { engine } from '../engine/registry.js';
import { stepsSearch } from './searches.js';

/** A tag name with a hyphen, or an `is` attribute. */
export const CANDIDATE = /<[^\s/<>!][^\s/<>]*-|[\s/"']is\s*=/i;

let withSteps = CANDIDATE;
let nameCount = 0;

export function isPlainMarkup(markup: unknown): boolean {
  const { names } = stepsSearch;
  if (names.size !== nameCount) {
    nameCount = names.size;
    withSteps = new RegExp(`${CANDIDATE.source}|[<:](${[...names].join('|')})\\b`, 'i');
  }
  return typeof markup === 'string' && !engine.tracksEveryNode && !withSteps.test(markup);
}
