import { createInstaller, installInterleaving } from './install.js';

createInstaller({ installInterleaving })(void 0, { auto: true });
//# sourceMappingURL=auto.js.map
