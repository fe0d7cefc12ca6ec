// Default semantics. The accessibility tree can only be reached through attributes, so the defaults
// become the attributes that the author has not set, once the element is connected.
import { captureUnwrapped } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { createMutationObserver } from '../../platform/scheduling.js';
import { readMember } from '../../platform/world.js';
import {
  attributeChangeSteps,
  attributeWatcherOf,
  catchUp,
  type ElementState,
  insertionSteps,
  isCustom,
  onRestyle,
  restoreLater,
  states,
  subscribe,
  unobserved,
  watchAttributes,
  windowOf,
  writeAttribute,
} from '../engine.js';
import { attributeFor, hideDefaults, isElementReference, MARKER } from './aria-attributes.js';
import { has, isInside } from './control.js';

interface Semantics {
  /** By property, what ElementInternals was given. */
  readonly explicit: Map<string, unknown>;
  /** What a form control's state and labels imply. These rank lowest. */
  readonly implied: Map<string, unknown>;
  /** Watches the text of references into the shadow root. */
  observer?: MutationObserver;
}

const semanticsOf = new WeakMap<Element, Semantics>();

/** The browser's own setter causes no callback. */
function setReference(element: Element, property: string, value: unknown): void {
  const set = captureUnwrapped<(element: Element, value: unknown) => void>('Element', property, 'set');
  unobserved([attributeWatcherOf(element)], () => set(element, value));
}

const markerWord = (name: string, value: string | null): string =>
  `${name}=${(value || '').replace(/[%\s]/g, encodeURIComponent)}`;

function writeMarker({ element, ownAttributes }: ElementState): void {
  const words = [...ownAttributes!.keys()].map((name) => markerWord(name, dom.getAttribute(element, name)));
  writeAttribute(element, MARKER, words.join(' ') || null);
}

/** An upgrade starts by taking off what a copy has from its original's defaults, unless that was changed since. */
export function removeCopiedDefaults(element: Element): void {
  const marker = dom.getAttribute(element, MARKER);
  if (marker === null) return;
  for (const word of marker.split(' ')) {
    const [name] = word.split('=');
    const isDefault = word === name || word === markerWord(name, dom.getAttribute(element, name));
    if (isDefault && isAriaAttribute(name)) writeAttribute(element, name, null);
  }
  writeAttribute(element, MARKER, null);
}

const isAriaAttribute = (name: string): boolean => name === 'role' || name.startsWith('aria-');

function applyDefault(state: ElementState, property: string, value: unknown): void {
  const { element } = state;
  const own = state.ownAttributes!;
  const name = attributeFor(property);
  const isAuthors = !own.has(name) && dom.getAttribute(element, name) !== null;
  if (isAuthors || (own.get(name) ?? null) === value) return;
  if (value !== null && isElementReference(property)) setReference(element, property, value);
  else writeAttribute(element, name, value as string | null);
  if (value === null) own.delete(name);
  else own.set(name, value);
}

/** An attribute cannot refer into a shadow root, so such references give their text instead. */
function spellOut(
  { element, attachedRoot }: ElementState,
  values: Map<string, unknown>,
  references: string,
  text: string,
): void {
  const elements = values.get(references) as Element[] | null | undefined;
  if (!values.has(text)) values.set(text, null);
  if (!elements?.some((other) => isInside(other, attachedRoot!))) return;
  values.set(references, null).set(text, elements.map((other) => readMember(other, 'textContent')).join(' '));
  const semantics = semanticsOf.get(element)!;
  semantics.observer ||= createMutationObserver(document, () => applyDefaults(element));
  semantics.observer.observe(attachedRoot!, { characterData: true, childList: true, subtree: true });
}

function applyDefaults(element: Element): void {
  const semantics = semanticsOf.get(element);
  const state = semantics && states.get(element);
  if (!isCustom(state) || !dom.isConnected(element)) return;
  const { explicit, implied } = semantics!;
  state.ownAttributes ||= new Map();
  watchAttributes(state);
  const values = new Map(implied);
  explicit.forEach((value, property) => values.set(property, value ?? implied.get(property) ?? null));
  // An aria-label outranks a <label>, but the attribute that stands for the label would outrank it.
  const hasOwnName =
    explicit.get('ariaLabel') || (!state.ownAttributes.has('aria-label') && has(element, 'aria-label'));
  if (hasOwnName && !explicit.get('ariaLabelledByElements')) values.set('ariaLabelledByElements', null);
  spellOut(state, values, 'ariaLabelledByElements', 'ariaLabel');
  spellOut(state, values, 'ariaDescribedByElements', 'ariaDescription');
  values.forEach((value, property) => applyDefault(state, property, value));
  writeMarker(state);
}

function yieldToAuthor(state: ElementState, name: string): void {
  const { element } = state;
  if (!state.ownAttributes || !semanticsOf.has(element) || !(name === MARKER || isAriaAttribute(name))) return;
  // A copy may be made before the microtask, and must not lose what is now the author's.
  if (name !== MARKER && dom.getAttribute(element, MARKER) !== null) writeMarker(state);
  restoreLater(element, applyDefaults);
}

export const explicitDefault = (element: Element, property: string): unknown =>
  semanticsOf.get(element)?.explicit.get(property) ?? null;

export function setDefault(element: Element, rank: 'explicit' | 'implied', property: string, value: unknown): void {
  let semantics = semanticsOf.get(element);
  if ((semantics?.[rank].get(property) ?? null) === value) return;
  if (!semantics) {
    semantics = { explicit: new Map(), implied: new Map() };
    semanticsOf.set(element, semantics);
    hideDefaults(windowOf(element));
    subscribe(insertionSteps, applyDefaults);
    subscribe(onRestyle, applyDefaults);
    subscribe(attributeChangeSteps, yieldToAuthor);
  }
  semantics[rank].set(property, value);
  catchUp(attributeWatcherOf(element));
  applyDefaults(element);
}
