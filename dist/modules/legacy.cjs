'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const asSighting = (change) => engine.isMove(change) ? { ee: "sighting", l: change.de(change.t, change.parent) } : change;
function adapt(answers) {
  const shadyDOM = detection.read(detection.ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, engine.dom);
  const queryShadyRoot = engine.capture("ShadowRoot", "querySelectorAll");
  engine.dom.ce = (node) => isShadyRoot(node) ? node.nodeType : captured.ce(node);
  engine.dom.er = (node) => isShadyRoot(node) ? node.ownerDocument : captured.er(node);
  engine.dom.h = (node) => isShadyRoot(node) ? node.isConnected : captured.h(node);
  engine.dom.ui = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.ui)(root, selector);
  function adaptWatcher(watcher) {
    const { g: observer, bn: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.bn = (records) => readChanges(records, watcher).map(asSighting);
    watcher.es = () => true;
  }
  return Object.assign({ di: adaptWatcher }, answers);
}
const withShadyDOM = ({ vt: suits, y: start, install }) => ({
  vt: suits,
  y: () => adapt(start()),
  install
});

exports.withShadyDOM = withShadyDOM;
