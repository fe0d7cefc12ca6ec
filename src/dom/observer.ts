// The MutationObservers, which see every change whether or not a wrapper did.
import { getRootNode, hostOf, isConnected, nodeDocument } from '../host/natives.js';
import { createMutationObserver } from '../host/scheduling.js';
import { checkpoint } from '../algorithms/reactions.js';
import type { ElementState, Observer } from '../algorithms/state.js';
import { setShadowRoot } from '../algorithms/traversal.js';
import { type Call, processRecords } from './records.js';

/** An observer's cost grows with its registrations: for each new one in Firefox, for each delivery in Chromium. */
const REGISTRATIONS_PER_OBSERVER = 256;

const TREE: MutationObserverInit = { childList: true, subtree: true };
// No attributeFilter: it drops namespaced attributes, which observedAttributes does match.
const ATTRIBUTES: MutationObserverInit = { attributeOldValue: true, attributes: true };

export type Observers = (Observer | undefined)[];

const observersByRoot = new WeakMap<Node, Observer>();
const newestByDocument = new WeakMap<Document, Observer>();

/** Until the first definition nothing can react, so nothing is observed. */
export let isActive = false;

export function activate(): void {
  isActive = true;
}

function deliver(records: MutationRecord[]): void {
  processRecords([], records);
  // This is a microtask already, and the page's next one must find the callbacks done.
  checkpoint();
}

function createObserver(home: Document): Observer {
  const observer: Observer = {
    mutationObserver: createMutationObserver(home, deliver),
    home,
    vacancies: REGISTRATIONS_PER_OBSERVER,
  };
  newestByDocument.set(home, observer);
  return observer;
}

function register(node: Node, options: MutationObserverInit, home: Document): Observer {
  let observer = newestByDocument.get(home);
  if (!observer?.vacancies) observer = createObserver(home);
  observer.vacancies--;
  observer.mutationObserver.observe(node, options);
  return observer;
}

export function observeAttributes(state: ElementState): void {
  state.observer ||= register(state.element, ATTRIBUTES, document);
}

/** Observes a connected root, and the trees around it. */
export function observeRoot(root: Node): void {
  const home = nodeDocument(root);
  for (let previous; isActive && (previous = observersByRoot.get(root))?.home !== home;) {
    observersByRoot.set(root, register(root, TREE, home));
    drain([previous]);
    // There is no unobserve(). An adopted root's old observer is left watching for what cannot happen to it.
    previous?.mutationObserver.observe(root, ATTRIBUTES);
    const host = hostOf(root);
    if (!host) return;
    setShadowRoot(host, root as ShadowRoot);
    root = getRootNode(host);
  }
}

/** The observer that records changes to a node's tree. A tree that was never connected has none. */
export function observerOfTree(node: Node): Observer | undefined {
  if (!isActive) return undefined;
  const root = getRootNode(node);
  const observer = observersByRoot.get(root);
  if (observer || !isConnected(root)) return observer;
  observeRoot(root);
  return observersByRoot.get(root);
}

/**
 * An observer follows a removed subtree until the next microtask, even into another observer's tree, and
 * both would then report it. Observing the root again ends that.
 */
export function forgetRemovedNodes(drained: Observers, root: Node): void {
  const observer = observersByRoot.get(root);
  if (drained.indexOf(observer) >= 0) observer?.mutationObserver.observe(root, TREE);
}

/** Acts on queued records now. `args` are those of the call that made them. */
export function drain(observers: Observers, call?: Call, args?: unknown[]): void {
  let records: MutationRecord[] | undefined;
  for (let i = 0; i < observers.length; i++) {
    const taken = observers[i]?.mutationObserver.takeRecords();
    if (taken?.length) records = records ? merge(records.concat(taken), args) : taken;
  }
  if (records?.length === 1 && call?.shortcut) call.shortcut();
  else if (records) processRecords(observers, records, call);
}

/** Observers share no order, but a call first takes its arguments from their trees, one by one. */
function merge(records: MutationRecord[], args: unknown[] = []): MutationRecord[] {
  const byArgument = new Map(args.map((arg) => [arg, [] as MutationRecord[]]));
  const rest = records.filter((record) => {
    // A shadow root given as an argument stands for its children.
    const key = hostOf(record.target) && byArgument.has(record.target) ? record.target : record.removedNodes[0];
    return record.addedNodes[0] || !byArgument.get(key)?.push(record);
  });
  const merged: MutationRecord[] = [];
  byArgument.forEach((removals) => merged.push(...removals));
  return merged.concat(rest);
}
