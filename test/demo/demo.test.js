import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PROJECT, serve } from '../../scripts/static-server.js';
import { installFolder } from '../support/extensions.js';
import { openPage, readProjectFile } from '../support/pages.js';
import { inEachBrowser, inEngine, withRealExtensions } from '../support/suites.js';

const FROM_DISK = pathToFileURL(join(PROJECT, 'demo/index.html')).href;

async function startDemo(t, env) {
  const server = spawn(process.execPath, ['scripts/demo.js'], { cwd: PROJECT, env: { ...process.env, ...env } });
  t.after(() => server.kill());
  const [output] = await once(server.stdout, 'data');
  return String(output).match(/http\S+/)[0];
}

/** Runs in the page. Gives what each step logged, but for the line of its call, and then what the page shows. */
async function tryEverything() {
  const $ = (selector) => document.querySelector(selector);
  const seen = {};
  async function step(name, action = () => $(`#${name}`).click()) {
    $('#clear').click();
    action();
    await new Promise((resolve) => setTimeout(resolve, 30));
    const items = [...document.querySelectorAll('#log li:not(:has(.call))')];
    seen[name] = items.map(
      (item) =>
        `${item.firstChild.textContent} ${item.lastChild.data.replace(/(Error).*(functionThat\w+).*/, '$1 $2')}`,
    );
  }
  const shown = [$('#status').textContent, $('#reinsert').disabled, getComputedStyle($('hello-card')).borderTopStyle];
  for (const name of ['add', 'move', 'adopt', 'remove', 'define', 'rename', 'rename-unwrapped']) await step(name);
  await step('console', () => $('name-tag').setAttribute('name', '<i>%c'));
  for (const name of ['fail', 'reinsert', 'counter', 'submit']) await step(name);
  shown.push(getComputedStyle($('hello-card')).borderTopStyle, $('name-tag').textContent, $('output').value);
  const background = getComputedStyle($('star-rating')).backgroundColor;
  $('star-rating').shadowRoot.lastChild.click();
  shown.push($('output').value, getComputedStyle($('star-rating')).backgroundColor !== background);
  $('#submit').click();
  shown.push($('output').value);
  for (const name of ['reset-form', 'disable', 'scope']) await step(name);
  return { ...seen, shown: [...shown, ...[...$('#scopes').children].map((host) => host.shadowRoot.textContent)] };
}

const greets = (name) =>
  ['constructor', `name: (none) → ${name}`, 'connected'].map((what) => `sync <hello-card> ${what}`);

const EXPECTED = {
  add: ['sync <life-chip> constructor', 'sync <life-chip> connected'],
  move: ['sync <life-chip> disconnected', 'sync <life-chip> connected'],
  adopt: ['disconnected', 'adopted by the frame', 'connected'].map((what) => `backup <life-chip> ${what}`),
  remove: ['sync <life-chip> disconnected'],
  define: [...greets('Ada'), ...greets('Grace')],
  rename: ['sync <name-tag> name: Linus → Margaret'],
  'rename-unwrapped': ['backup <name-tag> name: Margaret → Alan'],
  console: ['sync <name-tag> name: Alan → <i>%c'],
  fail: ['sync <broken-card> constructor', 'error ReferenceError functionThatDoesNotExist'],
  reinsert: [],
  counter: ['sync <button is="count-button"> count: 0 → 1'],
  submit: [],
  'reset-form': ['sync <star-rating> reset'],
  disable: ['sync <star-rating> disabled'],
  scope: Array(2).fill(['sync <x-badge> constructor', 'sync <x-badge> connected']).flat(),
  shown: [
    "The polyfill has replaced this page's registry.",
    true,
    'dashed',
    'solid',
    'Hello, <i>%c!',
    'Blocked: pick a rating.',
    '',
    true,
    'Submitted stars=5',
    'Badge from registry A',
    'Badge from registry B',
  ],
};

function itWorks({ evaluateAt }) {
  it('works at the address that its command prints', async (t) => {
    assert.deepEqual(await evaluateAt(await startDemo(t), tryEverything), EXPECTED);
  });
  it('works from disk', async () => assert.deepEqual(await evaluateAt(FROM_DISK, tryEverything), EXPECTED));
}

