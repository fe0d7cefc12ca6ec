// The failed state, and the work in progress that a terminated script leaves behind, since it runs no `finally`.
import { reportException, warn } from '../platform/errors.js';
import { prototypeOf } from '../platform/globals.js';
import { onRestyle } from './hooks.js';
import { windowOf } from './realms.js';
import type { Definition, ElementState, Registry } from './records.js';
import { FAILED } from './state.js';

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
    Object.setPrototypeOf(element, prototypeOf(windowOf(element), 'HTMLUnknownElement')!);
  }
  reportException(exception, definition.elementConstructor);
  fail(state, definition);
}

export interface Construction {
  readonly definition: Definition;
  /** What super() is to return: the element being upgraded, or the new one of `createElement`. */
  readonly state: ElementState;
  readonly isUpgrade: boolean;
  alreadyConstructed: boolean;
}

/** Every definition's construction stack, and the active custom element constructor map, in one list. */
export const constructions: Construction[] = [];

/** The registries whose "element definition is running" flag is set. */
export const runningRegistries = new Set<Registry>();

// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#throw-on-dynamic-markup-insertion-counter
/** The document whose parser would, natively, be in the middle of creating an element. */
export let blockedDocument: Document | undefined;

export function blockDocument(document?: Document): void {
  blockedDocument = document;
}

/** Only to be called with no other script on the stack. */
export function abandonWork(): void {
  for (const { state, definition } of constructions.splice(0)) fail(state, definition);
  runningRegistries.clear();
  blockDocument();
}
