// The connected elements that wait for a definition. Insertions and removals keep the index current,
// so define() costs what its own candidates cost.
import { isConnected, nodeDocument } from '../host/natives.js';
import type { Definition } from './definition.js';
import { isPrivate } from './ownership.js';
import { lookUpDefinition } from './registry.js';
import { candidateName } from './state.js';
import { inTreeOrder } from './tree-order.js';

interface Candidates {
  readonly elements: Set<Element>;
  /** The number of the insertion that brought the first. Elements from one insertion are in tree order. */
  readonly insertion: number;
  isInTreeOrder: boolean;
}

let indexes = new WeakMap<Document, Map<string, Candidates>>();

/** A private registry has seen all its elements come, so its index is never short of any. */
export const hasCandidateIndex = (document: Document): boolean => isPrivate || indexes.has(document);

/** Starts an empty index. The caller fills it by running the insertion steps for the whole document. */
export function resetCandidateIndex(document: Document): void {
  indexes.set(document, new Map());
}

export function dropCandidateIndexes(): void {
  indexes = new WeakMap();
}

export function addCandidate(document: Document, element: Element, name: string, insertion: number): void {
  if (isPrivate && !indexes.has(document)) resetCandidateIndex(document);
  const index = indexes.get(document);
  const candidates = index?.get(name);
  if (candidates) {
    candidates.elements.add(element);
    if (candidates.insertion !== insertion) candidates.isInTreeOrder = false;
  } else {
    index?.set(name, { elements: new Set([element]), insertion, isInTreeOrder: true });
  }
}

export function removeCandidate(document: Document, element: Element): void {
  const index = indexes.get(document);
  const name = index?.size ? candidateName(element) : null;
  if (name === null) return;
  const elements = index!.get(name)?.elements;
  if (elements?.delete(element) && elements.size === 0) index!.delete(name);
}

export const listCandidates = (document: Document, name: string): Element[] =>
  Array.from(indexes.get(document)?.get(name)?.elements || []);

/** Removes a definition's candidates from the index, and returns them in shadow-including tree order. */
export function takeCandidates(document: Document, definition: Definition): Element[] {
  const { name } = definition;
  const index = indexes.get(document);
  const candidates = index?.get(name);
  if (!candidates) return [];
  const taken: Element[] = [];
  candidates.elements.forEach((element) => {
    // A change that no wrapper saw may not have been replayed yet.
    const isHere = isConnected(element) && nodeDocument(element) === document;
    if (isHere && lookUpDefinition(element, name) !== definition) return;
    candidates.elements.delete(element);
    if (isHere) taken.push(element);
  });
  if (candidates.elements.size === 0) index!.delete(name);
  return candidates.isInTreeOrder ? taken : inTreeOrder(taken);
}
