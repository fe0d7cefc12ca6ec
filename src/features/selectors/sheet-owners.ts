// Finds the sheets of <style> and <link> elements. In a document that is not ours, only the sheets that are.
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { nodeDocument, shadowHostOf } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import type { Global } from '../../platform/world.js';
import {
  addInsertionSteps,
  adoptingSteps,
  type Change,
  childrenChangedSteps,
  createPool,
  definedNames,
  type Definition,
  type ElementState,
  globalRegistryOf,
  includeName,
  isCustom,
  listElements,
  onCreated,
  onCustomized,
  onDefined,
  removalSearch,
  states,
  stepsSearch,
  subscribe,
  visitDocument,
  visitEveryElement,
  watching,
} from '../engine.js';
import { onPseudoClassesAdded } from '../shared/pseudo-classes.js';
import { restoreDroppedRules, rewriteRules } from './rules.js';
import { mayUseOurs } from './tokens.js';

const SHEET_OWNERS = ['style', 'link'];

/** The style and link elements that this script made for a document that is not its own. */
const ownElements = new WeakSet<Node>();

/** The elements whose sheets have been looked at, and are looked at again when they change. */
const followed = new WeakSet<Node>();

/** Sheets that were read for today's pseudo-classes. The first form control adds more. */
let upToDate = new WeakSet<CSSStyleSheet>();

/** Documents that have no definition of their own, but have had an element of ours. */
const visitedDocuments = new WeakSet<Document>();

/** In another's document the sheets that we read are few, and no scan will come back for them. */
const isInUse = (document: Document): boolean =>
  (watching.ownsTree(document) ? !!globalRegistryOf(document)?.byName.size : !!dom.defaultView(document)) ||
  visitedDocuments.has(document);

/** Whether an element's sheet is ours to rewrite. */
export function isOwnSheetOwner(node: Node): boolean {
  const root = dom.getRootNode(node);
  return watching.ownsTree(root) || ownElements.has(node) || !!states.get(shadowHostOf(root)!)?.definition;
}

const isSheetOwner = (element: Element): element is HTMLStyleElement =>
  SHEET_OWNERS.indexOf(dom.localName(element)) >= 0;

const TEXT: MutationObserverInit = { characterData: true, childList: true, subtree: true };

const takeTextWatcher = /* @__PURE__ */ createPool((records) =>
  records.map(({ target }): Change => ({
    kind: 'children',
    parent: (!followed.has(target) && dom.parentNode(target)) || target,
  })),
);

function follow(element: Element): void {
  followed.add(element);
  // A changed text node gives the element a new sheet, and so does a move.
  if (dom.localName(element) === 'style') takeTextWatcher(document).observer.observe(element, TEXT);
  watching.follow?.(element);
  dom.listen(element, 'load', onLoad);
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

function visit(document: Document): void {
  if (isInUse(document) || !dom.defaultView(document)) return;
  visitedDocuments.add(document);
  visitDocument(document, (element) => readSheetOf(element));
}

function visitDocumentOf({ knownDocument, definition }: ElementState): void {
  const { registry } = definition!;
  if (registry.isScoped || knownDocument !== registry.realm.lastDocument) visit(knownDocument!);
}

function visitAfterAdoption(_: Element, state: ElementState | undefined): void {
  if (isCustom(state)) visitDocumentOf(state);
}

/** For a global registry, the engine's first scan runs the insertion steps of every element. */
function visitScopedDocuments({ registry }: Definition): void {
  if (registry.isScoped) registry.documents().forEach(visit);
}

function readEdited(parent: Node): void {
  if (followed.has(parent)) readSheetOf(parent as Element);
}

function readWithElement(element: Element, state: ElementState | undefined): void {
  visitAfterAdoption(element, state);
  readSheetOf(element);
}

function readAgain(): void {
  upToDate = new WeakSet();
  if (definedNames.size > 0) visitEveryElement(readWithElement);
}

function claimSheetOwners(node: Node): void {
  for (const element of listElements(node, stepsSearch)) if (isSheetOwner(element)) ownElements.add(element);
}

const claimParsed = (native: Method): Method =>
  function (...args) {
    const parsed = native.apply(this, args) as Document;
    claimSheetOwners(parsed);
    return parsed;
  };

/** A declarative shadow root becomes ours when its host does. */
function readDeclarativeRoot({ attachedRoot }: ElementState): void {
  if (!attachedRoot || watching.ownsTree(attachedRoot)) return;
  for (const element of listElements(attachedRoot, stepsSearch)) readSheetOf(element);
}

let hasStarted = false;

export function followSheetOwners(win: Global): void {
  for (const name of SHEET_OWNERS) {
    addInsertionSteps(name, readSheetOf);
  }
  subscribe(onDefined, visitScopedDocuments);
  subscribe(onPseudoClassesAdded, readAgain);
  subscribe(onCustomized, visitDocumentOf);
  subscribe(adoptingSteps, visitAfterAdoption);
  subscribe(childrenChangedSteps, readEdited);
  // A late add-on has missed every document, and one that is there already only that of the window that joins.
  if (definedNames.size > 0 && hasStarted) visitDocument(win.document, readWithElement);
  else readAgain();
  hasStarted = true;
  if (watching.ownsTree(document)) return;
  // Our sheets' owners are told from the others, and followed through the page's trees.
  for (const name of SHEET_OWNERS) includeName(removalSearch, name);
  subscribe(onCreated, claimSheetOwners);
  wrap(prototypeOf(win, 'DOMParser'), ['parseFromString'], claimParsed);
  subscribe(onCustomized, readDeclarativeRoot);
}
