// What a lean entry does in place of the features that it lacks, until their add-ons take over.
import { isAutonomous } from '../algorithms/definition.js';
import { states } from '../algorithms/state.js';
import type { Realm } from '../engine/realms.js';
import { PACKAGE } from '../platform/brand.js';
import { notSupported, typeError } from '../platform/errors.js';
import { dom } from '../platform/natives.js';
import { defineMembers } from '../platform/patch.js';

const needs = (what: string, addOn: string): string => `${what} needs an add-on: import '${PACKAGE}/${addOn}'.`;

export function explainMissingFeatures(realm: Realm): void {
  const { win, features, addDefinition } = realm;
  realm.constructRegistry ||= () => {
    throw typeError(win, needs('new CustomElementRegistry()', 'scoped'));
  };
  const lacksInternals = (): boolean => features.indexOf('internals') < 0;
  if (!lacksInternals()) return;

  realm.addDefinition = (definition) => {
    if (definition.formAssociated && isAutonomous(definition) && lacksInternals()) {
      throw notSupported(win, needs(`The form-associated <${definition.name}>`, 'internals'));
    }
    addDefinition(definition);
  };
  defineMembers(win.HTMLElement.prototype, {
    attachInternals(this: Element): object {
      // It may be a native registry's. If not, the browser's own refusal is the right one.
      if (!states.get(this)?.definition && dom.attachInternals) return dom.attachInternals(this);
      throw notSupported(win, needs('attachInternals()', 'internals'));
    },
  });
}
