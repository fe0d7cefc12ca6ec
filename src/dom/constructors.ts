import { activeDefinition, constructHTMLElement } from '../algorithms/construction.js';
import type { Realm } from '../engine/realms.js';
import { typeError } from '../platform/errors.js';
import { replaceConstructors } from '../platform/interfaces.js';
import type { Interface } from '../platform/patch.js';

/** Replaces HTMLElement and its kin. They are plain functions, so that classes compiled to ES5 can call them. */
export function replaceElementConstructors(realm: Realm): void {
  const { win } = realm;
  replaceConstructors(win, /^HTML\w*Element$/, (native, name) => {
    function HTMLConstructor(this: object | undefined): object {
      const newTarget = (new.target || this?.constructor) as Interface | typeof HTMLConstructor | undefined;
      if (newTarget && newTarget !== HTMLConstructor) {
        const definition = activeDefinition(realm, newTarget);
        if (definition) return constructHTMLElement(realm, definition, name, Object.getPrototypeOf(this) as object);
        const element = realm.constructNatively(native, newTarget as Interface);
        if (element) return element;
      }
      throw typeError(win, `Illegal constructor: ${name} needs a subclass that was given to customElements.define().`);
    }
    return HTMLConstructor;
  });
}
