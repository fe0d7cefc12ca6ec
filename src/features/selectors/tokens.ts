// Reads a selector just far enough to find its pseudo-classes, lists and combinators.
import { customStates, pseudoClasses } from '../shared/pseudo-classes.js';

const COMMENT = '/\\*[^]*?(?:\\*/|$)';
const ESCAPE = '\\\\(?:[\\da-f]{1,6}(?:\\r\\n|[ \\t\\n\\r\\f])?|[^])';
const WORD = `[\\w\\x80-\\uffff-]|${ESCAPE}`;
const STRING = `"(?:\\\\[^]|[^"\\\\]+)*"?|'(?:\\\\[^]|[^'\\\\]+)*'?`;
const TOKEN = /* @__PURE__ */ new RegExp(`${COMMENT}|${STRING}|(?:${WORD})+|\\s+|[^]`, 'gi');
const ESCAPES = /* @__PURE__ */ new RegExp(ESCAPE, 'gi');
const IDENTIFIER = /^(--|-?[a-z_\\\x80-\uffff])/i;

/** Joined again, the tokens give the selector back. */
export const tokenize = (selector: string): string[] => selector.match(TOKEN) || [];

export const isComment = (token: string | undefined): boolean => !!token?.startsWith('/*');

export const isSpace = (token: string): boolean => /^[ \t\n\r\f]/.test(token);

const unescape = (word: string): string =>
  word.replace(ESCAPES, (escape) => {
    const code = parseInt(escape.slice(1), 16);
    return isNaN(code) ? escape[1] : String.fromCodePoint(code && code < 0x110000 ? code : 0xfffd);
  });

const opens = (token: string): boolean => token === '(' || token === '[';

/** The index of the last token of what starts at `start`: that token itself, or its closing bracket. */
export function endOfGroup(tokens: string[], start: number): number {
  let depth = 0;
  for (let i = start; i < tokens.length; i++) {
    if (opens(tokens[i])) depth++;
    else if (tokens[i] === ')' || tokens[i] === ']') depth--;
    if (depth <= 0) return i;
  }
  // The end of a selector closes all its brackets.
  return tokens.length;
}

export function splitList(tokens: string[]): string[][] {
  const members: string[][] = [];
  let start = 0;
  for (let i = 0; i < tokens.length; i = endOfGroup(tokens, i) + 1) {
    if (tokens[i] !== ',') continue;
    members.push(tokens.slice(start, i));
    start = i + 1;
  }
  return [...members, tokens.slice(start)];
}

export interface Pseudo {
  /** In lower case, without escapes. A pseudo-element's starts with a colon. */
  readonly name: string;
  /** The tokens between its parentheses, if it has any. */
  readonly inner: string[] | undefined;
  /** The indexes of its name and of its last token. */
  readonly nameAt: number;
  readonly end: number;
}

/** Reads the pseudo-class or pseudo-element whose first colon is at `start`. */
export function readPseudo(tokens: string[], start: number): Pseudo {
  let nameAt = start + 1;
  let prefix = '';
  for (; isComment(tokens[nameAt]) || tokens[nameAt] === ':'; nameAt++) if (tokens[nameAt] === ':') prefix = ':';
  const name = prefix + unescape(tokens[nameAt] || '').toLowerCase();
  if (tokens[nameAt + 1] !== '(') return { name, inner: undefined, nameAt, end: nameAt };
  const end = endOfGroup(tokens, nameAt + 1);
  return { name, inner: tokens.slice(nameAt + 2, end), nameAt, end };
}

/** The state that a well-formed `:state()` names. */
export function stateOf({ name, inner }: Pseudo): string | undefined {
  const words = name === 'state' && inner ? inner.filter((token) => !isComment(token) && !isSpace(token)) : [];
  return words.length === 1 && IDENTIFIER.test(words[0]) ? unescape(words[0]) : undefined;
}

/** Whether the engine may answer a pseudo-class wrongly for our elements. */
export const isOurs = (pseudo: Pseudo): boolean =>
  pseudo.inner ? customStates.areOurs && stateOf(pseudo) !== undefined : pseudoClasses.has(pseudo.name);

const MAY_BE_CORE = /:(\/\*|[a-z]*\\|state|defined)/i;
const MAY_BE_FORM = /:(disabled|enabled|invalid|valid)/i;

/** A quick test of a selector or a whole sheet. Escapes and comments can hide a name. */
export const mayUseOurs = (text: string): boolean =>
  MAY_BE_CORE.test(text) || (pseudoClasses.has('disabled') && MAY_BE_FORM.test(text));
