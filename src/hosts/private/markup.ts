// The members that parse markup. Markup that may hold a custom element is parsed beside the document, and its
// elements are claimed before they go in, so nothing that the page adds during the call can pass for ours.
import { adjacentGap, contentOf } from '../../dom/members/markup.js';
import { CANDIDATE } from '../../dom/plain-markup.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { hostOf, HTML_NAMESPACE, isElement, isNode, nodeDocument } from '../../platform/nodes.js';
import { type Method, prototypeOf, wrap } from '../../platform/patch.js';
import { adoptNode, closest, insertBefore } from '../../platform/rare-natives.js';
import { isNullish, toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { claimTree } from './claims.js';
import { shieldNodes } from './frame-shield.js';
import { inertTwinOf } from './inert.js';
import { hasRegistryShield, shieldWithRegistry } from './registry-shield.js';

type Parse = (context: Element, ...args: unknown[]) => void;

const parseInto = /* @__PURE__ */ captureLater<Parse>('Element', 'innerHTML', 'set');

const PARSERS: Record<string, Parse> = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ captureLater('Element', 'setHTML'),
  setHTMLUnsafe: /* @__PURE__ */ captureLater('Element', 'setHTMLUnsafe'),
};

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
function standInFor(context: Element | null, document: Document, makesShadowRoots = false): Element {
  const inert = inertTwinOf(document);
  const standIn = dom.createElementNS(
    inert,
    context ? dom.namespaceURI(context)! : HTML_NAMESPACE,
    context ? dom.localName(context) : 'body',
  );
  // With this a <select> picks none of the options that pass through it.
  dom.setAttribute(standIn, 'multiple', '');
  // It says whether an <annotation-xml> holds HTML.
  dom.setAttribute(standIn, 'encoding', (context && dom.getAttribute(context, 'encoding')) || '');
  // Inside a form, the parser ignores a <form> tag.
  const top = context && closest(context, 'form') ? dom.createElementNS(inert, HTML_NAMESPACE, 'form') : standIn;
  if (top !== standIn) insertBefore(top, standIn, null);
  if (hasRegistryShield() && !makesShadowRoots && document.defaultView) {
    shieldWithRegistry(top);
    adoptNode(document, top);
  }
  return standIn;
}

function claimFragment(fragment: DocumentFragment, document: Document): DocumentFragment {
  claimTree(fragment, !!document.defaultView);
  return adoptNode(document, fragment);
}

/** Gives the nodes that markup would make in `context`, which by default is a body, ready for `parent`. */
function parseOwn(parse: Parse, context: Element | null, parent: Node, args: unknown[]): DocumentFragment {
  const document = nodeDocument(parent);
  const standIn = standInFor(context, document, parse !== parseInto && /shadowrootmode/i.test(args[0] as string));
  parse(standIn, ...args);
  const parsed = contentOf(standIn);
  const fragment = createFragment(nodeDocument(parsed));
  while (dom.firstChild(parsed)) insertBefore(fragment, dom.firstChild(parsed)!, null);
  claimFragment(fragment, document);
  if (dom.isConnected(parent)) shieldNodes([fragment]);
  return fragment;
}

/** Converts the markup at `index` once, so that what is tested is what is parsed. */
function mayHoldCustom(args: unknown[], index: number): boolean {
  if (isNullish(args[index])) return false;
  args[index] = toDOMString(args[index]);
  return CANDIDATE.test(args[index] as string);
}

/** The context for markup that goes beside a node. The root element stands for a body there. */
const contextOf = (parent: Node): Element | null =>
  isElement(parent) && dom.localName(parent) !== 'html' ? parent : null;

/** A document takes no markup as children, and the engine says so in its own words. */
const canTakeMarkup = (parent: Node | null): parent is Node => !!parent && parent !== nodeDocument(parent);

const wrapReplaceAll = (native: Method, name: string): Method =>
  function (...args) {
    const context = isElement(this) ? this : hostOf(this as Node);
    if (!context || !mayHoldCustom(args, 0)) return native.apply(this, args);
    const parent = contentOf(this as Node);
    const fragment = parseOwn(PARSERS[name], context, parent, args);
    return (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
  };

const wrapOuterHTML = (native: Method): Method =>
  function (...args) {
    const parent = isElement(this) ? dom.parentNode(this) : null;
    if (!canTakeMarkup(parent) || !mayHoldCustom(args, 0)) return native.apply(this, args);
    const fragment = parseOwn(parseInto, isElement(parent) ? parent : null, parent, args);
    return replaceChild(parent, fragment, this as Element);
  };

const wrapInsertAdjacentHTML = (native: Method): Method =>
  function (...args) {
    if (!isElement(this) || !mayHoldCustom(args, 1)) return native.apply(this, args);
    const [parent, , before] = adjacentGap(this, toDOMString(args[0]));
    if (!canTakeMarkup(parent)) return native.apply(this, args);
    insertBefore(parent, parseOwn(parseInto, contextOf(parent), parent, [args[1]]), before);
    return undefined;
  };

const wrapContextualFragment = (native: Method<Range>): Method<Range> =>
  function (...args) {
    const start = this?.startContainer;
    if (!isNode(start) || !mayHoldCustom(args, 0)) return native.apply(this, args);
    const document = nodeDocument(start);
    const range = createRange(document);
    range.selectNodeContents(
      standInFor(contextOf(isElement(start) ? start : dom.parentNode(start) || start), document),
    );
    return claimFragment(native.apply(range, args) as DocumentFragment, document);
  };

const wrapDocumentParser = (native: Method): Method =>
  function (...args) {
    const document = native.apply(this, args) as Document;
    // The root element, because a document that had the shield as its registry would give it to every later element.
    if (document.documentElement) claimTree(document.documentElement, false);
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
