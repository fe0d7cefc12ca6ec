// The hottest members know what they changed, and reading a record costs more than making it.
// Whatever is out of the ordinary goes to the generic wrapper.
import {
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  getAttribute,
  getAttributeNS,
  isConnected,
  nodeDocument,
  parentNode,
  typeOfNode,
} from '../host/natives.js';
import type { Method } from '../host/patch.js';
import { notify, onAttributeChanged, onChildrenChanged } from '../algorithms/hooks.js';
import { enqueueAttributeChanged } from '../algorithms/reactions.js';
import { isCustom, states } from '../algorithms/state.js';
import { listElements, walk } from '../algorithms/traversal.js';
import { insertionSteps } from '../algorithms/tree-steps.js';
import { tracksDetachedTrees, withReactions } from './ce-reactions.js';
import { observerOfTree } from './observer.js';

type FastPath = (native: Method<Element>, generic: Method<Element>) => Method<Element>;

const insert: FastPath = (native, generic) =>
  function (...args) {
    const node = args[0] as Node;
    const type = typeOfNode(node);
    // A node with a parent is also removed, and a shadow root's children may be.
    const isNew = type === DOCUMENT_FRAGMENT_NODE ? !(node as ShadowRoot).host : type && !parentNode(node);
    if (!isNew || !typeOfNode(this) || nodeDocument(node) !== nodeDocument(this)) return generic.apply(this, args);
    const observer = isConnected(this) && observerOfTree(this);
    if (!observer) return (tracksDetachedTrees ? generic : native).apply(this, args);
    // Listed before the call, which empties a fragment.
    const inserted = type === DOCUMENT_FRAGMENT_NODE ? listElements(node) : [];
    return withReactions([observer], native, this, args, {
      shortcut: () => {
        if (type === ELEMENT_NODE) walk(node, insertionSteps);
        else inserted.forEach((element) => insertionSteps(element, states.get(element)));
        notify(onChildrenChanged, this);
      },
    });
  };

export const FAST_PATHS: Record<string, FastPath | undefined> = {
  appendChild: insert,
  insertBefore: insert,

  textContent: (native, generic) =>
    function (value) {
      const isInert = !tracksDetachedTrees && typeOfNode(this) === ELEMENT_NODE && !isConnected(this);
      return (isInert ? native : generic).call(this, value);
    },

  setAttribute: (native, generic) =>
    function (...args) {
      const name = args[0];
      const value = args[1];
      if (name === 'is') return generic.apply(this, args);
      const state = states.get(this);
      if (!state?.observer) return native.apply(this, args);
      // The DOM lowers the case of names, and Trusted Types may change the values of a few.
      const isPlain = typeof name === 'string' && typeof value === 'string' && !/[A-Z:]|^(on|src)/.test(name);
      if (!isPlain || !isCustom(state)) return generic.apply(this, args);
      const oldValue = getAttributeNS(this, null, name);
      if (oldValue === null && getAttribute(this, name) !== null) return generic.apply(this, args);
      return withReactions([state.observer], native, this, args, {
        shortcut: () => {
          enqueueAttributeChanged(state, name, oldValue, value, null);
          notify(onAttributeChanged, state, name);
        },
      });
    },
};
