import '../extension.js';
import { explainMistakes } from './checks.js';

explainMistakes();
