// Switches form association on. Pages without a form-associated definition pay nothing.
import { trackDetachedTrees } from '../../dom/ce-reactions.js';
import { wrapSetters } from '../../dom/members.js';
import type { Definition } from '../../algorithms/definition.js';
import { onAttributeChanged, onCustomized, onPlaced, subscribe } from '../../algorithms/hooks.js';
import { pseudoClasses } from '../../algorithms/pseudo-classes.js';
import { documentOf, type Realm } from '../../algorithms/registry.js';
import type { ElementState } from '../../algorithms/state.js';
import { includeInWalks, walk } from '../../algorithms/traversal.js';
import { onAssociated, refreshAfterAttribute, refreshControl, refreshPlaced } from './association.js';
import { wrapCollections } from './collections.js';
import { controlOf, isDisabled } from './control.js';
import { listenAt, wrapActivation } from './form-events.js';
import { wrapInvalidListeners } from './invalid-event.js';
import { wrapLabels } from './labels.js';
import { matchesInvalid } from './validity.js';

const matchesDisabled = (element: Element): boolean | undefined => controlOf(element) && isDisabled(element);

const opposite = (matches: boolean | undefined): boolean | undefined => (matches === undefined ? matches : !matches);

const refreshCustomized = ({ element }: ElementState): void => refreshControl(element);

const started = new WeakSet<Realm>();

export function startForms({ formAssociated, registry: { realm } }: Definition): void {
  if (!formAssociated || started.has(realm)) return;
  started.add(realm);
  const { win } = realm;
  wrapCollections(win);
  wrapSetters(win, 'HTMLFieldSetElement');
  wrapLabels(win);
  wrapInvalidListeners(win);
  wrapActivation(win);
  trackDetachedTrees();
  includeInWalks('form');
  includeInWalks('fieldset');
  subscribe(onAssociated, listenAt);
  subscribe(onCustomized, refreshCustomized);
  subscribe(onPlaced, refreshPlaced);
  subscribe(onAttributeChanged, refreshAfterAttribute);
  pseudoClasses
    .set('disabled', matchesDisabled)
    .set('enabled', (element) => opposite(matchesDisabled(element)))
    .set('invalid', matchesInvalid)
    .set('valid', (element) => opposite(matchesInvalid(element)));
  walk(documentOf(realm), refreshPlaced);
}
