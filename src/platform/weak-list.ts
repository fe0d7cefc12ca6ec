interface Reference<T> {
  deref(): T | undefined;
}

declare const WeakRef: (new <T>(target: T) => Reference<T>) | undefined;

const hasWeakRef = typeof WeakRef === 'function';

const SHORTEST_PRUNED_LENGTH = 64;

/** A list that does not keep its items alive, on engines that have WeakRef. */
export class WeakList<T extends object> {
  private references: Reference<T>[] = [];
  private pruneAt = SHORTEST_PRUNED_LENGTH;

  /**
   * An item that fails `isWanted` leaves the list for good. One that holds a node should be asked `isNode` first:
   * Firefox cuts a content script off from a closed frame's objects, and any other use of those throws.
   */
  constructor(private readonly isWanted: (item: T) => boolean = () => true) {}

  /** An upper bound: it counts items that have gone since the last look. */
  get length(): number {
    return this.references.length;
  }

  add(item: T): void {
    if (this.references.length >= this.pruneAt) this.items();
    this.references.push(hasWeakRef ? new WeakRef!(item) : { deref: () => item });
  }

  /** The items, oldest first. */
  items(): T[] {
    const items: T[] = [];
    for (const reference of this.references.splice(0)) {
      const item = reference.deref();
      if (!item || !this.isWanted(item)) continue;
      items.push(item);
      this.references.push(reference);
    }
    this.pruneAt = Math.max(SHORTEST_PRUNED_LENGTH, 2 * items.length);
    return items;
  }
}
