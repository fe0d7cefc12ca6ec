// The points where src/dom/ and src/features/ join the algorithms. Listeners never run the page's code,
// and none depends on another having run first.
import type { Definition } from './definition.js';
import type { Registry } from './registry.js';
import { includeName, insertionSearch } from './searches.js';
import type { ElementState } from './state.js';

type Hook<A, B = void, C = void> = ((a: A, b: B, c: C) => void)[];

export function subscribe<A, B, C>(hook: Hook<A, B, C>, listener: (a: A, b: B, c: C) => void): void {
  if (hook.indexOf(listener) < 0) hook.push(listener);
}

export function notify<A, B, C>(hook: Hook<A, B, C>, a: A, b?: B, c?: C): void {
  for (let i = 0; i < hook.length; i++) hook[i](a, b as B, c as C);
}

// The steps that the DOM standard leaves to other specifications. Each runs after the engine has enqueued its own
// callback for the element. They reach the elements that `insertionSearch` or `removalSearch` finds, and may run
// twice for one change.

/** https://dom.spec.whatwg.org/#concept-node-insert-ext */
export const insertionSteps: Hook<Element, ElementState | undefined> = [];

/** The insertion steps for shadow hosts alone. */
export const hostInsertionSteps: Hook<ElementState> = [];

/** The insertion steps for the elements of one local name alone. */
export const insertionStepsByName = new Map<string, Hook<Element>>();

export function addInsertionSteps(localName: string, steps: (element: Element) => void): void {
  const hook = insertionStepsByName.get(localName) || [];
  subscribe(hook, steps);
  insertionStepsByName.set(localName, hook);
  includeName(insertionSearch, localName);
}

/** https://dom.spec.whatwg.org/#concept-node-adopt-ext, for custom elements. */
export const adoptingSteps: Hook<ElementState> = [];

/**
 * https://dom.spec.whatwg.org/#concept-node-remove-ext
 * The last argument is the subtree that the element left with, if that may be in a new place already.
 */
export const removingSteps: Hook<Element, ElementState | undefined, Node | undefined> = [];

/** https://dom.spec.whatwg.org/#concept-node-children-changed-ext */
export const childrenChangedSteps: Hook<Node> = [];

/** https://dom.spec.whatwg.org/#concept-element-attributes-change-ext, for elements whose attributes are watched. */
export const attributeChangeSteps: Hook<ElementState, string> = [];

/** https://dom.spec.whatwg.org/#concept-node-clone-ext: the copy, its source, and the fallback registry. */
export const cloningSteps: Hook<Node, Node, Registry | null | undefined> = [];

// Events in the engine, for which the standards have no name.

/** All the elements of one insertion have had their steps. */
export const afterInsertion: Hook<Element[]> = [];

/** All the elements of one removal have had their steps. */
export const afterRemoval: Hook<Element[]> = [];

/** An element turned out to be connected, and no record says to which tree. */
export const onFoundConnected: Hook<Element> = [];

/** An element that is not ours is where the standard would enqueue its adoptedCallback, if it changed documents. */
export const onPossibleAdoption: Hook<Element> = [];

/** A definition was added, and its candidates are about to be upgraded. */
export const onDefined: Hook<Definition> = [];

/** An element's upgrade is about to read its attributes. */
export const beforeUpgrade: Hook<Element> = [];

/** An element became custom. */
export const onCustomized: Hook<ElementState> = [];

/** Script in this world made a node and its descendants, for a registry unless it is a copy or a document. */
export const onCreated: Hook<Node, Registry | null | undefined> = [];

/** `attachShadow()` made a root, for the registry in its options if there was one. The options come last. */
export const onShadowAttached: Hook<ElementState, Registry | null | undefined, object> = [];

/** A search met a shadow root that did not come from our `attachShadow()`. */
export const onShadowRootFound: Hook<ShadowRoot> = [];

/** Which pseudo-classes an element matches may have changed. */
export const onRestyle: Hook<Element> = [];

/** A definition made more pseudo-classes ours to answer. */
export const onPseudoClassesAdded: Hook<Definition> = [];

/** No script is running, so whatever still looks in progress was terminated. */
export const onIdle: Hook<void> = [];
