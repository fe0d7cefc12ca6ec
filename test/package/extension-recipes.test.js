// What docs/extensions.md tells authors to do, as it is written. test/toolchains/ has the recipes for build tools.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { WORLDS } from '../support/browsers.js';
import { bundle, importsOf } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { blockOf, blocksOf } from '../support/manual.js';
import { attributeOf, readProjectFile } from '../support/pages.js';
import { inEachPlace, withRealExtensions } from '../support/suites.js';
import { asUserscripts } from '../support/userscripts.js';

const PAGE = 'docs/extensions.md';

/** An injection of some of the manual's files, and then of `code`. */
function injection(files, code = '') {
  const recipes = files.map((name) => blocksOf(PAGE).find(({ file }) => file === name).code);
  return bundle(`${importsOf('extension/core')}${recipes.join('')}${code}`);
}

const DONE = "document.documentElement.setAttribute('done', '');";
const MARK = `getSelection().selectAllChildren(document.querySelector('b')); markSelection();`;

const HIDING_PAGE = `<!doctype html><style>:not(:defined) { visibility: hidden !important; display: none }</style>
  <script>customElements.define('relative-time', class extends HTMLElement {
    connectedCallback() { this.textContent = this.getAttribute('datetime'); }
  })</script><p contenteditable>one <b>two</b></p>`;

/** Whether each highlight has its class's style, and shows its text. */
function describeMarks() {
  return [...document.querySelectorAll('ext-mark')].map((mark) => {
    const { backgroundColor, visibility, display } = getComputedStyle(mark);
    return backgroundColor === 'rgb(255, 215, 0)' && visibility === 'visible' && display === 'inline';
  });
}

const SCRIPTS = {
  mark: [await injection(['mark.js'], MARK + DONE)],
  revive: [await injection(['mark.js', 'revive.js'], MARK + DONE)],
  time: [await injection(['time.js'], DONE)],
  twice: [
    await injection(['unmark.js', 'mark.js', 'mount.js'], `mount(); ${MARK}`),
    await injection(['unmark.js', 'mark.js', 'mount.js'], `mount(); ${MARK}${DONE}`),
  ],
  userscript: [
    asUserscripts(
      `${readProjectFile('dist/custom-elements.extension.core.min.js')}${blockOf(PAGE, 'In a userscript', 'js')}
      document.body.innerHTML = '<relative-time datetime=2020-01-01>'; ${DONE}`,
    ),
  ],
};

async function openWith(context, key) {
  const page = await context.visit(`${context.server.publish(HIDING_PAGE)}?${key}`);
  await page.evaluate(attributeOf('done'));
  return page;
}

/** After the page has replaced its body, one panel comes back. */
async function expectOneOfEach(page) {
  assert.deepEqual(await page.evaluate(describeMarks), [true]);
  const countPanels = () => page.evaluate(`document.querySelectorAll('#ext-panel').length`);
  assert.equal(await countPanels(), 1);
  await page.evaluate(() => document.body.replaceWith(document.createElement('body')));
  assert.equal(await countPanels(), 1);
}

const COPIERS = {
  "the page's innerHTML": (page) => page.evaluate(() => (document.querySelector('p').innerHTML += '')),
  'a snapshot of the body': (page) => page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true))),
  '<selectedcontent>': (page) =>
    page.evaluate(() => {
      const select = document.createElement('select');
      select.style.appearance = 'base-select';
      // In some versions an option makes blocks of its children.
      select.innerHTML = '<button><selectedcontent></selectedcontent></button><option><span></span></option>';
      select.querySelector('span').append(document.querySelector('ext-mark'));
      document.body.append(select);
    }),
  async Enter(page) {
    await page.evaluate(() => {
      document.querySelector('p').focus();
      getSelection().collapse(document.querySelector('ext-mark').firstChild, 1);
    });
    await page.keyboard.press('Enter');
  },
};

inEachPlace("the manual's recipe", (context) => {
  before(() =>
    installExtension(
      context.browser,
      Object.fromEntries(Object.entries(SCRIPTS).map(([key, sources]) => [key, { sources }])),
    ),
  );

  it('marks up text that the page would hide', async () =>
    assert.deepEqual(await (await openWith(context, 'mark')).evaluate(describeMarks), [true]));

  for (const [name, copy] of Object.entries(COPIERS)) {
    // Only Chromium has <selectedcontent>, and Firefox's editor keeps the highlight whole.
    if (context.name === 'firefox' && /selectedcontent|Enter/.test(name)) continue;
    if (context.name === WORLDS && name === '<selectedcontent>') continue;
    it(`revives a copy by ${name}`, async () => {
      const areAlive = async (key) => {
        const page = await openWith(context, key);
        await copy(page);
        const marks = await page.evaluate(describeMarks);
        return marks.length > 0 && marks.every(Boolean);
      };
      assert.deepEqual([await areAlive('mark'), await areAlive('revive')], [false, true]);
    });
  }

  for (const key of ['time', 'userscript']) {
    it(`uses the site's component: ${key}`, async () => {
      const page = await openWith(context, key);
      assert.equal(await page.$eval('relative-time', (element) => element.textContent), '2020-01-01');
    });
  }

  it('survives a second injection', async () => expectOneOfEach(await openWith(context, 'twice')));
});

// Two extensions have two worlds, as an old version and a new one have.
withRealExtensions("the manual's recipe for an update", (context) => {
  it("replaces what another world's script has left running", async () => {
    const [first, second] = SCRIPTS.twice;
    await installExtension(context.browser, { update: { sources: [first], runAt: 'document_end' } });
    await installExtension(context.browser, { update: { sources: [second] } });
    await expectOneOfEach(await openWith(context, 'update'));
  });
});
