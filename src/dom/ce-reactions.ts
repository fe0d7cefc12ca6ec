// The [CEReactions] wrappers: push an element queue, call the original, drain the observers, pop.
import { isConnected, nodeDocument, parentNode, queryArray, typeOfNode } from '../host/natives.js';
import type { Method } from '../host/patch.js';
import { notify, onPlaced } from '../algorithms/hooks.js';
import { popElementQueue, pushElementQueue, stackDepth } from '../algorithms/reactions.js';
import { isCustom, states } from '../algorithms/state.js';
import { listElements, type Visitor, walk } from '../algorithms/traversal.js';
import { adoptingSteps } from '../algorithms/tree-steps.js';
import { drain, isActive, observerOfTree, type Observers } from './observer.js';
import type { Call } from './records.js';

/** Those of the call in progress, for when it runs a script or fires an event. */
let outerObservers: Observers = [];
let calls = 0;

/** Records from before a call are not its own: they go to the enclosing element queue, or to the backup one. */
export function drainOuterCall(): void {
  calls++;
  if (stackDepth) drain(outerObservers);
}

/** Does for a detached tree what a record would have. */
function settle(element: Element): void {
  const state = states.get(element);
  if (isCustom(state)) adoptingSteps(state);
  notify(onPlaced, element, state);
}

/** Calls a method, and delivers the reactions to what the observers saw it do. The parser has no `call`. */
export function withReactions<This>(
  observers: Observers,
  method: Method<This>,
  target?: This,
  args: unknown[] = [],
  call: Call | null = {},
): unknown {
  drainOuterCall();
  drain(observers);
  const previous = outerObservers;
  const start = pushElementQueue();
  const callsBefore = calls;
  outerObservers = observers;
  try {
    return method.apply(target!, args);
  } finally {
    outerObservers = previous;
    // After a nested call, the records left are no longer simply this one's.
    drain(observers, (callsBefore === calls && call) || undefined, args);
    call?.moving?.forEach(settle);
    popElementQueue(start);
  }
}

/** Finds the node that a member acts on, from its `this`. */
export type Subject = (target: object) => Node | null | undefined;

/** For members that change only the attributes of their subject. */
export const wrapAttributeMember = (native: Method<object>, subjectOf?: Subject): Method<object> =>
  function (...args) {
    const observer = states.get(subjectOf ? subjectOf(this)! : this)?.observer;
    return observer ? withReactions([observer], native, this, args) : native.apply(this, args);
  };

/** Whether a feature needs `onPlaced` for moves in detached trees, which no observer sees. */
export let tracksDetachedTrees = false;

export function trackDetachedTrees(): void {
  tracksDetachedTrees = true;
}

const ONLY_MOVES_ARGUMENTS = /^(append|prepend|before|after|insert|move|adopt)|Child$/;

/** For members that may insert, remove or adopt nodes. */
export const wrapTreeMember = (native: Method<object>, name: string, subjectOf: Subject): Method<object> =>
  function (...args) {
    const subject = isActive && subjectOf(this);
    if (!subject) return native.apply(this, args);

    const observers: Observers = [];
    // Listed before the call, which empties fragments.
    const moving: Element[] = [];
    const list: Visitor = (element, state) => (tracksDetachedTrees || isCustom(state)) && moving.push(element);
    const isUnseen = tracksDetachedTrees && !isConnected(subject);
    const nodes = args.filter(typeOfNode) as Node[];
    for (const node of nodes) {
      const observer = observerOfTree(node);
      if (observers.indexOf(observer) < 0) observers.push(observer);
      if (isUnseen || nodeDocument(node) !== nodeDocument(subject)) walk(node, list);
    }
    if (isUnseen && !ONLY_MOVES_ARGUMENTS.test(name)) walk(subject, list);
    observers.push(observerOfTree(subject), states.get(subject)?.observer);

    const replacesAll = name === 'replaceChildren' && nodes.length === 1 && args.length === 1;
    const apart = replacesAll
      ? isConnected(nodes[0]) && queryArray(subject, '*').filter((child) => parentNode(child) === subject)
      : nodes[1] && !/(Child|Before)$/.test(name) && nodes.filter(isConnected);
    const snapshots = apart ? new Map(apart.map((node) => [node, listElements(node)])) : undefined;
    return withReactions(observers, native, this, args, { snapshots, replacesAll, moving });
  };
