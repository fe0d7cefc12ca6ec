import { createInstaller, installCarriers, installInterleaving } from './install.js';

createInstaller({ installCarriers, installInterleaving })(void 0, { auto: true });
//# sourceMappingURL=auto.js.map
