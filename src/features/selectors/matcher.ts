// Matches selectors in script, so that a query needs no marker. Only combinators, our pseudo-classes and what
// holds them are matched here. The rest of each compound selector goes to the engine.
import { dom } from '../../platform/natives.js';
import { hostOf, isElement, queryArray } from '../../platform/nodes.js';
import { previousElementSibling } from '../../platform/rare-natives.js';
import { browserAccepts } from '../../platform/selector-support.js';
import { pseudoClasses, statesSets } from '../shared/pseudo-classes.js';
import { rewrite } from './rewrite.js';
import {
  endOfGroup,
  isComment,
  isOurs,
  isSpace,
  mayUseOurs,
  type Pseudo,
  readPseudo,
  splitList,
  stateOf,
  tokenize,
} from './tokens.js';

export interface Context {
  /** What `:scope` matches. */
  readonly scope: Node;
  /** The element that the innermost `:has()` is being matched on. */
  readonly anchor?: Element;
}

type Test = (element: Element, context: Context) => boolean;

interface Compound {
  /** How it relates to the compound before it. */
  combinator: string;
  /** The simple selectors that the engine can answer. */
  forEngine: string;
  readonly tests: Test[];
  isHost: boolean;
}

/** A complex selector, from left to right. */
export type Complex = Compound[];

/** An old engine may not know our pseudo-classes, but it knows what they are rewritten to. */
export const isValid = (selector: string): boolean => browserAccepts(rewrite(selector, new Set()));

function compileOurs(pseudo: Pseudo, original: string): Test {
  const state = stateOf(pseudo);
  const answer = pseudoClasses.get(pseudo.name) || ((element: Element) => statesSets.get(element)?.has(state!));
  const engineKnows = browserAccepts(original);
  return (element) => answer(element) ?? (engineKnows ? dom.matches(element, original) : pseudo.name === 'defined');
}

/** What a relative selector can reach from its anchor. */
function listInReach(anchor: Element, complex: Complex): Element[] {
  const combinators = complex.slice(1).map(({ combinator }) => combinator);
  if (combinators[0] === ' ' || combinators[0] === '>') return queryArray(anchor, '*');
  const reached: Element[] = [];
  const most = combinators.indexOf('~') < 0 ? combinators.length : Infinity;
  let sibling = dom.nextElementSibling(anchor);
  for (let count = 0; sibling && count < most; count++, sibling = dom.nextElementSibling(sibling)) {
    for (const element of [sibling].concat(queryArray(sibling, '*'))) reached.push(element);
  }
  return reached;
}

function compileHas(inner: string[]): Test {
  const list = splitList(inner).map((tokens) => {
    const complex = compileComplex(['*', ' ', ...tokens], true);
    complex[0].tests.push((element, { anchor }) => element === anchor);
    return complex;
  });
  return (anchor, { scope }) =>
    list.some((complex) =>
      listInReach(anchor, complex).some((element) =>
        matchesFrom(element, complex, complex.length - 1, { scope, anchor }),
      ),
    );
}

// https://drafts.csswg.org/selectors/#the-nth-child-pseudo
function compileNth(inner: string[], isFromEnd: boolean, isInHas: boolean): Test {
  const ofAt = inner.findIndex((token) => token.toLowerCase() === 'of');
  const words = inner.slice(0, ofAt).filter((token) => !isComment(token) && !isSpace(token));
  const formula = words.join('').toLowerCase().replace('odd', '2n+1').replace('even', '2n');
  const [stepText, offsetText] = formula.includes('n') ? formula.split('n') : ['0', formula];
  const step = /\d/.test(stepText) ? Number(stepText) : Number(`${stepText}1`);
  const list = compileList(inner.slice(ofAt + 1), isInHas);
  const next = isFromEnd ? dom.nextElementSibling : previousElementSibling;
  return (element, context) => {
    if (!matchesList(element, list, context)) return false;
    let distance = 1 - Number(offsetText);
    for (let other = next(element); other; other = next(other)) if (matchesList(other, list, context)) distance++;
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  };
}

