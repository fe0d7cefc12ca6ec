// Makes elements the extension's own, and keeps the page's definitions off them.
import { isNativelyDefined } from '../../engine/ownership.js';
import { definedNames } from '../../engine/registry.js';
import { candidateName } from '../../engine/state.js';
import { dom } from '../../platform/natives.js';
import { isHTMLElement, isInWindow } from '../../platform/nodes.js';
import { HTML_NAMESPACE } from '../../platform/world.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { wantedOncePlaced } from '../worlds/ancestors.js';
import { warnOfClash } from '../worlds/index.js';
import { pageRegistry, shieldWhenAllowed } from './frame-shield.js';
import { hasRegistryShield, shieldWithRegistry } from './registry-shield.js';

export const WAY_ROUND = 'Make it with createElement(), innerHTML or cloneNode(), or if you did,';

const owned = new WeakSet<Element>();
const claimedNames = new Set<string>();

export const isOwned = (element: Element): boolean => owned.has(element);

/** Whether the extension has defined a tag, or made an element with it. */
export const usesName = (name: string): boolean => claimedNames.has(name) || definedNames.has(name);

/** The page's elements in markup that we have parsed. */
export const leftToPage = new WeakSet<Element>();

/** What lies unclaimed in an inert document, such as a template or a response, is nobody's yet. */
export const isUnclaimed = (element: Element): boolean =>
  !owned.has(element) && !leftToPage.has(element) && !isInWindow(element);

export function own(element: Element): void {
  owned.add(element);
  wantedOncePlaced.add(element);
}

/** The name of the definition that could apply to a node, if one could. `is` is for a new element. */
export function customName(node: Node, is?: string): string | undefined {
  const name = isHTMLElement(node) ? (candidateName(node) ?? is) : undefined;
  return name?.includes('-') ? name : undefined;
}

export const isUpgradedByPage = (element: Element, name: string): boolean =>
  isNativelyDefined(element, name === dom.localName(element));

/** Asking makes an element, which is the only way in Chromium. */
function pageDefines(element: Element, name: string): boolean {
  const options = name === dom.localName(element) ? {} : { is: name };
  return dom.matches(dom.createElementNS(document, HTML_NAMESPACE, dom.localName(element), options), ':defined');
}

/** Returns false if the page's class would get the element. */
function shield(element: Element, name: string, isForWindow: boolean): boolean {
  if (pageRegistry) return shieldWhenAllowed(element, name, isForWindow);
  if (!hasRegistryShield()) return !(isForWindow && pageDefines(element, name));
  shieldWithRegistry(element);
  return true;
}

/** Takes a new element. `isForWindow` is false for what may stay in an inert document. */
export function claimElement(element: Element, name: string, isForWindow: boolean): void {
  claimedNames.add(name);
  // Two classes on one element would break both, so the page gets it.
  if (shield(element, name, isForWindow)) own(element);
  else warnOfClash(name, element, WAY_ROUND);
}

/** A copy belongs to whoever has its original. One of nobody's is the extension's, unless only the page has a class for it. */
function isOwnCopy(copy: Element, source: Element, name: string): boolean {
  if (isUnclaimed(source)) return !isUpgradedByPage(copy, name) && (definedNames.has(name) || !pageRegistry?.get(name));
  return isOwned(source) && !isUpgradedByPage(source, name);
}

export function claimCopy(copy: Node, source: Node): void {
  if (!isHTMLElement(copy)) return;
  const shadowRoot = dom.shadowRoot(copy);
  if (shadowRoot) setShadowRoot(copy, shadowRoot);
  const name = customName(source);
  if (name && isOwnCopy(copy, source as Element, name)) claimElement(copy, name, isInWindow(copy));
}
