// What a window has: a copy of ours, or its own registry. It needs nothing of the engine, and can be bundled alone.
import {
  findDescriptor,
  type Global,
  hasXrays,
  HTML_NAMESPACE,
  type Interface,
  isContentScript,
  isNative,
  noteSharedRegistry,
  read,
  readGlobal,
  readMember,
} from './world.js';

export interface Options {
  readonly auto?: boolean;
  readonly extension?: boolean;
  readonly contentScript?: boolean;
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

/** The window's own registry, if it works. */
export function usableRegistry(win: Global): CustomElementRegistry | undefined {
  const registry = hasXrays() ? undefined : readGlobal(win, 'customElements');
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

/** Libraries such as zone.js replace the event handlers of HTML and SVG elements, and forget these. */
const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';

/** In WebKit each world has its own event handlers, and a handler's attribute replaces only the page's. */
function keepsOwnHandlers({ document }: Global): boolean {
  const element = readMember(document, 'createElementNS')(MATHML_NAMESPACE, 'mi') as MathMLElement;
  if (!isNative(findDescriptor(element, 'onclick')?.get)) return false;
  element.onclick = Boolean;
  // This gives no value and compiles nothing, so neither Trusted Types nor the page's policy hears of it.
  element.toggleAttribute('onclick');
  element.toggleAttribute('onclick');
  return !!element.onclick;
}

/**
 * As `isContentScript`, but it also finds out about Safari's, which have a registry that works. The extension API would
 * not tell: a popup has it, a userscript may not, and a page can imitate it.
 */
export function detectContentScript(win: Global, { contentScript }: Options): boolean {
  if (!isContentScript(win) && (contentScript || (probe(win, ':defined') && keepsOwnHandlers(win))))
    noteSharedRegistry();
  return isContentScript(win);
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
