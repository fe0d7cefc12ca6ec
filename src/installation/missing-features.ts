// What a lean entry does in place of the features that it lacks, until their add-ons take over.
import { isLeftToBrowser } from '../engine/ownership.js';
import { globalRegistryOf, realmOf, windowOf } from '../engine/realms.js';
import { type Definition, isAutonomous, type Realm } from '../engine/records.js';
import { engine, registries } from '../engine/registry.js';
import { PACKAGE } from '../platform/detection.js';
import { notSupported, typeError } from '../platform/errors.js';
import { prototypeOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { method, type Wrap, wrap, wrapOnDocument } from '../platform/patch.js';
import { isObject } from '../platform/webidl.js';

const needs = (what: string, addOn: string): string => `${what} needs an add-on: import '${PACKAGE}/${addOn}'.`;

/** The members that take a `customElementRegistry` option, and where their options are. */
const OPTIONS_INDEXES: Record<string, number> = {
  attachShadow: 0,
  createElement: 1,
  createElementNS: 2,
  importNode: 1,
};

const hasScoped = (node: Node): boolean => realmOf(node)?.features.indexOf('scoped') !== -1;

/** The browser would refuse our global registry. It is the default anyway. */
const acceptGlobalRegistry: Wrap<Node> = (native, name) => {
  const index = OPTIONS_INDEXES[name];
  return method({
    steps(...args) {
      const options = args[index];
      if (isObject(options) && 'customElementRegistry' in options) {
        const option = options.customElementRegistry;
        if (option === null && !hasScoped(this)) throw notSupported(windowOf(this), needs('A null registry', 'scoped'));
        const isGlobal = option === globalRegistryOf(this)?.platformObject;
        args[index] = Object.create(options, { customElementRegistry: { value: isGlobal ? undefined : option } });
      }
      return native.apply(this, args);
    },
  });
};

/** A browser that has scoped registries tells of its own global registry, or in a content script of none. */
function showGlobalRegistry({ win, nativeRegistry }: Realm): void {
  const withOurs: Wrap<Node> = (native) =>
    method({
      steps() {
        const value = native.call(this) as object;
        const isGlobal = !nativeRegistry || registries.has(value);
        return isGlobal ? globalRegistryOf(this)?.platformObject || null : value;
      },
    });
  for (const name of ['Element', 'ShadowRoot', 'Document']) {
    wrap(prototypeOf(win, name), ['customElementRegistry'], withOurs, 'get');
  }
  wrapOnDocument(win, Object.keys(OPTIONS_INDEXES), acceptGlobalRegistry);
  wrap(prototypeOf(win, 'Element'), ['attachShadow'], acceptGlobalRegistry);
}

function refuseFormAssociated(definition: Definition): void {
  const { win, features } = definition.registry.realm;
  if (definition.formAssociated && isAutonomous(definition) && features.indexOf('internals') < 0) {
    throw notSupported(win, needs(`The form-associated <${definition.name}>`, 'internals'));
  }
}

function refuseRegistry({ win }: Realm): never {
  throw typeError(win, needs('new CustomElementRegistry()', 'scoped'));
}

/** What the browser lacks too stays missing, so that an element can test for it and do without. */
export function explainMissingFeatures(realm: Realm): void {
  const { win, features } = realm;
  engine.constructRegistry ||= refuseRegistry;
  if (features.indexOf('scoped') < 0 && 'customElementRegistry' in prototypeOf(win, 'Document')!)
    showGlobalRegistry(realm);
  if (features.indexOf('internals') >= 0 || !dom.attachInternals) return;
  engine.checkDefinition = refuseFormAssociated;
  wrap<Element>(
    prototypeOf(win, 'HTMLElement'),
    ['attachInternals'],
    (native) =>
      function () {
        if (isLeftToBrowser(this)) return native.call(this);
        throw notSupported(win, needs('attachInternals()', 'internals'));
      },
  );
}
