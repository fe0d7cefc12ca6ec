// Chromium lets a content script make a native scoped registry. It stays empty, and an element
// that has it never looks at the page's.
import { capture } from '../../host/natives.js';
import { hasXrays, ownWindow } from '../../host/world.js';

const initialize = capture<((registry: object, root: Node) => void) | undefined>('CustomElementRegistry', 'initialize');

const NativeRegistry = ownWindow?.CustomElementRegistry;

export const hasRegistryShield = !hasXrays && !!initialize;

let shield: object | undefined;

/** Only reaches elements that have no registry yet, as in an inert document. */
export function shieldWithRegistry(root: Node): void {
  if (hasRegistryShield) initialize!((shield ||= new NativeRegistry()), root);
}
