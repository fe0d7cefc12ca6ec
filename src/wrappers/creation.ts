// createElement(), createElementNS() and attachShadow(). The browser makes the node, and so checks the arguments.
import { createCustomElement } from '../engine/create.js';
import { onCreated } from '../engine/hooks.js';
import { windowOf } from '../engine/realms.js';
import { engine, lookUpDefinition, tracks } from '../engine/registry.js';
import { states } from '../engine/state.js';
import { notSupported } from '../platform/errors.js';
import { dom } from '../platform/natives.js';
import { isElement, isNode } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { isObject, toDOMString } from '../platform/webidl.js';
import { HTML_NAMESPACE } from '../platform/world.js';
import { beginCall, endCall } from '../tracking/calls.js';
import { setIsValue } from '../tracking/is-value.js';
import { stepsSearch } from '../tracking/searches.js';
import { catchUpAround } from '../tracking/watchers.js';
import { watching } from '../tracking/watching.js';

// https://dom.spec.whatwg.org/#flatten-element-creation-options
/** Reads the options once, and leaves in `args` what the browser should get in their place. */
export function flattenOptions(
  args: unknown[],
  index: number,
): { is?: string; customElementRegistry?: unknown } | undefined {
  const options = args[index];
  if (!isObject(options)) return undefined;
  args[index - 1] = toDOMString(args[index - 1]);
  const { customElementRegistry, is } = options;
  return (args[index] = { is: is === undefined ? is : toDOMString(is), customElementRegistry });
}

function create(native: Method, document: Document, args: unknown[], optionsIndex: number): Element {
  const is = args.length > optionsIndex ? flattenOptions(args, optionsIndex)?.is : undefined;
  const element = native.apply(document, args) as Element;
  onCreated.run?.(element, engine.registryOf(document));
  const name = dom.localName(element);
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

/** Whether a name, given without options, makes an element that has no steps. */
function isPlainName(name: unknown): boolean {
  if (typeof name !== 'string' || tracks.everyNode || (engine.isActive && name.includes('-'))) return false;
  return !onCreated.run || !(name.includes(':') || stepsSearch.names.has(name.toLowerCase()));
}

export const createElement = (native: Method): Method =>
  method({
    steps(...args) {
      return args.length === 1 && isPlainName(args[0])
        ? native.call(this, args[0])
        : create(native, this as Document, args, 1);
    },
  });

export const createElementNS = (native: Method): Method =>
  method({
    steps(...args) {
      return args.length === 2 && isPlainName(args[1])
        ? native.apply(this, args)
        : create(native, this as Document, args, 2);
    },
  });

/** Makes an element for one of our definitions. `finish` may give one like it in its place. */
export function createBareElement(
  document: Document,
  name: string,
  is?: string,
  finish = (made: Element) => made,
): Element {
  const element = finish(dom.createElementNS(document, HTML_NAMESPACE, name, { is }));
  if (is) setIsValue(element, is);
  return element;
}

/** Until then, a feature that starts has missed nothing in a shadow tree. */
export let hasAttachedRoots = false;

export const attachShadow = (native: Method): Method =>
  method({
    steps(...args) {
      if (!isElement(this) || !isObject(args[0])) return native.apply(this, args);
      const known = states.get(this);
      const definition = known?.definition || (engine.isActive ? lookUpDefinition(this) : undefined);
      if (definition && definition.disabledFeatures.indexOf('shadow') >= 0) {
        throw notSupported(windowOf(this), `<${definition.name}> lists "shadow" in its disabledFeatures.`);
      }
      const root = native.apply(this, args) as ShadowRoot;
      if (known?.attachedRoot) {
        // Taking over a declarative root empties it. The member is not [CEReactions], so it has no queue of its own.
        catchUpAround(root);
        return root;
      }
      // Another polyfill's root may be no part of the tree that we see.
      if (!isNode(root)) return root;
      hasAttachedRoots = true;
      watching.trackShadowRoot(this, root);
      const state = known || states.get(this);
      if (state) state.hasEarlyRoot = !state.definition;
      // Another script may change a shadow tree during the very call that connects it, so it is watched from the start.
      watching.watchRoot(root);
      return root;
    },
  });
