import { inEveryRealm } from './engine/realms.js';
import { privateRegistry } from './hosts/private/index.js';
import { createInstaller } from './installation/installer.js';
import { explainMissingFeatures } from './installation/missing-features.js';
import { relayGlobals } from './installation/relayed-globals.js';

createInstaller([privateRegistry])(undefined, { extension: true });
inEveryRealm(explainMissingFeatures);
relayGlobals();
