// The marker attribute, which says where an element differs from what the engine would match.
import { writeAttribute } from '../../dom/tracking/unobserved.js';
import { getAttribute, localName } from '../../host/natives.js';
import { hasIsValues } from '../../host/support.js';
import { isContentScript } from '../../host/world.js';
import { isShielded } from '../../algorithms/ownership.js';
import { pseudoClasses, statesSets } from '../../algorithms/pseudo-classes.js';
import { states } from '../../algorithms/state.js';
import { canCombine, MARKER, stateToken } from './rewrite.js';

const stateTokens = (element: Element): string[] => Array.from(statesSets.get(element) || [], stateToken);

/** The value that the marker needs for the `wanted` pseudo-classes. */
export function markerFor(element: Element, wanted: Set<string>): string | null {
  const tokens = wanted.has('state') ? stateTokens(element) : [];
  pseudoClasses.forEach((test, name) => {
    const matches = wanted.has(name) ? test(element) : undefined;
    const engineAgrees =
      name === 'defined' &&
      !isShielded(element) &&
      (canCombine ? !matches && (hasIsValues || localName(element).includes('-')) : matches);
    if (matches !== undefined && !engineAgrees) tokens.push(matches ? name : 'not-' + name);
  });
  return tokens.join(' ') || null;
}

export function mark(element: Element, wanted: Set<string>): void {
  const marker = markerFor(element, wanted);
  // A marker on an element that we know nothing of may be another extension's.
  if (marker || !isContentScript || states.has(element)) writeAttribute(element, MARKER, marker);
  if (!wanted.has('part') || !statesSets.has(element)) return;
  const parts = getAttribute(element, 'part')
    ?.split(/\s+/)
    .filter((part) => !part.startsWith('--'));
  if (parts) writeAttribute(element, 'part', parts.concat(stateTokens(element)).join(' '));
}
