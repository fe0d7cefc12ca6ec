// attachInternals() and all that it leads to.
import { notSupported } from '../../platform/errors.js';
import { keepGlobals, prototypeOf } from '../../platform/globals.js';
import { exposeOnDemand } from '../../platform/interfaces.js';
import { dom } from '../../platform/natives.js';
import { defineMembers } from '../../platform/patch.js';
import {
  type Definition,
  engine,
  type Feature,
  isAutonomous,
  isLeftToBrowser,
  onDefined,
  type Realm,
  states,
  subscribe,
} from '../engine.js';
import { customStates, onPseudoClassesAdded } from '../shared/pseudo-classes.js';
import { removeCopiedDefaults } from './aria.js';
import { installElementInternals } from './element-internals.js';
import { listenForForms } from './form-events.js';
import { realmsWithOurInternals, startForms } from './forms.js';
import { installCarriers } from './without-formdata.js';

const attached = new WeakSet<Element>();

function findRefusal(element: Element, definition: Definition | undefined): string | undefined {
  if (!definition || !isAutonomous(definition)) return 'is not an autonomous custom element';
  if (definition.disabledFeatures.indexOf('internals') >= 0) return 'lists "internals" in its disabledFeatures';
  return attached.has(element) ? 'already has its internals' : undefined;
}

/** Forms start later, and the page may have taken these names by then. */
const COLLECTIONS = ['HTMLCollection', 'HTMLFormControlsCollection', 'NodeList', 'RadioNodeList'];
const OTHER_INTERFACES = ['EventTarget', 'MouseEvent', 'PointerEvent', 'ValidityState'];

function installInternals(realm: Realm): void {
  const { win } = realm;
  keepGlobals(win, COLLECTIONS.concat(OTHER_INTERFACES));
  realmsWithOurInternals.add(realm);
  const publishInterfaces = exposeOnDemand(win, ['ElementInternals', 'CustomStateSet'], () =>
    installElementInternals(win),
  );
  if (!customStates.areOurs) {
    customStates.areOurs = true;
    onPseudoClassesAdded.run?.();
  }
  engine.beforeUpgrade = removeCopiedDefaults;
  subscribe(onDefined, startForms);
  listenForForms(win);

  defineMembers(prototypeOf(win, 'HTMLElement')!, {
    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-attachinternals
    attachInternals(this: Element): object {
      if (isLeftToBrowser(this) && dom.attachInternals) return dom.attachInternals(this);
      const cause = findRefusal(this, states.get(this)?.definition);
      if (cause) throw notSupported(win, `attachInternals(): this <${dom.localName(this)}> ${cause}.`);
      attached.add(this);
      return publishInterfaces()(this);
    },
  });
}

export const internals: Feature = { name: 'internals', install: installInternals };

/** For the entries that may meet a browser without the `formdata` event. */
export const internalsWithCarriers: Feature = {
  name: 'internals',
  install(realm) {
    installInternals(realm);
    installCarriers(realm.win);
  },
};
