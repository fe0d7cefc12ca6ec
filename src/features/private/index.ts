// The private registry of a content script. These wrappers lie under the engine's: they make each element where the
// page's registry cannot see it, claim it for the extension, and only then let it into the document.
import { cloningSteps, subscribe } from '../../algorithms/hooks.js';
import { makePrivate } from '../../algorithms/ownership.js';
import type { Global } from '../../host/world.js';
import { claimCopy } from './claims.js';
import { createOwnElement, wrapCreation } from './creation.js';
import { wrapMarkup } from './markup.js';
import { installPrivatePolicies } from './trusted-types.js';

export function installPrivateRegistry(win: Global): void {
  makePrivate(createOwnElement);
  subscribe(cloningSteps, claimCopy);
  wrapCreation(win);
  wrapMarkup(win);
  installPrivatePolicies(win);
}
