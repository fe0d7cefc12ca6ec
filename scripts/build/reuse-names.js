// Renames a minified script's variables. esbuild never lets one shadow another, but like functions compress best
// when they use the same few letters.
import ts from 'typescript';
import { shortNames } from './short-names.js';
import { parse, walk } from './syntax.js';

const isFunctionScope = (node) => ts.isFunctionLike(node) || ts.isSourceFile(node);

const isScope = (node) =>
  isFunctionScope(node) || ts.isIterationStatement(node) || (ts.isBlock(node) && !ts.isFunctionLike(node.parent));

const isReference = (node) => ts.isIdentifier(node) && node.parent.name !== node && node.parent.propertyName !== node;

const homeOf = ({ valueDeclaration, flags }) =>
  ts.findAncestor(valueDeclaration.parent, flags & ts.SymbolFlags.BlockScoped ? isScope : isFunctionScope);

/** Each scope's variables get, in order, the first names that it does not need for outer ones. */
function chooseNames(file, variableOf) {
  const scopes = new Map();
  const globals = new Set();
  walk(file, (node) => {
    if (isScope(node)) scopes.set(node, { own: new Set(), outer: new Set() });
    const variable = variableOf(node);
    if (!variable && isReference(node)) globals.add(node.text);
    // In QtWebKit a method's name shadows any variable that has it too.
    if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) globals.add(node.name.text);
    if (!variable) return;
    const home = homeOf(variable);
    if (variable.valueDeclaration.name === node) scopes.get(home).own.add(variable);
    for (let at = node.parent; at !== home; at = at.parent) scopes.get(at)?.outer.add(variable);
  });

  const names = new Map();
  for (const [scope, { own, outer }] of scopes) {
    // QtWebKit refuses a loop's variable that shadows one of the function's.
    if (ts.isIterationStatement(scope))
      scopes.get(ts.findAncestor(scope, isFunctionScope)).own.forEach((variable) => outer.add(variable));
    const free = shortNames(new Set([...globals, ...Array.from(outer, (variable) => names.get(variable))]));
    for (const variable of own) names.set(variable, free.next().value);
  }
  return names;
}

const isShorthand = ({ parent }) =>
  ts.isShorthandPropertyAssignment(parent) ||
  (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.propertyName);

export function reuseNames(code) {
  const { file, variableOf } = parse(code);
  const names = chooseNames(file, variableOf);
  const lines = code.split('\n');
  const mappings = lines.map(() => []);
  const output = lines.map(() => ({ text: '', copied: 0 }));
  walk(file, (node) => {
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    const to = output[line];
    if (character < to.copied) return;
    to.text += lines[line].slice(to.copied, character);
    to.copied = character;
    if (mappings[line].at(-1)?.[3] !== character) mappings[line].push([to.text.length, 0, line, character]);
    const name = names.get(variableOf(node));
    if (!name) return;
    to.text += node.parent.name === node && isShorthand(node) && name !== node.text ? `${node.text}:${name}` : name;
    to.copied += node.text.length;
  });
  return {
    code: output.map(({ text, copied }, i) => text + lines[i].slice(copied)).join('\n'),
    map: { mappings, names: [] },
  };
}
