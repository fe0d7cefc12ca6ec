// Gives a script's top level one form throughout, which compresses better than a mix.
import ts from 'typescript';
import { parse } from './syntax.js';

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

/** Puts constants' values in their places, and turns arrow functions into declarations. */
export function simplify(code) {
  const { file, program, variableOf } = parse(code);
  const transformer = (context) => () => {
    function inlineConstants(node) {
      const declaration = variableOf(node)?.valueDeclaration;
      const isUse = declaration && node.parent.name !== node;
      return isUse && isLiteralConstant(declaration)
        ? declaration.initializer
        : ts.visitEachChild(node, inlineConstants, context);
    }
    const statements = inlineConstants(file).statements.map(asDeclaration);
    const others = statements.filter((node) => !ts.isFunctionDeclaration(node));
    return factory.updateSourceFile(file, [...statements.filter(ts.isFunctionDeclaration), ...others]);
  };
  const output = {};
  const write = (name, text) => (output[name.endsWith('.map') ? 'map' : 'code'] = text);
  program.emit(file, write, undefined, false, { before: [transformer] });
  return output;
}
