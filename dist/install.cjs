'use strict';

var internals = require('./modules/internals.cjs');
var scoped = require('./modules/scoped.cjs');
var selectors = require('./modules/selectors.cjs');
var contentScript = require('./modules/content-script.cjs');
var legacy = require('./modules/legacy.cjs');
var page = require('./modules/page.cjs');
var _private = require('./modules/private.cjs');
var webkit = require('./modules/webkit.cjs');
var engine = require('./modules/engine.cjs');
var detection = require('./modules/detection.cjs');

let installer;
function isInstalled(win = detection.ownWindow()) {
  return !!detection.brandOf(win);
}
function nativeSupport(win = detection.ownWindow()) {
  var _a;
  return ((_a = detection.brandOf(win)) == null ? void 0 : _a.nativeSupport) || (win ? detection.detectSupport(win) : "none");
}
function install(win = detection.ownWindow(), options) {
  installer || (installer = engine.withFeatures(engine.createInstaller([_private.privateRegistry, contentScript.contentScript, page.page, webkit.webKit].map(legacy.withShadyDOM)), [
    scoped.scoped,
    internals.internalsWithCarriers,
    selectors.selectors
  ]));
  installer(win, options);
}

exports.install = install;
exports.isInstalled = isInstalled;
exports.nativeSupport = nativeSupport;
