// All that a feature may use of the engine. The linter allows it no other import, apart from src/platform/ and shared/.

// Windows, and what holds for all of them.
export { engine } from '../engine/engine.js';
export { host } from '../engine/host.js';
export {
  documentOf,
  type Feature,
  globalRegistryOf,
  inEveryRealm,
  type Realm,
  realmOf,
  windowOf,
} from '../engine/realms.js';

// Registries and definitions.
export { type Definition, isAutonomous } from '../algorithms/definition.js';
export { isValidCustomElementName } from '../algorithms/names.js';
export { createRegistry, definedNames, lookUpDefinition, registries, type Registry } from '../algorithms/registry.js';
export { flattenOptions } from '../dom/members/creation.js';

// Elements and their reactions.
export { enqueueCallbackReaction, withElementQueue } from '../algorithms/reactions.js';
export { type ElementState, ensureState, FAILED, isCustom, isValueOf, states } from '../algorithms/state.js';
export { tryToUpgrade } from '../algorithms/upgrade.js';
export { restoreLater, writeAttribute } from '../dom/output.js';
export { blankElements, hasForeignClass, isNativelyDefined } from '../engine/ownership.js';

// Hearing of changes.
export { watchAttributes } from '../dom/definitions.js';
export { wrapSetters } from '../dom/members/index.js';
export { unobserved } from '../dom/tracking/calls.js';
export type { Change } from '../dom/tracking/changes.js';
export { attributeWatcherOf, catchUp, catchUpAround, createPool } from '../dom/tracking/watchers.js';
export { addInsertionSteps } from '../dom/tree-steps.js';
export {
  adoptingSteps,
  afterInsertion,
  afterRemoval,
  attributeChangeSteps,
  beforeRemoval,
  beforeUpgrade,
  childrenChangedSteps,
  cloningSteps,
  type Hook,
  insertionSteps,
  onCreated,
  onCustomized,
  onDefined,
  onRestyle,
  onShadowRootFound,
  removingSteps,
  subscribe,
} from '../engine/hooks.js';

// Finding elements.
export { inTreeOrder } from '../algorithms/tree-order.js';
export { listCandidates, removeCandidate } from '../dom/candidates.js';
export {
  anyCustomSearch,
  arrivalSearch,
  customElementSearch,
  EVERYTHING,
  includeName,
  includeSelector,
  stepsSearch,
  typeSelector,
} from '../dom/searches.js';
export { forEveryElement, visitEveryElement } from '../dom/coverage.js';
export { hasAttachedRoots } from '../dom/members/shadow-roots.js';
export { listElements } from '../dom/traversal.js';
