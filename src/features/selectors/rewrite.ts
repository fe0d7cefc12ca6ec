// Rewrites the pseudo-classes that the engine cannot answer for our elements, to read their names or a marker.
import { hasIsSelector, hasStateSelector, support } from '../../platform/support.js';
import { isOurs, type Pseudo, readPseudo, splitList, stateOf, tokenize } from './tokens.js';

export const MARKER = 'ce-state';

/** Without `:is()` the marker can only take away from `:defined`, so every element starts as defined. */
export const canCombine = (): boolean => hasIsSelector() && support.hasDefinedSelector;

/** A state's name as one word of the marker. No other pseudo-class's word starts this way. */
export const stateToken = (name: string): string =>
  '--' + name.replace(/[^a-z\d-]/gi, (character) => `_${character.charCodeAt(0)}_`);

/** A word of the marker as a part name, which no author's will be. */
export const partToken = (token: string): string => `${MARKER}-${token}`;

/** The part name of a form or fieldset whose validity is the browser's to judge. */
export const UNAFFECTED = 'unaffected';

/** These are the native controls, as far as what may follow ::part() can tell. */
const VALID_CONTROL = ':valid:where(:required, :optional, :in-range)';

const marked = (token: string): string => `[${MARKER}~="${token}"]`;

const UNLESS_MARKED = `:where(:not([${MARKER}`;

/** Makes up the specificity of a pseudo-class that has become a part name. */
const PART_PADDING = ':is(*,:host)';

const DEFINED_NAMES = /:where\(\[ce-state~="defined"\][^)]*\)/g;

/** Puts selectors for the defined elements into a rewritten selector, in place of any earlier ones. */
export const withDefinedNames = (rewritten: string, names: string[]): string =>
  rewritten.replace(DEFINED_NAMES, `:where(${[marked('defined'), ...names].join()})`);

function replacementFor(pseudo: Pseudo, original: string): string {
  const state = stateOf(pseudo);
  const token = state === undefined ? pseudo.name : stateToken(state);
  const unlessMarked = `:where(:not(${marked(`not-${token}`)}))`;
  if (token === 'defined') {
    if (!canCombine()) return `:not(${marked('not-defined')})`;
    return `:is(:where(${marked(token)})${unlessMarked},${original}${unlessMarked})`;
  }
  if (state !== undefined && !hasStateSelector()) return marked(token);
  return canCombine() ? `:is(${marked(token)},${original}${unlessMarked})` : original;
}

/** No attribute selector may follow a pseudo-element. So the pseudo-classes after ::part() become part names. */
function asPartNames(tokens: string[], start: number, part: Pseudo, used: Set<string>): string | undefined {
  const result = tokens.slice();
  const names: string[] = [];
  for (let i = part.end + 1; tokens[i] === ':'; i++) {
    const pseudo = readPseudo(tokens, i);
    if (isOurs(pseudo) && pseudo.name !== 'defined') {
      const state = stateOf(pseudo);
      names.push(partToken(state === undefined ? pseudo.name : stateToken(state)));
      used.add(`part ${pseudo.name}`);
      result.fill('', i, pseudo.end + 1);
    }
    i = pseudo.end;
  }
  if (names.length === 0) return undefined;
  result[start] = `${names.map(() => PART_PADDING).join('')}:`;
  result[part.nameAt + 1] = `(${names.join(' ')} `;
  return result.join('');
}

/** Gives one selector, and any others that are needed for our elements among the parts. */
function rewriteComplex(tokens: string[], used: Set<string>): string[] {
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i] !== ':') continue;
    const pseudo = readPseudo(tokens, i);
    if (pseudo.name.startsWith(':') && pseudo.name !== ':slotted') {
      const forParts = pseudo.name === ':part' && canCombine() ? asPartNames(tokens, i, pseudo, used) : undefined;
      const original = tokens.join('');
      if (!forParts) return [original];
      if (used.has('part valid') && /:valid$/.test(original)) {
        // A form that has an invalid control of ours is still :valid to the browser.
        const forForms = original.replace(/::part\(/i, `$&${partToken(UNAFFECTED)} `);
        return [original.replace(/:valid$/, VALID_CONTROL), forParts, forForms];
      }
      return hasStateSelector() || !/:state\(/i.test(original) ? [original, forParts] : [forParts];
    }
    if (!isOurs(pseudo)) {
      i = pseudo.nameAt;
      continue;
    }
    used.add(pseudo.name);
    const following = tokens.slice(pseudo.end + 1, pseudo.end + 9).join('');
    // A selector that was rewritten before, or copied from one, is left as it is.
    if (!following.startsWith(UNLESS_MARKED)) {
      const replacement = replacementFor(pseudo, tokens.slice(i, pseudo.end + 1).join(''));
      tokens.fill('', i, pseudo.end + 1)[i] = replacement;
    }
    i = pseudo.end;
  }
  return [tokens.join('')];
}

/**
 * Keeps the specificity, and adds to `used` the names of the pseudo-classes that the result needs marked.
 * One that is marked in the `part` attribute has "part " before its name.
 */
export function rewrite(selector: string, used: Set<string>): string {
  const members: string[] = [];
  for (const tokens of splitList(tokenize(selector.split(VALID_CONTROL).join(':valid')))) {
    // An earlier rewriting added this one, and the one before it will add it again.
    if (!tokens.join('').includes(`::part(${MARKER}-`)) members.push(...rewriteComplex(tokens, used));
  }
  const result = members.join();
  // Old engines allow no :not() inside :not().
  return canCombine() ? result : result.split(`:not(:not(${marked('not-defined')}))`).join(marked('not-defined'));
}
