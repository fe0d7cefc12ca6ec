// Chromium lets a content script make a native scoped registry. It stays empty, and an element
// that has it never looks at the page's.
import { prototypeOf } from '../../platform/patch.js';
import { ownWindow } from '../../platform/world.js';

/** @external */
interface NativeRegistry {
  readonly constructor: new () => object;
  readonly initialize: (this: object, root: Node) => void;
}

let native: NativeRegistry | undefined;
let shield: object | undefined;

/** Must run before our interface replaces the browser's. */
export function findRegistryShield(): void {
  const prototype = prototypeOf(ownWindow(), 'CustomElementRegistry');
  if (prototype && 'initialize' in prototype) native = prototype as NativeRegistry;
}

export const hasRegistryShield = (): boolean => !!native;

/** Only reaches elements that have no registry yet, as in an inert document. */
export function shieldWithRegistry(root: Node): void {
  native?.initialize.call((shield ||= new native.constructor()), root);
}
