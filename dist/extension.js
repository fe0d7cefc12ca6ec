import { createInstaller, installPrivateRegistry, installInterleaving } from './install.js';

createInstaller({ installInterleaving, installPrivateRegistry })(void 0, { extension: true });
//# sourceMappingURL=extension.js.map
