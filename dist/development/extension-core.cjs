'use strict';

var production_extensionCore = require('../extension-core.cjs');
var index = require('./checks.cjs');

index.explainMistakes();

Object.defineProperty(exports, "reserveTags", {
	enumerable: true,
	get: function () { return production_extensionCore.reserveTags; }
});
