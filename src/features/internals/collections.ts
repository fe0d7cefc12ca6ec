// form.elements, fieldset.elements, form[name] and form[index], with our controls in them.
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { createLiveList, toIndex } from '../../platform/node-list.js';
import { attributeOf, isElement, isHTML, nodeDocument } from '../../platform/nodes.js';
import { forward, type Method, wrap } from '../../platform/patch.js';
import { createMutationObserver, queueTask } from '../../platform/scheduling.js';
import { hasProxy } from '../../platform/support.js';
import { toDOMString } from '../../platform/webidl.js';
import { type Global, read } from '../../platform/world.js';
import { catchUpAround, windowOf } from '../engine.js';
import { controlOf } from './control.js';
import {
  countControls,
  countNative,
  elementsOf,
  hasHadControls,
  isForm,
  mayNameControl,
  nativeElementsOf,
  refreshes,
} from './listed.js';

/** A form's or fieldset's elements, kept until something changes, so that a loop over them is not quadratic. */
interface Listing {
  readonly elements: Element[];
  /** Those of them that are ours. */
  readonly controls: Element[];
  readonly byName: Map<string, Element[]>;
}

interface Kept {
  readonly listing: Listing;
  readonly observer: MutationObserver;
  /** These two tell of the elements outside the container. */
  readonly refreshes: number;
  readonly nativeLength: number;
}

const attributeFilter = ['id', 'name', 'form', 'type'];

const kept = new Map<Element, Kept>();

function drop(container: Element): void {
  kept.get(container)?.observer.disconnect();
  kept.delete(container);
}

function createListing(container: Element): Listing {
  const elements = elementsOf(container);
  const byName = new Map<string, Element[]>();
  for (const element of elements) {
    new Set([attributeOf(element, 'id'), attributeOf(element, 'name')]).forEach((name) => {
      if (!name) return;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)!.push(element);
    });
  }
  return { elements, controls: elements.filter(controlOf), byName };
}

function listingOf(container: Element): Listing {
  const nativeLength = countNative(container);
  const old = kept.get(container);
  const isCurrent = old?.refreshes === refreshes && old.nativeLength === nativeLength;
  if (isCurrent && old.observer.takeRecords().length === 0) return old.listing;

  drop(container);
  catchUpAround(container);
  const listing = createListing(container);
  const observer = createMutationObserver(nodeDocument(container), () => drop(container));
  observer.observe(container, { attributeFilter, childList: true, subtree: true });
  for (const element of listing.elements)
    if (attributeOf(element, 'form') !== null) observer.observe(element, { attributeFilter });
  if (kept.size === 0) queueTask(() => kept.forEach((_, other) => drop(other)));
  kept.set(container, { listing, observer, refreshes, nativeLength });
  return listing;
}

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
  return found.some(controlOf)
    ? createRadioNodeList(win, items)
    : read<Method>(prototypeOf(win, 'HTMLFormControlsCollection')!, 'namedItem').call(
        nativeElementsOf(container),
        name,
      );
}

/** Each control that joins a form may ask, so the answer must not need a new listing. */
function countElements(container: Element): number {
  catchUpAround(container);
  return isForm(container) ? countNative(container) + countControls(container) : listingOf(container).elements.length;
}

function createCollection(win: Global, container: Element): object {
  const members = {
    get length() {
      return countElements(container);
    },
    namedItem: (name: unknown) => namedItem(win, container, toDOMString(name)),
  };
  const type = isForm(container) ? 'HTMLFormControlsCollection' : 'HTMLCollection';
  return createLiveList(win, type, () => listingOf(container).elements, members, {
    names: () => [...listingOf(container).byName.keys()],
    item: members.namedItem,
  });
}

/** The browser keeps the first indexes for its own controls, so ours follow those. */
const controlAt = (container: Element, index: number): unknown =>
  listingOf(container).controls[index - countNative(container)];

/** The prototypes that `extend` has made. */
const extensions = new WeakSet<object>();

/** Script cannot give an object indexed or named properties, but its prototype is asked for those that it lacks. */
function extend(object: object, container: Element, findByName: (key: string | symbol) => unknown): void {
  const prototype = Object.getPrototypeOf(object) as object;
  if (extensions.has(prototype)) return;
  const find = (key: string | symbol): unknown =>
    toIndex(key) === undefined ? findByName(key) : controlAt(container, toIndex(key)!);
  const extension = new Proxy(Object.create(prototype) as object, {
    get: (target, key, receiver) => find(key) ?? Reflect.get(target, key, receiver),
    has: (target, key) => key in target || find(key) !== undefined,
  });
  extensions.add(extension);
  Object.setPrototypeOf(object, extension);
}

/** It is called again after an upgrade, which replaces the form's prototype. */
export function extendForm(form: Element): void {
  if (!hasProxy || !hasHadControls(form)) return;
  // https://html.spec.whatwg.org/multipage/forms.html#past-names-map
  const pastNames = new Map<unknown, Element>();
  extend(form, form, (key) => {
    // Every member of the form is looked up here first, and must not cost a new listing.
    if (!mayNameControl(form, key as string)) return undefined;
    const item = namedItem(windowOf(form), form, key as string);
    if (isElement(item)) pastNames.set(key, item);
    return item ?? (controlOf(pastNames.get(key) || null)?.knownForm === form ? pastNames.get(key) : undefined);
  });
}

/** The collections of the forms and fieldsets that have had a control of ours. The rest keep the browser's. */
const collections = new WeakMap<Node, object>();

/** Takes a node that a control has joined. */
export function includeControls(container: Node): void {
  if (!hasProxy || collections.has(container) || !(isHTML(container, 'form') || isHTML(container, 'fieldset'))) return;
  const collection = createCollection(windowOf(container), container);
  collections.set(container, collection);
  // Someone may hold the browser's collection already.
  extend(nativeElementsOf(container), container, (key) => forward(collection, key));
}

export function wrapCollections(win: Global): void {
  if (!hasProxy) return;
  const wrapElements = (native: Method<Element>): Method<Element> =>
    function () {
      return collections.get(this) || native.call(this);
    };
  const wrapLength = (native: Method<Element>): Method<Element> =>
    function () {
      return hasHadControls(this) ? countElements(this) : native.call(this);
    };
  wrap(prototypeOf(win, 'HTMLFormElement'), ['elements'], wrapElements, 'get');
  wrap(prototypeOf(win, 'HTMLFieldSetElement'), ['elements'], wrapElements, 'get');
  wrap(prototypeOf(win, 'HTMLFormElement'), ['length'], wrapLength, 'get');
}
