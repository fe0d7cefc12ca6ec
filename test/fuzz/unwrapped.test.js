// However our calls mix with another script's, an element's callbacks alternate and end in its true state.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { CONTENT_SCRIPTS } from '../support/cases.js';
import { WITH_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, readProjectFile } from '../support/pages.js';
import { run, useHosts } from './driver.js';
import { RUNS, SEED } from './settings.js';

const OPERATIONS = [
  ...['append', 'append', 'append', 'prepend', 'replaceChildren', 'replaceWith', 'remove'],
  ...['setAttribute', 'removeAttribute', 'insertAdjacentHTML', 'cloneNode', 'microtask'],
  ...['box', 'box', 'plainRun'],
];

/** A step that is "during" is made by the other script, inside the next call that connects or disconnects an item. */
const ACTORS = ['ours', 'ours', 'other', 'other', 'during'];
const BATCH = 250;

const oneOf = (values) => fc.noBias(fc.constantFrom(...values));
const index = fc.noBias(fc.nat(63));
const program = fc.array(fc.tuple(oneOf(OPERATIONS), index, index, oneOf(ACTORS)), { maxLength: 40, size: 'max' });

const WORLDS = readProjectFile('test/fuzz/two-worlds.js');
const PAGE = {
  head: `<script>${WORLDS}startOther()</script>`,
  body: '<iframe srcdoc></iframe>',
  scripts: { ...CONTENT_SCRIPTS, 'private registry, lean': 'dist/custom-elements.extension.core.min.js' },
};
const REGRESSIONS = JSON.parse(readProjectFile('test/fuzz/unwrapped-regressions.json'));

inEachBrowser(
  'random changes by another script',
  (context) => {
    const start = (host) => `${WORLDS}startOurs({ isPrivate: ${host.startsWith('private')} })`;
    const { hosts, open } = useHosts(context, start, PAGE);

    for (const host of hosts) {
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
            assert.deepEqual(
              (await run(page, Array(host.startsWith('private') ? 20 : 100).fill(steps))).flat(),
              [],
              fault,
            );
          }
        });
      });
    }
  },
  WITH_EXTENSIONS,
);
