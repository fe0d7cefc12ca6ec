// Rewrites the rules of a stylesheet.
import { engine } from '../engine.js';
import { listDefinedNames } from './defined-names.js';
import { markFor } from './markers.js';
import { canCombine, rewrite } from './rewrite.js';
import { mayUseOurs } from './tokens.js';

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
