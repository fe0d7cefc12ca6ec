import { dom, capture, isMove } from './engine.js';
import { read, ownWindow } from './detection.js';

const asSighting = (change) => isMove(change) ? { v: "sighting", l: change.fe(change.t, change.parent) } : change;
function adapt(answers) {
  const shadyDOM = read(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, dom);
  const queryShadyRoot = capture("ShadowRoot", "querySelectorAll");
  dom.ie = (node) => isShadyRoot(node) ? node.nodeType : captured.ie(node);
  dom.rr = (node) => isShadyRoot(node) ? node.ownerDocument : captured.rr(node);
  dom.h = (node) => isShadyRoot(node) ? node.isConnected : captured.h(node);
  dom.pi = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.pi)(root, selector);
  function adaptWatcher(watcher) {
    const { m: observer, vn: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.vn = (records) => readChanges(records, watcher).map(asSighting);
    watcher.us = () => true;
  }
  return Object.assign({ mi: adaptWatcher }, answers);
}
const withShadyDOM = ({ tn: suits, b: start, install }) => ({
  tn: suits,
  b: () => adapt(start()),
  install
});

export { withShadyDOM };
//# sourceMappingURL=legacy.js.map
