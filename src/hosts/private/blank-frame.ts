// The blank frame in which Firefox's shield is put on. It is in the page only during the task that needs it.
import { PACKAGE } from '../../platform/detection.js';
import { dom, insertBefore, remove } from '../../platform/natives.js';
import { queueMicrotask } from '../../platform/scheduling.js';
import { HTML_NAMESPACE, ownWindow, readGlobal, readMember } from '../../platform/world.js';
import { attachShadow, visitAlone } from './other-documents.js';

const FRAME_NAME = PACKAGE;

/** The frame takes milliseconds to make, so it waits this many microtasks for a render's next level of elements. */
const IDLE_TURNS = 32;

interface Frame {
  readonly element: Element;
  readonly document: Document;
  readonly registry: CustomElementRegistry;
  readonly names: Set<string>;
}

let frame: Frame | undefined;
let turnsLeft = 0;

export let frameCount = 0;

function removeWhenIdle(holder: Element): void {
  queueMicrotask(() => (turnsLeft-- > 0 ? removeWhenIdle(holder) : remove(holder)));
}

function insertFrame(parent: Element): Element {
  const holder = dom.createElementNS(document, HTML_NAMESPACE, 'span');
  const iframe = dom.createElementNS(document, HTML_NAMESPACE, 'iframe') as HTMLIFrameElement;
  iframe.name = FRAME_NAME;
  iframe.style.display = 'none';
  // Content scripts run in a blank frame, but not in the first window of one that is about to load something.
  iframe.srcdoc = '';
  // In a closed shadow root it is not among the page's `frames`.
  insertBefore(attachShadow(holder, { mode: 'closed' }), iframe, null);
  insertBefore(parent, holder, null);
  removeWhenIdle(holder);
  return iframe;
}

/** The frames of a sandboxed page are of another origin. */
let isSandboxed = false;

function openFrame(): Frame | undefined {
  const parent = readMember(document, 'head') || readMember(document, 'documentElement');
  // Should a browser run the extension in the frame after all, it must not make another there.
  if (!parent || isSandboxed || readGlobal(ownWindow(), 'name') === FRAME_NAME) return undefined;
  const element = insertFrame(parent);
  frameCount++;
  try {
    const win = dom.contentWindow(element)!;
    return { element, document: win.document, registry: readGlobal(win, 'customElements'), names: new Set() };
  } catch {
    isSandboxed = !!dom.contentWindow(element);
    return undefined;
  }
}

let visitor: Element | undefined;

/** Has a definition that does nothing upgrade an element. Returns false if no frame can be made. */
export function upgradeInFrame(element: Element, name: string): boolean {
  turnsLeft = IDLE_TURNS;
  if (!frame || !dom.isConnected(frame.element)) frame = openFrame();
  if (!frame) return false;
  const { document, registry, names } = frame;
  if (!names.has(name)) {
    // Without `super()`, the element keeps its prototype. The page could not look into one of ours.
    function Blank(): Element {
      return visitor!;
    }
    const localName = dom.localName(element);
    try {
      registry.define(name, Blank as never, { extends: name === localName ? undefined : localName });
    } catch {
      // No registry takes such a name or such a base.
      return true;
    }
    names.add(name);
  }
  visitor = element;
  visitAlone(element, document, () => registry.upgrade(element));
  visitor = undefined;
  return true;
}
