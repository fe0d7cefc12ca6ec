import { installInterleaving } from './features/interleaving/index.js';
import { createInstaller } from './installation.js';

createInstaller({ installInterleaving })(undefined, { auto: true });
