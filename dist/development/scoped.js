import '../scoped.js';
import { explainMistakes } from './checks.js';

explainMistakes();
