'use strict';

var selectors = require('./modules/selectors.cjs');
var engine = require('./modules/engine.cjs');

engine.installAddOn(selectors.selectors);
