// With the page's nodes, an extension's code gets the same result with a private registry as without the polyfill.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import fc from 'fast-check';
import { installExtension } from '../support/extensions.js';
import { attributeOf, readProjectFile } from '../support/pages.js';
import { withRealExtensions } from '../support/suites.js';
import { compare, paired, RUNS } from './compare.js';
import { resultsAt } from './hosts.js';

const INTERPRETER = readProjectFile('test/fuzz/host-page.js');

const SCRIPTS = {
  none: '',
  full: readProjectFile('dist/custom-elements.extension.min.js'),
  lean: readProjectFile('dist/custom-elements.extension.core.min.js'),
};

/** Only the first program in a page meets an extension that has not changed the document yet. */
const PROGRAMS_PER_PAGE = 5;

/** These wait for images and frames, so they take far longer than the other kinds. */
const PROGRAMS = RUNS / 25;

const IMAGE = {
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  headers: { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' },
};

const SET_UPS = [
  { reserves: true },
  {},
  { reserves: true, sharesTags: true },
  { reserves: true },
  { sharesTags: true },
];

const index = fc.nat(40);
const programOf = (names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), index, index), { minLength: 2, size: 'small' });

const RANGE_COPIES = ['wrapRange', 'cloneRange', 'extract'];

const isDeparture = (call) => call.endsWith(' out');
const isSlotChange = (call) => call.endsWith(' slotchange');

/**
 * Where a rewrite has one of our elements, the components that it replaces hear first. In a detached tree, slots may
 * tell of their changes in another order. See docs/extensions.md.
 */
function asDocumented(observation) {
  const { calls, rewrite } = observation;
  if (!rewrite) return observation;
  const unordered = rewrite.isDetached ? calls.filter(isSlotChange).sort() : [];
  const others = calls.filter((call) => !isDeparture(call) && !unordered.includes(call));
  return { ...observation, calls: [...calls.filter(isDeparture), ...others, ...unordered] };
}

withRealExtensions("an extension's work on the page", (context) => {
  let image;

  before(async () => {
    image = context.server.publish(IMAGE, 'svg');
    const entries = Object.entries(SCRIPTS).flatMap(([entry, script]) =>
      SET_UPS.map((setUp, i) => {
        const options = JSON.stringify({ hasPolyfill: !!script, image, ...setUp });
        return [entry + i, { sources: [script, `${INTERPRETER}; startExtension(${options})`] }];
      }),
    );
    await installExtension(context.browser, Object.fromEntries(entries));
  });

  function addressOf(entry, setUp) {
    const { sharesTags } = SET_UPS[setUp];
    const script = `${INTERPRETER}; startPage(${JSON.stringify({ image, sharesTags })})`;
    const html = `<!doctype html><iframe></iframe><main></main><aside></aside><template></template><script>${script}</script>`;
    return `${context.server.publish(html)}?${entry}${setUp}`;
  }

  async function run(sampled, round) {
    const [entry, setUp] = [round % 2 ? 'lean' : 'full', round % SET_UPS.length];
    const { sharesTags, reserves } = SET_UPS[setUp];
    // Firefox gives a range's copy to the page if that defines the tag. See docs/extensions.md.
    const leftOut = sharesTags && context.name === 'firefox' ? RANGE_COPIES : [];
    const programs = sampled.map((steps) =>
      steps.filter(([name]) => !leftOut.includes(name) && (reserves || !name.startsWith('site'))),
    );
    async function observationsWith(script) {
      const results = await resultsAt(context, addressOf(script, setUp), programs);
      return results.map((observations) => observations.map(asDocumented));
    }
    const expected = await observationsWith('none');
    programs.forEach((steps, i) => assert.equal(expected[i].length, steps.length + 2, expected[i][0]));
    return paired(expected, await observationsWith(entry));
  }

  it('is the same to the page', async (t) => {
    const names = (await context.evaluateAt(addressOf('none', 0), attributeOf('ready'))).split(',');
    await compare(t, {
      arbitrary: programOf([...names, ...names.filter((name) => name.startsWith('site'))]),
      count: PROGRAMS,
      batch: PROGRAMS_PER_PAGE,
      run,
    });
  });
});
