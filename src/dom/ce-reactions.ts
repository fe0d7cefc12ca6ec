// The [CEReactions] wrappers: push an element queue, call the original, drain the observers, pop.
import { isConnected, nodeDocument, typeOfNode } from '../host/natives.js';
import type { Method } from '../host/patch.js';
import { notify, onPlaced } from '../spec/hooks.js';
import { popElementQueue, pushElementQueue, stackDepth } from '../spec/reactions.js';
import { isCustom, type Observer, states } from '../spec/state.js';
import { type Visitor, walk } from '../spec/traversal.js';
import { adoptingSteps } from '../spec/tree-steps.js';
import { drain, isActive, observerOfTree } from './observer.js';

type Observers = (Observer | undefined)[];

/** Those of the call in progress, for when it runs a script or fires an event. */
let outerObservers: Observers = [];

/** Records from before a call are not its own: they go to the enclosing element queue, or to the backup one. */
export function drainOuterCall(): void {
  if (stackDepth) for (const observer of outerObservers) drain(observer);
}

/** `isOwn` is false for calls that run the parser, and `after` follows the draining. */
export function withReactions<T>(observers: Observers, steps: () => T, isOwn = true, after?: () => void): T {
  drainOuterCall();
  for (const observer of observers) drain(observer);
  const previous = outerObservers;
  const start = pushElementQueue();
  outerObservers = observers;
  try {
    return steps();
  } finally {
    outerObservers = previous;
    for (const observer of observers) drain(observer, isOwn);
    after?.();
    popElementQueue(start);
  }
}

/** Finds the node that a member acts on, from its `this`. */
export type Subject = (target: object) => Node | null | undefined;

/** For members that change only the attributes of their subject. */
export const wrapAttributeMember = (native: Method<object>, subjectOf: Subject): Method<object> =>
  function (...args) {
    const observer = states.get(subjectOf(this)!)?.observer;
    return observer ? withReactions([observer], () => native.apply(this, args)) : native.apply(this, args);
  };

/** Whether a feature needs `onPlaced` for moves in detached trees, which no observer sees. */
export let tracksDetachedTrees = false;

export function trackDetachedTrees(): void {
  tracksDetachedTrees = true;
}

const ONLY_MOVES_ARGUMENTS = /^(append|prepend|before|after|insert|moveBefore|(remove|replace)Child$|adoptNode)/;

/** For members that may insert, remove or adopt nodes. */
export function wrapTreeMember(native: Method<object>, name: string, subjectOf: Subject): Method<object> {
  const removesOthers = !ONLY_MOVES_ARGUMENTS.test(name);
  const parsesMarkup = name.includes('HTML');
  return function (...args) {
    const subject = isActive && subjectOf(this);
    if (!subject) return native.apply(this, args);

    const observers: Observers = [];
    const add = (observer: Observer | undefined): unknown =>
      observer && observers.indexOf(observer) < 0 && observers.push(observer);
    // Listed before the call, which empties fragments.
    const moving: Element[] = [];
    const list: Visitor = (element, state) => (tracksDetachedTrees || isCustom(state)) && moving.push(element);
    const treeObserver = observerOfTree(subject);
    const isUnseen = tracksDetachedTrees && !isConnected(subject);
    for (const arg of args) {
      if (!typeOfNode(arg)) continue;
      add(observerOfTree(arg as Node));
      if (isUnseen || nodeDocument(arg as Node) != nodeDocument(subject)) walk(arg as Node, list);
    }
    if (isUnseen && removesOthers) walk(subject, list);
    add(treeObserver);
    add(states.get(subject)?.observer);
    if (!observers.length && !moving.length && !parsesMarkup) return native.apply(this, args);

    return withReactions(
      observers,
      () => native.apply(this, args),
      true,
      () => {
        for (const element of moving) {
          const state = states.get(element);
          if (isCustom(state)) adoptingSteps(state);
          notify(onPlaced, element, state);
        }
      },
    );
  };
}
