'use strict';

var index = require('./checks.cjs');
var production = require('../install.cjs');

function _interopNamespaceDefault(e) {
  var n = Object.create(null);
  if (e) {
    Object.keys(e).forEach(function (k) {
      if (k !== 'default') {
        var d = Object.getOwnPropertyDescriptor(e, k);
        Object.defineProperty(n, k, d.get ? d : {
          enumerable: true,
          get: function () { return e[k]; }
        });
      }
    });
  }
  n.default = e;
  return Object.freeze(n);
}

var production__namespace = /*#__PURE__*/_interopNamespaceDefault(production);

function install(win, options) {
  production__namespace.install(win, options);
  index.explainMistakes(win);
}

Object.defineProperty(exports, "isInstalled", {
  enumerable: true,
  get: function () { return production.isInstalled; }
});
Object.defineProperty(exports, "nativeSupport", {
  enumerable: true,
  get: function () { return production.nativeSupport; }
});
Object.defineProperty(exports, "reserveTags", {
  enumerable: true,
  get: function () { return production.reserveTags; }
});
exports.install = install;
