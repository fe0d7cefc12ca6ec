'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const asSighting = (change) => engine.isMove(change) ? { b: "sighting", a: change.oe(change.n) } : change;
function adapt(answers) {
  const shadyDOM = detection.read(detection.ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return answers;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, engine.dom);
  const queryShadyRoot = engine.capture("ShadowRoot", "querySelectorAll");
  engine.dom.ce = (node) => isShadyRoot(node) ? node.nodeType : captured.ce(node);
  engine.dom.ms = (node) => isShadyRoot(node) ? node.ownerDocument : captured.ms(node);
  engine.dom.f = (node) => isShadyRoot(node) ? node.isConnected : captured.f(node);
  engine.dom.gs = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.gs)(root, selector);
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

exports.withShadyDOM = withShadyDOM;
