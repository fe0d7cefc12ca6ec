// Members that parse markup. What they make is upgraded even in a detached tree, where no observer looks.
import {
  firstChild,
  isElement,
  lastChild,
  nextSibling,
  parentNode,
  previousSibling,
  templateContent,
  typeOfNode,
} from '../host/natives.js';
import { type Method, wrap } from '../host/patch.js';
import { toDOMString } from '../host/webidl.js';
import type { Global } from '../host/world.js';
import { notify, onCreated } from '../algorithms/hooks.js';
import { withElementQueue } from '../algorithms/reactions.js';
import { scoping } from '../algorithms/registry.js';
import { discoverShadowRoots, walk, walkChildren } from '../algorithms/traversal.js';
import { tryToUpgrade } from '../algorithms/upgrade.js';

/** The new nodes will lie between two children of a parent. Null stands for its start or its end. */
type Gap = [parent: Node | null, after: Node | null, before: Node | null];

function findGap(node: Node, position: string): Gap {
  const parent = parentNode(node);
  switch (position) {
    case 'beforebegin':
      return [parent, previousSibling(node), node];
    case 'afterbegin':
      return [node, null, firstChild(node)];
    case 'beforeend':
      return [node, lastChild(node), null];
    case 'afterend':
      return [parent, node, nextSibling(node)];
    case 'outerHTML':
      return [parent, previousSibling(node), nextSibling(node)];
  }
  return [(isElement(node) && templateContent(node)) || node, null, null];
}

/** Tells the features of a parent's new children, and enqueues their upgrades. */
function adoptParsed([parent, after, before]: Gap, context: Node, discover?: boolean): void {
  const isWhole = !after && !before;
  if (onCreated.length || !isWhole) {
    const registry = scoping.registryOf(context);
    for (
      let node = after ? nextSibling(after) : firstChild(parent!);
      node && node !== before;
      node = nextSibling(node)
    ) {
      notify(onCreated, node, registry);
      if (!isWhole) walk(node, tryToUpgrade);
    }
  }
  if (isWhole) walkChildren(parent!, tryToUpgrade, discover);
}

export const wrapMarkupMember = (native: Method<object>, name: string): Method<object> =>
  function (...args) {
    if (!typeOfNode(this)) return native.apply(this, args);
    const isAdjacent = name === 'insertAdjacentHTML' && args.length > 1;
    const gap = findGap(this as Node, isAdjacent ? (args[0] = toDOMString(args[0])).toLowerCase() : name);
    const result = native.apply(this, args);
    // Only setHTML() and setHTMLUnsafe() make declarative shadow roots.
    if (gap[0]) adoptParsed(gap, gap[0], name.startsWith('set'));
    return result;
  };

export function wrapFragmentParsers(win: Global): void {
  const wrapParser = (native: Method<object>): Method<object> =>
    function (...args) {
      return withElementQueue(() => {
        const fragment = native.apply(this, args) as Node | null;
        const start = (this as Range).startContainer as Node | undefined;
        const context = start && (isElement(start) ? start : parentNode(start));
        if (fragment) adoptParsed([fragment, null, null], context || fragment);
        return fragment;
      });
    };
  wrap(win.Range.prototype, 'createContextualFragment', wrapParser);
  wrap((win.XSLTProcessor as typeof XSLTProcessor | undefined)?.prototype, 'transformToFragment', wrapParser);
  wrap(
    win.Document,
    'parseHTML parseHTMLUnsafe',
    (native) =>
      function (...args) {
        const document = native.apply(this, args) as Document;
        discoverShadowRoots(document);
        return document;
      },
  );
}
