// The JavaScript world that this copy of the engine runs in: a page, a content script, or no DOM at all.

export type Global = Window & typeof globalThis;

export const ownWindow = (): Global => (typeof document === 'object' ? window : undefined) as Global;

/** Firefox content scripts have a global of their own, and see the page through Xray wrappers. */
export const hasXrays = (): boolean => !!ownWindow() && typeof globalThis === 'object' && globalThis !== ownWindow();

/** Chromium gives content scripts a null registry, so this tells only until we have installed in the window. */
export const isContentScript = (win: Global): boolean => hasXrays() || (win.customElements as unknown) === null;

/** Reads a property by a name that the type does not list. */
export const read = <T = unknown>(object: object, name: PropertyKey): T => (object as Record<PropertyKey, T>)[name];

/** Where a window's `TypeError` and `Promise` come from. Behind Xrays, those on the window are the page's. */
export const intrinsics = (win: Global): typeof globalThis => (hasXrays() ? globalThis : win);
