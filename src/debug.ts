import { reader } from './development/advice.js';
import { explainMistakes } from './development/index.js';

reader.usesScripts = true;
explainMistakes();
