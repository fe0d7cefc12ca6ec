'use strict';

var internals = require('./modules/internals.cjs');
var engine = require('./modules/engine.cjs');

engine.installAddOn(internals.internalsWithCarriers);
