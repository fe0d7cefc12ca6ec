// Default semantics. The accessibility tree can only be reached through attributes, so the defaults
// become the attributes that the author has not set, once the element is connected.
import { attributeWatcherOf, watchAttributes } from '../../dom/tracking/attributes.js';
import { catchUp } from '../../dom/tracking/watchers.js';
import { unobserved, writeAttribute } from '../../dom/tracking/unobserved.js';
import { getAttribute, isConnected } from '../../host/natives.js';
import { defineMembers } from '../../host/patch.js';
import { isNullish, toDOMString } from '../../host/webidl.js';
import type { Global } from '../../host/world.js';
import { attributeChangeSteps, insertionSteps, onRestyle, subscribe } from '../../algorithms/hooks.js';
import { windowOf } from '../../algorithms/registry.js';
import { type ElementState, isCustom, states } from '../../algorithms/state.js';

/** Lists the attributes that hold a default. It is an attribute so that it survives cloning and serializing. */
const MARKER = 'ce-aria';

const defaults = new WeakMap<Element, Map<string, unknown>>();

const attributeFor = (property: string): string =>
  property
    .replace(/^aria/, 'aria-')
    .replace(/Elements?$/, '')
    .toLowerCase();

function applyDefaults(element: Element, authorSet?: string): void {
  const values = defaults.get(element);
  const state = states.get(element);
  if (!values || !isCustom(state)) return;
  const applied = new Set(getAttribute(element, MARKER)?.split(' '));
  applied.delete(authorSet!);
  if (isConnected(element)) {
    watchAttributes(state);
    values.forEach((value, property) => {
      const name = attributeFor(property);
      if (!applied.has(name) && getAttribute(element, name) !== null) return;
      if (value && typeof value === 'object') {
        unobserved([attributeWatcherOf(element)], () =>
          Reflect.set(windowOf(element).Element.prototype, property, value, element),
        );
      } else {
        writeAttribute(element, name, value as string | null);
      }
      if (value === null) applied.delete(name);
      else applied.add(name);
    });
  }
  writeAttribute(element, MARKER, Array.from(applied).join(' ') || null);
}

const reapply = (element: Element): void => applyDefaults(element);

function yieldToAuthor({ element }: ElementState, name: string): void {
  if (/^(role$|aria-)/.test(name)) applyDefaults(element, name);
}

/** Gives ElementInternals the ARIA properties that the engine has on Element. */
export function defineAriaMixin(win: Global, prototype: object, targetOf: (internals: object) => Element): void {
  const properties = Object.keys(win.Element.prototype).filter((name) => /^aria[A-Z](?!otify)/.test(name));
  for (const property of properties.concat('role')) {
    defineMembers(prototype, {
      get [property]() {
        return defaults.get(targetOf(this))?.get(property) ?? null;
      },
      set [property](value: unknown) {
        const element = targetOf(this);
        if (isNullish(value)) value = null;
        else if (property.endsWith('Elements')) value = Object.freeze(Array.from(value as Element[]));
        else if (!property.endsWith('Element')) value = toDOMString(value);
        defaults.set(element, (defaults.get(element) || new Map<string, unknown>()).set(property, value));
        subscribe(insertionSteps, reapply);
        subscribe(onRestyle, reapply);
        subscribe(attributeChangeSteps, yieldToAuthor);
        catchUp(attributeWatcherOf(element));
        reapply(element);
      },
    });
  }
}
