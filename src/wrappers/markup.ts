// Members that parse markup. What they make is upgraded even in a detached tree.
import { onCreated } from '../engine/hooks.js';
import { engine } from '../engine/registry.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { childElements, isElement, isNode, templateContent } from '../platform/nodes.js';
import { type Method, method } from '../platform/patch.js';
import { toDOMString } from '../platform/webidl.js';
import { withTreeCall } from '../tracking/calls.js';
import { noteEarlyChildren, noteEarlyTree } from '../tracking/early-trees.js';
import { isPlainMarkup } from '../tracking/plain-markup.js';
import { stepsSearch } from '../tracking/searches.js';
import { discoverElements, listDescendants, listForReplay } from '../tracking/traversal.js';
import { changeAnyTree } from './any-change.js';
import { callWithSteps, changeChildren } from './planned-calls.js';
import { createPlan, type Plan, planRemoval } from './plans.js';

/** The node whose children a node's markup becomes. */
export const contentOf = (node: Node): Node => (isElement(node) && templateContent(node)) || node;

/** Tells the features of new elements, which have the registry of `context`. */
function announce(elements: Element[], context: Node): void {
  if (onCreated.run) for (const element of elements) onCreated.run(element, engine.registryOf(context));
}

/** Announces the new elements, enqueues their upgrades, and lists those in them that have steps. */
function upgradeParsed(elements: Element[], context: Node): Element[] {
  const parsed: Element[] = [];
  for (const element of elements) for (const inner of listForReplay(element)) parsed.push(inner);
  announce(elements, context);
  parsed.forEach(tryToUpgrade);
  return parsed;
}

/** Plans a call that replaces a node's children with markup. `upgrade` gets each element of it that has steps. */
export function planParsing(native: Method, node: Node, args: unknown[], upgrade?: (element: Element) => void): Plan {
  const parent = contentOf(node);
  const plan = createPlan(native, node, args, parent);
  planRemoval(plan, parent);
  plan.listParsed = () => {
    if (onCreated.run) announce(childElements(parent), parent);
    const parsed = listDescendants(parent, stepsSearch);
    // The parser's upgrades come first. With nothing to come before, the insertion's own will do.
    if (upgrade && (plan.leaving.length > 0 || !dom.isConnected(parent))) parsed.forEach(upgrade);
    return parsed;
  };
  return plan;
}

/** Whether what the browser makes of some markup can go without steps. */
const makesNoSteps = (markup: unknown): boolean => !(engine.isActive || onCreated.run) || isPlainMarkup(markup);

/** `parse` gets the calls whose markup may have steps. */
export const setsInnerHTML = (native: Method, parse: (node: Node, args: unknown[]) => unknown): Method =>
  method({
    steps(...args) {
      if (!isNode(this)) return native.apply(this, args);
      const parent = contentOf(this);
      if (makesNoSteps(args[0])) return changeChildren(native, this, args, parent, 0, parent);
      noteEarlyChildren(parent);
      return parse(this, args);
    },
  });

export const innerHTML = (native: Method): Method =>
  setsInnerHTML(native, (node, args) => callWithSteps(planParsing(native, node, args, tryToUpgrade)));

/** setHTML() and setHTMLUnsafe(), which alone make declarative shadow roots. */
export const setHTML = (native: Method): Method =>
  method({
    steps(...args) {
      if (!isNode(this)) return native.apply(this, args);
      const parent = contentOf(this);
      noteEarlyChildren(parent);
      const listParsed = (): Element[] => {
        discoverElements(parent);
        return upgradeParsed(childElements(parent), parent);
      };
      return changeAnyTree({ native, receiver: this, args, parent, listParsed }, []);
    },
  });

/** A place between two children. Null stands for the parent's start or its end. */
type Gap = [parent: Node | null, after: Node | null, before: Node | null];

function elementsInGap([parent, after, before]: Gap): Element[] {
  const elements: Element[] = [];
  const first = after ? dom.nextSibling(after) : dom.firstChild(parent!);
  for (let node = first; node && node !== before; node = dom.nextSibling(node))
    if (isElement(node)) elements.push(node);
  return elements;
}

export function parseIntoGap(native: Method, receiver: Node, args: unknown[], gap: Gap): unknown {
  const [parent] = gap;
  if (!parent) return native.apply(receiver, args);
  const listParsed = (): Element[] => upgradeParsed(elementsInGap(gap), parent);
  return changeAnyTree({ native, receiver, args, parent, listParsed }, []);
}

export const outerHTML = (native: Method): Method =>
  method({
    steps(...args) {
      if (!isNode(this)) return native.apply(this, args);
      if (makesNoSteps(args[0])) return changeChildren(native, this, args, dom.parentNode(this), 0, this);
      noteEarlyTree(this);
      return parseIntoGap(native, this, args, [dom.parentNode(this), dom.previousSibling(this), dom.nextSibling(this)]);
    },
  });

/** An unknown position gives no parent. */
export function adjacentGap(node: Node, position: string): Gap {
  switch (position.toLowerCase()) {
    case 'beforebegin':
      return [dom.parentNode(node), dom.previousSibling(node), node];
    case 'afterbegin':
      return [node, null, dom.firstChild(node)];
    case 'beforeend':
      return [node, dom.lastChild(node), null];
    case 'afterend':
      return [dom.parentNode(node), node, dom.nextSibling(node)];
    default:
      return [null, null, null];
  }
}

export const insertAdjacentHTML = (native: Method): Method =>
  method({
    steps(...args) {
      if (!isNode(this) || args.length < 2) return native.apply(this, args);
      const position = toDOMString(args[0]);
      args[0] = position;
      const gap = adjacentGap(this, position);
      return makesNoSteps(args[1])
        ? changeChildren(native, this, args, gap[0], 0)
        : parseIntoGap(native, this, args, gap);
    },
  });

export const insertAdjacentElement = (native: Method): Method =>
  method({
    steps(...args) {
      if (!isNode(this) || args.length < 2) return native.apply(this, args);
      const position = toDOMString(args[0]);
      args[0] = position;
      return changeChildren(native, this, args, adjacentGap(this, position)[0], 2);
    },
  });

/** createContextualFragment() and transformToFragment(). */
export const parseFragment = (native: Method): Method =>
  method({
    steps(...args) {
      return withTreeCall([], () => {
        const fragment = native.apply(this, args) as Node | null;
        const start = (this as Partial<Range>).startContainer;
        const context = start && (isElement(start) ? start : dom.parentNode(start));
        if (fragment) upgradeParsed(childElements(fragment), context || fragment);
        return fragment;
      });
    },
  });

/** Document.parseHTML() and parseHTMLUnsafe(), which make declarative shadow roots. */
export const parseDocument = (native: Method): Method =>
  method({
    steps(...args) {
      const document = native.apply(this, args) as Document;
      discoverElements(document);
      onCreated.run?.(document, undefined);
      return document;
    },
  });
