// matches(), closest(), querySelector() and querySelectorAll(). They change nothing, and read no marker.
import { dom } from '../../platform/natives.js';
import { createNodeList } from '../../platform/node-list.js';
import { DOCUMENT_NODE, isElement, queryArray, typeOfNode } from '../../platform/nodes.js';
import { type Method, prototypeOf, wrap } from '../../platform/patch.js';
import { browserAccepts } from '../../platform/selector-support.js';
import { support } from '../../platform/support.js';
import { toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { anyCustomSearch, engine } from '../engine.js';
import { compile, type Complex, type Context, isValid, matchesList } from './matcher.js';
import { rewrite } from './rewrite.js';
import { mayUseOurs } from './tokens.js';

interface Query {
  readonly list: Complex[];
  readonly usesValidity: boolean;
  /** Whether only the element that is being matched has our pseudo-classes tested, and the engine knows them all. */
  readonly isLocal: boolean;
}

/** A combinator inside parentheses, a pseudo-class that is about other elements, or an escape that could hide one. */
const MAY_LOOK_AROUND = /\([^]*[\s>+~]|:(has|nth|scope|\/)|\\/i;

const MOST_CACHED = 256;

/** Null is a selector that is the engine's alone to answer, or to refuse. */
const cache = new Map<string, Query | null>();

/** The first form control makes more pseudo-classes ours. */
export const forgetQueries = (): void => cache.clear();

function createQuery(selector: string): Query | null {
  const used = new Set<string>();
  rewrite(selector, used);
  if (used.size === 0 || !isValid(selector)) return null;
  const list = compile(selector);
  const isLocal =
    browserAccepts(selector) &&
    !MAY_LOOK_AROUND.test(selector.replace(/,\s+/g, ',')) &&
    list.every((complex) => complex.slice(0, -1).every(({ tests }) => tests.length === 0));
  return { list, usesValidity: used.has('valid') || used.has('invalid'), isLocal };
}

function queryFor(selector: string): Query | null {
  if (!(engine.isActive || !support.hasIsValues) || !mayUseOurs(selector)) return null;
  if (!cache.has(selector)) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(selector, createQuery(selector));
  }
  return cache.get(selector)!;
}

/** A selector for the engine that finds at least what a query should. */
function widen(selector: string, { list, usesValidity, isLocal }: Query): string {
  // For any other element, the engine's own answer is right.
  if (isLocal) return `${selector},${anyCustomSearch.selector}${usesValidity ? ',form,fieldset' : ''}`;
  return list.map((complex) => complex[complex.length - 1].forEngine || '*').join();
}

const contextFor = (node: Node): Context => ({
  scope: (dom.nodeType(node) === DOCUMENT_NODE && (node as Document).documentElement) || node,
});

type Answer = (node: Node, selector: string, query: Query) => unknown;

const wrapQuery = (native: Method<Node>, answer: Answer): Method<Node> =>
  function (...args) {
    const hasNoPseudoClass = typeof args[0] === 'string' && !args[0].includes(':');
    if (hasNoPseudoClass || args.length === 0 || !typeOfNode(this)) return native.apply(this, args);
    const selector = toDOMString(args[0]);
    const query = queryFor(selector);
    return query ? answer(this, selector, query) : native.call(this, selector);
  };

const answerMatches: Answer = (node, _, { list }) => matchesList(node as Element, list, { scope: node });

const answerClosest: Answer = (scope, _, { list }) => {
  for (let node: Node | null = scope; isElement(node); node = dom.parentNode(node)) {
    if (matchesList(node, list, { scope })) return node;
  }
  return null;
};

function listMatches(found: ArrayLike<Element>, node: Node, { list }: Query): Element[] {
  const context = contextFor(node);
  return Array.from(found).filter((element) => matchesList(element, list, context));
}

function wrapSearches(win: Global, prototype: object | undefined): void {
  wrap<Node>(prototype, ['querySelector'], (native) =>
    wrapQuery(native, (node, selector, query) => {
      const wide = widen(selector, query);
      const isMatch = (element: Element): boolean => matchesList(element, query.list, contextFor(node));
      const first = native.call(node, wide) as Element | null;
      return !first || isMatch(first) ? first : queryArray(node, wide).find(isMatch) || null;
    }),
  );
  wrap<Node>(prototype, ['querySelectorAll'], (native) =>
    wrapQuery(native, (node, selector, query) => {
      const found = native.call(node, widen(selector, query)) as ArrayLike<Element>;
      const elements = listMatches(found, node, query);
      if (elements.length === found.length) return found;
      // Script cannot make a real NodeList, so the engine's is used whenever it holds the same.
      const own = query.isLocal ? (native.call(node, selector) as ArrayLike<Element>) : undefined;
      const isSame = own?.length === elements.length && elements.every((element, i) => element === own[i]);
      return isSame ? own : createNodeList(win, 'NodeList', elements);
    }),
  );
}

export function wrapQueries(win: Global): void {
  const { prototype } = win.Element;
  wrap<Node>(prototype, ['matches', 'webkitMatchesSelector'], (native) => wrapQuery(native, answerMatches));
  wrap<Node>(prototype, ['closest'], (native) => wrapQuery(native, answerClosest));
  // Only ShadyDOM's roots have these members of their own.
  for (const name of ['Element', 'Document', 'DocumentFragment', 'ShadowRoot'])
    wrapSearches(win, prototypeOf(win, name));
}