/** `:is()` and `:where()` drop the members that are invalid where they stand. */
const compileForgiving = (inner: string[], isInHas: boolean): Complex[] =>
  splitList(inner)
    .filter((tokens) => isValid(isInHas ? `:has(:not(${tokens.join('')}))` : `:not(${tokens.join('')})`))
    .map((tokens) => compileComplex(tokens, isInHas));

const isScope: Test = (element, { scope }) => element === scope;

/** Gives undefined for what the engine can answer. */
function compilePseudo(pseudo: Pseudo, original: string, isInHas: boolean): Test | undefined {
  const { name, inner } = pseudo;
  if (isOurs(pseudo)) return compileOurs(pseudo, original);
  if (name === 'scope') return isScope;
  if (!inner || !(mayUseOurs(original) || /:scope|&/i.test(original))) return undefined;
  if (name === 'has') return compileHas(inner);
  if (name === 'nth-child' || name === 'nth-last-child') {
    const hasList = inner.some((token) => token.toLowerCase() === 'of');
    return hasList ? compileNth(inner, name === 'nth-last-child', isInHas) : undefined;
  }
  if (['is', 'where', 'not'].indexOf(name) < 0) return undefined;
  const list = name === 'is' || name === 'where' ? compileForgiving(inner, isInHas) : compileList(inner, isInHas);
  return (element, context) => matchesList(element, list, context) !== (name === 'not');
}

function compileComplex(tokens: string[], isInHas: boolean): Complex {
  const complex: Complex = [];
  let combinator: string | undefined = ' ';
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isComment(token)) continue;
    if (isSpace(token) || '>+~'.includes(token)) {
      combinator = isSpace(token) ? combinator || ' ' : token;
      continue;
    }
    if (combinator) complex.push({ combinator, forEngine: '', tests: [], isHost: false });
    combinator = undefined;
    const compound = complex[complex.length - 1];
    const pseudo = token === ':' ? readPseudo(tokens, i) : undefined;
    const end = pseudo ? pseudo.end : endOfGroup(tokens, i);
    const original = tokens.slice(i, end + 1).join('');
    if (pseudo?.name === 'host') {
      compound.isHost = true;
      const list = pseudo.inner && compileList(pseudo.inner, isInHas);
      if (list) compound.tests.push((host, context) => matchesList(host, list, context));
    } else {
      // In a query, the nesting selector means :scope.
      const test = token === '&' ? isScope : pseudo && compilePseudo(pseudo, original, isInHas);
      if (test) compound.tests.push(test);
      else compound.forEngine += original;
    }
    i = end;
  }
  return complex;
}

const compileList = (tokens: string[], isInHas: boolean): Complex[] =>
  splitList(tokens).map((member) => compileComplex(member, isInHas));

/** Takes a valid selector list. */
export const compile = (selector: string): Complex[] => compileList(tokenize(selector), false);

const matchesCompound = (element: Element, { forEngine, tests }: Compound, context: Context): boolean =>
  (!forEngine || dom.matches(element, forEngine)) && tests.every((test) => test(element, context));

/** Matches the compound at `index` on a node, and those before it on the node's relatives. */
function matchesFrom(node: Node, complex: Complex, index: number, context: Context): boolean {
  const compound = complex[index];
  // Seen from inside its shadow tree, a host stands in its root's place, and only :host matches it.
  const element = compound.isHost ? hostOf(node) : node;
  if (!isElement(element) || !matchesCompound(element, compound, context)) return false;
  if (index === 0 || compound.isHost) return index === 0;
  const { combinator } = compound;
  const step =
    combinator === ' ' || combinator === '>' ? dom.parentNode : (previousElementSibling as typeof dom.parentNode);
  for (let relative = step(node); relative; relative = step(relative)) {
    if (matchesFrom(relative, complex, index - 1, context)) return true;
    if (combinator === '>' || combinator === '+') break;
  }
  return false;
}

export const matchesList = (element: Element, list: Complex[], context: Context): boolean =>
  list.some((complex) => matchesFrom(element, complex, complex.length - 1, context));
