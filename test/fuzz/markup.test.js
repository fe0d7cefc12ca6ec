// Under a private registry, markup and copies give the nodes, state and loads that they give natively.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { WORLDS } from '../support/browsers.js';
import { readProjectFile } from '../support/pages.js';
import { inEachPlace } from '../support/suites.js';
import { compare, paired, RUNS } from './compare.js';
import { useHosts } from './hosts.js';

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

/** The parser lends a shadow root's radio button to the form outside for a moment, which unchecks that form's own. */
const lendsRadioButton = ([where, way, markup]) =>
  way === 'shadowRoot' && where.includes('radio') && markup.includes('radio');

/** The programs on which a browser is not to be followed, or cannot be. */
const LEFT_OUT = {
  chromium: lendsRadioButton,
  [WORLDS]: lendsRadioButton,
  // Against the standard, it foster-parents after the table, and puts a form in a form.
  firefox: ([where, way, markup]) =>
    /begin|end|outer|shadow/.test(way) &&
    (markup.includes('<table>') || (where.includes('<form') && markup.includes('<form>'))),
};

/** Chromium runs no inline script for a content script. Firefox's setHTMLUnsafe() upgrades nothing natively. */
function withoutQuirks(browser, way, tree) {
  if (browser === 'chromium') return way === 'fragment' ? tree.replace(/runs: \d/, 'runs: 1') : tree;
  return way === 'setHTMLUnsafe' ? tree.replaceAll(' custom', '') : tree;
}

inEachPlace('random markup', (context) => {
  const { resultsIn } = useHosts(context, () => readProjectFile('test/fuzz/markup-interpreter.js'), {
    scripts: { 'private registry': 'dist/custom-elements.extension.min.js' },
    body: '<form id=outer></form>',
  });

  /** Each program has an image of its own, so that the server can tell whether it loaded. */
  async function outcomesIn(host, programs) {
    const requests = new Set();
    const image = context.server.publish(({ search }) => (requests.add(search), ''), 'png');
    const withImage = ([where, way, markup], i) => [where, way, markup.replaceAll('IMAGE', `${image}?${i}`)];
    const trees = await resultsIn(host, programs.map(withImage));
    return trees.map((tree, i) => {
      const description = withoutQuirks(context.name, programs[i][1], tree.replaceAll(image, 'IMAGE'));
      return `${description} loads: ${requests.has(`?${i}`)}`;
    });
  }

  const run = async (programs) =>
    paired(await outcomesIn('native', programs), await outcomesIn('private registry', programs));

  it('gives under a private registry what it gives natively', async (t) => {
    const arbitrary = program.filter((steps) => !LEFT_OUT[context.name](steps));
    const outcomes = await compare(t, { arbitrary, count: RUNS / 2, batch: 250, run });
    for (const sign of ['loads: true', 'runs: 1', 'custom']) assert.ok(outcomes.join().includes(sign), sign);
  });
});
