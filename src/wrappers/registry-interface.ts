// The CustomElementRegistry interface: argument conversion in front of engine/define.ts.
import { defineElement, getConstructor, nameOfConstructor, nativeTwin, promiseDefinition } from '../engine/define.js';
import { adoptingSteps, subscribe } from '../engine/hooks.js';
import { isNativelyDefined } from '../engine/ownership.js';
import { documentOf } from '../engine/realms.js';
import { type ElementState, isAutonomous, type Realm, type Registry } from '../engine/records.js';
import { createRegistry, engine, registries } from '../engine/registry.js';
import { isCustom } from '../engine/state.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { typeError, warn } from '../platform/errors.js';
import { intrinsicOf } from '../platform/globals.js';
import { exposeInterface } from '../platform/interfaces.js';
import { isNode } from '../platform/nodes.js';
import { defineMembers, defineValue } from '../platform/patch.js';
import { isConstructor, requireArguments, toDictionary, toDOMString, unwrap } from '../platform/webidl.js';
import { type Interface, readGlobal } from '../platform/world.js';
import { withCall, withTreeCall } from '../tracking/calls.js';
import { includeKind, removalSearch } from '../tracking/searches.js';
import { discoverElements, listForReplay } from '../tracking/traversal.js';
import { watching } from '../tracking/watching.js';

const NAME = 'CustomElementRegistry';

/** The elements of a subtree that `upgrade()` considers. */
export function listUpgradable(registry: Registry, root: Node): Element[] {
  discoverElements(root);
  return listForReplay(root).filter((element) => engine.registryOf(element) === registry);
}

export function createRegistryInterface(realm: Realm): Interface {
  const { win } = realm;

  const begin = (object: object, method: string, args: IArguments, count = 1): Registry => {
    const registry = unwrap(win, registries, object, NAME);
    requireArguments(win, method, args, count);
    return registry;
  };

  // No method calls a function of its own name, which in QtWebKit would be the method itself.
  /* eslint-disable prefer-rest-params -- Web IDL counts the arguments, and gives each method a length. */
  class CustomElementRegistry {
    constructor() {
      engine.constructRegistry!(realm, this);
    }

    define(name: unknown, constructor: unknown, options: unknown = undefined): void {
      const registry = begin(this, 'define', arguments, 2);
      const tag = toDOMString(name);
      const notConstructor = (): TypeError => typeError(win, `The class of <${tag}> is not a constructor.`);
      if (typeof constructor !== 'function') throw notConstructor();
      const base = toDictionary(win, options, `The options of <${tag}>`).extends;
      const baseName = base === undefined ? base : toDOMString(base);
      if (!isConstructor(constructor)) throw notConstructor();
      withCall(watching.allWatchersOf(documentOf(realm)), () => defineElement(registry, tag, constructor, baseName));
    }

    get(name: unknown): unknown {
      return getConstructor(begin(this, 'get', arguments), toDOMString(name));
    }

    getName(constructor: unknown): string | null {
      const registry = begin(this, 'getName', arguments);
      if (typeof constructor !== 'function') throw typeError(win, 'getName() needs a constructor.');
      return nameOfConstructor(registry, constructor as CustomElementConstructor);
    }

    whenDefined(name: unknown): Promise<unknown> {
      try {
        return promiseDefinition(begin(this, 'whenDefined', arguments), toDOMString(name));
      } catch (error) {
        return intrinsicOf(win, 'Promise').reject(error as Error);
      }
    }

    // https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-upgrade
    upgrade(root: Node): void {
      const registry = begin(this, 'upgrade', arguments);
      if (!isNode(root)) throw typeError(win, 'upgrade() needs a node.');
      withTreeCall(watching.allWatchersOf(root), () => {
        nativeTwin(registry)?.upgrade?.(root);
        if (engine.isActive) listUpgradable(registry, root).forEach(tryToUpgrade);
      });
    }
  }
  /* eslint-enable prefer-rest-params */

  return CustomElementRegistry;
}

/** The elements of a class that goes to the native registry will be :defined, and some may have a shadow root already. */
function seekNativeShadowHosts(native: CustomElementRegistry): void {
  const { define } = native;
  native.define = (name, constructor, options) => {
    includeKind(removalSearch, options?.extends ?? name);
    define(name, constructor, options);
  };
}

/** To the native registry of a window that we do not serve, our elements are undefined. */
function warnIfUpgradedAgain(element: Element, state: ElementState | undefined): void {
  if (!isCustom(state) || !isNativelyDefined(element, isAutonomous(state.definition!))) return;
  warn(
    `Another window's native registry has upgraded this <${state.definition!.name}> again. Make it there instead:`,
    element,
  );
}

export function replaceRegistry(realm: Realm): void {
  const { win, nativeRegistry } = realm;
  const constructor = createRegistryInterface(realm);
  const object = Object.create(constructor.prototype) as object;
  realm.globalRegistry = createRegistry(realm, object);
  if (nativeRegistry) {
    registries.set(readGlobal(win, 'customElements'), realm.globalRegistry);
    seekNativeShadowHosts(nativeRegistry);
  }
  subscribe(adoptingSteps, warnIfUpgradedAgain);
  exposeInterface(win, NAME, constructor);
  defineMembers(win, {
    get customElements() {
      return object;
    },
    // [Replaceable]
    set customElements(value) {
      defineValue(win, 'customElements', value, true);
    },
  });
}
