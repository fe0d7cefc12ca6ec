// A disabled control takes no focus, and no press of the mouse reaches it or its ancestors.
import { dom } from '../../platform/natives.js';
import { unlisten } from '../../platform/rare-natives.js';
import { queueTask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import { states } from '../engine.js';
import { writeAttribute } from '../shared/output.js';
import { type Control, controlOf, isDisabled } from './control.js';
import { afterDispatch, elementsOnPath } from './default-actions.js';

export const WITHHELD_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'];

export const isDisabledControl = (target: object): boolean => !!controlOf(target) && isDisabled(target as Element);

/** What is inside a disabled control can still take the focus, and a host that delegates only passes it on. */
export const refusesFocus = (target: object): boolean =>
  isDisabledControl(target) && !states.get(target)!.attachedRoot?.delegatesFocus;

const hasFocusItself = (element: Element): boolean =>
  (dom.getRootNode(element) as Document).activeElement === element && !states.get(element)?.attachedRoot?.activeElement;

const listed = new WeakSet<Control>();

const disabledControls = /* @__PURE__ */ new WeakList<Control>((control) => {
  if (!control.knownDisabled) listed.delete(control);
  return control.knownDisabled;
});

export function noteDisabled(control: Control): void {
  if (!listed.has(control)) disabledControls.add(control);
  listed.add(control);
  const element = control.state.element as HTMLElement;
  if (!hasFocusItself(element)) return;
  // https://html.spec.whatwg.org/multipage/interaction.html#focus-fixup-rule
  queueTask(() => {
    if (control.knownDisabled && hasFocusItself(element)) element.blur();
  });
}

/** The engine chooses where the focus goes just after the event. For that moment these have no `tabindex`. */
function hideFromFocus(elements: Element[]): void {
  for (const element of elements) {
    const tabIndex = dom.getAttribute(element, 'tabindex');
    if (tabIndex === null) continue;
    writeAttribute(element, 'tabindex', null);
    queueTask(() => writeAttribute(element, 'tabindex', dom.getAttribute(element, 'tabindex') ?? tabIndex));
  }
}

export function onTabKey(event: Event): void {
  if (!event.isTrusted || (event as KeyboardEvent).key !== 'Tab') return;
  const elements = disabledControls.items().map(({ state }) => state.element);
  hideFromFocus(elements.filter((element) => dom.isConnected(element)));
}

/** For focus that comes by a way that we did not see, such as from the browser's own controls or another world. */
export function onFocus(event: Event): void {
  const [target] = elementsOnPath(event);
  if (!target || !isDisabledControl(target) || !hasFocusItself(target)) return;
  event.stopImmediatePropagation();
  (target as HTMLElement).blur();
}

const stop = (event: Event): void => event.stopPropagation();

/** The last node that the event reaches before the control, if it started inside. A closed root hides that. */
function nodeBelow(control: Element, event: MouseEvent): EventTarget | undefined {
  const path = event.composedPath();
  const root = states.get(control)!.attachedRoot;
  const isInRoot = root?.mode === 'closed' && root.elementFromPoint(event.clientX, event.clientY) !== control;
  return isInRoot ? root : path[path.indexOf(control) - 1];
}

/** Returns whether the event has been kept from the control and its ancestors. */
export function withholdMouseEvent(event: Event): boolean {
  const controls = event.isTrusted ? elementsOnPath(event).filter(isDisabledControl) : [];
  if (controls.length === 0) return false;
  if (event.type === 'mousedown') hideFromFocus(controls);
  const below = nodeBelow(controls[0], event as MouseEvent);
  if (below) {
    dom.listen(below, event.type, stop);
    afterDispatch(event, () => unlisten(below, event.type, stop));
  } else {
    event.stopImmediatePropagation();
  }
  return true;
}
