// The CustomElementRegistry interface: argument conversion in front of src/algorithms/define.ts.
import { define, getConstructor, getName, nativeTwin, whenDefined } from '../algorithms/define.js';
import { insertElements } from '../algorithms/mutation.js';
import { isPrivate, own } from '../algorithms/ownership.js';
import { createRegistry, documentOf, type Realm, registries, type Registry, scoping } from '../algorithms/registry.js';
import { candidateName } from '../algorithms/state.js';
import { discoverElements } from '../algorithms/traversal.js';
import { tryToUpgrade } from '../algorithms/upgrade.js';
import { typeError } from '../host/errors.js';
import { defineGlobal, exposeInterface } from '../host/interfaces.js';
import { REGISTRY_METHODS } from '../host/native-support.js';
import { isConnected, isNode, nodeDocument } from '../host/natives.js';
import { defineValue, type Method, wrap } from '../host/patch.js';
import { isConstructor, requireArguments, toDictionary, toDOMString, unwrap } from '../host/webidl.js';
import { intrinsics, read } from '../host/world.js';
import { listInterleaved, withInterleavedCall } from './members/interleaving.js';
import { isActive } from './tracking/activity.js';
import { withCall } from './tracking/calls.js';
import { allWatchersOf } from './tracking/roots.js';

const NAME = 'CustomElementRegistry';

// https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-upgrade
function upgradeTree(registry: Registry, root: Node): void {
  discoverElements(root);
  const elements = listInterleaved(root).filter((element) => scoping.registryOf(element) === registry);
  if (isPrivate) {
    // This is how an extension takes over elements that it did not make, those that are still undefined included.
    const candidates = elements.filter((element) => candidateName(element) !== null);
    candidates.forEach(own);
    if (isConnected(root)) insertElements(candidates, nodeDocument(root));
  }
  elements.forEach(tryToUpgrade);
}

export function installRegistry(realm: Realm, nativeObject: object | undefined): void {
  const { win } = realm;

  const begin = (object: object, method: string, args: IArguments, count = 1): Registry => {
    const registry = unwrap(win, registries, object, NAME);
    requireArguments(win, method, args, count);
    return registry;
  };

  /* eslint-disable prefer-rest-params -- Web IDL counts the arguments, and gives each method a length. */
  class CustomElementRegistry {
    constructor() {
      if (!scoping.toRegistry) throw typeError(win, 'Illegal constructor.');
      createRegistry(realm, this, true);
    }

    define(name: unknown, constructor: unknown, options: unknown = undefined): void {
      const registry = begin(this, 'define', arguments, 2);
      const tag = toDOMString(name);
      const notConstructor = (): TypeError => typeError(win, `The class of <${tag}> is not a constructor.`);
      if (typeof constructor !== 'function') throw notConstructor();
      const base = toDictionary(win, options, `The options of <${tag}>`).extends;
      const baseName = base === undefined ? base : toDOMString(base);
      if (!isConstructor(constructor)) throw notConstructor();
      withCall(allWatchersOf(documentOf(realm)), () => define(registry, tag, constructor, baseName));
    }

    get(name: unknown): unknown {
      return getConstructor(begin(this, 'get', arguments), toDOMString(name));
    }

    getName(constructor: unknown): string | null {
      const registry = begin(this, 'getName', arguments);
      if (typeof constructor !== 'function') throw typeError(win, 'getName() needs a constructor.');
      return getName(registry, constructor as CustomElementConstructor);
    }

    whenDefined(name: unknown): Promise<unknown> {
      try {
        return whenDefined(begin(this, 'whenDefined', arguments), toDOMString(name));
      } catch (error) {
        return intrinsics(win).Promise.reject(error as Error);
      }
    }

    upgrade(root: Node): void {
      const registry = begin(this, 'upgrade', arguments);
      if (!isNode(root)) throw typeError(win, 'upgrade() needs a node.');
      withInterleavedCall(allWatchersOf(root), () => {
        nativeTwin(registry)?.upgrade?.(root);
        if (isActive || !realm.builtInsOnly) upgradeTree(registry, root);
      });
    }
  }
  /* eslint-enable prefer-rest-params */

  const { prototype } = CustomElementRegistry;
  const object = realm.builtInsOnly ? nativeObject! : (Object.create(prototype) as object);
  realm.globalRegistry = createRegistry(realm, object, false);
  if (nativeObject) registries.set(nativeObject, realm.globalRegistry);

  if (realm.builtInsOnly) {
    // The native object stays, and so do any scoped registries beside it.
    wrap(
      win.CustomElementRegistry.prototype,
      REGISTRY_METHODS,
      (native, name) =>
        function (...args) {
          return (this === object ? read<Method>(prototype, name) : native).apply(this, args);
        },
    );
    return;
  }
  exposeInterface(win, NAME, CustomElementRegistry);
  defineGlobal(win, 'customElements', {
    get: () => object,
    // [Replaceable]
    set: (value) => defineValue(win, 'customElements', value, true),
    enumerable: true,
    configurable: true,
  });
}
