import { readGlobal, ownWindow } from './detection.js';
import { acceptRoots, adaptWatchers, isMove } from './engine.js';

const asSighting = (change) => isMove(change) ? { kind: "sighting", elements: change.list(change.node, change.parent) } : change;
function adaptToShadyDOM() {
  const shadyDOM = readGlobal(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  acceptRoots(isShadyRoot);
  adaptWatchers((watcher) => {
    const { observer, readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.readChanges = (records) => readChanges(records, watcher).map(asSighting);
    watcher.accountsFor = () => true;
  });
}
const withShadyDOM = (host) => ({
  suits: host.suits,
  start() {
    host.start();
    adaptToShadyDOM();
  },
  install: host.install
});

export { withShadyDOM };
//# sourceMappingURL=legacy.js.map
