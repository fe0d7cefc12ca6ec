// Members that parse markup. What most of them make is upgraded even in a detached tree.
import { onCreated } from '../engine/hooks.js';
import { engine, tracks } from '../engine/registry.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { globalOf } from '../platform/globals.js';
import { dom } from '../platform/natives.js';
import { isElement, isNode, templateContent } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { toDOMString } from '../platform/webidl.js';
import { ownWindow } from '../platform/world.js';
import { withTreeCall } from '../tracking/calls.js';
import { stepsSearch } from '../tracking/searches.js';
import { discoverElements, listDescendants, listForReplay, listWithTreeSteps } from '../tracking/traversal.js';
import { settleElement } from '../tracking/tree-steps.js';
import { watching } from '../tracking/watching.js';
import { changeAnyTree } from './any-change.js';
import { callWithSteps, changeChildren } from './planned-calls.js';
import { createPlan, type Plan, planRemoval } from './plans.js';

/** The node whose children a node's markup becomes. */
export const contentOf = (node: Node): Node => (isElement(node) && templateContent(node)) || node;

/** A place between two children. Null stands for the parent's start or its end. */
export type Gap = [parent: Node | null, after: Node | null, before: Node | null];

function elementsInGap([parent, after, before]: Gap): Element[] {
  const elements: Element[] = [];
  const first = after ? dom.nextSibling(after) : dom.firstChild(parent!);
  for (let node = first; node && node !== before; node = dom.nextSibling(node))
    if (isElement(node)) elements.push(node);
  return elements;
}

export function listInGap(gap: Gap, list: (node: Node) => Element[]): Element[] {
  const found: Element[] = [];
  for (const element of elementsInGap(gap)) for (const inner of list(element)) found.push(inner);
  return found;
}

/** Tells the features of the new elements in a gap, which have the registry of `context`. */
function announce(gap: Gap, context = gap[0]!): void {
  if (onCreated.run) for (const element of elementsInGap(gap)) onCreated.run(element, engine.registryOf(context));
}

/** Announces the new elements, enqueues their upgrades, and lists those in them that have steps. */
function upgradeParsed(gap: Gap, context?: Node, upgrades = true): Element[] {
  const parsed = listInGap(gap, listForReplay);
  announce(gap, context);
  if (upgrades) parsed.forEach(tryToUpgrade);
  return parsed;
}

/** Makes a call that fills a gap from markup. A default Trusted Types policy may yet change that markup. */
export type Parse = (plan: Plan, gap: Gap, markup: unknown) => unknown;

export function parseAndReplay(plan: Plan, gap: Gap): unknown {
  plan.listParsed = () => upgradeParsed(gap);
  return changeAnyTree(plan, []);
}

export function parseAsPlanned(plan: Plan, gap: Gap, upgrades: boolean): unknown {
  const [, after, before] = gap;
  const { parent } = plan;
  plan.listParsed = () => {
    announce(gap);
    const parsed = after || before ? listInGap(gap, listWithTreeSteps) : listDescendants(parent, stepsSearch);
    // The parser's upgrades come before whatever the removal and the insertion cause.
    if (upgrades) parsed.forEach(tryToUpgrade);
    return parsed;
  };
  return callWithSteps(plan);
}

const parseAndUpgrade: Parse = (plan, gap) => parseAsPlanned(plan, gap, true);

/** `old` is the child that the markup replaces, or the parent itself for all of them. */
function fillGap(
  native: Method,
  receiver: Node,
  args: unknown[],
  gap: Gap,
  old: Node | undefined,
  parse: Parse,
): unknown {
  const [parent] = gap;
  if (!parent) return native.apply(receiver, args);
  if (engine.isActive) {
    const plan = createPlan(native, receiver, args, parent);
    if (old) planRemoval(plan, old);
    return parse(plan, gap, args[old ? 0 : 1]);
  }
  if (tracks.earlyCalls) watching.trackEarlyCall?.(parent, args, old);
  const result = native.apply(receiver, args);
  announce(gap);
  return result;
}

export const innerHTML = (native: Method, _: string, parse = parseAndUpgrade): Method =>
  method({
    steps(...args) {
      const gap = contentGap(this);
      return fillGap(native, this as Node, args, gap, gap[0]!, parse);
    },
  });

const NO_GAP: Gap = [null, null, null];

/** Takes one of the positions of `insertAdjacentHTML()`. */
function gapAt(node: Node, position: string): Gap {
  if (position === 'beforebegin') return [dom.parentNode(node), dom.previousSibling(node), node];
  if (position === 'afterbegin') return [node, null, dom.firstChild(node)];
  if (position === 'beforeend') return [node, dom.lastChild(node), null];
  if (position === 'afterend') return [dom.parentNode(node), node, dom.nextSibling(node)];
  return NO_GAP;
}

/** Converts the position in `args`, so that the browser gets the one that we read. An unknown one gives no parent. */
export const adjacentGap = (node: unknown, args: unknown[]): Gap =>
  isElement(node) && args.length > 1 ? gapAt(node, (args[0] = toDOMString(args[0])).toLowerCase()) : NO_GAP;

