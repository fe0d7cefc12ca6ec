// What the standards store on an element, kept where the page cannot see it.
import { dom } from '../platform/natives.js';
import { attributeOf } from '../platform/nodes.js';
import type { ElementState } from './records.js';

// https://dom.spec.whatwg.org/#concept-element-custom-element-state
/** Also stands for "uncustomized": an element's name tells the two apart. */
export const UNDEFINED = 0;
export const FAILED = 1;
export const PRECUSTOMIZED = 2;
export const CUSTOM = 3;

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
