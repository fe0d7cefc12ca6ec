import { installEngine } from './dom/index.js';
import { installInternals } from './features/internals/index.js';
import { installMove } from './features/move/index.js';
import { installScopedRegistries } from './features/scoped/index.js';
import { installSelectors } from './features/selectors/index.js';
import { detectSupport } from './host/support.js';
import { brandOf, type Global, ownWindow, setBrand } from './host/world.js';

/**
 * What the browser offers by itself. `"autonomous"` is a complete registry without customized built-in
 * elements, as in Safari. `"none"` is a missing, partial or unusable one.
 */
export type NativeSupport = 'full' | 'autonomous' | 'none';

export interface InstallOptions {
  /** Leave a working native registry in charge, and add only what it lacks. The default is false. */
  auto?: boolean;
}

/** Shared between copies of the script, whatever their version, so its members must not change. */
interface Brand {
  readonly install: typeof install;
  readonly nativeSupport: NativeSupport;
}

/** Whether any copy of the polyfill is installed in the window. */
export function isInstalled(win: Window = ownWindow): boolean {
  return !!brandOf(win);
}

/** What the window's native registry can do, or could before the polyfill was installed. */
export function nativeSupport(win: Window = ownWindow): NativeSupport {
  return brandOf<Brand>(win)?.nativeSupport || (win ? detectSupport(win as Global) : 'none');
}

/** The standard gives frames one reactions stack, so a frame joins the copy that an ancestor runs. */
function installerFor(win: Window): typeof install {
  for (; win.parent && win !== win.parent; win = win.parent) {
    const brand = brandOf<Brand>(win.parent);
    if (brand) return brand.install;
  }
  return install;
}

/**
 * Installs the polyfill in a window, by default the current one, or in a same-origin frame.
 * It does nothing if the polyfill is already there, or where there is no DOM.
 */
export function install(win: Window = ownWindow, options?: InstallOptions): void {
  if (!ownWindow) return;
  if (!win || win.window !== win) throw new TypeError('install() needs a window.');
  // Reading the document is also what refuses a cross-origin frame, before anything is changed.
  if (win.document && isInstalled(win)) return;
  const installer = installerFor(win);
  if (installer !== install) return installer(win, options);

  const support = nativeSupport(win);
  if (options?.auto && support === 'full') return;
  const builtInsOnly = !!options?.auto && support === 'autonomous';
  const realm = installEngine(win as Global, builtInsOnly);
  if (!builtInsOnly) {
    installScopedRegistries(realm);
    installInternals(realm);
    installMove(realm);
    installSelectors(realm);
  }
  setBrand(win, { install, nativeSupport: support } satisfies Brand);
}
