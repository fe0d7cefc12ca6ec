// The members of Range that copy nodes.
import { engine } from '../engine/registry.js';
import { tryToUpgrade } from '../engine/upgrade.js';
import { dom } from '../platform/natives.js';
import { isElement, isNode, queryArray } from '../platform/nodes.js';
import type { Method } from '../platform/patch.js';
import { withTreeCall } from '../tracking/calls.js';
import { listAsCloned, shadowRootOf } from '../tracking/traversal.js';
import { watching } from '../tracking/watching.js';
import { containerOfRange, wrapAnyChange } from './any-change.js';
import { mayNeedUpgrades, runCloningSteps } from './cloning.js';

/** The nodes that a range cuts through at one end, outermost first. */
function listCut(end: Node, container: Node): Node[] {
  const cut: Node[] = [];
  for (let node = end; node !== container; node = dom.parentNode(node)!) cut.unshift(node);
  return cut;
}

/** The first node after a subtree, in tree order. */
function following(start: Node): Node | null {
  let node: Node | null = start;
  while (node && !dom.nextSibling(node)) node = dom.parentNode(node);
  return node && dom.nextSibling(node);
}

const nodeAt = (parent: Node, offset: number): Node | null => dom.childNodes(parent)[offset] || following(parent);

/** The elements that a range has in whole or in part. `cut` are those at its start. */
function listInRange(range: Range, cut: Node[]): Node[] {
  const nodes = cut.slice();
  const end = nodeAt(range.endContainer, range.endOffset);
  for (
    let node = nodeAt(range.startContainer, range.startOffset);
    node && node !== end;
    node = dom.firstChild(node) || following(node)
  ) {
    nodes.push(node);
  }
  return nodes.filter(isElement);
}

/** The copies of the elements that a range cuts through lie along an edge of the fragment. */
function upgradeEdge(fragment: Node, step: (node: Node) => Node | null, depth: number): void {
  const cut: Node[] = [];
  for (let node = step(fragment); node && cut.length < depth; node = step(node)) cut.push(node);
  // Browsers make the innermost copy first.
  for (const element of cut.slice(-1).concat(cut).filter(isElement)) {
    tryToUpgrade(element);
    // Even a shallow copy has all of a clonable shadow tree.
    const root = shadowRootOf(element);
    if (root) listAsCloned(root).forEach(tryToUpgrade);
  }
}

/** Extracting copies only the elements that the range cuts through, and moves the others. */
const copyRange = (native: Method, copiesAll: boolean): Method =>
  function () {
    const range = this as Range;
    const container = range?.commonAncestorContainer;
    if (!isNode(container)) return native.call(this);
    if (!engine.isActive) watching.trackEarlyCall?.(container, [], container);
    const cutAtStart = listCut(range.startContainer, container);
    const cutAtEnd = listCut(range.endContainer, container);
    const sources = listInRange(range, cutAtStart);
    return withTreeCall([], () => {
      const fragment = native.call(this) as Node;
      runCloningSteps(queryArray(fragment, '*'), sources);
      if (!mayNeedUpgrades(fragment)) return fragment;
      upgradeEdge(fragment, dom.firstChild, cutAtStart.length);
      upgradeEdge(fragment, dom.lastChild, cutAtEnd.length);
      if (copiesAll) listAsCloned(fragment).forEach(tryToUpgrade);
      return fragment;
    });
  };

export const cloneContents = (native: Method): Method => copyRange(native, true);

export const extractContents = (native: Method): Method => copyRange(wrapAnyChange(native, containerOfRange), false);
