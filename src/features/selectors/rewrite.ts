// Rewrites the pseudo-classes that the engine cannot answer for our elements, to read a marker attribute.
import { hasDefinedSelector, hasIsSelector } from '../../host/support.js';
import { pseudoClasses } from '../../algorithms/pseudo-classes.js';

export const MARKER = 'ce-state';

/** Without `:is()` the marker can only take away from `:defined`, so every element starts as defined. */
export const canCombine = hasIsSelector && hasDefinedSelector;

/** A state's name as one word of the marker, or of a `part` attribute. */
export const stateToken = (name: string): string =>
  '--' + name.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0)}_`);

const COMMENT = '/\\*[^]*?(?:\\*/|$)';
const ESCAPE = '\\\\(?:[\\da-f]{1,6}(?:\\r\\n|[ \\t\\n\\r\\f])?|[^])';
const WORD = `[\\w\\x80-\\uffff-]|${ESCAPE}`;
const STRING = `"(?:\\\\[^]|[^"\\\\])*"?|'(?:\\\\[^]|[^'\\\\])*'?`;
const TOKEN = new RegExp(`${COMMENT}|${STRING}|(?:${WORD})+|\\s+|[^]`, 'gi');

const unescape = (word: string): string =>
  word.replace(new RegExp(ESCAPE, 'gi'), (escape) => {
    const code = parseInt(escape.slice(1), 16);
    return isNaN(code) ? escape[1] : String.fromCodePoint(code && code < 0x110000 ? code : 0xfffd);
  });

const quickTests: RegExp[] = [];

/** A quick test of a selector or a whole sheet. Escapes and comments can hide a name. */
export function mayNeedRewrite(text: string): boolean {
  const { size } = pseudoClasses;
  quickTests[size] ||= new RegExp(`:(/\\*|[a-z]*\\\\|state|${Array.from(pseudoClasses.keys()).join('|')})`, 'i');
  return quickTests[size].test(text);
}

const marked = (token: string): string => `[${MARKER}~="${token}"]`;

/**
 * Keeps the specificity, and adds to `used` what the result needs marked: a pseudo-class's name, "state" or "part".
 * `alsoDefined` is a selector list for elements that count as defined without a marker.
 */
export function rewrite(selector: string, used: Set<string>, alsoDefined = ''): string {
  const tokens: string[] = selector.match(TOKEN) || [];
  let depth = 0;
  /** Where the pseudo-element of this complex selector starts. No attribute selector may follow one. */
  let pseudoElement = -1;
  let partNames = 0;

  const next = (index: number, skip = /^\/\*/): number => {
    while (skip.test(tokens[++index]));
    return index;
  };
  const nameAt = (index: number): string => unescape(tokens[index] || '').toLowerCase();

  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token === ',' && !depth) pseudoElement = -1;
    if (token !== ':') continue;

    let end = next(i);
    if (tokens[end] === ':') {
      end = next(end);
      if (nameAt(end) !== 'slotted') pseudoElement = i;
      partNames = nameAt(end) === 'part' ? end + 1 : 0;
      i = end;
      continue;
    }
    const name = nameAt(end);
    const isFunction = tokens[end + 1] === '(';
    let mark = name;
    if (name === 'state' && isFunction) {
      const argument = next(end + 1, /^([ \t\n\r\f]|\/\*)/);
      end = next(argument, /^([ \t\n\r\f]|\/\*)/);
      if (tokens[end] !== ')' || !/^(--|-?[a-z_\\\x80-\uffff])/i.test(tokens[argument])) continue;
      mark = stateToken(unescape(tokens[argument]));
    } else if (isFunction || !pseudoClasses.has(name)) {
      continue;
    }

    const original = tokens.slice(i, end + 1).join('');
    const corrected = `:where(:not(${marked('not-' + mark)}))`;
    let replacement;
    if (pseudoElement >= 0) {
      if (!partNames || depth || mark === name || !canCombine) continue;
      // The state becomes a part name, and `:is(*,:host)` makes up its specificity.
      tokens[pseudoElement] = ':is(*,:host)' + tokens[pseudoElement];
      tokens[partNames] += mark + ' ';
      replacement = '';
      used.add('part');
    } else {
      used.add(name);
      // A selector copied from a rewritten rule is left as it is.
      if (
        tokens
          .slice(end + 1, end + 9)
          .join('')
          .startsWith(`:where(:not([${MARKER}`)
      )
        continue;
      if (canCombine)
        replacement = `:is(${marked(mark)},${name === 'defined' ? alsoDefined : ''}${original}${corrected})`;
      else
        replacement =
          name === 'defined' ? `:not(${marked('not-defined')})` : name === 'state' ? marked(mark) : original;
    }
    tokens.fill('', i, end + 1)[i] = replacement;
    i = end;
  }
  const result = tokens.join('');
  // Old engines allow no :not() inside :not().
  return canCombine ? result : result.split(`:not(:not(${marked('not-defined')}))`).join(marked('not-defined'));
}
