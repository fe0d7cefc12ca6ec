// Firefox has no scoped registries, but it never upgrades an element twice. So each of the extension's elements
// visits a blank frame, and is upgraded there by a class that does nothing. The page can see that frame come and go,
// so the visit waits until the page's registry could reach the element.
import { isValidCustomElementName } from '../../algorithms/names.js';
import { candidateName, states } from '../../algorithms/state.js';
import { customElementSearch, includeKind } from '../../dom/searches.js';
import { unobserved } from '../../dom/tracking/calls.js';
import { watcherOf } from '../../dom/tracking/roots.js';
import { listWithTreeSteps } from '../../dom/traversal.js';
import { afterInsertion, beforeConnection, onCreated, subscribe } from '../../engine/hooks.js';
import { host } from '../../engine/host.js';
import { blankElements } from '../../engine/ownership.js';
import { dom } from '../../platform/natives.js';
import { isNode, nodeDocument, parentOrHost } from '../../platform/nodes.js';
import { adoptNode, insertBefore } from '../../platform/rare-natives.js';
import { queueMicrotask } from '../../platform/scheduling.js';
import { WeakList } from '../../platform/weak-list.js';
import { type Global, hasXrays, ownWindow, read } from '../../platform/world.js';
import { windowDefining } from './shield-frame.js';

/** The elements that have yet to visit, each with the name that it is a candidate for. */
const exposed = new WeakMap<Element, string>();

const isExposed = (element: Element): boolean => exposed.has(element);

/** By name, the exposed elements for which the page has no definition yet. */
const waiting = new Map<string, WeakList<Element>>();

/** New elements for which it has one. */
const contested: Element[] = [];

let pageRegistry: CustomElementRegistry;

function upgradeInFrame(element: Element, win: Global): void {
  win.customElements.upgrade(element);
  exposed.delete(element);
  blankElements.add(element);
  // It is :defined to the browser from now on.
  includeKind(customElementSearch, dom.localName(element));
}

/** Runs `steps` while some nodes, given in tree order, are out of their places. */
function whileAway(nodes: Node[], steps: () => void): void {
  const places = nodes
    .filter(dom.parentNode)
    .map((node) => [dom.parentNode(node)!, node, dom.nextSibling(node)] as const);
  unobserved(
    places.map(([parent]) => watcherOf(parent)),
    () => {
      for (const [, node] of places) adoptNode(nodeDocument(node), node);
      steps();
      for (const place of places.reverse()) insertBefore(...place);
    },
  );
}

/** Adoption takes a shadow root's constructed sheets away. Returns the function that gives them back. */
function saveSheets(element: Element): () => void {
  const root = states.get(element)?.attachedRoot;
  const sheets = Array.from(root?.adoptedStyleSheets || []);
  return () => sheets.length > 0 && (root!.adoptedStyleSheets = sheets);
}

/** The page may not look into a class of ours, and would throw on every use of an element that had one. */
function savePrototype(element: Element): () => void {
  const prototype = Object.getPrototypeOf(read(element, 'wrappedJSObject')) as object;
  return () => Object.setPrototypeOf(read(element, 'wrappedJSObject'), prototype);
}

/** The whole tree goes, because taking it apart would change the state of what is in it. */
function visit(tree: Node): void {
  const elements = listWithTreeSteps(tree);
  const visitors: Element[] = [];
  let win!: Global;
  for (const element of elements.filter(isExposed)) {
    const defining = windowDefining(element, exposed.get(element)!);
    if (defining) visitors.push(element);
    else exposed.delete(element);
    win ||= defining!;
  }
  if (!win) return;

  const home = nodeDocument(tree);
  const restorers = elements.map(saveSheets).concat(visitors.map(savePrototype));
  // The frame's registry would take the page's elements of the same names too.
  const isStranger = (element: Element): boolean =>
    element !== tree && !host.mayUpgrade(element) && !!win.customElements.get(candidateName(element) || '');
  whileAway([tree, ...elements.filter(isStranger)], () => {
    adoptNode(win.document, tree);
    for (const element of visitors) if (nodeDocument(element) === win.document) upgradeInFrame(element, win);
    adoptNode(home, tree);
  });
  for (const restore of restorers) restore();
}

/** What must visit with a node. In a document without a window, the rest of its tree must not start loading. */
function treeAround(node: Node): Node {
  const above = nodeDocument(node).defaultView && !dom.isConnected(node) && parentOrHost(node);
  return above ? treeAround(above) : node;
}

function shieldElements(elements: Element[]): void {
  for (const element of elements)
    if (isExposed(element) && nodeDocument(element).defaultView) visit(treeAround(element));
}

/** Takes the arguments of a call that is about to connect them. */
export function shieldNodes(args: unknown[], elements?: Element[]): void {
  if (!hasXrays() || elements?.some(isExposed) === false) return;
  for (const node of args.filter(isNode)) if (listWithTreeSteps(node).some(isExposed)) visit(treeAround(node));
}

/** For the elements that another script has connected. They must leave again for a moment, so not during a replay. */
function shieldConnected(elements: Element[]): void {
  const connected = elements.filter((element) => isExposed(element) && dom.isConnected(element));
  if (connected.length > 0) queueMicrotask(() => shieldElements(connected));
}

const shieldContested = (): void => shieldElements(contested.splice(0));

/** Must run before our registry hides the page's. */
export function startFrameShield(): void {
  pageRegistry = ownWindow().customElements;
  subscribe(beforeConnection, shieldNodes);
  subscribe(afterInsertion, shieldConnected);
}

/** Takes a new element. Returns false if the page defines it, and nothing can keep it from the page. */
export function shieldWhenNeeded(element: Element, name: string, isForWindow: boolean): boolean {
  if (!isValidCustomElementName(name)) return true;
  if (pageRegistry.get(name)) {
    if (isForWindow && !windowDefining(element, name)) return false;
    contested.push(element);
    subscribe(onCreated, shieldContested);
  } else {
    if (!waiting.has(name)) {
      waiting.set(name, new WeakList((other) => isExposed(other) && isNode(other)));
      void pageRegistry.whenDefined(name).then(() => shieldElements(waiting.get(name)!.items()));
    }
    waiting.get(name)!.add(element);
  }
  exposed.set(element, name);
  return true;
}
