// Parses markup beside the document, and claims the extension's elements before they go in. So nothing that the page adds
// during the call can pass for ours.
import { adoptNode, dom, insertBefore } from '../../platform/natives.js';
import { isElement, nodeDocument, queryAll, queryArray, withDescendants } from '../../platform/nodes.js';
import { EVERYTHING } from '../../tracking/searches.js';
import { runCloningSteps } from '../../wrappers/cloning.js';
import type { Gap } from '../../wrappers/markup.js';
import { claimElement, customName } from './claims.js';
import { copyOfContext, isOwnPlace, type Place } from './contexts.js';
import { stopWaiting } from './frame-shield.js';
import { mayHaveNoScript, restoreNoScripts } from './no-script.js';
import { createFragment, importNode, inertTwinOf } from './other-documents.js';
import { withoutPageElements } from './page-markup.js';
import { pageRegistryOf } from './page-registry.js';
import { parsesWithPageScope } from './page-scopes.js';
import { claimLikeModels, listUndefined, mayHaveRoots } from './parsed-elements.js';
import { hasRegistryShield, hasShield } from './registry-shield.js';
import { isKeptTag } from './reserved-tags.js';

function claimAll(elements: Element[], isForWindow: (element: Element) => boolean): void {
  for (const element of elements) claimElement(element, customName(element)!, isForWindow(element));
}

/** In WebKit an image that has changed documents loads only when it is connected, or is given its address again. */
function loadImages(fragment: DocumentFragment): void {
  for (const image of queryArray(fragment, 'img[src],img[srcset]')) {
    const name = dom.getAttribute(image, 'src') === null ? 'srcset' : 'src';
    dom.setAttribute(image, name, dom.getAttribute(image, name)!);
  }
}

/** Upgrades the page's elements in a fragment, as the parser would have. Chromium does that only in a copy. */
function upgradeForPage(fragment: DocumentFragment, document: Document): DocumentFragment {
  const registry = pageRegistryOf(document);
  registry?.upgrade(adoptNode(document, fragment));
  if (registry || !hasRegistryShield()) return adoptNode(document, fragment);
  const copy = importNode(document, fragment, true);
  runCloningSteps(withDescendants(copy), withDescendants(fragment));
  return copy;
}

/** One call of a member that parses markup. */
interface MarkupCall extends Place {
  readonly markup: string;
  /** Where its nodes go. Without one, the member returns them. */
  readonly gap?: Gap;
  /** The node whose markup it replaces. */
  readonly replaced?: Node;
  /** Whether the member makes declarative shadow roots. */
  readonly allowsShadowRoots?: boolean;
  /** Whether it leaves its elements to be upgraded when they are connected. */
  readonly isInert?: boolean;
  /** Parses the markup as the member would, in a copy of its context. */
  parse(contextCopy: Element): Node;
  /** Does what the member would do with the nodes. */
  insert(fragment: DocumentFragment): unknown;
  callMember(): unknown;
}

function parseAside(call: MarkupCall, inWindow?: boolean): DocumentFragment {
  const parsed = call.parse(copyOfContext(call, inWindow));
  const fragment = createFragment(inertTwinOf(nodeDocument(call.parent)));
  while (dom.firstChild(parsed)) insertBefore(fragment, dom.firstChild(parsed)!, null);
  return fragment;
}

/** Then the browser's parser would keep the page's registry from plain elements too. */
export const passesShieldOn = (parent: Node | null): boolean => isElement(parent) && hasShield(parent);

/** Makes a call whose markup may have elements of the extension's. */
export function parseOwn(call: MarkupCall): unknown {
  const { markup, parent, replaced, gap } = call;
  const document = nodeDocument(parent);
  const inert = inertTwinOf(document);
  const hasRoots = !!call.allowsShadowRoots && mayHaveRoots(markup);
  const fragment = parseAside(call);
  // In a window, a declarative shadow root would get the page's registry.
  const isExact =
    !mayHaveNoScript(call, markup) ||
    (hasRegistryShield() && !hasRoots && restoreNoScripts(fragment, parseAside(call, true)));

  const elements = listUndefined(fragment, hasRoots);
  const isOwnMarkup = isOwnPlace(call);
  const own = isOwnMarkup ? elements : withoutPageElements(elements, replaced, parent);
  const kept = own.filter((element) => isKeptTag(customName(element)!)).length;
  // Only the browser's member can give the other elements a scoped registry of the page's.
  const needsPageScope = (): boolean =>
    !isOwnMarkup && queryAll(fragment, EVERYTHING).length > kept && parsesWithPageScope(gap ? parent : call.context);
  // A wrong tree is worse than having no shield.
  if (!isExact || (!passesShieldOn(parent) && (kept === 0 || needsPageScope()))) {
    const result = call.callMember();
    claimLikeModels(gap || [result as Node, null, null], hasRoots, elements, own);
    return result;
  }

  const staysDetached = !(gap && dom.isConnected(parent));
  const upgradesNow = kept < elements.length && !call.isInert && staysDetached;
  // The page's components are about to be constructed, and would notice ours leave their slots later.
  if (inert !== document && kept < elements.length) stopWaiting();
  claimAll(own, (element) => inert !== document && nodeDocument(element) === inert);
  const nodes = upgradesNow ? upgradeForPage(fragment, document) : adoptNode(document, fragment);
  if (staysDetached && inert !== document) loadImages(nodes);
  return call.insert(nodes);
}

/** Takes a whole document that markup has made. */
export function claimDocument(document: Document, markup: string): void {
  claimAll(withoutPageElements(listUndefined(document, mayHaveRoots(markup))), () => false);
}
