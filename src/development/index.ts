// Development mode: it explains the mistakes that would otherwise be silent, and changes no result.
import { brandOf } from '../platform/detection.js';
import { keepGlobals, unzoned } from '../platform/globals.js';
import { captureNatives, dom } from '../platform/natives.js';
import { disguiseReplacements } from '../platform/patch.js';
import { type Global, hasRealDOM, isContentScript, ownWindow } from '../platform/world.js';
import { advise, reader, registryIn } from './advice.js';
import { checkDefinitions } from './definition-checks.js';
import { checkElements, noteOlderElements, noteShadowRoots, type Pausing } from './element-checks.js';
import { checkQueries, checkSheets } from './selector-checks.js';

const SHORTEST_WAIT = 250;

/** How many milliseconds a look may keep the page waiting at a time. */
const SLICE = 16;

/** Looking takes at most about a fiftieth of the time, however large the page is. */
const WAIT_PER_MILLISECOND = 50;

/** Other polyfills put a registry of their own on the window, or a whole set of methods on ours. */
function checkForOtherPolyfill(win: Global): boolean {
  const isOwn = (name: string): boolean => !!Object.getOwnPropertyDescriptor(registryIn(win), name);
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

function* look(win: Global): Pausing {
  yield* checkSheets(yield* checkElements(win), win);
}

/** Sheets and trees change in too many ways to follow, so they are looked at from time to time, in slices. */
function keepLooking(win: Global, wait = SHORTEST_WAIT, steps = look(win), spent = 0): void {
  unzoned(win, 'setTimeout').call(
    win,
    () => {
      if (checkForOtherPolyfill(win)) return;
      const start = Date.now();
      while (!steps.next().done) {
        if (Date.now() - start >= SLICE) return keepLooking(win, 0, steps, spent + Date.now() - start);
      }
      keepLooking(win, Math.max(SHORTEST_WAIT, (spent + Date.now() - start) * WAIT_PER_MILLISECOND));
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
  if (!brand && (isContentScript(win) || !registryIn(win))) return;
  // These are taken before the checks wrap any, so that the checks do not check themselves.
  if (!(dom.nodeType as unknown)) captureNatives();
  keepGlobals(win, ['CustomElementRegistry', 'HTMLElement', 'chrome']);
  disguiseReplacements(Function.prototype);
  // Where the browser needs no polyfill, a definition can still be wrong.
  if (isUnchecked(registryIn(win))) checkDefinitions(win);
  if (!brand || !isUnchecked(brand)) return;
  noteShadowRoots(win);
  noteOlderElements(win);
  checkQueries(win);
  keepLooking(win);
}
