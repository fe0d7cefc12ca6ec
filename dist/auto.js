import { createInstaller } from './install.js';

createInstaller()(void 0, { auto: true });
//# sourceMappingURL=auto.js.map
