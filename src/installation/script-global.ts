// A script exports nothing, so it offers its functions under one global name.
import { defineValue } from '../platform/patch.js';

export function offerGlobal(functions: object): void {
  // They differ in a Firefox content script. A userscript's are its own, and keep the name from the page.
  for (const global of typeof window === 'object' ? [window, globalThis] : [globalThis])
    defineValue(global, 'customElementsAnywhere', functions);
}
