'use strict';

var internals = require('./modules/internals.cjs');
var scoped = require('./modules/scoped.cjs');
var selectors = require('./modules/selectors.cjs');
var legacy = require('./modules/legacy.cjs');
var page = require('./modules/page.cjs');
var _private = require('./modules/private.cjs');
var webkit = require('./modules/webkit.cjs');
var engine = require('./modules/engine.cjs');

engine.withFeatures(engine.createInstaller([_private.privateRegistry, webkit.besideWebKit(page.page), webkit.webKit].map(legacy.withShadyDOM)), [
  scoped.scoped,
  internals.internals,
  selectors.selectors
])(void 0, { extension: true });
const reserveTags = _private.reserve;

exports.reserveTags = reserveTags;
