// A native registry that lacks only customized built-ins, as Safari's does. It keeps the autonomous elements, and
// we add the rest. Trees are watched as on any page.
import { redirectSuper } from '../../engine/define.js';
import {
  adoptingSteps,
  afterInsertion,
  insertionSteps,
  onIdle,
  onRestyle,
  removingSteps,
  subscribe,
} from '../../engine/hooks.js';
import { setOwnership } from '../../engine/ownership.js';
import type { Realm } from '../../engine/records.js';
import { createRegistry } from '../../engine/registry.js';
import { probe, REGISTRY_METHODS, usableRegistry } from '../../platform/detection.js';
import { keepGlobals, prototypeOf } from '../../platform/globals.js';
import { type Method, wrap } from '../../platform/patch.js';
import { support } from '../../platform/support.js';
import { isObject } from '../../platform/webidl.js';
import { read, readGlobal } from '../../platform/world.js';
import { setInterleaving, setWatching } from '../../tracking/watching.js';
import { changeTree } from '../../wrappers/any-change.js';
import { innerHTML, insertAdjacentHTML, outerHTML } from '../../wrappers/markup.js';
import { wrapCommonMembers } from '../../wrappers/members.js';
import { createRegistryInterface } from '../../wrappers/registry-interface.js';
import type { Table } from '../../wrappers/table.generated.js';
import { createRealm, type Host, replaceElementConstructors } from '../../wrappers/windows.js';
import { EVERY_ELEMENT, followDocuments, WHOLE_TREES } from '../documents/index.js';
import { postponedDefinitionOf, recoverHold, releaseAt } from './held-reactions.js';
import {
  holdIfInterleaving,
  needsHold,
  noteReplacedWindow,
  replaySearch,
  seekFailed,
  seekShadowHostsAround,
  trackShadowRoot,
} from './interleaving.js';
import { copyNode, creating, parsing } from './making-elements.js';
import { scopedClasses, shareDefinitions } from './stand-ins.js';

/** The native object stays, and so do any scoped registries beside it. */
function extendRegistry(realm: Realm): void {
  const { win } = realm;
  const object = readGlobal(win, 'customElements');
  const { prototype } = createRegistryInterface(realm);
  realm.globalRegistry = createRegistry(realm, object);
  wrap<object>(
    prototypeOf(win, 'CustomElementRegistry'),
    REGISTRY_METHODS,
    (native, name) =>
      function (...args) {
        // Only then can a class from before us get a stand-in, and its place among our reactions.
        if (name === 'define') redirectSuper(realm, args[1]);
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

function start(): void {
  setOwnership(Object.assign({ foreignDefinitionOf: postponedDefinitionOf, copyNode }, EVERY_ELEMENT));
  setWatching(Object.assign({}, WHOLE_TREES, { trackShadowRoot }));
  setInterleaving({ needsReplay: needsHold, replaySearch, surround: holdIfInterleaving });
  subscribe(removingSteps, (element) => releaseAt(element, 'disconnectedCallback'));
  subscribe(adoptingSteps, (element) => releaseAt(element, 'adoptedCallback'));
  subscribe(insertionSteps, (element) => releaseAt(element, 'connectedCallback'));
  subscribe(afterInsertion, seekShadowHostsAround);
  subscribe(onRestyle, seekFailed);
  subscribe(onIdle, recoverHold);
}

/** Those of SOLE_REGISTRY_MEMBERS that WebKit has. Only a replay gives a move's native reactions their places. */
const createMemberTable = (): Table => ({
  Document: { createElement: creating(1), createElementNS: creating(2), moveBefore: changeTree },
  DocumentFragment: { moveBefore: changeTree },
  Element: {
    innerHTML: parsing(innerHTML),
    insertAdjacentHTML: parsing(insertAdjacentHTML),
    moveBefore: changeTree,
    outerHTML: parsing(outerHTML),
  },
  ShadowRoot: { innerHTML: parsing(innerHTML) },
});

export const webKit: Host = {
  suits: (win, { auto, extension }) => !!(auto || extension) && !!usableRegistry(win) && !!probe(win, ':defined'),
  start,
  install(win) {
    const realm = createRealm(win, shareDefinitions);
    realm.features.push('internals', 'scoped');
    keepGlobals(win, ['trustedTypes']);
    extendRegistry(realm);
    replaceElementConstructors(realm);
    wrapCommonMembers(win, createMemberTable());
    followDocuments(realm);
    return realm;
  },
};

/** An engine has one host. In such a browser it must be this one, since a window that keeps its registry may join. */
export const besideWebKit = (other: Host): Host => ({
  suits: other.suits,
  start: () => (support.hasDefinedSelector && !support.hasIsValues ? start() : other.start()),
  install(win) {
    noteReplacedWindow();
    return other.install(win);
  },
});
