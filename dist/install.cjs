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
const real = (win) => typeof window === "object" && win === window ? detection.ownWindow() : win;
function isInstalled(win = detection.ownWindow()) {
  return !!detection.brandOf(real(win));
}
function nativeSupport(win = detection.ownWindow()) {
  var _a;
  return ((_a = detection.brandOf(real(win))) == null ? void 0 : _a.nativeSupport) || (win ? detection.detectSupport(real(win)) : "none");
}
function install(win = detection.ownWindow(), options) {
  installer || (installer = engine.withFeatures(
    engine.createInstaller([_private.privateRegistry, contentScript.contentScript, webkit.besideWebKit(page.page), webkit.webKit].map(legacy.withShadyDOM)),
    [scoped.scoped, internals.internalsWithCarriers, selectors.selectors]
  ));
  installer(real(win), options);
  _private.shareReservation(real(win));
}
const reserveTags = _private.reserve;

exports.install = install;
exports.isInstalled = isInstalled;
exports.nativeSupport = nativeSupport;
exports.reserveTags = reserveTags;
