// The members that parse markup. Markup that may hold a custom element is parsed beside the document, and the
// extension's elements are claimed before they go in, so nothing that the page adds during the call can pass for ours.
import { definedNames } from '../../algorithms/registry.js';
import { runCloningSteps } from '../../dom/members/cloning.js';
import { adjacentGap, contentOf } from '../../dom/members/markup.js';
import { CANDIDATE } from '../../dom/plain-markup.js';
import { setShadowRoot } from '../../dom/traversal.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import {
  hostOf,
  HTML_NAMESPACE,
  isElement,
  isNode,
  nodeDocument,
  queryArray,
  templateContent,
  withDescendants,
} from '../../platform/nodes.js';
import { type Method, prototypeOf, wrap } from '../../platform/patch.js';
import { adoptNode, closest, insertBefore } from '../../platform/rare-natives.js';
import { isNullish, toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { followElement } from '../worlds/ancestors.js';
import { isOwnRoot } from '../worlds/own-trees.js';
import { claimElement, customName } from './claims.js';
import { pageRegistry } from './frame-shield.js';
import { importNode, inertTwinOf } from './inert.js';
import { withoutPageElements } from './page-markup.js';
import { hasRegistryShield, hasShield } from './registry-shield.js';

type Parse = (context: Element, ...args: unknown[]) => void;

const parseInto = /* @__PURE__ */ captureLater<Parse>('Element', 'innerHTML', 'set');

const PARSERS: Record<string, Parse> = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ captureLater('Element', 'setHTML'),
  setHTMLUnsafe: /* @__PURE__ */ captureLater('Element', 'setHTMLUnsafe'),
};

const NO_REGISTRY = { customElementRegistry: null } as object;

const createFragment = /* @__PURE__ */ captureLater<(document: Document) => DocumentFragment>(
  'Document',
  'createDocumentFragment',
);
const createRange = /* @__PURE__ */ captureLater<(document: Document) => Range>('Document', 'createRange');
const replaceChild = /* @__PURE__ */ captureLater<(parent: Node, node: Node, child: Node) => void>(
  'Node',
  'replaceChild',
);
const replaceChildrenOfElement = /* @__PURE__ */ captureLater<(parent: Node, node: Node) => void>(
  'Element',
  'replaceChildren',
);
const replaceChildrenOfFragment = /* @__PURE__ */ captureLater<(parent: Node, node: Node) => void>(
  'DocumentFragment',
  'replaceChildren',
);

/**
 * A detached element in which markup parses as it would in `context`, and the page's registry upgrades nothing.
 * Chromium parses <noscript> as elements in an inert document, but gives declarative shadow roots the page's registry
 * in any other.
 */
function standInFor(context: Element | null, document: Document, markup: string): Element {
  const hasNoScript = /<noscript/i.test(markup) || (!!context && dom.localName(context) === 'noscript');
  const needsWindow = hasRegistryShield() && hasNoScript && !/shadowrootmode/i.test(markup);
  const create = (namespace: string, name: string): Element =>
    needsWindow
      ? dom.createElementNS(document, namespace, name, NO_REGISTRY)
      : dom.createElementNS(inertTwinOf(document), namespace, name);
  const standIn = context ? create(dom.namespaceURI(context)!, dom.localName(context)) : create(HTML_NAMESPACE, 'body');
  // With this a <select> picks none of the options that pass through it.
  dom.setAttribute(standIn, 'multiple', '');
  // It says whether an <annotation-xml> holds HTML.
  dom.setAttribute(standIn, 'encoding', (context && dom.getAttribute(context, 'encoding')) || '');
  // Inside a form, the parser ignores a <form> tag.
  if (context && closest(context, 'form')) insertBefore(create(HTML_NAMESPACE, 'form'), standIn, null);
  return standIn;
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
}

/** Then the browser's parser would keep the page's registry from plain elements too. */
const passesShieldOn = (parent: Node | null): boolean => isElement(parent) && hasShield(parent);

/** Where libraries render: in the extension's shadow roots, and in templates that are not in the page. */
const isOwnPlace = ({ context, parent }: Place): boolean =>
  isOwnRoot(dom.getRootNode(parent)) || (!!context && !!templateContent(context) && !dom.isConnected(context));

/** Gives the nodes that `parse` makes of markup. If none is the extension's, the browser's own member will do. */
function parseOwn(place: Place, markup: unknown, parse: (standIn: Element) => Node): DocumentFragment | undefined {
  const { context, parent, replaced, isInserted } = place;
  const document = nodeDocument(parent);
  const inert = inertTwinOf(document);
  const parsed = parse(standInFor(context, document, markup as string));
  const fragment = createFragment(inert);
  while (dom.firstChild(parsed)) insertBefore(fragment, dom.firstChild(parsed)!, null);

  const elements = listParsed(fragment, selectorFor(markup));
  const own = isOwnPlace(place) ? elements : withoutPageElements(elements, replaced, parent);
  if (own.length === 0 && !passesShieldOn(parent)) return undefined;
  const isConnecting = isInserted && dom.isConnected(parent);
  claimAll(own, (element) => inert !== document && nodeDocument(element) === inert);
  return isConnecting || own.length === elements.length
    ? adoptNode(document, fragment)
    : upgradeForPage(fragment, document);
}

