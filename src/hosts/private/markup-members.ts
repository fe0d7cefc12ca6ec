// The members that parse markup. They leave it to the browser unless an element in it must be kept from the page.
import { captureLater, captureUnwrapped } from '../../platform/capture.js';
import { prototypeOf } from '../../platform/globals.js';
import { dom, insertBefore } from '../../platform/natives.js';
import { isElement, isNode, nodeDocument, typeOfNode } from '../../platform/nodes.js';
import { type Method, wrap, type Wrap } from '../../platform/patch.js';
import { isNullish, toDOMString } from '../../platform/webidl.js';
import { type Global, HTML_NAMESPACE } from '../../platform/world.js';
import {
  adjacentGap,
  contentOf,
  insertHTML,
  namedGap,
  outerGap,
  parsesInertly,
  placeOf,
  streamHTML,
} from '../../wrappers/markup.js';
import { SOLE_REGISTRY_MEMBERS } from '../../wrappers/table.generated.js';
import { contextOf, namedContextOf } from './contexts.js';
import { inertTwinOf, rangeIn } from './other-documents.js';
import { CANDIDATE } from './page-markup.js';
import { claimDocument, parseOwn, passesShieldOn } from './parsing.js';
import { wrapStream } from './streams.js';

const TEXT_NODE = 3;

type Parse = (context: Element, ...args: unknown[]) => void;
type Replace = (parent: Node, node: Node) => void;

const parseInto = /* @__PURE__ */ captureLater<Parse>('Element', 'innerHTML', 'set');
const parseOver = /* @__PURE__ */ captureLater<Parse>('Element', 'outerHTML', 'set');
const replaceChild = /* @__PURE__ */ captureLater<(parent: Node, node: Node, child: Node) => void>(
  'Node',
  'replaceChild',
);
const removeChild = /* @__PURE__ */ captureLater<Replace>('Node', 'removeChild');
const replaceChildrenOfElement = /* @__PURE__ */ captureLater<Replace>('Element', 'replaceChildren');
const replaceChildrenOfFragment = /* @__PURE__ */ captureLater<Replace>('DocumentFragment', 'replaceChildren');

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

/** A document takes no markup as children, and the browser says so in its own words. */
const canTakeMarkup = (parent: Node | null): parent is Node => !!parent && parent !== nodeDocument(parent);

function wrapNamedGap(native: Method, name: string): Method {
  const place = placeOf(name);
  const replacesAll = place === 'inner' || place === 'set';
  const parser = replacesAll ? name : name.replace(/\w*HTML/, 'appendHTML');
  const parse = captureUnwrapped<Parse>('Element', parser, 'set');
  return function (...args) {
    const gap = namedGap(this, place);
    const [parent, , before] = gap;
    const context = parent && namedContextOf(this as Node, parent);
    const callMember = (): unknown => native.apply(this, args);
    if (!context || !needsParsingAside(args, 0, parent)) return callMember();
    const replaced = replacesAll ? parent : place === 'replacewith' ? (this as Node) : undefined;
    return parseOwn({
      context,
      parent,
      gap,
      replaced,
      markup: args[0] as string,
      allowsShadowRoots: place !== 'inner',
      isInert: place !== 'inner' && parsesInertly(name, args),
      parse: parseWith(parse, args),
      callMember,
      insert(fragment) {
        if (replacesAll) (isElement(parent) ? replaceChildrenOfElement : replaceChildrenOfFragment)(parent, fragment);
        else if (replaced) replaceChild(parent, fragment, replaced);
        else insertBefore(parent, fragment, before);
      },
    });
  };
}

let joinsText: boolean | undefined;

/** Chromium's `outerHTML` joins text to that around it, and Firefox's does not. */
function joinToNext(node: Node | null): void {
  if (joinsText === undefined) {
    const sample = dom.createElementNS(inertTwinOf(document), HTML_NAMESPACE, 'div');
    parseInto(sample, 'a<i></i>');
    parseOver(dom.lastChild(sample) as Element, 'b');
    joinsText = dom.firstChild(sample) === dom.lastChild(sample);
  }
  const next = joinsText && typeOfNode(node) === TEXT_NODE ? dom.nextSibling(node!) : null;
  if (typeOfNode(next) !== TEXT_NODE) return;
  (node as Text).appendData((next as Text).data);
  removeChild(dom.parentNode(next!)!, next!);
}

const wrapOuterHTML = (native: Method): Method =>
  function (...args) {
    const gap = outerGap(this);
    const [parent, previous] = gap;
    const callMember = (): unknown => native.apply(this, args);
    if (!canTakeMarkup(parent) || !needsParsingAside(args, 0, parent)) return callMember();
    const replaced = this as Element;
    return parseOwn({
      context: isElement(parent) ? parent : null,
      parent,
      gap,
      replaced,
      markup: args[0] as string,
      parse: parseWith(parseInto, args),
      callMember,
      insert(fragment) {
        const last = dom.lastChild(fragment);
        replaceChild(parent, fragment, replaced);
        joinToNext(last);
        joinToNext(previous);
      },
    });
  };

const wrapInsertAdjacentHTML = (native: Method): Method =>
  function (...args) {
    const gap = adjacentGap(this, args);
    const [parent, , before] = gap;
    const callMember = (): unknown => native.apply(this, args);
    if (!canTakeMarkup(parent) || !needsParsingAside(args, 1, parent)) return callMember();
    return parseOwn({
      context: contextOf(parent),
      parent,
      gap,
      markup: args[1] as string,
      parse: parseWith(parseInto, [args[1]]),
      callMember,
      insert: (fragment) => void insertBefore(parent, fragment, before),
    });
  };

const wrapContextualFragment = (native: Method<Range>): Method<Range> =>
  function (...args) {
    const start = this?.startContainer;
    const parent = isNode(start) && (isElement(start) ? start : dom.parentNode(start) || start);
    const callMember = (): unknown => native.apply(this, args);
    if (!parent || !needsParsingAside(args, 0, parent)) return callMember();
    return parseOwn({
      context: contextOf(parent),
      parent,
      markup: args[0] as string,
      parse: (contextCopy) => native.apply(rangeIn(contextCopy, nodeDocument(start)), args) as Node,
      callMember,
      insert: (fragment) => fragment,
    });
  };

const wrapDocumentParser = (native: Method): Method =>
  function (...args) {
    const document = native.apply(this, args) as Document;
    claimDocument(document, args[0] as string);
    return document;
  };

export function wrapMarkup(win: Global): void {
  const wrapOn = (owner: string, names: string[], make: Wrap<never>): void =>
    wrap(prototypeOf(win, owner), names, make);
  for (const owner of ['Element', 'ShadowRoot', 'CharacterData']) {
    const kinds = SOLE_REGISTRY_MEMBERS[owner];
    const namesOf = (kind: unknown): string[] => Object.keys(kinds).filter((name) => kinds[name] === kind);
    wrapOn(owner, ['innerHTML', 'setHTML', 'setHTMLUnsafe', ...namesOf(insertHTML)], wrapNamedGap);
    wrapOn(owner, namesOf(streamHTML), wrapStream);
  }
  wrapOn('Element', ['outerHTML'], wrapOuterHTML);
  wrapOn('Element', ['insertAdjacentHTML'], wrapInsertAdjacentHTML);
  wrapOn('Range', ['createContextualFragment'], wrapContextualFragment);
  wrapOn('DOMParser', ['parseFromString'], wrapDocumentParser);
  wrap(prototypeOf(win, 'Document')!.constructor, ['parseHTML', 'parseHTMLUnsafe'], wrapDocumentParser);
}
