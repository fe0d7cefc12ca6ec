// Parses markup beside the document, and claims the extension's elements before they go in. So nothing that the page adds
// during the call can pass for ours.
import { definedNames } from '../../engine/registry.js';
import { adoptNode, captureLater, closest, dom, insertBefore } from '../../platform/natives.js';
import { isElement, nodeDocument, queryArray, templateContent, withDescendants } from '../../platform/nodes.js';
import { HTML_NAMESPACE } from '../../platform/world.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { runCloningSteps } from '../../wrappers/cloning.js';
import { followElement } from '../worlds/ancestors.js';
import { isOwnRoot } from '../worlds/index.js';
import { claimElement, customName } from './claims.js';
import { pageRegistry, stopWaiting } from './frame-shield.js';
import { importNode, inertTwinOf } from './other-documents.js';
import { withoutPageElements } from './page-markup.js';
import { createWithoutRegistry, hasRegistryShield, hasShield, takesNullRegistry } from './registry-shield.js';

const createFragment = /* @__PURE__ */ captureLater<(document: Document) => DocumentFragment>(
  'Document',
  'createDocumentFragment',
);

/**
 * A detached element in which markup parses as it would in `context`, and the page's registry upgrades nothing.
 * Chromium parses <noscript> as elements in an inert document, but gives declarative shadow roots the page's registry
 * in any other.
 */
function copyOfContext({ context, allowsShadowRoots }: Place, document: Document, markup: string): Element {
  const hasNoScript = /<noscript/i.test(markup) || (!!context && dom.localName(context) === 'noscript');
  const makesShadowRoots = allowsShadowRoots && /shadowrootmode/i.test(markup);
  const needsWindow = hasNoScript && !makesShadowRoots && takesNullRegistry();
  const create = (namespace: string, name: string): Element =>
    needsWindow
      ? createWithoutRegistry(document, namespace, name)
      : dom.createElementNS(inertTwinOf(document), namespace, name);
  const contextCopy = context
    ? create(dom.namespaceURI(context)!, dom.localName(context))
    : create(HTML_NAMESPACE, 'body');
  // With this a <select> picks none of the options that pass through it.
  dom.setAttribute(contextCopy, 'multiple', '');
  // It says whether an <annotation-xml> holds HTML.
  dom.setAttribute(contextCopy, 'encoding', (context && dom.getAttribute(context, 'encoding')) || '');
  // Inside a form, the parser ignores a <form> tag.
  if (context && closest(context, 'form')) insertBefore(create(HTML_NAMESPACE, 'form'), contextCopy, null);
  return contextCopy;
}

/** The custom elements in a new tree, its templates and its declarative shadow roots. */
function listParsed(root: Node, selector: string, elements: Element[] = []): Element[] {
  for (const element of queryArray(root, selector)) {
    const shadowRoot = dom.shadowRoot(element);
    const inner = shadowRoot || templateContent(element);
    if (shadowRoot) setShadowRoot(element, shadowRoot);
    if (customName(element)) elements.push(element);
    if (inner) listParsed(inner, selector, elements);
  }
  return elements;
}

const selectorFor = (markup: unknown): string =>
  /shadowrootmode/i.test(markup as string) ? '*' : ':not(:defined),template';

function claimAll(elements: Element[], isForWindow: (element: Element) => boolean): void {
  for (const element of elements) claimElement(element, customName(element)!, isForWindow(element));
}

/** Upgrades the page's elements in a fragment, as the parser would have. Chromium does that only in a copy. */
function upgradeForPage(fragment: DocumentFragment, document: Document): DocumentFragment {
  if (pageRegistry) pageRegistry.upgrade(adoptNode(document, fragment));
  if (!hasRegistryShield()) return adoptNode(document, fragment);
  const copy = importNode(document, fragment, true);
  runCloningSteps(withDescendants(copy), withDescendants(fragment));
  return copy;
}

/** Where markup is to go. */
interface Place {
  /** The element that it is parsed in. Null stands for a body. */
  readonly context: Element | null;
  readonly parent: Node;
  /** The node whose markup it replaces. */
  readonly replaced?: Node;
  /** Whether its nodes go into the parent at once. */
  readonly isInserted: boolean;
  /** Whether the member makes declarative shadow roots. */
  readonly allowsShadowRoots?: boolean;
}

/** Then the browser's parser would keep the page's registry from plain elements too. */
export const passesShieldOn = (parent: Node | null): boolean => isElement(parent) && hasShield(parent);

/** Where libraries render: in the extension's shadow roots, and in templates that are not in the page. */
const isOwnPlace = ({ context, parent }: Place): boolean =>
  isOwnRoot(dom.getRootNode(parent)) || (!!context && !!templateContent(context) && !dom.isConnected(context));

/** Gives the nodes that `parse` makes of markup. If none is the extension's, the browser's own member will do. */
export function parseOwn(
  place: Place,
  markup: unknown,
  parse: (contextCopy: Element) => Node,
): DocumentFragment | undefined {
  const { parent, replaced, isInserted } = place;
  const document = nodeDocument(parent);
  const inert = inertTwinOf(document);
  const parsed = parse(copyOfContext(place, document, markup as string));
  const fragment = createFragment(inert);
  while (dom.firstChild(parsed)) insertBefore(fragment, dom.firstChild(parsed)!, null);

  const elements = listParsed(fragment, selectorFor(markup));
  const own = isOwnPlace(place) ? elements : withoutPageElements(elements, replaced, parent);
  if (own.length === 0 && !passesShieldOn(parent)) return undefined;
  const isConnecting = isInserted && dom.isConnected(parent);
  // The page's components are about to be constructed, and would notice ours leave their slots later.
  if (pageRegistry && inert !== document && own.length < elements.length) stopWaiting();
  claimAll(own, (element) => inert !== document && nodeDocument(element) === inert);
  return isConnecting || own.length === elements.length
    ? adoptNode(document, fragment)
    : upgradeForPage(fragment, document);
}

/** Takes a whole document that markup has made. */
export function claimDocument(document: Document, markup: unknown): void {
  const own = withoutPageElements(listParsed(document, selectorFor(markup)));
  claimAll(own, () => false);
  // They are upgraded when they reach a window, even if it is the page that takes them there.
  for (const element of own)
    if (definedNames.has(customName(element)!) && dom.isConnected(element)) followElement(element);
}
