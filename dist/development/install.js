import { explainMistakes } from './checks.js';
import * as production from '../install.bundler.js';
export { isInstalled, nativeSupport, reserveTags } from '../install.bundler.js';

function install(win, options) {
  production.install(win, options);
  explainMistakes(win);
}

export { install };
