// form.elements, fieldset.elements, form[name] and form[index], with our controls in them.
import { dom } from '../../platform/natives.js';
import { createLiveList, toIndex } from '../../platform/node-list.js';
import { isElement } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import { hasProxy } from '../../platform/support.js';
import { toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { windowOf } from '../engine.js';
import { hasHadControls, mayNameControl } from './association.js';
import { controlOf } from './control.js';
import { controlsOf, isForm, nativeElementsOf } from './listed.js';
import { listingOf } from './listing.js';

// https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#radionodelist
function createRadioNodeList(win: Global, items: () => Element[]): object {
  const radios = (): HTMLInputElement[] =>
    items().filter((item) => dom.matches(item, 'input[type=radio]')) as HTMLInputElement[];
  return createLiveList(win, 'RadioNodeList', items, {
    get value() {
      return radios().find((radio) => radio.checked)?.value ?? '';
    },
    set value(value: unknown) {
      const text = toDOMString(value);
      const radio = radios().find((item) => item.value === text);
      if (radio) radio.checked = true;
    },
  });
}

function namedItem(win: Global, container: Element, name: string): unknown {
  const items = (): Element[] => listingOf(container).byName.get(name) || [];
  const found = items();
  if (found.length < 2 || !isForm(container)) return found[0] || null;
  return found.some(controlOf) ? createRadioNodeList(win, items) : nativeElementsOf(container).namedItem(name);
}

function createCollection(win: Global, container: Element): object {
  const members = { namedItem: (name: unknown) => namedItem(win, container, toDOMString(name)) };
  const type = isForm(container) ? 'HTMLFormControlsCollection' : 'HTMLCollection';
  return createLiveList(win, type, () => listingOf(container).elements, members, {
    names: () => Array.from(listingOf(container).byName.keys()),
    item: members.namedItem,
  });
}

/** The engine keeps the first indexes for its own controls, so ours follow those. */
function propertyOf(win: Global, form: Element, key: string, pastNames: Map<string, Element>): unknown {
  const index = toIndex(key);
  if (index !== undefined) return listingOf(form).controls[index - nativeElementsOf(form).length];
  // Every member of the form is looked up here first, and must not cost a new listing.
  if (!mayNameControl(form, key)) return undefined;
  const item = namedItem(win, form, key);
  if (isElement(item)) pastNames.set(key, item);
  return item ?? (controlOf(pastNames.get(key) || null)?.knownForm === form ? pastNames.get(key) : undefined);
}

const extendedForms = new WeakSet<Node>();

/** Script cannot give a form indexed or named properties, but its prototype is asked for those that it lacks. */
export function extendForm(form: Node): void {
  if (!hasProxy || !isElement(form) || !hasHadControls(form) || extendedForms.has(form)) return;
  extendedForms.add(form);
  const win = windowOf(form);
  // https://html.spec.whatwg.org/multipage/forms.html#past-names-map
  const pastNames = new Map<string, Element>();
  const find = (key: PropertyKey): unknown =>
    typeof key === 'string' ? propertyOf(win, form, key, pastNames) : undefined;
  const handler: ProxyHandler<object> = {
    get: (target, key, receiver) => find(key) ?? Reflect.get(target, key, receiver),
    has: (target, key) => key in target || find(key) !== undefined,
  };
  Object.setPrototypeOf(form, new Proxy(Object.create(Object.getPrototypeOf(form)), handler));
}

const collections = new WeakMap<Element, object>();

const hasOurs = (container: Element): boolean =>
  isForm(container) ? hasHadControls(container) : controlsOf(container).length > 0;

export function wrapCollections(win: Global): void {
  if (!hasProxy) return;
  const wrapElements = (native: Method<Element>): Method<Element> =>
    function () {
      const collection = native.call(this);
      // The rest keep the engine's own object.
      if (!collections.has(this) && hasOurs(this)) collections.set(this, createCollection(win, this));
      return collections.get(this) || collection;
    };
  const wrapLength = (native: Method<Element>): Method<Element> =>
    function () {
      return hasHadControls(this) ? listingOf(this).elements.length : native.call(this);
    };
  wrap(win.HTMLFormElement.prototype, ['elements'], wrapElements, 'get');
  wrap(win.HTMLFieldSetElement.prototype, ['elements'], wrapElements, 'get');
  wrap(win.HTMLFormElement.prototype, ['length'], wrapLength, 'get');
}
