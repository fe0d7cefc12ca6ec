// Chromium hides the page's scoped registries from a content script, so what has one must be told by its effects.
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { isElement, isInWindow, shadowHostOf } from '../../platform/nodes.js';
import { rangeIn } from './other-documents.js';
import { hasRegistryShield, hasShield, initializeWithShield, shieldWithRegistry } from './registry-shield.js';

const getHTML = /* @__PURE__ */ captureLater<(shadowHost: Element, options: object) => string>('Element', 'getHTML');
const parseInRange = /* @__PURE__ */ captureLater<(range: Range, markup: string) => DocumentFragment>(
  'Range',
  'createContextualFragment',
);

const isScopedRoot = (root: Node, shadowHost: Element): boolean =>
  /^[^>]*shadowrootcustomelementregistry/.test(getHTML(shadowHost, { shadowRoots: [root] }));

/** Each range slows every change to its document, so there is one. */
let range: Range | undefined;

/** Only an element without a registry takes the shield, and only the global one comes off in an inert document. */
function isScopedElement(element: Node): boolean {
  range ||= rangeIn(element);
  range.selectNodeContents(element);
  // A <select> takes this tag too.
  const fragment = parseInRange(range, '<option>');
  // So that it keeps none of the page's nodes alive.
  range.selectNodeContents(fragment);
  const sample = dom.firstChild(fragment);
  if (!isElement(sample)) return false;
  initializeWithShield(sample);
  if (hasShield(sample)) return true;
  shieldWithRegistry(sample);
  return !hasShield(sample);
}

/** Asking is slow, for a root as slow as its markup is long. */
const answers = new WeakMap<Node, boolean>();

/** Whether what is parsed in a node gets a scoped registry of the page's, or waits for one. */
export function parsesWithPageScope(node: Node | null): boolean {
  if (!node || !hasRegistryShield() || !isInWindow(node)) return false;
  const shadowHost = shadowHostOf(node);
  if (!answers.has(node)) answers.set(node, shadowHost ? isScopedRoot(node, shadowHost) : isScopedElement(node));
  return answers.get(node)!;
}
