// ShadyDOM, if it was loaded first. The members that we capture and wrap are then its own, and show its logical tree.
// Its shadow roots are plain objects, and mutation records tell of the tree that it renders.
import { dom } from '../../platform/natives.js';
import { ownWindow, readGlobal } from '../../platform/world.js';
import { type Change, isMove } from '../../tracking/changes.js';
import { adaptWatchers } from '../../tracking/watchers.js';
import type { Host } from '../../wrappers/windows.js';

interface ShadyDOM {
  readonly noPatch?: unknown;
  isShadyRoot?(value: unknown): boolean;
}

/** It renders slots by moving nodes, which in its logical tree have stayed where they were. */
const asSighting = (change: Change): Change =>
  isMove(change) ? { kind: 'sighting', elements: change.list(change.node, change.parent) } : change;

function adaptToShadyDOM(): void {
  const shadyDOM = readGlobal(ownWindow(), 'ShadyDOM') as ShadyDOM | undefined;
  // Until ShadyDOM takes over, the global holds only its settings.
  if (!shadyDOM?.isShadyRoot || shadyDOM.noPatch) return;
  const isShadyRoot = (node: unknown): node is ShadowRoot => shadyDOM.isShadyRoot!(node);
  dom.acceptRoots(isShadyRoot);
  adaptWatchers((watcher) => {
    const { observer, readChanges } = watcher;
    const { observe } = observer;
    // What is in such a root is rendered under its host, and observed there.
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.readChanges = (records) => readChanges(records, watcher).map(asSighting);
    // Its rendering makes any number of records, at any time.
    watcher.accountsFor = () => true;
  });
}

/** The same host, with the natives and the watchers amended if ShadyDOM is in use. */
export const withShadyDOM = (host: Host): Host => ({
  suits: host.suits,
  start() {
    host.start();
    adaptToShadyDOM();
  },
  install: host.install,
});
