// Writes src/dom/members/table.generated.ts from the Web IDL of the web platform.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ceReactionsMembers, readInterfaces } from './idl.js';
import { DEFAULT_KIND, KIND_NAMES, kindOf } from './member-kinds.js';

const OUTPUT = 'src/dom/members/table.generated.ts';
const OWNED_TYPES = ['DOMTokenList', 'NamedNodeMap', 'DOMStringMap', 'CSSStyleProperties', 'HTMLOptionsCollection'];

const interfaces = await readInterfaces();
const isElement = (name) => /^(HTML\w*)?Element$/.test(name);

// These cannot touch an HTML element or its attributes, or are interfaces that we replace whole.
const isIrrelevant = (owner, name) =>
  /^(SVG|MathML|CustomElementRegistry$|ElementInternals$|ProcessingInstruction$|Text$)/.test(owner) ||
  name === 'transformToDocument';

const members = {};
for (const { owner, name, type } of ceReactionsMembers(interfaces)) {
  if (!name || isIrrelevant(owner, name)) continue;
  const kind = kindOf(owner, name);
  // An element's other setters are wrapped by rule, which saves listing some 400 reflected attributes.
  if (kind || !(isElement(owner) && type === 'attribute')) (members[owner] ??= {})[name] = kind ?? DEFAULT_KIND;
}

const owned = new Set();
for (const [owner, list] of interfaces) {
  for (const member of isElement(owner) ? list : []) {
    if (member.type === 'attribute' && OWNED_TYPES.includes(member.idlType.idlType)) owned.add(member.name);
  }
}

const sorted = (object) => Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));
const table = sorted(Object.fromEntries(Object.entries(members).map(([owner, kinds]) => [owner, sorted(kinds)])));
const source = `// Generated from @webref/idl and scripts/member-kinds.js by scripts/generate-members.js. Do not edit.

export type Kind = ${KIND_NAMES.map((kind) => `'${kind}'`).join(' | ')};

/** The [CEReactions] members by interface, apart from the setters that reflect an element's attributes. */
export const MEMBERS: Record<string, Record<string, Kind>> = ${JSON.stringify(table)};

/** The getters of elements that return an object with [CEReactions] members. */
export const OWNED_OBJECTS = ${JSON.stringify([...owned].sort())};
`;
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));
