// :defined, :state() and the form pseudo-classes, in the selector APIs and in stylesheets.
import {
  type Definition,
  documentOf,
  type Feature,
  listCandidates,
  onDefined,
  type Realm,
  subscribe,
} from '../engine.js';
import { onPseudoClassesAdded } from '../shared/pseudo-classes.js';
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

function install(realm: Realm): void {
  wrapQueries(realm.win);
  followSheetOwners(realm.win);
  followScriptedSheets(realm);
  subscribe(onDefined, restyleForDefinition);
  subscribe(onPseudoClassesAdded, forgetQueries);
}

export const selectors: Feature = { name: 'selectors', install };
