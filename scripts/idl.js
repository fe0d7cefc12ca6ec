// Reads the web platform's interfaces from @webref/idl.
import idl from '@webref/idl';

/** Maps each interface to its members, those of partials and mixins included. */
export async function readInterfaces() {
  const definitions = Object.values(await idl.parseAll()).flat();
  const membersOf = (name) => definitions.filter((item) => item.name === name).flatMap((item) => item.members ?? []);
  const mixinsOf = (name) => definitions.filter((item) => item.target === name).map((item) => item.includes);
  const names = new Set(definitions.filter((item) => item.type === 'interface').map((item) => item.name));
  return new Map([...names].map((name) => [name, [name, ...mixinsOf(name)].flatMap(membersOf)]));
}

/** Browsers have these, from Trusted Types. The published IDL leaves them out. */
const UNLISTED = ['innerText', 'textContent'].map((name) => ({ owner: 'HTMLScriptElement', name, type: 'attribute' }));

export const ceReactionsMembers = (interfaces) =>
  [...interfaces]
    .flatMap(([owner, members]) =>
      members
        .filter((member) => member.extAttrs.some(({ name }) => name === 'CEReactions'))
        .map(({ name, type }) => ({ owner, name, type })),
    )
    .concat(UNLISTED);
