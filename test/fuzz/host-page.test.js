// With the page's nodes, an extension's code gets the same result with a private registry as without the polyfill.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { installExtension, WITH_REAL_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, readProjectFile, visit } from '../support/pages.js';
import { run } from './driver.js';
import { RUNS, SEED } from './settings.js';

const INTERPRETER = readProjectFile('test/fuzz/host-page.js');

const SCRIPTS = {
  none: '',
  full: readProjectFile('dist/custom-elements.extension.min.js'),
  lean: readProjectFile('dist/custom-elements.extension.core.min.js'),
};

/** Only the first program in a page meets an extension that has not changed the document yet. */
const PROGRAMS_PER_PAGE = 5;

/** These wait for images and frames, so they take far longer than the other kinds. */
const PAGES = Math.ceil(RUNS / 25 / PROGRAMS_PER_PAGE);

const IMAGE = {
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  headers: { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=3600' },
};

const index = fc.nat(40);
const programOf = (names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), index, index), { minLength: 2, size: 'small' });

const RANGE_COPIES = ['wrapRange', 'cloneRange', 'extract'];

/** Where a rewrite has one of our elements, the components that it replaces hear first. See docs/extensions.md. */
function withDeparturesFirst({ calls, trees }) {
  const isDeparture = (call) => call.endsWith(' out');
  return { calls: [...calls.filter(isDeparture), ...calls.filter((call) => !isDeparture(call))], trees };
}

const asDocumented = (observation) => (observation.rewritesOurs ? withDeparturesFirst(observation) : observation);

inEachBrowser(
  "an extension's work on the page",
  (context) => {
    let image;

    before(async () => {
      image = context.server.publish(IMAGE, 'svg');
      const entries = Object.entries(SCRIPTS).flatMap(([entry, script]) =>
        [false, true].map((sharesTags) => {
          const options = JSON.stringify({ hasPolyfill: !!script, image, sharesTags });
          return [entry + sharesTags, { sources: [script, `${INTERPRETER}; startExtension(${options})`] }];
        }),
      );
      await installExtension(context.browser, Object.fromEntries(entries));
    });

    async function load(entry, sharesTags) {
      const script = `${INTERPRETER}; startPage(${JSON.stringify({ image, sharesTags })})`;
      const html = `<!doctype html><iframe></iframe><main></main><script>${script}</script>`;
      const page = await visit(context.browser, `${context.server.publish(html)}?${entry}${sharesTags}`);
      await page.waitForSelector('html[ready]');
      return page;
    }

    it('is the same to the page', async () => {
      const names = await (await load('none', false)).$eval('html', (html) => html.getAttribute('ready').split(','));
      const failures = [];
      for (let i = 0; i < PAGES; i++) {
        const [entry, sharesTags] = [i % 2 ? 'lean' : 'full', i % 3 === 2];
        // Firefox gives a range's copy to the page if that defines the tag. See docs/extensions.md.
        const leftOut = sharesTags && context.name === 'firefox' ? RANGE_COPIES : [];
        const programs = fc.sample(programOf(names.filter((name) => !leftOut.includes(name))), {
          seed: SEED + i,
          numRuns: PROGRAMS_PER_PAGE,
        });
        const expected = await run(await load('none', sharesTags), programs);
        const actual = await run(await load(entry, sharesTags), programs);
        programs.forEach((program, j) => {
          const subject = { seed: SEED + i, entry, sharesTags, program: JSON.stringify(program) };
          const differs = (one, k) => !isDeepStrictEqual(asDocumented(one), asDocumented(actual[j][k] ?? {}));
          const step = expected[j].findIndex(differs);
          assert.equal(expected[j].length, program.length + 2, expected[j][0]);
          if (step >= 0) failures.push({ ...subject, step, expected: expected[j][step], actual: actual[j][step] });
        });
      }
      const report = failures.slice(0, 20).map((failure) => JSON.stringify(failure));
      assert.equal(failures.length, 0, `${failures.length} differ:\n${report.join('\n')}`);
    });
  },
  WITH_REAL_EXTENSIONS,
);
