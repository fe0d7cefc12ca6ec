// A plain stand-in for the browser's validation bubble, which shows only for a native control.
import { dom, insertBefore, remove, unlisten } from '../../platform/natives.js';
import { isElement, nodeDocument, parentOrHost } from '../../platform/nodes.js';
import { HTML_NAMESPACE, readGlobal, readMember } from '../../platform/world.js';
import { windowOf } from '../engine.js';
import type { Control } from './control.js';

/** Set through the CSSOM, which a Content Security Policy allows. */
const STYLE =
  'all:initial;position:fixed;z-index:2147483647;max-width:300px;padding:8px;border:1px solid;border-radius:4px;' +
  'background:#fff;color:#000;font:14px sans-serif;white-space:pre-wrap;pointer-events:none';

/** Each is a sign that the person has moved on. */
const ENDING_EVENTS = ['input', 'blur', 'mousedown', 'close'];

let shown: { readonly control: Control; readonly hide: () => void } | undefined;

/** Takes a control whose validity has changed. */
export function hideBubbleIfValid(control: Control): void {
  if (shown?.control === control && !(control.knownInvalid && dom.isConnected(control.state.element))) shown.hide();
}

/** Outside a modal dialog it would be inert, and so not be announced. */
function containerFor(anchor: Element): Element {
  let node: Node | null = anchor;
  while (node && !(isElement(node) && dom.matches(node, 'dialog,body')))
    node = readMember(node as Element, 'assignedSlot') || parentOrHost(node);
  return (node as Element | null) || readMember(nodeDocument(anchor), 'documentElement');
}

export function showBubble(control: Control, anchor: Element): void {
  shown?.hide();
  const document = nodeDocument(anchor);
  const bubble = dom.createElementNS(document, HTML_NAMESPACE, 'div') as HTMLDivElement;
  const place = (): void => {
    const { left, top, bottom } = readMember(anchor, 'getBoundingClientRect')();
    const { offsetWidth, offsetHeight } = bubble;
    const [innerWidth, innerHeight] = (['innerWidth', 'innerHeight'] as const).map((name) =>
      readGlobal(windowOf(anchor), name),
    );
    bubble.style.left = `${Math.max(0, Math.min(left, innerWidth - offsetWidth))}px`;
    bubble.style.top = `${bottom + offsetHeight < innerHeight ? bottom : top - offsetHeight}px`;
  };
  const setListeners = (set: dom.Listen): void => {
    // Some of these events do not leave a shadow tree.
    for (const root of [document, dom.getRootNode(anchor)]) {
      for (const type of ENDING_EVENTS) set(root, type, hide, true);
      set(root, 'scroll', place, true);
    }
  };
  function hide(): void {
    shown = undefined;
    setListeners(unlisten);
    remove(bubble);
  }
  shown = { control, hide };
  setListeners(dom.listen);

  dom.setAttribute(bubble, 'role', 'alert');
  dom.setAttribute(bubble, 'popover', 'manual');
  bubble.style.cssText = STYLE;
  bubble.textContent = control.message;
  insertBefore(containerFor(anchor), bubble, null);
  bubble.showPopover?.();
  place();
}
