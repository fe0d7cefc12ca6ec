'use strict';

require('../extension.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
