'use strict';

var install = require('./install.cjs');

install.createInstaller({ installInterleaving: install.installInterleaving, installPrivateRegistry: install.installPrivateRegistry })(void 0, { extension: true });
