import { notSupported } from '../host/errors.js';
import { isConnected, isElement, nodeDocument } from '../host/natives.js';
import { wrap } from '../host/patch.js';
import { isObject } from '../host/webidl.js';
import type { Global } from '../host/world.js';
import { notify, onShadowAttached } from '../algorithms/hooks.js';
import { lookUpDefinition, scoping, windowOf } from '../algorithms/registry.js';
import { type ElementState, states } from '../algorithms/state.js';
import { setShadowRoot } from '../algorithms/traversal.js';
import { withReactions } from './ce-reactions.js';
import { observerOfTree, observeRoot } from './observer.js';

export function observeShadowRoot(host: Element, state: ElementState | undefined): void {
  if (state?.attachedRoot && isConnected(host)) observeRoot(state.attachedRoot);
}

export function wrapAttachShadow(win: Global): void {
  wrap<Element>(
    win.Element.prototype,
    'attachShadow',
    (native) =>
      function (...args) {
        const init = args[0];
        if (!isElement(this) || !isObject(init)) return native.apply(this, args);
        let registry;
        if (scoping.toRegistry && 'customElementRegistry' in init) {
          const option = init.customElementRegistry;
          if (option !== undefined) registry = scoping.toRegistry(option, nodeDocument(this), true);
          args[0] = Object.create(init, { customElementRegistry: { value: undefined } });
        }
        const known = states.get(this);
        const definition = known?.definition || lookUpDefinition(this);
        if (definition && definition.disabledFeatures.indexOf('shadow') >= 0) {
          throw notSupported(windowOf(this), `<${definition.name}> lists "shadow" in its disabledFeatures.`);
        }
        // Taking over a declarative shadow root empties it, and it keeps its registry.
        const declarative = known?.attachedRoot;
        if (declarative) return withReactions([observerOfTree(declarative)], native, this, args);
        const root = native.apply(this, args) as ShadowRoot;
        const state = setShadowRoot(this, root);
        notify(onShadowAttached, state, registry);
        observeShadowRoot(this, state);
        return root;
      },
  );
}
