// Makes elements the extension's own, and keeps the page's definitions off them.
import { isPageDefined, own, warnOfClash } from '../../algorithms/ownership.js';
import { candidateName } from '../../algorithms/state.js';
import {
  createElementNS,
  HTML_NAMESPACE,
  isHTMLElement,
  localName,
  matches,
  nodeDocument,
  openShadowRoot,
  templateContent,
  withDescendants,
} from '../../host/natives.js';
import { hasXrays } from '../../host/world.js';
import { shieldInFrame } from './frame-shield.js';
import { hasRegistryShield, shieldWithRegistry } from './registry-shield.js';

/** Asking makes an element, which is the only way in Chromium. */
function pageDefines(element: Element, name: string): boolean {
  const options = name === localName(element) ? {} : { is: name };
  return matches(createElementNS(document, HTML_NAMESPACE, localName(element), options), ':defined');
}

/** `isForWindow` is false for what may stay in an inert document, and so must not be allowed to load anything. */
export function claimElement(element: Element, name: string, isForWindow: boolean): void {
  if (!name.includes('-')) return;
  const isShielded = hasXrays ? shieldInFrame(element, name, isForWindow) : hasRegistryShield;
  // Two classes on one element would break both, so the page gets it.
  if (!isShielded && isForWindow && pageDefines(element, name)) warnOfClash(name, element);
  else own(element);
}

/** Takes a tree that was just made in an inert document. */
export function claimTree(root: Node, isForWindow: boolean): void {
  shieldWithRegistry(root);
  for (const element of withDescendants(root).filter(isHTMLElement)) {
    const content = templateContent(element);
    const shadowRoot = openShadowRoot(element);
    const name = candidateName(element);
    if (content) claimTree(content, false);
    if (shadowRoot) claimTree(shadowRoot, isForWindow);
    if (name !== null) claimElement(element, name, isForWindow);
  }
}

/** A copy of an element that the page has upgraded stays the page's. */
export function claimCopy(copy: Node, source: Node): void {
  if (!isHTMLElement(source)) return;
  const name = candidateName(source);
  if (name === null || isPageDefined(source, name === localName(source))) return;
  claimElement(copy as Element, name, !!nodeDocument(copy).defaultView);
}
