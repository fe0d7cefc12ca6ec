// WebKit hands an element's scoped registry on to its shadow root, and to the children that wait for one. The page's
// components would be dead there, so this keeps the shield to our own elements.
import { prototypeOf } from '../../platform/globals.js';
import { dom, insertBefore, remove } from '../../platform/natives.js';
import { isElement, isInWindow, nodeDocument } from '../../platform/nodes.js';
import { type Method, method, wrap } from '../../platform/patch.js';
import { isObject } from '../../platform/webidl.js';
import { type Global, sharesRegistry } from '../../platform/world.js';
import { createFragment, importNode, visitAlone } from './other-documents.js';
import { hasRegistryShield, hasShield, usualRegistryIn } from './registry-shield.js';

const shieldSpreads = (): boolean => sharesRegistry && hasRegistryShield();

const withPageRegistry = (native: Method): Method =>
  method({
    steps(...args) {
      const [init] = args;
      // A root whose registry is not its host's says so in its markup, and would come back without one.
      const takesShield = isElement(this) && hasShield(this) && isObject(init) && !init.serializable;
      const registry = takesShield && init.customElementRegistry === undefined && usualRegistryIn(nodeDocument(this));
      if (registry) args[0] = Object.create(init, { customElementRegistry: { value: registry } });
      return native.apply(this, args);
    },
  });

export function wrapAttachShadow(win: Global): void {
  if (shieldSpreads()) wrap(prototypeOf(win, 'Element'), ['attachShadow'], withPageRegistry);
}

/** Takes a new element that is for the page's registry, and has it stop waiting for its parent's. */
export function keepFromShield(element: Element): void {
  // One that is in another element stops when that does.
  if (!shieldSpreads() || isInWindow(element) || isElement(dom.parentNode(element))) return;
  const document = nodeDocument(element);
  visitAlone(element, document, () => insertBefore(createFragment(document), element, null));
}

/** A copy may have taken its parent's shield already, which is for good. Then this gives another in its place. */
export function withoutShield(copy: Element, source: Element): Element {
  const parent = shieldSpreads() && hasShield(copy) && !hasShield(source) && dom.parentNode(copy);
  if (!parent) return copy;
  const document = nodeDocument(copy);
  const other = insertBefore(createFragment(document), importNode(document, source), null) as Element;
  while (dom.firstChild(copy)) insertBefore(other, dom.firstChild(copy)!, null);
  insertBefore(parent, other, copy);
  remove(copy);
  return other;
}
