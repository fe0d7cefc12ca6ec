// An index of the connected elements that wait for a definition, so that many calls to define() share one walk.
import { isContentScript } from '../host/world.js';
import { notify, onPlaced } from './hooks.js';
import { candidateName } from './state.js';
import { walk } from './traversal.js';

/** Lists in tree order. Null is one that changed: dropping it also frees removed elements. */
type Index = Map<string, Element[] | null>;

let indexes = new WeakMap<Document, Index>();

export function invalidateCandidates(document: Document, name: string | null): void {
  if (name) indexes.get(document)?.set(name, null);
}

/** In a content script, the page attaches shadow roots unseen whenever it runs. */
export function expireCandidates(): void {
  if (isContentScript) indexes = new WeakMap();
}

function buildIndex(document: Document): Index {
  const index: Index = new Map();
  walk(
    document,
    (element, state) => {
      notify(onPlaced, element, state);
      const name = !state?.customElementState && candidateName(element);
      if (!name) return;
      const list = index.get(name);
      if (list) list.push(element);
      else index.set(name, [element]);
    },
    !indexes.has(document),
  );
  indexes.set(document, index);
  return index;
}

export function takeCandidates(document: Document, name: string): Element[] {
  let index = indexes.get(document);
  if (!index || index.get(name) === null) index = buildIndex(document);
  const candidates = index.get(name);
  if (candidates) index.set(name, null);
  return candidates || [];
}
