// The last step: it orders a minified script's statements and names its variables, both for gzip.
import ts from 'typescript';
import { orderByLikeness } from './order.js';
import { parse, walk } from './syntax.js';
import { nameInner, nameShared, readScopes } from './variable-names.js';

const isShorthand = (node) =>
  node.parent.name === node &&
  (ts.isShorthandPropertyAssignment(node.parent) ||
    (ts.isBindingElement(node.parent) && ts.isObjectBindingPattern(node.parent.parent) && !node.parent.propertyName));

/** Cuts a node's text wherever a node begins, which the source map needs, and after each variable. */
function piecesOf(root, { file, variableOf }) {
  const pieces = [];
  let start = root.getStart();
  function cutAt(end, details) {
    if (end > start) pieces.push({ start, text: file.text.slice(start, end), ...details });
    start = Math.max(start, end);
  }
  walk(root, (node) => {
    cutAt(node.getStart());
    if (variableOf(node)) cutAt(node.end, { variable: variableOf(node), isKeyToo: isShorthand(node) });
  });
  cutAt(root.end);
  return pieces;
}

/** A part is a function, one variable of a `var`, or any other statement. */
function readParts(statement, script) {
  const isVar = ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.BlockScoped);
  return (isVar ? statement.declarationList.declarations : [statement]).map((node) => {
    const pieces = piecesOf(node, script);
    const [declared, ...used] = pieces.map(({ variable }) => variable).filter(Boolean);
    const isFunction = ts.isFunctionDeclaration(node);
    return {
      pieces,
      isVar,
      isFunction,
      declared: isVar || isFunction ? declared : undefined,
      isLone: isVar && !used.length,
    };
  });
}

/** Puts back the punctuation between the parts. Variables in a row share one `var`. */
function join(parts) {
  return parts.flatMap(({ pieces, isVar, isFunction }, i) => {
    const mark = (text) => ({ start: pieces[0].start, text });
    if (isFunction) return pieces;
    if (!isVar) return pieces.at(-1).text.endsWith(';') ? pieces : [...pieces, mark(';')];
    return [mark(parts[i - 1]?.isVar ? '' : 'var '), ...pieces, mark(parts[i + 1]?.isVar ? ',' : ';')];
  });
}

function spell({ text, variable, isKeyToo }, names) {
  const name = names.get(variable) ?? text;
  return isKeyToo && name !== text ? `${text}:${name}` : name;
}

function print(pieces, names, file) {
  const mappings = [[]];
  let code = '';
  let lineStart = 0;
  for (const piece of pieces) {
    const { line, character } = file.getLineAndCharacterOfPosition(piece.start);
    const text = spell(piece, names);
    mappings.at(-1).push([code.length - lineStart, 0, line, character]);
    for (const { index } of text.matchAll(/\n/g)) {
      mappings.push([]);
      lineStart = code.length + index + 1;
    }
    code += text;
  }
  return { code, map: { mappings, names: [] } };
}

/** Unlike `localeCompare`, it gives one order on every machine. */
const compare = (a, b) => Number(a > b) - Number(a < b);

/** Takes a script that is one function, called at once, with a directive first. */
export function arrange(code) {
  const script = parse(code);
  const { body } = script.file.statements[0].expression.expression.expression;
  const [directive, ...rest] = body.statements;
  const parts = rest.flatMap((statement) => readParts(statement, script));
  const scopes = readScopes(script);

  // The final names follow from the order, so until then each shared variable is a sign that no other has.
  const signs = new Map(scopes.shared.map((variable, i) => [variable, String.fromCharCode(0x100 + i).repeat(2)]));
  const draft = nameInner(scopes, signs);
  const textOf = ({ pieces }) => pieces.map((piece) => spell(piece, draft)).join('');
  const valueOf = (part) => textOf({ pieces: part.pieces.slice(1) });
  // Functions are hoisted, and a variable that needs no other can come at any time before the rest.
  const lone = parts.filter((part) => part.isLone).sort((a, b) => compare(valueOf(a), valueOf(b)));
  const others = parts.filter((part) => !part.isLone && !part.isFunction);
  const ordered = orderByLikeness(
    parts.filter((part) => part.isFunction),
    [...lone, ...others],
    textOf,
  );

  const declared = ordered.map((part) => part.declared).filter(Boolean);
  const names = nameInner(scopes, nameShared(scopes, [...new Set([...declared, ...scopes.shared])]));
  const opening = { start: 0, text: code.slice(0, directive.end) };
  const closing = { start: body.end - 1, text: code.slice(body.end - 1) };
  return print([opening, ...join(ordered), closing], names, script.file);
}
