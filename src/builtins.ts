import { webKit } from './hosts/webkit/index.js';
import { createInstaller } from './installation/installer.js';

createInstaller([webKit])(undefined, { auto: true });
