// Under a private registry, markup and copies give the nodes, state and loads that they give natively.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { WITH_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, readProjectFile } from '../support/pages.js';
import { run, useHosts } from './driver.js';
import { RUNS, SEED } from './settings.js';

const PLAIN = [
  ...[
    'text',
    '<!-- a-b -->',
    '<option>1',
    '<option selected>2',
    '<option disabled>3',
    '<optgroup><option>4',
    '<select>',
    '<select multiple>',
    '</select>',
  ],
  ...[
    '<input type=radio name=r checked>',
    '<input type=checkbox checked>',
    '<input value=v>',
    '<input form=outer>',
    '<textarea>a<b></textarea>',
  ],
  ...[
    '<form>',
    '</form>',
    '<table>',
    '<tr>',
    '<td>',
    '<col>',
    '<li>',
    '<p>',
    '<b>',
    '</b>',
    '<details name=d open>',
    '</details>',
  ],
  ...[
    '<svg>',
    '<math>',
    '<![CDATA[c]]>',
    '<template>',
    '</template>',
    '<template shadowrootmode=open>',
    '<body title=t>',
    '<style>a{}</style>',
  ],
  ...[
    '<noscript><img src=IMAGE></noscript>',
    '<img src=IMAGE>',
    '<video muted></video>',
    '<script>RUN</script>',
    '<svg><script>RUN</script></svg>',
  ],
];
const OURS = ['<x-a>', '</x-a>', '<x-none>', '<p is=x-p>', '<option is=x-option selected>5', '<select is=x-select>'];

/** Each has the context as its `#at`. */
const CONTEXTS = [
  ...['div', 'form', 'select', 'textarea', 'noscript', 'template', 'style', 'details', 'x-a', 'video'].map(
    (name) => `<${name} id=at></${name}>`,
  ),
  '<select multiple id=at><option selected>0</select>',
  '<select id=at><option>0<option selected>0</select>',
  '<select><optgroup id=at></select>',
  '<form><input type=radio name=r checked><p id=at></p></form>',
  '<table id=at></table>',
  '<table><tr id=at></table>',
  '<svg id=at></svg>',
  '<svg><foreignObject id=at></svg>',
  '<math><annotation-xml encoding=text/html id=at></math>',
];

const WAYS = [
  'innerHTML',
  'outerHTML',
  'beforebegin',
  'afterbegin',
  'beforeend',
  'shadowRoot',
  'setHTMLUnsafe',
  'fragment',
  'cloneNode',
  'importNode',
  'cloneContents',
];

const oneOf = (values) => fc.noBias(fc.constantFrom(...values));
const markupOf = (pieces) =>
  fc.array(oneOf(pieces), { minLength: 1, maxLength: 7, size: 'max' }).map((list) => list.join(''));
const program = fc.tuple(
  oneOf(CONTEXTS),
  oneOf(WAYS),
  fc.oneof(markupOf(PLAIN), markupOf([...PLAIN, ...OURS, ...OURS]), markupOf([...PLAIN.slice(0, 11), ...OURS])),
);

/** The programs on which a browser is not to be followed, or cannot be. */
const LEFT_OUT = {
  chromium: ([where, way, markup]) =>
    // docs/extensions.md has this limit.
    (way === 'setHTMLUnsafe' && markup.includes('shadowrootmode') && (where + markup).includes('noscript')) ||
    // Its parser lends a shadow root's radio button to the form outside for a moment, which unchecks that form's own.
    (way === 'shadowRoot' && where.includes('radio') && markup.includes('radio')),
  // Against the standard, it foster-parents after the table, and lets outerHTML put a form in a form.
  firefox: ([where, way, markup]) =>
    (/begin|end/.test(way) && markup.includes('<table>')) ||
    (way === 'outerHTML' && where.includes('<form') && markup.includes('<form>')),
};

/** Chromium runs no inline script for a content script. Firefox's setHTMLUnsafe() upgrades nothing natively. */
function withoutQuirks(browser, way, tree) {
  if (browser === 'chromium') return way === 'fragment' ? tree.replace(/runs: \d/, 'runs: 1') : tree;
  return way === 'setHTMLUnsafe' ? tree.replaceAll(' custom', '') : tree;
}

const BATCH = 250;

inEachBrowser(
  'random markup',
  (context) => {
    const scripts = { 'private registry': 'dist/custom-elements.extension.min.js' };
    const { open } = useHosts(context, () => readProjectFile('test/fuzz/markup-interpreter.js'), {
      scripts,
      body: '<form id=outer></form>',
    });

    it('gives under a private registry what it gives natively', async () => {
      const requests = new Set();
      const image = context.server.publish(({ search }) => (requests.add(search), ''), 'png');

      async function resultsIn(host, programs) {
        const page = await open(host);
        const key = (i) => `?${host[0]}${SEED}-${requests.size}-${i}`;
        const keys = programs.map((_, i) => key(i));
        const trees = await run(
          page,
          programs.map(([where, way, markup], i) => [where, way, markup.replaceAll('IMAGE', image + keys[i])]),
        );
        await page.close();
        return trees.map(
          (tree, i) => `${withoutQuirks(context.name, programs[i][1], tree)} loads: ${requests.has(keys[i])}`,
        );
      }

      const faults = [];
      const expected = [];
      for (let seed = SEED; seed < SEED + RUNS / 2; seed += BATCH) {
        const programs = fc.sample(program, { seed, numRuns: BATCH }).filter((steps) => !LEFT_OUT[context.name](steps));
        const [native, ours] = [await resultsIn('native', programs), await resultsIn('private registry', programs)];
        expected.push(...native);
        programs.forEach(
          (steps, i) => ours[i] === native[i] || faults.push({ steps, ours: ours[i], native: native[i] }),
        );
      }
      assert.deepEqual(faults.sort((a, b) => a.steps[2].length - b.steps[2].length).slice(0, 14), []);
      for (const sign of ['loads: true', 'runs: 1', 'custom']) assert.ok(expected.join().includes(sign), sign);
    });
  },
  WITH_EXTENSIONS,
);
