import { internalsWithCarriers } from './features/internals/index.js';
import { scoped } from './features/scoped/index.js';
import { selectors } from './features/selectors/index.js';
import { contentScript } from './hosts/content-script/index.js';
import { withShadyDOM } from './hosts/legacy/index.js';
import { page } from './hosts/page/index.js';
import { privateRegistry } from './hosts/private/index.js';
import { reserve, shareReservation } from './hosts/private/reserved-tags.js';
import { besideWebKit, webKit } from './hosts/webkit/index.js';
import { withFeatures } from './installation/features.js';
import { createInstaller } from './installation/installer.js';
import { brandOf, detectSupport, type Installer } from './platform/detection.js';
import { type Global, ownWindow } from './platform/world.js';

/**
 * What the browser offers by itself. `"autonomous"` is a complete registry without customized built-in
 * elements, as in Safari. `"none"` is a missing, partial or unusable one.
 */
export type NativeSupport = 'full' | 'autonomous' | 'none';

export interface InstallOptions {
  /** Leave a working native registry in charge, and add only what it lacks. The default is false. */
  auto?: boolean;
  /**
   * In a content script, make a private registry that upgrades only the extension's own elements.
   * Anywhere else it means `auto`. The default is false.
   */
  extension?: boolean;
  /**
   * Says that this script runs in a world of its own beside a page, where the polyfill cannot tell. On a page itself
   * it would hide the native registry from the page's scripts. The default is false.
   */
  contentScript?: boolean;
}

let installer: Installer | undefined;

/** A userscript's `window` stands for the real one. */
const real = (win: Window | null): Window => (typeof window === 'object' && win === window ? ownWindow() : win!);

/** Whether any copy of the polyfill is installed in the window. */
export function isInstalled(win: Window | null = ownWindow()): boolean {
  return !!brandOf(real(win));
}

/** What the window's native registry can do, or could before the polyfill was installed. */
export function nativeSupport(win: Window | null = ownWindow()): NativeSupport {
  return brandOf(real(win))?.nativeSupport || (win ? detectSupport(real(win) as Global) : 'none');
}

/**
 * Installs the polyfill in a window, by default the current one, or in a same-origin frame.
 * It does nothing if the polyfill is already there, or where there is no DOM. It refuses null, which is the
 * `contentWindow` of a frame that is in no document.
 */
export function install(win: Window | null = ownWindow(), options?: InstallOptions): void {
  installer ||= withFeatures(
    createInstaller([privateRegistry, contentScript, besideWebKit(page), webKit].map(withShadyDOM)),
    [scoped, internalsWithCarriers, selectors],
  );
  installer(real(win), options);
  shareReservation(real(win));
}

/**
 * Says which tags are the extension's own: those that it defines, and those that start with one of these prefixes.
 * The page gets all others. Calls add up, and do nothing outside a content script.
 */
export const reserveTags: (...prefixes: string[]) => void = reserve;
