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
  dom.vo = (node) => isShadyRoot(node) ? node.ownerDocument : captured.vo(node);
  dom.h = (node) => isShadyRoot(node) ? node.isConnected : captured.h(node);
  dom.li = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.li)(root, selector);
  function adaptWatcher(watcher) {
    const { g: observer, mn: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.mn = (records) => readChanges(records, watcher).map(asSighting);
    watcher.vr = () => true;
  }
  return Object.assign({ ui: adaptWatcher }, answers);
}
const withShadyDOM = ({ yt: suits, y: start, install }) => ({
  yt: suits,
  y: () => adapt(start()),
  install
});

export { withShadyDOM };
//# sourceMappingURL=legacy.js.map
