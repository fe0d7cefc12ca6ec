// Rewrites the rules of a stylesheet.
import { captureLater } from '../../platform/capture.js';
import { hasStateSelector, support } from '../../platform/support.js';
import { engine } from '../engine.js';
import { listDefinedNames } from './defined-names.js';
import { markFor } from './markers.js';
import { canCombine, rewrite } from './rewrite.js';
import { endOfGroup, isComment, isSpace, mayUseOurs, tokenize } from './tokens.js';

type AnyRule = Partial<CSSStyleRule & CSSImportRule>;

function rewriteSelector(rule: CSSStyleRule, document: Document, usedInSheet: Set<string>): void {
  const { selectorText } = rule;
  const used = new Set<string>();
  let rewritten = rewrite(selectorText, used);
  if (canCombine() && used.has('defined')) rewritten = listDefinedNames(rule, rewritten, document);
  if (rewritten !== selectorText) rule.selectorText = rewritten;
  used.forEach((name) => usedInSheet.add(name));
}

function rewriteRule(rule: AnyRule, document: Document, used: Set<string>): void {
  if (mayUseOurs(rule.selectorText || '')) rewriteSelector(rule as CSSStyleRule, document, used);
  let rules;
  try {
    rules = (rule.styleSheet || rule).cssRules;
  } catch {
    // A cross-origin sheet cannot be read.
  }
  for (let i = 0; rules && i < rules.length; i++) rewriteRule(rules[i], document, used);
}

/** Takes a sheet or one rule, and all that is nested in it or imported by it. */
export function rewriteRules(rules: CSSStyleSheet | CSSRule, document: Document): void {
  // Until an element can be ours, the browser's answers are right.
  if (!engine.isActive) return;
  const used = new Set<string>();
  rewriteRule(rules as AnyRule, document, used);
  markFor(document, used);
}

/** An engine that lacks :state() or :defined drops the rules that use them, so those are rewritten from their text. */
export const mayBeDropped = (css: string): boolean =>
  !hasStateSelector() && (support.hasDefinedSelector ? /:state\(/i : /:state\(|:defined/i).test(css);

/** Splits CSS after each brace and semicolon. */
function splitAtPunctuation(css: string): string[][] {
  const tokens = tokenize(css);
  const pieces: string[][] = [];
  let start = 0;
  for (let i = 0; i < tokens.length; i = endOfGroup(tokens, i) + 1) {
    if (!'{};'.includes(tokens[i])) continue;
    pieces.push(tokens.slice(start, i + 1));
    start = i + 1;
  }
  return [...pieces, tokens.slice(start)];
}

/** Rewrites the selectors that would cost their rules, and starts keeping the markers that they read. */
export function rewriteText(css: string, document: Document): string {
  const used = new Set<string>();
  const pieces = splitAtPunctuation(css).map((tokens) => {
    const text = tokens.join('');
    const isAtRule = tokens.find((token) => !isSpace(token) && !isComment(token)) === '@';
    return text.endsWith('{') && !isAtRule && mayBeDropped(text) ? `${rewrite(text.slice(0, -1), used)}{` : text;
  });
  markFor(document, used);
  return pieces.join('');
}

function splitIntoRules(css: string): string[] {
  const rules = [''];
  let depth = 0;
  for (const tokens of splitAtPunctuation(css)) {
    const last = tokens[tokens.length - 1];
    rules[rules.length - 1] += tokens.join('');
    if (last === '{') depth++;
    if (last === '}' && depth > 0) depth--;
    if (depth === 0) rules.push('');
  }
  return rules;
}

const insertRule = /* @__PURE__ */ captureLater<(sheet: CSSStyleSheet, rule: string, index: number) => void>(
  'CSSStyleSheet',
  'insertRule',
);

function tryToInsert(sheet: CSSStyleSheet, rule: string, index: number): boolean {
  try {
    insertRule(sheet, rule, index);
    return true;
  } catch {
    return false;
  }
}

/** Where the engine put a rule of the sheet's text, from `start` on, or -1 if it dropped it. */
function findRule(sheet: CSSStyleSheet, rule: string, start: number): number {
  const { cssRules } = sheet;
  const { length } = cssRules;
  if (!tryToInsert(sheet, rule, length)) return -1;
  const { cssText } = cssRules[length];
  sheet.deleteRule(length);
  for (let i = start; i < length; i++) if (cssRules[i].cssText === cssText) return i;
  return -1;
}

const restored = new WeakSet<CSSStyleSheet>();

/** Puts a <style> element's dropped rules in their places. Its text, and what script added to its sheet, stay. */
export function restoreDroppedRules(sheet: CSSStyleSheet, css: string, document: Document): void {
  if (!mayBeDropped(css) || restored.has(sheet)) return;
  restored.add(sheet);
  let index = 0;
  // No other rule may come before these.
  while (/^@(charset|import|namespace)/.test(sheet.cssRules[index]?.cssText)) index++;
  for (const rule of splitIntoRules(css)) {
    const found = findRule(sheet, rule, index);
    if (found >= 0) index = found + 1;
    if (!mayBeDropped(rule) || !tryToInsert(sheet, rewriteText(rule, document), index)) continue;
    // An @media rule was kept, without some of its own.
    if (found >= 0) sheet.deleteRule(found);
    else index++;
  }
  // QtWebKit overlooks the new rules of a sheet that it has yet to apply, until something else changes.
  const { disabled } = sheet;
  sheet.disabled = !disabled;
  sheet.disabled = disabled;
}