const parseWith =
  (parse: Parse, args: unknown[]) =>
  (standIn: Element): Node => {
    parse(standIn, ...args);
    return contentOf(standIn);
  };

/** Converts the markup at `index` once, so that what is tested is what is parsed. */
function needsStandIn(args: unknown[], index: number, parent: Node | null): boolean {
  if (isNullish(args[index])) return false;
  const markup = (args[index] = toDOMString(args[index]));
  return CANDIDATE.test(markup) || (passesShieldOn(parent) && markup.includes('<'));
}

/** The context for markup that goes beside a node. The root element stands for a body there. */
const contextOf = (parent: Node): Element | null =>
  isElement(parent) && dom.localName(parent) !== 'html' ? parent : null;

/** A document takes no markup as children, and the engine says so in its own words. */
const canTakeMarkup = (parent: Node | null): parent is Node => !!parent && parent !== nodeDocument(parent);

const wrapReplaceAll = (native: Method, name: string): Method =>
  function (...args) {
    const context = isElement(this) ? this : hostOf(this as Node);
    if (!context || !needsStandIn(args, 0, this as Node)) return native.apply(this, args);
    const parent = contentOf(this as Node);
    const place = { context, parent, replaced: parent, isInserted: true };
    const fragment = parseOwn(place, args[0], parseWith(PARSERS[name], args));
    if (!fragment) return native.apply(this, args);
    return (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
  };

const wrapOuterHTML = (native: Method): Method =>
  function (...args) {
    const parent = isElement(this) ? dom.parentNode(this) : null;
    if (!canTakeMarkup(parent) || !needsStandIn(args, 0, parent)) return native.apply(this, args);
    const place = { context: isElement(parent) ? parent : null, parent, replaced: this as Element, isInserted: true };
    const fragment = parseOwn(place, args[0], parseWith(parseInto, args));
    return fragment ? replaceChild(parent, fragment, this as Element) : native.apply(this, args);
  };

const wrapInsertAdjacentHTML = (native: Method): Method =>
  function (...args) {
    if (!isElement(this) || args.length < 2) return native.apply(this, args);
    const [parent, , before] = adjacentGap(this, toDOMString(args[0]));
    if (!canTakeMarkup(parent) || !needsStandIn(args, 1, parent)) return native.apply(this, args);
    const place = { context: contextOf(parent), parent, isInserted: true };
    const fragment = parseOwn(place, args[1], parseWith(parseInto, [args[1]]));
    return fragment ? void insertBefore(parent, fragment, before) : native.apply(this, args);
  };

const wrapContextualFragment = (native: Method<Range>): Method<Range> =>
  function (...args) {
    const start = this?.startContainer;
    if (!isNode(start)) return native.apply(this, args);
    const parent = isElement(start) ? start : dom.parentNode(start) || start;
    if (!needsStandIn(args, 0, parent)) return native.apply(this, args);
    const fragment = parseOwn({ context: contextOf(parent), parent, isInserted: false }, args[0], (standIn) => {
      const range = createRange(nodeDocument(start));
      range.selectNodeContents(standIn);
      return native.apply(range, args) as Node;
    });
    return fragment || native.apply(this, args);
  };

const wrapDocumentParser = (native: Method): Method =>
  function (...args) {
    const document = native.apply(this, args) as Document;
    const own = withoutPageElements(listParsed(document, selectorFor(args[0])));
    claimAll(own, () => false);
    // They are upgraded when they reach a window, even if it is the page that takes them there.
    for (const element of own)
      if (definedNames.has(customName(element)!) && dom.isConnected(element)) followElement(element);
    return document;
  };

export function wrapMarkup(win: Global): void {
  for (const name of ['Element', 'ShadowRoot']) wrap(prototypeOf(win, name), Object.keys(PARSERS), wrapReplaceAll);
  wrap(win.Element.prototype, ['outerHTML'], wrapOuterHTML);
  wrap(win.Element.prototype, ['insertAdjacentHTML'], wrapInsertAdjacentHTML);
  wrap(win.Range.prototype, ['createContextualFragment'], wrapContextualFragment);
  wrap(win.DOMParser.prototype, ['parseFromString'], wrapDocumentParser);
  wrap(win.Document, ['parseHTML', 'parseHTMLUnsafe'], wrapDocumentParser);
}
