// Under `auto` on WebKit, puts the native registry's reactions and ours in the standard's one order.
import {
  insertionSteps,
  onDefined,
  onIdle,
  onPossibleAdoption,
  onRestyle,
  removingSteps,
  subscribe,
} from '../../algorithms/hooks.js';
import { postponedUpgrades } from '../../algorithms/ownership.js';
import { type Realm, registries } from '../../algorithms/registry.js';
import { anyCustomSearch, customElementSearch, includeName } from '../../algorithms/searches.js';
import { isValueOf } from '../../algorithms/state.js';
import { type Interleaving, startInterleaving } from '../../dom/members/interleaving.js';
import { isActive } from '../../dom/tracking/activity.js';
import { localName } from '../../host/natives.js';
import { type Method, wrap } from '../../host/patch.js';
import { hold, isHolding, recoverHold, releaseAt } from './held-reactions.js';
import { constructNatively, create, createStandIn, scopedClasses } from './stand-ins.js';

const hasIsValue = (element: Element): boolean => isValueOf(element) !== null;

/** A script may run inside a call that holds, and the reactions of its own calls must not wait for that one. */
const INTERLEAVING: Interleaving = {
  isNeededFor: (elements) => isHolding() || !!elements?.some(hasIsValue),
  isNeededForMarkup: (markup) => typeof markup !== 'string' || /\bis\s*=/i.test(markup),
  hold,
  create,
};

const releaseRemoved = (element: Element): void => releaseAt(element, 'disconnectedCallback');
const releaseAdopted = (element: Element): void => releaseAt(element, 'adoptedCallback');
const releaseInserted = (element: Element): void => releaseAt(element, 'connectedCallback');

/** An element whose postponed upgrade failed is :defined to the engine, so searches must go on finding it. */
function seekFailed(element: Element): void {
  if (postponedUpgrades.has(element)) includeName(customElementSearch, localName(element));
}

function start(): void {
  startInterleaving(INTERLEAVING);
  subscribe(removingSteps, releaseRemoved);
  subscribe(onPossibleAdoption, releaseAdopted);
  subscribe(insertionSteps, releaseInserted);
  subscribe(onRestyle, seekFailed);
  subscribe(onIdle, recoverHold);
}

const noteScopedClasses = (native: Method): Method =>
  function (...args) {
    if (!registries.has(this as object) && typeof args[1] === 'function') scopedClasses.add(args[1]);
    return native.apply(this, args);
  };

export function installInterleaving(realm: Realm): void {
  wrap(realm.win.CustomElementRegistry.prototype, ['define'], noteScopedClasses);
  const native = realm.nativeRegistry!;
  const { get, getName } = native;
  const standIns = new WeakMap<object, CustomElementConstructor>();
  const classes = new WeakMap<object, CustomElementConstructor>();

  native.get = (name) => classes.get(get(name)!) || get(name);
  native.getName = (constructor) => getName(standIns.get(constructor) || constructor);

  realm.constructNatively = (base, newTarget) => {
    const standIn = standIns.get(newTarget);
    return standIn && constructNatively(base, newTarget, standIn);
  };
  realm.defineNatively = (definition) => {
    const { name, elementConstructor } = definition;
    includeName(anyCustomSearch, name);
    if (isActive) start();
    else subscribe(onDefined, start);
    const standIn = createStandIn(definition);
    standIns.set(elementConstructor, standIn);
    classes.set(standIn, elementConstructor);
    native.define(name, standIn);
  };
}
