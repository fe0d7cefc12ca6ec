// What a window has: a copy of ours, or its own registry. It needs nothing of the engine, and can be bundled alone.
import { type Global, HTML_NAMESPACE, type Interface, isContentScript, read, readGlobal, readMember } from './world.js';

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

/** What a private registry offers to other copies, and to development mode. These members must not change either. */
interface PrivateBrand {
  addPrefixes(prefixes: string[]): void;
  isExtensions(element: Element): boolean;
}

/** It is undefined across origins. */
export function brandOf<T = Brand>(win: Window, name = PACKAGE): T | undefined {
  try {
    return read<T | undefined>(win, Symbol.for(name));
  } catch {
    return undefined;
  }
}

export function setBrand(win: Window, value: Brand | PrivateBrand, name = PACKAGE): void {
  Object.defineProperty(win, Symbol.for(name), { value, configurable: true });
}

export const privateBrandOf = (win: Window) => brandOf<PrivateBrand>(win, `${PACKAGE}/extension`);

export const setPrivateBrand = (win: Window, value: PrivateBrand): void => setBrand(win, value, `${PACKAGE}/extension`);

/** The window's own registry, if definitions can be handed to it. */
export function usableRegistry(win: Global): CustomElementRegistry | undefined {
  const registry = isContentScript(win) ? undefined : readGlobal(win, 'customElements');
  return (registry as Partial<CustomElementRegistry> | undefined)?.define && registry;
}

export const REGISTRY_METHODS = ['define', 'get', 'getName', 'whenDefined', 'upgrade'];

/**
 * Whether a new `<p is>` matches the selector, or undefined if the browser cannot parse it. Nothing gets defined.
 * The window must be one that no copy of ours has patched.
 */
export function probe({ document }: Global, selector: string): boolean | undefined {
  try {
    const element = readMember(document, 'createElementNS')(HTML_NAMESPACE, 'p', { is: 'a-' }) as HTMLParagraphElement;
    return element.matches(selector);
  } catch {
    return undefined;
  }
}

const hasMember = (win: Global, owner: string, name: string): boolean =>
  name in Object((readGlobal(win, owner) as Interface | undefined)?.prototype);

export function detectSupport(win: Global): Brand['nativeSupport'] {
  const registry = usableRegistry(win);
  const isComplete =
    registry &&
    REGISTRY_METHODS.every((name) => read(registry, name)) &&
    hasMember(win, 'HTMLElement', 'attachInternals') &&
    hasMember(win, 'ElementInternals', 'states') &&
    probe(win, ':state(a)') !== undefined;
  if (!isComplete) return 'none';
  return probe(win, ':defined') ? 'autonomous' : 'full';
}
