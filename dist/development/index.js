import '../index.js';
import { explainMistakes } from './checks.js';

explainMistakes();
