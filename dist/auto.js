import { install } from './install.js';

install(void 0, { auto: true });
//# sourceMappingURL=auto.js.map
