// The native registry says which reactions its elements get, and our element queue says when they run.
import { blankElements } from '../../engine/ownership.js';
import { enqueueReaction, stackDepth, withElementQueue } from '../../engine/reactions.js';
import type { Callback, CallbackName, Definition, ElementState } from '../../engine/records.js';
import { ensureState, states, UNDEFINED } from '../../engine/state.js';
import { enqueueUpgradeReaction, tryToUpgrade } from '../../engine/upgrade.js';
import { isInWindow } from '../../platform/nodes.js';

interface NativeReaction {
  readonly name: CallbackName;
  readonly callback: Callback;
  readonly args: unknown[];
}

/** What the innermost call that holds has been given so far, in the native registry's order. */
let held = new Map<Element, NativeReaction[]>();

/** The place of that call's queue in the reactions stack. A call that has pushed another is not held by it. */
let holdDepth: number | undefined;

export const isHolding = (): boolean => holdDepth === stackDepth;

/** The elements whose postponed upgrades are still to come, or have failed since the last microtask. */
const overdue = new Set<Element>();

/** Outside a hold, the native registry could queue callbacks for one now, and run them after its upgrade. */
export const hasOverdueUpgrades = (): boolean => overdue.size > 0;

/** A terminated script never ends its hold. */
export function recoverHold(): void {
  holdDepth = undefined;
  held.clear();
  overdue.clear();
}

function release(element: Element, reactions: NativeReaction[]): void {
  for (const { callback, args } of reactions.splice(0)) enqueueReaction(ensureState(element), callback, args);
}

/** Takes an element at the point where the standard enqueues a callback for it. */
export function releaseAt(element: Element, name: CallbackName): void {
  const reactions = held.get(element);
  if (reactions?.some((reaction) => reaction.name === name)) release(element, reactions);
}

export function hold<T>(steps: () => T): T {
  const outer = held;
  const outerDepth = holdDepth;
  held = new Map();
  holdDepth = stackDepth;
  try {
    return steps();
  } finally {
    // What found no place comes last. An enclosing call may still have one for an upgrade.
    held.forEach((reactions, element) => {
      const definition = postponed.get(element);
      if (definition && outerDepth === stackDepth - 1) outer.set(element, reactions);
      else if (definition) enqueueUpgradeReaction(element, definition);
      release(element, reactions);
    });
    held = outer;
    holdDepth = outerDepth;
  }
}

/** The last word of each form callback to an element whose upgrade is postponed. */
const earlyFormReactions = new WeakMap<Element, Map<CallbackName, NativeReaction>>();

const postponed = new WeakMap<Element, Definition>();

/** An inert document has no definitions, so there the element waits for the upgrade that it has in a queue. */
export const postponedDefinitionOf = (element: Element): Definition | undefined =>
  postponed.has(element) && isInWindow(element) ? postponed.get(element) : undefined;

export function postponeUpgrade(element: Element, definition: Definition): void {
  postponed.set(element, definition);
  blankElements.add(element);
  overdue.add(element);
  held.set(element, []);
}

/** Our engine has run the constructor. From here on the element is the native registry's again. */
export function handBack(state: ElementState): void {
  const { element } = state;
  state.definition = undefined;
  state.customElementState = UNDEFINED;
  postponed.delete(element);
  blankElements.delete(element);
  overdue.delete(element);
  for (const name of ['formAssociatedCallback', 'formDisabledCallback'] as const) {
    const reaction = earlyFormReactions.get(element)?.get(name);
    if (reaction?.args[0]) release(element, [reaction]);
  }
  earlyFormReactions.delete(element);
}

/** By the standard such an element is not custom yet, and gets no callback. But connecting it upgrades it. */
function receiveEarly(element: Element, reaction: NativeReaction): void {
  if (reaction.name.startsWith('form')) {
    earlyFormReactions.set(element, (earlyFormReactions.get(element) || new Map()).set(reaction.name, reaction));
  } else if (reaction.name === 'connectedCallback' && !isHolding()) {
    withElementQueue(() => tryToUpgrade(element));
  }
}

/** What the native registry calls in place of a callback. */
export const relay = (name: CallbackName, callback: Callback): Callback =>
  function (...args) {
    const state = states.get(this);
    if (state && postponed.has(this)) return receiveEarly(this, { name, callback, args });
    // No call that holds changes an attribute, so that change is from a script which runs inside the call.
    if (isHolding() && (name !== 'attributeChangedCallback' || held.has(this))) {
      held.set(this, (held.get(this) || []).concat({ name, callback, args }));
    } else if (state?.firstReaction) {
      withElementQueue(() => enqueueReaction(state, callback, args));
    } else {
      callback.apply(this, args);
    }
  };
