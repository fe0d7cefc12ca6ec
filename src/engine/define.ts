// The methods of CustomElementRegistry that add and await definitions.
import { PACKAGE } from '../platform/detection.js';
import { domException, notSupported, typeError } from '../platform/errors.js';
import { interfaceName, intrinsicOf } from '../platform/globals.js';
import { inherits, rebase } from '../platform/interfaces.js';
import { dom } from '../platform/natives.js';
import { support } from '../platform/support.js';
import { isObject, toStrings } from '../platform/webidl.js';
import { HTML_NAMESPACE, read } from '../platform/world.js';
import { runningRegistries } from './failure.js';
import { documentOf } from './realms.js';
import type { Callback, CallbackName, Definition, Realm, Registry } from './records.js';
import { engine, isValidCustomElementName } from './registry.js';

/** The part of `define()` that reads the class. The order of the reads is observable. */
function createDefinition(
  registry: Registry,
  name: string,
  localName: string,
  elementInterface: string,
  elementConstructor: CustomElementConstructor,
): Definition {
  const { win } = registry.realm;
  const prototype = elementConstructor.prototype as unknown;
  if (!isObject(prototype)) throw typeError(win, `The prototype of <${name}> must be an object.`);

  const lifecycleCallbacks: Definition['lifecycleCallbacks'] = {};
  const readCallbacks = (...names: CallbackName[]): void => {
    for (const key of names) {
      const callback = prototype[key];
      if (callback !== undefined && typeof callback !== 'function') {
        throw typeError(win, `The ${key} of <${name}> must be a function.`);
      }
      lifecycleCallbacks[key] = callback as Callback | undefined;
    }
  };
  const readStrings = (key: string): string[] =>
    toStrings(win, read(elementConstructor, key), `The ${key} of <${name}>`);

  readCallbacks('connectedCallback', 'disconnectedCallback');
  if (support.hasMoveBefore) readCallbacks('connectedMoveCallback');
  readCallbacks('adoptedCallback', 'attributeChangedCallback');
  const observedAttributes = new Set(lifecycleCallbacks.attributeChangedCallback && readStrings('observedAttributes'));
  const disabledFeatures = readStrings('disabledFeatures');
  const formAssociated = !!read(elementConstructor, 'formAssociated');
  if (formAssociated) {
    readCallbacks('formAssociatedCallback', 'formResetCallback', 'formDisabledCallback', 'formStateRestoreCallback');
  }

  return {
    registry,
    name,
    localName,
    elementInterface,
    elementConstructor,
    elementPrototype: prototype,
    lifecycleCallbacks,
    observedAttributes,
    disabledFeatures,
    formAssociated,
  };
}

/** A global registry also answers for what the native one holds. */
export const nativeTwin = (registry: Registry): Partial<CustomElementRegistry> | undefined =>
  registry.isScoped ? undefined : registry.realm.nativeRegistry;

export const getConstructor = (registry: Registry, name: string): CustomElementConstructor | undefined =>
  registry.byName.get(name)?.elementConstructor || nativeTwin(registry)?.get!(name);

export const nameOfConstructor = (registry: Registry, constructor: CustomElementConstructor): string | null =>
  registry.byConstructor.get(constructor)?.name || nativeTwin(registry)?.getName?.(constructor) || null;

function checkName(registry: Registry, name: string): void {
  if (!isValidCustomElementName(name)) {
    throw domException(
      registry.realm.win,
      'SyntaxError',
      `"${name}" is not a valid custom element name: start with a-z, include a hyphen, and avoid capitals, spaces and reserved names.`,
    );
  }
}

// https://dom.spec.whatwg.org/#concept-element-interface
export function builtInInterface(document: Document, name: string): string | undefined {
  if (name.includes('-')) return undefined;
  try {
    const element = dom.createElementNS(document, HTML_NAMESPACE, name);
    const found = interfaceName(element);
    return dom.localName(element) === name && found !== 'HTMLUnknownElement' ? found : undefined;
  } catch {
    return undefined;
  }
}

const refusal = ({ win }: Realm, name: string, cause: string): DOMException =>
  notSupported(win, `Cannot define <${name}>: ${cause}.`);

/** Such a class was declared before we loaded, and its `super()` calls the browser's constructor. */
const extendsOriginal = (realm: Realm, constructor: unknown): boolean =>
  inherits(constructor, realm.nativeHTMLElement) || inherits(constructor, realm.previousHTMLElement);

/** Has any class's `super()` call our constructor. Returns false if it cannot be done. */
export const redirectSuper = (realm: Realm, constructor: unknown): boolean =>
  !extendsOriginal(realm, constructor) || rebase(realm.win, constructor as CustomElementConstructor);

// https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-define
export function defineElement(
  registry: Registry,
  name: string,
  constructor: CustomElementConstructor,
  base?: string,
): void {
  const { realm } = registry;
  const refuse = (cause: string): DOMException => refusal(realm, name, cause);
  checkName(registry, name);
  if (getConstructor(registry, name)) throw refuse('the name is already defined');
  const otherName = nameOfConstructor(registry, constructor);
  if (otherName) throw refuse(`its class is already defined as <${otherName}>`);
  const isBuiltIn = base !== undefined;
  if (isBuiltIn && registry.isScoped) throw refuse('a scoped registry takes no customized built-ins');
  const elementInterface = isBuiltIn ? builtInInterface(documentOf(realm), base) : 'HTMLElement';
  if (!elementInterface) throw refuse(`"${base}" is not a built-in HTML element`);
  if (runningRegistries.has(registry)) throw refuse('another definition is being read');

  // The native registry has every feature that such a class could count on, which a lean entry has not.
  const native = (!isBuiltIn || support.hasIsValues) && nativeTwin(registry);
  if (native && extendsOriginal(realm, constructor)) native.define!(name, constructor, { extends: base });
  else addElementDefinition(registry, name, constructor, elementInterface, base);
  registry.whenDefinedPromises.get(name)?.resolve(constructor);
  registry.whenDefinedPromises.delete(name);
}

/** The steps of `define()` after it has checked its arguments. */
export function addElementDefinition(
  registry: Registry,
  name: string,
  constructor: CustomElementConstructor,
  elementInterface: string,
  localName = name,
): void {
  const { realm } = registry;
  if (!redirectSuper(realm, constructor))
    throw refusal(realm, name, `its class is ES5 or frozen. Load ${PACKAGE} first`);
  let definition;
  runningRegistries.add(registry);
  try {
    definition = createDefinition(registry, name, localName, elementInterface, constructor);
  } finally {
    runningRegistries.delete(registry);
  }
  engine.checkDefinition?.(definition);
  realm.addDefinition(definition);
}

// https://html.spec.whatwg.org/multipage/custom-elements.html#dom-customelementregistry-whendefined
export function promiseDefinition(registry: Registry, name: string): Promise<unknown> {
  checkName(registry, name);
  const Promise = intrinsicOf(registry.realm.win, 'Promise');
  const constructor = getConstructor(registry, name);
  if (constructor) return Promise.resolve(constructor);
  let entry = registry.whenDefinedPromises.get(name);
  if (!entry) {
    let resolve!: (constructor: unknown) => void;
    const promise = new Promise((fulfil) => (resolve = fulfil));
    entry = { promise, resolve };
    registry.whenDefinedPromises.set(name, entry);
    // An older native registry may refuse a name that the standard now allows.
    nativeTwin(registry)?.whenDefined!(name).then(
      () => resolve(getConstructor(registry, name)),
      () => {},
    );
  }
  return entry.promise;
}
