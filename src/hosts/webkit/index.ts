// A native registry that lacks only customized built-ins, as Safari's does. It keeps the autonomous elements, and
// we add the rest. Trees are watched as on any page.
import { isAutonomous } from '../../algorithms/definition.js';
import { createRegistry } from '../../algorithms/registry.js';
import { replaceElementConstructors } from '../../dom/constructors.js';
import { addDefinition } from '../../dom/definitions.js';
import { wrapCommonMembers } from '../../dom/members/index.js';
import { createRealm } from '../../dom/realm.js';
import { createRegistryInterface } from '../../dom/registry-interface.js';
import { anyCustomSearch, includeName } from '../../dom/searches.js';
import { engine } from '../../engine/engine.js';
import { afterInsertion, onDefined, subscribe } from '../../engine/hooks.js';
import { host } from '../../engine/host.js';
import type { Realm } from '../../engine/realms.js';
import { probe, REGISTRY_METHODS, usableRegistry } from '../../platform/native-support.js';
import { type Method, wrap } from '../../platform/patch.js';
import { read } from '../../platform/world.js';
import type { HostInstaller } from '../installer.js';
import { startPage } from '../page/index.js';
import { followDocuments } from '../page/scanning.js';
import { startInterleaving } from './interleaving.js';
import { createMemberTable } from './members.js';
import { seekHostsAround, trackShadowRoot } from './shadow-roots.js';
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

  realm.constructNatively = (base, newTarget) =>
    constructNatively(base, newTarget, standIns.get(newTarget) || newTarget);
  realm.addDefinition = (definition) => {
    if (!isAutonomous(definition)) return addDefinition(definition);
    const { name, elementConstructor } = definition;
    includeName(anyCustomSearch, name);
    if (engine.isActive) startInterleaving();
    else subscribe(onDefined, startInterleaving);
    const standIn = createStandIn(definition);
    standIns.set(elementConstructor, standIn);
    classes.set(standIn, elementConstructor);
    names.set(elementConstructor, name);
    native.define(name, standIn);
  };
}

export const webKit: HostInstaller = {
  suits: (win, { auto, extension }) => !!(auto || extension) && !!usableRegistry(win) && !!probe(':defined'),
  start: startPage,
  install(win) {
    const realm = createRealm(win);
    realm.features.push('internals', 'scoped');
    host.trackShadowRoot = trackShadowRoot;
    subscribe(afterInsertion, seekHostsAround);
    extendRegistry(realm);
    shareDefinitions(realm);
    replaceElementConstructors(realm);
    wrapCommonMembers(win, createMemberTable());
    followDocuments(realm);
    return realm;
  },
};
