// matches(), closest(), querySelector() and querySelectorAll(). They change nothing, and read no marker.
import { keepGlobals, prototypeOf } from '../../platform/globals.js';
import { DOCUMENT_NODE, dom } from '../../platform/natives.js';
import { createNodeList } from '../../platform/node-list.js';
import { isElement, nodeDocument, queryArray, toArray, typeOfNode } from '../../platform/nodes.js';
import { type Method, method, wrap } from '../../platform/patch.js';
import { browserAccepts, support } from '../../platform/support.js';
import { toDOMString } from '../../platform/webidl.js';
import { type Global, readMember } from '../../platform/world.js';
import { anyCustomSearch, engine } from '../engine.js';
import { pseudoClasses, statesSets } from '../shared/pseudo-classes.js';
import { isValid, parseList, testOfList } from './matcher.js';
import type { Test } from './relations.js';
import { rewrite } from './rewrite.js';
import { mayUseOurs, tokenize } from './tokens.js';

interface Query {
  readonly test: Test;
  /** A selector for the browser that finds at least what the query should. */
  readonly widened: () => string;
  /** Whether only the element that is being matched has our pseudo-classes tested, and the browser knows them all. */
  readonly isLocal: boolean;
  /** Whether the browser's answer can differ from ours in a tree that holds this element, if it has one. */
  readonly isAffectedBy: ((element: Element) => boolean) | false;
}

/** A combinator inside parentheses, a pseudo-class that is about other elements, or an escape that could hide one. */
const MAY_LOOK_AROUND = /\([^]*[\s>+~]|:(has|host|nth|scope|\/)|\\/i;

const MOST_CACHED = 256;

/** Null is a selector that is the engine's alone to answer, or to refuse. */
const cache = new Map<string, Query | null>();

/** The first form control makes more pseudo-classes ours. */
export const forgetQueries = (): void => cache.clear();

function createQuery(selector: string): Query | null {
  const used = new Set<string>();
  rewrite(selector, used);
  if (used.size === 0 || !isValid(selector)) return null;
  const list = parseList(tokenize(selector));
  const isAccepted = browserAccepts(selector);
  const isLocal =
    isAccepted &&
    !MAY_LOOK_AROUND.test(selector.replace(/,\s+/g, ',')) &&
    list.every((complex) => complex.slice(0, -1).every(({ tests }) => tests.length === 0));
  const containers = used.has('valid') || used.has('invalid') ? 'form,fieldset,' : '';
  // For any other element, the browser's own answer is right. The selector comes last, because it may end early.
  const widened = (): string =>
    isLocal
      ? `${anyCustomSearch.selector},${containers}${selector}`
      : list.map((complex) => complex[complex.length - 1].forEngine || '*').join();
  const isAffectedBy = (element: Element): boolean =>
    [...used].some(
      (name) => (name === 'state' ? statesSets.get(element) : pseudoClasses.get(name)?.(element)) !== undefined,
    );
  return { test: testOfList(list), widened, isLocal, isAffectedBy: isAccepted && isAffectedBy };
}

function queryFor(selector: string): Query | null {
  if (!(engine.isActive || !support.hasIsValues) || !mayUseOurs(selector)) return null;
  if (!cache.has(selector)) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(selector, createQuery(selector));
  }
  return cache.get(selector)!;
}

/** Returns the test for one query from `node`. */
function startMatching(node: Node, { test }: Query): (element: Node) => boolean {
  const scope = (dom.nodeType(node) === DOCUMENT_NODE && readMember(node as Document, 'documentElement')) || node;
  const context = { scope, answers: new Map() };
  return (element) => test(element, context);
}

/** Only a whole document is worth asking: for any other node, the question could cost more than the query. */
const isUnaffected = (node: Node, query: Query): boolean =>
  !query.isLocal &&
  !!query.isAffectedBy &&
  node === nodeDocument(node) &&
  !queryArray(node, anyCustomSearch.selector).some(query.isAffectedBy);

type Answer = (node: Node, query: Query, selector: string) => unknown;

const wrapQuery = (native: Method<Node>, answer: Answer): Method<Node> =>
  method({
    steps(...args) {
      const hasNoPseudoClass = typeof args[0] === 'string' && !args[0].includes(':');
      if (hasNoPseudoClass || args.length === 0 || !typeOfNode(this)) return native.apply(this, args);
      const selector = toDOMString(args[0]);
      const query = queryFor(selector);
      return query && !isUnaffected(this, query) ? answer(this, query, selector) : native.call(this, selector);
    },
  });

const answerMatches: Answer = (node, query) => startMatching(node, query)(node);

const answerClosest: Answer = (scope, query) => {
  const isMatch = startMatching(scope, query);
  for (let node: Node | null = scope; isElement(node); node = dom.parentNode(node)) if (isMatch(node)) return node;
  return null;
};

function wrapSearches(win: Global, prototype: object | undefined): void {
  wrap<Node>(prototype, ['querySelector'], (native) =>
    wrapQuery(native, (node, query) => {
      const isMatch = startMatching(node, query);
      const first = native.call(node, query.widened()) as Element | null;
      return !first || isMatch(first) ? first : queryArray(node, query.widened()).find(isMatch) || null;
    }),
  );
  wrap<Node>(prototype, ['querySelectorAll'], (native) =>
    wrapQuery(native, (node, query, selector) => {
      const found = native.call(node, query.widened()) as ArrayLike<Element>;
      const elements = toArray(found).filter(startMatching(node, query));
      if (elements.length === found.length) return found;
      // Script cannot make a real NodeList, so the browser's is used whenever it holds the same.
      const own = query.isLocal ? (native.call(node, selector) as ArrayLike<Element>) : undefined;
      const isSame = own?.length === elements.length && elements.every((element, i) => element === own[i]);
      return isSame ? own : createNodeList(win, 'NodeList', elements);
    }),
  );
}

export function wrapQueries(win: Global): void {
  keepGlobals(win, ['NodeList']);
  const prototype = prototypeOf(win, 'Element');
  wrap<Node>(prototype, ['matches', 'webkitMatchesSelector'], (native) => wrapQuery(native, answerMatches));
  wrap<Node>(prototype, ['closest'], (native) => wrapQuery(native, answerClosest));
  // Only ShadyDOM's roots have these members of their own.
  for (const name of ['Element', 'Document', 'DocumentFragment', 'ShadowRoot'])
    wrapSearches(win, prototypeOf(win, name));
}
