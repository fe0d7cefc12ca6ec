'use strict';

var install = require('./install.cjs');

install.createInstaller()(void 0, { auto: true });
