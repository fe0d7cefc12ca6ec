// Frameworks copy one template for each row, so what it holds is kept until it changes.
import { dom } from '../platform/natives.js';
import { createMutationObserver } from '../platform/scheduling.js';
import { revision } from './searches.js';

export interface Template {
  readonly observer: MutationObserver;
  /** What the searches of a revision found in it. */
  readonly originals: Element[];
  readonly revision: number;
  /** Whether its copies have no steps. It is worked out at the second copy, which most trees never have. */
  isPlain?: boolean;
}

const templates = new WeakMap<object, Template>();

const CHANGES: MutationObserverInit = { attributeFilter: ['is'], childList: true, subtree: true };

export function rememberTemplate(source: Node, originals: Element[]): void {
  const observer = createMutationObserver(document, () => forget(source));
  observer.observe(source, CHANGES);
  templates.set(source, { observer, originals, revision });
}

/** A tree that changes may be no template after all, and must not pay for an observer. */
function forget(source: object): undefined {
  templates.get(source)?.observer.disconnect();
  templates.delete(source);
}

/** No record tells that an element has gained a shadow root, which its copies will have too. */
export function forgetTemplatesAround(shadowHost: Element): void {
  for (let node: Node | null = shadowHost; node; node = dom.parentNode(node)) forget(node);
}

export function knownTemplate(source: unknown): Template | undefined {
  const template = templates.get(source as object);
  if (!template) return undefined;
  const isCurrent = template.revision === revision && template.observer.takeRecords().length === 0;
  return isCurrent ? template : forget(source as object);
}
