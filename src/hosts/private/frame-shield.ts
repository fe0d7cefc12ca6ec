// Firefox has no scoped registries, but it never upgrades an element twice. So each of the extension's elements
// visits a blank frame, and is upgraded there by a class that does nothing.
import { customElementSearch, includeName } from '../../dom/searches.js';
import { blankElements, isNativelyDefined } from '../../engine/ownership.js';
import { PACKAGE } from '../../platform/brand.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { HTML_NAMESPACE, interfaceName, nodeDocument } from '../../platform/nodes.js';
import type { Interface } from '../../platform/patch.js';
import { adoptNode, insertBefore, remove } from '../../platform/rare-natives.js';
import { queueTask } from '../../platform/scheduling.js';
import { type Global, read } from '../../platform/world.js';

const FRAME_NAME = PACKAGE;

/** The frame takes milliseconds to make, so it stays this long after its last use. */
const IDLE_TIME = 250;

const attachShadow = /* @__PURE__ */ captureLater<(host: Element, init: ShadowRootInit) => ShadowRoot>(
  'Element',
  'attachShadow',
);

let frame: Element | undefined;
let uses = 0;

function removeWhenIdle(host: Element, usesBefore: number): void {
  queueTask(() => (uses === usesBefore ? remove(host) : removeWhenIdle(host, uses)), IDLE_TIME);
}

function createFrame(parent: Element): Element {
  const host = dom.createElementNS(document, HTML_NAMESPACE, 'span');
  const iframe = dom.createElementNS(document, HTML_NAMESPACE, 'iframe') as HTMLIFrameElement;
  iframe.name = FRAME_NAME;
  iframe.style.display = 'none';
  // In a closed shadow root it is not among the page's `frames`.
  insertBefore(attachShadow(host, { mode: 'closed' }), iframe, null);
  insertBefore(parent, host, null);
  removeWhenIdle(host, uses);
  return iframe;
}

function frameWindow(): Global | undefined {
  const parent = document.head || document.documentElement;
  // An extension that runs in all frames runs in this one too, and must not make another there.
  if (!parent || window.name === FRAME_NAME) return undefined;
  if (!frame || !dom.contentWindow(frame)) frame = createFrame(parent);
  uses++;
  return (dom.contentWindow(frame) as Global | null) || undefined;
}

/** Returns a window whose registry has an empty definition for the element, if one can be had. */
function windowDefining(element: Element, name: string): Global | undefined {
  try {
    const win = frameWindow();
    if (!win || win.customElements.get(name)) return win;
    const Base = read<Interface>(win, name === dom.localName(element) ? 'HTMLElement' : interfaceName(element));
    const options = name === dom.localName(element) ? {} : { extends: dom.localName(element) };
    win.customElements.define(name, class extends Base {} as CustomElementConstructor, options);
    return win;
  } catch {
    // The page is sandboxed, which makes its frames cross-origin, or the name is not a valid one.
    return undefined;
  }
}

function visit(element: Element, win: Global): void {
  const home = nodeDocument(element);
  const parent = dom.parentNode(element);
  const next = dom.nextSibling(element);
  // Its children stay behind, so that nothing in them loads.
  const children = dom.createElementNS(home, HTML_NAMESPACE, 'div');
  while (dom.firstChild(element)) insertBefore(children, dom.firstChild(element)!, null);
  const asPageSeesIt = read<object>(element, 'wrappedJSObject');
  const prototype = Object.getPrototypeOf(asPageSeesIt) as object;

  adoptNode(win.document, element);
  win.customElements.upgrade(element);
  adoptNode(home, element);

  // The page may not look into a class of ours, and would throw on every use of the element.
  Object.setPrototypeOf(read(element, 'wrappedJSObject'), prototype);
  while (dom.firstChild(children)) insertBefore(element, dom.firstChild(children)!, null);
  if (parent) insertBefore(parent, element, next);
}

/** Takes an element that is not yet in a window's document. Returns whether it is now out of the page's reach. */
export function shieldInFrame(element: Element, name: string, isForWindow: boolean): boolean {
  const isAutonomous = name === dom.localName(element);
  const mayLoad = !isAutonomous || dom.shadowRoot(element) !== null;
  if ((mayLoad && !isForWindow) || isNativelyDefined(element, isAutonomous)) return false;
  const win = windowDefining(element, name);
  if (!win) return false;
  visit(element, win);
  if (!isNativelyDefined(element, isAutonomous)) return false;
  blankElements.set(element, undefined);
  // It is :defined to the engine from now on.
  includeName(customElementSearch, dom.localName(element));
  return true;
}
