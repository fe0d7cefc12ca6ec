// Reads the web platform's interfaces from @webref/idl.
import idl from '@webref/idl';
import { safeAndUnsafe } from './member-kinds.js';

/** Maps each interface to its members, those of partials and mixins included. */
export async function readInterfaces() {
  const definitions = Object.values(await idl.parseAll()).flat();
  const membersOf = (name) => definitions.filter((item) => item.name === name).flatMap((item) => item.members ?? []);
  const mixinsOf = (name) => definitions.filter((item) => item.target === name).map((item) => item.includes);
  const names = new Set(definitions.filter((item) => item.type === 'interface').map((item) => item.name));
  return new Map([...names].map((name) => [name, [name, ...mixinsOf(name)].flatMap(membersOf)]));
}

const INSIDE = ['append', 'prepend', 'stream', 'streamAppend', 'streamPrepend'];
const BESIDE = ['before', 'after', 'replaceWith', 'streamBefore', 'streamAfter', 'streamReplaceWith'];

const each = (owners, names, type) => owners.flatMap((owner) => names.map((name) => ({ owner, name, type })));

/** Browsers have these, and the published IDL does not. `npm run members` finds more. */
const UNLISTED = [
  ...each(['HTMLScriptElement'], ['innerText', 'textContent'], 'attribute'),
  ...each(['Element', 'ShadowRoot'], INSIDE.flatMap(safeAndUnsafe), 'operation'),
  ...each(['Element', 'CharacterData'], BESIDE.flatMap(safeAndUnsafe), 'operation'),
];

export const ceReactionsMembers = (interfaces) =>
  [...interfaces]
    .flatMap(([owner, members]) =>
      members
        .filter((member) => member.extAttrs.some(({ name }) => name === 'CEReactions'))
        .map(({ name, type }) => ({ owner, name, type })),
    )
    .concat(UNLISTED);
