// The trees that the checks look at.
import { toArray } from '../platform/nodes.js';
import { wrap } from '../platform/patch.js';
import type { Global } from '../platform/world.js';
import { tagOf } from './installation.js';

export interface Tree {
  readonly root: Document | ShadowRoot;
  /** Its elements that have a hyphen in their name, or an `is` attribute. */
  readonly candidates: Element[];
  /** Whether this script attached it. */
  readonly isOwn: boolean;
}

const attachedRoots = new WeakMap<Element, ShadowRoot>();

export function noteShadowRoots(win: Global): void {
  wrap<Element>(
    win.Element.prototype,
    ['attachShadow'],
    (native) =>
      function (...args) {
        const root = native.apply(this, args) as ShadowRoot;
        attachedRoots.set(this, root);
        return root;
      },
  );
}

/** A form's controls can hide its members. */
const isCandidate = (element: Element): boolean =>
  typeof element.localName === 'string' && typeof element.getAttribute === 'function' && !!tagOf(element);

/** A document, and the shadow trees in it that are open or this script's. */
export function listTrees(document: Document): Tree[] {
  const trees: Tree[] = [];
  const pending: [Tree['root'], boolean][] = [[document, false]];
  for (const [root, isOwn] of pending) {
    const elements = toArray(root.querySelectorAll('*'));
    trees.push({ root, candidates: elements.filter(isCandidate), isOwn });
    for (const element of elements) {
      const inner = attachedRoots.get(element) || element.shadowRoot;
      if (inner?.host === element) pending.push([inner, attachedRoots.has(element)]);
    }
  }
  return trees;
}
