// The `customElementRegistry` option, and that of the earlier draft, which @open-wc/scoped-elements and
// @lit-labs/scoped-registry-mixin use. These wrappers lie over the engine's, which never see either.
import { notSupported } from '../../platform/errors.js';
import { prototypeOf } from '../../platform/globals.js';
import { isElement, isNode, nodeDocument } from '../../platform/nodes.js';
import { defineValue, type Method, method, wrap, wrapOnDocument } from '../../platform/patch.js';
import { isObject, unwrap } from '../../platform/webidl.js';
import { type Global, read } from '../../platform/world.js';
import { flattenOptions, registries, type Registry, states, windowOf } from '../engine.js';
import { associateRoot, registryOf, startTracking, withRequested } from './association.js';
import { toBrowserRegistry } from './browser-registries.js';

const OPTION_NAMES = ['customElements', 'registry'];

const hasDraftOption = (init: object): boolean => 'customElements' in init || 'registry' in init;

/** Browsers ignore these options. So no getter is run for them, and a value counts only if it is a registry. */
function draftOption(init: object): unknown {
  if (!hasDraftOption(init)) return undefined;
  const values = OPTION_NAMES.map((name) => Object.getOwnPropertyDescriptor(init, name)?.value as object);
  return values.find((value) => registries.has(value));
}

/** The options that make a document's method use a shadow root's registry. Only a scoped one needs any. */
function optionsFor(root: ShadowRoot, options?: unknown): object | undefined {
  const registry = registryOf(root);
  const own = isObject(options) ? options : undefined;
  return registry?.isScoped && own?.is === undefined ? { customElementRegistry: registry.platformObject } : own;
}

/** Calls a method of a root's document, whatever a script has put on the document itself. */
const callOnDocument = (root: ShadowRoot, name: string, ...args: unknown[]): unknown =>
  read<Method>(prototypeOf(windowOf(root), 'Document')!, name).apply(nodeDocument(root), args);

const MEMBERS: ThisType<ShadowRoot> = {
  createElement(name: string, options: unknown = undefined) {
    return callOnDocument(this, 'createElement', name, optionsFor(this, options));
  },
  createElementNS(namespace: string, name: string, options: unknown = undefined) {
    return callOnDocument(this, 'createElementNS', namespace, name, optionsFor(this, options));
  },
  importNode(node: Node, isDeep: unknown = false) {
    return callOnDocument(this, 'importNode', node, Object.assign({ selfOnly: !isDeep }, optionsFor(this)));
  },
};

/** The standard has no such members, so only a root that is scoped, or was asked for the draft's way, gets them. */
function addDraftMembers(root: ShadowRoot, registry: Registry | null | undefined, init: object): void {
  if (!registry?.isScoped && !hasDraftOption(init)) return;
  for (const name of Object.keys(MEMBERS)) defineValue(root, name, read(MEMBERS, name));
}

export function toRegistry(value: unknown, document: Document, isNullable: boolean): Registry | null {
  const win = windowOf(document);
  const registry = value === null && isNullable ? value : unwrap(win, registries, value, 'CustomElementRegistry');
  if (registry && !registry.isScoped && registry !== registryOf(document)) {
    throw notSupported(win, 'A global registry can only be used in its own document.');
  }
  if (registry !== registryOf(document)) startTracking();
  return registry;
}

// https://dom.spec.whatwg.org/#flatten-element-creation-options
const wrapCreation = (native: Method<Document>, optionsIndex: number): Method<Document> =>
  method({
    steps(...args) {
      if (args.length === 1) return native.call(this, args[0]);
      const options = flattenOptions(args, optionsIndex);
      if (options?.customElementRegistry === undefined) return native.apply(this, args);
      const registry = toRegistry(options.customElementRegistry, this, true);
      if (options.is !== undefined) throw notSupported(windowOf(this), 'Give either "is" or "customElementRegistry".');
      args[optionsIndex] = {};
      return withRequested(registry, this, () => native.apply(this, args));
    },
  });

// https://dom.spec.whatwg.org/#dom-document-importnode
const wrapImport = (native: Method<Document>): Method<Document> =>
  method({
    steps(...args) {
      const [node, options] = args;
      if (!isObject(options)) return native.apply(this, args);
      const option = options.customElementRegistry;
      const registry = option === undefined ? registryOf(this) : toRegistry(option, this, false);
      const isDeep = !options.selfOnly;
      return withRequested(registry, this, () => native.call(this, node, isDeep));
    },
  });

// https://dom.spec.whatwg.org/#dom-element-attachshadow
const wrapAttachShadow = (native: Method): Method =>
  method({
    steps(...args) {
      const init = args[0];
      if (!isElement(this) || !isObject(init)) return native.apply(this, args);
      const hasOption = 'customElementRegistry' in init;
      const given = hasOption ? init.customElementRegistry : undefined;
      const option = given === undefined ? draftOption(init) : given;
      const registry = option === undefined ? option : toRegistry(option, nodeDocument(this), true);
      if (hasOption || registry) {
        args[0] = Object.create(init, { customElementRegistry: { value: toBrowserRegistry(registry) } });
      }
      const declarative = states.get(this)?.attachedRoot;
      const root = native.apply(this, args) as ShadowRoot;
      // A declarative root that is taken over keeps its registry.
      if (!declarative && isNode(root)) {
        associateRoot(root, registry);
        addDraftMembers(root, registry, init);
      }
      return root;
    },
  });

export function wrapRegistryOptions(win: Global): void {
  wrapOnDocument<Document>(win, ['createElement'], (native) => wrapCreation(native, 1));
  wrapOnDocument<Document>(win, ['createElementNS'], (native) => wrapCreation(native, 2));
  wrapOnDocument(win, ['importNode'], wrapImport);
  wrap(prototypeOf(win, 'Element'), ['attachShadow'], wrapAttachShadow);
}
