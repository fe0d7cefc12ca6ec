// The earlier draft of scoped registries, which @open-wc/scoped-elements and @lit-labs/scoped-registry-mixin use.
import { nodeDocument } from '../../platform/nodes.js';
import { defineValue, type Method, prototypeOf } from '../../platform/patch.js';
import { isObject } from '../../platform/webidl.js';
import { read } from '../../platform/world.js';
import { registries, type Registry, windowOf } from '../engine.js';
import { registryOf } from './association.js';

const OPTION_NAMES = ['customElements', 'registry'];

const hasDraftOption = (init: object): boolean => 'customElements' in init || 'registry' in init;

/** Browsers ignore these options. So no getter is run for them, and a value counts only if it is a registry. */
export function draftOption(init: object): unknown {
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
export function addDraftMembers(root: ShadowRoot, registry: Registry | null | undefined, init: object): void {
  if (!registry?.isScoped && !hasDraftOption(init)) return;
  for (const name of Object.keys(MEMBERS)) defineValue(root, name, read(MEMBERS, name));
}
