// The members that parse markup. They leave it to the browser unless it has one of the extension's elements.
import { prototypeOf } from '../../platform/globals.js';
import { captureLater, dom, insertBefore } from '../../platform/natives.js';
import { isElement, isNode, nodeDocument, shadowHostOf } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import { isNullish, toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { adjacentGap, contentOf } from '../../wrappers/markup.js';
import { CANDIDATE } from './page-markup.js';
import { claimDocument, parseOwn, passesShieldOn } from './parsing.js';

type Parse = (context: Element, ...args: unknown[]) => void;

const parseInto = /* @__PURE__ */ captureLater<Parse>('Element', 'innerHTML', 'set');

const PARSERS: Record<string, Parse> = {
  innerHTML: parseInto,
  setHTML: /* @__PURE__ */ captureLater('Element', 'setHTML'),
  setHTMLUnsafe: /* @__PURE__ */ captureLater('Element', 'setHTMLUnsafe'),
};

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

const parseWith =
  (parse: Parse, args: unknown[]) =>
  (contextCopy: Element): Node => {
    parse(contextCopy, ...args);
    return contentOf(contextCopy);
  };

/** Converts the markup at `index` once, so that what is tested is what is parsed. */
function needsParsingAside(args: unknown[], index: number, parent: Node | null): boolean {
  if (isNullish(args[index])) return false;
  const markup = (args[index] = toDOMString(args[index]));
  return CANDIDATE.test(markup) || (passesShieldOn(parent) && markup.includes('<'));
}

/** The context for markup that goes beside a node. The root element stands for a body there. */
const contextOf = (parent: Node): Element | null =>
  isElement(parent) && dom.localName(parent) !== 'html' ? parent : null;

/** A document takes no markup as children, and the browser says so in its own words. */
const canTakeMarkup = (parent: Node | null): parent is Node => !!parent && parent !== nodeDocument(parent);

const wrapReplaceAll = (native: Method, name: string): Method =>
  function (...args) {
    const context = isElement(this) ? this : shadowHostOf(this as Node);
    if (!context || !needsParsingAside(args, 0, this as Node)) return native.apply(this, args);
    const parent = contentOf(this as Node);
    const place = { context, parent, replaced: parent, isInserted: true, allowsShadowRoots: name !== 'innerHTML' };
    const fragment = parseOwn(place, args[0], parseWith(PARSERS[name], args));
    if (!fragment) return native.apply(this, args);
    return (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
  };

const wrapOuterHTML = (native: Method): Method =>
  function (...args) {
    const parent = isElement(this) ? dom.parentNode(this) : null;
    if (!canTakeMarkup(parent) || !needsParsingAside(args, 0, parent)) return native.apply(this, args);
    const place = { context: isElement(parent) ? parent : null, parent, replaced: this as Element, isInserted: true };
    const fragment = parseOwn(place, args[0], parseWith(parseInto, args));
    return fragment ? replaceChild(parent, fragment, this as Element) : native.apply(this, args);
  };

const wrapInsertAdjacentHTML = (native: Method): Method =>
  function (...args) {
    const [parent, , before] = adjacentGap(this, args);
    if (!canTakeMarkup(parent) || !needsParsingAside(args, 1, parent)) return native.apply(this, args);
    const place = { context: contextOf(parent), parent, isInserted: true };
    const fragment = parseOwn(place, args[1], parseWith(parseInto, [args[1]]));
    return fragment ? void insertBefore(parent, fragment, before) : native.apply(this, args);
  };

const wrapContextualFragment = (native: Method<Range>): Method<Range> =>
  function (...args) {
    const start = this?.startContainer;
    if (!isNode(start)) return native.apply(this, args);
    const parent = isElement(start) ? start : dom.parentNode(start) || start;
    if (!needsParsingAside(args, 0, parent)) return native.apply(this, args);
    const fragment = parseOwn({ context: contextOf(parent), parent, isInserted: false }, args[0], (contextCopy) => {
      const range = createRange(nodeDocument(start));
      range.selectNodeContents(contextCopy);
      return native.apply(range, args) as Node;
    });
    return fragment || native.apply(this, args);
  };

const wrapDocumentParser = (native: Method): Method =>
  function (...args) {
    const document = native.apply(this, args) as Document;
    claimDocument(document, args[0]);
    return document;
  };

export function wrapMarkup(win: Global): void {
  for (const name of ['Element', 'ShadowRoot']) wrap(prototypeOf(win, name), Object.keys(PARSERS), wrapReplaceAll);
  wrap(prototypeOf(win, 'Element'), ['outerHTML'], wrapOuterHTML);
  wrap(prototypeOf(win, 'Element'), ['insertAdjacentHTML'], wrapInsertAdjacentHTML);
  wrap(prototypeOf(win, 'Range'), ['createContextualFragment'], wrapContextualFragment);
  wrap(prototypeOf(win, 'DOMParser'), ['parseFromString'], wrapDocumentParser);
  wrap(prototypeOf(win, 'Document')!.constructor, ['parseHTML', 'parseHTMLUnsafe'], wrapDocumentParser);
}
