'use strict';

require('../selectors.cjs');
var index = require('./checks.cjs');

index.explainMistakes();
