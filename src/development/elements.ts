// Finds the elements that should have a class, and lack it.
import { type Global, hasXrays, read } from '../platform/world.js';
import { advise, howToLoadFirst } from './advice.js';
import { misdefined } from './definitions.js';
import { classFor, extendsOurs, isInContentScript, tagOf } from './installation.js';
import type { Tree } from './trees.js';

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
