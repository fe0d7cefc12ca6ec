// Reads a bundled script with TypeScript's parser.
import ts from 'typescript';

const OPTIONS = {
  allowJs: true,
  noLib: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  sourceMap: true,
  outDir: 'out',
};

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** `variableOf` gives the symbol of the script's variable that a node names, if it names one. */
export function parse(code) {
  const file = ts.createSourceFile('script.js', code, OPTIONS.target, true);
  const program = ts.createProgram([file.fileName], OPTIONS, {
    ...ts.createCompilerHost(OPTIONS),
    getSourceFile: () => file,
  });
  const checker = program.getTypeChecker();

  function variableOf(node) {
    const { parent } = node;
    if (!ts.isIdentifier(node) || ts.isMetaProperty(parent)) return undefined;
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) return undefined;
    const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
    const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
    const { Variable, Function, Class } = ts.SymbolFlags;
    return symbol?.valueDeclaration && symbol.flags & (Variable | Function | Class) ? symbol : undefined;
  }
  return { file, program, variableOf };
}

/** Prints the file that `transform(context)` makes of a parsed script, as `{ code, map }`. */
export function emit({ file, program }, transform) {
  const output = {};
  const write = (name, text) => (output[name.endsWith('.map') ? 'map' : 'code'] = text);
  program.emit(file, write, undefined, false, { before: [(context) => () => transform(context)] });
  return output;
}
