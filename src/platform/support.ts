// What the browser can do by itself.
import { probe } from './native-support.js';

function probeFeatures() {
  const builtInIsDefined = probe(':defined');
  return {
    hasDefinedSelector: builtInIsDefined !== undefined,
    hasIsValues: builtInIsDefined === false,
    hasMoveBefore: 'moveBefore' in Element.prototype,
  };
}

/** Set once, when an entry starts the engine. */
export let support = {} as ReturnType<typeof probeFeatures>;

export function probeSupport(): void {
  support = probeFeatures();
}

export const hasProxy = typeof Proxy === 'function';
