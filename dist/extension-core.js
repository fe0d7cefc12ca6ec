import { createInstaller, inEveryRealm, explainMissingFeatures, relayGlobals } from './modules/engine.js';
import { privateRegistry } from './modules/private.js';

createInstaller([privateRegistry])(void 0, { extension: true });
inEveryRealm(explainMissingFeatures);
relayGlobals();
//# sourceMappingURL=extension-core.js.map
