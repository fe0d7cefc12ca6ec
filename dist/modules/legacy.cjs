'use strict';

var engine = require('./engine.cjs');
var detection = require('./detection.cjs');

const asSighting = (change) => engine.isMove(change) ? { kind: "sighting", elements: change.list(change.node, change.parent) } : change;
function adaptToShadyDOM() {
  const shadyDOM = detection.readGlobal(detection.ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  const captured = Object.assign({}, engine.dom);
  const queryShadyRoot = engine.capture("ShadowRoot", "querySelectorAll");
  engine.dom.nodeType = (node) => isShadyRoot(node) ? node.nodeType : captured.nodeType(node);
  engine.dom.ownerDocument = (node) => isShadyRoot(node) ? node.ownerDocument : captured.ownerDocument(node);
  engine.dom.isConnected = (node) => isShadyRoot(node) ? node.isConnected : captured.isConnected(node);
  engine.dom.queryFragment = (root, selector) => (isShadyRoot(root) ? queryShadyRoot : captured.queryFragment)(root, selector);
  engine.adaptWatchers((watcher) => {
    const { observer, readChanges } = watcher;
    const { observe } = observer;
    observer.observe = (node, init) => isShadyRoot(node) || observe.call(observer, node, init);
    watcher.readChanges = (records) => readChanges(records, watcher).map(asSighting);
    watcher.accountsFor = () => true;
  });
}
const withShadyDOM = (host) => ({
  suits: host.suits,
  start() {
    host.start();
    adaptToShadyDOM();
  },
  install: host.install
});

exports.withShadyDOM = withShadyDOM;
