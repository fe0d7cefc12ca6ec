// Rewrites the rules of a stylesheet, and keeps the markers that they read.
import { isConnected, nodeDocument } from '../../host/natives.js';
import { insertionSteps, onRestyle, subscribe } from '../../algorithms/hooks.js';
import { insertionSearch } from '../../algorithms/searches.js';
import { listInDocument } from '../../dom/tracking/roots.js';
import { mark } from './markers.js';
import { mayNeedRewrite, rewrite } from './rewrite.js';

/** What each document's sheets need marked. */
const wantedByDocument = new WeakMap<Document, Set<string>>();

function updateMarker(element: Element): void {
  const wanted = wantedByDocument.get(nodeDocument(element));
  // Waiting for insertion keeps the marker out of a constructor's way.
  if (wanted && isConnected(element)) mark(element, wanted);
}

type AnyRule = Partial<CSSStyleRule & CSSImportRule>;

function rewriteRule(rule: AnyRule, used: Set<string>): void {
  const { selectorText } = rule;
  if (selectorText && mayNeedRewrite(selectorText)) {
    const rewritten = rewrite(selectorText, used);
    if (rewritten !== selectorText) rule.selectorText = rewritten;
  }
  let rules;
  try {
    rules = (rule.styleSheet || rule).cssRules;
  } catch {
    // A cross-origin sheet cannot be read.
  }
  for (let i = 0; rules && i < rules.length; i++) rewriteRule(rules[i], used);
}

/** Takes a sheet or one rule, and all that is nested in it or imported by it. */
export function rewriteRules(rules: CSSStyleSheet | CSSRule, document: Document): void {
  const wanted = wantedByDocument.get(document) || new Set<string>();
  const { size } = wanted;
  rewriteRule(rules as AnyRule, wanted);
  if (wanted.size === size) return;
  wantedByDocument.set(document, wanted);
  subscribe(insertionSteps, updateMarker);
  subscribe(onRestyle, updateMarker);
  listInDocument(document, insertionSearch).forEach(updateMarker);
}
