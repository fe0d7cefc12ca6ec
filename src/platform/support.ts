// What the browser can do by itself.
import { probe } from './native-support.js';
import type { Global } from './world.js';

function probeFeatures(win: Global) {
  const builtInIsDefined = probe(win, ':defined');
  return {
    hasDefinedSelector: builtInIsDefined !== undefined,
    hasIsValues: builtInIsDefined === false,
    hasMoveBefore: 'moveBefore' in win.HTMLElement.prototype,
  };
}

/** Set once, when an entry starts the engine. */
export let support = {} as ReturnType<typeof probeFeatures>;

export function probeSupport(win: Global): void {
  support = probeFeatures(win);
}

export const hasProxy = typeof Proxy === 'function';
