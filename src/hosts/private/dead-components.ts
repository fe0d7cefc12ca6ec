// Without `reserveTags()`, the site's own components are kept from it too. This says so.
import { definedNames, isValidCustomElementName } from '../../engine/registry.js';
import { queueTask } from '../../platform/scheduling.js';
import { hasXrays } from '../../platform/world.js';
import { pageDefines, pageRegistryOf } from './page-registry.js';
import { isOwnTag } from './reserved-tags.js';

/** How many milliseconds the extension has to define a tag. */
const PATIENCE = 2000;

/** The tags that are waiting for their check, or have had their warning. */
const suspects = new Set<string>();

function check(name: string): void {
  if (definedNames.has(name)) return;
  if (pageDefines(name)) {
    const remedy = "To use the page's components, first call reserveTags() with the prefixes of your own tags.";
    console.warn('%s', `The page defines <${name}>, but yours are kept from it and do nothing. ${remedy}`);
  } else if (hasXrays() && isValidCustomElementName(name)) {
    void pageRegistryOf(document)!
      .whenDefined(name)
      .then(() => checkLater(name));
  } else {
    // Nothing tells of a later definition, so the next element asks again.
    suspects.delete(name);
  }
}

const checkLater = (name: string): void => queueTask(() => check(name), PATIENCE);

/** Takes the name of an element in a window that was kept from the page. */
export function expectDefinition(name: string): void {
  if (suspects.has(name) || isOwnTag(name)) return;
  suspects.add(name);
  checkLater(name);
}
