'use strict';

var install = require('./install.cjs');

install.createInstaller({ installCarriers: install.installCarriers, installInterleaving: install.installInterleaving })(void 0, { auto: true });
