import '../auto.js';
import { explainMistakes } from './checks.js';

explainMistakes();
