// Matches selectors in script, so that a query needs no marker. Only combinators, our pseudo-classes and what
// holds them are matched here. The rest of each compound selector goes to the browser.
import { dom } from '../../platform/natives.js';
import { childElements, isElement, parentOrHost, shadowHostOf } from '../../platform/nodes.js';
import { browserAccepts } from '../../platform/support.js';
import { pseudoClasses, statesSets } from '../shared/pseudo-classes.js';
import { placeOf, related, type Test, toNext, toParent, toPrevious } from './relations.js';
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
} from './tokens.js';

interface Compound {
  /** How it relates to the compound before it. */
  readonly combinator: string;
  /** The simple selectors that the browser can answer, and the tests for the others. */
  forEngine: string;
  readonly tests: Test[];
  /** What the browser is asked besides, if it names a shadow host. */
  forHost?: string;
}

/** A complex selector, from left to right. */
type Complex = Compound[];

/** An old engine may not know our pseudo-classes, but it knows what they are rewritten to. */
export const isValid = (selector: string): boolean => browserAccepts(rewrite(selector, new Set()));

/** Seen from inside its shadow tree, a host stands in its root's place. The browser says so of any child there. */
function matchesInBrowser(node: Node, { forEngine, forHost }: Compound): boolean {
  if (isElement(node)) return !forEngine || dom.matches(node, forEngine);
  return (
    !!forHost &&
    !!shadowHostOf(node) &&
    dom.matches((node as ShadowRoot).firstElementChild!, `${forEngine}${forHost}>*`)
  );
}

const testOf =
  (compound: Compound): Test =>
  (node, context) =>
    matchesInBrowser(node, compound) && compound.tests.every((test) => test(node, context));

const both =
  (first: Test, second: Test): Test =>
  (node, context) =>
    first(node, context) && second(node, context);

const not =
  (test: Test): Test =>
  (node, context) =>
    isElement(node) && !test(node, context);

const anyOf =
  (tests: Test[]): Test =>
  (node, context) =>
    tests.some((test) => test(node, context));

const combine = (combinator: string, test: Test, isForward?: boolean): Test =>
  related(
    ' >'.includes(combinator) ? (isForward ? childElements : toParent) : isForward ? toNext : toPrevious,
    ' ~'.includes(combinator),
    test,
  );

/** It is matched from its last compound backwards. */
const testOfComplex = ([first, ...others]: Complex): Test =>
  others.reduce((before, compound) => both(testOf(compound), combine(compound.combinator, before)), testOf(first));

/** A relative selector is matched from its anchor forwards. */
const testOfRelative = (complex: Complex): Test =>
  complex.reduceRight<Test>(
    (after, compound) => combine(compound.combinator, both(testOf(compound), after), true),
    () => true,
  );

export const testOfList = (list: Complex[]): Test => anyOf(list.map(testOfComplex));

function compileOurs(pseudo: Pseudo, original: string): Test {
  const state = stateOf(pseudo);
  const answer = pseudoClasses.get(pseudo.name) || ((element: Element) => statesSets.get(element)?.has(state!));
  const browserKnows = browserAccepts(original);
  return (node) =>
    isElement(node) && (answer(node) ?? (browserKnows ? dom.matches(node, original) : pseudo.name === 'defined'));
}

// https://drafts.csswg.org/selectors/#the-nth-child-pseudo
function compileNth(inner: string[], ofAt: number, isFromEnd: boolean, isInHas: boolean): Test {
  const words = inner.slice(0, ofAt).filter((token) => !isComment(token) && !isSpace(token));
  const formula = words.join('').toLowerCase().replace('odd', '2n+1').replace('even', '2n');
  const [stepText, offsetText] = formula.includes('n') ? formula.split('n') : ['0', formula];
  const step = /\d/.test(stepText) ? Number(stepText) : Number(`${stepText}1`);
  const test = testOfList(parseList(inner.slice(ofAt + 1), isInHas));
  return both(test, (node, context) => {
    const distance = placeOf(node, isFromEnd ? toNext : toPrevious, test, context) - Number(offsetText);
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  });
}

function compileHost(test: Test, isContext: boolean): Test {
  return both(
    (node) => !!shadowHostOf(node),
    related((node) => [parentOrHost(node)], isContext, test),
  );
}

const isScope: Test = (node, { scope }) => node === scope;

/** Gives undefined for what the browser can answer. */
function compilePseudo(pseudo: Pseudo, original: string, isInHas: boolean): Test | undefined {
  const { name, inner } = pseudo;
  if (isOurs(pseudo)) return compileOurs(pseudo, original);
  if (name === 'scope') return isScope;
  if (!inner || !(mayUseOurs(original) || /:scope|&/i.test(original))) return undefined;
  if (name === 'has') return anyOf(parseList(inner, true).map(testOfRelative));
  const ofAt = inner.findIndex((token) => token.toLowerCase() === 'of');
  if (name.startsWith('nth')) return ofAt < 0 ? undefined : compileNth(inner, ofAt, name.includes('last'), isInHas);
  if (!/^(is|where|not|host(-context)?)$/.test(name)) return undefined;
  // `:is()` and `:where()` drop the members that are invalid where they stand.
  const isForgiving = name === 'is' || name === 'where';
  // The end of a selector closes its brackets, and the member may have left one open.
  const isKept = (text: string): boolean => !isForgiving || isValid(`${isInHas ? ':has(' : ''}:not(${text}`);
  const members = splitList(inner).filter((tokens) => isKept(tokens.join('')));
  const test = testOfList(members.map((tokens) => parseComplex(tokens, isInHas)));
  if (name.startsWith('host')) return compileHost(test, name !== 'host');
  return name === 'not' ? not(test) : test;
}

function parseComplex(tokens: string[], isInHas: boolean): Complex {
  const complex: Complex = [];
  let combinator: string | undefined = ' ';
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isComment(token)) continue;
    if (isSpace(token) || '>+~'.includes(token)) {
      combinator = isSpace(token) ? combinator || ' ' : token;
      continue;
    }
    if (combinator) complex.push({ combinator, forEngine: '', tests: [] });
    combinator = undefined;
    const compound = complex[complex.length - 1];
    const pseudo = token === ':' ? readPseudo(tokens, i) : undefined;
    const end = pseudo ? pseudo.end : endOfGroup(tokens, i);
    const original = tokens.slice(i, end + 1).join('');
    // In a query, the nesting selector means :scope.
    const test = token === '&' ? isScope : pseudo && compilePseudo(pseudo, original, isInHas);
    if (test) compound.tests.push(test);
    else compound.forEngine += original;
    if (pseudo && /host|\\/i.test(original)) compound.forHost = ':host';
    // Browsers differ on whether a query can ask what a host has.
    if (compound.forHost && pseudo?.name === 'has') compound.forHost += ':has(*)';
    i = end;
  }
  return complex;
}

/** Takes the tokens of a valid selector list. */
export const parseList = (tokens: string[], isInHas = false): Complex[] =>
  splitList(tokens).map((member) => parseComplex(member, isInHas));
