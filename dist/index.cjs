'use strict';

var install = require('./install.cjs');

install.createInstaller({ installCarriers: install.installCarriers })();
