// The `install` entry, followed by the checks.
import { explainMistakes } from './index.js';

import * as production from '../install.js';

export { isInstalled, nativeSupport, reserveTags } from '../install.js';

export function install(win?: Window, options?: production.InstallOptions): void {
  production.install(win, options);
  explainMistakes(win);
}
