// Shortens the internal property names: those that no page and no other copy of the script can see.
import { resolve } from 'node:path';
import ts from 'typescript';
import { shortNames } from './short-names.js';

/** What these files declare is shared with the user, or between copies. */
const PUBLIC_FILES = /\/src\/(install|platform\/brand)\.ts$/;

const isMember = (node) =>
  ts.isPropertySignature(node) ||
  ts.isMethodSignature(node) ||
  (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent)) ||
  ts.isPropertyDeclaration(node);

/**
 * `@external` marks a type that describes other people's objects. `@internal` marks an object of ours whose keys are
 * the browser's names too, so that they can only be shortened where they are used on it.
 */
const isMarked = (node, tag) =>
  !!node && (ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag) || isMarked(node.parent, tag));

const capitalise = (text) => text[0].toUpperCase() + text.slice(1);

const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/**
 * A name is internal if a type of ours declares it, and it is never used in another way: as a member of one of the
 * language's or the DOM's types, through an index signature, or as a key in a string. Returns esbuild's options for shortening
 * them, and the Rollup plugin that must come before.
 */
export function shortenInternalNames() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const declared = new Set();
  const exposed = new Set();
  const uses = new Map();
  /** By file, where keys get a capital to tell them from the browser's names. */
  const capitals = new Map();

  const isOurs = (declaration) => {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    return !isDeclarationFile && !PUBLIC_FILES.test(fileName) && !isMarked(declaration, 'external');
  };

  /** Notes that the source uses `name` on a value of this type. */
  function use(name, type) {
    const declarations = membersOf(type).flatMap(
      (one) => checker.getApparentType(one).getProperty(name)?.declarations ?? [],
    );
    if (declarations.length === 0 || !declarations.every(isOurs)) exposed.add(name);
  }

  const builtInNames = new Set();
  function noteBuiltIn(node) {
    if (isMember(node)) builtInNames.add(node.name.text);
    ts.forEachChild(node, noteBuiltIn);
  }
  program
    .getSourceFiles()
    .filter((file) => file.isDeclarationFile)
    .forEach(noteBuiltIn);

  /** A literal that nothing gives a type declares its own, but may still be meant for the browser. */
  function useInLiteral(name, type) {
    if (type) use(name, type);
    else (builtInNames.has(name) ? exposed : declared).add(name);
  }

  function visit(node) {
    let name = node.name && ts.isIdentifier(node.name) ? node.name.text : undefined;
    const key = name && checker.getSymbolAtLocation(node.name)?.valueDeclaration;
    const isMarkedKey = key && ts.isPropertyAssignment(key) && isMarked(key, 'internal');
    if (isMarkedKey) {
      const file = resolve(node.getSourceFile().fileName);
      capitals.set(file, [...(capitals.get(file) ?? []), node.name.getStart()]);
      name = capitalise(name);
    }
    uses.set(name, (uses.get(name) ?? 0) + 1);
    if (isMarkedKey) declared.add(name);
    else if (ts.isElementAccessExpression(node))
      for (const key of membersOf(checker.getTypeAtLocation(node.argumentExpression))) exposed.add(key.value);
    else if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) exposed.add(node.left.text);
    else if (name && isMember(node)) (isOurs(node) ? declared : exposed).add(name);
    else if (ts.isPropertyAccessExpression(node)) use(name, checker.getTypeAtLocation(node.expression));
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      use((node.propertyName ?? node.name).getText(), checker.getTypeAtLocation(node.parent));
    } else if (name && ts.isObjectLiteralExpression(node.parent))
      useInLiteral(name, checker.getContextualType(node.parent));
    else if (name && ts.isClassLike(node.parent)) exposed.add(name);
    ts.forEachChild(node, visit);
  }
  for (const fileName of fileNames) visit(program.getSourceFile(fileName));
  const names = [...declared].filter((name) => !exposed.has(name)).sort();
  const free = shortNames(exposed);
  const mangleCache = Object.fromEntries(
    names.sort((a, b) => uses.get(b) - uses.get(a)).map((name) => [name, free.next().value]),
  );
  const transform = (source, id) => ({
    code: (capitals.get(id) ?? []).reduce((text, at) => text.slice(0, at) + capitalise(text.slice(at)), source),
    map: null,
  });
  return {
    mangling: { mangleCache, mangleProps: new RegExp(`^(${names.join('|')})$`) },
    markKeys: { name: 'mark-keys', transform },
  };
}
