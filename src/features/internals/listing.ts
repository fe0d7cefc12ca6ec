// A form's or fieldset's elements, kept until something changes, so that a loop over them is not quadratic.
import { attributeOf, nodeDocument } from '../../platform/nodes.js';
import { createMutationObserver, queueTask } from '../../platform/scheduling.js';
import { catchUpAround } from '../engine.js';
import { refreshes } from './owned-controls.js';
import { controlOf } from './control.js';
import { countNative, elementsOf } from './listed.js';

interface Listing {
  readonly elements: Element[];
  /** Those of them that are ours. */
  readonly controls: Element[];
  readonly byName: Map<string, Element[]>;
}

interface Kept {
  readonly listing: Listing;
  readonly observer: MutationObserver;
  /** These two tell of the elements outside the container. */
  readonly refreshes: number;
  readonly nativeLength: number;
}

const attributeFilter = ['id', 'name', 'form', 'type'];

const kept = new Map<Element, Kept>();

function drop(container: Element): void {
  kept.get(container)?.observer.disconnect();
  kept.delete(container);
}

function createListing(container: Element): Listing {
  const elements = elementsOf(container);
  const byName = new Map<string, Element[]>();
  for (const element of elements) {
    new Set([attributeOf(element, 'id'), attributeOf(element, 'name')]).forEach((name) => {
      if (!name) return;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)!.push(element);
    });
  }
  return { elements, controls: elements.filter(controlOf), byName };
}

export function listingOf(container: Element): Listing {
  const nativeLength = countNative(container);
  const old = kept.get(container);
  const isCurrent = old?.refreshes === refreshes && old.nativeLength === nativeLength;
  if (isCurrent && old.observer.takeRecords().length === 0) return old.listing;

  drop(container);
  catchUpAround(container);
  const listing = createListing(container);
  const observer = createMutationObserver(nodeDocument(container), () => drop(container));
  observer.observe(container, { attributeFilter, childList: true, subtree: true });
  for (const element of listing.elements)
    if (attributeOf(element, 'form') !== null) observer.observe(element, { attributeFilter });
  if (kept.size === 0) queueTask(() => kept.forEach((_, other) => drop(other)));
  kept.set(container, { listing, observer, refreshes, nativeLength });
  return listing;
}