inEachBrowser('the demo', (context) => {
  itWorks(context);

  const SOURCE = readProjectFile('demo/index.html').replace('<head>', '<head><base href="/demo/">');
  const STATUS = `document.querySelector('#status').innerText.trim()`;

  for (const file of ['../dist/custom-elements.min.js', 'log.js', 'cards.js']) {
    it(`says so if ${file} did not load`, async () => {
      const status = await context.evaluate(SOURCE.replace(`src="${file}"`, `src="${file}.none"`), STATUS);
      assert.equal(status, `The demo is off: ${file}.none did not load.`);
    });
  }

  it('blames nothing while it loads', async () => {
    const html = SOURCE.replace('<script src="log.js">', `<script>var early = ${STATUS}</script>$&`);
    assert.equal(await context.evaluate(html, 'early'), 'Loading…');
  });

  it('takes a second name as it is typed, and a rating by Enter on a star', async () => {
    const page = await openPage(context.browser, FROM_DISK);
    await page.focus('#name');
    for (const name of ['Ann', 'Bob']) {
      await page.keyboard.type(name);
      await page.keyboard.press('Enter');
    }
    assert.equal(await page.$eval('name-tag', (element) => element.textContent), 'Hello, Bob!');

    await page.click('#submit');
    assert.equal(await page.$('[role=alert]'), null, 'no bubble covers the buttons');
    for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
    assert.equal(await page.$eval('output', (output) => output.value), 'Submitted stars=2');
    assert.match(await page.$eval('star-rating', (element) => element.outerHTML), /aria-required="true"/);
    await page.click('#disable');
    assert.equal(await page.$eval('#disable', (button) => button.textContent), 'Enable');
  });

  it('shows ten lines of the log on a phone on its side', async () => {
    const page = await openPage(context.browser, FROM_DISK);
    await page.setViewport({ width: 667, height: 375 });
    await page.$eval('#define', (button) => button.click());
    const lines = await page.$eval('#log', (log) => log.clientHeight / parseFloat(getComputedStyle(log).lineHeight));
    assert.ok(lines >= 10, `${lines} lines`);
  });

  if (context.name === 'chromium') {
    it("keeps the frame's element in sight after a switch to dark mode, and Tab passes the frame", async () => {
      const page = await openPage(context.browser, FROM_DISK);
      for (const button of ['#add', '#adopt']) await page.click(button);
      const colourIn = async (value) => {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        return page.$eval(
          'iframe',
          (frame) => getComputedStyle(frame.contentDocument.querySelector('life-chip')).color,
        );
      };
      assert.deepEqual([await colourIn('light'), await colourIn('dark')], ['rgb(0, 0, 0)', 'rgb(255, 255, 255)']);
      await page.focus('header a');
      await page.keyboard.press('Tab');
      assert.equal(await page.evaluate('document.activeElement.id'), 'move');
    });
  }

  it('starts afresh after a reload', async () => {
    const page = await context.visit(FROM_DISK);
    await page.evaluate(`['fail', 'define'].forEach((id) => document.getElementById(id).click())`);
    await page.reload();
    assert.deepEqual(await page.$$eval('#define, #reinsert', (all) => all.map((one) => one.disabled)), [false, true]);
  });

  it('works by keyboard on a narrow screen, where the log covers no focus', async () => {
    const page = await openPage(context.browser, FROM_DISK);
    await page.setViewport({ width: 360, height: 640 });
    await page.focus('#name');
    await page.keyboard.press('Enter');
    assert.equal(await page.$eval('name-tag', (element) => element.textContent), 'Hello, Margaret!');

    const isFocusInSight = () => {
      const { x, y, width, height } = document.activeElement.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === document.activeElement;
    };
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Enter']) {
      await page.keyboard.press(key);
      assert.ok(await page.evaluate(isFocusInSight), key);
    }
    assert.equal(await page.$eval('output', (output) => output.value), 'Submitted stars=3');
    const star = await page.$eval('star-rating', ({ shadowRoot }) =>
      shadowRoot.firstChild.getBoundingClientRect().toJSON(),
    );
    assert.ok(Math.min(star.width, star.height) >= 24);
    assert.ok(await page.$eval('#page', (one) => one.scrollWidth <= innerWidth), 'it fits');
  });
});

inEngine('webkit', 'the demo', (context) => {
  itWorks(context);
});

it('the demo takes another port if its own is taken, and serves what it links to', async (t) => {
  const other = await serve();
  t.after(() => other.close());
  const url = await startDemo(t, { PORT: new URL(other.origin).port });
  assert.notEqual(new URL(url).origin, other.origin);
  const links = [...readProjectFile('demo/index.html').matchAll(/<a href="([^#].*?)"/g)].map(
    ([, href]) => new URL(href, url),
  );
  assert.ok(links.length > 1);
  for (const link of links) assert.match(await (await fetch(link)).text(), /^# /, link.pathname);
});

withRealExtensions('the demo extension', (context) => {
  it("counts a page's words", async () => {
    await installFolder(context.browser, join(PROJECT, 'demo/extension'));
    const readBadge = `new Promise(function poll(resolve) {
      const badge = document.querySelector('word-count-badge');
      badge ? resolve(badge.shadowRoot.textContent) : setTimeout(poll, 10, resolve);
    })`;
    assert.equal(await context.evaluate('<p>one two three</p>', readBadge), '3 words');
  });
});
