// The hot members that insert, remove and replace nodes. Each only says what it changes, and planned-calls.ts does the rest.
import {
  ATTRIBUTE_NODE,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  parentIfNode,
  typeOfNode,
} from '../../platform/nodes.js';
import { type Method, method } from '../../platform/patch.js';
import { attributeValue } from './attributes.js';
import { changeChildren } from './planned-calls.js';

/** appendChild() and insertBefore(). */
export const insertChild = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, 1);
    },
  });

/** append() and prepend(). */
export const insertChildren = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, args.length);
    },
  });

/** before() and after(). */
export const insertSiblings = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(this), args.length);
    },
  });

export const removeChild = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(args[0]), 0, args[0] as Node);
    },
  });

/** remove(). */
export const removeSelf = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(this), 0, this as Node);
    },
  });

export const replaceChild = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(args[1]), 1, args[1] as Node);
    },
  });

/** replaceWith(). */
export const replaceSelf = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, parentIfNode(this), args.length, this as Node);
    },
  });

export const replaceChildren = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, args.length, this as Node);
    },
  });

/** The setters that replace an element's children with text. */
export const replaceWithText = (native: Method): Method =>
  method({
    steps(...args) {
      return changeChildren(native, this, args, this, 0, this as Node);
    },
  });

/** The setter also serves text nodes and attributes. */
export function textContent(native: Method): Method {
  const setOnAttribute = attributeValue(native);
  return method({
    steps(...args) {
      const type = typeOfNode(this);
      if (type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE)
        return changeChildren(native, this, args, this, 0, this as Node);
      return (type === ATTRIBUTE_NODE ? setOnAttribute : native).apply(this, args);
    },
  });
}
