// Renames a minified script's variables. esbuild never lets one shadow another, but like functions compress best
// when they use the same few letters.
import ts from 'typescript';
import { shortNames } from './short-names.js';
import { walk } from './syntax.js';

/** For the script's most used variables. Few functions have enough variables of their own to need these. */
const SINGLE_LETTERS = 'aludfhpmgbyvwkxjqzETNORSICALUDFHPMGBYVWKXJQZ';

const isFunctionScope = (node) => ts.isFunctionLike(node) || ts.isSourceFile(node);

const isScope = (node) =>
  isFunctionScope(node) || ts.isIterationStatement(node) || (ts.isBlock(node) && !ts.isFunctionLike(node.parent));

const isReference = (node) => ts.isIdentifier(node) && node.parent.name !== node && node.parent.propertyName !== node;

const homeOf = ({ valueDeclaration, flags }) =>
  ts.findAncestor(valueDeclaration.parent, flags & ts.SymbolFlags.BlockScoped ? isScope : isFunctionScope);

/** Finds each scope's own variables and the outer ones that it needs, and the names that no variable may have. */
export function readScopes({ file, variableOf }) {
  const scopes = new Map();
  const reserved = new Set();
  const uses = new Map();
  walk(file, (node) => {
    if (isScope(node) && node !== file) scopes.set(node, { own: new Set(), outer: new Set() });
    const variable = variableOf(node);
    if (!variable && isReference(node)) reserved.add(node.text);
    // In QtWebKit a method's name shadows any variable that has it too.
    if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) reserved.add(node.name.text);
    if (!variable) return;
    uses.set(variable, (uses.get(variable) ?? 0) + 1);
    const home = homeOf(variable);
    if (variable.valueDeclaration.name === node) scopes.get(home).own.add(variable);
    for (let at = node.parent; at !== home; at = at.parent) scopes.get(at)?.outer.add(variable);
  });
  // QtWebKit refuses a loop's variable that shadows one of the function's.
  for (const [scope, { outer }] of scopes) {
    if (ts.isIterationStatement(scope))
      scopes.get(ts.findAncestor(scope, isFunctionScope)).own.forEach((variable) => outer.add(variable));
  }
  const [top, ...inner] = scopes.values();
  return { shared: [...top.own], inner, reserved, uses };
}

/** Names the variables that the whole script shares. In a row, neighbours' names differ in one letter only. */
export function nameShared({ reserved, uses }, variables) {
  const letters = [...SINGLE_LETTERS].filter((letter) => !reserved.has(letter));
  const mostUsed = variables.toSorted((a, b) => uses.get(b) - uses.get(a));
  const names = new Map(letters.map((letter, i) => [mostUsed[i], letter]));
  const free = shortNames(reserved, 2);
  for (const variable of variables) if (!names.has(variable)) names.set(variable, free.next().value);
  return names;
}

/** Each inner scope's variables get, in order, the first names that it does not need for outer ones. */
export function nameInner({ inner, reserved }, sharedNames) {
  const names = new Map(sharedNames);
  for (const { own, outer } of inner) {
    const free = shortNames(new Set([...reserved, ...Array.from(outer, (variable) => names.get(variable))]));
    for (const variable of own) names.set(variable, free.next().value);
  }
  return names;
}
