import { internalsWithCarriers } from './features/internals/index.js';
import { scoped } from './features/scoped/index.js';
import { selectors } from './features/selectors/index.js';
import { contentScript } from './hosts/content-script/index.js';
import { withShadyDOM } from './hosts/legacy/index.js';
import { page } from './hosts/page/index.js';
import { besideWebKit, webKit } from './hosts/webkit/index.js';
import { withFeatures } from './installation/features.js';
import { createInstaller } from './installation/installer.js';

withFeatures(createInstaller([contentScript, besideWebKit(page), webKit].map(withShadyDOM)), [
  scoped,
  internalsWithCarriers,
  selectors,
])(undefined, { auto: true });
