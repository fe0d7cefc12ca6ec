// Whose an element is, where our registry is not the only one.
import { warn } from '../host/errors.js';
import { createElementNS, HTML_NAMESPACE } from '../host/natives.js';
import { isNativelyDefined } from '../host/support.js';
import { isContentScript } from '../host/world.js';
import { type Definition, isAutonomous } from './definition.js';

type ElementMaker = (document: Document, qualifiedName: string, is?: string) => Element;

/** Whether this is a content script's private registry, which upgrades only the elements that it owns. */
export let isPrivate = false;

/** Has the engine make an HTML element for one of our definitions. */
export let makeElement: ElementMaker = (document, name, is) => createElementNS(document, HTML_NAMESPACE, name, { is });

export function makePrivate(makeOwnElement: ElementMaker): void {
  isPrivate = true;
  makeElement = makeOwnElement;
}

const owned = new WeakSet<Element>();

export function own(element: Element): void {
  owned.add(element);
}

export const isOwned = (element: Element): boolean => isPrivate && owned.has(element);

export const mayUpgrade = (element: Element): boolean => !isPrivate || owned.has(element);

/** Elements that are :defined to the engine only so that the page cannot upgrade them. */
const shielded = new WeakSet<Element>();

export function noteShielded(element: Element): void {
  shielded.add(element);
}

/** Elements that a native registry has taken, but whose class has yet to run, or failed when we ran it. */
export const postponedUpgrades = new WeakMap<Element, Definition>();

/** Whether the engine takes an element for defined, though no class of a native registry has run on it. */
export const isShielded = (element: Element): boolean => (isPrivate ? shielded : postponedUpgrades).has(element);

/** Whether a native registry has upgraded a candidate: in a content script, the page's. */
export const isPageDefined = (element: Element, isAutonomous: boolean): boolean =>
  isNativelyDefined(element, isAutonomous) && !isShielded(element);

const clashes = new Set<string>();

export function warnOfClash(name: string, element: Element): void {
  if (clashes.has(name)) return;
  clashes.add(name);
  const wayRound = isPrivate
    ? 'Make it with createElement(), innerHTML or cloneNode(), or if you did, give your tag another name'
    : 'Use custom-elements-anywhere/extension, or give your tag another name';
  warn(`The page also defines <${name}>, so this element is left to it. ${wayRound}:`, element);
}

/** Whether a native registry has the element already. */
export function isTaken(element: Element, definition: Definition): boolean {
  if (!isContentScript && !definition.registry.realm.nativeRegistry) return false;
  const taken = isPageDefined(element, isAutonomous(definition));
  if (taken && isContentScript) warnOfClash(definition.name, element);
  return taken;
}
