import '../core.js';
import { explainMistakes } from './checks.js';

explainMistakes();