/** The word in the name of a member such as `setHTML()` or `streamBeforeHTML()` that says where its markup goes. */
export const placeOf = (name: string): string => name.replace(/^stream|HTML.*/g, '').toLowerCase();

const contentGap = (node: unknown): Gap => (isNode(node) ? [contentOf(node), null, null] : NO_GAP);

/** Any other word stands for all of the node's content. */
export function namedGap(node: unknown, place: string): Gap {
  if (!isNode(node)) return NO_GAP;
  if (place === 'before') return gapAt(node, 'beforebegin');
  if (place === 'prepend') return gapAt(contentOf(node), 'afterbegin');
  if (place === 'append') return gapAt(contentOf(node), 'beforeend');
  if (place === 'after') return gapAt(node, 'afterend');
  if (place === 'replacewith') return [dom.parentNode(node), dom.previousSibling(node), dom.nextSibling(node)];
  return contentGap(node);
}

/** Text that follows may be joined to the new text, and so cannot end the gap. */
export const outerGap = (node: unknown): Gap =>
  isElement(node) ? [dom.parentNode(node), dom.previousSibling(node), dom.nextElementSibling(node)] : NO_GAP;

export const outerHTML = (native: Method, _: string, parse = parseAndUpgrade): Method =>
  function (...args) {
    return fillGap(native, this as Node, args, outerGap(this), this as Node, parse);
  };

export const insertAdjacentHTML = (native: Method, _: string, parse = parseAndUpgrade): Method =>
  function (...args) {
    return fillGap(native, this as Node, args, adjacentGap(this, args), undefined, parse);
  };

export const insertAdjacentElement = (native: Method): Method =>
  function (...args) {
    return changeChildren(native, this, args, adjacentGap(this, args)[0], 2);
  };

function upgradeWithRoots(gap: Gap, upgrades?: boolean): Element[] {
  elementsInGap(gap).forEach(discoverElements);
  return upgradeParsed(gap, undefined, upgrades);
}

/** For setHTML() and its kin. What browsers pass through a sanitizer, as most of them do, is upgraded once it is connected. */
export const parsesInertly = (name: string, args: unknown[]): boolean =>
  name !== 'setHTMLUnsafe' || 'sanitizer' in Object(args[1]);

/** For the members that alone make declarative shadow roots. */
const parsesWithRoots = (native: Method, name: string, gapOf: (node: unknown) => Gap): Method =>
  function (...args) {
    const gap = gapOf(this);
    const [parent] = gap;
    if (!parent) return native.apply(this, args);
    const listParsed = (): Element[] => upgradeWithRoots(gap, !parsesInertly(name, args));
    return changeAnyTree({ native, receiver: this, args, parent, listParsed }, []);
  };

export const setHTML = (native: Method, name: string): Method => parsesWithRoots(native, name, contentGap);

/** appendHTML() and its kin. */
export const insertHTML = (native: Method, name: string): Method =>
  parsesWithRoots(native, name, (node) => namedGap(node, placeOf(name)));

/** Gives a stream that passes everything on to another, and runs some steps whenever that has taken a piece. */
export function relayStream(stream: WritableStream, steps: (chunk?: unknown) => unknown): WritableStream {
  const writer = stream.getWriter();
  return new (globalOf(ownWindow(), 'WritableStream'))({
    // eslint-disable-next-line no-restricted-properties -- This is the caller's own markup.
    write: (chunk) => writer.write(chunk).then(() => steps(chunk)) as Promise<void>,
    close: () => writer.close().then(() => steps()) as Promise<void>,
    abort: (reason) => writer.abort(reason),
  });
}

/** streamHTML() and its kin. A watcher would miss a detached tree, and a shadow root that comes in a later piece. */
export const streamHTML = (native: Method, name: string): Method =>
  function (...args) {
    const gap = namedGap(this, placeOf(name));
    return relayStream(native.apply(this, args) as WritableStream, () => {
      if (!gap[0]) return;
      withTreeCall(watching.allWatchersOf(gap[0]), () => {
        for (const element of upgradeWithRoots(gap)) settleElement(element, false);
      });
    });
  };

/** createContextualFragment() and transformToFragment(). */
export const parseFragment = (native: Method): Method =>
  function (...args) {
    return withTreeCall([], () => {
      const fragment = native.apply(this, args) as Node | null;
      const start = (this as Partial<Range>).startContainer;
      const context = start && (isElement(start) ? start : dom.parentNode(start));
      if (fragment) upgradeParsed([fragment, null, null], context || fragment);
      return fragment;
    });
  };

/** Document.parseHTML() and parseHTMLUnsafe(), which make declarative shadow roots. */
export const parseDocument = (native: Method): Method =>
  function (...args) {
    const document = native.apply(this, args) as Document;
    discoverElements(document);
    onCreated.run?.(document, undefined);
    return document;
  };
