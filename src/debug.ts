import { explainMistakes } from './development/index.js';
import { reader } from './development/advice.js';

reader.usesScripts = true;
explainMistakes();
