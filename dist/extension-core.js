import { createInstaller, inEveryRealm, explainMissingFeatures, relayGlobals } from './modules/engine.js';
import { reserve, privateRegistry } from './modules/private.js';

createInstaller([privateRegistry])(void 0, { extension: true });
inEveryRealm(explainMissingFeatures);
relayGlobals();
const reserveTags = reserve;

export { reserveTags };
//# sourceMappingURL=extension-core.js.map
