// The hot members that insert, remove and replace nodes. Each only finds its parent, and planned-calls.ts does the rest.
import { engine } from '../../engine/engine.js';
import { dom } from '../../platform/natives.js';
import {
  ATTRIBUTE_NODE,
  childElements,
  DOCUMENT_FRAGMENT_NODE,
  ELEMENT_NODE,
  isNode,
  typeOfNode,
} from '../../platform/nodes.js';
import type { Method } from '../../platform/patch.js';
import { changeAnyTree, movedElements } from './any-change.js';
import { attributeValue } from './attributes.js';
import {
  createPlan,
  exchange,
  insertMany,
  insertOne,
  isInert,
  type Plan,
  planArrivals,
  planEmptying,
  replace,
} from './planned-calls.js';

const insert = (plan: Plan): unknown => (plan.args.length === 1 ? insertOne(plan) : insertMany(plan));

const parentIfActive = (node: unknown): Node | null => (engine.isActive && isNode(node) ? dom.parentNode(node) : null);

/** appendChild() and insertBefore(). */
export const insertChild = (native: Method): Method =>
  function (...args) {
    if (!engine.isActive || !isNode(this)) return native.apply(this, args);
    return insertOne(createPlan(native, this, args, this));
  };

/** append() and prepend(). */
export const insertChildren = (native: Method): Method =>
  function (...args) {
    if (!engine.isActive || !isNode(this)) return native.apply(this, args);
    return insert(createPlan(native, this, args, this));
  };

/** before() and after(). */
export const insertSiblings = (native: Method): Method =>
  function (...args) {
    const parent = parentIfActive(this);
    return parent ? insert(createPlan(native, this, args, parent)) : native.apply(this, args);
  };

export const removeChild = (native: Method): Method =>
  function (...args) {
    const parent = parentIfActive(args[0]);
    return parent ? replace(createPlan(native, this, args, parent), args[0] as Node, 0) : native.apply(this, args);
  };

/** remove(). */
export const removeSelf = (native: Method): Method =>
  function (...args) {
    const parent = parentIfActive(this);
    return parent ? replace(createPlan(native, this, args, parent), this as Node, 0) : native.apply(this, args);
  };

export const replaceChild = (native: Method): Method =>
  function (...args) {
    const parent = parentIfActive(args[1]);
    return parent ? replace(createPlan(native, this, args, parent), args[1] as Node, 1) : native.apply(this, args);
  };

/** replaceWith(). */
export const replaceSelf = (native: Method): Method =>
  function (...args) {
    const parent = parentIfActive(this);
    return parent
      ? replace(createPlan(native, this, args, parent), this as Node, args.length)
      : native.apply(this, args);
  };

export const replaceChildren = (native: Method): Method =>
  function (...args) {
    if (!engine.isActive || !isNode(this)) return native.apply(this, args);
    const plan = createPlan(native, this, args, this);
    if (planArrivals(plan, args.length)) return exchange(planEmptying(plan));
    // Several nodes are gathered first. A single one leaves its place after the old children have.
    return changeAnyTree(plan, (args.length === 1 ? childElements(this) : []).concat(movedElements(args)));
  };

/** The setter also serves text nodes and attributes. */
export function textContent(native: Method): Method {
  const setOnAttribute = attributeValue(native);
  return function (...args) {
    const type = typeOfNode(this);
    if (type === ATTRIBUTE_NODE) return setOnAttribute.apply(this, args);
    const isParent = type === ELEMENT_NODE || type === DOCUMENT_FRAGMENT_NODE;
    if (!engine.isActive || !isParent) return native.apply(this, args);
    const plan = createPlan(native, this, args, this as Node);
    return isInert(plan) ? native.apply(this, args) : exchange(planEmptying(plan));
  };
}
