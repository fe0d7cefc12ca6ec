// The ARIA properties of ElementInternals.
import { typeError } from '../../platform/errors.js';
import { isElement } from '../../platform/nodes.js';
import { defineMembers } from '../../platform/patch.js';
import { isNullish, isObject, toDOMString } from '../../platform/webidl.js';
import type { Global } from '../../platform/world.js';
import { explicitDefault, setDefault } from './aria.js';
import { ariaProperties, isElementReference } from './aria-properties.js';
import { refreshSemantics } from './control-semantics.js';

function convert(win: Global, property: string, value: unknown): unknown {
  if (isNullish(value)) return null;
  if (!isElementReference(property)) return toDOMString(value);
  if (!property.endsWith('s')) {
    if (isElement(value)) return value;
    throw typeError(win, `${property} must be an element.`);
  }
  const elements = isObject(value) && Symbol.iterator in value ? [...(value as unknown as unknown[])] : undefined;
  if (elements?.every(isElement)) return Object.freeze(elements);
  throw typeError(win, `${property} must be a list of elements.`);
}

export function defineAriaMixin(win: Global, prototype: object, targetOf: (internals: object) => Element): void {
  for (const property of ariaProperties(win)) {
    defineMembers(prototype, {
      get [property]() {
        return explicitDefault(targetOf(this), property);
      },
      set [property](value: unknown) {
        setDefault(targetOf(this), 'explicit', property, convert(win, property, value));
        if (property === 'role') refreshSemantics(targetOf(this));
      },
    });
  }
}
