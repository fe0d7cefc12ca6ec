// The property names that the scripts shorten. A name is shortened wherever it stands, so list only one that no browser,
// library or other copy of ours would use. Leaving a name out costs a few bytes, and breaks nothing.
export const PRIVATE_NAMES = `Native above accountsFor adaptWatcher addDefinition allWatchersOf allowsShadowRoots
  alreadyConstructed answers areOurs args arrivals arriving attachedRoot attributeWatcher beforeChange
  beforeConnection beforeRemoval beforeUpgrade below between byConstructor byName callback
  checkDefinition checkedAt childWatcher childWatcherOf combinator constructNatively constructRegistry
  copyNode countedIn customElementState customize definition departures depth documents element
  elementConstructor elementInterface elementPrototype fallsShort firstHost firstReaction follow
  forEngine forHost foreignDefinitionOf found globalRegistry hasCaughtUp hasDefinedSelector
  hasEarlyRoot hasEntry hasIsValues hasMoveBefore hide home importer inner insertion isActive
  isAffectedBy isComplete isFollowed isInTreeOrder isInserted isLocal isPlain isScoped isTaken
  isUpgrade isValue isWanted kind knownConnected knownDisabled knownDocument knownForm knownInvalid
  knownLegend lastDocument lastReaction leaving lifecycleCallbacks listInDocument listParsed listen
  listeners listing makeCopy marked mayUpgrade moves nameAt namedId native nativeHTMLElement
  nativeLength nativeRegistry needsReplay observeAttributes observer ofElement ofRoot
  onShadowRootFound original originals ownAttributes ownsTree parts platformObject previousHTMLElement
  pruneAt queryDocument queryElement queryFragment readChanges realm receiver references refreshes
  registry registryOf removesElements replaced replaySearch revision run selector spares state
  stateSet steps subjects submissionValue suits surround tests trackDefinition trackEarlyCall
  trackShadowRoot tracksDetachedTrees tracksEveryNode tracksEarlyCalls subjectAt isChild removes inserts vacancies validationAnchor validityFlags
  validityState wait wasConnected watchRoot watcher watchersBelow whenDefinedPromises widened wider
  win`.split(/\s+/);
