import { inEveryRealm } from './engine/realms.js';
import { withShadyDOM } from './hosts/legacy/index.js';
import { page } from './hosts/page/index.js';
import { createInstaller } from './installation/installer.js';
import { explainMissingFeatures } from './installation/missing-features.js';

createInstaller([withShadyDOM(page)])();
inEveryRealm(explainMissingFeatures);
