'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const asSighting = (change) => engine.isMove(change) ? { te: "sighting", a: change.ge(change.t) } : change;
function adapt(answers) {
  const shadyDOM = detection.read(detection.ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, engine.dom);
  const queryShadyRoot = engine.capture("ShadowRoot", "querySelectorAll");
  engine.dom.ae = (node) => isShadyRoot(node) ? node.nodeType : captured.ae(node);
  engine.dom.bs = (node) => isShadyRoot(node) ? node.ownerDocument : captured.bs(node);
  engine.dom.d = (node) => isShadyRoot(node) ? node.isConnected : captured.d(node);
  engine.dom.ys = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.ys)(root, selector);
  answers.yi = (watcher) => {
    const { v: observer, un: readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.un = (records) => readChanges(records, watcher).map(asSighting);
    watcher.si = false;
  };
  return answers;
}
const withShadyDOM = ({ fn: suits, b: start, install }) => ({
  fn: suits,
  b: () => adapt(start()),
  install
});

exports.withShadyDOM = withShadyDOM;
