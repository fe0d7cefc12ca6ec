// The members that make elements. Native constructors run inside them, before we can look at what they made.
import { tryToUpgrade } from '../../engine/upgrade.js';
import { dom } from '../../platform/natives.js';
import { type Method, method } from '../../platform/patch.js';
import { withCall, withTreeCall } from '../../tracking/calls.js';
import { setIsValue } from '../../tracking/is-value.js';
import { stepsSearch } from '../../tracking/searches.js';
import { listAsCloned, withShadowTrees } from '../../tracking/traversal.js';
import { changeTree } from '../../wrappers/any-change.js';
import { type Copying, upgradeCopy } from '../../wrappers/cloning.js';
import { flattenOptions } from '../../wrappers/creation.js';
import { parseIntoGap, planParsing, setsInnerHTML } from '../../wrappers/markup.js';
import { callWithSteps } from '../../wrappers/planned-calls.js';
import type { Table } from '../../wrappers/table.generated.js';
import { hasReplacedWindow, isInterleaving, needsHold } from './interleaving.js';
import { whileCreating } from './stand-ins.js';

/** A native constructor must run at once here, and not be held. */
const creating =
  (optionsIndex: number) =>
  (native: Method): Method =>
    method({
      steps(...args) {
        const is = flattenOptions(args, optionsIndex)?.is;
        const name = args[optionsIndex - 1];
        const mayBeNative = isInterleaving() && (typeof name !== 'string' || name.includes('-'));
        const element = (
          mayBeNative ? whileCreating(() => native.apply(this, args)) : native.apply(this, args)
        ) as Element;
        if (is === undefined || dom.localName(element).includes('-')) return element;
        setIsValue(element, is);
        withCall([], () => tryToUpgrade(element));
        return element;
      },
    });

/** It is the original that tells whether the call must hold. */
export function copyNode({ originals, makeCopy }: Copying): Node {
  const elements = withShadowTrees(originals, stepsSearch);
  // A native constructor may move a waiting built-in into a copy that had none, and that is no reason to upgrade it.
  if (!needsHold(elements))
    return (isInterleaving() || elements.length === 0) && !hasReplacedWindow ? makeCopy() : upgradeCopy(makeCopy());
  return withTreeCall([], () => {
    const copy = makeCopy();
    listAsCloned(copy).forEach(tryToUpgrade);
    return copy;
  });
}

const mayHoldBuiltIn = (markup: unknown): boolean => typeof markup !== 'string' || /\bis\s*=/i.test(markup);

const parsing = (native: Method): Method =>
  setsInnerHTML(native, (node, args) => {
    if (!isInterleaving()) return callWithSteps(planParsing(native, node, args, tryToUpgrade));
    // This plan upgrades nothing: any built-in that it finds was put there by a native callback.
    const plan = planParsing(native, node, args);
    const mustHold = needsHold(plan.leaving) || mayHoldBuiltIn(args[0]);
    return mustHold ? parseIntoGap(native, node, args, [plan.parent, null, null]) : callWithSteps(plan);
  });

/** They stand for SOLE_REGISTRY_MEMBERS. Only a replay gives a move's native reactions their places. */
export const createMemberTable = (): Table => ({
  Document: {
    createElement: creating(1),
    createElementNS: creating(2),
    moveBefore: changeTree,
  },
  DocumentFragment: { moveBefore: changeTree },
  Element: { innerHTML: parsing, moveBefore: changeTree },
  ShadowRoot: { innerHTML: parsing },
});
