// After random changes, computed styles and query results are what they are natively.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { WITH_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, readProjectFile } from '../support/pages.js';
import { run, useHosts } from './driver.js';
import { RUNS, SEED } from './settings.js';

const OPERATIONS = [
  ...['define', 'define', 'addState', 'addState', 'deleteState', 'validity', 'validity', 'disable', 'strip', 'strip'],
  ...['clone', 'move', 'move', 'remove', 'reinsert', 'style', 'style', 'insertRule', 'adopt', 'microtask'],
];
const BATCH = 100;

const index = fc.noBias(fc.nat(71));
const step = fc.tuple(fc.noBias(fc.constantFrom(...OPERATIONS)), index, index);
const program = fc.array(step, { maxLength: 40, size: 'max' });

const SCRIPT = `${readProjectFile('test/fuzz/styles-interpreter.js')}startStyles()`;

inEachBrowser(
  'random changes to states, attributes and sheets',
  (context) => {
    const { hosts, open } = useHosts(context, () => SCRIPT);

    async function runIn(host, programs) {
      const page = await open(host);
      return run(page, programs).finally(() => page.close());
    }

    for (const host of hosts) {
      it(`give native's styles and query results, and leave observers at rest: ${host}`, async () => {
        for (let seed = SEED; seed < SEED + RUNS / 10; seed += BATCH) {
          const programs = fc.sample(program, { seed, numRuns: BATCH });
          const [native, ours] = [await runIn('native', programs), await runIn(host, programs)];
          assert.ok(
            native.filter((lines) => /\| \d[\d,]*$/m.test(lines.join('\n'))).length > BATCH / 4,
            'too few rules match',
          );
          const differences = (lines, others) => lines.filter((line) => !others.includes(line));
          programs.forEach((steps, i) => {
            const lines = [differences(ours[i], native[i]), differences(native[i], ours[i])];
            assert.deepEqual(ours[i], native[i], `Ours, then native's: ${JSON.stringify([lines, steps])}`);
          });
        }
      });
    }
  },
  WITH_EXTENSIONS,
);
