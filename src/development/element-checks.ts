// Lists the trees that the checks look at, and finds the elements there that should have a class, and lack it.
import { toArray } from '../platform/nodes.js';
import { wrap } from '../platform/patch.js';
import { type Global, hasXrays, read } from '../platform/world.js';
import { advise, classFor, extendsOurs, howToLoadFirst, isInContentScript, tagOf } from './advice.js';
import { misdefined } from './definition-checks.js';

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

/** In Firefox, a content script's early definitions go to the page's registry. Their prototypes are of this world. */
function isDefinedInPage(tag: string, win: Global): boolean {
  const constructor = read<Global>(win, 'wrappedJSObject').customElements.get(tag);
  return constructor?.prototype instanceof win.HTMLElement;
}

function checkElement(element: Element, isInOwnTree: boolean, win: Global): void {
  const tag = tagOf(element)!;
  const constructor = classFor(element, win);
  if (misdefined.has(tag) || (constructor && element instanceof constructor)) return;
  const isEarly = constructor
    ? tag !== element.localName && !extendsOurs(constructor, win)
    : hasXrays() && isDefinedInPage(tag, win);
  if (isEarly) {
    const message = `<${tag}> was defined before the polyfill loaded, so its elements will not work here.`;
    advise('A tag was defined before the polyfill', tag, `${message} ${howToLoadFirst()}`);
  } else if (constructor && isInOwnTree && isInContentScript(win)) {
    const message = `A <${tag}> in your shadow root is not upgraded, because your script did not make it.`;
    advise(
      'An element is left to the page',
      tag,
      `${message} Make it yourself, or pass it to customElements.upgrade().`,
    );
  }
}

export function checkElements(trees: Tree[], win: Global): void {
  for (const { candidates, isOwn } of trees) for (const element of candidates) checkElement(element, isOwn, win);
}
