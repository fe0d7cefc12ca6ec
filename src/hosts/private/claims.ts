// Makes elements the extension's own, and keeps the page's definitions off them.
import { isNativelyDefined } from '../../engine/ownership.js';
import type { Definition } from '../../engine/records.js';
import { definedNames } from '../../engine/registry.js';
import { candidateName, states } from '../../engine/state.js';
import { dom } from '../../platform/natives.js';
import { isHTMLElement, isInWindow, isNode, nodeDocument } from '../../platform/nodes.js';
import { support } from '../../platform/support.js';
import { inTreeOrder } from '../../platform/tree-order.js';
import { WeakList } from '../../platform/weak-list.js';
import { hasXrays } from '../../platform/world.js';
import { addCandidate } from '../../tracking/candidates.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { insertElements } from '../../tracking/tree-steps.js';
import { followElement, wantedOncePlaced } from '../worlds/ancestors.js';
import { warnOfClash } from '../worlds/index.js';
import { expectDefinition } from './dead-components.js';
import { shieldWhenAllowed } from './frame-shield.js';
import { pageDefines } from './page-registry.js';
import { hasRegistryShield, shieldWithRegistry } from './registry-shield.js';
import { isKeptTag, isOwnTag } from './reserved-tags.js';
import { keepFromShield, withoutShield } from './shield-spread.js';

export const WAY_ROUND = 'Make it with createElement(), innerHTML or cloneNode(), or if you did,';

const owned = new WeakSet<Element>();
const keptNames = new Set<string>();

/** Whether our definitions apply to an element. */
export const isOwned = (element: Element): boolean => owned.has(element);

/** Whether a tag is the extension's, or it has kept an element with it. */
export const usesName = (name: string): boolean => keptNames.has(name) || isOwnTag(name);

/** What the extension made with a tag that is not its own. Such an element is left alone until it defines the tag. */
const lent = new WeakSet<Element>();

/** Those, and its own that wait in an inert document, where the page may take them unseen. */
const waitingByName = new Map<string, WeakList<Element>>();

export const isExtensions = (element: Element): boolean => owned.has(element) || lent.has(element);

/** The page's elements in markup that we have parsed. */
export const leftToPage = new WeakSet<Element>();

/** What lies unclaimed in an inert document, such as a template or a response, is nobody's yet. */
const isUnclaimed = (element: Element): boolean =>
  !isExtensions(element) && !leftToPage.has(element) && !isInWindow(element);

function own(element: Element): void {
  owned.add(element);
  wantedOncePlaced.add(element);
}

/** Takes elements that may be in their places already, in tree order. It gives them no shield. */
export function takeOver(elements: Element[]): void {
  elements.forEach(own);
  const connected = elements.filter(dom.isConnected);
  for (const document of new Set(connected.map(nodeDocument))) {
    insertElements(
      connected.filter((element) => nodeDocument(element) === document),
      document,
    );
  }
}

/** The name of the definition that could apply to a node, if one could. `is` is for a new element. */
export function customName(node: Node, is?: string): string | undefined {
  const name = isHTMLElement(node) ? (candidateName(node) ?? is) : undefined;
  return name?.includes('-') ? name : undefined;
}

export const isUpgradedByPage = (element: Element, name: string): boolean =>
  isNativelyDefined(element, name === dom.localName(element));

function awaitDefinition(element: Element, name: string): void {
  if (!waitingByName.has(name)) waitingByName.set(name, new WeakList<Element>(isNode));
  waitingByName.get(name)!.add(element);
}

function lend(element: Element, name: string): void {
  awaitDefinition(element, name);
  lent.add(element);
  keepFromShield(element);
}

/** For when the extension defines a tag that some of its elements have waited for. */
export function reclaim({ name }: Definition): void {
  const waiting = waitingByName.get(name)?.items() || [];
  waitingByName.delete(name);
  const taken = waiting.find((element) => isUpgradedByPage(element, name));
  if (taken) warnOfClash(name, taken, 'Pass its prefix to reserveTags(), or');
  const elements = waiting.filter((element) => !isUpgradedByPage(element, name));
  takeOver(inTreeOrder(elements.filter((element) => lent.has(element))));
  for (const element of elements) {
    followElement(element);
    if (dom.isConnected(element)) addCandidate(nodeDocument(element), element, name, NaN);
  }
}

/** Without `is` values, the page's registry has no built-ins. */
export const needsShield = (element: Element, name: string): boolean =>
  support.hasIsValues || name === dom.localName(element);

/** Returns false if the page's class would get the element. */
function shield(element: Element, name: string, isForWindow: boolean): boolean {
  if (!needsShield(element, name)) return true;
  if (hasXrays()) return shieldWhenAllowed(element, name, isForWindow);
  if (!hasRegistryShield()) return !(isForWindow && pageDefines(name));
  shieldWithRegistry(element);
  return true;
}

/** Takes a new element. `isForWindow` is false for what may stay in an inert document. */
export function claimElement(element: Element, name: string, isForWindow: boolean): void {
  if (!isKeptTag(name)) return lend(element, name);
  keptNames.add(name);
  // Two classes on one element would break both, so the page gets it.
  if (!shield(element, name, isForWindow)) return warnOfClash(name, element, WAY_ROUND);
  own(element);
  if (isForWindow) expectDefinition(name);
  // It is upgraded when it reaches a window, even if it is the page that takes it there.
  else if (definedNames.has(name)) followElement(element);
  else awaitDefinition(element, name);
}

/** Takes a new element that the browser has made in its place, where it is too late for a shield. */
export function claimInPlace(element: Element, name: string): void {
  if (!isKeptTag(name)) lend(element, name);
  else if (isUpgradedByPage(element, name)) warnOfClash(name, element, WAY_ROUND);
  else own(element);
}

/** For the elements that were kept in an inert document, and may now have left it. */
export function expectDefinitions(elements: Element[]): void {
  for (const element of elements) {
    const name = !states.get(element)?.definition && owned.has(element) && customName(element);
    if (name && keptNames.has(name) && isInWindow(element)) expectDefinition(name);
  }
}

/** A copy belongs to whoever has its original. One of nobody's is the extension's, unless only the page has a class for it. */
function isOwnCopy(copy: Element, source: Element, name: string): boolean {
  if (!isUnclaimed(source)) return lent.has(source) || (isOwned(source) && !isUpgradedByPage(source, name));
  return !isKeptTag(name) || (!isUpgradedByPage(copy, name) && (isOwnTag(name) || !pageDefines(name)));
}

export function claimCopy(copy: Node, source: Node): void {
  if (!isHTMLElement(copy)) return;
  const shadowRoot = dom.shadowRoot(copy);
  if (shadowRoot) setShadowRoot(copy, shadowRoot);
  const name = customName(source);
  if (!name) return;
  const isOwn = isOwnCopy(copy, source as Element, name);
  const element = isOwn && isKeptTag(name) ? copy : withoutShield(copy, source as Element);
  if (!isOwn) return keepFromShield(element);
  if (isUpgradedByPage(element, name)) claimInPlace(element, name);
  else claimElement(element, name, isInWindow(element));
}
