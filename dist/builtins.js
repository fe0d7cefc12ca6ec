import { webKit } from './modules/webkit.js';
import { createInstaller } from './modules/engine.js';

createInstaller([webKit])(void 0, { auto: true });
//# sourceMappingURL=builtins.js.map
