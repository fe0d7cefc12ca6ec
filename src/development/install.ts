import { install as installInProduction, type InstallOptions } from '../install.js';
import { explainMistakes } from './index.js';

export { isInstalled, nativeSupport } from '../install.js';

export function install(win?: Window, options?: InstallOptions): void {
  installInProduction(win, options);
  explainMistakes(win);
}
