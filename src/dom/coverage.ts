// How a feature that starts late comes to see what one that started early would have.
import { type ElementState, states } from '../algorithms/state.js';
import { insertionSteps, subscribe } from '../engine/hooks.js';
import { host } from '../engine/host.js';
import { documentOf, inEveryRealm, realmOf } from '../engine/realms.js';
import { stepsSearch } from './searches.js';
import { documentWatchers } from './tracking/watchers.js';

type Steps = (element: Element, state: ElementState | undefined) => void;

/** Runs some steps for the elements with steps that are in any of our documents, and in those of windows that join later. */
export function visitEveryElement(steps: Steps): void {
  function visit(document: Document): void {
    for (const element of host.listInDocument(document, stepsSearch)) steps(element, states.get(element));
  }
  inEveryRealm((realm) => visit(documentOf(realm)));
  // Our elements can also be in windows that lack the script.
  for (const { home } of documentWatchers.items()) if (!realmOf(home)) visit(home);
}

/** As `visitEveryElement`, and for each that is inserted from now on. */
export function forEveryElement(steps: Steps): void {
  subscribe(insertionSteps, steps);
  visitEveryElement(steps);
}
