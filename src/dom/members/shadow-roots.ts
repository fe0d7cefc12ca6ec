import { notify, onShadowAttached } from '../../algorithms/hooks.js';
import { lookUpDefinition, type Realm, type Registry, scoping, windowOf } from '../../algorithms/registry.js';
import { includeName, interleavedSearch } from '../../algorithms/searches.js';
import { ensureState, states } from '../../algorithms/state.js';
import { seekHost, setShadowRoot } from '../../algorithms/traversal.js';
import { notSupported } from '../../host/errors.js';
import { isElement, isNode, localName, nodeDocument } from '../../host/natives.js';
import { type Method, wrap } from '../../host/patch.js';
import { isObject } from '../../host/webidl.js';
import { isActive } from '../tracking/activity.js';
import { watchNewShadowRoot } from '../tracking/roots.js';
import { changeAnyTree } from './any-change.js';

/** Reads the registry from the options, and leaves in `args` what the engine should get in their place. */
function takeRegistryOption(host: Element, args: unknown[]): Registry | null | undefined {
  const init = args[0] as Record<string, unknown>;
  if (!scoping.toRegistry) return undefined;
  let option: unknown;
  if ('customElementRegistry' in init) {
    option = init.customElementRegistry;
    args[0] = Object.create(init, { customElementRegistry: { value: undefined } });
  }
  if (option === undefined) option = scoping.draftOption!(init);
  return option === undefined ? undefined : scoping.toRegistry(option, nodeDocument(host), true);
}

/** Under `auto` most shadow trees never hold a customized built-in, and searches can pass them by. */
function noteNativeRoot(host: Element, root: ShadowRoot): void {
  if (isActive || root.mode === 'closed') ensureState(host).attachedRoot = root;
  // Until the first definition, nothing would tell us that one was put there.
  if (!isActive) seekHost(host);
  includeName(interleavedSearch, localName(host));
}

const attachShadow = (native: Method, realm: Realm): Method =>
  function (...args) {
    if (!isElement(this) || !isObject(args[0])) return native.apply(this, args);
    const init = args[0];
    const registry = takeRegistryOption(this, args);
    const known = states.get(this);
    const definition = known?.definition || (isActive ? lookUpDefinition(this) : undefined);
    if (definition && definition.disabledFeatures.indexOf('shadow') >= 0) {
      throw notSupported(windowOf(this), `<${definition.name}> lists "shadow" in its disabledFeatures.`);
    }
    // Taking over a declarative shadow root empties it, and it keeps its registry.
    if (known?.attachedRoot) return changeAnyTree(native, this, args, known.attachedRoot);

    const root = native.apply(this, args) as ShadowRoot;
    // With `noPatch`, ShadyDOM's root is no part of the tree that we see.
    if (!isNode(root)) return root;
    if (realm.builtInsOnly) noteNativeRoot(this, root);
    else notify(onShadowAttached, setShadowRoot(this, root), registry, init);
    watchNewShadowRoot(root);
    return root;
  };

export function wrapAttachShadow(realm: Realm): void {
  wrap(realm.win.Element.prototype, ['attachShadow'], (native) => attachShadow(native, realm));
}
