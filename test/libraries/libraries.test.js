// A user fills in a form made with each library. What they see and submit must be what they do natively.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { WORLDS } from '../support/browsers.js';
import { bundle, bundleOf, inline } from '../support/bundles.js';
import { installExtension } from '../support/extensions.js';
import { attributeOf, BARE, CORE, POLYFILL, readProjectFile, visit } from '../support/pages.js';
import { inEachPlace } from '../support/suites.js';
import { LIBRARIES } from './fixtures.js';

const READY = `;document.documentElement.setAttribute('ready', '');`;
const scripts = await Promise.all(Object.values(LIBRARIES).map(({ source }) => bundle(source + READY)));

/** Development mode must change nothing, and find nothing to say. */
const DEBUG = readProjectFile('dist/custom-elements.debug.js');

const leanScriptFor = (addOns) =>
  addOns.length ? bundleOf('extension/core', ...addOns) : readProjectFile('dist/custom-elements.extension.core.min.js');

/** Runs in the page. Anti-aliasing moves a few colour values by about ten, between two native runs too. */
async function looksAlike(...pictures) {
  const [one, other] = await Promise.all(
    pictures.map(async (picture) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (c) => c.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return canvas.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  return one.length === other.length && one.every((value, i) => Math.abs(value - other[i]) <= 32);
}

/** Waits for the expected picture and returns it, or without one for animations to end. */
async function look(page, expected) {
  let previous;
  for (let tries = 0; tries < 15; tries++) {
    await sleep(expected ? 200 : 700);
    const picture = await page.screenshot({ encoding: 'base64' });
    if (picture === (expected ?? previous)) return picture;
    if (expected && (await page.evaluate(looksAlike, picture, expected))) return expected;
    previous = picture;
  }
  return previous;
}

/** A point where there is no control. */
const ASIDE = [700, 550];

async function fillIn(browser, url, native) {
  const page = await visit(browser, url);
  // The pointer is where the last page had it.
  await page.mouse.move(...ASIDE);
  await page.evaluate(attributeOf('ready'));
  const empty = await look(page, native?.empty);
  await page.click('#submit');
  await sleep(300);
  const wasBlocked = (await page.url()) === url;
  await page.click('#text');
  await page.keyboard.type('Ada');
  await page.click('#check');
  // A picker takes a while to open, and a click aside would close it.
  await page.waitForFunction('new FormData(document.forms[0]).has("check")', { polling: 50, timeout: 10_000 });
  await page.mouse.click(...ASIDE);
  const filled = await look(page, native?.filled);
  await Promise.all([page.waitForNavigation(), page.click('#submit')]);
  const result = {
    empty,
    filled,
    wasBlocked,
    query: new URL(await page.url()).search,
    errors: page.errors.map(String),
  };
  return { ...result, advice: page.messages.filter(({ text }) => text.includes('custom-elements-anywhere')) };
}

inEachPlace('libraries', (context) => {
  before(async () => {
    const polyfill = readProjectFile('dist/custom-elements.min.js');
    const privatePolyfill = readProjectFile('dist/custom-elements.extension.min.js');
    const entries = Object.values(LIBRARIES).flatMap(({ markup }, i) => [
      [`library${i}`, { sources: [polyfill, scripts[i]] }],
      [
        `private${i}`,
        { sources: [privatePolyfill, DEBUG, `document.forms[0].innerHTML = ${JSON.stringify(markup)}`, scripts[i]] },
      ],
    ]);
    for (const [i, { markup, addOns }] of Object.values(LIBRARIES).entries()) {
      const render = `document.forms[0].innerHTML = ${JSON.stringify(markup)}`;
      entries.push([`lean${i}`, { sources: [await leanScriptFor(addOns), DEBUG, render, scripts[i]] }]);
    }
    await installExtension(context.browser, Object.fromEntries(entries));
  });

  Object.entries(LIBRARIES).forEach(([name, { head = '', markup, addOns }], i) => {
    describe(name, () => {
      const publish = (...args) => context.server.publish(...args);
      const pageWith = (tail, controls = markup) =>
        publish(`<!doctype html>${head}<form action="${publish('Sent')}">${controls}</form>${tail}`);
      const library = () => `<script src="${publish(scripts[i], 'js')}"></script>`;
      let native;

      before(async () => {
        native = await fillIn(context.browser, pageWith(library()));
        assert.deepEqual([native.wasBlocked, native.query], [true, '?text=Ada&check=on']);
        assert.notEqual(native.empty, native.filled);
      });

      async function compare(url) {
        const ours = await fillIn(context.browser, url, native);
        const alike = { empty: ours.empty === native.empty, filled: ours.filled === native.filled };
        assert.deepEqual({ ...ours, ...alike }, { ...native, empty: true, filled: true });
      }

      it('in a content script', () => compare(`${pageWith('')}?library${i}`));
      it('with a private registry', () => compare(`${pageWith('', '')}?private${i}`));
      it('under extension/core', () => compare(`${pageWith('', '')}?lean${i}`));
      if (context.name === WORLDS) return;
      it('on a page', () => compare(pageWith(BARE + POLYFILL + inline(DEBUG) + library())));
      it('under core', async () => {
        const script = addOns.length ? inline(await bundleOf('core', ...addOns)) : CORE;
        await compare(pageWith(BARE + script + inline(DEBUG) + library()));
      });
    });
  });
});
