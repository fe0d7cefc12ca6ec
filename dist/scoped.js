import { scoped } from './modules/scoped.js';
import { installAddOn } from './modules/engine.js';

installAddOn(scoped);
//# sourceMappingURL=scoped.js.map
