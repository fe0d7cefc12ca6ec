// A form-associated custom element, and what its place in the tree makes of it.
import {
  closest,
  contains,
  getAttribute,
  getRootNode,
  isConnected,
  isElement,
  localName,
  parentNode,
  queryArray,
} from '../../host/natives.js';
import { isAutonomous } from '../../algorithms/definition.js';
import { type ElementState, states } from '../../algorithms/state.js';

export type Entry = [name: string, value: FormDataEntryValue];

export interface Control {
  readonly state: ElementState;
  /** What the callbacks so far have told the element. */
  knownForm: HTMLFormElement | null;
  knownDisabled: boolean;
  /** Whether it was last counted as invalid, and in which form and fieldsets. */
  knownInvalid: boolean;
  countedIn: Element[];
  submissionValue?: FormDataEntryValue | Entry[] | null;
  /** The names of the validity flags that are set. */
  validityFlags: string[];
  message: string;
  validationAnchor?: HTMLElement;
}

const controls = new WeakMap<object, Control>();

export function controlOf(element: object | null): Control | undefined {
  const state = states.get(element!);
  if (!state?.definition?.formAssociated || !isAutonomous(state.definition)) return undefined;
  let control = controls.get(element!);
  if (!control) {
    control = {
      state,
      knownForm: null,
      knownDisabled: false,
      knownInvalid: false,
      countedIn: [],
      validityFlags: [],
      message: '',
    };
    controls.set(element!, control);
  }
  return control;
}

export const has = (element: Element, name: string): boolean => getAttribute(element, name) !== null;

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#reset-the-form-owner
export function formOwner(element: Element): HTMLFormElement | null {
  const id = getAttribute(element, 'form');
  const form =
    id !== null && isConnected(element)
      ? (getRootNode(element) as Document).getElementById(id)
      : closest(element, 'form');
  return form && localName(form) === 'form' ? (form as HTMLFormElement) : null;
}

export function fieldsetsAround(element: Element): Element[] {
  const fieldsets = [];
  for (let node: Node | null = element; isElement(node);) {
    const fieldset: Element | null = closest(node, 'fieldset');
    if (fieldset) fieldsets.push(fieldset);
    node = fieldset && parentNode(fieldset);
  }
  return fieldsets;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#concept-fe-disabled
export const isDisabled = (element: Element, within?: Node): boolean =>
  has(element, 'disabled') ||
  fieldsetsAround(element).some((fieldset) => {
    if (!has(fieldset, 'disabled') || (within && !contains(within, fieldset))) return false;
    return !queryArray(fieldset, 'legend')
      .find((legend) => parentNode(legend) === fieldset)
      ?.contains(element);
  });
