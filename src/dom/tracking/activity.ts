// How much needs tracking. Both flags only ever turn on.

/** Until the first definition nothing can react, so nothing is watched or walked. */
export let isActive = false;

export function activate(): void {
  isActive = true;
}

/** Whether insertion and removing steps matter in detached trees, where they cause no callback of the engine's. */
export let tracksDetachedTrees = false;

export function trackDetachedTrees(): void {
  tracksDetachedTrees = true;
}
