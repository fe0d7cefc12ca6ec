// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constructing-the-form-data-set
import { closest, getAttribute, matches, queryArray } from '../../host/natives.js';
import { isNullish } from '../../host/webidl.js';
import { controlOf, type Entry, isDisabled } from './control.js';
import { listedElements } from './listed.js';

export function entriesOf(formData: FormData): Entry[] {
  const entries: Entry[] = [];
  formData.forEach((value, name) => entries.push([name, value]));
  return entries;
}

/** The names of the entries that the engine may have made for one of its controls, in order. */
function nativeNames(element: Element, name: string | null, [, nextValue]: Entry | []): (string | null)[] {
  const input = element as HTMLInputElement;
  const { type } = input;
  if (type === 'image') return ['x', 'y'].map((axis) => (name ? `${name}.${axis}` : axis));
  if (!name || matches(element, 'fieldset,object,output,[type=checkbox]:not(:checked),[type=radio]:not(:checked)'))
    return [];
  if (/^select/.test(type)) return queryArray(element, 'option:checked:not(:disabled)').map(() => name);
  // Only the submitter has an entry, and the event does not say which that is.
  if (/^(submit|reset|button)$/.test(type) && (type !== 'submit' || (input.value && input.value !== nextValue)))
    return [];
  return Array.from({ length: input.files?.length || 1 }, (): string | null => name).concat(
    getAttribute(element, 'dirname'),
  );
}

/** Merges our controls' entries into the engine's, in tree order. */
export function onFormData(form: Element, formData: FormData): void {
  const native = entriesOf(formData);
  const merged: Entry[] = [];
  let taken = 0;
  for (const element of listedElements(form)) {
    if (isDisabled(element) || closest(element, 'datalist')) continue;
    const name = getAttribute(element, 'name');
    const control = controlOf(element);
    const value = control?.submissionValue;
    if (!control) {
      for (const expected of nativeNames(element, name, native[taken] || [])) {
        if (native[taken]?.[0] === expected) merged.push(native[taken++]);
      }
    } else if (Array.isArray(value)) {
      for (const entry of value) merged.push(entry);
    } else if (name && !isNullish(value)) {
      merged.push([name, value]);
    }
  }
  if (merged.length === taken) return;
  for (const [name] of native) formData.delete(name);
  for (const [name, value] of merged.concat(native.slice(taken))) formData.append(name, value);
}
