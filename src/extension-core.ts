import { inEveryRealm } from './engine/realms.js';
import { privateRegistry } from './hosts/private/index.js';
import { reserve } from './hosts/private/reserved-tags.js';
import { createInstaller } from './installation/installer.js';
import { explainMissingFeatures } from './installation/missing-features.js';
import { relayGlobals } from './installation/relayed-globals.js';

createInstaller([privateRegistry])(undefined, { extension: true });
inEveryRealm(explainMissingFeatures);
relayGlobals();

/**
 * Says which tags are the extension's own: those that it defines, and those that start with one of these prefixes.
 * The page gets all others. Calls add up, and do nothing outside a content script.
 */
export const reserveTags: (...prefixes: string[]) => void = reserve;
