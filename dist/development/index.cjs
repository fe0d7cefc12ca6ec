'use strict';

require('../index.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
