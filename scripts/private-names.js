// The property names that the scripts shorten. A name is shortened wherever it stands, so list only one that no browser,
// library or other copy of ours would use. Leaving a name out costs a few bytes, and breaks nothing.
export const PRIVATE_NAMES =
  `accountsFor adaptWatcher addDefinition allWatchersOf alreadyConstructed areOurs arrivals arriving
  attachedRoot attributeWatcher beforeReading byConstructor byName checkedIn childWatcher
  childWatcherOf constructNatively constructRegistry copyNode countedIn customElementState customize
  definition departures elementConstructor elementInterface elementPrototype fallsShort firstHost
  firstReaction forEngine forHost foreignDefinitionOf globalRegistry hasDefinedSelector hasEarlyRoot
  hasEntry hasIsValues hasMoveBefore hearsEverything importer isAffectedBy isComplete isFollowed
  isInTreeOrder isInserted isLocal isScoped isTaken isUpgrade isValue isWanted knownConnected
  knownDisabled knownDocument knownForm knownInvalid knownLegend lastDocument lastReaction leaving
  lifecycleCallbacks listInDocument listParsed makeCopy mayUpgrade nameAt namedId nativeHTMLElement
  nativeLength nativeRegistry needsReplay observeAttributes ofElement ofRoot originals ownAttributes
  ownsTree plainCalls platformObject previousHTMLElement pruneAt readChanges realm registryOf
  removesElements replaySearch stateSet submissionValue suits trackDefinition trackShadowRoot
  tracksDetachedTrees tracksEveryNode vacancies validationAnchor validityFlags validityState
  wasConnected watchNewRoot watchRoot watcher watchersBelow whenDefinedPromises widened wider win`.split(/\s+/);
