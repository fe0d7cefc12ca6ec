// Development mode: it explains the mistakes that would otherwise be silent, and changes no result.
import { brandOf } from '../platform/detection.js';
import { unzoned } from '../platform/natives.js';
import { disguiseReplacements } from '../platform/patch.js';
import { type Global, hasRealDOM, isContentScript, ownWindow } from '../platform/world.js';
import { advise, reader } from './advice.js';
import { checkDefinitions } from './definition-checks.js';
import { checkElements, listTrees, noteShadowRoots } from './element-checks.js';
import { checkQueries, checkSheets } from './selector-checks.js';

const SHORTEST_WAIT = 250;

/** Looking takes at most about a fiftieth of the time, however large the page is. */
const WAIT_PER_MILLISECOND = 50;

/** Other polyfills put a registry of their own on the window, or a whole set of methods on ours. */
function checkForOtherPolyfill(win: Global): boolean {
  const isOwn = (name: string): boolean => !!Object.getOwnPropertyDescriptor(win.customElements, name);
  const isReplaced =
    'value' in (Object.getOwnPropertyDescriptor(win, 'customElements') || {}) ||
    ['define', 'get', 'whenDefined'].every(isOwn);
  if (isReplaced) {
    const remedy = reader.usesScripts ? "Remove the other one's script." : "Remove the other one's import.";
    advise(
      'Another polyfill has taken over',
      '',
      `Another custom elements polyfill has replaced customElements or its methods. ${remedy}`,
    );
  }
  return isReplaced;
}

/** Sheets and trees change in too many ways to follow, so they are looked at from time to time. */
function keepLooking(win: Global, wait = SHORTEST_WAIT): void {
  unzoned<Window['setTimeout']>(win, 'setTimeout').call(
    win,
    () => {
      const start = Date.now();
      if (checkForOtherPolyfill(win)) return;
      const trees = listTrees(win.document);
      checkElements(trees, win);
      checkSheets(trees, win);
      keepLooking(win, Math.max(SHORTEST_WAIT, (Date.now() - start) * WAIT_PER_MILLISECOND));
    },
    wait,
  );
}

/** The registries and installations that are being checked. */
const checked = new WeakSet<object>();

const isUnchecked = (object: object): boolean => !checked.has(object) && !!checked.add(object);

/** Runs after an entry or an add-on. */
export function explainMistakes(given: Window = ownWindow()): void {
  if (!hasRealDOM()) return;
  const win = (given === window ? ownWindow() : given) as Global;
  const brand = brandOf(win);
  if (!brand && (isContentScript(win) || !win.customElements)) return;
  disguiseReplacements(Function.prototype);
  // Where the browser needs no polyfill, a definition can still be wrong.
  if (isUnchecked(win.customElements)) checkDefinitions(win);
  if (!brand || !isUnchecked(brand)) return;
  noteShadowRoots(win);
  checkQueries(win);
  keepLooking(win);
}
