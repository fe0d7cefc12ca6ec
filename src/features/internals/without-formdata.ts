// How our controls' values reach a form on an engine that has no `formdata` event.
import { globalOf, keepGlobals, prototypeOf } from '../../platform/globals.js';
import { replaceConstructors } from '../../platform/interfaces.js';
import { dom, insertBefore, remove, unlisten } from '../../platform/natives.js';
import { attributeOf, isElement, nodeDocument } from '../../platform/nodes.js';
import { defineValue, wrap } from '../../platform/patch.js';
import { type Global, HTML_NAMESPACE, type Interface, readGlobal } from '../../platform/world.js';
import { catchUpAround, subscribe, windowOf } from '../engine.js';
import { controlOf, type Entry } from './control.js';
import { afterDispatch } from './default-actions.js';
import { addEntries, entriesOfControl, isSubmitted } from './form-data.js';
import { onValidSubmit } from './form-events.js';
import { hasControls, ownedControls } from './listed.js';

function hasControlsNow(form: unknown): form is Element {
  if (!isElement(form)) return false;
  catchUpAround(form);
  return hasControls(form);
}

/** A hidden input beside a control, which submits one of its entries. */
function insertCarrier(element: Element, [name, value]: Entry): Element {
  const input = dom.createElementNS(nodeDocument(element), HTML_NAMESPACE, 'input') as HTMLInputElement;
  const formId = attributeOf(element, 'form');
  if (formId !== null) dom.setAttribute(input, 'form', formId);
  input.name = name;
  if (typeof value === 'string') {
    input.type = 'hidden';
    input.value = value;
  } else {
    const transfer = new (globalOf(windowOf(element), 'DataTransfer'))();
    transfer.items.add(value);
    input.type = 'file';
    input.files = transfer.files;
  }
  insertBefore(dom.parentNode(element)!, input, element);
  return input;
}

/** The carriers that are in place. One form submits at a time. */
const carriers: Element[] = [];

function removeCarriers(): void {
  for (const carrier of carriers.splice(0)) remove(carrier);
}

function insertCarriers(form: unknown): void {
  removeCarriers();
  for (const element of hasControlsNow(form) ? ownedControls(form).filter(isSubmitted) : []) {
    for (const entry of entriesOfControl(controlOf(element)!)) carriers.push(insertCarrier(element, entry));
  }
}

/** The engine reads the form just after the event. Listeners may change values, so the carriers wait for the last. */
function carryValuesAfter(event: Event): void {
  const { target } = event;
  const top = event.composedPath().pop()!;
  const carry = (): void => {
    if (!event.defaultPrevented) insertCarriers(target);
  };
  dom.listen(top, event.type, carry);
  for (const name of ['stopPropagation', 'stopImmediatePropagation'] as const) {
    const stop = event[name];
    defineValue(event, name, () => {
      stop.call(event);
      carry();
    });
  }
  afterDispatch(event, () => {
    unlisten(top, event.type, carry);
    removeCarriers();
  });
}

export function installCarriers(win: Global): void {
  // An engine that cannot even read a FormData has no form association.
  if (readGlobal(win, 'FormDataEvent') || !('forEach' in Object(readGlobal(win, 'FormData')?.prototype))) return;
  keepGlobals(win, ['DataTransfer']);
  subscribe(onValidSubmit, carryValuesAfter);
  replaceConstructors(
    win,
    /^FormData$/,
    (native) =>
      function (...args: unknown[]) {
        const [form] = args;
        // A listener that has stopped the event may still read the form.
        const wasCarrying = carriers.length > 0 && (carriers[0] as HTMLInputElement).form === form;
        if (wasCarrying) removeCarriers();
        const formData = Reflect.construct(native, args, new.target as unknown as Interface) as FormData;
        if (hasControlsNow(form)) addEntries(form, formData);
        if (wasCarrying) insertCarriers(form);
        return formData;
      },
  );
  wrap(
    prototypeOf(win, 'HTMLFormElement'),
    ['submit'],
    (native) =>
      function () {
        insertCarriers(this);
        try {
          native.call(this);
        } finally {
          removeCarriers();
        }
      },
  );
}
