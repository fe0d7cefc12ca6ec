'use strict';

var production_extension = require('../extension.cjs');
var index = require('./checks.cjs');

index.explainMistakes();

Object.defineProperty(exports, "reserveTags", {
	enumerable: true,
	get: function () { return production_extension.reserveTags; }
});
