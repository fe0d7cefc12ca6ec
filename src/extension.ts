import { internals } from './features/internals/index.js';
import { scoped } from './features/scoped/index.js';
import { selectors } from './features/selectors/index.js';
import { withShadyDOM } from './hosts/legacy/index.js';
import { page } from './hosts/page/index.js';
import { privateRegistry } from './hosts/private/index.js';
import { reserve } from './hosts/private/reserved-tags.js';
import { besideWebKit, webKit } from './hosts/webkit/index.js';
import { withFeatures } from './installation/features.js';
import { createInstaller } from './installation/installer.js';

// Every browser with Manifest V3 has the `formdata` event, so this entry needs no carriers.
withFeatures(createInstaller([privateRegistry, besideWebKit(page), webKit].map(withShadyDOM)), [
  scoped,
  internals,
  selectors,
])(undefined, { extension: true });

/**
 * Says which tags are the extension's own: those that it defines, and those that start with one of these prefixes.
 * The page gets all others. Calls add up, and do nothing outside a content script.
 */
export const reserveTags: (...prefixes: string[]) => void = reserve;
