// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-element-reactions
import { reportException } from '../platform/errors.js';
import { queueMicrotask, queueTask } from '../platform/scheduling.js';
import { abandonWork } from './failure.js';
import { onIdle } from './hooks.js';
import type { Callback, CallbackName, ElementState } from './records.js';

/** The element queues of the reactions stack, end to end. Each caller remembers where its own starts. */
const stackedElements: ElementState[] = [];
export let stackDepth = 0;

const backupElementQueue: ElementState[] = [];
let processingBackupElementQueue = false;
let hasWatchdog = false;

/**
 * Queues the microtask that drains the backup element queue. It is also what recovers from a terminated
 * script, where no `finally` runs, so everything that calls the page's code asks for it first.
 */
export function scheduleCheckpoint(): void {
  if (processingBackupElementQueue) return;
  queueMicrotask(checkpoint);
  processingBackupElementQueue = true;
  // Terminating a microtask drops those queued behind it.
  if (hasWatchdog) return;
  queueTask(() => {
    hasWatchdog = false;
    checkpoint();
  });
  hasWatchdog = true;
}

/** Only to be called with no other script on the stack. */
export function checkpoint(): void {
  stackDepth = 0;
  abandonWork();
  onIdle.run?.();
  processingBackupElementQueue = false;
  for (const state of stackedElements.splice(0)) backupElementQueue.push(state);
  invokeReactions(backupElementQueue, 0);
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#enqueue-an-element-on-the-appropriate-element-queue
export function enqueueReaction(state: ElementState, callback: Callback, args: unknown[]): void {
  const reaction = { callback, args, next: undefined };
  if (state.firstReaction) state.lastReaction!.next = reaction;
  else state.firstReaction = reaction;
  state.lastReaction = reaction;
  if (stackDepth > 0) {
    stackedElements.push(state);
  } else {
    backupElementQueue.push(state);
    scheduleCheckpoint();
  }
}

const NO_ARGUMENTS: unknown[] = [];

// https://html.spec.whatwg.org/multipage/custom-elements.html#enqueue-a-custom-element-callback-reaction
export function enqueueCallbackReaction(state: ElementState, name: CallbackName, args = NO_ARGUMENTS): void {
  const callback = state.definition!.lifecycleCallbacks[name];
  if (callback) enqueueReaction(state, callback, args);
}

export function enqueueAttributeChanged(
  state: ElementState,
  name: string,
  oldValue: string | null,
  newValue: string | null,
  namespace: string | null,
): void {
  const { observedAttributes, lifecycleCallbacks } = state.definition!;
  if (!observedAttributes.has(name) || (namespace === null && state.ownAttributes?.has(name))) return;
  enqueueReaction(state, lifecycleCallbacks.attributeChangedCallback!, [name, oldValue, newValue, namespace]);
}

const { apply } = Function.prototype;

// https://html.spec.whatwg.org/multipage/custom-elements.html#invoke-custom-element-reactions
function invokeReactions(queue: ElementState[], start: number): void {
  for (let i = start; i < queue.length; i++) {
    const state = queue[i];
    for (let reaction = state.firstReaction; reaction; reaction = state.firstReaction) {
      state.firstReaction = reaction.next;
      try {
        apply.call(reaction.callback, state.element, reaction.args);
      } catch (exception) {
        reportException(exception, reaction.callback);
      }
    }
    state.lastReaction = undefined;
  }
  while (queue.length > start) queue.pop();
}

export function pushElementQueue(): number {
  scheduleCheckpoint();
  stackDepth++;
  return stackedElements.length;
}

/** The standard pops first. Chromium and Firefox keep the queue current, so it takes what its callbacks cause. */
export function popElementQueue(start: number): void {
  invokeReactions(stackedElements, start);
  if (stackDepth) stackDepth--;
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#cereactions
export function withElementQueue<T>(steps: () => T): T {
  const start = pushElementQueue();
  try {
    return steps();
  } finally {
    popElementQueue(start);
  }
}
