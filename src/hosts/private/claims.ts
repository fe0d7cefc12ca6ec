// Makes elements the extension's own, and keeps the page's definitions off them.
import { candidateName } from '../../algorithms/state.js';
import { setShadowRoot } from '../../dom/traversal.js';
import { isNativelyDefined } from '../../engine/ownership.js';
import { dom } from '../../platform/natives.js';
import { HTML_NAMESPACE, isHTMLElement, nodeDocument, templateContent, withDescendants } from '../../platform/nodes.js';
import { hasXrays } from '../../platform/world.js';
import { wantedOncePlaced } from '../worlds/ancestors.js';
import { warnOfClash } from '../worlds/clashes.js';
import { shieldWhenNeeded } from './frame-shield.js';
import { hasRegistryShield, shieldWithRegistry } from './registry-shield.js';

export const WAY_ROUND = 'Make it with createElement(), innerHTML or cloneNode(), or if you did,';

const owned = new WeakSet<Element>();

export const isOwned = (element: Element): boolean => owned.has(element);

export function own(element: Element): void {
  owned.add(element);
  wantedOncePlaced.add(element);
}

/** Asking makes an element, which is the only way in Chromium. */
function pageDefines(element: Element, name: string): boolean {
  const options = name === dom.localName(element) ? {} : { is: name };
  return dom.matches(dom.createElementNS(document, HTML_NAMESPACE, dom.localName(element), options), ':defined');
}

/** `isForWindow` is false for what may stay in an inert document, and so must not be allowed to load anything. */
export function claimElement(element: Element, name: string, isForWindow: boolean): void {
  if (!name.includes('-')) return;
  const isSafe = hasXrays()
    ? shieldWhenNeeded(element, name, isForWindow)
    : hasRegistryShield() || !(isForWindow && pageDefines(element, name));
  // Two classes on one element would break both, so the page gets it.
  if (isSafe) own(element);
  else warnOfClash(name, element, WAY_ROUND);
}

/** Takes a tree that was just made in an inert document. */
export function claimTree(root: Node, isForWindow: boolean): void {
  shieldWithRegistry(root);
  for (const element of withDescendants(root).filter(isHTMLElement)) {
    const content = templateContent(element);
    const shadowRoot = dom.shadowRoot(element);
    const name = candidateName(element);
    if (content) claimTree(content, false);
    if (shadowRoot) {
      setShadowRoot(element, shadowRoot);
      claimTree(shadowRoot, isForWindow);
    }
    if (name !== null) claimElement(element, name, isForWindow);
  }
}

/** A copy of an element that the page has upgraded stays the page's. */
export function claimCopy(copy: Node, source: Node): void {
  if (!isHTMLElement(source)) return;
  const shadowRoot = dom.shadowRoot(copy as Element);
  if (shadowRoot) setShadowRoot(copy as Element, shadowRoot);
  const name = candidateName(source);
  if (name === null || isNativelyDefined(source, name === dom.localName(source))) return;
  claimElement(copy as Element, name, !!nodeDocument(copy).defaultView);
}
