// The members that make elements. Native constructors run inside them, before we can look at what they made.
import type { Copying } from '../../engine/ownership.js';
import { windowOf } from '../../engine/realms.js';
import { engine } from '../../engine/registry.js';
import { tryToUpgrade } from '../../engine/upgrade.js';
import { globalOf } from '../../platform/globals.js';
import { dom } from '../../platform/natives.js';
import { type Method, method, type Wrap } from '../../platform/patch.js';
import { withCall, withTreeCall } from '../../tracking/calls.js';
import { setIsValue } from '../../tracking/is-value.js';
import { stepsSearch } from '../../tracking/searches.js';
import { listAsCloned, withShadowTrees } from '../../tracking/traversal.js';
import { upgradeCopy } from '../../wrappers/cloning.js';
import { flattenOptions } from '../../wrappers/creation.js';
import { innerHTML, type Parse, parseAndReplay, parseAsPlanned } from '../../wrappers/markup.js';
import { hasReplacedWindow, isInterleaving, needsHold } from './interleaving.js';
import { whileCreating } from './stand-ins.js';

/** A native constructor must run at once here, and not be held. */
export const creating =
  (optionsIndex: number) =>
  (native: Method): Method =>
    method({
      steps(...args) {
        if (args.length === optionsIndex && !engine.isActive) return native.apply(this, args);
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

function mayHoldBuiltIn(markup: unknown, parent: Node): boolean {
  const policies = globalOf(windowOf(parent), 'trustedTypes') as { defaultPolicy?: object } | undefined;
  return typeof markup !== 'string' || /\bis\s*=/i.test(markup) || !!policies?.defaultPolicy;
}

const parse: Parse = (plan, gap, markup) => {
  const mustHold = isInterleaving() && (needsHold(plan.leaving) || mayHoldBuiltIn(markup, plan.parent));
  // If both registries react and nothing is held, any built-in that the plan finds was put there by a native callback.
  return mustHold ? parseAndReplay(plan, gap) : parseAsPlanned(plan, gap, !isInterleaving());
};

export const parsing =
  (kind: typeof innerHTML): Wrap<unknown> =>
  (native, name) =>
    kind(native, name, parse);
