// Members that change one element's attributes. Most learn from their record which attribute it was and what it
// held, however the name was spelt and whatever the type of the value.
import { attributeChangeSteps } from '../engine/hooks.js';
import type { ElementState } from '../engine/records.js';
import { states } from '../engine/state.js';
import { ATTRIBUTE_NODE, dom } from '../platform/natives.js';
import { isElement, isNode, typeOfNode } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { isObject, toDOMString } from '../platform/webidl.js';
import { readMember } from '../platform/world.js';
import { beginCall, endCall } from '../tracking/calls.js';
import { checkIsAttribute, pinIsValue } from '../tracking/is-value.js';
import { handleAttributeChange } from '../tracking/tree-steps.js';
import { replayRecords } from '../tracking/watchers.js';
import type { Watcher } from '../tracking/watching.js';

const mattersTo = (state: ElementState, name: string): boolean =>
  !!attributeChangeSteps.run || !!state.definition?.observedAttributes.has(name);

function readOwnRecord(state: ElementState, watcher: Watcher): void {
  const records = watcher.observer.takeRecords();
  if (records.length === 0) return;
  const { element } = state;
  const record = records[0];
  const name = record.attributeName;
  if (records.length > 1 || name === null || record.target !== element) return replayRecords(watcher, records);
  if (!mattersTo(state, name)) return;
  const namespace = record.attributeNamespace;
  handleAttributeChange(state, name, record.oldValue, dom.getAttributeNS(element, namespace, name), namespace);
}

/** Calls a member that can change only the attributes of `element`. */
export function changeAttributes(native: Method, receiver: unknown, args: unknown[], element: unknown): unknown {
  const state = states.get(element as object);
  const watcher = state?.attributeWatcher as Watcher | undefined;
  if (!watcher) return native.apply(receiver, args);
  const start = beginCall(watcher);
  try {
    return native.apply(receiver, args);
  } finally {
    readOwnRecord(state!, watcher);
    endCall(start);
  }
}

/** Finds the element whose attributes a member changes, from its `this`. */
type ElementOf = (receiver: unknown) => unknown;

export const attributeSetter = (native: Method): Method =>
  method({
    steps(...args) {
      return changeAttributes(native, this, args, this);
    },
  });

export const changesAttributeOf = (native: Method, elementOf: ElementOf): Method =>
  method({
    steps(...args) {
      return changeAttributes(native, this, args, elementOf(this));
    },
  });

const isAttribute = (value: unknown): value is Attr => typeOfNode(value) === ATTRIBUTE_NODE;

const isIs = (name: unknown): boolean => typeof name === 'string' && name.length === 2 && name.toLowerCase() === 'is';

/** Converts a name that is an object, so that the browser gets the one that we read. */
function namesIsAttribute(args: unknown[], index: number): boolean {
  const value = args[index];
  if (typeof value === 'string' || !isObject(value)) return isIs(value);
  return isIs(isAttribute(value) ? value.name : (args[index] = toDOMString(value)));
}

function changeIsAttribute(native: Method, receiver: unknown, args: unknown[], element: unknown): unknown {
  if (!isElement(element)) return native.apply(receiver, args);
  pinIsValue(element);
  // Callbacks run before `changeAttributes` returns, and they may move the element.
  const change = (): unknown => {
    const result = native.apply(receiver, args);
    checkIsAttribute(element);
    return result;
  };
  return changeAttributes(change, receiver, args, element);
}

/** For a method whose argument at `index` is an attribute's name, or the attribute itself. */
export const takesAttribute = (native: Method, index: number, elementOf?: ElementOf): Method =>
  method({
    steps(...args) {
      const change = namesIsAttribute(args, index) ? changeIsAttribute : changeAttributes;
      return change(native, this, args, elementOf ? elementOf(this) : this);
    },
  });

/** The DOM lowers the case of names and splits off prefixes, and a default policy may change the values of a few. */
const SPECIAL_NAME = /[A-Z:]|^(on|src|code|data$|is$)/;

/** The hottest of all. With a plain name and value, its arguments say nearly all that its record does. */
export const setAttribute = (native: Method): Method =>
  method({
    steps(...args) {
      const name = args[0];
      const value = args[1];
      const state = states.get(this as object);
      const watcher = state?.attributeWatcher as Watcher | undefined;
      if (!watcher || typeof name !== 'string' || typeof value !== 'string' || SPECIAL_NAME.test(name)) {
        if (namesIsAttribute(args, 0)) return changeIsAttribute(native, this, args, this);
        return watcher ? changeAttributes(native, this, args, this) : native.apply(this, args);
      }
      const oldValue = dom.getAttribute(this as Element, name);
      const start = beginCall(watcher);
      try {
        native.call(this, name, value);
        const records = watcher.observer.takeRecords();
        // An attribute that was there already may have a namespace without having a prefix.
        const namespace = oldValue === null ? null : records[0]?.attributeNamespace;
        if (records.length === 1) handleAttributeChange(state!, name, oldValue, value, namespace);
        else replayRecords(watcher, records);
        return undefined;
      } finally {
        endCall(start);
      }
    },
  });

/** For the setters that give an attribute node its value. */
export const attributeValue = (native: Method): Method =>
  method({
    steps(...args) {
      // Frameworks set texts this way, and the plain read spares them the native getter.
      if ((this as Attr | undefined)?.nodeType !== ATTRIBUTE_NODE || !isAttribute(this))
        return native.apply(this, args);
      return (isIs(this.name) ? changeIsAttribute : changeAttributes)(native, this, args, this.ownerElement);
    },
  });

export const attribute = (native: Method): Method => takesAttribute(native, 0);

export const namespacedAttribute = (native: Method): Method => takesAttribute(native, 1);

export const reflectOnBody = (native: Method): Method =>
  changesAttributeOf(native, (document) => isNode(document) && readMember(document as Document, 'body'));

export const reflectOnRoot = (native: Method): Method =>
  changesAttributeOf(native, (document) => isNode(document) && readMember(document as Document, 'documentElement'));

export const reflectOnTarget = (native: Method): Method =>
  changesAttributeOf(
    native,
    (animation) => ((animation as Animation | undefined)?.effect as KeyframeEffect | undefined)?.target,
  );
