// Adds features to the engine, whether a full entry lists them or an add-on brings one.
import { type Feature, inEveryRealm } from '../engine/realms.js';
import { captureWaiting } from '../platform/capture.js';
import { type Brand, brandOf, type Installer, PACKAGE } from '../platform/detection.js';
import { ownWindow } from '../platform/world.js';
import { installation } from './installer.js';
import { relayGlobals } from './relayed-globals.js';

/** The features that this copy has been given. */
const names: string[] = [];

const missingFrom = ({ features }: Brand): string[] =>
  features ? names.filter((name) => features.indexOf(name) < 0) : [];

function addFeature({ name, install }: Feature): void {
  if (names.indexOf(name) >= 0) return;
  names.push(name);
  installation.fallsShort = (other) => missingFrom(other).length > 0;
  inEveryRealm((realm) => {
    if (realm.features.indexOf(name) >= 0) return;
    realm.features.push(name);
    captureWaiting();
    install(realm);
  });
}

/** Another copy's engine is out of our reach, so its features can only come from its own bundle. */
function warnIfMissing(win: Window): void {
  const brand = brandOf(win);
  const imports = brand ? missingFrom(brand).map((name) => `${PACKAGE}/${name}`) : [];
  if (imports.length > 0)
    console.warn(`A lean copy was loaded first. Remove it, or import with it: ${imports.join(', ')}`);
}

export const withFeatures =
  (install: Installer, features: Feature[]): Installer =>
  (win = ownWindow(), options) => {
    features.forEach(addFeature);
    install(win, options);
    relayGlobals();
    warnIfMissing(win);
  };

/** Adds a feature to the engine of the entry that was imported before. */
export function installAddOn(feature: Feature): void {
  const brand = brandOf(ownWindow());
  const isThereAlready = brand && brand.features?.indexOf(feature.name) !== -1;
  if (!installation.hasEntry && !isThereAlready) {
    throw new Error(
      `${PACKAGE}/${feature.name} is an add-on. Before it, in the same bundle, import ${PACKAGE}/core, /builtins or /extension/core.`,
    );
  }
  addFeature(feature);
  warnIfMissing(ownWindow());
}
