import '../builtins.js';
import { explainMistakes } from './checks.js';

explainMistakes();
