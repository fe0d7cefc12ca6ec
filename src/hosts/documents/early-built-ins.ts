// A registry that lacks customized built-ins takes the definition of one for an autonomous element's. If that came before
// us, it still has the class, and an element with that `is` value tells which tag it extends. No registry can be listed,
// so we take over each such definition when its name is first met.
import { addElementDefinition, builtInInterface, redirectSuper } from '../../engine/define.js';
import { documentOf } from '../../engine/realms.js';
import type { Definition, Realm } from '../../engine/records.js';
import { engine } from '../../engine/registry.js';
import { reportException, warn } from '../../platform/errors.js';
import { globalOf, nameOfPrototype } from '../../platform/globals.js';
import { inherits } from '../../platform/interfaces.js';
import { dom } from '../../platform/natives.js';
import { type Interface, isNative } from '../../platform/world.js';
import { withCall } from '../../tracking/calls.js';

/** The classes that leave nothing to find out: they were given to us, or we have tried to take them over. */
const knownClasses = new WeakSet<object>();

const interfaceOf = (constructor: Interface): string => nameOfPrototype(constructor.prototype);

/** The registry may also give a class of another world, or one that another polyfill of built-ins is serving. */
function isEarly({ win }: Realm, constructor?: Interface): constructor is CustomElementConstructor {
  const base = constructor && !knownClasses.has(constructor) && (globalOf(win, interfaceOf(constructor)) as Interface);
  // Ours turns into the string of what it replaced.
  return isNative(base) && inherits(constructor!.prototype, (base as Interface).prototype);
}

export function earlyClass(realm: Realm, name: string | null): CustomElementConstructor | undefined {
  const constructor = realm.nativeRegistry?.get(name!);
  return isEarly(realm, constructor) ? constructor : undefined;
}

/** Defines an early class for the first of some tags that it can extend. */
function takeOver(realm: Realm, name: string | null, tags: string[]): Definition | undefined {
  const constructor = earlyClass(realm, name);
  if (!constructor) return undefined;
  const elementInterface = interfaceOf(constructor);
  const base = tags.find((tag) => builtInInterface(documentOf(realm), tag) === elementInterface);
  if (!base) return undefined;
  const registry = realm.globalRegistry;
  knownClasses.add(constructor);
  try {
    addElementDefinition(registry, name!, constructor, elementInterface, base);
  } catch (exception) {
    reportException(exception, constructor);
  }
  // A class for <section> or the like may be an autonomous element's after all, so `new` stays the browser's.
  if (elementInterface === 'HTMLElement' && registry.byConstructor.delete(constructor))
    knownClasses.delete(constructor);
  return registry.byName.get(name!);
}

function findEarlyDefinition(element: Element, name: string): Definition | undefined {
  const registry = engine.registryOf(element);
  return registry?.isScoped === false ? takeOver(registry.realm, name, [dom.localName(element)]) : undefined;
}

/** The tags that have an interface to themselves, but not one of their own name. */
const ABBREVIATED_TAGS = ['a', 'caption', 'dl', 'img', 'ol', 'p', 'tr', 'ul'];

export function takeOverWhenMet(realm: Realm, native: CustomElementRegistry): void {
  engine.findEarlyDefinition = findEarlyDefinition;
  const { addDefinition, constructNatively } = realm;
  const { get } = native;
  // So that `new` reaches us, even if it makes the first element.
  native.get = (name) => {
    const constructor = get(name);
    if (isEarly(realm, constructor) && interfaceOf(constructor) !== 'HTMLElement') redirectSuper(realm, constructor);
    return constructor;
  };
  realm.addDefinition = (definition) => {
    knownClasses.add(definition.elementConstructor);
    addDefinition(definition);
  };
  realm.constructNatively = (_, base, newTarget) => {
    const name = knownClasses.has(newTarget) ? null : native.getName?.(newTarget as CustomElementConstructor);
    const tag = name && interfaceOf(base).slice('HTML'.length, -'Element'.length).toLowerCase();
    if (tag && withCall([], () => takeOver(realm, name, [tag, ...ABBREVIATED_TAGS])))
      return Reflect.construct(base.prototype.constructor, [], newTarget) as object;
    const element = constructNatively(realm, base, newTarget) as Element;
    if (name && realm.globalRegistry.byName.has(name))
      warn(`<${name}> was defined before the polyfill, so use createElement() with "is":`, element);
    return element;
  };
}
