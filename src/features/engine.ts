// All that a feature may use of the engine. The linter allows it no other import, apart from src/platform/ and shared/.
export {
  adoptingSteps,
  afterInsertion,
  afterRemoval,
  attributeChangeSteps,
  childrenChangedSteps,
  cloningSteps,
  type Hook,
  insertionSteps,
  onCreated,
  onCustomized,
  onDefined,
  onRestyle,
  removingSteps,
  subscribe,
} from '../engine/hooks.js';
export { blankElements, hasForeignClass, isLeftToBrowser, isNativelyDefined, ownership } from '../engine/ownership.js';
export { enqueueCallbackReaction, withElementQueue } from '../engine/reactions.js';
export { documentOf, type Feature, globalRegistryOf, inEveryRealm, realmOf, windowOf } from '../engine/realms.js';
export { type Definition, type ElementState, isAutonomous, type Realm, type Registry } from '../engine/records.js';
export {
  createRegistry,
  definedNames,
  engine,
  isValidCustomElementName,
  lookUpDefinition,
  registries,
  tracks,
} from '../engine/registry.js';
export { ensureState, FAILED, isCustom, isValueOf, states } from '../engine/state.js';
export { tryToUpgrade } from '../engine/upgrade.js';
export { unobserved } from '../tracking/calls.js';
export { listCandidates, removeCandidate } from '../tracking/candidates.js';
export type { Change } from '../tracking/changes.js';
export { restoreLater, writeAttribute } from '../tracking/own-attributes.js';
export {
  anyCustomSearch,
  arrivalSearch,
  customElementSearch,
  EVERYTHING,
  includeName,
  includeSelector,
  removalSearch,
  stepsSearch,
  typeSelector,
} from '../tracking/searches.js';
export { listElements } from '../tracking/traversal.js';
export { addInsertionSteps } from '../tracking/tree-steps.js';
export { forEveryElement, visitDocument, visitEveryElement } from '../tracking/trees.js';
export { attributeWatcherOf, catchUp, catchUpAround, createPool } from '../tracking/watchers.js';
export { watching } from '../tracking/watching.js';
export { watchAttributes } from '../wrappers/activation.js';
export { flattenOptions, hasAttachedRoots } from '../wrappers/creation.js';
export { wrapSetters } from '../wrappers/members.js';
