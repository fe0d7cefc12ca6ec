// What an installed copy leaves on a window, for other copies to find.
import { read } from './world.js';

export type Installer = (win?: Window, options?: { auto?: boolean; extension?: boolean }) => void;

/** Shared between copies of the script, whatever their version, so its members must not change. */
export interface Brand {
  readonly install: Installer;
  readonly nativeSupport: 'full' | 'autonomous' | 'none';
}

const KEY = Symbol.for('custom-elements-anywhere');

/** It is undefined across origins. */
export function brandOf(win: Window): Brand | undefined {
  try {
    return read<Brand | undefined>(win, KEY);
  } catch {
    return undefined;
  }
}

export function setBrand(win: Window, value: Brand): void {
  Object.defineProperty(win, KEY, { value, configurable: true });
}
