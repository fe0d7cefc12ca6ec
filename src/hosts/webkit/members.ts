// The members that make elements. Native constructors run inside them, before we can look at what they made.
import { tryToUpgrade } from '../../algorithms/upgrade.js';
import { setIsValue } from '../../dom/is-value.js';
import { announceCopy } from '../../dom/members/cloning.js';
import { flattenOptions } from '../../dom/members/creation.js';
import { changeTree } from '../../dom/members/kinds.js';
import { parseIntoGap, planParsing } from '../../dom/members/markup.js';
import { callWithSteps } from '../../dom/members/planned-calls.js';
import type { Table } from '../../dom/members/table.generated.js';
import { upgradeSearch } from '../../dom/searches.js';
import { withCall, withTreeCall } from '../../dom/tracking/calls.js';
import { listElements, listForReplay } from '../../dom/traversal.js';
import { engine } from '../../engine/engine.js';
import { dom } from '../../platform/natives.js';
import { isNode } from '../../platform/nodes.js';
import type { Method } from '../../platform/patch.js';
import { isInterleaving, needsHold } from './interleaving.js';
import { whileCreating } from './stand-ins.js';

/** A native constructor must run at once here, and not be held. */
const creating =
  (optionsIndex: number) =>
  (native: Method): Method =>
    function (...args) {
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
    };

/** It is the source that is searched, to learn whether the call must hold. */
const copying =
  (sourceOf: (receiver: unknown, args: unknown[]) => unknown) =>
  (native: Method): Method =>
    function (...args) {
      const source = sourceOf(this, args) as Node;
      const makeCopy = (): Node => announceCopy(native.apply(this, args) as Node, source);
      if (!engine.isActive || !isNode(source) || !needsHold(listElements(source, upgradeSearch))) return makeCopy();
      return withTreeCall([], () => {
        const copy = makeCopy();
        listForReplay(copy).forEach(tryToUpgrade);
        return copy;
      });
    };

const mayHoldBuiltIn = (markup: unknown): boolean => typeof markup !== 'string' || /\bis\s*=/i.test(markup);

const parsing = (native: Method): Method =>
  function (...args) {
    if (!engine.isActive || !isNode(this)) return native.apply(this, args);
    if (!isInterleaving()) return callWithSteps(planParsing(native, this, args, tryToUpgrade));
    // This plan upgrades nothing: any built-in that it finds was put there by a native callback.
    const plan = planParsing(native, this, args);
    const mustHold = needsHold(plan.leaving) || mayHoldBuiltIn(args[0]);
    return mustHold ? parseIntoGap(native, this, args, [plan.parent, null, null]) : callWithSteps(plan);
  };

/** They stand for SOLE_REGISTRY_MEMBERS. Only a replay gives a move's native reactions their places. */
export const createMemberTable = (): Table => ({
  Document: {
    createElement: creating(1),
    createElementNS: creating(2),
    importNode: copying((_, args) => args[0]),
    moveBefore: changeTree,
  },
  DocumentFragment: { moveBefore: changeTree },
  Element: { innerHTML: parsing, moveBefore: changeTree },
  Node: { cloneNode: copying((node) => node) },
  ShadowRoot: { innerHTML: parsing },
});
