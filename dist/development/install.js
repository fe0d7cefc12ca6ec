import { install as install$1 } from '../install.bundler.js';
export { isInstalled, nativeSupport } from '../install.bundler.js';
import { explainMistakes } from './checks.js';

function install(win, options) {
  install$1(win, options);
  explainMistakes(win);
}

export { install };
