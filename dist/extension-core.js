import { createInstaller, inEveryRealm, explainMissingFeatures } from './modules/engine.js';
import { privateRegistry } from './modules/private.js';

createInstaller([privateRegistry])(void 0, { extension: true });
inEveryRealm(explainMissingFeatures);
//# sourceMappingURL=extension-core.js.map
