// The marker attribute, which says where an element differs from what a rewritten rule would take it for.
// It is output only: nothing here reads it.
import { dom } from '../../platform/natives.js';
import { nodeDocument } from '../../platform/nodes.js';
import { support } from '../../platform/support.js';
import {
  attributeChangeSteps,
  blankElements,
  type ElementState,
  ensureState,
  FAILED,
  insertionSteps,
  isCustom,
  lookUpDefinition,
  onRestyle,
  ownership,
  restoreLater,
  states,
  subscribe,
  visitDocument,
  watchAttributes,
  watching,
  writeAttribute,
} from '../engine.js';
import { pseudoClasses, statesSets } from '../shared/pseudo-classes.js';
import { isListedAsDefined } from './defined-names.js';
import { canCombine, MARKER, partToken, stateToken, UNAFFECTED } from './rewrite.js';

/** The pseudo-classes that each document's sheets use, as `rewrite` names them. */
const usedByDocument = new WeakMap<Document, Set<string>>();

function definedToken(element: Element): string | undefined {
  const state = states.get(element);
  if (isCustom(state)) return canCombine() && !isListedAsDefined(element) ? 'defined' : undefined;
  if (pseudoClasses.get('defined')!(element) !== false) return undefined;
  // One that is about to be upgraded would only lose its marker again.
  if (state?.customElementState !== FAILED && lookUpDefinition(element)) return undefined;
  const engineKnows = (support.hasIsValues || dom.localName(element).includes('-')) && !blankElements.has(element);
  return canCombine() && engineKnows && !isListedAsDefined(element) ? undefined : 'not-defined';
}

function tokenFor(element: Element, name: string): string | undefined {
  if (name === 'defined') return definedToken(element);
  const isMatch = pseudoClasses.get(name)!(element);
  // The engine has an answer of its own only for forms and fieldsets.
  return isMatch ? name : isMatch === false && !isCustom(states.get(element)) ? `not-${name}` : undefined;
}

const stateTokens = (element: Element): string[] => [...(statesSets.get(element) || [])].map(stateToken);

function markerTokens(element: Element, used: Set<string>): string[] {
  const tokens = used.has('state') ? stateTokens(element) : [];
  pseudoClasses.forEach((_, name) => {
    const token = used.has(name) ? tokenFor(element, name) : undefined;
    if (token) tokens.push(token);
  });
  return tokens;
}

function partTokens(element: Element, used: Set<string>): string[] {
  const tokens = used.has('part state') ? stateTokens(element) : [];
  pseudoClasses.forEach((answer, name) => {
    if (used.has(`part ${name}`) && answer(element)) tokens.push(name);
  });
  const isContainer = used.has('part valid') && dom.matches(element, 'form[part],fieldset[part]');
  if (isContainer && !pseudoClasses.get('invalid')!(element)) tokens.push(UNAFFECTED);
  return tokens.map(partToken);
}

function updateParts(element: Element, tokens: string[]): void {
  const words = dom.getAttribute(element, 'part')?.split(/\s+/);
  const own = words?.filter((word) => !word.startsWith(partToken('')));
  if (own && (tokens.length > 0 || own.length < words!.length))
    writeAttribute(element, 'part', own.concat(tokens).join(' '));
}

export function updateMarkers(element: Element): void {
  const used = usedByDocument.get(nodeDocument(element));
  // Waiting for insertion keeps the marker out of a constructor's way.
  if (!used || !dom.isConnected(element)) return;
  const tokens = markerTokens(element, used);
  const parts = partTokens(element, used);
  if (tokens.length > 0 || parts.length > 0) {
    // Elements that can never be ours get no marker, except in our own trees and around our controls.
    if (!ownership.mayUpgrade(element) && !states.has(element) && !watching.ownsTree(dom.getRootNode(element))) return;
    watchAttributes(ensureState(element));
  }
  // A marker on an element that we know nothing of may be another world's.
  if (!states.has(element) && !watching.ownsTree(nodeDocument(element))) return;
  writeAttribute(element, MARKER, tokens.join(' ') || null);
  if (states.get(element)?.attributeWatcher || isCustom(states.get(element))) updateParts(element, parts);
}

function restoreMarkers({ element }: ElementState, name: string): void {
  if (name === MARKER || name === 'part') restoreLater(element, updateMarkers);
}

export const usesPseudoClass = (document: Document, name: string): boolean => !!usedByDocument.get(document)?.has(name);

/** Starts keeping the markers for some pseudo-classes in a document. */
export function markFor(document: Document, names: Set<string>): void {
  const used = usedByDocument.get(document) || new Set<string>();
  const { size } = used;
  names.forEach((name) => used.add(name));
  if (used.size === size) return;
  usedByDocument.set(document, used);
  subscribe(insertionSteps, updateMarkers);
  subscribe(onRestyle, updateMarkers);
  subscribe(attributeChangeSteps, restoreMarkers);
  visitDocument(document, updateMarkers);
}
