// Puts like functions near each other, since gzip pays less for a repeat the nearer it is.
import ts from 'typescript';
import { walk } from './syntax.js';

/** How many tokens make a phrase, and how much of a function's pull is left after each one that follows it. */
const PHRASE_LENGTH = 3;
const DECAY = 0.9;

/** A function's own variables will be renamed, so they all count as one token. */
function phrasesOf(declaration, variableOf) {
  const tokens = [];
  walk(declaration, (node) => {
    const isOwn = ts.findAncestor(variableOf(node)?.valueDeclaration, (above) => above === declaration);
    tokens.push(isOwn ? '' : (node.text ?? node.kind));
  });
  return new Set(tokens.map((_, i) => tokens.slice(i, i + PHRASE_LENGTH).join()));
}

/** Each next function is the one that shares the most rare phrases with those just before it. */
export function orderByLikeness(declarations, variableOf) {
  const items = declarations.map((node) => ({ node, phrases: phrasesOf(node, variableOf), pull: 0 }));
  const users = new Map();
  for (const item of items) for (const phrase of item.phrases) users.set(phrase, [...(users.get(phrase) ?? []), item]);

  const ordered = [];
  const score = ({ pull, phrases }) => pull / phrases.size;
  while (items.length > 0) {
    const next = items.reduce((best, item) => (score(item) > score(best) ? item : best));
    ordered.push(...items.splice(items.indexOf(next), 1));
    for (const item of items) item.pull *= DECAY;
    for (const phrase of next.phrases) for (const item of users.get(phrase)) item.pull += 1 / users.get(phrase).length;
  }
  return ordered.map(({ node }) => node);
}
