// The site in shop/, built for production with our import in each place. WebKit must give Chromium's callbacks.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { PROJECT, serve } from '../../scripts/static-server.js';
import { createApp } from '../package/apps.js';
import { needs } from '../support/browsers.js';
import { blockOf } from '../support/manual.js';
import { readProjectFile } from '../support/pages.js';
import { useEngine } from '../support/suites.js';

const FOLDER = join(PROJECT, 'test/toolchains');
const LAZY = blockOf('docs/frameworks.md', 'Frameworks', 'astro');
const EAGER = LAZY.replace('/lazy', '/builtins');

function build(place, script) {
  const app = createApp({ parent: FOLDER });
  cpSync(join(FOLDER, 'shop'), app.folder, { recursive: true });
  const layout = readProjectFile('test/toolchains/shop/src/Layout.astro');
  app.write('src/Layout.astro', layout.replace(`<!-- ${place} -->`, script));
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  execFileSync(join(FOLDER, 'node_modules/.bin/astro'), ['build'], { cwd: app.folder, env, stdio: 'pipe' });
  return join(app.folder, 'dist');
}

/** Runs on the first page, and goes to the other and back. */
async function shop() {
  const $ = (selector) => document.querySelector(selector);
  async function follow(link) {
    const hasLoaded = new Promise((resolve) => document.addEventListener('astro:page-load', resolve, { once: true }));
    $(link).click();
    await hasLoaded;
    return window.log.splice(0);
  }

  for (let tries = 0; tries < 250 && !window.log?.length; tries++)
    await new Promise((resolve) => setTimeout(resolve, 20));
  const loaded = window.log.splice(0);
  const there = await follow('#to-product');
  $('#thanks').show();
  $('#amount').title = 'More';
  $('#order').append(document.createElement('button', { is: 'shop-button' }));
  const used = window.log.splice(0);
  const back = await follow('#to-home');
  const fetched = performance.getEntriesByType('resource').reduce((sum, entry) => sum + entry.decodedBodySize, 0);
  return { logs: { loaded, there, used, back }, hadPolyfill: window.hadPolyfill, fetched };
}

/**
 * The two orders that a late polyfill cannot give. It upgrades the first page in tree order, and not in that of the
 * definitions. And the native registry runs the cart, which makes the "pay" button, ahead of the built-ins.
 */
const asIfLate = ({ loaded, back, ...rest }) => ({
  ...rest,
  loaded: loaded.toSorted(([a], [b]) => a.localeCompare(b)),
  back: back.toSorted(([a], [b]) => (a === 'pay') - (b === 'pay')),
});

describe('an Astro site', needs('chromium', 'webkit'), () => {
  const engines = ['chromium', 'webkit'].map((name) => useEngine(name));

  const VARIANTS = { first: ['first', EAGER], last: ['last', EAGER], lazy: ['last', LAZY] };
  for (const [name, variant] of Object.entries(VARIANTS)) {
    it(`has Chromium's callbacks on WebKit, with the import ${name}`, async (t) => {
      const server = await serve({ root: build(...variant) });
      t.after(() => server.close());
      const [chromium, webkit] = await Promise.all(engines.map((engine) => engine.evaluateAt(server.origin, shop)));

      const ids = Object.values(chromium.logs).flatMap((log) => log.map(([id]) => id));
      assert.equal(new Set(ids).size, 14);
      assert.deepEqual(...[webkit, chromium].map(({ logs }) => (name === 'first' ? logs : asIfLate(logs))));
      assert.equal(webkit.hadPolyfill, name === 'first');
      if (name === 'lazy') assert.ok(webkit.fetched - chromium.fetched > 40_000, 'only WebKit fetches the polyfill');
    });
  }
});
