import { createInstaller, installCarriers } from './install.js';

createInstaller({ installCarriers })();
//# sourceMappingURL=index.js.map
