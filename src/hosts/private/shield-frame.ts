// The blank frame in which Firefox's shield is put on. It is in the page only during the task that needs it.
import { PACKAGE } from '../../platform/brand.js';
import { captureLater } from '../../platform/capture.js';
import { dom } from '../../platform/natives.js';
import { HTML_NAMESPACE, interfaceName } from '../../platform/nodes.js';
import type { Interface } from '../../platform/patch.js';
import { insertBefore, remove } from '../../platform/rare-natives.js';
import { queueMicrotask } from '../../platform/scheduling.js';
import { type Global, ownWindow, read } from '../../platform/world.js';

const FRAME_NAME = PACKAGE;

/** The frame takes milliseconds to make, so it waits this many microtasks for a render's next level of elements. */
const IDLE_TURNS = 32;

const attachShadow = /* @__PURE__ */ captureLater<(host: Element, init: ShadowRootInit) => ShadowRoot>(
  'Element',
  'attachShadow',
);

let frame: Element | undefined;
let turnsLeft = 0;

function removeWhenIdle(holder: Element): void {
  queueMicrotask(() => (turnsLeft-- > 0 ? removeWhenIdle(holder) : remove(holder)));
}

function createFrame(parent: Element): Element {
  const holder = dom.createElementNS(document, HTML_NAMESPACE, 'span');
  const iframe = dom.createElementNS(document, HTML_NAMESPACE, 'iframe') as HTMLIFrameElement;
  iframe.name = FRAME_NAME;
  iframe.style.display = 'none';
  // In a closed shadow root it is not among the page's `frames`.
  insertBefore(attachShadow(holder, { mode: 'closed' }), iframe, null);
  insertBefore(parent, holder, null);
  removeWhenIdle(holder);
  return iframe;
}

/** Returns a window whose registry has an empty definition for the element, if one can be had. */
export function windowDefining(element: Element, name: string): Global | undefined {
  const parent = document.head || document.documentElement;
  // An extension that runs in all frames runs in this one too, and must not make another there.
  if (!parent || ownWindow().name === FRAME_NAME) return undefined;
  turnsLeft = IDLE_TURNS;
  if (!frame || !dom.contentWindow(frame)) frame = createFrame(parent);
  try {
    const win = dom.contentWindow(frame) as Global;
    if (win.customElements.get(name)) return win;
    const base = name === dom.localName(element) ? undefined : dom.localName(element);
    const Base = read<Interface>(win, interfaceName(dom.createElementNS(win.document, HTML_NAMESPACE, base || 'b')));
    win.customElements.define(name, class extends Base {} as CustomElementConstructor, { extends: base });
    return win;
  } catch {
    // The page is sandboxed, which makes its frames cross-origin, or the name is not a valid one.
    return undefined;
  }
}
