// Finds the stylesheets to rewrite. In a content script, those are only the extension's own.
import { getRootNode, isConnected, isElement, listen, localName, nodeDocument } from '../../host/natives.js';
import { prototypeOf, wrap } from '../../host/patch.js';
import { isContentScript } from '../../host/world.js';
import type { Definition } from '../../algorithms/definition.js';
import {
  onChildrenChanged,
  onCreated,
  onDefined,
  onPlaced,
  onShadowAttached,
  subscribe,
} from '../../algorithms/hooks.js';
import { pseudoClasses } from '../../algorithms/pseudo-classes.js';
import { documentOf, type Realm, scoping } from '../../algorithms/registry.js';
import { type ElementState, isCustom } from '../../algorithms/state.js';
import { includeInWalks, walk } from '../../algorithms/traversal.js';
import { mayNeedRewrite } from './rewrite.js';
import { rewriteRules } from './sheets.js';

/** The style elements and shadow roots that a content script made. */
const ownNodes = new WeakSet<Node>();

/** How many pseudo-classes there were when a sheet or document was last read. Form controls add more. */
const lastRead = new WeakMap<object, number>();

function isStale(object: object): boolean {
  const stale = lastRead.get(object) !== pseudoClasses.size;
  lastRead.set(object, pseudoClasses.size);
  return stale;
}

const isOwn = (node: Node): boolean => !isContentScript || ownNodes.has(node) || ownNodes.has(getRootNode(node));

const isSheetOwner = (node: Node): node is HTMLStyleElement =>
  'sheet' in node && isElement(node) && /^(style|link)$/.test(localName(node));

function readSheetOf(node: Node, hasLoaded?: boolean): void {
  if (!isSheetOwner(node) || !isOwn(node) || !lastRead.has(nodeDocument(node))) return;
  listen(node, 'load', onLoad);
  const { sheet, textContent } = node;
  // Reading the rules costs far more than searching the text, and stops equal sheets sharing them.
  const imports = !textContent || /@import/i.test(textContent);
  if (sheet && (isStale(sheet) ? imports || mayNeedRewrite(textContent) : imports && hasLoaded)) {
    rewriteRules(sheet, nodeDocument(node));
  }
}

const onLoad = (event: Event): void => readSheetOf(event.target as Node, true);

const ownSheets = new WeakSet<CSSStyleSheet>();

function readAdopted(root: Document | ShadowRoot): void {
  for (const sheet of Array.from(root.adoptedStyleSheets || [])) {
    if ((!isContentScript || ownSheets.has(sheet)) && isStale(sheet)) rewriteRules(sheet, nodeDocument(root));
  }
}

function readDocument(document: Document): void {
  if (!isStale(document)) return;
  readAdopted(document);
  walk(document, (element, state) => {
    readSheetOf(element);
    if (state?.attachedRoot) readAdopted(state.attachedRoot);
  });
}

function readPlaced(element: Element, state: ElementState | undefined, removedWith: Node | undefined): void {
  if (removedWith) return;
  if (!isCustom(state)) readSheetOf(element);
  else if (!lastRead.has(state.knownDocument!) && isConnected(element)) readDocument(state.knownDocument!);
}

const readDefined = ({ registry }: Definition): void => scoping.documentsOf(registry).forEach(readDocument);

const claimNodes = (node: Node): void => walk(node, (element) => isSheetOwner(element) && ownNodes.add(element));

const claimRoot = ({ attachedRoot }: ElementState): unknown => ownNodes.add(attachedRoot!);

export function discoverSheets(realm: Realm): void {
  const { win } = realm;
  includeInWalks('style');
  includeInWalks('link');
  subscribe(onDefined, readDefined);
  subscribe(onPlaced, readPlaced);
  subscribe(onChildrenChanged, readSheetOf as (node: Node) => void);
  if (isContentScript) {
    subscribe(onCreated, claimNodes);
    subscribe(onShadowAttached, claimRoot);
  }

  for (const name of ['CSSStyleSheet', 'CSSGroupingRule', 'CSSStyleRule']) {
    wrap<CSSStyleSheet & CSSRule>(
      prototypeOf(win, name),
      'insertRule replace replaceSync',
      (native, method) =>
        function (...args) {
          const result = native.apply(this, args);
          const sheet = this.parentStyleSheet || this;
          const owner = sheet.ownerNode;
          if (method !== 'insertRule') ownSheets.add(sheet);
          if ((owner && !isOwn(owner)) || (typeof args[0] === 'string' && !mayNeedRewrite(args[0]))) return result;
          const changed = typeof result === 'number' ? this.cssRules[result] : this;
          const read = (): void => rewriteRules(changed, documentOf(realm));
          if (method === 'replace') (result as Promise<unknown>).then(read, () => {});
          else read();
          return result;
        },
    );
  }
  for (const name of ['Document', 'ShadowRoot']) {
    wrap<ShadowRoot>(
      prototypeOf(win, name),
      'adoptedStyleSheets',
      (native) =>
        function (value) {
          native.call(this, value);
          readAdopted(this);
        },
    );
  }
}
