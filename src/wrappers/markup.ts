// Members that parse markup. What they make is upgraded even in a detached tree.
import { onCreated } from '../engine/hooks.js';
import { engine, tracks } from '../engine/registry.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { isElement, isNode, templateContent } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { toDOMString } from '../platform/webidl.js';
import { withTreeCall } from '../tracking/calls.js';
import { stepsSearch } from '../tracking/searches.js';
import { discoverElements, listDescendants, listForReplay, listWithTreeSteps } from '../tracking/traversal.js';
import { watching } from '../tracking/watching.js';
import { changeAnyTree } from './any-change.js';
import { callWithSteps, changeChildren } from './planned-calls.js';
import { createPlan, type Plan, planRemoval } from './plans.js';

/** The node whose children a node's markup becomes. */
export const contentOf = (node: Node): Node => (isElement(node) && templateContent(node)) || node;

/** A place between two children. Null stands for the parent's start or its end. */
type Gap = [parent: Node | null, after: Node | null, before: Node | null];

function elementsInGap([parent, after, before]: Gap): Element[] {
  const elements: Element[] = [];
  const first = after ? dom.nextSibling(after) : dom.firstChild(parent!);
  for (let node = first; node && node !== before; node = dom.nextSibling(node))
    if (isElement(node)) elements.push(node);
  return elements;
}

function listInGap(gap: Gap, list: (node: Node) => Element[]): Element[] {
  const found: Element[] = [];
  for (const element of elementsInGap(gap)) for (const inner of list(element)) found.push(inner);
  return found;
}

/** Tells the features of the new elements in a gap, which have the registry of `context`. */
function announce(gap: Gap, context = gap[0]!): void {
  if (onCreated.run) for (const element of elementsInGap(gap)) onCreated.run(element, engine.registryOf(context));
}

/** Announces the new elements, enqueues their upgrades, and lists those in them that have steps. */
function upgradeParsed(gap: Gap, context?: Node): Element[] {
  const parsed = listInGap(gap, listForReplay);
  announce(gap, context);
  parsed.forEach(tryToUpgrade);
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
      if (!isNode(this)) return native.apply(this, args);
      const parent = contentOf(this);
      return fillGap(native, this, args, [parent, null, null], parent, parse);
    },
  });

export const outerHTML = (native: Method, _: string, parse = parseAndUpgrade): Method =>
  function (...args) {
    if (!isElement(this)) return native.apply(this, args);
    // Text that follows may be joined to the new text, and so cannot end the gap.
    const gap: Gap = [dom.parentNode(this), dom.previousSibling(this), dom.nextElementSibling(this)];
    return fillGap(native, this, args, gap, this, parse);
  };

/** Converts the position in `args`, so that the browser gets the one that we read. An unknown one gives no parent. */
export function adjacentGap(node: unknown, args: unknown[]): Gap {
  if (isElement(node) && args.length > 1) {
    const position = (args[0] = toDOMString(args[0])).toLowerCase();
    if (position === 'beforebegin') return [dom.parentNode(node), dom.previousSibling(node), node];
    if (position === 'afterbegin') return [node, null, dom.firstChild(node)];
    if (position === 'beforeend') return [node, dom.lastChild(node), null];
    if (position === 'afterend') return [dom.parentNode(node), node, dom.nextSibling(node)];
  }
  return [null, null, null];
}

export const insertAdjacentHTML = (native: Method, _: string, parse = parseAndUpgrade): Method =>
  function (...args) {
    return fillGap(native, this as Node, args, adjacentGap(this, args), undefined, parse);
  };

export const insertAdjacentElement = (native: Method): Method =>
  function (...args) {
    return changeChildren(native, this, args, adjacentGap(this, args)[0], 2);
  };

/** setHTML() and setHTMLUnsafe(), which alone make declarative shadow roots. */
export const setHTML = (native: Method): Method =>
  function (...args) {
    if (!isNode(this)) return native.apply(this, args);
    const parent = contentOf(this);
    const listParsed = (): Element[] => {
      discoverElements(parent);
      return upgradeParsed([parent, null, null]);
    };
    return changeAnyTree({ native, receiver: this, args, parent, listParsed }, []);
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
