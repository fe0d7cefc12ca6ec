// The JavaScript world that this copy of the engine runs in: a page, a content script, or no DOM at all. A page's
// content and scripts can take nearly any name on its document and window, so all reads of those come here.
import { servesFirefox } from './audience.js';

export type Global = Window & typeof globalThis;

export type Interface = { new (...args: never[]): object; prototype: object };

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** Reads a property by a name that the type does not list. */
export const read = <T = unknown>(object: object, name: PropertyKey): T => (object as Record<PropertyKey, T>)[name];

export function findDescriptor(prototype: object | undefined, name: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner) as object) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** Reads a node's member past any element that a document or a form has under that name. A method comes bound. */
export function readMember<T extends Node, K extends keyof T>(node: T, name: K): T[K] {
  const { get, value } = findDescriptor(Object.getPrototypeOf(node) as object, name) || {};
  return (get ? get.call(node) : (value as (() => void) | undefined)?.bind(node)) as T[K];
}

/** Reads a global as it is now. Where the browser has none, an element with that id must not pass for it. */
export const readGlobal = <K extends string>(win: Window, name: K): GlobalOf<K> =>
  (Object.getOwnPropertyDescriptor(win, name) && read(win, name)) as GlobalOf<K>;

export type GlobalOf<K> = K extends keyof Global ? Global[K] : unknown;

/** Kept, because finding it takes several reads, and those are slow behind Xrays. */
let foundWindow: Global | undefined;

/** A userscript's `window` is a proxy, which the DOM's methods refuse. Its document knows the real one. */
export function ownWindow(): Global {
  if (typeof document !== 'object') return undefined as never;
  return (foundWindow ||= (readMember(document, 'defaultView') || window) as Global);
}

export const isNative = (value: unknown): boolean =>
  /^\[object \w+Constructor|\[native code]\s*}\s*$/.test(`${value as string}`);

/** A test runner's simulated DOM has a working registry, and nothing else that we could build on. */
export const hasRealDOM = (): boolean =>
  typeof document === 'object' && isNative((Object.getPrototypeOf(document) as object).constructor);

declare const XPCNativeWrapper: unknown;

let seesXrays: boolean | undefined;

/**
 * Firefox content scripts have a global of their own, and see the page through Xray wrappers. Once the page's registry
 * has run one of the script's classes, the DOM's prototypes are no longer such wrappers.
 */
export const hasXrays = (): boolean =>
  servesFirefox &&
  (seesXrays ??=
    typeof document === 'object' &&
    ((typeof XPCNativeWrapper === 'function' && !readGlobal(window, 'XPCNativeWrapper')) ||
      'wrappedJSObject' in Object.getPrototypeOf(document)));

/** Whether we are known to run beside a page whose registry we see as if it were ours, as in Safari. */
export let sharesRegistry = false;

export function noteSharedRegistry(): void {
  sharesRegistry = true;
}

/** Chromium gives content scripts a null registry, so this tells only until we have installed in the window. */
export const isContentScript = (win: Global): boolean =>
  sharesRegistry || hasXrays() || (readGlobal(win, 'customElements') as unknown) === null;

/** A page can give a variable the name of its window's `parent` or `opener`. */
export const isWindow = (value: unknown): value is Global => !!value && (value as Window).window === value;

export function parentOf(win: Window): Window {
  const top = win.top || win;
  const parent = top !== win && readGlobal(win, 'parent');
  return isWindow(parent) ? parent : top;
}
