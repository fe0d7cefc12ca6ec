import '../internals.js';
import { explainMistakes } from './checks.js';

explainMistakes();
