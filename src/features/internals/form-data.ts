// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constructing-the-form-data-set
import { dom } from '../../platform/natives.js';
import { attributeOf, isHTML, queryArray } from '../../platform/nodes.js';
import { isNullish } from '../../platform/webidl.js';
import { type Control, controlOf, type Entry, isDisabled } from './control.js';
import { listedElements } from './listed.js';

const NO_ENTRY = 'fieldset,object,output,[type=checkbox]:not(:checked),[type=radio]:not(:checked)';

export function entriesOf(formData: FormData): Entry[] {
  const entries: Entry[] = [];
  formData.forEach((value, name) => entries.push([name, value]));
  return entries;
}

/** The standard also leaves out the fields in a <datalist>, but browsers submit those. */
export const isSubmitted = (element: Element): boolean => !isDisabled(element);

const isSubmitButton = (element: Element): boolean => (element as HTMLInputElement).type === 'submit';

/** The names of the entries that the engine may have made for one of its controls, in order. */
function nativeNames(element: Element): string[] {
  const { type, files } = element as HTMLInputElement;
  const name = attributeOf(element, 'name');
  if (type === 'image') return ['x', 'y'].map((axis) => (name ? `${name}.${axis}` : axis));
  if (!name || type === 'reset' || type === 'button' || dom.matches(element, NO_ENTRY)) return [];
  if (isHTML(element, 'select')) return queryArray(element, 'option:checked:not(:disabled)').map(() => name);
  return new Array<string>(files?.length || 1).fill(name).concat(attributeOf(element, 'dirname') || []);
}

/** Only the submitter has an entry, and the event does not say which that is. It is the one that no field explains. */
function namesLeftOver(entries: Entry[], fields: Element[]): Set<string> {
  const counts = new Map<string, number>();
  const add = (name: string, count: number): unknown => counts.set(name, (counts.get(name) || 0) + count);
  for (const [name] of entries) add(name, 1);
  for (const field of fields) for (const name of nativeNames(field)) add(name, -1);
  return new Set([...counts.keys()].filter((name) => counts.get(name)! > 0));
}

export function entriesOfControl({ submissionValue: value, state }: Control): Entry[] {
  if (Array.isArray(value)) return value;
  const name = attributeOf(state.element, 'name');
  return name && !isNullish(value) ? [[name, value]] : [];
}

/** Merges our controls' entries into the engine's, in tree order. `submitter` is known only during a submission. */
export function addEntries(form: Element, formData: FormData, submitter?: Element | null): void {
  const native = entriesOf(formData);
  const mayHaveImage = native.some(([name], i) => /(^|\.)x$/.test(name) && /(^|\.)y$/.test(native[i + 1]?.[0]));
  const elements = listedElements(form, mayHaveImage).filter(isSubmitted);
  const leftOver = namesLeftOver(
    native,
    elements.filter((element) => !controlOf(element) && !isSubmitButton(element)),
  );
  const merged: Entry[] = [];
  let taken = 0;

  const isSubmitter = (button: Element): boolean => {
    const [name, value] = native[taken] || [];
    // An <input> without a value submits its default caption.
    const isOwnValue = (button as HTMLButtonElement).value === value || dom.matches(button, 'input:not([value])');
    return (
      (submitter || button) === button && name === attributeOf(button, 'name') && isOwnValue && leftOver.delete(name)
    );
  };

  for (const element of elements) {
    const control = controlOf(element);
    if (control) {
      for (const entry of entriesOfControl(control)) merged.push(entry);
    } else if (!isSubmitButton(element) || isSubmitter(element)) {
      for (const name of nativeNames(element)) if (native[taken]?.[0] === name) merged.push(native[taken++]);
    }
  }
  if (merged.length === taken) return;
  new Set(native.map(([name]) => name)).forEach((name) => formData.delete(name));
  for (const [name, value] of merged.concat(native.slice(taken))) formData.append(name, value);
}
