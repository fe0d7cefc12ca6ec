// What an installed copy leaves on a window, for other copies to find.
import { read } from './world.js';

export interface Options {
  readonly auto?: boolean;
  readonly extension?: boolean;
}

export type Installer = (win?: Window, options?: Options) => void;

/** Shared between copies of the script, whatever their version, so its members must not change. */
export interface Brand {
  readonly install: Installer;
  readonly nativeSupport: 'full' | 'autonomous' | 'none';
  /** The features that the window has, by the names of their add-ons. A copy that lists none has them all. */
  readonly features?: string[];
}

export const PACKAGE = 'custom-elements-anywhere';

/** It is undefined across origins. */
export function brandOf(win: Window): Brand | undefined {
  try {
    return read<Brand | undefined>(win, Symbol.for(PACKAGE));
  } catch {
    return undefined;
  }
}

export function setBrand(win: Window, value: Brand): void {
  Object.defineProperty(win, Symbol.for(PACKAGE), { value, configurable: true });
}
