// A disabled control takes no focus, and no press of the mouse reaches it or its ancestors.
import { dom, unlisten } from '../../platform/natives.js';
import { attributeOf, isNode, nodeDocument } from '../../platform/nodes.js';
import { queueTask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import { readMember } from '../../platform/world.js';
import { states, writeAttribute } from '../engine.js';
import { activeElementBeside, type Control, controlOf, isDisabled, isInside } from './control.js';
import { afterDispatch, elementsOnPath } from './default-actions.js';

export const WITHHELD_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'];

export const isDisabledControl = (target: object): boolean => !!controlOf(target) && isDisabled(target as Element);

/** What is inside a disabled control can still take the focus, and a host that delegates only passes it on. */
export const refusesFocus = (target: object): boolean => isDisabledControl(target) && !delegatesFocus(target);

const hasFocusItself = (element: Element): boolean =>
  activeElementBeside(element) === element && !states.get(element)?.attachedRoot?.activeElement;

const listed = new WeakSet<Control>();

const disabledControls = /* @__PURE__ */ new WeakList<Control>((control) => {
  if (!control.knownDisabled) listed.delete(control);
  return control.knownDisabled && isNode(control.state.element);
});

export function noteDisabled(control: Control): void {
  if (!listed.has(control)) disabledControls.add(control);
  listed.add(control);
  const element = control.state.element as HTMLElement;
  if (!hasFocusItself(element)) return;
  // https://html.spec.whatwg.org/multipage/interaction.html#focus-fixup-rule
  queueTask(() => {
    if (control.knownDisabled && hasFocusItself(element)) readMember(element, 'blur')();
  });
}

const hiddenTabIndexes = new Map<Element, string>();

export function restoreTabIndexes(): void {
  hiddenTabIndexes.forEach((tabIndex, element) =>
    writeAttribute(element, 'tabindex', attributeOf(element, 'tabindex') ?? tabIndex),
  );
  hiddenTabIndexes.clear();
}

/** The browser is about to choose where in `scope` the focus goes. Until the next task these have no `tabindex`. */
export function hideFromFocus(scope: Node): void {
  for (const {
    state: { element },
  } of disabledControls.items()) {
    const tabIndex = attributeOf(element, 'tabindex');
    if (tabIndex === null || !isInside(element, scope)) continue;
    if (hiddenTabIndexes.size === 0) queueTask(restoreTabIndexes);
    hiddenTabIndexes.set(element, tabIndex);
    writeAttribute(element, 'tabindex', null);
  }
}

export const delegatesFocus = (element: object): boolean => !!states.get(element)?.attachedRoot?.delegatesFocus;

/** Takes a key press, or the event before a dialog or popover opens. */
export function beforeFocusMoves(event: Event): void {
  const target = event.target as Node;
  const isTab = (event as KeyboardEvent).key === 'Tab';
  if (event.isTrusted && (isTab || (event as ToggleEvent).newState === 'open')) hideFromFocus(nodeDocument(target));
}

/** For focus that comes by a way that we did not see, such as from the browser's own controls or another world. */
export function onFocus(event: Event): void {
  const [target] = elementsOnPath(event);
  if (!target || !isDisabledControl(target) || !hasFocusItself(target)) return;
  event.stopImmediatePropagation();
  readMember(target as HTMLElement, 'blur')();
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
  const path = event.isTrusted ? elementsOnPath(event) : [];
  const controls = path.filter(isDisabledControl);
  if (event.type === 'mousedown') controls.concat(path.filter(delegatesFocus)).forEach(hideFromFocus);
  if (controls.length === 0) return false;

  const below = nodeBelow(controls[0], event as MouseEvent);
  if (below) {
    dom.listen(below, event.type, stop);
    afterDispatch(event, () => unlisten(below, event.type, stop));
  } else {
    event.stopImmediatePropagation();
  }
  return true;
}
