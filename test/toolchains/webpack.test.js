// The package through webpack. test/package/bundlers.js has the other bundlers.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import webpack4 from 'webpack-4';
import { ENTRIES, KB, MODULES } from '../../scripts/entries.js';
import { createApp } from '../package/apps.js';
import { browserNames } from '../support/browsers.js';
import { inline } from '../support/bundles.js';
import { EXPECTED, SCENARIOS } from '../support/expected.js';
import { BARE } from '../support/pages.js';
import { inEachBrowser } from '../support/suites.js';

const context = createApp().folder;
const output = join(context, 'out');

for (const [path, { limit }] of Object.entries(ENTRIES)) {
  const entry = `custom-elements-anywhere${path}`;
  it(`webpack gives ${entry} in at most 15% over its script's limit`, async (t) => {
    const stats = await promisify(webpack)({ mode: 'production', context, entry, output: { path: output } });
    assert.deepEqual(stats.toJson().errors, []);
    const size = gzipSync(readFileSync(join(output, 'main.js'))).length;
    t.diagnostic(`${size} bytes gzipped`);
    assert.ok(size > (limit * KB) / 2 && size <= 1.15 * limit * KB, `${size} bytes`);
  });
}

it("webpack's development mode takes the development modules", async () => {
  const entry = 'custom-elements-anywhere/core';
  await promisify(webpack)({ mode: 'development', devtool: false, context, entry, output: { path: output } });
  assert.match(readFileSync(join(output, 'main.js'), 'utf8'), /troubleshooting/);
});

inEachBrowser(
  'webpack 4, which knows no exports,',
  (browser) => {
    it('resolves every path, and its bundle runs', async () => {
      const entry = Object.keys(MODULES).map((path) => `custom-elements-anywhere${path}`);
      const stats = await promisify(webpack4)({ mode: 'production', context, entry, output: { path: output } });
      assert.deepEqual(stats.toJson().errors, []);
      const script = browser.server.publish(readFileSync(join(output, 'main.js'), 'utf8'), 'js');
      const page = await browser.open(`${BARE}<script src="${script}"></script><body>${inline(SCENARIOS.ES2015)}`);
      assert.deepEqual(await page.evaluate('runScenario()'), EXPECTED);
    });
  },
  browserNames().slice(0, 1),
);
