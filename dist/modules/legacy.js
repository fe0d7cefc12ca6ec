import { dom, capture, isMove } from './engine.js';
import { read, ownWindow } from './detection.js';

const asSighting = (change) => isMove(change) ? { b: "sighting", a: change.oe(change.n) } : change;
function adapt(answers) {
  const shadyDOM = read(ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, dom);
  const queryShadyRoot = capture("ShadowRoot", "querySelectorAll");
  dom.ce = (node) => isShadyRoot(node) ? node.nodeType : captured.ce(node);
  dom.ms = (node) => isShadyRoot(node) ? node.ownerDocument : captured.ms(node);
  dom.f = (node) => isShadyRoot(node) ? node.isConnected : captured.f(node);
  dom.gs = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.gs)(root, selector);
  answers.mi = (watcher) => {
    const { te: observer, ln: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.ln = (records) => readChanges(records, watcher).map(asSighting);
    watcher.oi = false;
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
