import type { Host } from '../engine/host.js';
import type { Realm } from '../engine/realms.js';
import type { Brand, Options } from '../platform/brand.js';
import type { Global } from '../platform/world.js';

/** How an entry installs on one host. */
export interface HostInstaller {
  /** An entry takes the first of its hosts that suits the window. */
  suits(win: Global, options: Options, nativeSupport: Brand['nativeSupport']): boolean;
  /** Runs once, for the engine's first window, and gives the host's answers. */
  start(): Host;
  install(win: Global): Realm;
}
