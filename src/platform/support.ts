// What the browser can do by itself.
import { servesOldEngines } from './audience.js';
import { probe } from './detection.js';
import { prototypeOf } from './globals.js';
import { dom } from './natives.js';
import { type Global, HTML_NAMESPACE } from './world.js';

function probeFeatures(win: Global) {
  const builtInIsDefined = probe(win, ':defined');
  return {
    hasDefinedSelector: builtInIsDefined !== undefined,
    hasIsValues: builtInIsDefined === false,
    hasMoveBefore: 'moveBefore' in prototypeOf(win, 'HTMLElement')!,
  };
}

/** Set once, when an entry starts the engine. */
export let support = {} as ReturnType<typeof probeFeatures>;

export function probeSupport(win: Global): void {
  support = probeFeatures(win);
}

export const hasProxy = !servesOldEngines || typeof Proxy === 'function';

export function browserAccepts(selector: string): boolean {
  try {
    dom.matches(dom.createElementNS(document, HTML_NAMESPACE, 'p'), selector);
    return true;
  } catch {
    return false;
  }
}

const answers = new Map<string, boolean>();

function knows(selector: string): boolean {
  if (!answers.has(selector)) answers.set(selector, browserAccepts(selector));
  return answers.get(selector)!;
}

export const hasIsSelector = (): boolean => knows(':is(p):where(p)');

export const hasStateSelector = (): boolean => knows(':state(a)');
