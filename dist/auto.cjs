'use strict';

var internals = require('./modules/internals.cjs');
var scoped = require('./modules/scoped.cjs');
var selectors = require('./modules/selectors.cjs');
var contentScript = require('./modules/content-script.cjs');
var legacy = require('./modules/legacy.cjs');
var page = require('./modules/page.cjs');
var webkit = require('./modules/webkit.cjs');
var engine = require('./modules/engine.cjs');

engine.withFeatures(engine.createInstaller([contentScript.contentScript, webkit.besideWebKit(page.page), webkit.webKit].map(legacy.withShadyDOM)), [
  scoped.scoped,
  internals.internalsWithCarriers,
  selectors.selectors
])(void 0, { auto: true });
