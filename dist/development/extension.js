export { reserveTags } from '../extension.js';
import { explainMistakes } from './checks.js';

explainMistakes();
