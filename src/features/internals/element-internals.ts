// https://html.spec.whatwg.org/multipage/custom-elements.html#the-elementinternals-interface
import { domException, notSupported, typeError } from '../../platform/errors.js';
import { interfaceName } from '../../platform/globals.js';
import { exposeInterface } from '../../platform/interfaces.js';
import { dom } from '../../platform/natives.js';
import { createLiveList, createPlatformObject } from '../../platform/node-list.js';
import { isElement, isHTMLElement } from '../../platform/nodes.js';
import { defineMembers } from '../../platform/patch.js';
import { isNullish, isObject, requireArguments, toDictionary, toDOMString, unwrap } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { isCustom, states } from '../engine.js';
import { ariaProperties, isElementReference } from './aria-attributes.js';
import { explicitDefault, setDefault } from './aria.js';
import { refreshSemantics } from './control-semantics.js';
import { type Control, controlOf, formOwner, isInside, VALIDITY_FLAGS, willValidate } from './control.js';
import { installCustomStateSet } from './custom-state-set.js';
import { entriesOf } from './form-data.js';
import { restyleControl } from './form-owners.js';
import { labelsOf } from './labels.js';
import { validate } from './validation.js';

// https://w3c.github.io/aria/#ARIAMixin
function convert(win: Global, property: string, value: unknown): unknown {
  if (isNullish(value)) return null;
  if (!isElementReference(property)) return toDOMString(value);
  if (!property.endsWith('s')) {
    if (isElement(value)) return value;
    throw typeError(win, `${property} must be an element.`);
  }
  const elements = isObject(value) && Symbol.iterator in value ? [...(value as unknown as unknown[])] : undefined;
  if (elements?.every(isElement)) return Object.freeze(elements);
  throw typeError(win, `${property} must be a list of elements.`);
}

function defineAriaMixin(win: Global, prototype: object, targetOf: (internals: object) => Element): void {
  for (const property of ariaProperties(win)) {
    defineMembers(prototype, {
      get [property]() {
        return explicitDefault(targetOf(this), property);
      },
      set [property](value: unknown) {
        setDefault(targetOf(this), 'explicit', property, convert(win, property, value));
        if (property === 'role') refreshSemantics(targetOf(this));
      },
    });
  }
}

const NAME = 'ElementInternals';

const slots = new WeakMap<
  object,
  { readonly element: Element; stateSet?: object; labels?: object; validityState?: object }
>();

function createValidityState(win: Global, control: Control): object {
  const members = {};
  for (const flag of VALIDITY_FLAGS.concat('valid')) {
    defineMembers(members, {
      get [flag]() {
        return flag === 'valid' ? !control.validityFlags.length : control.validityFlags.indexOf(flag) >= 0;
      },
    });
  }
  return createPlatformObject(win, 'ValidityState', members);
}

/** Returns the function that makes an element's internals. */
export function installElementInternals(win: Global): (element: Element) => object {
  const createStateSet = installCustomStateSet(win);
  const targetOf = (internals: object): Element => unwrap(win, slots, internals, NAME).element;
  const controlFor = (internals: object): Control => {
    const element = targetOf(internals);
    const control = controlOf(element);
    if (!control) throw notSupported(win, `<${dom.localName(element)}> is not form-associated.`);
    return control;
  };
  const controlElement = (internals: object): Element => controlFor(internals).state.element;

  class ElementInternals {
    constructor() {
      throw typeError(win, 'Illegal constructor.');
    }

    get shadowRoot(): ShadowRoot | null {
      const element = targetOf(this);
      const { attachedRoot, hasEarlyRoot } = states.get(element)!;
      return hasEarlyRoot ? null : attachedRoot || dom.shadowRoot(element);
    }

    get states(): object {
      const element = targetOf(this);
      return (slots.get(this)!.stateSet ||= createStateSet(element));
    }

    get form(): HTMLFormElement | null {
      // An upgrade associates the element only after its constructor has returned.
      const { state } = controlFor(this);
      return isCustom(state) ? formOwner(state.element) : null;
    }

    get labels(): object {
      const element = controlElement(this);
      return (slots.get(this)!.labels ||= createLiveList(win, 'NodeList', () => labelsOf(element)));
    }

    setFormValue(value: unknown): void {
      const control = controlFor(this);
      // eslint-disable-next-line prefer-rest-params -- Web IDL counts the arguments.
      requireArguments(win, 'setFormValue', arguments, 1);
      const type = isObject(value) && interfaceName(value);
      control.submissionValue =
        type === 'FormData'
          ? entriesOf(value as FormData)
          : type === 'File' || isNullish(value)
            ? (value as File | null)
            : toDOMString(value);
    }

    setValidity(flags: unknown = undefined, message?: unknown, anchor?: unknown): void {
      const control = controlFor(this);
      const { element } = control.state;
      const dictionary = toDictionary(win, flags, 'The validity flags');
      const raised = VALIDITY_FLAGS.filter((flag) => dictionary[flag]);
      const text = message === undefined ? '' : toDOMString(message);
      if (anchor !== undefined && !isHTMLElement(anchor)) throw typeError(win, 'The anchor must be an HTML element.');
      if (raised.length && !text) throw typeError(win, 'setValidity() needs a message when a flag is set.');
      if (anchor && !isInside(anchor, element)) {
        throw domException(win, 'NotFoundError', `The anchor is not inside <${dom.localName(element)}>.`);
      }
      control.validityFlags = raised;
      control.message = raised.length ? text.replace(/\r\n?/g, '\n') : '';
      control.validationAnchor = anchor;
      restyleControl(control);
    }

    get willValidate(): boolean {
      return willValidate(controlElement(this));
    }

    get validity(): object {
      const control = controlFor(this);
      return (slots.get(this)!.validityState ||= createValidityState(win, control));
    }

    get validationMessage(): string {
      return controlFor(this).message;
    }

    checkValidity(): boolean {
      return validate([controlElement(this)], false);
    }

    reportValidity(): boolean {
      return validate([controlElement(this)], true);
    }
  }

  defineAriaMixin(win, ElementInternals.prototype, targetOf);
  exposeInterface(win, NAME, ElementInternals);

  return (element) => {
    const internals = Object.create(ElementInternals.prototype) as object;
    slots.set(internals, { element });
    return internals;
  };
}
