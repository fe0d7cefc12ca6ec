import { install } from './install.js';

install(void 0, { extension: true });
//# sourceMappingURL=extension.js.map
