'use strict';

var install = require('./install.cjs');

install.createInstaller({ installInterleaving: install.installInterleaving })(void 0, { auto: true });
