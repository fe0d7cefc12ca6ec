// The JavaScript world that this copy of the engine runs in: a page, a content script, or no DOM at all.

export type Global = Window & typeof globalThis;

/** Kept, because finding it takes several reads, and those are slow behind Xrays. */
let foundWindow: Global | undefined;

/** A userscript's `window` is a stand-in, which the DOM's methods refuse. Its document knows the real one. */
export function ownWindow(): Global {
  if (typeof document !== 'object') return undefined as never;
  // An element can have that name too.
  return (foundWindow ||= (document.defaultView?.document === document ? document.defaultView : window) as Global);
}

/** A test runner's simulated DOM has a working registry, and nothing else that we could build on. */
export const hasRealDOM = (): boolean =>
  typeof Node !== 'undefined' && /^\[object |\[native code]\s*}\s*$/.test(`${Node}`);

declare const XPCNativeWrapper: unknown;

/**
 * Firefox content scripts have a global of their own, and see the page through Xray wrappers. Once the page's registry
 * has run one of the script's classes, `Node` is no longer such a wrapper.
 */
export const hasXrays = (): boolean =>
  typeof XPCNativeWrapper === 'function' || (typeof Node !== 'undefined' && 'wrappedJSObject' in Node);

/** Chromium gives content scripts a null registry, so this tells only until we have installed in the window. */
export const isContentScript = (win: Global): boolean => hasXrays() || (win.customElements as unknown) === null;

/** Reads a property by a name that the type does not list. */
export const read = <T = unknown>(object: object, name: PropertyKey): T => (object as Record<PropertyKey, T>)[name];

/** Where a window's `TypeError` and `Promise` come from. Behind Xrays, those on the window are the page's. */
export const intrinsics = (win: Global): typeof globalThis => (hasXrays() ? globalThis : win);
