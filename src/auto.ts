import { createInstaller } from './installation.js';

createInstaller()(undefined, { auto: true });
