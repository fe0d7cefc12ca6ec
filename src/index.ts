import { createInstaller } from './installation.js';

createInstaller()();
