export { reserveTags } from '../extension-core.js';
import { explainMistakes } from './checks.js';

explainMistakes();
