'use strict';

require('../internals.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
