// The failed state.
import { warn } from '../host/errors.js';
import { reportException } from '../host/report.js';
import type { Definition } from './definition.js';
import { notify, onRestyle } from './hooks.js';
import { windowOf } from './registry.js';
import { type ElementState, FAILED } from './state.js';

export function fail(state: ElementState, definition: Definition): void {
  state.customElementState = FAILED;
  state.definition = undefined;
  state.firstReaction = undefined;
  notify(onRestyle, state.element);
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
