import { dom, capture, adaptWatchers, isMove } from './engine.js';
import { readGlobal, ownWindow } from './detection.js';

const asSighting = (change) => isMove(change) ? { kind: "sighting", elements: change.list(change.node, change.parent) } : change;
function adaptToShadyDOM() {
  const shadyDOM = readGlobal(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, dom);
  const queryShadyRoot = capture("ShadowRoot", "querySelectorAll");
  dom.nodeType = (node) => isShadyRoot(node) ? node.nodeType : captured.nodeType(node);
  dom.ownerDocument = (node) => isShadyRoot(node) ? node.ownerDocument : captured.ownerDocument(node);
  dom.isConnected = (node) => isShadyRoot(node) ? node.isConnected : captured.isConnected(node);
  dom.queryFragment = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.queryFragment)(root, selector);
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
