// :defined, :state() and the form pseudo-classes, in the selector APIs and in stylesheets.
import { listCandidates } from '../../algorithms/candidates.js';
import type { Definition } from '../../algorithms/definition.js';
import { onDefined, onPseudoClassesAdded, subscribe } from '../../algorithms/hooks.js';
import { documentOf, type Realm } from '../../algorithms/registry.js';
import { addDefinedName } from './defined-names.js';
import { updateMarkers, usesPseudoClass } from './markers.js';
import { forgetQueries, wrapQueries } from './queries.js';
import { followScriptedSheets } from './scripted-sheets.js';
import { followSheetOwners } from './sheet-owners.js';

function restyleForDefinition(definition: Definition): void {
  const document = documentOf(definition.registry.realm);
  if (!usesPseudoClass(document, 'defined')) return;
  addDefinedName(definition);
  // Those that belong to another registry now differ from what their name says.
  listCandidates(document, definition.name).forEach(updateMarkers);
}

export function installSelectors(realm: Realm): void {
  wrapQueries(realm.win);
  followSheetOwners();
  followScriptedSheets(realm);
  subscribe(onDefined, restyleForDefinition);
  subscribe(onPseudoClassesAdded, forgetQueries);
}
