// What each entry costs through webpack. test/hosts/package.test.js has the other bundlers.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { ENTRIES, KB } from '../../scripts/entries.js';

const context = fileURLToPath(new URL('.', import.meta.url));
const output = mkdtempSync(join(tmpdir(), 'webpack-'));
after(() => rmSync(output, { recursive: true }));

for (const [path, { limit }] of Object.entries(ENTRIES)) {
  const entry = `custom-elements-anywhere${path}`;
  it(`webpack gives ${entry} in at most a tenth over its script's limit`, async (t) => {
    const stats = await promisify(webpack)({ mode: 'production', context, entry, output: { path: output } });
    assert.deepEqual(stats.toJson().errors, []);
    const size = gzipSync(readFileSync(join(output, 'main.js'))).length;
    t.diagnostic(`${size} bytes gzipped`);
    assert.ok(size > (limit * KB) / 2 && size <= 1.1 * limit * KB, `${size} bytes`);
  });
}
