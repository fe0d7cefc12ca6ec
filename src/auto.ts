import { installInterleaving } from './features/interleaving/index.js';
import { installCarriers } from './features/internals/without-formdata.js';
import { createInstaller } from './installation.js';

createInstaller({ installCarriers, installInterleaving })(undefined, { auto: true });
