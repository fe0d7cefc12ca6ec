'use strict';

require('../extension-core.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
