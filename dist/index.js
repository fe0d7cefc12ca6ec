import { install } from './install.js';

install();
//# sourceMappingURL=index.js.map
