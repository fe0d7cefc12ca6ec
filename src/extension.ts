import { installInterleaving } from './features/interleaving/index.js';
import { installPrivateRegistry } from './features/private/index.js';
import { createInstaller } from './installation.js';

// Every browser with Manifest V3 has the `formdata` event, so this entry needs no carriers.
createInstaller({ installInterleaving, installPrivateRegistry })(undefined, { extension: true });
