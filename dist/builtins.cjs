'use strict';

var webkit = require('./modules/webkit.cjs');
var engine = require('./modules/engine.cjs');

engine.createInstaller([webkit.webKit])(void 0, { auto: true });
