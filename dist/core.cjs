'use strict';

var engine = require('./modules/engine.cjs');
var legacy = require('./modules/legacy.cjs');
var page = require('./modules/page.cjs');

engine.createInstaller([legacy.withShadyDOM(page.page)])();
engine.inEveryRealm(engine.explainMissingFeatures);
