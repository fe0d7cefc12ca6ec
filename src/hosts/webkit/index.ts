// A native registry that lacks only customized built-ins, as Safari's does. It keeps the autonomous elements, and
// we add the rest. Trees are watched as on any page.
import { afterInsertion, subscribe } from '../../engine/hooks.js';
import type { Host } from '../../engine/host.js';
import { isAutonomous, type Realm } from '../../engine/records.js';
import { createRegistry } from '../../engine/registry.js';
import { probe, REGISTRY_METHODS, usableRegistry } from '../../platform/detection.js';
import { type Method, wrap } from '../../platform/patch.js';
import { support } from '../../platform/support.js';
import { isObject } from '../../platform/webidl.js';
import { read } from '../../platform/world.js';
import { addDefinition, customize } from '../../wrappers/activation.js';
import { wrapCommonMembers } from '../../wrappers/members.js';
import { createRegistryInterface } from '../../wrappers/registry-interface.js';
import { createRealm, type HostInstaller, replaceElementConstructors } from '../../wrappers/windows.js';
import { followDocuments } from '../documents/scanning.js';
import { watchWholeTrees } from '../documents/whole-trees.js';
import { handBack, postponedDefinitionOf } from './held-reactions.js';
import {
  followHeldReactions,
  holdIfInterleaving,
  needsHold,
  noteNativeDefinition,
  noteReplacedWindow,
  replaySearch,
  seekHostsAround,
  trackShadowRoot,
} from './interleaving.js';
import { copyNode, createMemberTable } from './making-elements.js';
import { constructNatively, createStandIn, scopedClasses } from './stand-ins.js';

/** The native object stays, and so do any scoped registries beside it. */
function extendRegistry(realm: Realm): void {
  const { win } = realm;
  const object = win.customElements;
  const { prototype } = createRegistryInterface(realm);
  realm.globalRegistry = createRegistry(realm, object);
  wrap<object>(
    win.CustomElementRegistry.prototype,
    REGISTRY_METHODS,
    (native, name) =>
      function (...args) {
        if (this === object) return read<Method>(prototype, name).apply(this, args);
        if (name === 'define' && typeof args[1] === 'function') scopedClasses.add(args[1]);
        return native.apply(this, args);
      },
  );
  // Another script's `define` may call the browser's, which it saved, and which would ignore a built-in.
  wrap<object>(
    object,
    ['define'],
    (other) =>
      function (...args) {
        const isBuiltIn = isObject(args[2]) && args[2].extends !== undefined;
        return (isBuiltIn ? read<Method>(prototype, 'define') : other).apply(this, args);
      },
  );
}

/** Gives the native registry a stand-in for each autonomous class. */
function shareDefinitions(realm: Realm): void {
  const native = realm.nativeRegistry!;
  const { get, getName } = native;
  const standIns = new WeakMap<object, CustomElementConstructor>();
  const classes = new WeakMap<object, CustomElementConstructor>();
  const names = new WeakMap<object, string>();

  native.get = (name) => classes.get(get(name)!) || get(name);
  // `define()` must refuse a class twice over, also in a Safari that has no `getName()`.
  native.getName = (constructor) =>
    getName ? getName(standIns.get(constructor) || constructor) : names.get(constructor) || null;

  realm.constructNatively = (base, newTarget) => {
    const standIn = standIns.get(newTarget);
    // An ES5 adapter would construct the class in the place of its stand-in.
    const isAdapted = standIn && base === realm.previousHTMLElement;
    return constructNatively(isAdapted ? realm.nativeHTMLElement : base, newTarget, standIn || newTarget);
  };
  realm.customize = (state, definition) => (isAutonomous(definition) ? handBack(state) : customize(state, definition));
  realm.addDefinition = (definition) => {
    if (!isAutonomous(definition)) return addDefinition(definition);
    const { name, elementConstructor } = definition;
    noteNativeDefinition(name);
    const standIn = createStandIn(definition);
    standIns.set(elementConstructor, standIn);
    classes.set(standIn, elementConstructor);
    names.set(elementConstructor, name);
    native.define(name, standIn);
  };
}

function start(): Host {
  followHeldReactions();
  subscribe(afterInsertion, seekHostsAround);
  const own: Partial<Host> = {
    foreignDefinitionOf: postponedDefinitionOf,
    copyNode,
    trackShadowRoot,
    needsReplay: needsHold,
    replaySearch,
    surround: holdIfInterleaving,
  };
  return Object.assign(watchWholeTrees(), own);
}

export const webKit: HostInstaller = {
  suits: (win, { auto, extension }) => !!(auto || extension) && !!usableRegistry(win) && !!probe(win, ':defined'),
  start,
  install(win) {
    const realm = createRealm(win);
    realm.features.push('internals', 'scoped');
    extendRegistry(realm);
    shareDefinitions(realm);
    replaceElementConstructors(realm);
    wrapCommonMembers(win, createMemberTable());
    followDocuments(realm);
    return realm;
  },
};

/** An engine has one host. In such a browser it must be this one, since a window that keeps its registry may join. */
export const besideWebKit = (other: HostInstaller): HostInstaller => ({
  suits: other.suits,
  start: () => (support.hasDefinedSelector && !support.hasIsValues ? start() : other.start()),
  install(win) {
    noteReplacedWindow();
    return other.install(win);
  },
});
