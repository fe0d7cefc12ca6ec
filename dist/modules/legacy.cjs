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
  engine.dom.tr = (node) => isShadyRoot(node) ? node.ownerDocument : captured.tr(node);
  engine.dom.h = (node) => isShadyRoot(node) ? node.isConnected : captured.h(node);
  engine.dom.hi = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.hi)(root, selector);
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

exports.withShadyDOM = withShadyDOM;
