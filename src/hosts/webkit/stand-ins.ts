// The native registry gets a stand-in for each class, because it cannot be told to wait. Nearly always the stand-in
// only calls the class. During a hold it leaves the element blank, and our engine runs the class in its turn.
import { activeDefinition, construct } from '../../engine/construction.js';
import { withElementQueue } from '../../engine/reactions.js';
import { documentOf } from '../../engine/realms.js';
import {
  type Callback,
  type CallbackName,
  type Definition,
  type DefinitionSteps,
  type ElementState,
  isAutonomous,
  type Realm,
} from '../../engine/records.js';
import { engine } from '../../engine/registry.js';
import { ensureState } from '../../engine/state.js';
import { defineValue, label } from '../../platform/patch.js';
import { type Interface, readMember } from '../../platform/world.js';
import { isParsing } from '../../tracking/replay.js';
import { catchUpAround } from '../../tracking/watchers.js';
import { addDefinition, customize } from '../../wrappers/activation.js';
import { handBack, isHolding, postponeUpgrade, relay } from './held-reactions.js';
import { noteNativeDefinition } from './interleaving.js';

/** The stand-in that has just called its class. */
let running: object | undefined;

/** Whether the next stand-in to run is making an element for `createElement`, and not upgrading one. */
let isCreating = false;

export function whileCreating<T>(steps: () => T): T {
  isCreating = true;
  try {
    return withElementQueue(steps);
  } finally {
    isCreating = false;
  }
}

/** Classes that a native scoped registry has too. It has no stand-ins, and runs them itself. */
export const scopedClasses = new WeakSet<object>();

/** What `super()` returns to an autonomous class. One that the native registry got by another way stands for itself. */
function constructNatively(native: Interface, newTarget: object, standIn: object): object {
  if (standIn !== running && scopedClasses.has(newTarget)) {
    try {
      return Reflect.construct(native, [], newTarget as Interface) as object;
    } catch {
      // No scoped registry is running it, so it was a plain `new`.
    }
  }
  running = undefined;
  return Reflect.construct(native, [], standIn as Interface) as object;
}

/** Inside document.write(), no microtask tells us of the built-ins that the parser has made so far. */
function catchUpWithParser(realm: Realm): void {
  const document = documentOf(realm);
  if (isParsing(document)) withElementQueue(() => catchUpAround(document));
}

function createRelays({ lifecycleCallbacks }: Definition): object {
  // An element whose upgrade is postponed must hear that it is connected, whatever its class listens for.
  const relays: Record<string, Callback> = { connectedCallback: relay('connectedCallback', () => {}) };
  for (const name of Object.keys(lifecycleCallbacks) as CallbackName[]) {
    const callback = lifecycleCallbacks[name];
    if (callback) relays[name] = relay(name, callback);
  }
  return relays;
}

function createStandIn(definition: Definition): CustomElementConstructor {
  const { elementConstructor, elementPrototype, observedAttributes, disabledFeatures, formAssociated } = definition;
  const { realm } = definition.registry;

  function takeBlankElement(): ElementState {
    const element = Reflect.construct(realm.nativeHTMLElement, [], StandIn) as Element;
    return ensureState(Object.setPrototypeOf(element, realm.nativeHTMLElement.prototype));
  }

  function StandIn(): unknown {
    const isUpgrade = engine.isActive && !isCreating;
    isCreating = false;
    if (isUpgrade && isHolding()) {
      const { element } = takeBlankElement();
      postponeUpgrade(element, definition);
      return element;
    }
    // Inside a postponed upgrade of the same class, it is our construction stack that super() looks at.
    if (isUpgrade && activeDefinition(realm, elementConstructor)) {
      return construct(definition, takeBlankElement(), true);
    }
    if (isUpgrade) catchUpWithParser(realm);
    running = StandIn;
    return new elementConstructor();
  }

  label(StandIn, 'name', definition.name);
  StandIn.prototype = createRelays(definition);
  return Object.defineProperties(StandIn as unknown as CustomElementConstructor, {
    observedAttributes: { value: observedAttributes },
    disabledFeatures: { value: disabledFeatures },
    formAssociated: {
      // By now define() has taken the prototype that it reads the callbacks from. Elements get the class's.
      get() {
        StandIn.prototype = elementPrototype;
        return formAssociated;
      },
    },
  });
}

/**
 * A built-in's stand-in only has the native registry keep the promises that earlier scripts may hold. A tag of that name
 * stays a plain element, but matches :defined.
 */
function createIdleStandIn({ nativeHTMLElement }: Realm): CustomElementConstructor {
  function StandIn(): unknown {
    return Object.setPrototypeOf(Reflect.construct(nativeHTMLElement, [], StandIn), nativeHTMLElement.prototype);
  }
  return StandIn as unknown as CustomElementConstructor;
}

/** Gives a window's native registry a stand-in for each class. */
export function shareDefinitions(registry?: CustomElementRegistry): DefinitionSteps {
  const native = registry!;
  const { get, getName } = native;
  const standIns = new WeakMap<object, CustomElementConstructor>();
  const classes = new WeakMap<object, CustomElementConstructor>();
  const isFirstScript = readMember(document, 'currentScript') && readMember(document, 'scripts').length === 1;

  native.get = (name) => classes.get(get(name)!) || get(name);
  // `define()` must refuse a class twice over, also in a Safari that has no `getName()`.
  native.getName = (constructor) =>
    getName ? getName(standIns.get(constructor) || constructor) : standIns.get(constructor)?.name || null;

  function share({ name, elementConstructor }: Definition, standIn: CustomElementConstructor): void {
    classes.set(standIn, elementConstructor);
    // A promise from before us is the native registry's, and this has it give the class.
    defineValue(standIn, 'then', (resolve: (value: unknown) => void) => resolve(elementConstructor));
    native.define(name, standIn);
  }

  function addBuiltIn(definition: Definition): void {
    addDefinition(definition);
    try {
      if (!isFirstScript) share(definition, createIdleStandIn(definition.registry.realm));
    } catch {
      // It has the name from before us, or refuses one that the standard now allows. So no promise waits for it.
    }
  }

  return {
    addDefinition(definition) {
      if (!isAutonomous(definition)) return addBuiltIn(definition);
      noteNativeDefinition(definition.name);
      const standIn = createStandIn(definition);
      standIns.set(definition.elementConstructor, standIn);
      share(definition, standIn);
    },
    customize: (state, definition) => (isAutonomous(definition) ? handBack(state) : customize(state, definition)),
    constructNatively(realm, base, newTarget) {
      const standIn = standIns.get(newTarget);
      // An ES5 adapter would construct the class in the place of its stand-in.
      const isAdapted = standIn && base === realm.previousHTMLElement;
      return constructNatively(isAdapted ? realm.nativeHTMLElement : base, newTarget, standIn || newTarget);
    },
  };
}
