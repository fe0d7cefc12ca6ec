// Whose an element is, where our registry is not the only one. These are the engine's questions to its host.
import { interfaceName } from '../platform/globals.js';
import { inherits } from '../platform/interfaces.js';
import { dom } from '../platform/natives.js';
import { support } from '../platform/support.js';
import type { Definition, Realm } from './records.js';
import { states } from './state.js';

/** One call of `cloneNode()` or `importNode()`. */
export interface Copying {
  readonly original: Node;
  /** What `importNode()` needs to copy as much as the call does. */
  readonly depth: unknown;
  readonly importer: Document | undefined;
  /** The elements of the original's own tree whose copies may have steps. */
  readonly originals: Element[];
  /** Runs the cloning steps on a copy, which by default the member itself makes. */
  makeCopy(copy?: Node): Node;
}

export interface Ownership {
  /** Has the browser make an HTML element for one of our definitions, and records its `is` value. */
  createElement(document: Document, qualifiedName: string, is?: string): Element;
  /** Whether our definitions apply to an element at all. */
  mayUpgrade(element: Element): boolean;
  /** Whether another registry has upgraded a candidate already. */
  isTaken(element: Element, definition: Definition): boolean;
  /** The definition of another registry that an element waits for us to upgrade it with. */
  foreignDefinitionOf?(element: Element): Definition | undefined;
  /** Makes a copy and upgrades it, where calling the member and searching the result would not do. */
  copyNode?(call: Copying): Node;
  /** A call is about to change the tree that a node is in. Calls that only join detached nodes go untold. */
  beforeChange?(node: Node): void;
  /** A call is about to connect its arguments to a node, and with them these elements, if it has listed them. */
  beforeConnection?(parent: Node, args: unknown[], elements?: Element[]): void;
}

export let ownership: Ownership;

export function setOwnership(answers: Ownership): void {
  ownership = answers;
}

/** Elements that the browser takes for defined, though no class of a native registry has run on them. */
export const blankElements = new WeakSet<Element>();

/** It may be a native registry's. If not, the browser's own refusal of `attachInternals()` is the right one. */
export const isLeftToBrowser = (element: Element): boolean =>
  !states.get(element)?.definition && !blankElements.has(element);

/** Whether a native registry has upgraded a candidate. Without `is` values, none can be a built-in. */
export const isNativelyDefined = (element: Element, isAutonomous: boolean): boolean =>
  (isAutonomous ? support.hasDefinedSelector : support.hasIsValues) &&
  dom.matches(element, ':defined') &&
  !blankElements.has(element);

/**
 * Whether another window's registry has upgraded an element. That may be another copy of ours, of any version, which
 * shares nothing with this one. But an interface's prototype has a name of its own, and a class's only inherits one.
 */
export function hasForeignClass(element: Element, realm: Realm): boolean {
  if (inherits(element, realm.nativeHTMLElement.prototype)) return false;
  const prototype = Object.getPrototypeOf(element) as object;
  return interfaceName(prototype) === interfaceName(Object.getPrototypeOf(prototype) as object);
}
