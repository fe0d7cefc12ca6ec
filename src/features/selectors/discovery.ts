// Finds the stylesheets to rewrite. In a content script, those are only the extension's own.
import { getRootNode, listen, localName, nodeDocument } from '../../host/natives.js';
import { prototypeOf, wrap } from '../../host/patch.js';
import { isContentScript } from '../../host/world.js';
import type { Definition } from '../../algorithms/definition.js';
import {
  childrenChangedSteps,
  onCreated,
  onDefined,
  addInsertionSteps,
  adoptingSteps,
  onCustomized,
  onPseudoClassesAdded,
  onShadowRootFound,
  subscribe,
} from '../../algorithms/hooks.js';
import { documentOf, globalRegistryOf, type Realm, scoping } from '../../algorithms/registry.js';
import { type ElementState, states } from '../../algorithms/state.js';
import { createSearch, includeName, removalSearch, upgradeSearch } from '../../algorithms/searches.js';
import { isPrivate } from '../../algorithms/ownership.js';
import { listElements } from '../../algorithms/traversal.js';
import { followElement } from '../../dom/tracking/ancestors.js';
import { isOwnRoot, listInDocument } from '../../dom/tracking/roots.js';
import { mayNeedRewrite } from './rewrite.js';
import { rewriteRules } from './sheets.js';

const SHEET_OWNERS = ['style', 'link'];

const sheetOwnerSearch = createSearch(upgradeSearch);

/** The style elements and sheets that a content script made. */
const ownObjects = new WeakSet<object>();

/** The elements whose sheets have been looked at, and are looked at again when they change. */
const sheetOwners = new WeakSet<Node>();

/** Sheets that were read for today's pseudo-classes. The first form control adds more. */
let upToDate = new WeakSet<CSSStyleSheet>();

/** Documents that have no definition of their own, but have had an element of ours. */
const visitedDocuments = new WeakSet<Document>();

const isInUse = (document: Document): boolean =>
  (isPrivate ? !!document.defaultView : !!globalRegistryOf(document)?.byName.size) || visitedDocuments.has(document);

const isOwn = (node: Node): boolean => !isContentScript || ownObjects.has(node) || isOwnRoot(getRootNode(node));

const isSheetOwner = (element: Element): element is HTMLStyleElement => SHEET_OWNERS.indexOf(localName(element)) >= 0;

function readSheetOf(element: Element, hasLoaded = false): void {
  if (!isSheetOwner(element) || !isOwn(element) || !isInUse(nodeDocument(element))) return;
  if (!sheetOwners.has(element)) {
    sheetOwners.add(element);
    listen(element, 'load', onLoad);
    // It gets a new sheet whenever the page moves it.
    if (isContentScript) followElement(element);
  }
  const { sheet, textContent } = element;
  if (!sheet) return;
  const hasUnseenRules = !textContent || /@import/i.test(textContent);
  // Reading the rules costs far more than searching the text, and stops equal sheets sharing them.
  const needsReading = upToDate.has(sheet)
    ? hasUnseenRules && hasLoaded
    : hasUnseenRules || mayNeedRewrite(textContent);
  upToDate.add(sheet);
  if (needsReading) rewriteRules(sheet, nodeDocument(element));
}

const onLoad = (event: Event): void => readSheetOf(event.target as Element, true);

function readAdopted(root: Document | ShadowRoot, sheets = root.adoptedStyleSheets): void {
  for (let i = 0, count = sheets?.length; i < count; i++) {
    const sheet = sheets[i];
    if (upToDate.has(sheet) || (isContentScript && !ownObjects.has(sheet))) continue;
    upToDate.add(sheet);
    rewriteRules(sheet, nodeDocument(root));
  }
}

function readDocument(document: Document): void {
  readAdopted(document);
  for (const element of listInDocument(document, sheetOwnerSearch)) {
    readSheetOf(element);
    const root = states.get(element)?.attachedRoot;
    if (root) readAdopted(root);
  }
}

function visit(document: Document): void {
  if (isInUse(document) || !document.defaultView) return;
  visitedDocuments.add(document);
  readDocument(document);
}

function visitDocumentOf({ knownDocument, definition }: ElementState): void {
  const { registry } = definition!;
  if (registry.isScoped || knownDocument !== registry.realm.lastDocument) visit(knownDocument!);
}

function readEdited(parent: Node): void {
  if (sheetOwners.has(parent)) readSheetOf(parent as Element);
}

/** The engine's first scan of a document runs the insertion steps of its style elements, which leaves these. */
function readForDefinition({ registry }: Definition): void {
  for (const document of scoping.documentsOf(registry)) {
    if (registry.isScoped) visit(document);
    else readAdopted(document);
  }
}

function readAgain({ registry }: Definition): void {
  upToDate = new WeakSet();
  scoping.documentsOf(registry).forEach(readDocument);
}

/** A root that we did not see attached may have adopted its sheets unseen too. */
function readFoundRoot(root: ShadowRoot): void {
  if (!isContentScript) readAdopted(root);
}

function claimSheetOwners(node: Node): void {
  for (const element of listElements(node, sheetOwnerSearch)) if (isSheetOwner(element)) ownObjects.add(element);
}

export function discoverSheets(realm: Realm): void {
  const { win } = realm;
  for (const name of SHEET_OWNERS) {
    includeName(sheetOwnerSearch, name);
    addInsertionSteps(name, readSheetOf);
    // A content script follows its sheets' owners through the page's trees.
    if (isContentScript) includeName(removalSearch, name);
  }
  subscribe(onDefined, readForDefinition);
  subscribe(onPseudoClassesAdded, readAgain);
  subscribe(onCustomized, visitDocumentOf);
  subscribe(adoptingSteps, visitDocumentOf);
  subscribe(onShadowRootFound, readFoundRoot);
  subscribe(childrenChangedSteps, readEdited);
  if (isContentScript) subscribe(onCreated, claimSheetOwners);

  for (const name of ['CSSStyleSheet', 'CSSGroupingRule', 'CSSStyleRule']) {
    wrap<CSSStyleSheet & CSSRule>(
      prototypeOf(win, name),
      ['insertRule', 'replace', 'replaceSync'],
      (native, method) =>
        function (...args) {
          const result = native.apply(this, args);
          const sheet = this.parentStyleSheet || this;
          const owner = sheet.ownerNode;
          if (method !== 'insertRule') ownObjects.add(sheet);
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
      ['adoptedStyleSheets'],
      (native) =>
        function (value) {
          native.call(this, value);
          // Reading the list back from the engine is slow.
          readAdopted(this, Array.isArray(value) ? value : undefined);
        },
    );
  }
}
