// createElement() and createElementNS(). The engine makes the element, and so checks the arguments.
import { createCustomElement } from '../../algorithms/create.js';
import { notify, onCreated } from '../../algorithms/hooks.js';
import { setIsValue } from '../../algorithms/is-value.js';
import { lookUpDefinition, type Registry, scoping, windowOf } from '../../algorithms/registry.js';
import { notSupported } from '../../host/errors.js';
import { localName } from '../../host/natives.js';
import type { Method } from '../../host/patch.js';
import { isObject, toDOMString } from '../../host/webidl.js';
import { isActive } from '../tracking/activity.js';
import { beginCall, endCall } from '../tracking/calls.js';
import { interleaving } from './interleaving.js';

interface CreationOptions {
  readonly is?: string;
  /** Undefined means the document's. */
  readonly registry?: Registry | null;
}

const NO_OPTIONS: CreationOptions = {};

// https://dom.spec.whatwg.org/#flatten-element-creation-options
/** Reads the options once, and leaves in `args` what the engine should get in their place. */
function flattenOptions(document: Document, args: unknown[], index: number): CreationOptions {
  const options = args[index];
  if (!isObject(options)) return NO_OPTIONS;
  args[index - 1] = toDOMString(args[index - 1]);
  const { customElementRegistry, is: isOption } = options;
  const is = isOption === undefined ? undefined : toDOMString(isOption);
  if (customElementRegistry === undefined || !scoping.toRegistry) {
    args[index] = { is, customElementRegistry };
    return { is };
  }
  const registry = scoping.toRegistry(customElementRegistry, document, true);
  if (is !== undefined) throw notSupported(windowOf(document), 'Give either "is" or "customElementRegistry".');
  args[index] = {};
  return { registry };
}

const createAtOnce = (native: Method, document: Document, args: unknown[]): unknown =>
  interleaving!.create(() => native.apply(document, args));

function create(native: Method, document: Document, args: unknown[], optionsIndex: number): Element {
  const { is, registry } = args.length > optionsIndex ? flattenOptions(document, args, optionsIndex) : NO_OPTIONS;
  const element = (interleaving ? createAtOnce(native, document, args) : native.apply(document, args)) as Element;
  if (onCreated.length > 0)
    notify(onCreated, element, registry === undefined ? scoping.registryOf(document) : registry);
  const name = localName(element);
  const isAutonomous = name.includes('-');
  if (!isAutonomous) {
    if (is === undefined) return element;
    setIsValue(element, is);
  }
  const definition = lookUpDefinition(element, isAutonomous ? name : is, name);
  if (!definition) return element;

  const start = beginCall();
  try {
    return createCustomElement(element, definition);
  } finally {
    endCall(start);
  }
}

export const createElement = (native: Method): Method =>
  function (...args) {
    const name = args[0];
    const isPlain = args.length === 1 && typeof name === 'string' && !(isActive && name.includes('-'));
    if (isPlain && onCreated.length === 0) return native.call(this, name);
    return create(native, this as Document, args, 1);
  };

export const createElementNS = (native: Method): Method =>
  function (...args) {
    return create(native, this as Document, args, 2);
  };
