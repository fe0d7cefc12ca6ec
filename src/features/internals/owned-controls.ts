// Which controls each form owns, as association.ts last found it.
import { attributeOf } from '../../platform/nodes.js';
import type { Control } from './control.js';

/** For each form, the controls that it owns. */
const controlsByForm = new WeakMap<Element, Set<Element>>();

export const hasHadControls = (form: Element): boolean => controlsByForm.has(form);

export const countControls = (form: Element): number => controlsByForm.get(form)?.size || 0;

export const hasControls = (form: Element): boolean => countControls(form) > 0;

export const ownedControls = (form: Element): Element[] => [...(controlsByForm.get(form) || [])];

export function moveControl(element: Element, from: Element | null, to: Element | null): void {
  if (from) controlsByForm.get(from)!.delete(element);
  if (to) controlsByForm.set(to, (controlsByForm.get(to) || new Set<Element>()).add(element));
}

/** The names and ids that each form's controls have had. */
const namesByForm = new WeakMap<Element, Set<string | null>>();

export const mayNameControl = (form: Element, name: string): boolean => !!namesByForm.get(form)?.has(name);

export function noteNames({ state: { element }, knownForm }: Control): void {
  if (!knownForm) return;
  const names = namesByForm.get(knownForm) || new Set<string | null>();
  namesByForm.set(knownForm, names.add(attributeOf(element, 'name')).add(attributeOf(element, 'id')));
}

/** Rises whenever a control may have joined or left a form or fieldset, or moved in one. */
export let refreshes = 0;

export function countRefresh(): void {
  refreshes++;
}
