// A form-associated custom element, and what its place in the tree makes of it.
import { closest, dom, previousElementSibling } from '../../platform/natives.js';
import { attributeOf, isElement, isHTML, parentOrHost, queryArray } from '../../platform/nodes.js';
import { readMember } from '../../platform/world.js';
import { type ElementState, isAutonomous, onRestyle, states } from '../engine.js';

export type Entry = [name: string, value: FormDataEntryValue];

export interface Control {
  readonly state: ElementState;
  /** What the callbacks so far have told the element. */
  knownForm: HTMLFormElement | null;
  knownDisabled: boolean;
  /** The legend that it was last seen in, while disabled. */
  knownLegend?: Element | null;
  /** The id under which it is listed as naming its form. */
  namedId?: string | null;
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

export const has = (element: Element, name: string): boolean => attributeOf(element, name) !== null;

/** For a value in a selector. QtWebKit has no `CSS.escape`. */
export const quote = (value: string): string =>
  `"${value.replace(/["\\\n\r\f]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;

export const elementsWithId = (root: Node, id: string): Element[] => queryArray(root, `[id=${quote(id)}]`);

/** A detached element has no table of ids. */
export const elementById = (root: Node, id: string): Element | null | undefined =>
  isElement(root) ? elementsWithId(root, id)[0] : readMember(root as Document, 'getElementById')(id);

/** The nearest HTML element of a name at or above a node. A selector would match SVG's too. */
export function closestHTML(node: Node | null, localName: string): Element | null {
  const found = isElement(node) ? closest(node, localName) : null;
  return !found || isHTML(found, localName) ? found : closestHTML(dom.parentNode(found), localName);
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#reset-the-form-owner
/** With `within`, the answer is for the moment when that subtree had no parent. */
export function formOwner(element: Element, within?: Node): HTMLFormElement | null {
  const id = attributeOf(element, 'form');
  const isById = id !== null && !within && dom.isConnected(element);
  const form = isById ? elementById(dom.getRootNode(element), id) : closestHTML(element, 'form');
  const isOwner = isHTML(form, 'form') && (!within || isInside(form, within));
  return isOwner ? (form as HTMLFormElement) : null;
}

/** Whether a node is a shadow-including inclusive descendant of another. */
export function isInside(node: Node, ancestor: Node): boolean {
  let current: Node | null = node;
  while (current && current !== ancestor) current = parentOrHost(current);
  return current !== null;
}

export function fieldsetsAround(element: Element): Element[] {
  const fieldsets = [];
  for (let found = closestHTML(element, 'fieldset'); found; found = closestHTML(dom.parentNode(found), 'fieldset')) {
    fieldsets.push(found);
  }
  return fieldsets;
}

export const isLegend = (element: Element, absent?: Node): boolean => isHTML(element, 'legend') && element !== absent;

function isFirstLegend(element: Element, absent?: Node): boolean {
  if (!isLegend(element, absent)) return false;
  let sibling = previousElementSibling(element);
  while (sibling && !isLegend(sibling, absent)) sibling = previousElementSibling(sibling);
  return sibling === null;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#concept-fe-disabled
/** `absentLegend` counts as removed, though it may be back in its fieldset already. */
export function isDisabled(element: Element, within?: Node, absentLegend?: Node): boolean {
  if (has(element, 'disabled')) return true;
  if (!closest(element, 'fieldset[disabled]')) return false;
  for (
    let child = element, parent = dom.parentNode(child);
    child !== within && isElement(parent);
    parent = dom.parentNode(child)
  ) {
    if (isHTML(parent, 'fieldset') && has(parent, 'disabled') && !isFirstLegend(child, absentLegend)) return true;
    child = parent;
  }
  return false;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
export const VALIDITY_FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
];

export const willValidate = (element: Element): boolean =>
  !isDisabled(element) && !has(element, 'readonly') && !closestHTML(element, 'datalist');

export const isInvalid = (element: Element): boolean =>
  !!controlOf(element)?.validityFlags.length && willValidate(element);

/** How many of our controls are invalid in each form and fieldset. */
const invalidCounts = new WeakMap<Element, number>();

export const hasInvalidControls = (container: Element): boolean => !!invalidCounts.get(container);

/** Brings a control's part in those counts up to date. */
export function countInvalid(control: Control): void {
  const { element } = control.state;
  const before = control.countedIn;
  control.knownInvalid = isInvalid(element);
  if (!control.knownInvalid && before.length === 0) return;
  control.countedIn = control.knownInvalid ? fieldsetsAround(element).concat(control.knownForm || []) : [];
  for (const container of before) invalidCounts.set(container, invalidCounts.get(container)! - 1);
  for (const container of control.countedIn) invalidCounts.set(container, (invalidCounts.get(container) || 0) + 1);
  for (const container of before.concat(control.countedIn)) onRestyle.run?.(container);
}

/** For `:invalid`. A form or fieldset with no invalid control of ours is left to the engine. */
export function matchesInvalid(element: Element): boolean | undefined {
  if (controlOf(element)) return willValidate(element) ? isInvalid(element) : undefined;
  return hasInvalidControls(element) || undefined;
}

/** What has the focus in an element's tree. */
export const activeElementBeside = (element: Element): Element | null =>
  readMember(dom.getRootNode(element) as Document, 'activeElement');
