'use strict';

var install = require('./install.cjs');

install.install(void 0, { extension: true });
