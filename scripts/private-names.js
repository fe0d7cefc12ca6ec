// The property names that the scripts shorten. A name is shortened wherever it stands, so list only one that no browser,
// library or other copy of ours would use. Leaving a name out costs a few bytes, and breaks nothing.
export const PRIVATE_NAMES = `Native above accountsFor adaptWatcher addDefinition allWatchersOf
  allowsShadowRoots alreadyConstructed answers areOurs arrivals arriving attachedRoot attributeWatcher
  beforeChange beforeConnection beforeRemoval beforeUpgrade below between byConstructor byName callMember
  callback checkDefinition checkedAt childWatcher childWatcherOf combinator connectedTo constructNatively
  constructRegistry copyNode countedIn customElementState customize definition departures detachedTrees
  documents earlyCalls elementConstructor elementInterface elementPrototype everyNode fallsShort
  findEarlyDefinition firstHost firstReaction follow forEngine forHost foreignDefinitionOf found
  globalRegistry hasCaughtUp hasDefinedSelector hasEarlyRoot hasEntry hasIsValues hasMoveBefore home importer
  inner insert insertion inserts isAffectedBy isChild isComplete isFollowed isInTreeOrder isInert isLocal
  isPlain isScoped isTaken isUpgrade isValue isWanted knownConnected knownDisabled knownDocument knownForm
  knownInvalid knownLegend lastDocument lastReaction leaving lifecycleCallbacks listInDocument listParsed
  listen listeners listing makeCopy marked markup mayUpgrade movedAt moves nameAt namedId names native
  nativeHTMLElement nativeLength nativeRegistry needsReplay observeAttributes observer ofElement ofRoot
  onShadowRootFound original originals ownAttributes ownsTree parts platformObject precedesInsertion
  previousHTMLElement pruneAt queryDocument queryElement queryFragment readChanges realm references refreshes
  registry registryOf removes removesElements replaced replaySearch revision run selector spares stateSet
  steps subjectAt subjects submissionValue suits surround tests trackDefinition trackEarlyCall trackShadowRoot
  vacancies validationAnchor validityFlags validityState wait wasConnected wasInPage watchRoot watcher
  watchersBelow whenDefinedPromises widened wider win`.split(/\s+/);
