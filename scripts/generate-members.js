// Writes src/dom/members.generated.ts from the Web IDL of the web platform.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ceReactionsMembers, readInterfaces } from './idl.js';

const OUTPUT = 'src/dom/members.generated.ts';
const OWNED_TYPES = ['DOMTokenList', 'NamedNodeMap', 'DOMStringMap', 'CSSStyleProperties', 'HTMLOptionsCollection'];

const interfaces = await readInterfaces();
const isElement = (name) => /^(HTML\w*)?Element$/.test(name);

// These cannot touch an HTML element or its attributes, or are interfaces that we replace whole.
const isIrrelevant = (name) =>
  /^(SVG|MathML|CustomElementRegistry$|ElementInternals$|ProcessingInstruction$|Text$)/.test(name);

const members = {};
for (const { owner, name, type } of ceReactionsMembers(interfaces)) {
  // Every setter of an element is wrapped, which saves listing some 400 reflected attributes.
  if (name && !isIrrelevant(owner) && !(isElement(owner) && type === 'attribute'))
    (members[owner] ??= new Set()).add(name);
}

const owned = new Set();
for (const [owner, list] of interfaces) {
  for (const member of isElement(owner) ? list : []) {
    if (member.type === 'attribute' && OWNED_TYPES.includes(member.idlType.idlType)) owned.add(member.name);
  }
}

const join = (names) => [...names].sort().join(' ');
const table = Object.fromEntries(
  Object.keys(members)
    .sort()
    .map((owner) => [owner, join(members[owner])]),
);
const source = `// Generated from @webref/idl by scripts/generate-members.js. Do not edit.

/** The [CEReactions] members by interface, apart from the setters of elements. */
export const CE_REACTIONS: Record<string, string> = ${JSON.stringify(table, null, 2)};

/** The getters of elements that return an object with [CEReactions] members. */
export const OWNED_OBJECTS = '${join(owned)}';
`;
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));
