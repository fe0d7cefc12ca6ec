'use strict';

require('../builtins.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
