import { createInstaller, inEveryRealm, explainMissingFeatures } from './modules/engine.js';
import { withShadyDOM } from './modules/legacy.js';
import { page } from './modules/page.js';

createInstaller([withShadyDOM(page)])();
inEveryRealm(explainMissingFeatures);
//# sourceMappingURL=core.js.map
