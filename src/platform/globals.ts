// A window's globals as we first found them. A page may give their names to its own, as any linked list does `Node`.
import { PACKAGE } from './detection.js';
import { type GlobalOf, hasXrays, HTML_NAMESPACE, type Interface, read, readGlobal, readMember } from './world.js';

/**
 * What tells a window from the next one behind its WindowProxy. An interface will not do, since scripts and our own
 * repairs replace those. Nor will the window's prototype: as a key behind Xrays, that crashes Firefox.
 */
export const keyOf = (win: Window): object => Object.getPrototypeOf(Object.getPrototypeOf(win.document)) as object;

const globalsByWindow = new WeakMap<object, Map<string, unknown>>();

export function keptGlobals(win: Window): Map<string, unknown> {
  const key = keyOf(win);
  if (!globalsByWindow.has(key)) globalsByWindow.set(key, new Map());
  return globalsByWindow.get(key)!;
}

export function globalOf<K extends string>(win: Window, name: K): GlobalOf<K> {
  const kept = keptGlobals(win);
  if (!kept.has(name)) kept.set(name, readGlobal(win, name));
  return kept.get(name) as GlobalOf<K>;
}

/** Takes the globals that will be needed later. Xrays hide the page's own, and make each read slow. */
export function keepGlobals(win: Window, names: string[]): void {
  if (!hasXrays()) for (const name of names) globalOf(win, name);
}

/** A window's `TypeError`, `Promise` or the like. Behind Xrays, those on the window are the page's. */
export const intrinsicOf = <K extends string>(win: Window, name: K): GlobalOf<K> =>
  hasXrays() ? read(globalThis, name) : globalOf(win, name);

/** Goes round zone.js, where our bookkeeping would set off Angular's change detection. */
export const unzoned = <K extends string>(win: Window, name: K): GlobalOf<K> =>
  (globalOf(win, '__zone_symbol__' + name) as GlobalOf<K>) || globalOf(win, name);

export const sayReplaced = (name: string): string =>
  `${PACKAGE} needs the browser's own ${name}, but the page has taken that name. Load the polyfill first.`;

/** Objects whose prototypes lead to the interfaces that pages' names are likely to hide. */
function samplesFor(name: string, document: Document): unknown[] {
  const tag = /^HTML(\w+)Element$/.exec(name)?.[1].toLowerCase() || 'select';
  const element = readMember(document, 'createElementNS')(HTML_NAMESPACE, tag) as HTMLSelectElement;
  const makers = [
    'createAttribute',
    'createDocumentFragment',
    'createRange',
    'createTextNode',
    'getSelection',
  ] as const;
  const { attributes, childNodes, children, classList, options, style } = element;
  const animation = (element as Partial<Animatable>).animate?.(null);
  const parts: unknown[] = [document, element, animation, attributes, childNodes, children, classList, options, style];
  return parts.concat(makers.map((maker) => readMember(document, maker)(tag)));
}

export const interfaceName = (object: unknown): string => Object.prototype.toString.call(object).slice(8, -1);

/** Old engines call a prototype by its interface's name and "Prototype". */
export const nameOfPrototype = (prototype: unknown): string => interfaceName(prototype).replace('Prototype', '');

const warnedOf = new Set<string>();

/** The prototype of one of a window's interfaces, even if the page took its name before we loaded. */
export function prototypeOf(win: Window, name: string): object | undefined {
  const value = globalOf(win, name) as Partial<Interface> | undefined;
  const given = value?.prototype;
  if (nameOfPrototype(given) === name || !(value || Object.getOwnPropertyDescriptor(win, name))) return given;
  for (let object of samplesFor(name, win.document)) {
    while (object && (object = Object.getPrototypeOf(object))) {
      if (nameOfPrototype(object) === name) return object as object;
    }
  }
  // Another polyfill's interface inherits from one of the browser's, and is the one in use.
  const isPolyfill = !/^(Object|Null)$/.test(interfaceName(Object.getPrototypeOf(given || {})));
  if (!isPolyfill && !warnedOf.has(name)) console.warn(sayReplaced(name));
  warnedOf.add(name);
  return given;
}
