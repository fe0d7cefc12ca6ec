// Where a script's global is not the window: in a Firefox content script, and in a userscript, whose manager gives it
// a proxy that keeps its own copies of the window's globals.
import { brandOf } from '../platform/detection.js';
import { OFTEN_SUBCLASSED } from '../platform/interfaces.js';
import { defineValue } from '../platform/patch.js';
import { type Global, ownWindow, read } from '../platform/world.js';

const REPLACED = /^(customElements|CustomElementRegistry|CustomStateSet|ElementInternals|HTML\w*Element)$/;

function relay(ownGlobal: object, win: Global, name: string): void {
  const set = (value: unknown): void => defineValue(ownGlobal, name, value);
  Object.defineProperty(ownGlobal, name, { get: () => read(win, name), set, enumerable: false, configurable: true });
}

/** Has this script's own globals lead to the window's, whichever copy has replaced those. */
export function relayGlobals(): void {
  const win = ownWindow();
  if (!brandOf(win) || typeof globalThis !== 'object') return;
  const ownGlobals = new Set<object>([window, globalThis]);
  ownGlobals.delete(win);
  ownGlobals.forEach((ownGlobal) => {
    for (const name of Object.getOwnPropertyNames(win)) {
      if (REPLACED.test(name) || OFTEN_SUBCLASSED.test(name)) relay(ownGlobal, win, name);
    }
  });
}
