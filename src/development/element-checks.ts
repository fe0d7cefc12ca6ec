// Lists the trees that the checks look at, and finds the elements there that should have a class, and lack it.
import { privateBrandOf } from '../platform/detection.js';
import { globalOf, interfaceName, prototypeOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { queryArray } from '../platform/nodes.js';
import { wrap } from '../platform/patch.js';
import { type Global, hasXrays, read, readMember } from '../platform/world.js';
import { advise, classFor, hasIgnoredIs, howToLoadFirst, isOurs, registryIn, tagOf } from './advice.js';
import { definedInTime, misdefined } from './definition-checks.js';

/** A check that may be long. It yields wherever it can be interrupted. */
export type Pausing<T = void> = Generator<void, T>;

export interface Tree {
  readonly root: Document | ShadowRoot;
  /** Whether this script attached it. */
  readonly isOwn: boolean;
}

const attachedRoots = new WeakMap<Element, ShadowRoot>();

export function noteShadowRoots(win: Global): void {
  wrap<Element>(
    prototypeOf(win, 'Element'),
    ['attachShadow'],
    (native) =>
      function (...args) {
        const root = native.apply(this, args) as ShadowRoot;
        attachedRoots.set(this, root);
        return root;
      },
  );
}

/** In Firefox, a content script's early definitions go to the page's registry. Their prototypes are of this world. */
function isDefinedInPage(tag: string, win: Global): boolean {
  const constructor = registryIn(read(win, 'wrappedJSObject')).get(tag);
  return constructor?.prototype instanceof globalOf(win, 'HTMLElement');
}

/** The elements that were there before the extension, and so are no copies of its own. */
const olderElements = new WeakSet<Element>();

export function noteOlderElements(win: Global): void {
  if (privateBrandOf(win)) for (const element of queryArray(win.document, ':not(:defined)')) olderElements.add(element);
}

/** An element that failed is still the extension's. In the page's trees, one that the page has upgraded is alive. */
function isLeftToPage(element: Element, isInOwnTree: boolean, win: Global): boolean {
  if (privateBrandOf(win)?.isExtensions(element) !== false) return false;
  return isInOwnTree || !(olderElements.has(element) || dom.matches(element, ':defined'));
}

/** We have missed it if it came in a tree that was made before us. The parser's are found when it ends. */
const isMissedBuiltIn = (element: Element, tag: string, constructor: CustomElementConstructor, win: Global): boolean =>
  hasIgnoredIs(element, win) &&
  !privateBrandOf(win) &&
  !definedInTime.has(tag) &&
  interfaceName(element) === interfaceName(constructor.prototype) &&
  dom.readyState(win.document) !== 'loading';

function checkElement(element: Element, tag: string, isInOwnTree: boolean, win: Global): void {
  const constructor = classFor(element, win);
  if (misdefined.has(tag) || (constructor && element instanceof constructor)) return;
  const isEarly = constructor
    ? isMissedBuiltIn(element, tag, constructor, win)
    : hasXrays() && isDefinedInPage(tag, win);
  if (isEarly) {
    const message = `<${tag}> was defined before the polyfill loaded, and has an element that will not work.`;
    advise('A tag was defined before the polyfill', tag, `${message} ${howToLoadFirst()}`);
  } else if (constructor && isLeftToPage(element, isInOwnTree, win)) {
    const place = isInOwnTree ? 'your shadow root' : 'the page';
    const message = `A <${tag}> in ${place} is not upgraded, because your script did not make it.`;
    advise(
      'An element is left to the page',
      tag,
      `${message} Make it yourself, or pass it to customElements.upgrade().`,
    );
  }
}

/** Checks a document, and its shadow trees that are open or this script's. Gives those, if any element is ours or may be. */
export function* checkElements(win: Global): Pausing<Tree[]> {
  const trees: Tree[] = [{ root: win.document, isOwn: false }];
  let hasOurElements = false;
  for (const { root, isOwn } of trees) {
    const elements = readMember(root, 'querySelectorAll')('*');
    for (let i = 0, count = elements.length; i < count; i++) {
      const element = elements[i];
      const inner = attachedRoots.get(element) || dom.shadowRoot(element);
      if (inner) trees.push({ root: inner, isOwn: attachedRoots.has(element) });
      // It may have left during a pause.
      const tag = dom.isConnected(element) && tagOf(element);
      if (tag) checkElement(element, tag, isOwn, win);
      hasOurElements ||= !!tag && (isOurs(element, win) || hasIgnoredIs(element, win));
      yield;
    }
  }
  return hasOurElements ? trees : [];
}
