// :defined, :state() and the form pseudo-classes, in the selector APIs and in stylesheets.
import type { Realm } from '../../algorithms/registry.js';
import { discoverSheets } from './discovery.js';
import { wrapQueries } from './queries.js';

export function installSelectors(realm: Realm): void {
  wrapQueries(realm.win);
  discoverSheets(realm);
}
