// Connects a window's DOM to the engine.
import { activeDefinition, constructHTMLElement } from '../engine/construction.js';
import { onIdle, subscribe } from '../engine/hooks.js';
import { realms } from '../engine/realms.js';
import { type Definition, type DefinitionSteps, isAutonomous, type Realm } from '../engine/records.js';
import { type Brand, type Options, REGISTRY_METHODS, usableRegistry } from '../platform/detection.js';
import { registerRealm, typeError } from '../platform/errors.js';
import { globalOf, intrinsicOf, keepGlobals, keyOf, prototypeOf } from '../platform/globals.js';
import { replaceConstructors } from '../platform/interfaces.js';
import { captureNatives } from '../platform/natives.js';
import { disguiseReplacements, type Method } from '../platform/patch.js';
import { captureSchedulers } from '../platform/scheduling.js';
import { probeSupport } from '../platform/support.js';
import { type Global, type Interface, read, sharesRegistry } from '../platform/world.js';
import { abandonCalls } from '../tracking/calls.js';
import { seekUndefined, startSearches } from '../tracking/searches.js';
import { addDefinition, customize, deliverBeforeEvents, wrapSettersOf } from './activation.js';
import { wrapCommonMembers } from './members.js';
import { replaceRegistry } from './registry-interface.js';
import { SOLE_REGISTRY_MEMBERS } from './table.generated.js';

/** A kind of place that the engine runs in. Each has a folder in src/hosts/. */
export interface Host {
  /** An entry takes the first of its hosts that suits the window. */
  suits(win: Global, options: Options, nativeSupport: Brand['nativeSupport']): boolean;
  /** Runs once, for the engine's first window, and sets the host's answers. */
  start(): void;
  install(win: Global): Realm;
}

/** Replaces HTMLElement and its kin. They are plain functions, so that classes compiled to ES5 can call them. */
export function replaceElementConstructors(realm: Realm): void {
  const { win } = realm;
  replaceConstructors(win, /^HTML\w*Element$/, (native, name) => {
    function HTMLConstructor(this: object | undefined): object {
      const newTarget = (new.target || this?.constructor) as Interface | typeof HTMLConstructor | undefined;
      if (newTarget && newTarget !== HTMLConstructor) {
        const definition = activeDefinition(realm, newTarget);
        if (definition) return constructHTMLElement(realm, definition, name, Object.getPrototypeOf(this) as object);
        const element = realm.constructNatively(realm, native, newTarget as Interface);
        if (element) return element;
      }
      throw typeError(win, `Illegal constructor: ${name} needs a subclass that was given to customElements.define().`);
    }
    return HTMLConstructor;
  });
}

/** Runs once, before the first window is patched. */
export function startEngine(win: Global, host: Host): void {
  captureSchedulers();
  captureNatives();
  probeSupport(win);
  startSearches();
  subscribe(onIdle, abandonCalls);
  host.start();
}

/** The native methods, bound now because a host may patch them. */
function bindMethods(registry: CustomElementRegistry): CustomElementRegistry {
  const bound: Record<string, unknown> = {};
  for (const name of REGISTRY_METHODS) bound[name] = read<Method | undefined>(registry, name)?.bind(registry);
  return bound as unknown as CustomElementRegistry;
}

/** The browser's interfaces inherit from one another, whatever their globals hold. Old engines' do not. */
function findNativeHTMLElement(win: Global): Interface {
  const { constructor } = prototypeOf(win, 'HTMLDivElement')!;
  const parent = Object.getPrototypeOf(constructor) as Interface;
  return parent.prototype === prototypeOf(win, 'HTMLElement') ? parent : globalOf(win, 'HTMLElement');
}

/** The constructors that the engine calls later. A prototype can be found without its global. */
const NEEDED_LATER = ['DOMException', 'MutationObserver', 'Promise', 'TypeError'];

/** The host goes on to give it a global registry. */
export function createRealm(win: Global, stepsFor: (native?: CustomElementRegistry) => DefinitionSteps): Realm {
  // A content script's is the page's.
  const native = sharesRegistry ? undefined : usableRegistry(win);
  const nativeRegistry = native && bindMethods(native);
  const members = {
    win,
    lastDocument: win.document,
    nativeRegistry,
    nativeHTMLElement: findNativeHTMLElement(win),
    previousHTMLElement: globalOf(win, 'HTMLElement') as Interface,
    features: [] as string[],
  };
  const realm = Object.assign(members, stepsFor(nativeRegistry)) as Realm;
  realms.set(win.document, realm).set(keyOf(win), realm);
  keepGlobals(win, NEEDED_LATER);
  registerRealm(win);
  deliverBeforeEvents(win);
  // Our functions are all of our own window, and the other's scripts may ask about them too.
  for (const { prototype } of [Function, intrinsicOf(win, 'Function')]) disguiseReplacements(prototype);
  return realm;
}

/** Libraries save a built-in's setters, to watch a field's value, so those do not wait for an observed attribute. */
function addWithSetters(definition: Definition): void {
  if (!isAutonomous(definition)) wrapSettersOf(definition);
  addDefinition(definition);
}

const AS_SOLE_REGISTRY: DefinitionSteps = {
  addDefinition: addWithSetters,
  customize,
  // Only the constructor that we replaced can tell whether a class is the native registry's, or an adapter's.
  constructNatively({ nativeRegistry }, base, newTarget) {
    try {
      return nativeRegistry && (Reflect.construct(base, [], newTarget) as object);
    } catch {
      return undefined;
    }
  },
};

/** Gives a window a registry of ours, in place of any that it has. */
export function takeOverWindow(win: Global): Realm {
  const realm = createRealm(win, () => AS_SOLE_REGISTRY);
  seekUndefined();
  replaceRegistry(realm);
  replaceElementConstructors(realm);
  wrapCommonMembers(win, SOLE_REGISTRY_MEMBERS);
  return realm;
}
