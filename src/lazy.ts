import { probe } from './platform/detection.js';
import { hasRealDOM, ownWindow } from './platform/world.js';

/**
 * Fulfils once the browser has customized built-ins, or will get none from us. Only code that makes one with `new` or
 * `createElement()` has to wait for it.
 */
export const ready: Promise<void> = Promise.resolve(
  hasRealDOM() && probe(ownWindow(), ':defined') && import('./builtins.js'),
).then(() => {});
