// After random changes, computed styles and query results are what they are natively.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { readProjectFile } from '../support/pages.js';
import { inEachPlace } from '../support/suites.js';
import { compare, paired, RUNS } from './compare.js';
import { useHosts } from './hosts.js';

const OPERATIONS = [
  ...['define', 'define', 'addState', 'addState', 'deleteState', 'validity', 'validity', 'disable', 'strip', 'strip'],
  ...['clone', 'move', 'move', 'remove', 'reinsert', 'style', 'style', 'insertRule', 'adopt', 'microtask'],
];

const index = fc.noBias(fc.nat(71));
const step = fc.tuple(fc.noBias(fc.constantFrom(...OPERATIONS)), index, index);
const program = fc.array(step, { maxLength: 40, size: 'max' });

const SCRIPT = `${readProjectFile('test/fuzz/styles-interpreter.js')}startStyles()`;

inEachPlace('random changes to states, attributes and sheets', (context) => {
  const { hosts, resultsIn } = useHosts(context, () => SCRIPT);

  // Every host gets the same programs, so one native run serves them all.
  const nativeResults = new Map();
  async function nativeResultsOf(programs) {
    const key = JSON.stringify(programs);
    if (!nativeResults.has(key)) nativeResults.set(key, await resultsIn('native', programs));
    return nativeResults.get(key);
  }

  for (const host of hosts) {
    it(`give native's styles and query results, and leave observers at rest: ${host}`, async (t) => {
      const run = async (programs) => paired(await nativeResultsOf(programs), await resultsIn(host, programs));
      const reports = await compare(t, { arbitrary: program, count: RUNS / 10, batch: 100, run });
      const matching = reports.filter((lines) => /\| \d[\d,]*$/m.test(lines.join('\n')));
      assert.ok(matching.length > reports.length / 4, 'too few rules match');
    });
  }
});
