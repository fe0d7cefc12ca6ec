// However our calls mix with another script's, an element's callbacks alternate and end in its true state.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { CONTENT_SCRIPTS } from '../support/cases.js';
import { readProjectFile } from '../support/pages.js';
import { inEachPlace } from '../support/suites.js';
import { compare, RUNS } from './compare.js';
import { useHosts } from './hosts.js';

const OPERATIONS = [
  ...['append', 'append', 'append', 'prepend', 'replaceChildren', 'replaceWith', 'remove'],
  ...['setAttribute', 'removeAttribute', 'insertAdjacentHTML', 'cloneNode', 'microtask'],
  ...['box', 'box', 'plainRun'],
];

/** A step that is "during" is made by the other script, inside the next call that connects or disconnects an item. */
const ACTORS = ['ours', 'ours', 'other', 'other', 'during'];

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

inEachPlace('random changes by another script', (context) => {
  const start = (host) => `${WORLDS}startOurs({ isPrivate: ${host.startsWith('private')} })`;
  const { hosts, resultsIn } = useHosts(context, start, PAGE);

  for (const host of hosts) {
    describe(host, () => {
      it('leave every element knowing its true state after a microtask', async (t) => {
        const run = async (programs) =>
          (await resultsIn(host, programs)).map((faults) => ({ expected: [], actual: faults }));
        await compare(t, { arbitrary: program, count: RUNS / 2, batch: 250, run });
      });

      it('that once failed do too', async () => {
        // Repeating one fills the first observers, so that its nodes are spread over later ones.
        const repeats = host.startsWith('private') ? 20 : 100;
        const known = Object.entries(REGRESSIONS).flatMap((entry) => Array(repeats).fill(entry));
        const results = await resultsIn(
          host,
          known.map(([, steps]) => steps),
        );
        results.forEach((faults, i) => assert.deepEqual(faults, [], known[i][0]));
      });
    });
  }
});
