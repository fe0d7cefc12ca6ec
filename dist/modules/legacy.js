import { dom, capture, isMove } from './engine.js';
import { read, ownWindow } from './detection.js';

const asSighting = (change) => isMove(change) ? { b: "sighting", a: change.te(change.n) } : change;
function adapt(answers) {
  const shadyDOM = read(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, dom);
  const queryShadyRoot = capture("ShadowRoot", "querySelectorAll");
  dom.ie = (node) => isShadyRoot(node) ? node.nodeType : captured.ie(node);
  dom.ps = (node) => isShadyRoot(node) ? node.ownerDocument : captured.ps(node);
  dom.f = (node) => isShadyRoot(node) ? node.isConnected : captured.f(node);
  dom.ms = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.ms)(root, selector);
  answers.fi = (watcher) => {
    const { ee: observer, ln: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.ln = (records) => readChanges(records, watcher).map(asSighting);
    watcher.ni = false;
  };
  return answers;
}
const withShadyDOM = ({ dn: suits, v: start, install }) => ({
  dn: suits,
  v: () => adapt(start()),
  install
});

export { withShadyDOM };
//# sourceMappingURL=legacy.js.map
