'use strict';

var production_install = require('../install.cjs');
var index = require('./checks.cjs');

function install(win, options) {
  production_install.install(win, options);
  index.explainMistakes(win);
}

Object.defineProperty(exports, "isInstalled", {
  enumerable: true,
  get: function () { return production_install.isInstalled; }
});
Object.defineProperty(exports, "nativeSupport", {
  enumerable: true,
  get: function () { return production_install.nativeSupport; }
});
exports.install = install;
