import { lookUpDefinition } from '../../algorithms/registry.js';
import { states } from '../../algorithms/state.js';
import { engine } from '../../engine/engine.js';
import { host } from '../../engine/host.js';
import { windowOf } from '../../engine/realms.js';
import { notSupported } from '../../platform/errors.js';
import { isElement, isNode } from '../../platform/nodes.js';
import { type Method, method } from '../../platform/patch.js';
import { isObject } from '../../platform/webidl.js';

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
      // Taking over a declarative shadow root empties it. The member is not [CEReactions], so that is left to the observer.
      if (known?.attachedRoot) return native.apply(this, args);

      const root = native.apply(this, args) as ShadowRoot;
      // Another polyfill's root may be no part of the tree that we see.
      if (!isNode(root)) return root;
      hasAttachedRoots = true;
      host.trackShadowRoot(this, root);
      const state = known || states.get(this);
      if (state) state.hasEarlyRoot = !state.definition;
      host.watchNewRoot(root);
      return root;
    },
  });
