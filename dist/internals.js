import { internalsWithCarriers } from './modules/internals.js';
import { installAddOn } from './modules/engine.js';

installAddOn(internalsWithCarriers);
//# sourceMappingURL=internals.js.map
