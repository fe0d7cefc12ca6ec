import { explainMistakes } from './checks.js';
import { ready } from '../lazy.js';
export { ready } from '../lazy.js';

ready.then(() => explainMistakes());
