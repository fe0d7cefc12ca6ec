// The earlier draft of scoped registries, which @open-wc/scoped-elements and @lit-labs/scoped-registry-mixin use.
import { nodeDocument } from '../../host/natives.js';
import { defineMembers, prototypeOf } from '../../host/patch.js';
import { isObject } from '../../host/webidl.js';
import type { Global } from '../../host/world.js';
import { registryOf } from './association.js';

/** The options that make a document's method use a shadow root's registry. Only a scoped one needs any. */
function optionsFor(root: ShadowRoot, options?: unknown): object | undefined {
  const registry = registryOf(root);
  const own = isObject(options) ? options : undefined;
  return registry?.isScoped && own?.is === undefined ? { customElementRegistry: registry.platformObject } : own;
}

export function installDraftMembers(win: Global): void {
  const { prototype } = win.Document;
  const members: ThisType<ShadowRoot> = {
    createElement(name: string, options: unknown = undefined) {
      return prototype.createElement.call(nodeDocument(this), name, optionsFor(this, options));
    },
    createElementNS(namespace: string, name: string, options: unknown = undefined) {
      return prototype.createElementNS.call(nodeDocument(this), namespace, name, optionsFor(this, options));
    },
    importNode(node: Node, isDeep: unknown = false) {
      return prototype.importNode.call(nodeDocument(this), node, { ...optionsFor(this), selfOnly: !isDeep });
    },
  };
  defineMembers(prototypeOf(win, 'ShadowRoot') || {}, members);
}
