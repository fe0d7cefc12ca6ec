// Finds the sheets of <style> and <link> elements. In a content script, those are only the extension's own.
import type { Definition } from '../../algorithms/definition.js';
import {
  addInsertionSteps,
  adoptingSteps,
  childrenChangedSteps,
  onCreated,
  onCustomized,
  onDefined,
  onPseudoClassesAdded,
  subscribe,
} from '../../algorithms/hooks.js';
import { isPrivate } from '../../algorithms/ownership.js';
import { globalRegistryOf, scoping } from '../../algorithms/registry.js';
import { createSearch, includeName, removalSearch, upgradeSearch } from '../../algorithms/searches.js';
import { type ElementState, states } from '../../algorithms/state.js';
import { listElements } from '../../algorithms/traversal.js';
import { followElement } from '../../dom/tracking/ancestors.js';
import type { Change } from '../../dom/tracking/changes.js';
import { isOwnRoot, listInDocument } from '../../dom/tracking/roots.js';
import { createPool } from '../../dom/tracking/watchers.js';
import { getRootNode, hostOf, listen, localName, nodeDocument, parentNode } from '../../host/natives.js';
import { isContentScript } from '../../host/world.js';
import { restoreDroppedRules } from './dropped-rules.js';
import { rewriteRules } from './sheets.js';
import { mayUseOurs } from './tokens.js';

const SHEET_OWNERS = ['style', 'link'];

const sheetOwnerSearch = createSearch(upgradeSearch);

/** The style and link elements that a content script made. */
const ownElements = new WeakSet<Node>();

/** The elements whose sheets have been looked at, and are looked at again when they change. */
const followed = new WeakSet<Node>();

/** Sheets that were read for today's pseudo-classes. The first form control adds more. */
let upToDate = new WeakSet<CSSStyleSheet>();

/** Documents that have no definition of their own, but have had an element of ours. */
const visitedDocuments = new WeakSet<Document>();

const isInUse = (document: Document): boolean =>
  (isPrivate ? !!document.defaultView : !!globalRegistryOf(document)?.byName.size) || visitedDocuments.has(document);

/** Whether an element's sheet is ours to rewrite. */
export function isOwnSheetOwner(node: Node): boolean {
  if (!isContentScript || ownElements.has(node)) return true;
  const root = getRootNode(node);
  return isOwnRoot(root) || !!states.get(hostOf(root)!)?.definition;
}

const isSheetOwner = (element: Element): element is HTMLStyleElement => SHEET_OWNERS.indexOf(localName(element)) >= 0;

const TEXT: MutationObserverInit = { characterData: true, childList: true, subtree: true };

const takeTextWatcher = createPool((records) =>
  records.map(({ target }): Change => ({
    kind: 'children',
    parent: (!followed.has(target) && parentNode(target)) || target,
  })),
);

function follow(element: Element): void {
  followed.add(element);
  // A changed text node gives the element a new sheet, and so does a move.
  if (localName(element) === 'style') takeTextWatcher(document).observer.observe(element, TEXT);
  if (isContentScript) followElement(element);
  listen(element, 'load', onLoad);
}

function readSheetOf(element: Element, hasLoaded = false): void {
  if (!isSheetOwner(element) || !isOwnSheetOwner(element) || !isInUse(nodeDocument(element))) return;
  if (!followed.has(element)) follow(element);
  const { sheet } = element;
  if (!sheet || (upToDate.has(sheet) && !hasLoaded)) return;
  const { textContent } = element;
  const hasUnseenRules = !textContent || /@import/i.test(textContent);
  // Reading the rules costs far more than searching the text, and stops equal sheets sharing them.
  const needsReading = hasUnseenRules || (!upToDate.has(sheet) && mayUseOurs(textContent));
  upToDate.add(sheet);
  restoreDroppedRules(sheet, textContent || '', nodeDocument(element));
  if (needsReading) rewriteRules(sheet, nodeDocument(element));
}

const onLoad = (event: Event): void => readSheetOf(event.target as Element, true);

function readAll(elements: Element[]): void {
  for (const element of elements) readSheetOf(element);
}

const readDocument = (document: Document): void => readAll(listInDocument(document, sheetOwnerSearch));

function visit(document: Document): void {
  if (isInUse(document) || !document.defaultView) return;
  visitedDocuments.add(document);
  readDocument(document);
}

function visitDocumentOf({ knownDocument, definition }: ElementState): void {
  const { registry } = definition!;
  if (registry.isScoped || knownDocument !== registry.realm.lastDocument) visit(knownDocument!);
}

/** For a global registry, the engine's first scan runs the insertion steps of every element. */
function visitScopedDocuments({ registry }: Definition): void {
  if (registry.isScoped) scoping.documentsOf(registry).forEach(visit);
}

function readEdited(parent: Node): void {
  if (followed.has(parent)) readSheetOf(parent as Element);
}

function readAgain({ registry }: Definition): void {
  upToDate = new WeakSet();
  scoping.documentsOf(registry).forEach(readDocument);
}

function claimSheetOwners(node: Node): void {
  for (const element of listElements(node, sheetOwnerSearch)) if (isSheetOwner(element)) ownElements.add(element);
}

/** A declarative shadow root becomes the extension's when its host does. */
function readDeclarativeRoot({ attachedRoot }: ElementState): void {
  if (attachedRoot && !isOwnRoot(attachedRoot)) readAll(listElements(attachedRoot, sheetOwnerSearch));
}

export function followSheetOwners(): void {
  for (const name of SHEET_OWNERS) {
    includeName(sheetOwnerSearch, name);
    addInsertionSteps(name, readSheetOf);
    // A content script follows its sheets' owners through the page's trees.
    if (isContentScript) includeName(removalSearch, name);
  }
  subscribe(onDefined, visitScopedDocuments);
  subscribe(onPseudoClassesAdded, readAgain);
  subscribe(onCustomized, visitDocumentOf);
  subscribe(adoptingSteps, visitDocumentOf);
  subscribe(childrenChangedSteps, readEdited);
  if (isContentScript) {
    subscribe(onCreated, claimSheetOwners);
    subscribe(onCustomized, readDeclarativeRoot);
  }
}
