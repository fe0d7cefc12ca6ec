import { installCarriers } from './features/internals/without-formdata.js';
import { createInstaller } from './installation.js';

createInstaller({ installCarriers })();
