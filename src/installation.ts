// What the entry points share. Each passes in only the parts that it can use, so that its script holds no others.
import { isPrivate } from './algorithms/ownership.js';
import type { Realm } from './algorithms/registry.js';
import { installEngine } from './dom/index.js';
import { installInternals } from './features/internals/index.js';
import { installMove } from './features/move/index.js';
import { installScopedRegistries } from './features/scoped/index.js';
import { installSelectors } from './features/selectors/index.js';
import { type Brand, brandOf, type Installer, setBrand } from './host/brand.js';
import { detectSupport } from './host/native-support.js';
import { type Global, isContentScript, ownWindow } from './host/world.js';

/** The standard gives frames one reactions stack, so a frame joins the copy that an ancestor runs. */
function ancestorBrand(win: Window): Brand | undefined {
  for (let inner = win; inner.parent && inner !== inner.parent; inner = inner.parent) {
    const brand = brandOf(inner.parent);
    if (brand) return brand;
  }
  return undefined;
}

/** The engine is one for all its windows, so the first of them decides whether it is private. */
let hasInstalled = false;

interface OptionalFeatures {
  installCarriers?(win: Global): void;
  installInterleaving?(realm: Realm): void;
  installPrivateRegistry?(win: Global): void;
}

export function createInstaller(features: OptionalFeatures): Installer {
  const { installCarriers, installInterleaving, installPrivateRegistry } = features;
  const install: Installer = (win = ownWindow, options = {}) => {
    if (!ownWindow) return;
    if (!win || win.window !== win) throw new TypeError('install() needs a window.');
    // Reading the document is also what refuses a cross-origin frame, before anything is changed.
    if (win.document && brandOf(win)) return;
    const installer = ancestorBrand(win)?.install || install;
    if (installer !== install) return installer(win, options);

    const nativeSupport = detectSupport(win as Global);
    const isAuto = !!(options?.auto || options?.extension);
    if (isAuto && nativeSupport === 'full') return;
    if (hasInstalled ? isPrivate : isContentScript && options?.extension) installPrivateRegistry?.(win as Global);
    hasInstalled = true;
    const builtInsOnly = isAuto && nativeSupport === 'autonomous';
    const realm = installEngine(win as Global, builtInsOnly);
    if (builtInsOnly) {
      installInterleaving?.(realm);
    } else {
      installScopedRegistries(realm);
      installInternals(realm);
      installCarriers?.(win as Global);
      installMove(realm);
    }
    installSelectors(realm);
    setBrand(win, { install, nativeSupport });
  };
  return install;
}
