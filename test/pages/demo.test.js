import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PROJECT } from '../../scripts/static-server.js';
import { WITH_REAL_EXTENSIONS } from '../support/extensions.js';
import { inEachBrowser, openPage } from '../support/pages.js';

async function tryEverything(page) {
  const text = (selector) => page.$eval(selector, (element) => element.textContent);
  const style = (selector, name) => page.$eval(selector, (element, key) => getComputedStyle(element)[key], name);
  const logOf = async (button) => {
    await page.click('#clear');
    await page.click(button);
    return page.$$eval('#log li:not(.call)', (items) =>
      items.map((item) => `${item.className} ${item.lastChild.data}`),
    );
  };
  await page.setViewport({ width: 1300, height: 1100 });
  assert.ok(await page.evaluate(`Symbol.for('custom-elements-anywhere') in window`));

  assert.equal(await style('hello-card', 'borderTopStyle'), 'dashed');
  assert.equal((await logOf('#define')).filter((line) => line.startsWith('sync')).length, 6);
  assert.deepEqual([await text('hello-card'), await style('hello-card', 'borderTopStyle')], ['Hello, Ada!', 'solid']);

  assert.deepEqual(await logOf('#rename'), ['sync <name-tag> name: Linus → Margaret']);
  await page.$eval('#name', (input) => (input.value = '<i>%c'));
  assert.deepEqual(await logOf('#rename-unwrapped'), ['backup <name-tag> name: Margaret → <i>%c']);
  assert.equal(await text('name-tag'), 'Hello, <i>%c!');

  assert.match((await logOf('#fail')).at(-1), /^error ReferenceError: functionThatDoesNotExist/);
  assert.equal(await style('broken-card', 'borderTopStyle'), 'dashed');
  assert.deepEqual(await logOf('#reinsert'), []);

  await page.click('#counter');
  assert.equal(await text('#counter'), 'Clicks: 1');

  await page.click('#submit');
  assert.match(await text('output'), /^Blocked/);
  const before = await style('star-rating', 'backgroundColor');
  await page.$eval('star-rating', (element) => element.shadowRoot.lastChild.click());
  await page.click('#submit');
  assert.equal(await text('output'), 'Submitted stars=5');
  assert.notEqual(await style('star-rating', 'backgroundColor'), before);

  await page.click('#scope');
  const badges = await page.$$eval('#scopes > *', (hosts) => hosts.map((host) => host.shadowRoot.textContent));
  assert.deepEqual(badges, ['Badge from registry A', 'Badge from registry B']);

  await page.setViewport({ width: 360, height: 700 });
  assert.ok(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), 'it fits a narrow screen');
}

inEachBrowser('the demo', (context) => {
  it('works at the address that its command prints', async (t) => {
    const server = spawn(process.execPath, ['scripts/demo.js'], { cwd: PROJECT });
    t.after(() => server.kill());
    const [output] = await once(server.stdout, 'data');
    await tryEverything(await openPage(context.browser, String(output).match(/http\S+/)[0]));
  });

  it('works from disk', async () => {
    await tryEverything(await openPage(context.browser, pathToFileURL(join(PROJECT, 'demo/index.html')).href));
  });
});

inEachBrowser(
  'the demo extension',
  (context) => {
    it("counts a page's words", async () => {
      await context.browser.installExtension(join(PROJECT, 'demo/extension'));
      const badge = await (await context.open('<p>one two three</p>')).waitForSelector('word-count-badge');
      assert.equal(await badge.evaluate((element) => element.shadowRoot.textContent), '3 words');
    });
  },
  WITH_REAL_EXTENSIONS,
);
