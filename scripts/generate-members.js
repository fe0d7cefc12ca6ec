// Writes src/wrappers/table.generated.ts from the Web IDL of the web platform.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ceReactionsMembers, readInterfaces } from './idl.js';
import { DEFAULT_KIND, KIND_NAMES, kindOf, tableOf } from './member-kinds.js';

const FOLDER = 'src/wrappers';
const OUTPUT = `${FOLDER}/table.generated.ts`;
const OWNED_TYPES = ['DOMTokenList', 'NamedNodeMap', 'DOMStringMap', 'CSSStyleProperties', 'HTMLOptionsCollection'];

const interfaces = await readInterfaces();
const isElement = (name) => /^(HTML\w*)?Element$/.test(name);

// These cannot touch an HTML element or its attributes, or are interfaces that we replace whole.
const isIrrelevant = (owner, name) =>
  /^(SVG|MathML|CustomElementRegistry$|ElementInternals$|ProcessingInstruction$|Text$)/.test(owner) ||
  name === 'transformToDocument';

const tables = { COMMON_MEMBERS: {}, SOLE_REGISTRY_MEMBERS: {}, RARE_MEMBERS: {}, REFLECTING_MEMBERS: {} };
for (const { owner, name, type } of ceReactionsMembers(interfaces)) {
  if (!name || isIrrelevant(owner, name)) continue;
  const listed = kindOf(owner, name);
  // An element's other setters are wrapped by rule, which saves listing some 400 reflected attributes.
  if (!listed && isElement(owner) && type === 'attribute') continue;
  const kind = listed ?? DEFAULT_KIND;
  (tables[tableOf(owner, kind)][owner] ??= {})[name] = kind;
}

const owned = new Set();
for (const [owner, list] of interfaces) {
  for (const member of isElement(owner) ? list : []) {
    if (member.type === 'attribute' && OWNED_TYPES.includes(member.idlType.idlType)) owned.add(member.name);
  }
}

/** Prints an object literal with its keys in order. */
const print = (object, printValue) =>
  `{${Object.keys(object)
    .sort()
    .map((key) => `${key}: ${printValue(object[key])}`)}}`;

const printTable = ([name, table]) => `export const ${name}: Table = ${print(table, (kinds) => print(kinds, String))};`;

function printImport(file) {
  const text = readFileSync(`${FOLDER}/${file}`, 'utf8');
  const kinds = KIND_NAMES.filter((kind) => new RegExp(`^export (const|function) ${kind}\\b`, 'm').test(text));
  return kinds.length ? `import { ${kinds.sort()} } from './${file.replace(/ts$/, 'js')}';\n` : '';
}

const source = `// Generated from @webref/idl and scripts/member-kinds.js by scripts/generate-members.js. Do not edit.
import type { Wrap } from '../platform/patch.js';
${readdirSync(FOLDER).sort().map(printImport).join('')}
/** [CEReactions] members and their wrappers, by interface. The setters that reflect an attribute are in no table. */
export type Table = Record<string, Record<string, Wrap<unknown>>>;

${Object.entries(tables).map(printTable).join('\n\n')}

/** The getters of elements that return an object with [CEReactions] members. */
export const OWNED_OBJECTS = ${JSON.stringify([...owned].sort())};
`;
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));
