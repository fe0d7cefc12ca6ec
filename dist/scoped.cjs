'use strict';

var scoped = require('./modules/scoped.cjs');
var engine = require('./modules/engine.cjs');

engine.installAddOn(scoped.scoped);
