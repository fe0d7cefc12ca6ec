import '../selectors.js';
import { explainMistakes } from './checks.js';

explainMistakes();
