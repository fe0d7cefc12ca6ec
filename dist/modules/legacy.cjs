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
  engine.dom.vo = (node) => isShadyRoot(node) ? node.ownerDocument : captured.vo(node);
  engine.dom.h = (node) => isShadyRoot(node) ? node.isConnected : captured.h(node);
  engine.dom.li = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.li)(root, selector);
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

exports.withShadyDOM = withShadyDOM;
