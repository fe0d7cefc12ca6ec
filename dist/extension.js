import { internals } from './modules/internals.js';
import { scoped } from './modules/scoped.js';
import { selectors } from './modules/selectors.js';
import { withShadyDOM } from './modules/legacy.js';
import { page } from './modules/page.js';
import { privateRegistry, reserve } from './modules/private.js';
import { webKit, besideWebKit } from './modules/webkit.js';
import { withFeatures, createInstaller } from './modules/engine.js';

withFeatures(createInstaller([privateRegistry, besideWebKit(page), webKit].map(withShadyDOM)), [
  scoped,
  internals,
  selectors
])(void 0, { extension: true });
const reserveTags = reserve;

export { reserveTags };
//# sourceMappingURL=extension.js.map
