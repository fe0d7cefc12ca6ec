// What a node that is about to be copied holds. Frameworks copy one template for each row, so a template is searched
// only once.
import { isElement, nodeDocument } from '../platform/nodes.js';
import { createMutationObserver } from '../platform/scheduling.js';
import { cloningSearch, revision } from './searches.js';
import { isSought, listInclusive, NO_ELEMENTS } from './traversal.js';

interface Template {
  readonly observer: MutationObserver;
  /** What the searches of a revision found in it. */
  readonly originals: Element[];
  readonly revision: number;
}

const templates = new WeakMap<object, Template>();

const CHANGES: MutationObserverInit = { attributeFilter: ['is'], childList: true, subtree: true };

/** A tree that changes may be no template after all, and must not pay for an observer. */
function forget(source: object): undefined {
  templates.get(source)?.observer.disconnect();
  templates.delete(source);
}

/** What `listOriginals` gives for a deep copy, if that is known without a search. */
export function knownOriginals(source: unknown): Element[] | undefined {
  const template = templates.get(source as object);
  if (!template) return undefined;
  const isCurrent = template.revision === revision && template.observer.takeRecords().length === 0;
  return isCurrent ? template.originals : forget(source as object);
}

/** The elements in a node's own tree whose copies may have steps. */
export function listOriginals(source: Node, isDeep: boolean): Element[] {
  if (!isDeep) return isElement(source) && isSought(source, cloningSearch) ? [source] : NO_ELEMENTS;
  const originals = listInclusive(source, cloningSearch);
  if (!nodeDocument(source).defaultView) {
    const observer = createMutationObserver(document, () => forget(source));
    observer.observe(source, CHANGES);
    templates.set(source, { observer, originals, revision });
  }
  return originals;
}
