'use strict';

var engine = require('./modules/engine.cjs');
var _private = require('./modules/private.cjs');

engine.createInstaller([_private.privateRegistry])(void 0, { extension: true });
engine.inEveryRealm(engine.explainMissingFeatures);
engine.relayGlobals();
const reserveTags = _private.reserve;

exports.reserveTags = reserveTags;
