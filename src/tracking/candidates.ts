// The connected elements that wait for a definition. Insertions and removals keep the index current,
// so define() costs what its own candidates cost.
import type { Definition } from '../engine/records.js';
import { lookUpDefinition } from '../engine/registry.js';
import { candidateName } from '../engine/state.js';
import { documentIfConnected } from '../platform/nodes.js';
import { inTreeOrder } from '../platform/tree-order.js';

interface Candidates {
  readonly elements: Set<Element>;
  /** The clock at the insertion that brought the first. Elements from one insertion are in tree order. */
  readonly insertion: number;
  isInTreeOrder: boolean;
}

let indexes = new WeakMap<Document, Map<string, Candidates>>();

export function dropCandidateIndex(document: Document): void {
  indexes.delete(document);
}

export function dropCandidateIndexes(): void {
  indexes = new WeakMap();
}

export function addCandidate(document: Document, element: Element, name: string, insertion: number): void {
  if (!indexes.has(document)) indexes.set(document, new Map());
  const index = indexes.get(document)!;
  const candidates = index.get(name);
  if (candidates) {
    candidates.elements.add(element);
    if (candidates.insertion !== insertion) candidates.isInTreeOrder = false;
  } else {
    index.set(name, { elements: new Set([element]), insertion, isInTreeOrder: true });
  }
}

export function removeCandidate(document: Document, element: Element): void {
  const index = indexes.get(document);
  const name = index?.size ? candidateName(element) : null;
  if (name === null) return;
  const elements = index!.get(name)?.elements;
  if (elements?.delete(element) && elements.size === 0) index!.delete(name);
}

export const listCandidates = (document: Document, name: string): Element[] => [
  ...(indexes.get(document)?.get(name)?.elements || []),
];

/** Removes a definition's candidates from the index, and returns them in shadow-including tree order. */
export function takeCandidates(document: Document, definition: Definition): Element[] {
  const { name } = definition;
  const index = indexes.get(document);
  const candidates = index?.get(name);
  if (!candidates) return [];
  const taken: Element[] = [];
  candidates.elements.forEach((element) => {
    // A change that no wrapper saw may not have been replayed yet.
    const isHere = documentIfConnected(element) === document;
    if (isHere && lookUpDefinition(element, name) !== definition) return;
    candidates.elements.delete(element);
    if (isHere) taken.push(element);
  });
  if (candidates.elements.size === 0) index!.delete(name);
  return candidates.isInTreeOrder ? taken : inTreeOrder(taken);
}
