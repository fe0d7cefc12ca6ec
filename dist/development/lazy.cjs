'use strict';

var index = require('./checks.cjs');
var production_lazy = require('../lazy.cjs');

production_lazy.ready.then(() => index.explainMistakes());

Object.defineProperty(exports, "ready", {
	enumerable: true,
	get: function () { return production_lazy.ready; }
});
