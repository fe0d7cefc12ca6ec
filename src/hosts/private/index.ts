// The private registry of a content script, which upgrades only the elements that the extension has claimed.
import { afterInsertion, cloningSteps, subscribe } from '../../engine/hooks.js';
import { type Ownership, setOwnership } from '../../engine/ownership.js';
import { registries } from '../../engine/registry.js';
import { candidateName } from '../../engine/state.js';
import { detectContentScript, setPrivateBrand } from '../../platform/detection.js';
import { prototypeOf } from '../../platform/globals.js';
import { isNode } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import { hasXrays, readGlobal } from '../../platform/world.js';
import { withCall } from '../../tracking/calls.js';
import { watchOutwards, watchTree } from '../../tracking/trees.js';
import { activate } from '../../wrappers/activation.js';
import { listUpgradable } from '../../wrappers/registry-interface.js';
import { type Host, takeOverWindow } from '../../wrappers/windows.js';
import { links, listFollowed } from '../worlds/chains.js';
import { isOwnRoot, isTakenByPage, seekByName, watchersBelow, watchOwnTrees } from '../worlds/index.js';
import { joinWindowsWhenReached } from '../worlds/other-windows.js';
import { noteHandOvers } from '../worlds/strays.js';
import { repairXrays } from '../worlds/xrays.js';
import { claimCopy, expectDefinitions, isExtensions, isOwned, reclaim, takeOver, WAY_ROUND } from './claims.js';
import { shieldArriving, shieldConnected, stopWaitingIfShown } from './frame-shield.js';
import { wrapMarkup } from './markup-members.js';
import { copyOwnNode, createOwnElement, wrapCreation } from './own-elements.js';
import { wrapSerializers } from './page-markup.js';
import { pageRegistries } from './page-registry.js';
import { findRegistryShield } from './registry-shield.js';
import { addPrefixes } from './reserved-tags.js';
import { wrapAttachShadow } from './shield-spread.js';
import { installPrivatePolicies } from './trusted-types.js';

/** `upgrade()` is how an extension takes over elements that it did not make, those that are still undefined included. */
const upgradeAnyElement = (upgrade: Method<object>): Method<object> =>
  function (...args) {
    const registry = registries.get(this);
    const root = args[0];
    if (!registry || !isNode(root)) return upgrade.apply(this, args);
    return withCall(watchersBelow(root), () => {
      takeOver(listUpgradable(registry, root).filter((element) => candidateName(element) !== null));
      upgrade.call(this, root);
    });
  };

const watchOwnTree = (root: Node): boolean => isOwnRoot(root) && watchTree(root);

export const privateRegistry: Host = {
  suits: (win, options) => !!options.extension && detectContentScript(win, options),
  start() {
    const answers: Ownership = {
      createElement: createOwnElement,
      copyNode: copyOwnNode,
      mayUpgrade: isOwned,
      isTaken: (element, definition) => isTakenByPage(element, definition, WAY_ROUND),
    };
    if (hasXrays()) {
      answers.beforeChange = stopWaitingIfShown;
      answers.beforeConnection = shieldArriving;
      subscribe(afterInsertion, shieldConnected);
    } else {
      findRegistryShield();
    }
    setOwnership(answers);
    subscribe(cloningSteps, claimCopy);
    subscribe(afterInsertion, expectDefinitions);
    // It never searches the page, so it must see its elements come, from before their definitions on.
    activate();
    watchOwnTrees({
      listInDocument: (document) => (links.has(document) ? listFollowed(document) : []),
      trackDefinition(definition) {
        seekByName(definition);
        reclaim(definition);
      },
      watchRoot: (root) => watchOutwards(root, watchOwnTree),
      allWatchersOf: watchersBelow,
    });
  },
  install(win) {
    // These wrappers lie under the engine's. They make each element where the page's registry cannot see it,
    // claim it for the extension, and only then let it into the document.
    wrapCreation(win);
    wrapAttachShadow(win);
    wrapMarkup(win);
    wrapSerializers(win);
    installPrivatePolicies(win);
    const pageRegistry = readGlobal(win, 'customElements');
    const realm = takeOverWindow(win);
    pageRegistries.set(realm, pageRegistry);
    wrap(prototypeOf(win, 'CustomElementRegistry'), ['upgrade'], upgradeAnyElement);
    repairXrays(win);
    noteHandOvers(win);
    joinWindowsWhenReached(win);
    setPrivateBrand(win, { addPrefixes, isExtensions });
    return realm;
  },
};
