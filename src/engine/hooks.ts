// The points where hosts and features join the engine. Listeners never run the page's code, and none depends on
// another having run first.
import type { Definition, ElementState, Registry } from './records.js';

export interface Hook<A, B = void, C = void> {
  listeners?: Listener<A, B, C>[];
  /** Calls them all. It is undefined while there are none, so that a caller can skip working out the arguments. */
  run: Listener<A, B, C> | undefined;
}

type Listener<A, B, C> = (a: A, b: B, c: C) => void;

export function subscribe<A, B, C>(hook: Hook<A, B, C>, listener: Listener<A, B, C>): void {
  const listeners = (hook.listeners ||= []);
  if (listeners.indexOf(listener) < 0) listeners.push(listener);
  hook.run ||= (a, b, c) => {
    for (let i = 0; i < listeners.length; i++) listeners[i](a, b, c);
  };
}

// The steps that the DOM standard leaves to other specifications. Each runs after the engine has enqueued its own
// callback for the element. They reach the elements that `stepsSearch` finds, and may run
// twice for one change.

/** https://dom.spec.whatwg.org/#concept-node-insert-ext */
export const insertionSteps: Hook<Element, ElementState | undefined> = { run: undefined };

/**
 * https://dom.spec.whatwg.org/#concept-node-adopt-ext
 * Only a custom element remembers its document, so for any other they also run if that has not changed.
 */
export const adoptingSteps: Hook<Element, ElementState | undefined> = { run: undefined };

/**
 * https://dom.spec.whatwg.org/#concept-node-remove-ext
 * The last argument is the subtree that the element left with, if that may be in a new place already.
 */
export const removingSteps: Hook<Element, ElementState | undefined, Node | undefined> = { run: undefined };

/** https://dom.spec.whatwg.org/#concept-node-children-changed-ext */
export const childrenChangedSteps: Hook<Node> = { run: undefined };

/** https://dom.spec.whatwg.org/#concept-element-attributes-change-ext, for elements whose attributes are watched. */
export const attributeChangeSteps: Hook<ElementState, string> = { run: undefined };

/** https://dom.spec.whatwg.org/#concept-node-clone-ext: the copy, its source, and any document that imports it. */
export const cloningSteps: Hook<Node, Node, Document | undefined> = { run: undefined };

// Events in the engine that have several listeners, and for which the standards have no name.

/** All the elements of one insertion have had their steps. */
export const afterInsertion: Hook<Element[]> = { run: undefined };

/** All the elements of one removal have had their steps. */
export const afterRemoval: Hook<Element[]> = { run: undefined };

/** A definition was added, and its candidates are about to be upgraded. */
export const onDefined: Hook<Definition> = { run: undefined };

/** An element became custom. */
export const onCustomized: Hook<ElementState> = { run: undefined };

/**
 * Script in this world made a node and its descendants, for a registry unless it is a copy or a document.
 * As with the cloning steps, a node that holds nothing with steps may go untold, unless `tracks.everyNode`.
 */
export const onCreated: Hook<Node, Registry | null | undefined> = { run: undefined };

/** Which pseudo-classes an element matches may have changed. */
export const onRestyle: Hook<Element> = { run: undefined };

/** No script is running, so whatever still looks in progress was terminated. */
export const onIdle: Hook<void> = { run: undefined };
