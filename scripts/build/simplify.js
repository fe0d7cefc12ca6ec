// Gives a script's top level one form throughout, which compresses better than a mix.
import ts from 'typescript';
import { emit, parse } from './syntax.js';

const { factory } = ts;

/** V8 parses an arrow function in full as the script loads, but only skims a declared one until it is called. */
function asDeclaration(node) {
  const [{ name, initializer }, ...others] = ts.isVariableStatement(node) ? node.declarationList.declarations : [{}];
  if (!initializer || !ts.isArrowFunction(initializer) || others.length > 0) return node;
  const { parameters, body } = initializer;
  const block = ts.isBlock(body) ? body : factory.createBlock([factory.createReturnStatement(body)]);
  return factory.createFunctionDeclaration(undefined, undefined, name, undefined, parameters, undefined, block);
}

const isLiteralConstant = ({ initializer, parent }) =>
  !!initializer &&
  (ts.isNumericLiteral(initializer) || ts.isStringLiteral(initializer)) &&
  parent.flags & ts.NodeFlags.Const;

/** Whether `?.` guards only this one read. */
const isLoneOptionalRead = (node) =>
  ts.isPropertyAccessExpression(node) &&
  node.questionDotToken &&
  !(
    ts.isOptionalChain(node.parent) &&
    node.parent.expression === node &&
    (!node.parent.questionDotToken || ts.isCallExpression(node.parent))
  ) &&
  // An empty string has a length, and an empty object has inherited members.
  !(node.name.text in Object(''));

/** `(object || {}).name` needs no temporary variable, as esbuild's way of lowering `object?.name` does. */
const readWithFallback = (object, name) =>
  factory.createPropertyAccessExpression(
    factory.createLogicalOr(object, factory.createObjectLiteralExpression()),
    name,
  );

const isPath = (node) =>
  ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && !node.questionDotToken && isPath(node.expression));

/** Nor does `object.method && object.method()`, which is the same call if its result is not used. */
const isOptionalCall = (node) =>
  ts.isCallExpression(node) &&
  node.questionDotToken &&
  isPath(node.expression) &&
  ts.isExpressionStatement(node.parent);

/** Puts constants' values in their places, and turns arrow functions into declarations. */
export function simplify(code, lacksOptionalChains) {
  const script = parse(code);
  const { file, variableOf } = script;
  return emit(script, (context) => {
    function visit(node) {
      if (lacksOptionalChains && isLoneOptionalRead(node)) return readWithFallback(visit(node.expression), node.name);
      if (lacksOptionalChains && isOptionalCall(node))
        return factory.createLogicalAnd(
          node.expression,
          factory.createCallExpression(node.expression, undefined, node.arguments.map(visit)),
        );
      const declaration = variableOf(node)?.valueDeclaration;
      const isUse = declaration && node.parent.name !== node;
      return isUse && isLiteralConstant(declaration)
        ? declaration.initializer
        : ts.visitEachChild(node, visit, context);
    }
    return factory.updateSourceFile(
      file,
      file.statements.map((node) => asDeclaration(visit(node))),
    );
  });
}
