// attachInternals() and all that it leads to.
import { type Definition, isAutonomous } from '../../algorithms/definition.js';
import { beforeUpgrade, onDefined, onShadowAttached, subscribe } from '../../algorithms/hooks.js';
import type { Realm } from '../../algorithms/registry.js';
import { states } from '../../algorithms/state.js';
import { notSupported } from '../../host/errors.js';
import { capture, localName } from '../../host/natives.js';
import { defineMembers } from '../../host/patch.js';
import { removeCopiedDefaults } from './aria.js';
import { installElementInternals, noteShadowRoot } from './element-internals.js';
import { listenForForms } from './form-events.js';
import { startForms } from './forms.js';

const nativeAttachInternals = capture<((element: Element) => object) | undefined>('HTMLElement', 'attachInternals');

const attached = new WeakSet<Element>();

function findRefusal(element: Element, definition: Definition | undefined): string | undefined {
  if (!definition || !isAutonomous(definition)) return 'is not an autonomous custom element';
  if (definition.disabledFeatures.indexOf('internals') >= 0) return 'lists "internals" in its disabledFeatures';
  return attached.has(element) ? 'already has its internals' : undefined;
}

export function installInternals({ win }: Realm): void {
  const createInternals = installElementInternals(win);
  subscribe(onShadowAttached, noteShadowRoot);
  subscribe(beforeUpgrade, removeCopiedDefaults);
  subscribe(onDefined, startForms);
  listenForForms(win);

  defineMembers(win.HTMLElement.prototype, {
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-attachinternals
    attachInternals(this: Element): object {
      const definition = states.get(this)?.definition;
      // It may be a native registry's. If not, the engine's own refusal is the right one.
      if (!definition && nativeAttachInternals) return nativeAttachInternals(this);
      const cause = findRefusal(this, definition);
      if (cause) throw notSupported(win, `attachInternals(): this <${localName(this)}> ${cause}.`);
      attached.add(this);
      return createInternals(this);
    },
  });
}
