import { internalsWithCarriers } from './modules/internals.js';
import { scoped } from './modules/scoped.js';
import { selectors } from './modules/selectors.js';
import { contentScript } from './modules/content-script.js';
import { withShadyDOM } from './modules/legacy.js';
import { page } from './modules/page.js';
import { webKit, besideWebKit } from './modules/webkit.js';
import { withFeatures, createInstaller } from './modules/engine.js';

withFeatures(createInstaller([contentScript, besideWebKit(page), webKit].map(withShadyDOM)), [
  scoped,
  internalsWithCarriers,
  selectors
])(void 0, { auto: true });
//# sourceMappingURL=auto.js.map
