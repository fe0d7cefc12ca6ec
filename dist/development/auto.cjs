'use strict';

require('../auto.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
