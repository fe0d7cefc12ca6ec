// What the standards store on an element, kept where the page cannot see it.
import type { Watcher } from '../dom/tracking/watchers.js';
import { dom } from '../platform/natives.js';
import { attributeOf } from '../platform/nodes.js';
import type { Definition } from './definition.js';
import type { Reaction } from './reactions.js';

// https://dom.spec.whatwg.org/#concept-element-custom-element-state
/** Also stands for "uncustomized": an element's name tells the two apart. */
export const UNDEFINED = 0;
export const FAILED = 1;
export const PRECUSTOMIZED = 2;
export const CUSTOM = 3;

export interface ElementState {
  readonly element: Element;
  customElementState: number;
  definition: Definition | undefined;
  /** The custom element reaction queue, as a linked list. */
  firstReaction: Reaction | undefined;
  lastReaction: Reaction | undefined;
  /** Undefined means that the `is` attribute still tells. */
  isValue: string | null | undefined;
  attachedRoot: ShadowRoot | undefined;
  /** Whether script attached the root before the element was custom, which keeps it from ElementInternals. */
  hasEarlyRoot: boolean;
  /** Where the callbacks so far have told the element it is. */
  knownConnected: boolean;
  knownDocument: Document | undefined;
  /** The attributes that hold our output, and so are not there for the author's code, each with what it stands for. */
  ownAttributes: Map<string, unknown> | undefined;
  /** Watches the element's attributes, if anything depends on them. */
  attributeWatcher: Watcher | undefined;
}

export const states = new WeakMap<object, ElementState>();

export function ensureState(element: Element): ElementState {
  let state = states.get(element);
  if (!state) {
    state = {
      element,
      customElementState: UNDEFINED,
      definition: undefined,
      firstReaction: undefined,
      lastReaction: undefined,
      isValue: undefined,
      attachedRoot: undefined,
      hasEarlyRoot: false,
      knownConnected: false,
      knownDocument: undefined,
      ownAttributes: undefined,
      attributeWatcher: undefined,
    };
    states.set(element, state);
  }
  return state;
}

export const isCustom = (state: ElementState | undefined): state is ElementState & { customElementState: 3 } =>
  state?.customElementState === CUSTOM;

// https://dom.spec.whatwg.org/#concept-element-is-value
export function isValueOf(element: Element): string | null {
  const isValue = states.get(element)?.isValue;
  return isValue === undefined ? attributeOf(element, 'is') : isValue;
}

/** The name of the only definition that could apply to an element. */
export function candidateName(element: Element, name = dom.localName(element)): string | null {
  return name.includes('-') ? name : isValueOf(element);
}
