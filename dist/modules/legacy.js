import { dom, capture, isMove } from './engine.js';
import { read, ownWindow } from './detection.js';

const asSighting = (change) => isMove(change) ? { ee: "sighting", l: change.de(change.t, change.parent) } : change;
function adapt(answers) {
  const shadyDOM = read(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, dom);
  const queryShadyRoot = capture("ShadowRoot", "querySelectorAll");
  dom.ce = (node) => isShadyRoot(node) ? node.nodeType : captured.ce(node);
  dom.tr = (node) => isShadyRoot(node) ? node.ownerDocument : captured.tr(node);
  dom.h = (node) => isShadyRoot(node) ? node.isConnected : captured.h(node);
  dom.hi = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.hi)(root, selector);
  function adaptWatcher(watcher) {
    const { g: observer, vn: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.vn = (records) => readChanges(records, watcher).map(asSighting);
    watcher.rs = () => true;
  }
  return Object.assign({ pi: adaptWatcher }, answers);
}
const withShadyDOM = ({ en: suits, y: start, install }) => ({
  en: suits,
  y: () => adapt(start()),
  install
});

export { withShadyDOM };
//# sourceMappingURL=legacy.js.map
