import { createInstaller } from './install.js';

createInstaller()();
//# sourceMappingURL=index.js.map
