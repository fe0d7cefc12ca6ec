// The failed state.
import { onRestyle } from '../engine/hooks.js';
import { windowOf } from '../engine/realms.js';
import { warn } from '../platform/errors.js';
import { reportException } from '../platform/report.js';
import type { Definition } from './definition.js';
import { type ElementState, FAILED } from './state.js';

export function fail(state: ElementState, definition: Definition): void {
  state.customElementState = FAILED;
  state.definition = undefined;
  state.firstReaction = undefined;
  onRestyle.run?.(state.element);
  warn(`<${definition.name}> failed to construct. This element will not be tried again:`, state.element);
}

export function failWith(exception: unknown, state: ElementState, definition: Definition, asUnknown: boolean): void {
  // First, because an error listener may touch the element.
  state.customElementState = FAILED;
  state.firstReaction = undefined;
  const { element } = state;
  if (asUnknown && Object.isExtensible(element)) {
    Object.setPrototypeOf(element, windowOf(element).HTMLUnknownElement.prototype);
  }
  reportException(exception, definition.elementConstructor);
  fail(state, definition);
}
