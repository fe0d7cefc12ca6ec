'use strict';

require('../scoped.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
