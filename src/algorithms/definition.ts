import { typeError } from '../platform/errors.js';
import { support } from '../platform/support.js';
import { isObject, toStrings } from '../platform/webidl.js';
import { read } from '../platform/world.js';
import type { Registry } from './registry.js';

export type Callback = (this: Element, ...args: unknown[]) => void;

export type CallbackName =
  | 'connectedCallback'
  | 'disconnectedCallback'
  | 'connectedMoveCallback'
  | 'adoptedCallback'
  | 'attributeChangedCallback'
  | 'formAssociatedCallback'
  | 'formResetCallback'
  | 'formDisabledCallback'
  | 'formStateRestoreCallback';

// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-element-definition
export interface Definition {
  readonly registry: Registry;
  readonly name: string;
  readonly localName: string;
  /** The interface that the class must extend. */
  readonly elementInterface: string;
  readonly elementConstructor: CustomElementConstructor;
  readonly elementPrototype: object;
  readonly lifecycleCallbacks: Partial<Record<CallbackName, Callback>>;
  readonly observedAttributes: Set<string>;
  readonly disabledFeatures: string[];
  readonly formAssociated: boolean;
}

export const isAutonomous = (definition: Definition): boolean => definition.name === definition.localName;

/** The part of `define()` that reads the class. The order of the reads is observable. */
export function createDefinition(
  registry: Registry,
  name: string,
  localName: string,
  elementInterface: string,
  elementConstructor: CustomElementConstructor,
): Definition {
  const { win } = registry.realm;
  const prototype = elementConstructor.prototype as unknown;
  if (!isObject(prototype)) throw typeError(win, `The prototype of <${name}> must be an object.`);

  const lifecycleCallbacks: Definition['lifecycleCallbacks'] = {};
  const readCallbacks = (...names: CallbackName[]): void => {
    for (const key of names) {
      const callback = prototype[key];
      if (callback !== undefined && typeof callback !== 'function') {
        throw typeError(win, `The ${key} of <${name}> must be a function.`);
      }
      lifecycleCallbacks[key] = callback as Callback | undefined;
    }
  };
  const readStrings = (key: string): string[] =>
    toStrings(win, read(elementConstructor, key), `The ${key} of <${name}>`);

  readCallbacks('connectedCallback', 'disconnectedCallback');
  if (support.hasMoveBefore) readCallbacks('connectedMoveCallback');
  readCallbacks('adoptedCallback', 'attributeChangedCallback');
  const observedAttributes = new Set(lifecycleCallbacks.attributeChangedCallback && readStrings('observedAttributes'));
  const disabledFeatures = readStrings('disabledFeatures');
  const formAssociated = !!read(elementConstructor, 'formAssociated');
  if (formAssociated) {
    readCallbacks('formAssociatedCallback', 'formResetCallback', 'formDisabledCallback', 'formStateRestoreCallback');
  }

  return {
    registry,
    name,
    localName,
    elementInterface,
    elementConstructor,
    elementPrototype: prototype,
    lifecycleCallbacks,
    observedAttributes,
    disabledFeatures,
    formAssociated,
  };
}
