// The package and the manual's examples, under the newest TypeScript. test/package/ has the old resolution.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { PROJECT } from '../../scripts/static-server.js';
import { createApp, run } from '../package/apps.js';
import { writeTypeScript } from '../package/types.js';

const TSC = join(PROJECT, 'test/toolchains/node_modules/.bin/tsc');

for (const module of ['nodenext', 'preserve']) {
  it(`the newest TypeScript checks every path and example as ${module}`, () => {
    const app = createApp();
    assert.equal(run(app.folder, TSC, '--module', module, ...writeTypeScript(app)), '');
  });
}
