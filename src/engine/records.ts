// What the standards store for a definition, a registry, a window and an element. Each leads to the others.
import type { Global, Interface } from '../platform/world.js';

export type Callback = (this: Element, ...args: unknown[]) => void;

export type CallbackName =
  | 'connectedCallback'
  | 'disconnectedCallback'
  | 'connectedMoveCallback'
  | 'adoptedCallback'
  | 'attributeChangedCallback'
  | 'formAssociatedCallback'
  | 'formResetCallback'
  | 'formDisabledCallback'
  | 'formStateRestoreCallback';

// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-element-definition
export interface Definition {
  readonly registry: Registry;
  readonly name: string;
  readonly localName: string;
  /** The interface that the class must extend. */
  readonly elementInterface: string;
  readonly elementConstructor: CustomElementConstructor;
  readonly elementPrototype: object;
  readonly lifecycleCallbacks: Partial<Record<CallbackName, Callback>>;
  readonly observedAttributes: Set<string>;
  readonly disabledFeatures: string[];
  readonly formAssociated: boolean;
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#customelementregistry
export interface Registry {
  readonly realm: Realm;
  /** The `CustomElementRegistry` that the page sees. */
  readonly platformObject: object;
  readonly isScoped: boolean;
  /** The documents in which a new definition looks for its candidates. */
  readonly documents: () => Document[];
  readonly byName: Map<string, Definition>;
  readonly byConstructor: Map<unknown, Definition>;
  readonly whenDefinedPromises: Map<string, { promise: Promise<unknown>; resolve(constructor: unknown): void }>;
}

/** Where a window's definitions go. Its host says. */
export interface DefinitionSteps {
  /** Takes a definition that has passed all the checks of `define()`. */
  addDefinition(definition: Definition): void;
  /** Takes an element that has been constructed for one of its definitions. */
  customize(state: ElementState, definition: Definition): void;
  /** What `super()` returns to a class that is none of our definitions', if it is someone else's. */
  constructNatively(realm: Realm, base: Interface, newTarget: Interface): object | undefined;
}

export interface Realm extends DefinitionSteps {
  readonly win: Global;
  lastDocument: Document;
  /** The methods of the window's own registry, if it has one that takes definitions. */
  readonly nativeRegistry: CustomElementRegistry | undefined;
  readonly nativeHTMLElement: Interface;
  /** What `HTMLElement` was before us. An ES5 adapter may have replaced the browser's. */
  readonly previousHTMLElement: Interface;
  globalRegistry: Registry;
  /** The names of the features that the window has, whether they are ours or the browser's. */
  readonly features: string[];
}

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
  /** Watches the element's attributes, if anything depends on them. Only the layers above look inside it. */
  attributeWatcher: object | undefined;
}

export interface Reaction {
  readonly callback: Callback;
  readonly args: unknown[];
  next: Reaction | undefined;
}

export const isAutonomous = (definition: Definition): boolean => definition.name === definition.localName;
