'use strict';

require('../core.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
