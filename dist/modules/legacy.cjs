'use strict';

var detection = require('./detection.cjs');
var engine = require('./engine.cjs');

const asSighting = (change) => engine.isMove(change) ? { kind: "sighting", elements: change.list(change.node, change.parent) } : change;
function adaptToShadyDOM() {
  const shadyDOM = detection.readGlobal(detection.ownWindow(), "ShadyDOM");
  if (!(shadyDOM == null ? void 0 : shadyDOM.isShadyRoot) || shadyDOM.noPatch) return;
  const isShadyRoot = (node) => shadyDOM.isShadyRoot(node);
  engine.acceptRoots(isShadyRoot);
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
