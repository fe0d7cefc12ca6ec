// However our calls mix with another script's, an element's callbacks alternate and end in its true state.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import fc from 'fast-check';
import { CONTENT_SCRIPTS } from '../support/cases.js';
import { EXTENSIONS_IF_POSSIBLE, installExtension, WITH_EXTENSIONS } from '../support/extensions.js';
import { BARE, inEachBrowser, openPage, POLYFILL, readProjectFile } from '../support/pages.js';
import { RUNS, SEED } from './settings.js';

const OPERATIONS = [
  ...['append', 'append', 'append', 'prepend', 'replaceChildren', 'replaceWith', 'remove'],
  ...['setAttribute', 'removeAttribute', 'insertAdjacentHTML', 'cloneNode', 'microtask'],
];

/** A step that is "during" is made by the other script, inside the next call that connects or disconnects an item. */
const ACTORS = ['ours', 'ours', 'other', 'other', 'during'];
const BATCH = 250;

const oneOf = (values) => fc.noBias(fc.constantFrom(...values));
const index = fc.noBias(fc.nat(63));
const program = fc.array(fc.tuple(oneOf(OPERATIONS), index, index, oneOf(ACTORS)), { maxLength: 40, size: 'max' });

const WORLDS = readProjectFile('test/fuzz/two-worlds.js');
const OTHER = `<!doctype html><script>${WORLDS}startOther()</script>`;
const BODY = '<body><iframe srcdoc></iframe>';
const REGRESSIONS = JSON.parse(readProjectFile('test/fuzz/unwrapped-regressions.json'));

async function run(page, programs) {
  const ask = (detail) =>
    new Promise((resolve) => {
      addEventListener('results', (event) => resolve(event.detail), { once: true });
      dispatchEvent(new CustomEvent('run', { detail }));
    });
  return JSON.parse(await page.evaluate(ask, JSON.stringify(programs)));
}

inEachBrowser(
  'random changes by another script',
  (context) => {
    const extensions = WITH_EXTENSIONS.names.includes(context.name) ? Object.keys(CONTENT_SCRIPTS) : [];
    const start = (host) => `startOurs({ isPrivate: ${host === 'private registry'} })`;

    before(async () => {
      const sourcesFor = (host) => [readProjectFile(CONTENT_SCRIPTS[host]), WORLDS + start(host)];
      const entries = extensions.map((host, i) => [`host${i}`, { sources: sourcesFor(host) }]);
      if (entries.length) await installExtension(context.browser, Object.fromEntries(entries));
    });

    async function open(host) {
      const url =
        host === 'page'
          ? context.server.publish(`${OTHER}${BARE}${POLYFILL}${BODY}<script>${start(host)}</script>`)
          : `${context.server.publish(OTHER + BODY)}?host${extensions.indexOf(host)}`;
      const page = await openPage(context.browser, url);
      await page.waitForSelector('html[ready]');
      return page;
    }

    for (const host of ['page', ...extensions]) {
      describe(host, () => {
        it('leave every element knowing its true state after a microtask', async () => {
          for (let seed = SEED; seed < SEED + RUNS / 2; seed += BATCH) {
            const page = await open(host);
            const programs = fc.sample(program, { seed, numRuns: BATCH });
            const results = await run(page, programs);
            const failed = results.findIndex((faults) => faults.length);
            if (failed >= 0) {
              const holds = async (steps) => assert.deepEqual(await run(page, [steps]), [[]]);
              await fc.assert(fc.asyncProperty(program, holds), {
                seed,
                path: `${failed}`,
                includeErrorInReport: true,
              });
              assert.fail(
                `Only in its batch, of seed ${seed}: ${results[failed]} in ${JSON.stringify(programs[failed])}`,
              );
            }
            await page.close();
          }
        });

        it('that once failed do too', async () => {
          const page = await open(host);
          for (const [fault, steps] of Object.entries(REGRESSIONS)) {
            // Repeating it fills the first observers, so that its nodes are spread over later ones.
            assert.deepEqual((await run(page, Array(100).fill(steps))).flat(), [], fault);
          }
        });
      });
    }
  },
  EXTENSIONS_IF_POSSIBLE,
);
