import '../extension-core.js';
import { explainMistakes } from './checks.js';

explainMistakes();
