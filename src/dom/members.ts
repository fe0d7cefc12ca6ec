// Gives each [CEReactions] member its wrapper.
import { typeOfNode } from '../host/natives.js';
import { type Method, prototypeOf, wrap, type Wrap } from '../host/patch.js';
import type { Global } from '../host/world.js';
import type { Definition } from '../algorithms/definition.js';
import { pinIsValue } from '../algorithms/is-value.js';
import { type Subject, wrapAttributeMember, wrapTreeMember } from './ce-reactions.js';
import { FAST_PATHS } from './fast-paths.js';
import { wrapMarkupMember } from './markup.js';
import { CE_REACTIONS, OWNED_OBJECTS } from './members.generated.js';
import { ownerOf, trackOwner } from './owned-objects.js';

const ATTRIBUTE_NODE = 2;

const namesIs = (value: unknown): boolean =>
  (typeOfNode(value) === ATTRIBUTE_NODE ? (value as Attr).name : value) === 'is';

const nodeOrOwner: Subject = (target) => {
  const owner = ownerOf(target);
  const type = !owner && typeOfNode(target);
  if (type !== ATTRIBUTE_NODE) return type ? (target as Node) : owner;
  const { ownerElement } = target as Attr;
  if (namesIs(target)) pinIsValue(ownerElement);
  return ownerElement;
};

/** For the methods that are told which attribute to change: by the first argument, or after a namespace. */
const pinningIsValue = (method: Method<object>, name: string): Method<object> =>
  function (...args) {
    if (namesIs(args[/(te|removeNamedItem)NS/.test(name) ? 1 : 0])) pinIsValue(ownerOf(this) || this);
    return method.apply(this, args);
  };

const SUBJECTS: Record<string, Subject | undefined> = {
  Range: (range) => (range as Range | undefined)?.commonAncestorContainer,
  Selection: (selection) => (selection as Selection | undefined)?.anchorNode,
  Animation: (animation) => ((animation as Animation | undefined)?.effect as KeyframeEffect | undefined)?.target,
};

const TREE_SETTERS = /HTML|^(inner|outer)Text$|^(text|caption|tHead|tFoot|length|value|defaultValue)$/;

/** These have wrappers of their own. */
const SPECIAL = /\.(create|clone|import|transform)|Document\.(open|close|write)/;

function genericWrapper(owner: string, isSetter?: boolean): Wrap<object> {
  return (native, name) => {
    if (!isSetter && SPECIAL.test(`${owner}.${name}`)) return native;
    if (!isSetter && /Attribute|NamedItem/.test(name))
      return pinningIsValue(wrapAttributeMember(native, nodeOrOwner), name);
    if (/^(Attr|CSS|DOMTokenList)/.test(owner)) return wrapAttributeMember(native, nodeOrOwner);
    if (isSetter && !TREE_SETTERS.test(name)) return wrapAttributeMember(native);
    if (/Color$/.test(name)) return wrapAttributeMember(native, (document) => (document as Document).body);
    if (name === 'dir') return wrapAttributeMember(native, (document) => (document as Document).documentElement);
    return wrapTreeMember(
      name.includes('HTML') ? wrapMarkupMember(native, name) : native,
      name,
      SUBJECTS[owner] || nodeOrOwner,
    );
  };
}

const wrapperFor =
  (owner: string): Wrap<Element> =>
  (native, name) => {
    const generic = genericWrapper(owner)(native as Method<object>, name);
    return FAST_PATHS[name]?.(native, generic) || generic;
  };

const wrappedPrototypes = new WeakSet<object>();

/** Wraps the setters of an element interface and of those that it inherits from. */
export function wrapSetters(win: Global, name: string): void {
  let prototype = prototypeOf(win, name);
  while (prototype && prototype !== win.Node.prototype && !wrappedPrototypes.has(prototype)) {
    wrappedPrototypes.add(prototype);
    const names = Object.keys(prototype).filter((name) => !/^(on|scroll(Top|Left))/.test(name));
    wrap(prototype, names.join(' '), genericWrapper('', true), 'set');
    wrap(prototype, OWNED_OBJECTS, trackOwner, 'get');
    prototype = Object.getPrototypeOf(prototype) as object;
  }
}

/** Most setters of a built-in interface matter only once it has a custom element. */
export const wrapSettersOf = (definition: Definition): void =>
  wrapSetters(definition.registry.realm.win, definition.elementInterface);

export function wrapMembers(win: Global): void {
  for (const owner of Object.keys(CE_REACTIONS)) wrap(prototypeOf(win, owner), CE_REACTIONS[owner], wrapperFor(owner));
  // These have setters that replace children, which may be anyone's custom elements.
  for (const name of 'Anchor Option Output Script Select Table TextArea Title'.split(' '))
    wrapSetters(win, `HTML${name}Element`);
}
