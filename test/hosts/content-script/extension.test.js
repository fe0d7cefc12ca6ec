// The plain entry in a real content script, loaded in each way.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundle } from '../../support/bundles.js';
import { EXPECTED, SCENARIOS } from '../../support/expected.js';
import { installExtension } from '../../support/extensions.js';
import { attributeOf, readProjectFile } from '../../support/pages.js';
import { inEachPlace } from '../../support/suites.js';

const polyfill = readProjectFile('dist/custom-elements.min.js');
const ownScript = (name) =>
  `var EXTENSION = '${name}';${SCENARIOS.ES2015}${readProjectFile('test/hosts/content-script/content-script.js')}`;

const ENTRIES = {
  document_start: { sources: [polyfill, ownScript('one')], runAt: 'document_start' },
  document_idle: { sources: [polyfill, ownScript('one')] },
  auto: { sources: [readProjectFile('dist/custom-elements.auto.min.js'), ownScript('one')] },
  imported: { sources: [await bundle(`import 'custom-elements-anywhere';${ownScript('one')}`)] },
};

const PAGE = `<!doctype html><style>:not(:defined) { color: red }</style>
  <script>var errors = []; onerror = (message) => { errors.push(message) };
    var before = [customElements, HTMLElement, Node.prototype.appendChild, Event];</script>
  <body><ext-early title=parsed></ext-early>`;

async function ask(page, step, argument, extension = 'one') {
  await page.evaluate(attributeOf(`ready-${extension}`));
  await page.evaluate(
    (type, detail) => {
      document.documentElement.removeAttribute('answer');
      document.dispatchEvent(new CustomEvent(type, { detail }));
    },
    `ask-${extension}`,
    JSON.stringify([step, argument]),
  );
  return JSON.parse(await page.evaluate(attributeOf('answer')));
}

/** Firefox tells a driver nothing of an extension's console, so its own log is read instead. */
function recordConsole(context) {
  const lines = [];
  const note = (data) => lines.push(String(data));
  const streams = context.name === 'firefox' ? context.browser.process().stdio.slice(1, 3) : [];
  for (const stream of streams) stream.on('data', note);
  return async (page, pattern) => {
    await sleep(500);
    for (const stream of streams) stream.off('data', note);
    const driver = [...page.errors.map(String), ...page.messages.map(({ text }) => text)];
    const all = context.name === 'firefox' ? lines.join('').split('\n') : driver;
    return all.filter((line) => pattern.test(line)).length;
  };
}

inEachPlace('a content script', (context) => {
  const open = (key, html = PAGE) => context.visit(`${context.server.publish(html)}?${key}`);

  before(async () => {
    await installExtension(context.browser, { ...ENTRIES, both: ENTRIES.document_idle });
    await installExtension(context.browser, { both: { sources: [polyfill, ownScript('two')] } });
  });

  for (const key of Object.keys(ENTRIES)) {
    describe(key, () => {
      it('runs autonomous and built-in elements, and keeps its errors from the page', async () => {
        const count = recordConsole(context);
        const page = await open(key);
        assert.deepEqual(await ask(page, 'take'), ['null>parsed', 'connected']);
        assert.deepEqual(await ask(page, 'scenario'), EXPECTED);
        assert.equal(await count(page, /RangeError: scenario failure/), 1);
        assert.deepEqual(await page.evaluate('errors'), []);
      });

      it('hears of what the page does to its elements', async () => {
        const page = await open(key);
        await ask(page, 'take');
        await page.evaluate(() => {
          const element = document.querySelector('ext-early');
          element.title = 'page';
          document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' }).append(element);
          window.element = element;
        });
        assert.deepEqual(await ask(page, 'take'), ['parsed>page', 'disconnected', 'connected']);
        await page.evaluate('element.remove(); document.body.append(document.createElement("ext-early"))');
        assert.deepEqual(await ask(page, 'take'), ['disconnected', 'connected']);
      });
    });
  }

  it('shows the page nothing of itself', async () => {
    const page = await open('document_start');
    assert.deepEqual(await ask(page, 'secrets', 'ext-early'), ['one']);
    const seen = await page.evaluate(() => {
      const element = document.querySelector('ext-early');
      return [
        Object.getPrototypeOf(element) === HTMLElement.prototype,
        // WebKit's driver has a symbol of its own.
        [...Reflect.ownKeys(element), ...Object.getOwnPropertySymbols(window)].filter(
          (key) => key.description !== 'automationSessionProxy',
        ).length,
        element.outerHTML,
        !customElements.get('ext-early'),
        [customElements, HTMLElement, Node.prototype.appendChild, Event].every((item, i) => item === window.before[i]),
        /native code/.test(HTMLElement.prototype.constructor),
      ];
    });
    assert.deepEqual(seen, [true, 0, '<ext-early title="parsed"></ext-early>', true, true, true]);
  });

  it("leaves the page's elements of the same name alone, with one warning", async () => {
    const count = recordConsole(context);
    const own = `<script>customElements.define('x-clash', class extends HTMLElement { owner = 'page' })</script>`;
    const page = await open('document_idle', `${PAGE}${own}<x-clash></x-clash><x-clash></x-clash>`);
    assert.equal(await ask(page, 'define', 'x-clash'), null);
    await ask(page, 'append', 'x-clash');
    assert.deepEqual(await ask(page, 'secrets', 'x-clash'), [null, null, null]);
    assert.deepEqual(await page.$$eval('x-clash', (list) => list.map(({ owner }) => owner)), ['page', 'page', 'page']);
    assert.equal(await count(page, /also defines <x-clash>/), 1);
    await page.evaluate(`customElements.define('ext-early', class extends HTMLElement {})`);
  });

  it('shares a name with a second extension', async () => {
    const page = await open('both');
    for (const name of ['one', 'two']) assert.deepEqual(await ask(page, 'secrets', 'ext-early', name), [name]);
  });

  it('subclasses Event and EventTarget', async () => {
    assert.deepEqual(await ask(await open('document_idle'), 'events'), [42, 'source', 1]);
  });

  it("rewrites its own stylesheets, and not the page's", async () => {
    const page = await open('document_idle');
    assert.deepEqual(await ask(page, 'styles'), ['1', '2', '3px']);
    assert.equal(await page.evaluate('document.styleSheets[0].cssRules[0].selectorText'), ':not(:defined)');
  });

  it('has scoped registries', async () => {
    assert.deepEqual(await ask(await open('document_idle'), 'scoped'), ['scoped', 'one']);
  });

  it("puts its controls in the page's form data", async () => {
    const page = await open('document_idle');
    assert.equal(await ask(page, 'form'), 3);
    assert.equal(await page.evaluate('String(new URLSearchParams(new FormData(document.forms[0])))'), 'a=1&b=2&c=3');
  });
});
