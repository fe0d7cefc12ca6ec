// Only the browser's parser and serializer know `shadowrootcustomelementregistry`. So where it has scoped registries
// and tells us of them, we ask it about what it has parsed, and tell it of our shadow roots.
import { captureUnwrapped } from '../../platform/capture.js';
import { dom, ELEMENT_NODE } from '../../platform/natives.js';
import { nodeDocument, shadowHostOf } from '../../platform/nodes.js';
import { originalOf } from '../../platform/patch.js';
import { type Global, HTML_NAMESPACE } from '../../platform/world.js';
import type { Registry } from '../engine.js';

type Getter = ((node: Node) => object | null) | undefined;

interface NativeInterface {
  new (): object;
  readonly prototype: { initialize?(this: object, root: Node): void };
}

let browser: { readonly ofElement: Getter; readonly ofRoot: Getter; readonly Native: NativeInterface } | undefined;

/** An empty one, which stands for all our scoped registries. */
let nativeScoped: object | undefined;

const nativeGlobalOf = (document: Document, ofElement: Getter): object | null | undefined =>
  ofElement?.(dom.createElementNS(document, HTML_NAMESPACE, 'p'));

export function findBrowserRegistries(win: Global): void {
  const ofElement = captureUnwrapped<Getter>('Element', 'customElementRegistry');
  const nativeGlobal = nativeGlobalOf(win.document, ofElement);
  if (!nativeGlobal) return;
  const Native = originalOf(nativeGlobal.constructor) as NativeInterface;
  browser = { ofElement, ofRoot: captureUnwrapped('ShadowRoot', 'customElementRegistry'), Native };
}

/** Whether the browser has given an element or a shadow root no registry of its own. */
export function lacksBrowserRegistry(node: Node, type: number): boolean {
  if (!browser) return false;
  const registry = type === ELEMENT_NODE ? browser.ofElement!(node) : shadowHostOf(node) && browser.ofRoot?.(node);
  return registry === null || (!!registry && registry === nativeScoped);
}

/** What the browser's `attachShadow()` is given in the place of one of our registries. */
export function toBrowserRegistry(registry: Registry | null | undefined): object | null | undefined {
  if (!browser?.Native.prototype.initialize || registry === undefined) return undefined;
  return registry && (registry.isScoped ? (nativeScoped ||= new browser.Native()) : undefined);
}

/** Takes a shadow root that had no registry, and now has the global one. */
export function initializeInBrowser(root: Node): void {
  const nativeGlobal = nativeGlobalOf(nodeDocument(root), browser?.ofElement);
  if (nativeGlobal) browser!.Native.prototype.initialize?.call(nativeGlobal, root);
}
