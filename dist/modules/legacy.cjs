'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const asSighting = (change) => engine.isMove(change) ? { b: "sighting", a: change.te(change.n) } : change;
function adapt(answers) {
  const shadyDOM = detection.read(detection.ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, engine.dom);
  const queryShadyRoot = engine.capture("ShadowRoot", "querySelectorAll");
  engine.dom.ie = (node) => isShadyRoot(node) ? node.nodeType : captured.ie(node);
  engine.dom.ps = (node) => isShadyRoot(node) ? node.ownerDocument : captured.ps(node);
  engine.dom.f = (node) => isShadyRoot(node) ? node.isConnected : captured.f(node);
  engine.dom.ms = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.ms)(root, selector);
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

exports.withShadyDOM = withShadyDOM;
