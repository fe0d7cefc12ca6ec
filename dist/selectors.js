import { selectors } from './modules/selectors.js';
import { installAddOn } from './modules/engine.js';

installAddOn(selectors);
//# sourceMappingURL=selectors.js.map
