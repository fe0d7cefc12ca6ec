// Finds the custom elements that markup has made.
import { dom } from '../../platform/natives.js';
import { queryArray, templateContent, withDescendants } from '../../platform/nodes.js';
import { EVERYTHING, typeSelector } from '../../tracking/searches.js';
import { setShadowRoot } from '../../tracking/traversal.js';
import { type Gap, listInGap } from '../../wrappers/markup.js';
import { claimInPlace, customName, isExtensions } from './claims.js';
import { findPredecessors } from './page-markup.js';

/** The custom elements among some new ones, and in their templates and declarative shadow roots. */
function listParsed(found: Element[], selector: string, elements: Element[] = []): Element[] {
  for (const element of found) {
    const shadowRoot = selector === EVERYTHING && dom.shadowRoot(element);
    const inner = shadowRoot || templateContent(element);
    if (shadowRoot) setShadowRoot(element, shadowRoot);
    if (customName(element)) elements.push(element);
    if (inner) listParsed(queryArray(inner, selector), selector, elements);
  }
  return elements;
}

const selectorFor = (hasRoots: boolean, custom: string): string => (hasRoots ? EVERYTHING : `${custom},template`);

export const mayHaveRoots = (markup: string): boolean => /shadowrootmode/i.test(markup);

/** Takes a tree that no registry has seen. */
export function listUndefined(root: Node, hasRoots: boolean): Element[] {
  const selector = selectorFor(hasRoots, ':not(:defined),[is]');
  return listParsed(queryArray(root, selector), selector);
}

/**
 * For markup that the browser has parsed in its real place, where the page's components may have added to it. `models`
 * are its elements as they were parsed aside. This claims what stands for the `own` ones.
 */
export function claimLikeModels(gap: Gap, hasRoots: boolean, models: Element[], own: Element[]): void {
  if (own.length === 0) return;
  const selector = selectorFor(hasRoots, [...new Set(models.map(dom.localName))].map(typeSelector).join());
  const found = listInGap(gap, (top) => withDescendants(top, selector) as Element[]);
  const made = listParsed(found, selector).filter((element) => !isExtensions(element));
  const isAsParsed = made.length === models.length && made.every((one, i) => customName(one) === customName(models[i]));
  const pairs = isAsParsed ? new Map(models.map((model, i) => [model, made[i]])) : findPredecessors(models, made);
  for (const model of own) if (pairs.has(model)) claimInPlace(pairs.get(model)!, customName(model)!);
}
