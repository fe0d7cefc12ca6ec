// Firefox has no scoped registries, but it never upgrades an element twice. So each of the extension's elements
// visits a blank frame, and is upgraded there by a class that does nothing. It goes as soon as it is made. But the page
// can see that frame come and go, so until the extension first changes the document, its elements wait.
import { blankElements } from '../../engine/ownership.js';
import { isValidCustomElementName } from '../../engine/registry.js';
import { dom } from '../../platform/natives.js';
import { hasChildElements, isInWindow, isNode } from '../../platform/nodes.js';
import { queueMicrotask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import { customElementSearch, includeKind } from '../../tracking/searches.js';
import { listWithTreeSteps } from '../../tracking/traversal.js';
import { frameCount, upgradeInFrame } from './blank-frame.js';
import { importNode, inertTwinOf } from './other-documents.js';
import { pageDefines, pageRegistryOf } from './page-registry.js';
import { isOwnTag } from './reserved-tags.js';

/** The elements that have yet to visit, each with the name that it is a candidate for. */
const exposed = new WeakMap<Element, string>();

const isExposed = (element: Element): boolean => exposed.has(element);

/** Those of them that wait for the extension's first change. The others wait until they are connected. */
const waiting = /* @__PURE__ */ new WeakList<Element>((element) => isExposed(element) && isNode(element));
const waitingNames = new Set<string>();

let isPageAware = false;

/** Returns false if the page's class has the element already, or no frame can be made. */
function shieldInFrame(element: Element, name: string): boolean {
  if (dom.matches(element, ':defined') || !upgradeInFrame(element, name)) return false;
  blankElements.add(element);
  // It is :defined to the browser from now on.
  includeKind(customElementSearch, dom.localName(element));
  return true;
}

function shieldExposed(elements: Element[]): void {
  for (const element of elements) {
    const name = exposed.get(element);
    // Taking a connected element apart would disconnect what it holds, which may be the page's.
    const isMovable = name && !(isShown(element) && hasChildElements(element));
    if (isMovable && exposed.delete(element)) shieldInFrame(element, name);
  }
}

const isShown = (node: Node): boolean => dom.isConnected(node) && isInWindow(node);

const shieldWaiting = (): void => shieldExposed(waiting.items());

function wait(element: Element, name: string): void {
  waiting.add(element);
  // The page may get hold of it, and connect it unseen.
  if (!waitingNames.has(name)) void pageRegistryOf(document)!.whenDefined(name).then(shieldWaiting);
  waitingNames.add(name);
}

/** For when the page can see the extension at work anyway. */
export function stopWaiting(): void {
  isPageAware = true;
  shieldWaiting();
}

export function stopWaitingIfShown(parent: Node): void {
  if (!isPageAware && isShown(parent)) stopWaiting();
}

export function shieldArriving(parent: Node, args: unknown[], elements?: Element[]): void {
  if (elements?.some(isExposed) === false || !isShown(parent)) return;
  for (const node of args.filter(isNode)) shieldExposed(listWithTreeSteps(node));
}

/** For the elements that another script has connected. They must leave again for a moment, so not during a replay. */
export function shieldConnected(elements: Element[]): void {
  const connected = elements.filter((element) => isExposed(element) && isShown(element));
  if (connected.length > 0) queueMicrotask(() => shieldExposed(connected));
}

/** Takes a new element. Returns false if the page defines it, and nothing can keep it from the page. */
export function shieldWhenAllowed(element: Element, name: string, isForWindow: boolean): boolean {
  if (blankElements.has(element) || !isValidCustomElementName(name)) return true;
  const isContested = isForWindow && pageDefines(name);
  if (isContested) return shieldInFrame(element, name);
  // A parsed document may be full of other people's tags, which are never shown.
  const isExpected = isForWindow || isOwnTag(name);
  if (isExpected && isPageAware && shieldInFrame(element, name)) return true;

  exposed.set(element, name);
  if (isExpected) wait(element, name);
  return true;
}

/** A frame takes milliseconds to make. So a tag's second one also shields elements for the next tasks. */
const SPARES_PER_FRAME = 16;

interface Stock {
  /** The frame that its kind last visited. */
  readonly frame: number;
  readonly spares: Element[];
}

const stocks = new Map<string, Stock>();

const kindOf = (element: Element, name: string): string => `${dom.prefix(element)} ${dom.localName(element)} ${name}`;

/** A shielded element that can stand for a new, empty one. */
export const takeSpare = (element: Element, name: string): Element | undefined =>
  stocks.size > 0 ? stocks.get(kindOf(element, name))?.spares.pop() : undefined;

/** Takes a new, empty element in an inert document, just after it was claimed. */
export function restock(element: Element, name: string): void {
  if (!blankElements.has(element)) return;
  const kind = kindOf(element, name);
  const last = stocks.get(kind);
  if (last?.frame === frameCount) return;
  // In our own window, because Firefox cuts us off from the nodes of a frame that closes.
  const makeSpare = (): Element => importNode(inertTwinOf(document), element);
  const spares = new Array(last ? SPARES_PER_FRAME : 0).fill(0).map(makeSpare);
  stocks.set(kind, { frame: frameCount, spares: spares.filter((spare) => shieldInFrame(spare, name)) });
}
