import { internalsWithCarriers } from './modules/internals.js';
import { scoped } from './modules/scoped.js';
import { selectors } from './modules/selectors.js';
import { contentScript } from './modules/content-script.js';
import { withShadyDOM } from './modules/legacy.js';
import { page } from './modules/page.js';
import { withFeatures, createInstaller } from './modules/engine.js';

withFeatures(createInstaller([contentScript, page].map(withShadyDOM)), [scoped, internalsWithCarriers, selectors])();
//# sourceMappingURL=index.js.map
