// The points where src/dom/ and src/features/ join the algorithms. Listeners never run the page's code.
import type { Definition } from './definition.js';
import type { Registry } from './registry.js';
import type { ElementState } from './state.js';

type Hook<A, B = void, C = void> = ((a: A, b: B, c: C) => void)[];

export function subscribe<A, B, C>(hook: Hook<A, B, C>, listener: (a: A, b: B, c: C) => void): void {
  if (hook.indexOf(listener) < 0) hook.push(listener);
}

export function notify<A, B, C>(hook: Hook<A, B, C>, a: A, b?: B, c?: C): void {
  for (let i = 0; i < hook.length; i++) hook[i](a, b as B, c as C);
}

/** A definition was added, and its candidates are about to be upgraded. */
export const onDefined: Hook<Definition> = [];

/** An element became custom. */
export const onCustomized: Hook<ElementState> = [];

/** A walk met an element that may be in a new place. The third argument is the subtree it was removed with. */
export const onPlaced: Hook<Element, ElementState | undefined, Node | undefined> = [];

/** An attribute of an observed element changed. */
export const onAttributeChanged: Hook<ElementState, string> = [];

/** A node's children may have changed. */
export const onChildrenChanged: Hook<Node> = [];

/** Script in this world made a node and its descendants, for a registry. Copies have none: see `onCloned`. */
export const onCreated: Hook<Node, Registry | null | undefined> = [];

/** An element, shadow root or document was copied: the copy, its source, and the fallback registry. */
export const onCloned: Hook<Node, Node, Registry | null | undefined> = [];

/** Which pseudo-classes an element matches may have changed. */
export const onRestyle: Hook<Element> = [];

/** No script is running, so whatever still looks in progress was terminated. */
export const onIdle: Hook<void> = [];

/** `attachShadow()` made a root, for the registry in its options if there was one. */
export const onShadowAttached: Hook<ElementState, Registry | null | undefined> = [];
