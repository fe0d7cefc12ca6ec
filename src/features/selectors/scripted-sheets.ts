// Finds the sheets that script builds, edits or adopts. No element's text tells what these hold.
import { prototypeOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { isNode, nodeDocument, toArray } from '../../platform/nodes.js';
import { type Method, wrap } from '../../platform/patch.js';
import { queueMicrotask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import { readMember } from '../../platform/world.js';
import {
  definedNames,
  type Definition,
  documentOf,
  type ElementState,
  engine,
  forEveryElement,
  hasAttachedRoots,
  onDefined,
  type Realm,
  subscribe,
  watching,
} from '../engine.js';
import { onPseudoClassesAdded } from '../shared/pseudo-classes.js';
import { forgetRules } from './defined-names.js';
import { mayBeDropped, rewriteRules, rewriteText } from './rules.js';
import { isOwnSheetOwner } from './sheet-owners.js';
import { mayUseOurs } from './tokens.js';

interface Known {
  readonly sheet: CSSStyleSheet;
  readonly document: Document;
}

const knownBySheet = new WeakMap<CSSStyleSheet, Known>();

/** They are read again, wherever they are by then, at the first definition and at the first form control's. */
const allKnown = /* @__PURE__ */ new WeakList<Known>(({ document }) => isNode(document));

function remember(sheet: CSSStyleSheet, document: Document): void {
  if (knownBySheet.has(sheet)) return;
  const known = { sheet, document };
  knownBySheet.set(sheet, known);
  allKnown.add(known);
}

function readAllAgain(): void {
  for (const { sheet, document } of allKnown.items()) rewriteRules(sheet, document);
}

type Adopter = Document | ShadowRoot;

/** WebKit lets go of a sheet's object while a root has it, and with that of all that we know of it. */
const keptAlive = new WeakMap<Adopter, CSSStyleSheet[]>();

function keepAdopted(root: Adopter, sheets = readMember(root, 'adoptedStyleSheets')): CSSStyleSheet[] {
  const list = toArray(sheets || []);
  keptAlive.set(root, list);
  return list;
}

/** Only CSS modules, and sheets from before the installation, are still unknown when they are adopted. */
function readAdopted(root: Adopter, sheets?: CSSStyleSheet[]): void {
  for (const sheet of keepAdopted(root, sheets)) {
    if (knownBySheet.has(sheet)) continue;
    const owner = nodeDocument(root);
    const home = dom.defaultView(owner) ? owner : document;
    remember(sheet, home);
    rewriteRules(sheet, home);
  }
}

/** Roots whose list script has asked for, and so may have changed in place. */
const asked = new Set<Adopter>();

function takeAsked(take: typeof readAdopted): void {
  for (const root of [...asked]) take(root);
  asked.clear();
}

function readForDefinition({ registry }: Definition): void {
  if (definedNames.size === 1) readAllAgain();
  readAdopted(documentOf(registry.realm));
}

const wrapEditor = (
  native: Method<CSSStyleSheet & CSSRule>,
  method: string,
  realm: Realm,
): Method<CSSStyleSheet & CSSRule> =>
  function (...args) {
    const sheet = this.parentStyleSheet || this;
    const owner = sheet.ownerNode;
    if (owner && !isOwnSheetOwner(owner)) return native.apply(this, args);
    const document = owner ? nodeDocument(owner) : documentOf(realm);
    const [css] = args;
    if (typeof css === 'string' && mayBeDropped(css)) args[0] = rewriteText(css, document);
    const result = native.apply(this, args);
    const isUnread = !owner && method === 'insertRule' && !knownBySheet.has(sheet);
    remember(sheet, document);
    if (method !== 'insertRule') forgetRules(sheet);
    const read = (): void => {
      if (isUnread) rewriteRules(sheet, document);
      else if (typeof css !== 'string' || mayUseOurs(css)) {
        rewriteRules(typeof result === 'number' ? this.cssRules[result] : sheet, document);
      }
    };
    if (method === 'replace') (result as Promise<unknown>).then(read, () => {});
    else read();
    return result;
  };

function wrapAdoption(prototype: object | undefined, take: typeof readAdopted): void {
  wrap<Adopter>(
    prototype,
    ['adoptedStyleSheets'],
    (native) =>
      function (value) {
        native.call(this, value);
        // Reading the list back from the engine is slow.
        take(this, Array.isArray(value) ? value : undefined);
      },
  );
  wrap<Adopter>(
    prototype,
    ['adoptedStyleSheets'],
    (native) =>
      function () {
        const sheets = native.call(this);
        if (asked.size === 0) queueMicrotask(() => takeAsked(take));
        asked.add(this);
        return sheets;
      },
    'get',
  );
}

const readRoots = new WeakSet<ShadowRoot>();

/** For an add-on that comes after some roots have adopted their sheets. */
function readRootOf(_: Element, state: ElementState | undefined): void {
  const root = state?.attachedRoot;
  if (!root || readRoots.has(root) || !watching.ownsTree(root)) return;
  readRoots.add(root);
  readAdopted(root);
}

export function followScriptedSheets(realm: Realm): void {
  const { win } = realm;
  subscribe(onPseudoClassesAdded, readAllAgain);
  for (const name of ['CSSStyleSheet', 'CSSGroupingRule', 'CSSMediaRule', 'CSSStyleRule']) {
    wrap<CSSStyleSheet & CSSRule>(prototypeOf(win, name), ['insertRule', 'replace', 'replaceSync'], (native, method) =>
      wrapEditor(native, method, realm),
    );
  }
  const isLate = hasAttachedRoots || definedNames.size > 0;
  if (isLate) forEveryElement(readRootOf);
  // A content script cannot import CSS modules, so any sheet that it does not know is the page's.
  const ownsDocument = watching.ownsTree(win.document);
  for (const name of ['Document', 'ShadowRoot'])
    wrapAdoption(prototypeOf(win, name), ownsDocument ? readAdopted : keepAdopted);
  if (!ownsDocument) return;
  if (isLate) readAdopted(documentOf(realm));
  subscribe(onDefined, readForDefinition);
  engine.onShadowRootFound = readAdopted;
}
